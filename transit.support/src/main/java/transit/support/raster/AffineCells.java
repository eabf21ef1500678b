package transit.support.raster;

import transit.api.Point;
import transit.api.Region;
import transit.api.format.Grid;

/** The inverse of a grid's placement. */
final class AffineCells implements CellMap {
  /** Farther than any grid reaches; an infinite box would give NaN. */
  private static final double FAR = 1e100;

  private final Point corner;
  private final double columnsPerX;
  private final double columnsPerY;
  private final double rowsPerX;
  private final double rowsPerY;

  AffineCells(Grid.Placement at) {
    corner = new Point(at.x(), at.y());
    double determinant = at.xPerColumn() * at.yPerRow() - at.xPerRow() * at.yPerColumn();
    columnsPerX = at.yPerRow() / determinant;
    columnsPerY = -at.xPerRow() / determinant;
    rowsPerX = -at.yPerColumn() / determinant;
    rowsPerY = at.xPerColumn() / determinant;
  }

  @Override
  public Point cell(double x, double y) {
    double dx = x - corner.x();
    double dy = y - corner.y();
    return new Point(dx * columnsPerX + dy * columnsPerY, dx * rowsPerX + dy * rowsPerY);
  }

  @Override
  public Region cells(double west, double south, double east, double north) {
    double x0 = Math.max(west, -FAR) - corner.x();
    double x1 = Math.min(east, FAR) - corner.x();
    double y0 = Math.max(south, -FAR) - corner.y();
    double y1 = Math.min(north, FAR) - corner.y();
    return new Region(
        new Point(
            least(columnsPerX, x0, x1) + least(columnsPerY, y0, y1),
            least(rowsPerX, x0, x1) + least(rowsPerY, y0, y1)),
        new Point(
            most(columnsPerX, x0, x1) + most(columnsPerY, y0, y1),
            most(rowsPerX, x0, x1) + most(rowsPerY, y0, y1)));
  }

  private static double least(double factor, double from, double to) {
    return factor * (factor < 0 ? to : from);
  }

  private static double most(double factor, double from, double to) {
    return factor * (factor < 0 ? from : to);
  }
}
