package transit.solvers.sqp;

import java.util.Arrays;
import transit.support.numerics.Vectors;

/**
 * A positive definite matrix B, held as a factor J with J·Jᵀ = B⁻¹, and its BFGS update with
 * Powell's (1978) damping, in the product form of Brodlie, Gourlay and Greenstadt (1973).
 *
 * <p>The QP needs just such a factor and only ever turns it by orthogonal matrices, which leaves B
 * as it is. So both work on the one array, and nothing is ever factorised.
 */
final class InverseHessian {
  /** Powell's choice: one update keeps at least this share of the curvature along the step. */
  private static final double LEAST_CURVATURE_SHARE = 0.2;

  private final double[][] columns;
  private boolean fresh;

  /** Starts as the identity. */
  InverseHessian(int size) {
    columns = new double[size][size];
    reset();
  }

  /** The columns of J, to be changed in place. */
  double[][] columns() {
    return columns;
  }

  /** Whether it has learnt nothing since it was last the identity. */
  boolean isFresh() {
    return fresh;
  }

  void reset() {
    for (int j = 0; j < columns.length; j++) {
      Arrays.fill(columns[j], 0);
      columns[j][j] = 1;
    }
    fresh = true;
  }

  /**
   * Makes B map a step to the change that it made in the gradient, as nearly as keeps B definite.
   *
   * @param predicted B·step, before the update
   */
  void update(double[] step, double[] predicted, double[] change) {
    double expected = Vectors.dot(step, predicted);
    double seen = Vectors.dot(step, change);
    if (!(expected > Double.MIN_NORMAL) || !Double.isFinite(seen)) {
      return;
    }
    double trust = 1;
    if (seen < LEAST_CURVATURE_SHARE * expected) {
      trust = (1 - LEAST_CURVATURE_SHARE) * expected / (expected - seen);
      seen = LEAST_CURVATURE_SHARE * expected;
    }
    // J becomes (I − s·vᵀ)·J, where v = y / sᵀy − B·s / √(sᵀy · sᵀBs) and y is the damped change.
    double[] v = Vectors.times(trust / seen, change);
    Vectors.add(v, (1 - trust) / seen - 1 / (Math.sqrt(seen) * Math.sqrt(expected)), predicted);
    for (double[] column : columns) {
      Vectors.add(column, -Vectors.dot(v, column), step);
    }
    fresh = false;
  }
}
