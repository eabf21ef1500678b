package transit.bound.proof;

import transit.api.Point;
import transit.api.Region;

/**
 * The coarsest cells, equal and nearly square, that tile a box of the chart. A cell of level n has
 * been halved n times. Places are counted in whole ticks from the south-west corner, so that what
 * touches what is decided without rounding.
 */
public record CellGrid(
    double west, double south, double width, double height, int columns, int rows) {
  /** A side of a coarsest cell is two to this power ticks long. */
  static final int TICK_BITS = 22;

  /** A thinner box is widened to this share of its length, so that its cells can be square. */
  private static final double THINNEST = 1.0 / 256;

  /** Covers the rounding of a node's position, relative to the grid's coordinates. */
  private static final double ROUNDING = 1e-15;

  /**
   * Cells stay this large beside their coordinates, so that rounding moves them by next to nothing.
   */
  private static final double SMALLEST_CELL = 1e-9;

  /**
   * Returns a grid of about so many cells. Its sides are the box's, since routes often hug those.
   */
  static CellGrid over(Region box, int cells) {
    double wide = box.max().x() - box.min().x();
    double high = box.max().y() - box.min().y();
    double across = Math.max(wide, THINNEST * high);
    double up = Math.max(high, THINNEST * wide);
    int fewer =
        (int) Math.max(1, Math.round(Math.sqrt(cells * Math.min(across / up, up / across))));
    double side = Math.min(across, up) / fewer;
    int columns = (int) Math.round(across / side);
    int rows = (int) Math.round(up / side);
    return new CellGrid(box.min().x(), box.min().y(), across / columns, up / rows, columns, rows);
  }

  /** Returns the ticks in a side of a cell. */
  static int ticks(int level) {
    return 1 << (TICK_BITS - level);
  }

  /** Returns a cell's side as a share of a coarsest cell's. */
  public static double scale(int level) {
    return ticks(level) * (1.0 / ticks(0));
  }

  /** A side keeps at least four ticks, and stays large beside the rounding of its ends. */
  boolean canHalve(int level) {
    return level < TICK_BITS - 2 && scale(level) * shorterSide() > SMALLEST_CELL * magnitude();
  }

  public double x(int ticks) {
    return west + ticks * (1.0 / ticks(0)) * width;
  }

  public double y(int ticks) {
    return south + ticks * (1.0 / ticks(0)) * height;
  }

  /** Returns the last tick of the grid that is not east of a point. */
  int ticksEast(Point point) {
    return Math.max(
        0, Math.min(columns * ticks(0) - 1, (int) ((point.x() - west) / width * ticks(0))));
  }

  /** Returns the last tick of the grid that is not north of a point. */
  int ticksNorth(Point point) {
    return Math.max(
        0, Math.min(rows * ticks(0) - 1, (int) ((point.y() - south) / height * ticks(0))));
  }

  /** Returns a coarsest cell's side along an axis: 0 is x and 1 is y. */
  public double side(int axis) {
    return axis == 0 ? width : height;
  }

  public double shorterSide() {
    return Math.min(width, height);
  }

  public double longerSide() {
    return Math.max(width, height);
  }

  /** How far a computed position may be from the exact one. */
  double roundingKm() {
    return ROUNDING * magnitude();
  }

  private double magnitude() {
    return Math.abs(west) + Math.abs(south) + columns * width + rows * height;
  }
}
