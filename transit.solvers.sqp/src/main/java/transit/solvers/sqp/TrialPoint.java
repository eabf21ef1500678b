package transit.solvers.sqp;

import transit.support.numerics.Vectors;

/**
 * A point with the program's values there.
 *
 * @param violations how far each constraint is outside its limits
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record TrialPoint(double[] x, double objective, double[] constraints, double[] violations) {
  /** The largest violation. */
  double violation() {
    return Vectors.largest(violations);
  }

  boolean isFinite() {
    return Double.isFinite(objective) && Double.isFinite(Vectors.largest(constraints));
  }
}
