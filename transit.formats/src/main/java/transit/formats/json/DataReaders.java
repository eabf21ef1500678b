package transit.formats.json;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.format.Documents;
import transit.api.format.FeatureTable;
import transit.formats.text.ForeignFormats;
import transit.formats.text.ReaderNotes;

/** Reads the files that a scenario's entries name, through the installed formats. */
public final class DataReaders {
  private final @Nullable Documents documents;
  private final Context context;
  private final ReaderNotes notes;
  private final Map<String, String> fixedSettings;

  /** Without documents, no format is installed. */
  public DataReaders(@Nullable Documents documents, Context context, ReaderNotes notes) {
    this(documents, context, notes, Map.of());
  }

  private DataReaders(
      @Nullable Documents documents,
      Context context,
      ReaderNotes notes,
      Map<String, String> fixedSettings) {
    this.fixedSettings = fixedSettings;
    this.documents = documents;
    this.context = context;
    this.notes = notes;
  }

  /** Returns readers that are given one more setting, and that keep other notes. */
  public DataReaders with(String setting, String value, ReaderNotes otherNotes) {
    return new DataReaders(documents, context, otherNotes, Map.of(setting, value));
  }

  /** Returns whether an installed format reads a type from files with this one's extension. */
  public boolean claims(Path file, Class<?> type) {
    return documents != null && documents.canRead(file, type);
  }

  /**
   * Reads a file with the format of its extension, or with a fallback if none claims it.
   *
   * @param choice the entry's key that chooses a part of the file, which the reader gets as a
   *     setting; it is refused if the reader never asks for it
   */
  public <T> T read(
      Path file, Class<T> type, Json entry, String choice, Function<Context, T> fallback) {
    return read(
        file, type, entry, List.of(choice), key -> "has no " + key + "s to choose from", fallback);
  }

  /** Reads a file with several keys as settings, given what to say of one that is not asked for. */
  public <T> T read(
      Path file,
      Class<T> type,
      Json entry,
      List<String> keys,
      UnaryOperator<String> unasked,
      Function<Context, T> fallback) {
    Map<String, String> given = new LinkedHashMap<>();
    keys.forEach(key -> entry.find(key).ifPresent(value -> given.put(key, value.label())));
    Set<String> asked = ConcurrentHashMap.newKeySet();
    Context reading =
        context.toBuilder()
            .warnings(warning -> notes.warn(file, warning))
            .settings(
                name -> {
                  asked.add(name);
                  return Optional.ofNullable(given.getOrDefault(name, fixedSettings.get(name)));
                })
            .build();
    if (type == FeatureTable.class) {
      ForeignFormats.refuseAsFeatures(file);
    }
    T document =
        documents != null && claims(file, type)
            ? documents.read(file, type, reading)
            : fallback.apply(reading);
    for (String key : given.keySet()) {
      if (!asked.contains(key)) {
        throw entry.get(key).error(file.getFileName() + " " + unasked.apply(key));
      }
    }
    return document;
  }
}
