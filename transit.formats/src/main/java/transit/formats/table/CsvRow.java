package transit.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The trimmed cells of a line of a file, and its number from 1. */
record CsvRow(long line, List<String> cells) {
  private static final Set<String> MISSING =
      Set.of("na", "n/a", "nan", "null", "#n/a", "<na>", "\\n", "-", "--", "---", "–", "—", ".");

  /** How numbers, coordinates and dates begin. */
  private static final Pattern FIGURE = Pattern.compile("(?s)[NSEW]? ?[-+−]?[.,]?\\d.*");

  /** Returns a cell; empty if the row ends before it or it marks a missing value. */
  String value(int column) {
    String cell = column < cells.size() ? cells.get(column) : "";
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT)) ? "" : cell;
  }

  /** Returns the row with one cell changed, if it reaches that far. */
  CsvRow with(int column, String cell) {
    return new CsvRow(
        line,
        IntStream.range(0, cells.size()).mapToObj(i -> i == column ? cell : cells.get(i)).toList());
  }

  /** Returns whether a cell holds a number, a coordinate or a date, by the look of it. */
  boolean hasFigure(int column) {
    return FIGURE.matcher(value(column)).matches();
  }

  /** The number of cells that hold figures. */
  int figures() {
    return count(this::hasFigure);
  }

  /** The number of cells that hold anything. */
  int filled() {
    return count(column -> !value(column).isEmpty());
  }

  /** Whether no cell holds anything. */
  boolean isBlank() {
    for (int column = 0; column < cells.size(); column++) {
      if (!value(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of columns that pass a test. */
  int count(IntPredicate test) {
    return (int) IntStream.range(0, cells.size()).filter(test).count();
  }
}
