package transit.detection.sonar;

import java.util.Arrays;
import transit.detection.curve.DetectionCurve;
import transit.detection.curve.Interpolation;

/** Levels in dB, interpolated between points at which they are known. Monotone between two. */
final class DecibelCurve {
  private final double lowest;
  private final double highest;
  private final DetectionCurve scaled;

  DecibelCurve(Interpolation interpolation, double[] at, double[] decibels) {
    lowest = Arrays.stream(decibels).min().orElseThrow();
    highest = Arrays.stream(decibels).max().orElseThrow();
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

  double lowest() {
    return lowest;
  }

  double highest() {
    return highest;
  }
}
