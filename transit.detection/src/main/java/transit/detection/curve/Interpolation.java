package transit.detection.curve;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import transit.api.detection.Settings;

/** The ways to join a table's points. Each gives the slopes of a cubic Hermite piece. */
public enum Interpolation {
  /**
   * Keeps the data's rises and falls: Fritsch and Butland's weighted harmonic mean (1984), with
   * Moler's three-point rule at the ends, as in SciPy's PchipInterpolator.
   */
  PCHIP,
  /** The natural cubic spline: no curvature at either end. It may overshoot the data. */
  SPLINE,
  /** Straight lines. */
  LINEAR;

  /** Returns the choice that the key {@code interpolation} makes. */
  public static Interpolation of(Settings settings) {
    String word = settings.choice("interpolation", "pchip", "spline", "linear");
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** Returns the curve through one or more points, whose ranges rise. */
  public DetectionCurve through(double[] rangesKm, double[] values) {
    int pieces = rangesKm.length - 1;
    double[] widths = new double[pieces];
    double[] chords = new double[pieces];
    for (int i = 0; i < pieces; i++) {
      widths[i] = rangesKm[i + 1] - rangesKm[i];
      chords[i] = (values[i + 1] - values[i]) / widths[i];
    }
    if (this == LINEAR || pieces < 2) {
      return new PiecewiseCubic(rangesKm, values, chords, chords);
    }
    double[] slopes = this == PCHIP ? pchipSlopes(widths, chords) : splineSlopes(rangesKm, values);
    return new PiecewiseCubic(rangesKm, values, slopes, Arrays.copyOfRange(slopes, 1, pieces + 1));
  }

  private static double[] pchipSlopes(double[] widths, double[] chords) {
    int last = widths.length;
    double[] slopes = new double[last + 1];
    for (int i = 1; i < last; i++) {
      if (Math.signum(chords[i - 1]) * Math.signum(chords[i]) > 0) {
        double before = 2 * widths[i] + widths[i - 1];
        double after = widths[i] + 2 * widths[i - 1];
        slopes[i] = (before + after) / (before / chords[i - 1] + after / chords[i]);
      }
    }
    slopes[0] = pchipEnd(widths[0], widths[1], chords[0], chords[1]);
    slopes[last] = pchipEnd(widths[last - 1], widths[last - 2], chords[last - 1], chords[last - 2]);
    return slopes;
  }

  private static double pchipEnd(double width, double nextWidth, double chord, double nextChord) {
    double slope = ((2 * width + nextWidth) * chord - width * nextChord) / (width + nextWidth);
    if (Math.signum(slope) != Math.signum(chord)) {
      return 0;
    }
    return Math.abs(slope) > 3 * Math.abs(chord) ? 3 * chord : slope;
  }

  private static double[] splineSlopes(double[] rangesKm, double[] values) {
    UnivariateFunction slope = new SplineInterpolator().interpolate(rangesKm, values).derivative();
    return Arrays.stream(rangesKm).map(slope::value).toArray();
  }
}
