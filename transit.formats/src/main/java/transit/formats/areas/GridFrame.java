package transit.formats.areas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.format.Grid;
import transit.formats.geo.Crs;
import transit.formats.grids.LocalSystem;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.support.text.Decimals;

/** Converts between the cells of a grid and the positions of a scenario. Not thread-safe. */
final class GridFrame {
  /**
   * The share of a cell by which a grid of the whole world may miss 360°: cell sizes are rounded.
   */
  private static final double TURN_SLACK = 0.25;

  private final Grid grid;

  /** Null on a plane. */
  private final @Nullable Crs crs;

  private final double kmPerUnit;

  private GridFrame(Grid grid, @Nullable Crs crs, double kmPerUnit) {
    this.grid = grid;
    this.crs = crs;
    this.kmPerUnit = kmPerUnit;
  }

  /** Returns the frame of a grid on the Earth, in the entry's system or else its own. */
  static GridFrame onEarth(Path file, Grid grid, Json entry, ReaderNotes notes) {
    Crs crs = Crs.givenIn(entry).orElseGet(() -> ownCrs(file, grid, entry));
    crs.warnIfRough(file, notes);
    return new GridFrame(grid, crs, Double.NaN);
  }

  /** Returns the frame of a grid on a plane: in km, unless the file names a unit of length. */
  static GridFrame onPlane(Path file, Grid grid, Json entry) {
    String system = entry.has("crs") ? entry.get("crs").label() : grid.coordinateSystem();
    OptionalDouble metres = LocalSystem.metresPerUnit(system);
    if (!system.isEmpty() && metres.isEmpty()) {
      throw entry.error(
          file.getFileName()
              + " lies on the Earth, and the scenario on a plane; give the scenario \"crs\": \"EPSG:4326\"");
    }
    return new GridFrame(grid, null, metres.orElse(1000) / 1000);
  }

  private static Crs ownCrs(Path file, Grid grid, Json entry) {
    String advice = "; give the grid's \"crs\", such as \"EPSG:32629\"";
    String system = grid.coordinateSystem().strip();
    if (!system.isEmpty() && LocalSystem.metresPerUnit(system).isEmpty()) {
      try {
        return Crs.named(system);
      } catch (IllegalArgumentException e) {
        throw entry.error(
            file.getFileName() + ": " + e.getMessage() + "; or give the grid's \"crs\"");
      }
    }
    Point first = grid.placement().coordinates(0.5, 0.5);
    Point last = grid.placement().coordinates(grid.columns() - 0.5, grid.rows() - 0.5);
    if (!system.isEmpty()
        || Stream.of(first, last).anyMatch(at -> Math.abs(at.x()) > 361 || Math.abs(at.y()) > 91)) {
      throw entry.error(
          file.getFileName() + " is not in degrees and does not name its system" + advice);
    }
    return Crs.WGS84;
  }

  Grid grid() {
    return grid;
  }

  boolean geographic() {
    return crs != null;
  }

  /** Whether the grid's own x is a longitude. */
  boolean inDegrees() {
    return crs != null && crs.inDegrees();
  }

  /** The system's name, for a note. */
  String name() {
    return crs != null
        ? crs.name()
        : kmPerUnit == 1 ? "km" : "units of " + Decimals.plain(1000 * kmPerUnit) + " m";
  }

  /** The columns in 360°, if the grid goes round the world; else 0. */
  int period() {
    Grid.Placement at = grid.placement();
    double turn = 360 / Math.abs(at.xPerColumn());
    boolean round =
        inDegrees()
            && at.xPerRow() == 0
            && at.yPerColumn() == 0
            && Math.abs(turn - Math.rint(turn)) < TURN_SLACK
            && Math.rint(turn) <= grid.columns();
    return round ? (int) Math.rint(turn) : 0;
  }

  /** Returns a position in the grid's own coordinates, if they reach there. */
  Optional<Point> coordinates(Point position) {
    return crs != null
        ? crs.fromEarth(position)
        : Optional.of(new Point(position.x() / kmPerUnit, position.y() / kmPerUnit));
  }

  /** Returns the value at a position; NaN outside. */
  float valueAt(Point position) {
    for (Point own : coordinates(position).stream().toList()) {
      for (double turn : inDegrees() ? List.of(0, 360, -360) : List.of(0)) {
        Point cell = grid.placement().columnAndRow(new Point(own.x() + turn, own.y()));
        if (cell.x() >= 0 && cell.x() < grid.columns() && cell.y() >= 0 && cell.y() < grid.rows()) {
          return grid.read((int) cell.x(), (int) cell.y(), 1, 1)[0];
        }
      }
    }
    return Float.NaN;
  }

  /**
   * Returns the positions of a polygon of columns and rows within a window, or throws {@link
   * IllegalArgumentException} with the cause.
   */
  Polygon positions(Polygon cells, GridWindow window) {
    Polygon own =
        new Polygon(
            place(cells.ring(), window),
            cells.holes().stream().map(hole -> place(hole, window)).toList());
    return crs == null ? own : crs.toEarth(own);
  }

  private List<Point> place(List<Point> corners, GridWindow window) {
    List<Point> ring = new ArrayList<>(corners.size());
    for (Point corner : corners) {
      Point at =
          grid.placement().coordinates(window.left() + corner.x(), window.top() + corner.y());
      if (crs == null) {
        at = new Point(at.x() * kmPerUnit, at.y() * kmPerUnit);
        if (!(Math.abs(at.x()) + Math.abs(at.y()) < 1e9)) {
          throw new IllegalArgumentException("the grid lies too far from the origin");
        }
      } else if (crs.inDegrees() && Math.abs(at.y()) > 90 && Math.abs(at.y()) < 95) {
        // Cells centred on a pole reach half a cell past it.
        at = new Point(at.x(), Math.copySign(90, at.y()));
      }
      ring.add(at);
    }
    return ring;
  }
}
