package transit.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import transit.api.InputException;
import transit.api.Unit;
import transit.support.table.Columns;
import transit.support.text.Units;

/**
 * Finds the header and the data among a file's rows. The data begin at the first row with figures
 * where the body has them; the header is the fullest row above that, and the rest are titles.
 */
record Layout(CsvRow header, List<String> columns, List<CsvRow> data) {
  /** Enough rows to tell which columns hold figures. */
  private static final int SAMPLE_ROWS = 200;

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|(decimal[ _])?(°|deg|degrees?)([ _]?([nsew]|north|south|east|west))?"
              + "|dd|utc|gmt|fraction|ratio|count|[yd]+[-/.]m+[-/.][yd]+.*");

  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?totals?|sum|summe|mean|average):?");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(-?\\d[\\d.,]*) ?(%|km|m|nmi|yd|ft|dB)");

  static Layout of(Path file, List<CsvRow> rows) {
    int firstData = firstData(rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS)));
    if (firstData == 0) {
      throw new InputException(
          file.toString(), "", "there is no header; add a first row that names the columns");
    }
    int at = 0;
    for (int i = 1; i < firstData; i++) {
      if (!isUnits(rows.get(i)) && !betterHeader(rows.get(at), rows.get(i))) {
        at = i;
      }
    }
    CsvRow header = rows.get(at);
    List<String> columns = new ArrayList<>(header.cells());
    columns.replaceAll(name -> name.replaceAll("\\s+", " "));
    if (at + 1 < rows.size() && isUnits(rows.get(at + 1))) {
      at++;
      addUnits(columns, rows.get(at));
    }
    List<CsvRow> data = new ArrayList<>();
    for (CsvRow row : rows.subList(at + 1, rows.size())) {
      boolean comment = row.value(0).startsWith("#") && row.figures() == 0;
      if (!comment && !row.cells().equals(header.cells())) {
        checkWidth(file, row, columns.size());
        data.add(row);
      }
    }
    while (data.size() > 1 && isFooter(data.get(data.size() - 1), data.get(0))) {
      data.remove(data.size() - 1);
    }
    for (int column = 0; column < columns.size(); column++) {
      liftUnit(columns, data, column);
    }
    return new Layout(header, List.copyOf(columns), data);
  }

  private static int firstData(List<CsvRow> rows) {
    List<CsvRow> body = rows.subList(rows.size() / 2, rows.size());
    int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int[] numeric =
        IntStream.range(0, width).filter(column -> holdsFigures(body, column)).toArray();
    for (int i = 0; i < rows.size(); i++) {
      CsvRow row = rows.get(i);
      long figures = Arrays.stream(numeric).filter(row::hasFigure).count();
      long filled = Arrays.stream(numeric).filter(column -> !row.value(column).isEmpty()).count();
      if (figures == filled && 2 * figures > numeric.length) {
        return i;
      }
    }
    // With no figures to go by, the first row is the header.
    return Math.min(1, rows.size());
  }

  private static boolean holdsFigures(List<CsvRow> body, int column) {
    return 2 * body.stream().filter(row -> row.hasFigure(column)).count() >= body.size();
  }

  private static boolean betterHeader(CsvRow a, CsvRow b) {
    return a.filled() != b.filled() ? a.filled() > b.filled() : a.figures() < b.figures();
  }

  /** A row of totals, or a remark where the first row has a figure. */
  private static boolean isFooter(CsvRow row, CsvRow first) {
    return row.cells().stream().limit(2).anyMatch(cell -> TOTAL.matcher(cell).matches())
        || (row.filled() == 1
            && row.figures() == 0
            && first.hasFigure(0)
            && !row.value(0).isEmpty());
  }

  private static boolean isUnits(CsvRow row) {
    int units = row.count(column -> isUnit(row.value(column)));
    return units > 0 && 2 * units >= row.filled() && row.figures() < units;
  }

  private static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches()
        || Arrays.stream(Unit.values()).anyMatch(unit -> Units.factor(cell, unit).isPresent());
  }

  private static void addUnits(List<String> columns, CsvRow units) {
    for (int column = 0; column < columns.size(); column++) {
      String unit = units.value(column).replaceAll("^[(\\[]|[)\\]]$", "");
      if (!unit.isEmpty()) {
        columns.set(column, columns.get(column) + " (" + unit + ")");
      }
    }
  }

  /** Moves a unit that every cell of a column carries, as in "95%", up into its header. */
  private static void liftUnit(List<String> columns, List<CsvRow> data, int column) {
    Set<String> units = new HashSet<>();
    for (CsvRow row : data) {
      Matcher cell = WITH_UNIT.matcher(row.value(column));
      if (cell.matches()) {
        units.add(cell.group(2));
      } else if (!row.value(column).isEmpty()) {
        return;
      }
    }
    if (units.size() == 1) {
      String unit = units.iterator().next();
      if (!Columns.unit(columns.get(column)).equals(unit)) {
        columns.set(column, columns.get(column) + " (" + unit + ")");
      }
      data.replaceAll(
          row -> row.with(column, WITH_UNIT.matcher(row.value(column)).replaceFirst("$1")));
    }
  }

  private static void checkWidth(Path file, CsvRow row, int width) {
    if (row.cells().size() > width
        && row.count(column -> column >= width && !row.value(column).isEmpty()) > 0) {
      throw new InputException(
          file.toString(),
          "line " + row.line(),
          "the row has "
              + row.cells().size()
              + " cells but the header has "
              + width
              + "; a cell that holds the separator needs quotes");
    }
  }
}
