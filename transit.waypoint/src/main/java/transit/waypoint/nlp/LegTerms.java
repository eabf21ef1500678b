package transit.waypoint.nlp;

import java.util.Arrays;
import transit.api.problem.Field;
import transit.waypoint.track.LegBatch;
import transit.waypoint.track.SpeedBlend;
import transit.waypoint.track.TrackEvaluator;

/** The exposure and the duration of each leg as functions of its variables, blends included. */
final class LegTerms {
  private static final int STRIDE = Field.SECOND_ORDER_STRIDE;
  private static final int HESSIAN = Field.FIRST_ORDER_STRIDE;

  final double[] x;
  final double[] y;

  private final VariableLayout layout;
  private final LegBatch legs;

  /** Where each leg is in the batch at its faster speed and at its slower; the same if not open. */
  private final int[] fasts;

  private final int[] slows;
  private final double[] variables;
  private final double[] sum = new double[STRIDE];
  private final double[] change = new double[HESSIAN];
  private final boolean eager;
  private int order = -1;

  LegTerms(TrackEvaluator evaluator, VariableLayout layout, double density) {
    eager = !evaluator.isDirectional(layout.track);
    this.layout = layout;
    int count = layout.track.legs();
    x = new double[count + 1];
    y = new double[count + 1];
    fasts = new int[count];
    slows = new int[count];
    variables = new double[layout.count()];
    legs =
        new LegBatch(
            evaluator,
            count + (int) Arrays.stream(layout.blends).filter(SpeedBlend::isOpen).count(),
            2,
            density);
    for (int leg = 0; leg < count; leg++) {
      SpeedBlend blend = layout.blends[leg];
      fasts[leg] = legs.add(layout.track, leg, leg + 1, blend.faster());
      slows[leg] =
          blend.isOpen() ? legs.add(layout.track, leg, leg + 1, blend.slower()) : fasts[leg];
    }
  }

  /**
   * Measures values at a point. Where it costs little more, it takes the derivatives that usually
   * follow.
   */
  void moveTo(double[] next) {
    measure(next, eager ? 2 : 0);
  }

  /** Measures at a point to second order. */
  void expandAt(double[] next) {
    measure(next, 2);
  }

  private void measure(double[] next, int wanted) {
    if (order >= wanted && Arrays.equals(variables, next)) {
      return;
    }
    System.arraycopy(next, 0, variables, 0, next.length);
    layout.place(variables, x, y);
    for (int leg = 0; leg < fasts.length; leg++) {
      legs.move(fasts[leg], x[leg], y[leg], x[leg + 1], y[leg + 1]);
      legs.move(slows[leg], x[leg], y[leg], x[leg + 1], y[leg + 1]);
    }
    legs.measure(wanted);
    order = wanted;
  }

  /** Returns a weighted sum of a leg's exposure and duration. */
  double value(int leg, double ofExposure, double ofDuration) {
    combine(leg, ofExposure, ofDuration, 1);
    return sum[0] - ofExposure * layout.blends[leg].orderGain() * share(leg) * (1 - share(leg));
  }

  /** Adds that sum's derivative by variable v to {@code out[offset + v]}. */
  void addGradient(int leg, double ofExposure, double ofDuration, double[] out, int offset) {
    combine(leg, ofExposure, ofDuration, HESSIAN);
    for (int end = 0; end < 2; end++) {
      for (int v = layout.firsts[leg + end]; v < layout.ends[leg + end]; v++) {
        out[offset + v] += slope(sum, end, v);
      }
    }
    if (layout.blends[leg].isOpen()) {
      out[offset + layout.share(leg)] +=
          change[0] - ofExposure * layout.blends[leg].orderGain() * (1 - 2 * share(leg));
    }
  }

  /**
   * Writes that sum's second derivatives, as the lower triangle over the leg's variables, and
   * returns the next free entry. The cross weight adds that multiple of (from x)·(to y) - (from
   * y)·(to x).
   */
  int hessian(
      int leg,
      double ofExposure,
      double ofDuration,
      double crossWeight,
      double[] out,
      int firstEntry) {
    combine(leg, ofExposure, ofDuration, STRIDE);
    double[] h = sum;
    int entry = firstEntry;
    int first = layout.firsts[leg];
    boolean open = layout.blends[leg].isOpen();
    for (int v = first; v < layout.ends[leg]; v++) {
      entry = row(v, first, v + 1, h[5], h[6], h[6], h[7], out, entry);
    }
    if (open) {
      for (int v = first; v < layout.ends[leg]; v++) {
        out[entry++] = slope(change, 0, v);
      }
      out[entry++] = 2 * ofExposure * layout.blends[leg].orderGain();
    }
    for (int v = layout.firsts[leg + 1]; v < layout.ends[leg + 1]; v++) {
      entry =
          row(
              v,
              first,
              layout.ends[leg],
              h[8],
              h[9] - crossWeight,
              h[11] + crossWeight,
              h[12],
              out,
              entry);
      if (open) {
        out[entry++] = slope(change, 1, v);
      }
      entry = row(v, layout.firsts[leg + 1], v + 1, h[10], h[13], h[13], h[14], out, entry);
    }
    return entry;
  }

  /** Writes (move of v)ᵀ·[xx xy; yx yy]·(move of w) for a run of w. */
  private int row(
      int v,
      int from,
      int to,
      double xx,
      double xy,
      double yx,
      double yy,
      double[] out,
      int firstEntry) {
    double byX = layout.moveX[v] * xx + layout.moveY[v] * yx;
    double byY = layout.moveX[v] * xy + layout.moveY[v] * yy;
    int entry = firstEntry;
    for (int w = from; w < to; w++) {
      out[entry++] = byX * layout.moveX[w] + byY * layout.moveY[w];
    }
    return entry;
  }

  private double slope(double[] expansion, int end, int v) {
    return expansion[1 + 2 * end] * layout.moveX[v] + expansion[2 + 2 * end] * layout.moveY[v];
  }

  /** Fills the first terms of the sum at the leg's blend, and of its change from fast to slow. */
  private void combine(int leg, double ofExposure, double ofDuration, int terms) {
    int stride = order == 0 ? 1 : STRIDE;
    int fast = stride * fasts[leg];
    int slow = stride * slows[leg];
    for (int k = 0; k < terms; k++) {
      sum[k] = ofExposure * legs.exposure[fast + k] + ofDuration * legs.duration[fast + k];
    }
    double share = share(leg);
    for (int k = 0; slow != fast && k < terms; k++) {
      double difference =
          ofExposure * legs.exposure[slow + k] + ofDuration * legs.duration[slow + k] - sum[k];
      sum[k] += share * difference;
      if (k < HESSIAN) {
        change[k] = difference;
      }
    }
  }

  private double share(int leg) {
    return fasts[leg] == slows[leg] ? 0 : variables[layout.share(leg)];
  }
}
