package transit.formats.areas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.format.Grid;
import transit.formats.geo.Crs;
import transit.formats.grids.GridSystems;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;

/** Converts between the cells of a grid and the positions of a scenario. Not thread-safe. */
final class GridFrame {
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
    Crs crs =
        Crs.givenIn(entry)
            .orElseGet(() -> entry.parsed(() -> GridSystems.onEarth(name(file), grid)));
    crs.warnIfRough(file, notes);
    return new GridFrame(grid, crs, Double.NaN);
  }

  /** Returns the frame of a grid on a plane: in km, unless the file names a unit of length. */
  static GridFrame onPlane(Path file, Grid grid, Json entry) {
    String system = entry.has("crs") ? entry.get("crs").label() : grid.coordinateSystem();
    double kmPerUnit = entry.parsed(() -> GridSystems.kmPerUnit(name(file), system));
    return new GridFrame(grid, null, kmPerUnit);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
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
    return crs != null ? crs.name() : GridSystems.unitName(kmPerUnit);
  }

  /** The columns in 360°, if the grid goes round the world; else 0. */
  int period() {
    return inDegrees() ? GridSystems.period(grid) : 0;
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
