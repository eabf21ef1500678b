package transit.formats.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.Scenario;
import transit.api.Unit;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;

/** Reads a scenario's {@code current}. */
final class CurrentReader {
  static final List<String> UNIFORM_KEYS = List.of("east", "north", "missing");

  private CurrentReader() {}

  /** Returns the current; nothing if it is part of a saved plan and its file is lost. */
  static Optional<Current> read(
      Json entry, Scenario outline, DataReaders readers, ReaderNotes notes, boolean saved) {
    if (entry.has("file")) {
      throw entry.get("file").error("this version reads only a uniform current");
    }
    return Optional.of(uniform(entry));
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
