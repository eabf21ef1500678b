package transit.detection.sonar;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import transit.detection.curve.Crossing;
import transit.detection.curve.DetectionCurve;

/**
 * The probability that a normally distributed signal excess is above 0: Φ(z), where z = (figure of
 * merit − loss) / σ. The loss is the transmission loss, once for a passive sonar and twice for an
 * active one.
 */
final class SonarCurve implements DetectionCurve {
  /** The curve is lowered by Φ(−6) = 1e-9 so that it reaches 0, and far sensors can be skipped. */
  private static final double LEAST_Z = -6;

  private static final double FLOOR = normal(LEAST_Z);

  /** Nearly all of the fall lies within this many σ of its middle. */
  private static final double SHOULDER_Z = 3;

  /** A sonar that hears farther than this hears everywhere. */
  private static final double FARTHEST_KM = 1e5;

  private final double figureOfMerit;
  private final int ways;
  private final TransmissionLoss loss;
  private final double sigma;
  private final double[] cornersKm;
  private final double[] cornerZ;
  private final double reachKm;

  SonarCurve(double figureOfMerit, int ways, TransmissionLoss loss, double sigma) {
    this.figureOfMerit = figureOfMerit;
    this.ways = ways;
    this.loss = loss;
    this.sigma = sigma;
    cornersKm = loss.cornersKm();
    cornerZ = Arrays.stream(cornersKm).map(this::score).toArray();
    reachKm = farthestKm(LEAST_Z);
  }

  /** Returns the curve of a vessel that is louder by some dB. */
  SonarCurve louder(double decibels) {
    return new SonarCurve(figureOfMerit + decibels, ways, loss, sigma);
  }

  /** The farthest range at which the probability is a half. */
  double halfRangeKm() {
    return farthestKm(0);
  }

  @Override
  public double value(double rangeKm) {
    return lowered(score(rangeKm));
  }

  /** Returns the probability at a score, for a vessel that is louder by some dB. */
  double probability(double z, double decibels) {
    return lowered(z + decibels / sigma);
  }

  @Override
  public double slope(double rangeKm) {
    double z = score(rangeKm);
    double density = Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
    return z <= LEAST_Z ? 0 : -density * ways * loss.slope(rangeKm) / sigma / (1 - FLOOR);
  }

  @Override
  public double least(double nearKm, double farKm) {
    return lowered(leastScore(nearKm, farKm));
  }

  /** Returns the least z between two ranges, inclusive. */
  double leastScore(double nearKm, double farKm) {
    if (farKm == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    double z = Math.min(score(nearKm), score(farKm));
    int found = Arrays.binarySearch(cornersKm, nearKm);
    for (int i = found < 0 ? -found - 1 : found;
        i < cornersKm.length && cornersKm[i] < farKm;
        i++) {
      z = Math.min(z, cornerZ[i]);
    }
    return z;
  }

  @Override
  public double reachKm() {
    return reachKm;
  }

  @Override
  public double[] breakpointsKm() {
    // Where detection is certain or impossible, a corner in the loss leaves no mark.
    DoubleStream corners =
        IntStream.range(0, cornersKm.length)
            .filter(i -> Math.abs(cornerZ[i]) < -LEAST_Z)
            .mapToDouble(i -> cornersKm[i]);
    DoubleStream fall = DoubleStream.of(SHOULDER_Z, 0, -SHOULDER_Z, LEAST_Z).map(this::farthestKm);
    return DoubleStream.concat(corners, fall)
        .filter(km -> km > 0 && Double.isFinite(km))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns z. */
  double score(double rangeKm) {
    return (figureOfMerit - ways * loss.at(rangeKm)) / sigma;
  }

  /** Returns the range from which the score stays at or below a value. */
  private double farthestKm(double z) {
    if (score(FARTHEST_KM) > z) {
      return Double.POSITIVE_INFINITY;
    }
    int corner = cornersKm.length - 1;
    while (corner >= 0 && cornerZ[corner] <= z) {
      corner--;
    }
    if (corner < 0 && score(0) <= z) {
      return 0;
    }
    double fromKm = corner < 0 ? 0 : cornersKm[corner];
    return Crossing.of(km -> score(km) > z, fromKm, FARTHEST_KM);
  }

  private static double lowered(double z) {
    return z <= LEAST_Z ? 0 : Math.max(0, (normal(z) - FLOOR) / (1 - FLOOR));
  }

  private static double normal(double z) {
    return 0.5 * Erfc.value(-z / Math.sqrt(2));
  }
}
