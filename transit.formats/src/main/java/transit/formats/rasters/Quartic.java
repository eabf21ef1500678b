package transit.formats.rasters;

import java.util.stream.IntStream;

/** A polynomial of degree 4 in each of u and v, which run from -1 to 1. Immutable. */
final class Quartic {
  private static final int TERMS = 5;

  /** Chebyshev's nodes, at which interpolation is nearly the best fit. */
  static final double[] NODES =
      IntStream.range(0, TERMS).mapToDouble(i -> Math.cos(Math.PI * (i + 0.5) / TERMS)).toArray();

  /** That of uⁱ·vʲ is at {@code j * TERMS + i}. */
  private final double[] coefficients;

  /** The most that the second derivative by u can be, and by v. */
  private final double bendU;

  private final double bendV;

  /** Interpolates values at the nodes, with u changing fastest. */
  Quartic(double[] values) {
    coefficients = values.clone();
    for (int j = 0; j < TERMS; j++) {
      toPowers(j * TERMS, 1);
    }
    for (int i = 0; i < TERMS; i++) {
      toPowers(i, TERMS);
    }
    double byU = 0;
    double byV = 0;
    for (int j = 0; j < TERMS; j++) {
      for (int i = 0; i < TERMS; i++) {
        double size = Math.abs(coefficients[j * TERMS + i]);
        byU += i * (i - 1) * size;
        byV += j * (j - 1) * size;
      }
    }
    bendU = byU;
    bendV = byV;
  }

  double at(double u, double v) {
    double[] c = coefficients;
    double sum = 0;
    for (int k = TERMS * (TERMS - 1); k >= 0; k -= TERMS) {
      sum = sum * v + (c[k] + u * (c[k + 1] + u * (c[k + 2] + u * (c[k + 3] + u * c[k + 4]))));
    }
    return sum;
  }

  /**
   * Returns a value below and a value above all in a rectangle: its corners' extremes, widened by
   * the error bound of bilinear interpolation.
   */
  double[] range(double u0, double v0, double u1, double v1) {
    double a = at(u0, v0);
    double b = at(u1, v0);
    double c = at(u0, v1);
    double d = at(u1, v1);
    double bulge = (bendU * (u1 - u0) * (u1 - u0) + bendV * (v1 - v0) * (v1 - v0)) / 8;
    return new double[] {
      Math.min(Math.min(a, b), Math.min(c, d)) - bulge,
      Math.max(Math.max(a, b), Math.max(c, d)) + bulge
    };
  }

  /** Turns values into divided differences, and those into powers, as Björck and Pereyra do. */
  private void toPowers(int first, int stride) {
    double[] c = coefficients;
    for (int k = 1; k < TERMS; k++) {
      for (int i = TERMS - 1; i >= k; i--) {
        int at = first + i * stride;
        c[at] = (c[at] - c[at - stride]) / (NODES[i] - NODES[i - k]);
      }
    }
    for (int k = TERMS - 2; k >= 0; k--) {
      for (int i = k; i < TERMS - 1; i++) {
        int at = first + i * stride;
        c[at] -= NODES[k] * c[at + stride];
      }
    }
  }
}
