package transit.api.format;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.InputException;
import transit.api.Point;

/**
 * A file of values in regular cells, such as depths. It says what the file says of itself, and
 * reads cells only when asked. It keeps no file open. Thread-safe.
 *
 * <p>A format whose files may hold several grids reads the one that {@code
 * context.setting("variable")} names.
 */
@ConsumerType
public interface Grid {
  /** The number of columns, at least 1. */
  int columns();

  /** The number of rows, at least 1. */
  int rows();

  /** Where the cells lie in the grid's own coordinates. */
  Placement placement();

  /**
   * Returns a window that lies within the grid, row by row, with any scale and offset applied and
   * NaN where there is no value. Bad content is an {@link InputException}.
   */
  float[] read(int firstColumn, int firstRow, int columns, int rows);

  /**
   * Returns an EPSG code such as {@code EPSG:32631}, a PROJ string or well-known text, with x as
   * easting or longitude; empty if the file does not say. Throws {@link InputException} if it names
   * one that cannot be put so, which does not matter if the user gives another.
   */
  default String coordinateSystem() {
    return "";
  }

  /** The name of the grid among those of its file; empty if the format gives none. */
  default String variable() {
    return "";
  }

  /** The unit of the values in the file's own words, such as {@code metre}; or empty. */
  default String unit() {
    return "";
  }

  /** Which way the values grow, if they are heights or depths. */
  default Positive positive() {
    return Positive.UNSTATED;
  }

  /** The other files that were read with it, which count in a saved plan's hash. */
  default List<Path> sidecars() {
    return List.of();
  }

  /** The direction in which values grow. */
  enum Positive {
    /** Heights. */
    UP,
    /** Depths. */
    DOWN,
    /** The file does not say. */
    UNSTATED
  }

  /**
   * The affine map from columns and rows to coordinates, in the order of GDAL's geotransform.
   * Column 0 and row 0 is the outer corner of the first cell, whose centre is at 0.5 and 0.5.
   */
  record Placement(
      double x, double xPerColumn, double xPerRow, double y, double yPerColumn, double yPerRow) {
    /** Returns the coordinates of a column and a row. */
    public Point coordinates(double column, double row) {
      return new Point(
          x + column * xPerColumn + row * xPerRow, y + column * yPerColumn + row * yPerRow);
    }

    /** Returns the column, as x, and the row, as y, of some coordinates. */
    public Point columnAndRow(Point coordinates) {
      double dx = coordinates.x() - x;
      double dy = coordinates.y() - y;
      double determinant = xPerColumn * yPerRow - xPerRow * yPerColumn;
      return new Point(
          (dx * yPerRow - dy * xPerRow) / determinant,
          (dy * xPerColumn - dx * yPerColumn) / determinant);
    }
  }
}
