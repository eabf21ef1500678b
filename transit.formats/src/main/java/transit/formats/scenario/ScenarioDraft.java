package transit.formats.scenario;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import transit.api.Current;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.formats.json.JsonTree;
import transit.formats.scenario.TypedScenario.Entry;
import transit.formats.tracks.ScenarioClock;

/**
 * A scenario as a JSON tree that may be changed. Each value is as it was typed, unless a program
 * has changed it since. Not thread-safe.
 */
final class ScenarioDraft {
  private static final List<String> PARTS =
      List.of("models", ModelFiles.KEY, "sensors", "background", "noGo", "current");

  private final Map<String, Object> tree = new LinkedHashMap<>();

  /** The sensors that each entry with a file stands for. */
  private final IdentityHashMap<Object, List<Sensor>> listed = new IdentityHashMap<>();

  private final Optional<Instant> departure;

  /** Starts from nothing. */
  ScenarioDraft() {
    departure = Optional.empty();
    tree.put("format", ScenarioReader.FORMAT);
    tree.put("models", new LinkedHashMap<>());
    tree.put("sensors", new ArrayList<>());
  }

  /**
   * Starts from a scenario.
   *
   * @param understood gives a model as the planner understands it, which is how a plan holds it
   */
  ScenarioDraft(Scenario scenario, UnaryOperator<ModelSpec> understood) {
    departure = scenario.departure();
    Optional<TypedScenario> typed = TypedScenario.of(scenario);
    typed.ifPresent(source -> tree.putAll(JsonTree.copy(source.top().values())));
    Map<String, Object> asRead = typed.map(source -> outline(source.outline())).orElse(Map.of());
    Map<String, Object> now = outline(scenario);
    asRead.keySet().stream().filter(key -> !now.containsKey(key)).forEach(tree::remove);
    // A date stands for other hours once the departure or the delay has changed.
    boolean sameDeparture = Objects.equals(asRead.get("departure"), now.get("departure"));
    boolean sameClock = sameDeparture && Objects.equals(asRead.get("delay"), now.get("delay"));
    now.forEach(
        (key, value) -> {
          if (!value.equals(asRead.get(key)) || (!sameClock && isTypedAsDate(key, typed))) {
            put(key, TypedUnits.typed(key, value, scenario));
          }
        });
    put(
        "models",
        models(
            scenario, typed.map(source -> source.outline().models()).orElse(Map.of()), understood));
    put(
        "sensors",
        entries(
            scenario.sensors(),
            typed.map(TypedScenario::sensors).orElse(List.of()).stream()
                .filter(
                    entry ->
                        sameDeparture
                            || !(entry.typed().has("track") || entry.typed().has("active")))
                .toList(),
            some -> bare(some, hours -> hours),
            listed::put));
    if (scenario.background().isEmpty()) {
      tree.remove("background");
    } else {
      put("background", new ArrayList<>(scenario.background()));
    }
    keepCurrent(
        scenario, typed.map(source -> TypedScenario.values(source.current())).orElse(List.of()));
    List<Object> areas =
        entries(
            scenario.noGo(),
            typed.map(TypedScenario::areas).orElse(List.of()),
            some -> bareAreas(scenario, some),
            (entry, values) -> {});
    if (!areas.isEmpty() || tree.containsKey("noGo")) {
      put("noGo", areas);
    }
  }

  private static boolean isTypedAsDate(String key, Optional<TypedScenario> typed) {
    return TypedUnits.QUANTITIES.containsKey(key)
        && typed
            .flatMap(source -> source.top().find(key))
            .filter(ScenarioClock::isDate)
            .isPresent();
  }

  private void keepCurrent(Scenario scenario, List<Current> asRead) {
    Optional<Current> current = scenario.current();
    if (current.isEmpty()) {
      tree.remove("current");
    } else if (!asRead.contains(current.get())) {
      put(
          "current",
          JsonTree.copy(
              Objects.requireNonNull(
                  written(stripped(scenario).current(current.get()).build()).get("current"))));
    }
  }

  Map<String, Object> tree() {
    return tree;
  }

  /** Sets a top-level key; a new one takes its usual place among the others. */
  void put(String key, Object value) {
    boolean added = tree.put(key, value) == null;
    int rank = ScenarioReader.KEYS.indexOf(key);
    if (added && rank >= 0) {
      List<String> later =
          tree.keySet().stream()
              .dropWhile(
                  other -> other.startsWith("$") || ScenarioReader.KEYS.indexOf(other) <= rank)
              .filter(other -> !other.equals(key))
              .toList();
      later.forEach(other -> tree.put(other, tree.remove(other)));
    }
  }

  /** Returns whether an entry of {@code sensors} names a file of them, or of their tracks. */
  static boolean isList(Object entry) {
    return entry instanceof Map<?, ?> map
        && (map.containsKey("file")
            || (map.containsKey("track") && !(map.get("track") instanceof List)));
  }

  /** Returns the sensors of a list; nothing if it has not been read as it now stands. */
  Optional<List<Sensor>> sensorsOf(Object list) {
    return Optional.ofNullable(listed.get(list));
  }

  /** Records that a list's entry has changed. */
  void forget(Object list) {
    listed.remove(list);
  }

  /** Returns whether the sensors of some list are not known. */
  boolean hasUnreadList() {
    return tree.get("sensors") instanceof List<?> entries
        && entries.stream().anyMatch(entry -> isList(entry) && !listed.containsKey(entry));
  }

  /** Returns a scenario with nothing but its ends, its limits and the like. */
  static Scenario.Builder stripped(Scenario scenario) {
    return scenario.toBuilder()
        .sensors(List.of())
        .background(List.of())
        .noGo(List.of())
        .stillWater()
        .models(Map.of());
  }

  /** Files are named from the scenario's own folder, as they would be typed. */
  private static Map<String, Object> written(Scenario scenario) {
    return ScenarioWriter.tree(
        scenario, new RelativePaths(scenario.origin().resolve(".").toAbsolutePath()));
  }

  private static Map<String, Object> outline(Scenario scenario) {
    Map<String, Object> outline = JsonTree.copy(written(stripped(scenario).build()));
    PARTS.forEach(outline::remove);
    return outline;
  }

  private Map<String, Object> models(
      Scenario scenario, Map<String, ModelSpec> asRead, UnaryOperator<ModelSpec> understood) {
    Map<String, Object> typed = JsonTree.members(tree.getOrDefault("models", Map.of()));
    Map<String, Object> models = new LinkedHashMap<>();
    scenario
        .models()
        .forEach(
            (name, model) -> {
              ModelSpec read = asRead.get(name);
              boolean kept =
                  read != null && (isSame(model, read) || isSame(model, understood.apply(read)));
              Map<String, Object> bare = new Fields().put("type", model.type()).map();
              bare.putAll(model.settings());
              models.put(
                  name, kept ? Objects.requireNonNull(typed.get(name)) : JsonTree.copy(bare));
            });
    return models;
  }

  private static boolean isSame(ModelSpec one, ModelSpec other) {
    return one.type().equals(other.type()) && one.settings().equals(other.settings());
  }

  /**
   * Returns the typed entry for each run of values that one gave, and bare entries for the rest.
   */
  private static <T> List<Object> entries(
      List<T> values,
      List<Entry<T>> asRead,
      Function<List<T>, List<Object>> bare,
      BiConsumer<Object, List<T>> kept) {
    IdentityHashMap<T, Entry<T>> byFirst = new IdentityHashMap<>();
    asRead.stream()
        .filter(entry -> !entry.values().isEmpty())
        .forEach(entry -> byFirst.put(entry.values().get(0), entry));
    List<Object> entries = new ArrayList<>();
    int written = 0;
    for (int i = 0; i < values.size(); i = Math.max(i + 1, written)) {
      Entry<T> entry = byFirst.get(values.get(i));
      int end = entry == null ? 0 : i + entry.values().size();
      if (entry != null && end <= values.size() && values.subList(i, end).equals(entry.values())) {
        entries.addAll(written < i ? bare.apply(values.subList(written, i)) : List.of());
        entries.add(typed(entry, kept));
        written = end;
      }
    }
    entries.addAll(bare.apply(values.subList(written, values.size())));
    for (int i = 0; i < asRead.size(); i++) {
      if (asRead.get(i).values().isEmpty()) {
        entries.add(Math.min(i, entries.size()), typed(asRead.get(i), kept));
      }
    }
    return entries;
  }

  private static <T> Object typed(Entry<T> entry, BiConsumer<Object, List<T>> kept) {
    Object typed = JsonTree.copy(entry.typed().value());
    kept.accept(typed, entry.values());
    return typed;
  }

  /** Returns an entry for each sensor of a list. Times that came from dates are dates again. */
  List<Object> spelledOut(Map<String, Object> list, List<Sensor> sensors) {
    boolean dated = departure.isPresent() && followsDates(list);
    return bare(
        sensors,
        hours ->
            dated
                ? departure.orElseThrow().plusMillis(Math.round(hours * 3_600_000)).toString()
                : (Object) hours);
  }

  private static boolean followsDates(Map<String, Object> list) {
    if (list.containsKey("period")) {
      return false;
    }
    if (list.containsKey("track")) {
      return !(list.get("track") instanceof Map<?, ?> source && source.containsKey("start"));
    }
    return JsonTree.asRead(Path.of(""), list).elements("active").stream()
        .flatMap(pair -> pair.elements().stream())
        .anyMatch(ScenarioClock::isDate);
  }

  private static List<Object> bare(List<Sensor> sensors, DoubleFunction<Object> time) {
    return JsonTree.elements(
        JsonTree.copy(
            sensors.stream().map(sensor -> ScenarioWriter.sensor(sensor, time)).toList()));
  }

  private static List<Object> bareAreas(Scenario scenario, List<NoGoArea> areas) {
    return JsonTree.elements(
        JsonTree.copy(
            written(stripped(scenario).noGo(areas).build()).getOrDefault("noGo", List.of())));
  }
}
