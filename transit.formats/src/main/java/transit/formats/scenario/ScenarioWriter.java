package transit.formats.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.NoGoArea;
import transit.api.Origin;
import transit.api.Polygon;
import transit.api.Scenario;
import transit.api.Sensor;

/** Turns a scenario into {@code transit-scenario/1}, in bare units and with its sensors inline. */
final class ScenarioWriter {
  private ScenarioWriter() {}

  static Map<String, Object> tree(Scenario scenario, RelativePaths paths) {
    Fields top =
        new Fields()
            .put("format", ScenarioReader.FORMAT)
            .optional("name", scenario.name())
            .putIf(scenario.geographic(), "crs", ScenarioReader.EARTH);
    scenario
        .region()
        .ifPresent(
            box ->
                top.put("region", new Fields().put("min", box.min()).put("max", box.max()).map()));
    top.put("start", scenario.start())
        .put("goal", scenario.goal())
        .put("speeds", scenario.speeds())
        .put("timeLimit", scenario.timeLimit())
        .optional("maxLegs", scenario.maxLegs())
        .putIf(scenario.minLegTime() > 0, "minLegTime", scenario.minLegTime())
        .putIf(scenario.snapEnds() > 0, "snapEnds", scenario.snapEnds())
        .optional("lookInterval", scenario.lookInterval());
    scenario.departure().ifPresent(departure -> top.put("departure", departure.toString()));
    top.putIf(scenario.delay() > 0, "delay", scenario.delay());
    scenario
        .current()
        .ifPresent(current -> top.put("current", current(current, scenario.origin(), paths)));
    ModelFiles files = new ModelFiles(scenario.origin(), paths);
    top.put("models", models(scenario, files));
    List<?> sensors =
        scenario.sensors().stream().map(sensor -> sensor(sensor, scenario, files)).toList();
    return top.putIf(!files.hashes().isEmpty(), ModelFiles.KEY, files.hashes())
        .put("sensors", sensors)
        .optional("background", scenario.background())
        .optional("noGo", areas(scenario, paths))
        .map();
  }

  private static Map<String, Object> models(Scenario scenario, ModelFiles files) {
    Map<String, Object> models = new LinkedHashMap<>();
    scenario
        .models()
        .forEach(
            (name, model) -> {
              Map<String, Object> entry = new Fields().put("type", model.type()).map();
              entry.putAll(files.save(model.settings(), model.fileKeys()));
              models.put(name, entry);
            });
    return models;
  }

  private static Map<String, Object> sensor(Sensor sensor, Scenario scenario, ModelFiles files) {
    Map<String, Object> entry = sensor(sensor, hours -> hours);
    List<String> fileKeys =
        Objects.requireNonNull(scenario.models().get(sensor.model())).fileKeys();
    entry.computeIfPresent("settings", (key, typed) -> files.save(sensor.settings(), fileKeys));
    return entry;
  }

  /** Returns a sensor's entry, given a way to write its times. */
  static Map<String, Object> sensor(Sensor sensor, DoubleFunction<Object> time) {
    return new Fields()
        .putIf(sensor.track().isEmpty(), "at", sensor.at())
        .put("model", sensor.model())
        .optional("name", sensor.name())
        .optional("facing", sensor.facing())
        .putIf(!sensor.settings().isEmpty(), "settings", sensor.settings())
        .optional("period", sensor.period())
        .optional(
            "active",
            sensor.active().stream()
                .map(span -> List.of(time.apply(span.from()), time.apply(span.to())))
                .toList())
        .optional(
            "track",
            sensor.track().stream()
                .map(
                    fix ->
                        new Fields().put("time", time.apply(fix.time())).put("at", fix.at()).map())
                .toList())
        .map();
  }

  private static Map<String, Object> current(Current current, Origin origin, RelativePaths paths) {
    if (!current.source().isEmpty()) {
      return source(current.source(), origin, paths);
    }
    CurrentField field = current.field();
    if (Double.isFinite(field.resolutionKm()) || field.times().length > 0) {
      throw new InputException("a current that is neither uniform nor from a file cannot be saved");
    }
    double[] velocity = new double[2];
    field.velocity(0, 0, 0, velocity);
    return new Fields().put("east", velocity[0]).put("north", velocity[1]).map();
  }

  private static List<Object> areas(Scenario scenario, RelativePaths paths) {
    List<Object> entries = new ArrayList<>();
    Set<Map<String, Object>> sources = new HashSet<>();
    for (NoGoArea area : scenario.noGo()) {
      if (!area.source().isEmpty()) {
        // A file gives an area for each name in it, but is one entry.
        if (sources.add(area.source())) {
          entries.add(source(area.source(), scenario.origin(), paths));
        }
      } else if (area.inverted()) {
        List<?> water = area.polygons().stream().map(polygon -> rings(polygon).map()).toList();
        entries.add(described(new Fields().put("safeWater", water), area));
      } else {
        area.polygons().forEach(polygon -> entries.add(described(rings(polygon), area)));
      }
    }
    return entries;
  }

  /** Returns an entry with its file, or those of its safe water, named by relative paths. */
  private static Map<String, Object> source(Map<?, ?> entry, Origin origin, RelativePaths paths) {
    Map<String, Object> saved = new LinkedHashMap<>();
    entry.forEach((key, value) -> saved.put(key.toString(), value));
    for (String key : List.of("file", "bathymetry")) {
      if (entry.get(key) instanceof String path) {
        saved.put(key, paths.to(origin.resolve(path)));
      }
    }
    if (entry.get("safeWater") instanceof List<?> parts) {
      saved.put(
          "safeWater",
          parts.stream()
              .map(part -> part instanceof Map<?, ?> water ? source(water, origin, paths) : part)
              .toList());
    }
    return saved;
  }

  private static Fields rings(Polygon polygon) {
    return new Fields().put("polygon", polygon.ring()).optional("holes", polygon.holes());
  }

  private static Map<String, Object> described(Fields entry, NoGoArea area) {
    return entry
        .optional("name", area.name())
        .putIf(area.margin() > 0, "margin", area.margin())
        .putIf(area.opaque(), "opaque", true)
        .map();
  }
}
