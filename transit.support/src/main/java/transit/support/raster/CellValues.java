package transit.support.raster;

import transit.api.Region;

/** A grid's values by column and row, bilinear between the centres of cells. Immutable. */
public final class CellValues {
  /** The share of a cell past the grid's edge that still counts: a region often ends on it. */
  private static final double EDGE_SLACK = 1e-6;

  /** The share of a cell by which a rectangle is widened, for rounding in its map. */
  private static final double PLACE_ROUNDING = 1e-9;

  /** The share of its terms that an interpolation may lose to rounding. */
  private static final double VALUE_ROUNDING = 1e-15;

  /** Up to this many cells along each side, a rectangle's extremes are found exactly. */
  private static final int EXACT_ACROSS = 8;

  private final float[] values;
  private final int columns;
  private final int rows;
  private final Pyramid pyramid;
  private final Extremes whole = new Extremes();

  /** Keeps an array of finite values, row by row, with NaN for none. */
  public CellValues(float[] values, int columns, int rows) {
    this.values = values;
    this.columns = columns;
    this.rows = rows;
    pyramid = new Pyramid(values, columns, rows);
    pyramid.gather(0, 0, columns - 1, rows - 1, whole);
  }

  /** The least value; above {@link #highest} if there is none. */
  public double lowest() {
    return whole.least;
  }

  public double highest() {
    return whole.most;
  }

  /** Returns the value; NaN off the grid and in a cell that has none. */
  double at(double x, double y) {
    if (!holds(x, y)) {
      return Double.NaN;
    }
    double fromLeft = Math.max(0, x - 0.5);
    double fromTop = Math.max(0, y - 0.5);
    int left = (int) fromLeft;
    int top = (int) fromTop;
    double u = fromLeft - left;
    double v = fromTop - top;
    int first = top * columns + left;
    int right = left + 1 < columns ? 1 : 0;
    int down = top + 1 < rows ? columns : 0;
    double a = values[first];
    double b = values[first + right];
    double c = values[first + down];
    double d = values[first + down + right];
    double value = bilinear(a, b, c, d, u, v);
    if (Double.isNaN(value) && !Float.isNaN(values[row(y) * columns + column(x)])) {
      return bilinear(orZero(a), orZero(b), orZero(c), orZero(d), u, v)
          / bilinear(count(a), count(b), count(c), count(d), u, v);
    }
    return value;
  }

  /** Adds at least all that {@link #at} gives in a rectangle. */
  void gather(Region cells, Extremes found) {
    double x0 = cells.min().x() - PLACE_ROUNDING;
    double y0 = cells.min().y() - PLACE_ROUNDING;
    double x1 = cells.max().x() + PLACE_ROUNDING;
    double y1 = cells.max().y() + PLACE_ROUNDING;
    found.gap |= !holds(x0, y0) || !holds(x1, y1);
    if (!holds(Math.max(x0, Math.min(x1, 0)), Math.max(y0, Math.min(y1, 0)))) {
      return;
    }
    // The centres that have weight anywhere in the rectangle.
    int left = column(x0 - 0.5);
    int top = row(y0 - 0.5);
    int right = column(x1 + 0.5);
    int bottom = row(y1 + 0.5);
    Extremes centres = new Extremes();
    Extremes inside = centres;
    if (Math.max(right - left, bottom - top) > EXACT_ACROSS) {
      pyramid.gather(left, top, right, bottom, centres);
      found.gap |= centres.gap;
    } else {
      gatherCells(left, top, right, bottom, centres);
      if (centres.gap) {
        Extremes covered = new Extremes();
        gatherCells(column(x0), row(y0), column(x1), row(y1), covered);
        found.gap |= covered.gap;
      } else if (centres.least < centres.most) {
        inside = new Extremes();
        // A bilinear patch is extreme at its corners.
        for (int row = top; row <= bottom; row++) {
          for (int column = left; column <= right; column++) {
            inside.add(at(clamp(column + 0.5, x0, x1), clamp(row + 0.5, y0, y1)));
          }
        }
      }
    }
    if (centres.least <= centres.most) {
      double rounding =
          centres.least == centres.most && !centres.gap
              ? 0
              : VALUE_ROUNDING * Math.max(Math.abs(centres.least), Math.abs(centres.most));
      found.add(inside.least - rounding, inside.most + rounding);
    }
  }

  private void gatherCells(int left, int top, int right, int bottom, Extremes found) {
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        float value = values[row * columns + column];
        found.add(value);
        found.gap |= Float.isNaN(value);
      }
    }
  }

  private boolean holds(double x, double y) {
    return x >= -EDGE_SLACK
        && x <= columns + EDGE_SLACK
        && y >= -EDGE_SLACK
        && y <= rows + EDGE_SLACK;
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) x));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) y));
  }

  private static double clamp(double value, double from, double to) {
    return Math.max(from, Math.min(to, value));
  }

  private static double bilinear(double a, double b, double c, double d, double u, double v) {
    double upper = a + u * (b - a);
    return upper + v * (c + u * (d - c) - upper);
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  private static double count(double value) {
    return Double.isNaN(value) ? 0 : 1;
  }
}
