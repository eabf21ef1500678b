package transit.solvers.interior;

import org.jspecify.annotations.Nullable;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.SecondDerivatives;
import transit.api.nlp.Sparsity;
import transit.support.numerics.Vectors;

/**
 * The Hessian of the scaled Lagrangian: the problem's own, or else a dense damped BFGS estimate.
 */
final class LagrangianHessian {
  /** Powell's damping keeps at least this share of the old curvature along a step. */
  private static final double DAMPING = 0.2;

  final Sparsity sparsity;
  final double[] values;

  private final ScaledProgram program;
  private final @Nullable SecondDerivatives exact;
  private final double[] multipliers;
  private final double[] lastGradient;

  LagrangianHessian(NlpProblem problem, ScaledProgram program) {
    this.program = program;
    exact = problem instanceof SecondDerivatives known ? known : null;
    sparsity = exact == null ? lowerTriangle(program.variables) : exact.hessianSparsity();
    values = new double[sparsity.size()];
    multipliers = new double[program.constraints];
    lastGradient = new double[program.variables];
    for (int entry = 0; exact == null && entry < values.length; entry++) {
      values[entry] = sparsity.row(entry) == sparsity.column(entry) ? 1 : 0;
    }
  }

  /** Brings the values up to date for a point. */
  void evaluate(double[] x, double[] scaledMultipliers) {
    if (exact != null) {
      for (int row = 0; row < multipliers.length; row++) {
        multipliers[row] = scaledMultipliers[row] * program.constraintScales[row];
      }
      exact.hessian(x, program.objectiveScale, multipliers, values);
    }
  }

  /** Notes the gradient before the program's derivatives move on to the next point. */
  void beforeStep(double[] scaledMultipliers) {
    if (exact == null) {
      program.lagrangianGradient(scaledMultipliers, lastGradient);
    }
  }

  /** Learns from a step, given the same multipliers as before it. */
  void afterStep(double[] from, double[] to, double[] scaledMultipliers) {
    if (exact != null) {
      return;
    }
    double[] step = new double[from.length];
    double[] change = new double[from.length];
    program.lagrangianGradient(scaledMultipliers, change);
    for (int i = 0; i < step.length; i++) {
      step[i] = to[i] - from[i];
      change[i] -= lastGradient[i];
    }
    double[] expected = times(step);
    double expectedRise = Vectors.dot(step, expected);
    double rise = Vectors.dot(step, change);
    if (!(expectedRise > Double.MIN_NORMAL)) {
      return;
    }
    double share =
        rise >= DAMPING * expectedRise ? 1 : (1 - DAMPING) * expectedRise / (expectedRise - rise);
    for (int i = 0; i < step.length; i++) {
      change[i] = share * change[i] + (1 - share) * expected[i];
    }
    rise = Vectors.dot(step, change);
    for (int row = 0, entry = 0; row < step.length; row++) {
      for (int column = 0; column <= row; column++, entry++) {
        values[entry] +=
            change[row] * change[column] / rise - expected[row] * expected[column] / expectedRise;
      }
    }
  }

  private double[] times(double[] vector) {
    double[] product = new double[vector.length];
    for (int row = 0, entry = 0; row < vector.length; row++, entry++) {
      for (int column = 0; column < row; column++, entry++) {
        product[row] += values[entry] * vector[column];
        product[column] += values[entry] * vector[row];
      }
      product[row] += values[entry] * vector[row];
    }
    return product;
  }

  private static Sparsity lowerTriangle(int size) {
    int[] rows = new int[size * (size + 1) / 2];
    int[] columns = new int[rows.length];
    for (int row = 0, entry = 0; row < size; row++) {
      for (int column = 0; column <= row; column++, entry++) {
        rows[entry] = row;
        columns[entry] = column;
      }
    }
    return Sparsity.of(rows, columns);
  }
}
