package transit.formats.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import transit.api.ModelSpec;
import transit.api.Origin;
import transit.formats.grids.Sidecars;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;

/** The files that models' settings name, which are saved with their hashes. */
final class ModelFiles {
  /** The scenario's key for the hashes of these files, by path. */
  static final String KEY = "modelFiles";

  private ModelFiles() {}

  /** Returns settings with relative paths, and adds the files' hashes to a map. */
  static Map<String, Object> save(
      ModelSpec model, Origin origin, RelativePaths paths, Map<String, Object> hashes) {
    return replaceAll(
        "",
        model.settings(),
        (key, text) -> model.fileKeys().contains(key) ? save(text, origin, paths, hashes) : text);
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

  private static String save(
      String text, Origin origin, RelativePaths paths, Map<String, Object> hashes) {
    Path file = origin.resolve(text);
    String path = paths.to(file);
    if (Files.isRegularFile(file)) {
      hashes.put(path, DataFiles.hash(file));
      Sidecars.of(file).forEach(beside -> hashes.put(paths.to(beside), DataFiles.hash(beside)));
    }
    return path;
  }
}
