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

/** Finds the values that differ between two scenarios, and words them in the second one's units. */
final class ScenarioComparison {
  /** A longer list is given by its length. */
  private static final int MOST_LISTED = 12;

  /** Shows any change that someone typed, but not the rounding of a unit's conversion. */
  private static final int DIGITS = 10;

  private static final int HASH_DIGITS = 8;

  private final Scenario scenario;
  private final Figures figures;
  private final List<Change> changes = new ArrayList<>();

  private ScenarioComparison(Scenario scenario) {
    this.scenario = scenario;
    figures = new Figures(scenario);
  }

  static List<Change> changes(Scenario before, Scenario after) {
    RelativePaths paths = new RelativePaths(Path.of(""));
    ScenarioComparison comparison = new ScenarioComparison(after);
    comparison.compare("", ScenarioWriter.tree(before, paths), ScenarioWriter.tree(after, paths));
    return comparison.changes;
  }

  private void compare(String path, @Nullable Object before, @Nullable Object after) {
    if (Objects.equals(before, after)) {
      return;
    }
    if (before instanceof Map<?, ?> old && after instanceof Map<?, ?> now) {
      Set<Object> keys = new LinkedHashSet<>(old.keySet());
      keys.addAll(now.keySet());
      keys.forEach(key -> compare(under(path, key.toString()), old.get(key), now.get(key)));
    } else if (path.equals("sensors") || path.equals("noGo")) {
      compareEntries(
          path,
          before == null ? List.of() : (List<?>) before,
          after == null ? List.of() : (List<?>) after);
    } else if (before instanceof List<?> old
        && after instanceof List<?> now
        && old.size() == now.size()
        && old.size() > MOST_LISTED) {
      for (int i = 0; i < old.size(); i++) {
        compare(path + "[" + i + "]", old.get(i), now.get(i));
      }
    } else {
      changes.add(new Change(path, text(path, before), text(path, after)));
    }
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

  private String text(String path, @Nullable Object value) {
    if (value instanceof Point point) {
      return figures.position(point);
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .filter(member -> !List.of("name", "sha256").contains(member.getKey().toString()))
          .map(
              member ->
                  member.getKey()
                      + " "
                      + text(under(path, member.getKey().toString()), member.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.size() > MOST_LISTED
          ? "[" + list.size() + " values]"
          : list.stream().map(each -> text(path, each)).collect(Collectors.joining(", ", "[", "]"));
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
    return path.matches(".*\\.(margin|maxRange|shallowerThan)")
        ? Optional.of(Unit.KILOMETRES)
        : Optional.ofNullable(TypedUnits.QUANTITIES.get(path));
  }
}
