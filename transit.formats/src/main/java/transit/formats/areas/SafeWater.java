package transit.formats.areas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Scenario;
import transit.api.Unit;
import transit.api.format.Grid;
import transit.formats.geo.Crs;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.Units;

/** Turns a depth grid into the water that is known to be deep enough. All else is no-go. */
public final class SafeWater {
  /** No sea is deeper and no land higher, so a larger value marks a cell with no data. */
  private static final float DEEPEST_METRES = 11_100;

  /** ESRI's mark for no data, which files often use without saying so. */
  private static final float USUAL_NO_DATA = -9999;

  private final Path file;
  private final Json entry;
  private final Grid grid;
  private final float[] values;
  private final Crs crs;

  private SafeWater(Path file, Json entry, Grid source) {
    this.file = file;
    this.entry = entry;
    grid = source;
    values = grid.read(0, 0, grid.columns(), grid.rows());
    crs = Crs.givenIn(entry).orElseGet(() -> ownCrs(source));
  }

  /** Returns the area for an entry of a scenario's {@code noGo}, and notes what was inferred. */
  public static NoGoArea read(
      Path file,
      Grid source,
      Json entry,
      double least,
      String name,
      Scenario scenario,
      ReaderNotes notes) {
    SafeWater water = new SafeWater(file, entry, source);
    water.crs.warnIfRough(file, notes);
    String unit = unit(entry, source);
    double metres = 1000 * Units.factor(unit, Unit.KILOMETRES).orElseThrow();
    water.clearMarks(metres);
    boolean up =
        entry.has("positive")
            ? entry.get("positive").choice(List.of("up", "down")).equals("up")
            : water.holdsElevations(scenario);
    BitSet safe = water.deeperThan((float) (least / metres), up ? -1 : 1);
    String depth = Decimals.significant(least, 6) + " m";
    notes.add(
        file,
        water.grid.columns()
            + " x "
            + water.grid.rows()
            + " cells in "
            + water.crs.name()
            + (up ? ", elevations (positive up" : ", depths (positive down")
            + (entry.has("positive") ? ")" : ", inferred)")
            + " in "
            + unit
            + "; "
            + Figures.count(safe.cardinality(), "cell")
            + " at least "
            + depth
            + " deep, and all else is no-go");
    if (safe.isEmpty()) {
      notes.warn(file, "no cell is " + depth + " deep, so everywhere is no-go");
    }
    return NoGoArea.builder(water.outlines(safe))
        .inverted(true)
        .name(
            name.isEmpty()
                ? "shallower than " + depth + " or of unknown depth in " + file.getFileName()
                : name)
        .build();
  }

  /** Returns the depth that an entry's {@code shallowerThan} gives. */
  public static double leastMetres(Json node) {
    double metres = 1000 * node.number(Unit.KILOMETRES);
    if (metres < 0) {
      throw node.error("must not be negative; give a depth such as \"30 m\"");
    }
    if (metres > DEEPEST_METRES) {
      String number = Decimals.significant(metres / 1000, 12);
      throw node.error(
          number
              + " km is deeper than any sea; a bare number is km, so write \""
              + number
              + " m\" for metres");
    }
    return metres;
  }

  private static String unit(Json entry, Grid source) {
    if (entry.has("unit")) {
      return entry.get("unit").choice(List.of("m", "ft", "fathom"));
    }
    String own = source.unit().toLowerCase(Locale.ROOT).replace("us survey ", "");
    return Units.factor(own, Unit.KILOMETRES).isPresent() ? own : "m";
  }

  private Crs ownCrs(Grid source) {
    String advice = "; give the grid's \"crs\", such as \"EPSG:32629\"";
    Optional<Crs> own;
    try {
      String name = source.coordinateSystem().strip();
      own =
          name.isEmpty()
              ? Optional.empty()
              : Optional.of(name.contains("[") ? WellKnownText.crs(name) : Crs.named(name));
    } catch (IllegalArgumentException e) {
      throw entry.error(file.getFileName() + ": " + e.getMessage() + advice);
    }
    Point first = grid.placement().coordinates(0.5, 0.5);
    Point last = grid.placement().coordinates(grid.columns() - 0.5, grid.rows() - 0.5);
    if (own.isEmpty()
        && Stream.of(first, last).anyMatch(at -> Math.abs(at.x()) > 361 || Math.abs(at.y()) > 91)) {
      throw entry.error(
          file.getFileName() + " is not in degrees and does not name its system" + advice);
    }
    return own.orElse(Crs.WGS84);
  }

  private void clearMarks(double metresPerUnit) {
    for (int i = 0; i < values.length; i++) {
      if (Math.abs(values[i]) * metresPerUnit > DEEPEST_METRES
          || Math.abs(values[i]) == -USUAL_NO_DATA) {
        values[i] = Float.NaN;
      }
    }
  }

  /**
   * A grid of one sign is all water. One of both signs is taken for elevations, as is the custom,
   * only if that makes it mostly deep sea or puts both ends of the route afloat.
   */
  private boolean holdsElevations(Scenario scenario) {
    int negative = 0;
    int positive = 0;
    float lowest = 0;
    float highest = 0;
    for (float value : values) {
      if (value < 0) {
        negative++;
        lowest = Math.min(lowest, value);
      } else if (value > 0) {
        positive++;
        highest = Math.max(highest, value);
      }
    }
    if (negative == 0 || positive == 0) {
      return positive == 0;
    }
    if ((negative > positive && -lowest > highest)
        || (valueAt(scenario.start()) < 0 && valueAt(scenario.goal()) < 0)) {
      return true;
    }
    throw entry.error(
        file.getFileName()
            + " has values from "
            + Decimals.significant(lowest, 5)
            + " to "
            + Decimals.significant(highest, 5)
            + ", which may be elevations or depths; give \"positive\": \"up\" for elevations or \"down\" for depths");
  }

  private float valueAt(Point position) {
    Optional<Point> own = crs.fromEarth(position);
    if (own.isEmpty()) {
      return Float.NaN;
    }
    float value = valueIn(own.get());
    return Float.isNaN(value) && crs.inDegrees()
        ? valueIn(new Point(own.get().x() - Math.copySign(360, own.get().x()), own.get().y()))
        : value;
  }

  private float valueIn(Point coordinates) {
    Point cell = grid.placement().columnAndRow(coordinates);
    boolean inside =
        cell.x() >= 0 && cell.x() < grid.columns() && cell.y() >= 0 && cell.y() < grid.rows();
    return inside ? values[((int) cell.y()) * grid.columns() + (int) cell.x()] : Float.NaN;
  }

  private BitSet deeperThan(float least, int downward) {
    BitSet safe = new BitSet(values.length);
    for (int i = 0; i < values.length; i++) {
      float depth = downward * values[i];
      if (depth >= least && depth > 0) {
        safe.set(i);
      }
    }
    return safe;
  }

  private List<Polygon> outlines(BitSet safe) {
    List<Polygon> polygons = new ArrayList<>();
    for (Polygon cells : CellOutlines.trace(safe, grid.columns(), grid.rows())) {
      Polygon own =
          new Polygon(place(cells.ring()), cells.holes().stream().map(this::place).toList());
      polygons.add(entry.parsed(() -> crs.toEarth(own)));
    }
    return polygons;
  }

  private List<Point> place(List<Point> corners) {
    List<Point> ring = new ArrayList<>(corners.size());
    for (Point corner : corners) {
      Point at = grid.placement().coordinates(corner.x(), corner.y());
      // Cells centred on a pole reach half a cell past it.
      ring.add(
          crs.inDegrees() && Math.abs(at.y()) > 90 && Math.abs(at.y()) < 95
              ? new Point(at.x(), Math.copySign(90, at.y()))
              : at);
    }
    return ring;
  }
}
