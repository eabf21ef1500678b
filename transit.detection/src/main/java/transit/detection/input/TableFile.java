package transit.detection.input;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.Unit;
import transit.api.detection.Settings;
import transit.api.format.Table;
import transit.detection.curve.DetectionCurve;
import transit.detection.curve.Interpolation;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/**
 * Reads a table of probability against range from a file, in any of its three usual forms: one
 * column for all speeds, a column for each speed, or a column that gives each row's speed.
 */
public final class TableFile {
  private static final Set<String> SPEED = Set.of("speed", "velocity", "sog", "stw");

  /** A number in a header, such as the 12 of {@code p_12kn}, and the word that follows it. */
  private static final Pattern NUMBER =
      Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,17})?)[\\h_]*(\\p{L}+(?:/\\p{L}+)?)?");

  private static final Pattern WORD = Pattern.compile("\\p{L}+(?:/\\p{L}+)?");

  /** A speed in the file stands for one of the scenario's within this share of it. */
  private static final double SAME_SPEED = 1e-3;

  private final Settings settings;
  private final Table table;
  private final ModelColumns columns;
  private final ColumnName range;
  private final double kmPerUnit;
  private final Optional<ColumnName> speedColumn;
  private final Set<String> noted = new HashSet<>();

  public TableFile(Settings settings) {
    this.settings = settings;
    table = settings.table("file");
    columns = new ModelColumns(settings, table);
    range = columns.range();
    kmPerUnit = columns.kmPerUnit(range);
    List<ColumnName> speeds =
        columns.candidates(
            "speed",
            header -> header.mentions(SPEED) && !header.isShare() && speedIn(header).isEmpty());
    speedColumn = speeds.isEmpty() ? Optional.empty() : Optional.of(columns.only("speed", speeds));
  }

  /**
   * Returns the curve at a speed in km/h. Rows may come in any order, and blank cells are left out.
   */
  public DetectionCurve curve(double speed, Interpolation interpolation) {
    ColumnName column = probabilityColumn(speed);
    Map<Double, Double> points = new TreeMap<>();
    for (int row = 0; row < table.rows(); row++) {
      if (columns.filled(row, range, column) && isAt(row, speed)) {
        double probability = probability(row, column);
        Double earlier =
            points.put(Math.abs(columns.notNegative(row, range) * kmPerUnit), probability);
        if (earlier != null && earlier != probability) {
          throw table.error(
              row,
              range.column(),
              "an earlier row gives this range another probability; to fit a curve to trials, use \"type\": \"range-test\"");
        }
      }
    }
    if (points.isEmpty()) {
      throw settings.error(
          "file",
          "no row gives " + column.quoted() + " at " + Decimals.significant(speed, 6) + " km/h");
    }
    String note =
        "read "
            + column.quoted()
            + " against "
            + range.quoted()
            + speedColumn.map(header -> ", by " + header.quoted()).orElse("");
    if (noted.add(note)) {
      settings.note(note);
    }
    return interpolation.through(
        points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        points.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private ColumnName probabilityColumn(double speed) {
    if (settings.has("columns") && settings.group("columns").has("probability")) {
      Settings names = settings.group("columns");
      return ColumnName.named(
          table, names, "probability", names.textBySpeed("probability").apply(speed).strip());
    }
    List<ColumnName> others =
        columns.candidates(
            "probability",
            header -> !header.equals(range) && !speedColumn.equals(Optional.of(header)));
    List<ColumnName> bySpeed =
        others.stream().filter(header -> speedIn(header).isPresent()).toList();
    if (bySpeed.isEmpty() || speedColumn.isPresent()) {
      return columns.only(
          "probability",
          others.size() == 1 ? others : others.stream().filter(ColumnName::isShare).toList());
    }
    List<ColumnName> matching =
        bySpeed.stream().filter(header -> same(speedIn(header).orElseThrow(), speed)).toList();
    if (matching.isEmpty()) {
      throw settings.error(
          "file",
          "no column is for the speed "
              + Decimals.significant(speed, 6)
              + " km/h among "
              + Suggestions.list(bySpeed.stream().map(ColumnName::quoted).toList())
              + " (a bare number is km/h); name one for each speed with \"columns\": {\"probability\": {SPEED: ...}}");
    }
    return columns.only("probability", matching);
  }

  /** Returns the speed in a name such as {@code 8}, {@code p at 12 kn} or {@code speed 8 (%)}. */
  private static OptionalDouble speedIn(ColumnName header) {
    Matcher number = NUMBER.matcher(header.name());
    if (!number.find()) {
      return OptionalDouble.empty();
    }
    OptionalDouble unit = speedUnit(header.name().substring(number.end(1)));
    boolean bare =
        number.group(2) == null
            && (number.start() == 0 || header.isShare() || header.mentions(SPEED));
    return unit.isPresent() || bare
        ? OptionalDouble.of(Double.parseDouble(number.group(1).replace(',', '.')) * unit.orElse(1))
        : OptionalDouble.empty();
  }

  private static OptionalDouble speedUnit(String text) {
    return WORD.matcher(text)
        .results()
        .flatMapToDouble(word -> Units.factor(word.group(), Unit.KILOMETRES_PER_HOUR).stream())
        .findFirst();
  }

  private boolean isAt(int row, double speed) {
    return speedColumn
        .map(
            header ->
                same(
                    table.number(row, header.column()) * speedUnit(header.name()).orElse(1), speed))
        .orElse(true);
  }

  private static boolean same(double written, double speed) {
    return Math.abs(written - speed) <= SAME_SPEED * speed;
  }

  private double probability(int row, ColumnName column) {
    double cell = columns.notNegative(row, column);
    double whole = column.isPercent() ? 100 : 1;
    if (cell > whole) {
      throw table.error(
          row,
          column.column(),
          "a probability must be from 0 to "
              + Decimals.plain(whole)
              + ", not "
              + Decimals.plain(cell)
              + (column.isPercent() ? "" : "; for percentages, put (%) in the column's name"));
    }
    return cell / whole;
  }
}
