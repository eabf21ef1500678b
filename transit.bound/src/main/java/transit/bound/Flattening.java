package transit.bound;

import java.util.function.DoubleUnaryOperator;

/**
 * A rising function whose slope is 1, less a share in some bands. Applied to a potential it eases
 * the slopes between those contours, and only shifts the rest. Not thread-safe.
 */
final class Flattening implements DoubleUnaryOperator {
  private static final int BANDS = 2048;

  private final double lowest;
  private final double bandsPerUnit;
  private final double[] shares = new double[BANDS];

  /** What is lost below each band, once it is known. */
  private double[] lost = {};

  /** Takes the range of the values. */
  Flattening(double lowest, double highest) {
    this.lowest = lowest;
    bandsPerUnit = BANDS / Math.max(highest - lowest, 1e-300);
  }

  /** Has the slope lose at least some share between two values. */
  void ease(double from, double to, double share) {
    for (int band = band(from); band <= band(to); band++) {
      shares[band] = Math.max(shares[band], share);
    }
    lost = new double[0];
  }

  @Override
  public double applyAsDouble(double value) {
    if (lost.length == 0) {
      lost = new double[BANDS];
      for (int band = 1; band < BANDS; band++) {
        lost[band] = lost[band - 1] + shares[band - 1] / bandsPerUnit;
      }
    }
    int band = band(value);
    return value - lost[band] - shares[band] * (value - lowest - band / bandsPerUnit);
  }

  private int band(double value) {
    return Math.max(0, Math.min(BANDS - 1, (int) ((value - lowest) * bandsPerUnit)));
  }
}
