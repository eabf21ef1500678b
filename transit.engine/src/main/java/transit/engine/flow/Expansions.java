package transit.engine.flow;

import transit.api.problem.LegCosts;

/**
 * Second-order expansions: a value, its gradient, and the lower triangle of its Hessian by rows.
 * One <em>at a point</em> is by x, y, the time and the heading. One <em>of a leg</em> is by its
 * four ends and its starting time.
 */
public final class Expansions {
  public static final int POINT_VARIABLES = 4;
  public static final int POINT_TERMS = 15;

  /** The places of the derivatives at a point. */
  public static final int X = 1;

  public static final int Y = 2;
  public static final int T = 3;
  public static final int H = 4;
  public static final int XX = 5;
  public static final int XY = 6;
  public static final int YY = 7;
  public static final int XT = 8;
  public static final int YT = 9;
  public static final int TT = 10;
  public static final int XH = 11;
  public static final int YH = 12;
  public static final int TH = 13;
  public static final int HH = 14;

  public static final int LEG_VARIABLES = 5;
  public static final int LEG_TERMS = LegCosts.TIMED_STRIDE;

  /** The place of a leg's derivative by its starting time. */
  public static final int BY_START = 5;

  private Expansions() {}

  /** A function of x, y, the time and the heading. */
  public interface AtPoint {
    double at(double[] point);
  }

  /** Adds a multiple of the product of two expansions in some variables to a third. */
  public static void addProduct(
      int variables, double weight, double[] a, double[] b, double[] sum) {
    sum[0] += weight * a[0] * b[0];
    for (int i = 1, k = variables + 1; i <= variables; i++) {
      sum[i] += weight * (a[i] * b[0] + a[0] * b[i]);
      for (int j = 1; j <= i; j++, k++) {
        sum[k] += weight * (a[k] * b[0] + a[i] * b[j] + a[j] * b[i] + a[0] * b[k]);
      }
    }
  }

  /** Multiplies an expansion at a point by another. Unless it is turning, neither has a heading. */
  public static void multiply(double[] terms, double[] by, boolean turning) {
    int variables = turning ? POINT_VARIABLES : POINT_VARIABLES - 1;
    for (int i = 1, k = XX; i <= variables; i++) {
      for (int j = 1; j <= i; j++, k++) {
        terms[k] = terms[k] * by[0] + terms[i] * by[j] + terms[j] * by[i] + terms[0] * by[k];
      }
    }
    for (int i = 1; i <= variables; i++) {
      terms[i] = terms[i] * by[0] + terms[0] * by[i];
    }
    terms[0] *= by[0];
  }

  /** Expands a function by central differences. A step of 0 leaves its variable out. */
  public static void byDifferences(AtPoint function, double[] point, double[] steps, double[] out) {
    double here = function.at(point);
    double[] ahead = new double[POINT_VARIABLES];
    double[] moved = point.clone();
    out[0] = here;
    for (int i = 0, k = XX; i < POINT_VARIABLES; i++, k++) {
      boolean counts = steps[i] > 0;
      moved[i] = point[i] - steps[i];
      double behind = counts ? function.at(moved) : here;
      moved[i] = point[i] + steps[i];
      ahead[i] = counts ? function.at(moved) : here;
      out[1 + i] = counts ? (ahead[i] - behind) / (2 * steps[i]) : 0;
      for (int j = 0; j < i; j++, k++) {
        moved[j] = point[j] + steps[j];
        out[k] =
            counts && steps[j] > 0
                ? (function.at(moved) - ahead[i] - ahead[j] + here) / (steps[i] * steps[j])
                : 0;
        moved[j] = point[j];
      }
      out[k] = counts ? (ahead[i] - 2 * here + behind) / (steps[i] * steps[i]) : 0;
      moved[i] = point[i];
    }
  }

  /**
   * The chain rule: turns an expansion at a share of the way along a leg into one of the leg, given
   * the leg's expansion of the time there. It leaves out the heading.
   */
  public static void alongLeg(double[] point, double share, double[] time, double[] out) {
    double from = 1 - share;
    out[0] = point[0];
    out[1] = from * point[X];
    out[2] = from * point[Y];
    out[3] = share * point[X];
    out[4] = share * point[Y];
    out[5] = 0;
    out[6] = from * from * point[XX];
    out[7] = from * from * point[XY];
    out[8] = from * from * point[YY];
    out[9] = from * share * point[XX];
    out[10] = from * share * point[XY];
    out[11] = share * share * point[XX];
    out[12] = out[10];
    out[13] = from * share * point[YY];
    out[14] = share * share * point[XY];
    out[15] = share * share * point[YY];
    for (int k = 16; k < LEG_TERMS; k++) {
      out[k] = 0;
    }
    if (point[T] != 0 || point[TT] != 0 || point[XT] != 0 || point[YT] != 0) {
      double[] mixed = {
        0, from * point[XT], from * point[YT], share * point[XT], share * point[YT], 0
      };
      addThrough(time, point[T], mixed, point[TT], out);
    }
  }

  /** Adds what {@link #alongLeg} leaves out, given the leg's expansion of the heading too. */
  public static void addHeading(
      double[] point, double share, double[] time, double[] heading, double[] out) {
    double from = 1 - share;
    double[] mixed = {
      0, from * point[XH], from * point[YH], share * point[XH], share * point[YH], 0
    };
    for (int i = 1; i <= LEG_VARIABLES; i++) {
      mixed[i] += point[TH] * time[i];
    }
    addThrough(heading, point[H], mixed, point[HH], out);
  }

  /**
   * Adds the terms that come through one inner function, given the first and second derivatives by
   * it, and how the first changes with each of the leg's variables otherwise.
   */
  private static void addThrough(
      double[] inner, double first, double[] mixed, double second, double[] out) {
    for (int i = 1, k = LEG_VARIABLES + 1; i <= LEG_VARIABLES; i++) {
      out[i] += first * inner[i];
      double rate = mixed[i] + second * inner[i];
      for (int j = 1; j <= i; j++, k++) {
        out[k] += first * inner[k] + rate * inner[j] + inner[i] * mixed[j];
      }
    }
  }
}
