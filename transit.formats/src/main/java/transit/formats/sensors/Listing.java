package transit.formats.sensors;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import transit.api.InputException;
import transit.api.format.Table;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.support.table.Columns;
import transit.support.text.Suggestions;

/** A file of sensors as a table, with the scenario's entry that says how to read it. */
record Listing(Path file, Table table, IntFunction<String> places, Json entry, ReaderNotes notes) {
  /** Returns the column that the entry's {@code columns} gives for a role. */
  OptionalInt named(String role) {
    Optional<Json> name = entry.find("columns").flatMap(columns -> columns.find(role));
    return name.isPresent()
        ? OptionalInt.of(name.get().parsed(() -> Columns.named(table, name.get().label())))
        : OptionalInt.empty();
  }

  /** Returns an error, to throw, about the file's columns. */
  InputException headerError(String cause) {
    return table.error(-1, -1, cause);
  }

  /** Returns a column's header in quotes. */
  String quoted(int column) {
    return Columns.quoted(table, column);
  }

  /** Returns where some rows are, for a message. */
  String describe(List<Integer> rows) {
    String first = Suggestions.list(rows.stream().limit(3).map(places::apply).toList());
    return rows.size() > 3 ? first + ", ..." : first;
  }

  void note(String note) {
    notes.add(file, note);
  }

  void warn(String warning) {
    notes.warn(file, warning);
  }
}
