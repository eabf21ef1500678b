package transit.detection.curve;

import java.util.function.DoublePredicate;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/** Finds where a curve crosses a level. Bisection is used since curves have steps and plateaus. */
public final class Crossing {
  /** More than the halvings that narrow any interval to its last bits, at two evaluations each. */
  private static final int MOST_EVALUATIONS = 200;

  private Crossing() {}

  /** Returns the range, to its last few bits, beyond which a condition no longer holds. */
  public static double of(DoublePredicate holds, double fromKm, double toKm) {
    if (toKm <= fromKm) {
      return fromKm;
    }
    double accuracy = 2 * Math.ulp(toKm);
    double root =
        new BisectionSolver(accuracy)
            .solve(MOST_EVALUATIONS, km -> holds.test(km) ? 1 : -1, fromKm, toKm);
    return Math.min(toKm, root + accuracy);
  }
}
