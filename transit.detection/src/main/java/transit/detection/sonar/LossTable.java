package transit.detection.sonar;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import transit.api.Unit;
import transit.api.detection.Settings;
import transit.api.format.Table;
import transit.detection.input.ColumnName;
import transit.detection.input.ModelColumns;
import transit.support.geometry.Angles;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/**
 * Reads a table of transmission loss, by range or by direction and range, inline or from a file.
 */
final class LossTable {
  private static final String DIRECTIONS = "directions";
  private static final String COMPASS = "compass";
  private static final String FROM_EAST = "anticlockwise-from-east";

  private static final Set<String> LOSS = Set.of("loss", "tl", "pl", "db");
  private static final Set<String> COMPASS_WORDS =
      Set.of("bearing", "brg", "azimuth", "az", "compass", "north");
  private static final Set<String> OTHER_WORDS =
      Set.of("angle", "direction", "dir", "theta", "radial");
  private static final Set<String> CLOCKWISE = Set.of("clockwise", "cw");
  private static final Set<String> ANTICLOCKWISE =
      Set.of("anticlockwise", "counterclockwise", "anti", "counter", "ccw", "acw");
  private static final Set<String> RADIANS = Set.of("rad", "radian", "radians");

  /** A run that closes its circle gives a radial twice, and the two may differ by this. */
  private static final double SAME_DECIBELS = 0.1;

  /** Directions are rounded to this share of a degree, so that 2π in a file is 0 again. */
  private static final double STEPS_PER_DEGREE = 100;

  /** A gap between radials is doubtful if it is this many times as wide as the others are. */
  private static final double WIDE_GAP = 4;

  private final Settings settings;
  private final SortedMap<Double, SortedMap<Double, Double>> radials = new TreeMap<>();

  private LossTable(Settings settings) {
    this.settings = settings;
  }

  /** Returns the loss by compass bearing; at 0 alone if the table has no directions. */
  static SortedMap<Double, TabulatedLoss> read(Settings settings) {
    LossTable table = new LossTable(settings);
    boolean inFile = settings.has("file");
    if (inFile) {
      table.readFile();
    } else {
      table.readLists();
    }
    return table.losses(inFile ? "file" : "range");
  }

  private SortedMap<Double, TabulatedLoss> losses(String key) {
    if (radials.isEmpty()) {
      radial(0);
    }
    SortedMap<Double, TabulatedLoss> losses = new TreeMap<>();
    radials.forEach(
        (bearing, points) -> {
          if (points.size() < 2) {
            throw settings.error(
                key,
                "needs the loss at two or more ranges"
                    + (radials.size() > 1
                        ? " on the compass bearing " + Decimals.plain(bearing)
                        : ""));
          }
          losses.put(bearing, TabulatedLoss.of(points));
        });
    warnOfGaps(key);
    return losses;
  }

  private void warnOfGaps(String key) {
    double before = radials.lastKey() - 360;
    for (double bearing : radials.keySet()) {
      double gap = bearing - before;
      if (radials.size() > 1
          && (gap > 180 || gap > WIDE_GAP * (360 - gap) / (radials.size() - 1))) {
        settings.warn(
            key,
            "no loss is given between the compass bearings "
                + Decimals.rounded(Angles.compass(before), 2)
                + " and "
                + Decimals.plain(bearing)
                + ", so it is interpolated there");
      }
      before = bearing;
    }
  }

  private SortedMap<Double, Double> radial(double bearing) {
    double steps = Math.rint(Angles.compass(bearing) * STEPS_PER_DEGREE);
    return radials.computeIfAbsent(
        steps % (360 * STEPS_PER_DEGREE) / STEPS_PER_DEGREE, same -> new TreeMap<>());
  }

  private void readLists() {
    double[] ranges = settings.numbers("range", Unit.KILOMETRES);
    double[] losses = settings.numbers("loss", Unit.DECIBELS);
    boolean directional = settings.has("bearing");
    double[] bearings = directional ? settings.numbers("bearing", Unit.DEGREES) : new double[1];
    if (losses.length != bearings.length * ranges.length) {
      throw settings.error(
          "loss",
          "has "
              + losses.length
              + " values, but there are "
              + ranges.length
              + " ranges"
              + (directional ? " on each of " + bearings.length + " bearings" : ""));
    }
    for (int b = 0; b < bearings.length; b++) {
      SortedMap<Double, Double> points = radial(bearings[b]);
      if (!points.isEmpty()) {
        throw settings.error("bearing[" + b + "]", "this bearing is given twice");
      }
      for (int i = 0; i < ranges.length; i++) {
        if (ranges[i] < 0 || (i > 0 && ranges[i] <= ranges[i - 1])) {
          throw settings.error("range[" + i + "]", "ranges must rise, from 0 or more");
        }
        int at = b * ranges.length + i;
        if (losses[at] < 0) {
          throw settings.error("loss[" + at + "]", "a loss is a positive number of dB");
        }
        points.put(ranges[i], losses[at]);
      }
    }
  }

  private void readFile() {
    Table table = settings.table("file");
    ModelColumns columns = new ModelColumns(settings, table);
    ColumnName range = columns.range();
    ColumnName loss = columns.only("loss", columns.candidates("loss", h -> h.mentions(LOSS)));
    double kmPerUnit = columns.kmPerUnit(range);
    Optional<ColumnName> direction = direction(table, columns, range, loss);
    boolean fromEast = direction.isPresent() && runsFromEast(direction.get());
    boolean radians = direction.filter(column -> column.mentions(RADIANS)).isPresent();
    Set<List<Double>> seen = new HashSet<>();
    for (int row = 0; row < table.rows(); row++) {
      if (columns.filled(row, range, loss)) {
        double angle = direction.isPresent() ? table.number(row, direction.get().column()) : 0;
        double degrees = radians ? Math.toDegrees(angle) : angle;
        double km = kmPerUnit * columns.notNegative(row, range);
        double decibels = columns.notNegative(row, loss);
        Double earlier = radial(fromEast ? 90 - degrees : degrees).putIfAbsent(km, decibels);
        if (!seen.add(List.of(angle, km))
            || (earlier != null && Math.abs(earlier - decibels) > SAME_DECIBELS)) {
          throw table.error(
              row,
              range.column(),
              direction.isPresent()
                  ? "this range is given twice in this direction"
                  : "this range is given twice; if a column gives directions, name it with \"columns\": {\"direction\": ...}");
        }
      }
    }
    direction.ifPresent(
        column ->
            settings.note(
                "read "
                    + Figures.count(radials.size(), "direction")
                    + " from "
                    + Suggestions.quote(column.name())
                    + (fromEast ? ", anticlockwise from east" : ", as compass bearings")
                    + (settings.has(DIRECTIONS)
                        ? ""
                        : "; if they run otherwise, give \"directions\"")));
  }

  /** Unless the user names it, a column is one of directions only where ranges repeat. */
  private Optional<ColumnName> direction(
      Table table, ModelColumns columns, ColumnName range, ColumnName loss) {
    List<ColumnName> candidates =
        columns.candidates(
            "direction",
            h ->
                !h.equals(range)
                    && !h.equals(loss)
                    && (h.mentions(COMPASS_WORDS) || h.mentions(OTHER_WORDS)));
    if (settings.has(DIRECTIONS) || columns.named("direction").isPresent()) {
      return Optional.of(columns.only("direction", candidates));
    }
    Set<String> ranges = new HashSet<>();
    for (int row = 0; row < table.rows() && !candidates.isEmpty(); row++) {
      if (columns.filled(row, range, loss) && !ranges.add(table.text(row, range.column()))) {
        return Optional.of(columns.only("direction", candidates));
      }
    }
    return Optional.empty();
  }

  private boolean runsFromEast(ColumnName column) {
    if (settings.has(DIRECTIONS)) {
      return settings.choice(DIRECTIONS, COMPASS, FROM_EAST).equals(FROM_EAST);
    }
    boolean east = column.mentions(Set.of("east"));
    boolean anticlockwise = column.mentions(ANTICLOCKWISE);
    if (east
        && !column.mentions(Set.of("north"))
        && (anticlockwise || !column.mentions(CLOCKWISE))) {
      return true;
    }
    if (!east && !anticlockwise && column.mentions(COMPASS_WORDS)) {
      return false;
    }
    throw settings.error(
        "file",
        "the column "
            + Suggestions.quote(column.name())
            + " does not say which way its directions run; give \"directions\": \""
            + COMPASS
            + "\", or \""
            + FROM_EAST
            + "\" as Bellhop's do");
  }
}
