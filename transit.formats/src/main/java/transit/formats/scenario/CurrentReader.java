package transit.formats.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.Scenario;
import transit.api.Unit;
import transit.formats.currents.CurrentFiles;
import transit.formats.currents.GriddedCurrent;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.support.text.Figures;

/** Reads a scenario's {@code current}. */
final class CurrentReader {
  static final List<String> UNIFORM_KEYS = List.of("east", "north", "missing");
  static final List<String> FILE_KEYS =
      List.of("file", "missing", "east", "north", "unit", "depth", "sha256");

  /** The keys that a file's format gets as settings. */
  private static final List<String> SETTINGS = List.of("east", "north", "unit", "depth");

  private CurrentReader() {}

  /** Returns the current. If it is part of a saved plan, a lost file is only a warning. */
  static Optional<Current> read(
      Json entry, Scenario outline, DataReaders readers, ReaderNotes notes, boolean saved) {
    if (entry.has("file")) {
      return Optional.of(fromFile(entry, outline, readers, notes, saved));
    }
    return Optional.of(uniform(entry));
  }

  private static Current fromFile(
      Json entry, Scenario outline, DataReaders readers, ReaderNotes notes, boolean saved) {
    entry.allowOnly(FILE_KEYS);
    Current.Missing missing = missing(entry);
    for (String part : List.of("east", "north")) {
      if (entry.has(part) && !entry.get(part).isText()) {
        throw entry.get(part).error("with a \"file\", this names a column or a variable of it");
      }
    }
    Optional<EntryFile<CurrentField>> found =
        EntryFile.read(
            entry,
            "file",
            file ->
                readers.read(
                    file,
                    CurrentField.class,
                    entry,
                    SETTINGS,
                    key -> "has no use for this key",
                    context -> CurrentFiles.read(file, context)),
            field -> List.of(),
            notes,
            saved,
            "the water is drawn and checked as if it were still");
    if (found.isEmpty()) {
      return Current.builder(CurrentField.uniform(0, 0))
          .missing(missing)
          .source(entry.values())
          .build();
    }
    Path file = found.get().path();
    CurrentField field = found.get().content();
    if (!field.suits(outline.geographic())) {
      throw entry
          .get("file")
          .error(
              file.getFileName()
                  + (outline.geographic()
                      ? " lies on a plane, and the scenario on the Earth, where a current needs lon and lat"
                      : " lies on the Earth, and the scenario on a plane; give the scenario \"crs\": \"EPSG:4326\""));
    }
    if (field instanceof GriddedCurrent) {
      notes.add(file, field.toString());
    }
    if (outline.departure().isEmpty() && field.times().length > 0) {
      field
          .epoch()
          .ifPresent(
              epoch ->
                  notes.warn(
                      file,
                      "the scenario has no \"departure\", so hours count from the start of the data, "
                          + Figures.after(epoch, 0)
                          + " UTC"));
    }
    return Current.builder(field).missing(missing).source(found.get().source()).build();
  }

  private static Current uniform(Json entry) {
    entry.allowOnly(Stream.concat(UNIFORM_KEYS.stream(), Stream.of("file")).toList());
    if (!entry.has("east") && !entry.has("north")) {
      throw entry.error("a current needs \"east\" and \"north\", or a \"file\"");
    }
    return Current.builder(CurrentField.uniform(part(entry, "east"), part(entry, "north")))
        .missing(missing(entry))
        .build();
  }

  private static double part(Json entry, String key) {
    return entry.has(key) ? entry.get(key).number(Unit.KILOMETRES_PER_HOUR) : 0;
  }

  private static Current.Missing missing(Json entry) {
    boolean still =
        entry.has("missing")
            && entry.get("missing").choice(List.of("no-go", "still")).equals("still");
    return still ? Current.Missing.STILL : Current.Missing.NO_GO;
  }
}
