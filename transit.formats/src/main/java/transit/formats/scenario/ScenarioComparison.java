package transit.formats.scenario;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import transit.api.Difference.Change;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Unit;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;
import transit.support.text.Figures;

/**
 * Finds the values that differ between two scenarios, and words each in its own scenario's units.
 */
final class ScenarioComparison {
  /** A longer list is given by its length. */
  private static final int MOST_LISTED = 12;

  /** Shows any change that someone typed, but not the rounding of a unit's conversion. */
  private static final int DIGITS = 10;

  private static final int HASH_DIGITS = 8;

  private final Scenario first;
  private final Scenario second;
  private final Function<Scenario, Map<String, Object>> typed;
  private final List<Change> changes = new ArrayList<>();

  private ScenarioComparison(
      Scenario first, Scenario second, Function<Scenario, Map<String, Object>> typed) {
    this.typed = typed;
    this.first = first;
    this.second = second;
  }

  /** Takes a way to each tree as typed, since only a model's provider knows its settings' units. */
  static List<Change> changes(
      Scenario before, Scenario after, Function<Scenario, Map<String, Object>> typed) {
    RelativePaths paths = new RelativePaths(Path.of(""));
    ScenarioComparison comparison = new ScenarioComparison(before, after, typed);
    comparison.compare("", ScenarioWriter.tree(before, paths), ScenarioWriter.tree(after, paths));
    return comparison.changes;
  }

  private void compare(String path, @Nullable Object before, @Nullable Object after) {
    if (Objects.equals(before, after)) {
      return;
    }
    if (path.equals("models")
        && before instanceof Map<?, ?> old
        && after instanceof Map<?, ?> now) {
      compareModels(old, now);
    } else if (before instanceof Map<?, ?> old && after instanceof Map<?, ?> now) {
      keys(old, now)
          .forEach(key -> compare(under(path, key.toString()), old.get(key), now.get(key)));
    } else if (path.equals("sensors") || path.equals("noGo")) {
      compareEntries(
          path,
          before == null ? List.of() : (List<?>) before,
          after == null ? List.of() : (List<?>) after);
    } else if (before instanceof List<?> old
        && after instanceof List<?> now
        && old.size() == now.size()
        && (old.size() > MOST_LISTED || path.endsWith(".track"))) {
      for (int i = 0; i < old.size(); i++) {
        compare(path + "[" + i + "]", old.get(i), now.get(i));
      }
    } else {
      changes.add(new Change(path, text(path, before, first), text(path, after, second)));
    }
  }

  private void compareModels(Map<?, ?> before, Map<?, ?> after) {
    Object typedBefore = typed.apply(first).get("models");
    Object typedAfter = typed.apply(second).get("models");
    for (Object name : keys(before, after)) {
      String path = under("models", name.toString());
      if (before.get(name) instanceof Map<?, ?> old && after.get(name) instanceof Map<?, ?> now) {
        for (Object key : keys(old, now)) {
          if (!Objects.equals(old.get(key), now.get(key))) {
            int known = changes.size();
            compare(
                under(path, key.toString()),
                part(part(typedBefore, name), key),
                part(part(typedAfter, name), key));
            // The same text may name another file, from another folder.
            if (changes.size() == known) {
              compare(under(path, key.toString()), old.get(key), now.get(key));
            }
          }
        }
      } else {
        compare(path, part(typedBefore, name), part(typedAfter, name));
      }
    }
  }

  private static @Nullable Object part(@Nullable Object object, Object key) {
    return object instanceof Map<?, ?> map ? map.get(key) : null;
  }

  private static Set<Object> keys(Map<?, ?> one, Map<?, ?> other) {
    Set<Object> keys = new LinkedHashSet<>(one.keySet());
    keys.addAll(other.keySet());
    return keys;
  }

  /** Pairs the entries that are equal, then those of one name, and then the nameless in order. */
  private void compareEntries(String path, List<?> before, List<?> after) {
    List<Integer> partners = new ArrayList<>(after.stream().map(entry -> -1).toList());
    boolean[] paired = new boolean[before.size()];
    for (Function<Object, Object> key :
        List.<Function<Object, Object>>of(entry -> entry, ScenarioComparison::name)) {
      Map<Object, Deque<Integer>> free = new HashMap<>();
      for (int i = 0; i < before.size(); i++) {
        if (!paired[i]) {
          free.computeIfAbsent(key.apply(before.get(i)), same -> new ArrayDeque<>()).add(i);
        }
      }
      for (int i = 0; i < after.size(); i++) {
        Deque<Integer> candidates = free.get(key.apply(after.get(i)));
        if (partners.get(i) < 0 && candidates != null && !candidates.isEmpty()) {
          partners.set(i, candidates.remove());
          paired[partners.get(i)] = true;
        }
      }
    }
    for (int i = 0; i < before.size(); i++) {
      if (!paired[i]) {
        compare(place(path, before, i), before.get(i), null);
      }
    }
    for (int i = 0; i < after.size(); i++) {
      compare(
          place(path, after, i),
          partners.get(i) < 0 ? null : before.get(partners.get(i)),
          after.get(i));
    }
  }

  private static String name(Object entry) {
    return Objects.toString(((Map<?, ?>) entry).get("name"), "");
  }

  private static String place(String path, List<?> entries, int index) {
    String name = name(entries.get(index));
    return name.isEmpty() ? path + "[" + index + "]" : under(path, name);
  }

  private static String under(String path, String key) {
    return path.isEmpty() ? key : key.contains(".") ? path + "[" + key + "]" : path + "." + key;
  }

  private static String text(String path, @Nullable Object value, Scenario scenario) {
    if (value instanceof Point point) {
      return new Figures(scenario).position(point);
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .filter(member -> !List.of("name", "sha256").contains(member.getKey().toString()))
          .map(
              member ->
                  member.getKey()
                      + ": "
                      + text(under(path, member.getKey().toString()), member.getValue(), scenario))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.size() > MOST_LISTED
          ? "[" + list.size() + " values]"
          : list.stream()
              .map(each -> text(path, each, scenario))
              .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Double number) {
      Optional<DisplayUnit> unit =
          quantity(path).map(quantity -> DisplayUnit.of(scenario, quantity));
      return Decimals.significant(unit.map(known -> known.convert(number)).orElse(number), DIGITS)
          + unit.map(known -> " " + known.symbol()).orElse("");
    }
    boolean hash = value != null && (path.endsWith(".sha256") || path.startsWith(ModelFiles.KEY));
    String text = Objects.toString(value, "");
    return hash ? "hash " + text.substring(0, Math.min(text.length(), HASH_DIGITS)) : text;
  }

  private static Optional<Unit> quantity(String path) {
    if (path.matches("current\\.(east|north)")) {
      return Optional.of(Unit.KILOMETRES_PER_HOUR);
    }
    if (path.matches("sensors.*\\.(period|(active|track)(\\[\\d+])?(\\.time)?)")
        && !path.contains(".settings.")) {
      return Optional.of(Unit.HOURS);
    }
    return path.matches(".*\\.(margin|maxRange|shallowerThan)")
        ? Optional.of(Unit.KILOMETRES)
        : Optional.ofNullable(TypedUnits.QUANTITIES.get(path));
  }
}
