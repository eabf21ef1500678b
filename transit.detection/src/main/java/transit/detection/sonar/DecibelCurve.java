package transit.detection.sonar;

import java.util.Arrays;
import transit.detection.curve.DetectionCurve;
import transit.detection.curve.Interpolation;

/** Levels in dB, interpolated between points at which they are known. Monotone between two. */
final class DecibelCurve {
  private final double lowest;
  private final double highest;
  private final DetectionCurve scaled;
  private final double[] knots;
  private final double[] levels;

  DecibelCurve(Interpolation interpolation, double[] at, double[] decibels) {
    lowest = Arrays.stream(decibels).min().orElseThrow();
    highest = Arrays.stream(decibels).max().orElseThrow();
    knots = at.clone();
    levels = decibels.clone();
    // A curve runs from 0 to 1.
    double span = highest > lowest ? highest - lowest : 1;
    scaled =
        interpolation.through(
            at, Arrays.stream(decibels).map(level -> (level - lowest) / span).toArray());
  }

  double at(double x) {
    return lowest + (highest - lowest) * scaled.value(x);
  }

  double slope(double x) {
    return (highest - lowest) * scaled.slope(x);
  }

  /** Returns the least level between two points, inclusive. */
  double least(double from, double to) {
    double least = Math.min(at(from), at(to));
    int found = Arrays.binarySearch(knots, from);
    for (int i = found < 0 ? -found - 1 : found; i < knots.length && knots[i] < to; i++) {
      least = Math.min(least, levels[i]);
    }
    return least;
  }

  double lowest() {
    return lowest;
  }

  double highest() {
    return highest;
  }
}
