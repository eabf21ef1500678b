package transit.solvers.sqp;

import transit.support.numerics.Vectors;

/**
 * The solution d of a QP, with multipliers such that g + B·d + Aᵀ·y + z = 0.
 *
 * @param multipliers y, for the rows
 * @param boundMultipliers z, for the variables
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record Direction(double[] step, double[] multipliers, double[] boundMultipliers) {
  /** Returns B·d, which is also minus the gradient of the Lagrangian where the QP was posed. */
  double[] hessianTimesStep(Iterate from) {
    double[] residual = from.lagrangianGradient(multipliers);
    Vectors.add(residual, 1, boundMultipliers);
    return Vectors.times(-1, residual);
  }
}
