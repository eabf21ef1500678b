package transit.detection.curve;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Cubic Hermite pieces between knots, clamped to 0…1, with the end values held beyond the knots.
 *
 * <p>On any interval the curve is least at an end or at a trough. The troughs are found once, from
 * the roots of each piece's derivative, so {@link #least} is exact.
 */
final class PiecewiseCubic implements DetectionCurve {

  /** An overshoot of 0 or 1 this small is rounding at a knot, and makes no corner. */
  private static final double ROUNDING = 1e-14;

  /** With a few buckets to a piece, the search for a range's piece seldom takes a step. */
  private static final int BUCKETS_PER_PIECE = 4;

  private final double[] knots;
  private final double[] values;

  /** For each piece, the factors of t, t² and t³, where t is the range beyond its first knot. */
  private final double[] factors;

  private final int[] firstPieceOfBucket;
  private final double bucketsPerKm;
  private final double[] troughsKm;
  private final double[] troughValues;
  private final double[] breakpointsKm;

  /** Takes the slope with which each piece leaves its first knot and arrives at its last. */
  PiecewiseCubic(double[] knots, double[] values, double[] leaving, double[] arriving) {
    this.knots = knots.clone();
    this.values = values.clone();
    int pieces = knots.length - 1;
    factors = new double[3 * pieces];
    for (int i = 0; i < pieces; i++) {
      double width = knots[i + 1] - knots[i];
      double chord = (values[i + 1] - values[i]) / width;
      double early = chord - leaving[i];
      double late = arriving[i] - chord;
      factors[3 * i] = leaving[i];
      factors[3 * i + 1] = (2 * early - late) / width;
      factors[3 * i + 2] = (late - early) / width / width;
    }
    bucketsPerKm = pieces == 0 ? 0 : BUCKETS_PER_PIECE * pieces / (knots[pieces] - knots[0]);
    firstPieceOfBucket = new int[BUCKETS_PER_PIECE * pieces + 2];
    for (int i = 1; i < pieces; i++) {
      firstPieceOfBucket[bucket(knots[i]) + 1]++;
    }
    for (int i = 1; i < firstPieceOfBucket.length; i++) {
      firstPieceOfBucket[i] += firstPieceOfBucket[i - 1];
    }
    double[] turns = turnsKm();
    troughsKm = troughsAmong(turns);
    troughValues = Arrays.stream(troughsKm).map(this::value).toArray();
    breakpointsKm = knotsAndClamps(turns);
  }

  @Override
  public double value(double rangeKm) {
    double value = unclamped(rangeKm);
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }

  @Override
  public double slope(double rangeKm) {
    if (rangeKm < knots[0] || rangeKm >= knots[knots.length - 1]) {
      return 0;
    }
    double value = unclamped(rangeKm);
    if (value < 0 || value > 1) {
      return 0;
    }
    int i = piece(rangeKm);
    double t = rangeKm - knots[i];
    return factors[3 * i] + t * (2 * factors[3 * i + 1] + 3 * t * factors[3 * i + 2]);
  }

  @Override
  public double least(double nearKm, double farKm) {
    double least = Math.min(value(nearKm), value(farKm));
    for (int i = firstFrom(troughsKm, nearKm); i < troughsKm.length && troughsKm[i] <= farKm; i++) {
      least = Math.min(least, troughValues[i]);
    }
    return least;
  }

  /** The curve less the line is least at an end, at a breakpoint, or where it has that slope. */
  @Override
  public double lineBelow(double nearKm, double farKm, double slope) {
    double height = Math.min(value(nearKm), value(farKm) - slope * (farKm - nearKm));
    for (int i = firstFrom(breakpointsKm, nearKm);
        i < breakpointsKm.length && breakpointsKm[i] < farKm;
        i++) {
      height = Math.min(height, value(breakpointsKm[i]) - slope * (breakpointsKm[i] - nearKm));
    }
    for (int i = Math.max(0, firstFrom(knots, nearKm) - 1);
        i + 1 < knots.length && knots[i] < farKm;
        i++) {
      for (double rangeKm : rangesWithSlope(i, slope)) {
        if (rangeKm > nearKm && rangeKm < farKm) {
          height = Math.min(height, value(rangeKm) - slope * (rangeKm - nearKm));
        }
      }
    }
    return height;
  }

  @Override
  public double reachKm() {
    int knot = knots.length - 1;
    if (values[knot] > 0) {
      return Double.POSITIVE_INFINITY;
    }
    while (knot > 0 && isZero(knot - 1)) {
      knot--;
    }
    return knot == 0 ? 0 : knots[knot];
  }

  @Override
  public double[] breakpointsKm() {
    return breakpointsKm.clone();
  }

  private boolean isZero(int piece) {
    return values[piece] == 0
        && factors[3 * piece] == 0
        && factors[3 * piece + 1] == 0
        && factors[3 * piece + 2] == 0;
  }

  private double unclamped(double rangeKm) {
    if (rangeKm <= knots[0]) {
      return values[0];
    }
    if (rangeKm >= knots[knots.length - 1]) {
      return values[knots.length - 1];
    }
    int i = piece(rangeKm);
    double t = rangeKm - knots[i];
    return values[i] + t * (factors[3 * i] + t * (factors[3 * i + 1] + t * factors[3 * i + 2]));
  }

  private int bucket(double rangeKm) {
    return (int) ((rangeKm - knots[0]) * bucketsPerKm);
  }

  private int piece(double rangeKm) {
    int piece = firstPieceOfBucket[bucket(rangeKm)];
    while (rangeKm >= knots[piece + 1]) {
      piece++;
    }
    return piece;
  }

  private static int firstFrom(double[] rising, double rangeKm) {
    int found = Arrays.binarySearch(rising, rangeKm);
    return found < 0 ? -found - 1 : found;
  }

  /** Returns where a piece's cubic has a slope; a root that does not exist is NaN or infinite. */
  private double[] rangesWithSlope(int piece, double slope) {
    double a = 3 * factors[3 * piece + 2];
    double b = 2 * factors[3 * piece + 1];
    double c = factors[3 * piece] - slope;
    // This form of the quadratic formula does not cancel.
    double q = -0.5 * (b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b));
    return new double[] {knots[piece] + q / a, knots[piece] + c / q};
  }

  /** Returns the knots and the stationary points, rising: between two, the curve is monotone. */
  private double[] turnsKm() {
    DoubleStream.Builder turns = DoubleStream.builder().add(knots[0]);
    for (int i = 0; i + 1 < knots.length; i++) {
      double[] roots = rangesWithSlope(i, 0);
      Arrays.sort(roots);
      for (double rangeKm : roots) {
        if (rangeKm > knots[i] && rangeKm < knots[i + 1]) {
          turns.add(rangeKm);
        }
      }
      turns.add(knots[i + 1]);
    }
    return turns.build().toArray();
  }

  private double[] troughsAmong(double[] turns) {
    DoubleStream.Builder troughs = DoubleStream.builder();
    for (int i = 1; i + 1 < turns.length; i++) {
      double value = value(turns[i]);
      if (value < value(turns[i - 1]) && value <= value(turns[i + 1])) {
        troughs.add(turns[i]);
      }
    }
    return troughs.build().toArray();
  }

  private double[] knotsAndClamps(double[] turns) {
    DoubleStream.Builder points = DoubleStream.builder();
    Arrays.stream(knots).forEach(points);
    for (int i = 0; i + 1 < turns.length; i++) {
      double from = unclamped(turns[i]);
      double to = unclamped(turns[i + 1]);
      for (int level = 0; level <= 1; level++) {
        if (Math.min(from, to) < level - ROUNDING && Math.max(from, to) > level + ROUNDING) {
          points.add(crossingKm(turns[i], turns[i + 1], level));
        }
      }
    }
    double[] sorted = points.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  private double crossingKm(double fromKm, double toKm, double level) {
    boolean rising = unclamped(fromKm) < level;
    return Crossing.of(km -> (unclamped(km) < level) == rising, fromKm, toKm);
  }
}
