package transit.engine.field;

import java.util.Arrays;
import transit.engine.surface.Box;

/**
 * The chance that many sensors all miss, as a bicubic spline through a square grid of samples, so
 * that a sample costs the same however many they are. Immutable.
 */
final class MissTable {
  /** The grid runs so many nodes past the box, over which the error of its ends dies away. */
  private static final int MARGIN = 4;

  /** The pole of the filter that turns samples into the coefficients of cubic B-splines. */
  private static final double POLE = Math.sqrt(3) - 2;

  private final double minX;
  private final double minY;
  private final double perKm;
  private final int columns;
  private final int rows;

  /** By speed, then row by row. Each is a 36th of the true one, which spares the weights a 6th. */
  private final double[][] coefficients;

  /** Multiplies the misses, by speed and then row by row, by the chance of one at each node. */
  interface Sampler {
    void multiplyOnGrid(double[] x, double[] y, double[][] misses);
  }

  MissTable(Sampler exact, int speeds, Box box, double spacing) {
    perKm = 1 / spacing;
    minX = box.minX() - MARGIN * spacing;
    minY = box.minY() - MARGIN * spacing;
    columns = (int) (box.width() * perKm) + 2 * MARGIN + 2;
    rows = (int) (box.height() * perKm) + 2 * MARGIN + 2;
    double[] x = new double[columns];
    double[] y = new double[rows];
    Arrays.setAll(x, column -> minX + column * spacing);
    Arrays.setAll(y, row -> minY + row * spacing);
    coefficients = new double[speeds][columns * rows];
    for (double[] ofSpeed : coefficients) {
      Arrays.fill(ofSpeed, 1);
    }
    exact.multiplyOnGrid(x, y, coefficients);
    for (double[] ofSpeed : coefficients) {
      for (int row = 0; row < rows; row++) {
        filter(ofSpeed, row * columns, 1, columns);
      }
      for (int column = 0; column < columns; column++) {
        filter(ofSpeed, column, columns, rows);
      }
    }
  }

  /** Beyond the grid, where only a backend's wild trial can be, the value at its edge holds. */
  double value(double x, double y, int speed) {
    double u = within(x - minX, columns);
    double v = within(y - minY, rows);
    int at = ((int) v - 1) * columns + (int) u - 1;
    u -= (int) u;
    v -= (int) v;
    double[] c = coefficients[speed];
    double first = CubicBasis.outer(1 - u);
    double second = CubicBasis.inner(u);
    double third = CubicBasis.inner(1 - u);
    double fourth = CubicBasis.outer(u);
    return CubicBasis.outer(1 - v) * weighed(c, at, first, second, third, fourth)
        + CubicBasis.inner(v) * weighed(c, at + columns, first, second, third, fourth)
        + CubicBasis.inner(1 - v) * weighed(c, at + 2 * columns, first, second, third, fourth)
        + CubicBasis.outer(v) * weighed(c, at + 3 * columns, first, second, third, fourth);
  }

  /** Fills the value, and its derivatives by x, y, xx, xy and yy. */
  void expand(double x, double y, int speed, double[] terms) {
    double u = within(x - minX, columns);
    double v = within(y - minY, rows);
    int at = ((int) v - 1) * columns + (int) u - 1;
    u -= (int) u;
    v -= (int) v;
    double[] c = coefficients[speed];
    double value = 0;
    double byU = 0;
    double byV = 0;
    double byUu = 0;
    double byUv = 0;
    double byVv = 0;
    for (int row = 0; row < 4; row++, at += columns) {
      double cubic = (c[at + 3] - c[at] + 3 * (c[at + 1] - c[at + 2])) * u;
      double square = 3 * (c[at] + c[at + 2]) - 6 * c[at + 1];
      double linear = 3 * (c[at + 2] - c[at]);
      double along = ((cubic + square) * u + linear) * u + c[at] + 4 * c[at + 1] + c[at + 2];
      double slope = (3 * cubic + 2 * square) * u + linear;
      double weight = CubicBasis.sixfold(row, v);
      double rise = 6 * CubicBasis.slope(row, v);
      value += weight * along;
      byU += weight * slope;
      byUu += weight * (6 * cubic + 2 * square);
      byV += rise * along;
      byUv += rise * slope;
      byVv += 6 * CubicBasis.bend(row, v) * along;
    }
    terms[0] = value;
    terms[1] = byU * perKm;
    terms[2] = byV * perKm;
    terms[3] = byUu * perKm * perKm;
    terms[4] = byUv * perKm * perKm;
    terms[5] = byVv * perKm * perKm;
  }

  private double within(double km, int nodes) {
    double place = km * perKm;
    return place > 1 ? (place < nodes - 3 ? place : nodes - 3) : 1;
  }

  private static double weighed(
      double[] c, int at, double first, double second, double third, double fourth) {
    return first * c[at] + second * c[at + 1] + third * c[at + 2] + fourth * c[at + 3];
  }

  /**
   * Turns a line of samples into a 6th of their coefficients, by Unser's recursive filter (1993),
   * as if the line held its end values for ever.
   */
  private static void filter(double[] c, int first, int stride, int count) {
    int last = first + (count - 1) * stride;
    double sum = c[first] / (1 - POLE);
    for (int at = first; at <= last; at += stride) {
      sum = c[at] + POLE * sum;
      c[at] = sum;
    }
    sum = -POLE * c[last] / (1 - POLE);
    for (int at = last; at >= first; at -= stride) {
      sum = POLE * (sum - c[at]);
      c[at] = sum;
    }
  }
}
