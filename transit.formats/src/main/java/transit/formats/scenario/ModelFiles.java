package transit.formats.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import transit.api.Origin;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;

/**
 * The files that models' settings name. Only a model's provider knows which settings are paths, so
 * any string with an extension that names a file beside the scenario is taken for one.
 */
final class ModelFiles {
  /** The scenario's key for the hashes of these files, by path. */
  static final String KEY = "modelFiles";

  private ModelFiles() {}

  /** Returns settings with absolute paths, and adds the files' hashes to a map. */
  static Map<String, Object> save(
      Map<String, Object> settings, Origin origin, Map<String, Object> hashes) {
    return replaceAll(settings, text -> save(text, origin, hashes));
  }

  /** Returns where the saved files are now, by saved path, and warns of those lost or changed. */
  static Map<String, String> locate(Json scenario, ReaderNotes notes) {
    Map<String, String> found = new HashMap<>();
    Map<String, Json> hashes = scenario.has(KEY) ? scenario.get(KEY).members() : Map.of();
    hashes.forEach(
        (path, hash) -> {
          Path file = DataFiles.locate(hash, path, hash.text());
          if (!Files.isRegularFile(file)) {
            notes.warn(file + " is missing, so the model that needs it cannot be used or drawn");
            return;
          }
          if (!DataFiles.hash(file).equalsIgnoreCase(hash.text())) {
            notes.warn(DataFiles.changed(file));
          }
          found.put(path, DataFiles.savedPath(file));
        });
    return found;
  }

  /** Returns settings with each string, at any depth, replaced. */
  static Map<String, Object> replaceAll(Map<?, ?> settings, Function<String, String> change) {
    Map<String, Object> changed = new LinkedHashMap<>();
    settings.forEach((key, value) -> changed.put(key.toString(), replace(value, change)));
    return Collections.unmodifiableMap(changed);
  }

  private static Object replace(Object value, Function<String, String> change) {
    if (value instanceof Map<?, ?> map) {
      return replaceAll(map, change);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(element -> replace(element, change)).toList();
    }
    return value instanceof String text ? change.apply(text) : value;
  }

  private static String save(String text, Origin origin, Map<String, Object> hashes) {
    try {
      if (text.indexOf('.') < 0 || !Files.isRegularFile(origin.resolve(text))) {
        return text;
      }
    } catch (InvalidPathException e) {
      return text;
    }
    Path file = origin.resolve(text);
    String path = DataFiles.savedPath(file);
    hashes.put(path, DataFiles.hash(file));
    return path;
  }
}
