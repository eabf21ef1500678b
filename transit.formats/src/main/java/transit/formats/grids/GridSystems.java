package transit.formats.grids;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import transit.api.Point;
import transit.api.format.Grid;
import transit.formats.geo.Crs;
import transit.support.text.Decimals;

/**
 * Says how a grid's own coordinates are to be taken. A refusal is an {@link
 * IllegalArgumentException}, whose message begins with the name given for the grid.
 */
public final class GridSystems {
  /**
   * The share of a cell by which a grid of the whole world may miss 360°: cell sizes are rounded.
   */
  private static final double TURN_SLACK = 0.25;

  private GridSystems() {}

  /** Returns the system that a grid names, or else WGS 84 if it could be in degrees. */
  public static Crs onEarth(String name, Grid grid) {
    String system = grid.coordinateSystem().strip();
    if (!system.isEmpty() && LocalSystem.metresPerUnit(system).isEmpty()) {
      try {
        return Crs.named(system);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            name + ": " + e.getMessage() + "; or give the grid's \"crs\"", e);
      }
    }
    Point first = grid.placement().coordinates(0.5, 0.5);
    Point last = grid.placement().coordinates(grid.columns() - 0.5, grid.rows() - 0.5);
    if (!system.isEmpty()
        || Stream.of(first, last).anyMatch(at -> Math.abs(at.x()) > 361 || Math.abs(at.y()) > 91)) {
      throw new IllegalArgumentException(
          name
              + " is not in degrees and does not name its system; give the grid's \"crs\", such as \"EPSG:32629\"");
    }
    return Crs.WGS84;
  }

  /** Returns the km in a unit of a grid on a plane: 1, unless its system names a length. */
  public static double kmPerUnit(String name, String system) {
    OptionalDouble metres = LocalSystem.metresPerUnit(system);
    if (!system.isEmpty() && metres.isEmpty()) {
      throw new IllegalArgumentException(
          name
              + " lies on the Earth, and the scenario on a plane; give the scenario \"crs\": \"EPSG:4326\"");
    }
    return metres.orElse(1000) / 1000;
  }

  /** Names the coordinates of a grid on a plane, for a note. */
  public static String unitName(double kmPerUnit) {
    return kmPerUnit == 1 ? "km" : "units of " + Decimals.plain(1000 * kmPerUnit) + " m";
  }

  /** Returns the columns in 360° of a grid in degrees, if it goes round the world; else 0. */
  public static int period(Grid grid) {
    Grid.Placement at = grid.placement();
    double turn = 360 / Math.abs(at.xPerColumn());
    boolean round =
        at.xPerRow() == 0
            && at.yPerColumn() == 0
            && Math.abs(turn - Math.rint(turn)) < TURN_SLACK
            && Math.rint(turn) <= grid.columns();
    return round ? (int) Math.rint(turn) : 0;
  }

  /** Returns a placement with its coordinates in another unit. */
  public static Grid.Placement scaled(Grid.Placement at, double factor) {
    return new Grid.Placement(
        factor * at.x(),
        factor * at.xPerColumn(),
        factor * at.xPerRow(),
        factor * at.y(),
        factor * at.yPerColumn(),
        factor * at.yPerRow());
  }
}
