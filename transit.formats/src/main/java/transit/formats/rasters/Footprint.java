package transit.formats.rasters;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import transit.api.Point;
import transit.api.Region;
import transit.api.format.Grid;
import transit.formats.geo.Crs;
import transit.support.geometry.Angles;

/**
 * Where on the Earth a grid lies.
 *
 * @param middle the longitude of its middle
 * @param box holds it with room to spare, within half a turn of its middle
 */
record Footprint(double middle, Region box, double cellKm) {
  /** A grid is sampled on a lattice of this many steps, since a projection bends its edges. */
  private static final int STEPS = 16;

  private static final double KM_PER_RADIAN = 6371;

  /** Throws {@link IllegalArgumentException} with the cause if the grid's middle is nowhere. */
  static Footprint of(Grid grid, Crs crs) {
    double column = grid.columns() / 2.0;
    double row = grid.rows() / 2.0;
    Point middle = crs.toEarth(grid.placement().coordinates(column, row));
    Point across = crs.toEarth(grid.placement().coordinates(column + 0.25, row));
    Point down = crs.toEarth(grid.placement().coordinates(column, row + 0.25));
    double cellKm = 4 * KM_PER_RADIAN * Math.min(radians(middle, across), radians(middle, down));
    return new Footprint(middle.x(), box(grid, crs, middle.x()), cellKm);
  }

  private static Region box(Grid grid, Crs crs, double middle) {
    DoubleSummaryStatistics longitudes = new DoubleSummaryStatistics();
    DoubleSummaryStatistics latitudes = new DoubleSummaryStatistics();
    Point[][] lattice = new Point[STEPS + 1][STEPS + 1];
    double step = 0;
    for (int i = 0; i <= STEPS; i++) {
      for (int j = 0; j <= STEPS; j++) {
        Optional<Point> found = position(grid, crs, i, j);
        if (found.isEmpty()) {
          // The corners of a map of the world may be off it.
          return new Region(new Point(middle - 180, -90), new Point(middle + 180, 90));
        }
        Point at = found.get();
        lattice[i][j] = at;
        longitudes.accept(Angles.near(at.x(), middle));
        latitudes.accept(at.y());
        step = Math.max(step, radians(at, lattice[Math.max(0, i - 1)][j]));
        step = Math.max(step, radians(at, lattice[i][Math.max(0, j - 1)]));
      }
    }
    double room = Math.toDegrees(step);
    double south = Math.max(-90, latitudes.getMin() - room);
    double north = Math.min(90, latitudes.getMax() + room);
    double aside = room / Math.cos(Math.toRadians(Math.max(-south, north)));
    double west = longitudes.getMin() - aside;
    double east = longitudes.getMax() + aside;
    boolean round = west < middle - 180 || east > middle + 180;
    return new Region(
        new Point(round ? middle - 180 : west, south),
        new Point(round ? middle + 180 : east, north));
  }

  private static Optional<Point> position(Grid grid, Crs crs, double i, double j) {
    try {
      return Optional.of(
          crs.toEarth(
              grid.placement().coordinates(grid.columns() * i / STEPS, grid.rows() * j / STEPS)));
    } catch (IllegalArgumentException offTheEarth) {
      return Optional.empty();
    }
  }

  /** Returns the angle between two positions on a sphere, by the haversine formula. */
  private static double radians(Point a, Point b) {
    double across = Math.sin(Math.toRadians(a.x() - b.x()) / 2);
    double along = Math.sin(Math.toRadians(a.y() - b.y()) / 2);
    double narrowing = Math.cos(Math.toRadians(a.y())) * Math.cos(Math.toRadians(b.y()));
    return 2 * Math.asin(Math.min(1, Math.sqrt(along * along + narrowing * across * across)));
  }
}
