package transit.detection.curve;

import java.util.function.DoublePredicate;

/** Finds where a condition stops holding. */
public final class Bisection {
  /** Enough halvings to narrow any range of interest to the last bit. */
  private static final int HALVINGS = 80;

  private Bisection() {}

  /** Returns the last point at which a condition holds, given that it holds up to there. */
  public static double last(DoublePredicate holds, double from, double to) {
    double near = from;
    double far = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = 0.5 * (near + far);
      if (holds.test(middle)) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return near;
  }
}
