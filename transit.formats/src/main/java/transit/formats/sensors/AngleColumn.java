package transit.formats.sensors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import transit.api.format.Table;
import transit.formats.text.GeographicAxis;
import transit.support.table.Columns;

/**
 * Reads a latitude or a longitude from a column. Its minutes, seconds and hemisphere may be in the
 * columns that follow, and its header may name the hemisphere, as {@code Longitude (°W)} does.
 */
final class AngleColumn {
  private static final String AXIS = ".*(?:lat|lon|long)(?:itude)?";
  private static final String MINUTES = "min(?:s|utes?)?";
  private static final String SECONDS = "sec(?:s|onds?)?";
  private static final String HEMISPHERE = ".*(?:hem|hemi|hemisphere|dir|direction|ref|ns|ew)";

  private final Table table;
  private final GeographicAxis axis;
  private final List<Integer> parts = new ArrayList<>();
  private final boolean reversed;

  AngleColumn(Table table, int column, GeographicAxis axis) {
    this.table = table;
    this.axis = axis;
    parts.add(column);
    for (String part : List.of(MINUTES, SECONDS)) {
      int next = column + parts.size();
      if (next < table.columns().size()
          && namesPart(table.columns().get(next), part)
          && Columns.values(table, column).allMatch(cell -> cell.matches("[^.,]*([.,]0*)?"))) {
        parts.add(next);
      }
    }
    hemisphereColumn(column + parts.size()).ifPresent(parts::add);
    String side = axis == GeographicAxis.LATITUDE ? "s|south" : "w|west";
    reversed = table.columns().get(column).matches("(?i).*[^a-z](deg)?(" + side + ")[^a-z]*");
  }

  /** Returns whether a column holds the minutes, seconds or hemisphere of another. */
  static boolean isPart(Table table, int column) {
    List<String> headers = table.columns();
    boolean minutes = namesPart(headers.get(column), MINUTES);
    boolean seconds =
        column > 0
            && namesPart(headers.get(column - 1), MINUTES)
            && namesPart(headers.get(column), SECONDS);
    String cells = minutes || seconds ? "[0-6]?\\d([.,]\\d*)?" : "(?i)[NSEW]";
    return Columns.values(table, column).allMatch(cell -> cell.matches(cells));
  }

  List<Integer> columns() {
    return parts;
  }

  /** Returns the headers that it reads, for a note. */
  String describe() {
    return String.join(" + ", parts.stream().map(column -> Columns.quoted(table, column)).toList());
  }

  double degrees(int row) {
    String text = String.join(" ", parts.stream().map(column -> table.text(row, column)).toList());
    try {
      double degrees = axis.parse(text);
      if (!reversed || axis.marks(text)) {
        return degrees;
      }
      if (degrees < 0) {
        throw new IllegalArgumentException(
            "the header names the hemisphere and the value has a minus sign; remove one of them");
      }
      return -degrees;
    } catch (IllegalArgumentException e) {
      throw table.error(row, parts.get(0), e.getMessage() + advice(text));
    }
  }

  /** Whether a header is such as "min", "lat_min", "lat_m" or "Lat (min)". */
  private static boolean namesPart(String header, String part) {
    String key = Columns.key(header);
    return key.matches(part + "|" + AXIS + "(?:" + part + "|" + part.charAt(0) + ")")
        || (key.matches(AXIS) && Columns.unit(header).matches("(?i)" + part));
  }

  /** A column of this axis's letters that follows the numbers, or is named as a hemisphere. */
  private OptionalInt hemisphereColumn(int next) {
    String letters = axis == GeographicAxis.LATITUDE ? "(?i)[NS]" : "(?i)[EW]";
    return IntStream.concat(
            IntStream.of(next),
            Arrays.stream(
                Columns.matching(table, ".*hem(i|isphere)?|ns|ew|(lat|lon).*(dir|ref|ns|ew)")))
        .filter(column -> column < table.columns().size())
        .filter(column -> Columns.key(table.columns().get(column)).matches("|" + HEMISPHERE))
        .filter(column -> Columns.values(table, column).findAny().isPresent())
        .filter(column -> Columns.values(table, column).allMatch(cell -> cell.matches(letters)))
        .findFirst();
  }

  private String advice(String text) {
    if (text.matches("-?\\d{4,}([.,]\\d*)?")) {
      return "; if the file is in metres, give its \"crs\", such as \"EPSG:32631\"";
    }
    return axis == GeographicAxis.LATITUDE && text.matches("-?(9\\d|1[0-7]\\d)([.,]\\d*)?")
        ? "; are latitude and longitude swapped?"
        : "";
  }
}
