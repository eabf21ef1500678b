package transit.solvers.sqp;

import transit.support.numerics.SparseJacobian;

/** A point that a method has moved to, with the first derivatives there. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record Iterate(TrialPoint point, double[] gradient, SparseJacobian jacobian) {
  /** Returns the gradient of f + y·c. */
  double[] lagrangianGradient(double[] multipliers) {
    double[] sum = gradient.clone();
    for (int row = 0; row < multipliers.length; row++) {
      if (multipliers[row] != 0) {
        jacobian.addRow(sum, multipliers[row], row);
      }
    }
    return sum;
  }
}
