package transit.formats.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import transit.formats.json.Json;
import transit.formats.json.JsonTree;
import transit.support.text.Units;

/** The places in a scenario's tree that name files. */
final class FileReferences {
  /** The keys that name a file, outside the models. */
  static final List<String> KEYS = List.of("file", "bathymetry");

  /** Under these keys, the keys are the user's own words. */
  private static final List<String> FREE_KEYS =
      List.of("models", ModelFiles.KEY, "where", "columns", "settings");

  private final Json source;
  private final Optional<RelativePaths> target;

  /** Moves references from a scenario's file to another folder, or else makes them absolute. */
  FileReferences(Path source, Optional<RelativePaths> target) {
    this.source = JsonTree.asRead(source, "");
    this.target = target;
  }

  /**
   * Returns whether an edit could make a scenario read a file that it does not read now. Only a
   * model's provider knows which of its settings are files, so any text but a quantity may be one.
   */
  static boolean mayBeNamedBy(ScenarioEdit edit) {
    List<String> keys = edit.steps().stream().map(ScenarioEdit.Step::name).toList();
    return edit.action() != ScenarioEdit.Action.DROP
        && edit.value().filter(value -> mayName(keys, value)).isPresent();
  }

  private static boolean mayName(List<String> keys, Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .anyMatch(
              member ->
                  mayName(
                      List.of(
                          keys.get(0),
                          keys.contains("settings") ? "settings" : keys.get(keys.size() - 1),
                          member.getKey().toString()),
                      member.getValue()));
    }
    if (value instanceof List<?> list) {
      return list.stream().anyMatch(element -> mayName(keys, element));
    }
    String key = keys.get(keys.size() - 1);
    boolean setting =
        (keys.get(0).equals("models") || keys.contains("settings")) && !key.equals("type");
    return KEYS.contains(key)
        || (key.equals("track") && value instanceof String)
        || keys.get(0).equals(ModelFiles.KEY)
        || (setting && value instanceof String text && !Units.isQuantity(text));
  }

  /** Rewrites the paths in a tree, given for each model the settings that name files. */
  void move(Map<String, Object> tree, Map<String, List<String>> fileKeys) {
    Map<String, Object> hashes = JsonTree.members(tree.getOrDefault(ModelFiles.KEY, Map.of()));
    Map<String, Object> movedHashes = new LinkedHashMap<>();
    Function<String, String> move =
        path -> {
          String moved = moved(path, hashes.getOrDefault(path, "").toString());
          Optional.ofNullable(hashes.get(path)).ifPresent(hash -> movedHashes.put(moved, hash));
          return moved;
        };
    JsonTree.members(tree.getOrDefault("models", Map.of()))
        .forEach(
            (name, model) ->
                moveSettings(
                    "", JsonTree.members(model), fileKeys.getOrDefault(name, List.of()), move));
    // The sensors of one list may have several models.
    List<String> anyModels = fileKeys.values().stream().flatMap(List::stream).distinct().toList();
    for (Object entry : JsonTree.elements(tree.getOrDefault("sensors", List.of()))) {
      moveSettings(
          "",
          JsonTree.members(JsonTree.members(entry).getOrDefault("settings", Map.of())),
          anyModels,
          move);
    }
    tree.computeIfPresent(ModelFiles.KEY, (key, old) -> movedHashes.isEmpty() ? null : movedHashes);
    tree.computeIfPresent(
        "$schema",
        (key, path) -> path instanceof String text && !text.contains(":") ? moved(text, "") : path);
    moveEntries(tree);
  }

  private static void moveSettings(
      String prefix,
      Map<String, Object> settings,
      List<String> fileKeys,
      Function<String, String> moved) {
    for (Map.Entry<String, Object> setting : settings.entrySet()) {
      String key = prefix + setting.getKey();
      if (setting.getValue() instanceof Map) {
        moveSettings(key + ".", JsonTree.members(setting.getValue()), fileKeys, moved);
      } else if (ModelFiles.namesFile(key, fileKeys) && setting.getValue() instanceof String path) {
        setting.setValue(moved.apply(path));
      }
    }
  }

  private void moveEntries(Object node) {
    if (node instanceof List<?> list) {
      list.forEach(this::moveEntries);
    } else if (node instanceof Map) {
      Map<String, Object> object = JsonTree.members(node);
      for (Map.Entry<String, Object> member : object.entrySet()) {
        if ((KEYS.contains(member.getKey()) || member.getKey().equals("track"))
            && member.getValue() instanceof String path) {
          member.setValue(moved(path, object.getOrDefault("sha256", "").toString()));
        } else if (!FREE_KEYS.contains(member.getKey())) {
          moveEntries(member.getValue());
        }
      }
    }
  }

  private String moved(String path, String hash) {
    Path file = DataFiles.locate(source, path, hash);
    if (file.isAbsolute() && file.equals(Path.of(path))) {
      return path;
    }
    return target
        .map(paths -> paths.to(file))
        .orElseGet(() -> RelativePaths.inRealFolder(file).toString());
  }
}
