package transit.detection.sonar;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import transit.detection.curve.Interpolation;

/**
 * A loss from a propagation model or a measurement. Short of the table's first range it grows from
 * 0 dB at 1 m with the logarithm of range, and beyond the last it spreads spherically.
 */
final class TabulatedLoss implements TransmissionLoss {
  private final double[] rangesKm;
  private final double lastKm;
  private final DecibelCurve levels;
  private final double nearSpreading;

  private TabulatedLoss(double[] rangesKm, double[] losses) {
    this.rangesKm = rangesKm;
    lastKm = rangesKm[rangesKm.length - 1];
    levels = new DecibelCurve(Interpolation.PCHIP, rangesKm, losses);
    nearSpreading =
        rangesKm[0] > REFERENCE_KM ? losses[0] / Math.log10(rangesKm[0] / REFERENCE_KM) : 0;
  }

  /** Takes the loss at two or more ranges. */
  static TabulatedLoss of(SortedMap<Double, Double> points) {
    return new TabulatedLoss(
        points.keySet().stream().mapToDouble(km -> km).toArray(),
        points.values().stream().mapToDouble(loss -> loss).toArray());
  }

  @Override
  public double at(double rangeKm) {
    if (rangeKm > lastKm) {
      return levels.at(lastKm) + SPHERICAL * Math.log10(rangeKm / lastKm);
    }
    if (rangeKm < rangesKm[0] && nearSpreading > 0) {
      return nearSpreading * Math.log10(Math.max(1, rangeKm / REFERENCE_KM));
    }
    return levels.at(rangeKm);
  }

  @Override
  public double slope(double rangeKm) {
    if (rangeKm >= lastKm) {
      return TransmissionLoss.spreadingSlope(SPHERICAL, rangeKm);
    }
    if (rangeKm < rangesKm[0]) {
      return rangeKm < REFERENCE_KM ? 0 : TransmissionLoss.spreadingSlope(nearSpreading, rangeKm);
    }
    return levels.slope(rangeKm);
  }

  @Override
  public double[] cornersKm() {
    return DoubleStream.concat(DoubleStream.of(REFERENCE_KM), Arrays.stream(rangesKm))
        .sorted()
        .distinct()
        .toArray();
  }
}
