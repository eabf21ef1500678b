package transit.formats.areas;

import java.nio.file.Path;
import transit.api.InputException;
import transit.api.Point;
import transit.support.text.Decimals;

/** Values in cells, row by row as the file has them; NaN where there is none. */
final class Grid {
  /** The most cells that a grid may have: 400 MB while it is traced. */
  static final int MOST_CELLS = 50_000_000;

  private final int width;
  private final int height;
  private final float[] values;
  private final Placement placement;

  Grid(int width, int height, float[] values, Placement placement) {
    this.width = width;
    this.height = height;
    this.values = values;
    this.placement = placement;
  }

  /** Refuses a size before memory is taken for it. */
  static void checkSize(Path file, double width, double height) {
    if (!(width >= 1 && height >= 1) || width != Math.rint(width) || height != Math.rint(height)) {
      throw new InputException(
          file.toString(), "", "the numbers of columns and rows must be whole and positive");
    }
    if (width * height > MOST_CELLS) {
      throw new InputException(
          file.toString(),
          "",
          "the grid has "
              + Decimals.plain(width * height)
              + " cells, over the limit of "
              + MOST_CELLS
              + "; cut it to the area that you need");
    }
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** The values themselves, not a copy. */
  float[] values() {
    return values;
  }

  /** Returns the coordinates of a corner of the cells; (0, 0) is the outer corner of the first. */
  Point corner(double column, double row) {
    return new Point(
        placement.x() + column * placement.xPerColumn() + row * placement.xPerRow(),
        placement.y() + column * placement.yPerColumn() + row * placement.yPerRow());
  }

  /** Returns the value at some coordinates; NaN outside. */
  float valueAt(Point point) {
    double x = point.x() - placement.x();
    double y = point.y() - placement.y();
    double column = (x * placement.yPerRow() - y * placement.xPerRow()) / placement.determinant();
    double row =
        (y * placement.xPerColumn() - x * placement.yPerColumn()) / placement.determinant();
    boolean inside = column >= 0 && column < width && row >= 0 && row < height;
    return inside ? values[((int) row) * width + (int) column] : Float.NaN;
  }

  /** The affine map from columns and rows to the file's coordinates. */
  record Placement(
      double x, double y, double xPerColumn, double xPerRow, double yPerColumn, double yPerRow) {
    double determinant() {
      return xPerColumn * yPerRow - xPerRow * yPerColumn;
    }
  }
}
