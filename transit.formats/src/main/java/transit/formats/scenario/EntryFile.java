package transit.formats.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import transit.api.InputException;
import transit.api.Unit;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;

/** The file that an entry names: found, read, and held to its saved hash. */
final class EntryFile<T> {
  private final Path path;
  private final T content;
  private final Map<String, Object> source;

  private EntryFile(Path path, T content, Map<String, Object> source) {
    this.path = path;
    this.content = content;
    this.source = source;
  }

  /**
   * Reads the file under a key of an entry. If the entry is part of a saved plan, a lost file is a
   * warning, and gives nothing.
   */
  static <T> Optional<EntryFile<T>> read(
      Json entry,
      String key,
      Function<Path, T> reader,
      Function<T, List<Path>> sidecars,
      ReaderNotes notes,
      boolean saved) {
    return read(
        entry,
        key,
        reader,
        sidecars,
        notes,
        saved,
        "its no-go areas are neither drawn nor checked");
  }

  /** Reads the file, given what follows from its loss. */
  static <T> Optional<EntryFile<T>> read(
      Json entry,
      String key,
      Function<Path, T> reader,
      Function<T, List<Path>> sidecars,
      ReaderNotes notes,
      boolean saved,
      String loss) {
    Json name = entry.get(key);
    String savedHash = entry.text("sha256", "");
    Path file =
        DataFiles.locate(
            name,
            name.text(),
            savedHash,
            candidate -> {
              try {
                return sidecars.apply(reader.apply(candidate));
              } catch (InputException notTheSavedFile) {
                return List.of();
              }
            });
    if (saved && !Files.exists(file)) {
      notes.warn(file.getFileName() + " is missing, so " + loss + "; put it beside the plan");
      return Optional.empty();
    }
    T content = reader.apply(DataFiles.existing(name, file));
    List<Path> beside = sidecars.apply(content);
    String own = DataFiles.hash(file);
    if (!savedHash.isEmpty() && !DataFiles.matches(savedHash, own, beside)) {
      notes.warn(DataFiles.changed(file));
    }
    Map<String, Object> source = asTyped(entry);
    source.put(key, DataFiles.savedPath(file));
    // A plan keeps the hash of the data that it was made with.
    source.put("sha256", saved && !savedHash.isEmpty() ? savedHash : DataFiles.hash(own, beside));
    return Optional.of(new EntryFile<>(file, content, source));
  }

  /** Returns an entry's values in bare units, which is all that can be saved of a lost file. */
  static Map<String, Object> asTyped(Json entry) {
    Map<String, Object> source = entry.values();
    for (String length : List.of("margin", "shallowerThan")) {
      entry.find(length).ifPresent(node -> source.put(length, node.number(Unit.KILOMETRES)));
    }
    return source;
  }

  Path path() {
    return path;
  }

  T content() {
    return content;
  }

  /** The entry as it is saved. */
  Map<String, Object> source() {
    return source;
  }
}
