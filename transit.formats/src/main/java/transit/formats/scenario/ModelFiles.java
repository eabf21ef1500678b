package transit.formats.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import transit.api.ModelSpec;
import transit.api.Origin;
import transit.api.Sensor;
import transit.formats.grids.Sidecars;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.support.text.Units;

/** The files that the settings of models and sensors name, which are saved with their hashes. */
final class ModelFiles {
  /** The scenario's key for the hashes of these files, by path. */
  static final String KEY = "modelFiles";

  private final Origin origin;
  private final RelativePaths paths;
  private final Map<String, String> savedPaths = new HashMap<>();
  private final Map<String, Object> hashes = new LinkedHashMap<>();

  /** Begins to save a scenario from an origin. */
  ModelFiles(Origin origin, RelativePaths paths) {
    this.origin = origin;
    this.paths = paths;
  }

  /** Returns settings with relative paths, given those that name files. */
  Map<String, Object> save(Map<String, Object> settings, List<String> fileKeys) {
    return replaceAll(
        "",
        settings,
        (key, text) ->
            namesFile(key, fileKeys) ? savedPaths.computeIfAbsent(text, this::save) : text);
  }

  /** The hashes of the files that have been saved, by path. */
  Map<String, Object> hashes() {
    return hashes;
  }

  /** Returns whether a key names a file; a sensor may give one where its model has one by speed. */
  static boolean namesFile(String key, List<String> fileKeys) {
    return fileKeys.stream()
        .anyMatch(known -> known.equals(key) || isForSpeed(known, key) || isForSpeed(key, known));
  }

  private static boolean isForSpeed(String key, String setting) {
    return key.startsWith(setting + ".") && Units.isQuantity(key.substring(setting.length() + 1));
  }

  /** Returns saved sensors, with their files named where {@link #locate} found them. */
  static List<Sensor> restore(List<Sensor> sensors, Map<String, String> found) {
    return found.isEmpty()
        ? sensors
        : sensors.stream()
            .map(
                sensor ->
                    sensor.toBuilder()
                        .settings(
                            replaceAll(
                                "",
                                sensor.settings(),
                                (key, text) -> found.getOrDefault(text, text)))
                        .build())
            .toList();
  }

  /** Returns models that also know the keys under which their restored sensors name files. */
  static Map<String, ModelSpec> withKeysOf(
      List<Sensor> sensors, Map<String, ModelSpec> models, Map<String, String> found) {
    Set<String> files = new HashSet<>(found.values());
    Map<String, ModelSpec> knowing = new LinkedHashMap<>(models);
    for (Sensor sensor : files.isEmpty() ? List.<Sensor>of() : sensors) {
      replaceAll(
          "",
          sensor.settings(),
          (key, text) -> {
            if (files.contains(text)) {
              knowing.computeIfPresent(sensor.model(), (name, model) -> withKey(model, key));
            }
            return text;
          });
    }
    return knowing;
  }

  private static ModelSpec withKey(ModelSpec model, String key) {
    return model.toBuilder()
        .fileKeys(Stream.concat(model.fileKeys().stream(), Stream.of(key)).distinct().toList())
        .build();
  }

  /** Returns a saved model, with its files named where {@link #locate} found them. */
  static ModelSpec restore(String type, Map<String, Object> settings, Map<String, String> found) {
    List<String> fileKeys = new ArrayList<>();
    Map<String, Object> restored =
        replaceAll(
            "",
            settings,
            (key, text) -> {
              if (found.containsKey(text)) {
                fileKeys.add(key);
              }
              return found.getOrDefault(text, text);
            });
    return ModelSpec.builder(type).settings(restored).fileKeys(fileKeys).build();
  }

  /** Returns where the saved files are now, by saved path, and warns of those lost or changed. */
  static Map<String, String> locate(Json scenario, ReaderNotes notes) {
    Map<String, String> found = new HashMap<>();
    Map<String, Json> hashes = scenario.has(KEY) ? scenario.get(KEY).members() : Map.of();
    hashes.forEach(
        (path, hash) -> {
          Path file = DataFiles.locate(hash, path, hash.text());
          if (!Files.isRegularFile(file)) {
            notes.warn(
                file.getFileName()
                    + " is missing, so the model that needs it cannot be used or drawn");
          } else if (!DataFiles.hash(file).equalsIgnoreCase(hash.text())) {
            notes.warn(DataFiles.changed(file));
          }
          found.put(path, DataFiles.savedPath(file));
        });
    return found;
  }

  /** Returns settings with each string, at any depth, replaced in view of its key. */
  private static Map<String, Object> replaceAll(
      String prefix, Map<?, ?> settings, BinaryOperator<String> change) {
    Map<String, Object> changed = new LinkedHashMap<>();
    settings.forEach(
        (key, value) -> changed.put(key.toString(), replace(prefix + key, value, change)));
    return changed;
  }

  private static Object replace(String key, Object value, BinaryOperator<String> change) {
    if (value instanceof Map<?, ?> map) {
      return Collections.unmodifiableMap(replaceAll(key + ".", map, change));
    }
    return value instanceof String text ? change.apply(key, text) : value;
  }

  private String save(String text) {
    Path file = origin.resolve(text);
    String path = paths.to(file);
    if (Files.isRegularFile(file)) {
      hashes.put(path, DataFiles.hash(file));
      Sidecars.of(file).forEach(beside -> hashes.put(paths.to(beside), DataFiles.hash(beside)));
    }
    return path;
  }
}
