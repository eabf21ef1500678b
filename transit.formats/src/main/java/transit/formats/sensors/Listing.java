package transit.formats.sensors;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import transit.api.InputException;
import transit.api.format.Table;
import transit.formats.json.Json;
import transit.formats.table.RowFilter;
import transit.formats.text.ReaderNotes;
import transit.support.table.Columns;
import transit.support.text.Dates;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/**
 * A file of sensors as a table, with the scenario's entry that says how to read it.
 *
 * @param roles what each column has been used for so far
 */
record Listing(
    Path file,
    Table table,
    IntFunction<String> places,
    Json entry,
    ReaderNotes notes,
    Map<Integer, String> roles) {
  Listing(Path file, Table table, IntFunction<String> places, Json entry, ReaderNotes notes) {
    this(file, table, places, entry, notes, new HashMap<>());
  }

  /** Records what a column is used for, unless it is -1, and returns it. */
  int use(int column, String role) {
    if (column >= 0) {
      roles.putIfAbsent(column, role);
    }
    return column;
  }

  /** Returns the rows that the entry's {@code where} keeps. */
  List<Integer> keptRows() {
    List<Integer> rows = RowFilter.rows(table, entry);
    if (entry.has("where")) {
      entry
          .get("where")
          .members()
          .keySet()
          .forEach(name -> use(Columns.named(table, name), "where"));
      note("\"where\" keeps " + rows.size() + " of " + Figures.count(table.rows(), "row"));
    }
    return rows;
  }

  /** Notes the columns that hold something and have not been used. */
  void noteUnused() {
    List<String> unused =
        Arrays.stream(Columns.matching(table, ".*"))
            .filter(column -> !roles.containsKey(column))
            .mapToObj(this::quoted)
            .toList();
    if (!unused.isEmpty()) {
      note("columns not used: " + String.join(", ", unused));
    }
  }

  /** Returns the column that the entry's {@code columns} gives for a role. */
  OptionalInt named(String role) {
    Optional<Json> name = entry.find("columns").flatMap(columns -> columns.find(role));
    return name.isPresent()
        ? OptionalInt.of(
            use(name.get().parsed(() -> Columns.named(table, name.get().label())), role))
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

  /** Warns that some rows, if there are any, were left out. */
  void warnOfRows(List<Integer> rows, String cause) {
    if (!rows.isEmpty()) {
      warn(
          "left out "
              + Figures.count(rows.size(), "row")
              + " "
              + cause
              + " ("
              + describe(rows)
              + ")");
    }
  }

  void warn(String warning) {
    notes.warn(file, warning);
  }

  /** One date such as 25/04/2012 settles the order for the whole file. */
  Dates.Order dateOrder(int... columns) {
    if (entry.has("dateOrder")) {
      boolean dayFirst = entry.get("dateOrder").choice(List.of("dmy", "mdy")).equals("dmy");
      return dayFirst ? Dates.Order.DAY_FIRST : Dates.Order.MONTH_FIRST;
    }
    List<Dates.Order> shown =
        IntStream.of(columns)
            .filter(column -> column >= 0)
            .boxed()
            .flatMap(column -> Columns.values(table, column))
            .map(Dates::order)
            .filter(one -> one != Dates.Order.UNKNOWN)
            .distinct()
            .toList();
    return shown.size() == 1 ? shown.get(0) : Dates.Order.UNKNOWN;
  }
}
