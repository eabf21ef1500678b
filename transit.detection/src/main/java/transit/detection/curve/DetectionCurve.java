package transit.detection.curve;

import transit.api.detection.IntervalBound;

/** The probability of detection against range, at one speed. Immutable. */
public interface DetectionCurve {
  /** Returns the probability, from 0 to 1. */
  double value(double rangeKm);

  /** Returns the derivative of the probability, per km. */
  double slope(double rangeKm);

  /** Returns the least probability between two ranges, inclusive. */
  double least(double nearKm, double farKm);

  /** As {@link IntervalBound#lineBelow}. */
  default double lineBelow(double nearKm, double farKm, double slope) {
    IntervalBound levels = (from, to, speed) -> least(from, to);
    return levels.lineBelow(nearKm, farKm, slope, 0);
  }

  /** The range beyond which the probability is 0; infinite if there is none. */
  double reachKm();

  /** The ranges, rising, at which the formula changes. */
  double[] breakpointsKm();
}
