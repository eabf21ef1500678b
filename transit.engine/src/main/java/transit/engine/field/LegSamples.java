package transit.engine.field;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Where a leg is sampled, and with what weights: a composite Gauss-Legendre rule, cut where the leg
 * meets the edge of a shadow or the foot of its ramp. So a narrow ramp needs no more samples than a
 * wide one. Not thread-safe.
 */
final class LegSamples {
  /**
   * Gauss-Legendre nodes on 0 to 1, for one to four points. They are tabulated because computing
   * them slows every start, and leaves the weights several units out in the last place.
   */
  private static final double[][] NODES = {
    {0.5},
    {0.21132486540518713, 0.7886751345948129},
    {0.1127016653792583, 0.5, 0.8872983346207417},
    {0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262}
  };

  private static final double[][] WEIGHTS = {
    {1},
    {0.5, 0.5},
    {5.0 / 18, 8.0 / 18, 5.0 / 18},
    {0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692}
  };

  /** A ramp is a cubic, and the field under it slopes, so it needs this many points. */
  private static final int LEAST_POINTS_ON_RAMPS = 3;

  /** How far along the leg each sample is, from 0 to 1. */
  double[] shares = new double[16];

  double[] weights = new double[16];
  int count;

  /** The shaded sensors, for the samples of this leg. */
  final LimitedSensors.Along shaded;

  private final Kernel kernel;
  private final boolean hasShadows;
  private final DoubleConsumer cutter = this::cut;
  private double[] cuts = new double[8];
  private int cutCount;

  /**
   * The samples that the last leg asked for, if it was not cut, so that the next may use its rule.
   */
  private int uncutSamples = -1;

  LegSamples(Kernel kernel, boolean hasShadows) {
    this.kernel = kernel;
    shaded = kernel.shaded.along();
    this.hasShadows = hasShadows;
  }

  /** Places at least some number of samples on a leg, given as from x, from y, to x and to y. */
  void place(double[] ends, int samples) {
    boolean uncut = !hasShadows && cutCount == 0 && kernel.shaded.isEmpty();
    if (uncut && samples == uncutSamples) {
      return;
    }
    uncutSamples = uncut ? samples : -1;
    int panels = panels(samples);
    int points = (Math.max(1, samples) - 1) / panels + 1;
    count = 0;
    if (hasShadows) {
      points = Math.max(points, LEAST_POINTS_ON_RAMPS);
      kernel.directional.crossings(ends, cutter);
    }
    if (!kernel.shaded.isEmpty()) {
      shaded.follow(ends, cutter);
    }
    if (cutCount > 1) {
      Arrays.sort(cuts, 0, cutCount);
    }
    if (shares.length < points * (panels + cutCount)) {
      shares = new double[2 * points * (panels + cutCount)];
      weights = new double[shares.length];
    }
    double from = 0;
    for (int panel = 1, cut = 0; panel <= panels; ) {
      double end = (double) panel / panels;
      double to = cut < cutCount && cuts[cut] < end ? cuts[cut++] : (double) panel++ / panels;
      for (int i = 0; i < points; i++) {
        shares[count] = from + (to - from) * NODES[points - 1][i];
        weights[count++] = (to - from) * WEIGHTS[points - 1][i];
      }
      from = to;
    }
    cutCount = 0;
  }

  /** Returns into how many equal panels some samples fall. */
  static int panels(int samples) {
    return (Math.max(1, samples) - 1) / NODES.length + 1;
  }

  /** Cuts the next leg at a share of it. */
  void cut(double share) {
    cuts = cutCount < cuts.length ? cuts : Arrays.copyOf(cuts, 2 * cutCount);
    cuts[cutCount++] = share;
  }
}
