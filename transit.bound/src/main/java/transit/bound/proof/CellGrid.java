package transit.bound.proof;

import transit.api.Point;
import transit.api.Region;

/**
 * Equal cells, nearly square, that tile a box of the chart. Node (column, row) is the south-west
 * corner of the cell with those numbers.
 */
public record CellGrid(
    double west, double south, double width, double height, int columns, int rows) {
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

  CellGrid halved() {
    return new CellGrid(west, south, width / 2, height / 2, 2 * columns, 2 * rows);
  }

  boolean canHalve() {
    return Math.max(columns, rows) < 1 << 29 && shorterSide() > SMALLEST_CELL * magnitude();
  }

  public double x(double column) {
    return west + column * width;
  }

  public double y(double row) {
    return south + row * height;
  }

  /** Returns the column of the cell that holds a point. */
  public int column(Point point) {
    return Math.max(0, Math.min(columns - 1, (int) ((point.x() - west) / width)));
  }

  /** Returns the row of the cell that holds a point. */
  public int row(Point point) {
    return Math.max(0, Math.min(rows - 1, (int) ((point.y() - south) / height)));
  }

  /** Returns a cell's side along an axis: 0 is x and 1 is y. */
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

  /** Writes min x, min y, max x and max y of a cell, widened for rounding. */
  void box(int column, int row, double[] boxes, int at) {
    double rounding = roundingKm();
    boxes[at] = x(column) - rounding;
    boxes[at + 1] = y(row) - rounding;
    boxes[at + 2] = x(column + 1) + rounding;
    boxes[at + 3] = y(row + 1) + rounding;
  }

  private double magnitude() {
    return Math.abs(west) + Math.abs(south) + columns * width + rows * height;
  }
}
