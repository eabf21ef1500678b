package transit.solvers.interior;

import java.util.Arrays;
import java.util.stream.IntStream;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.Sparsity;
import transit.support.numerics.SparseJacobian;
import transit.support.numerics.Vectors;

/** A problem with its functions scaled to have modest gradients. */
final class ScaledProgram {
  /** A function whose first gradient is steeper than this is scaled down to it. */
  private static final double STEEPEST = 10;

  final int variables;
  final int constraints;
  final double[] lower;
  final double[] upper;
  final double[] constraintLower;
  final double[] constraintUpper;

  /** The scaled derivatives at the last point given to {@link #differentiate}. */
  final double[] gradient;

  final SparseJacobian jacobian;
  final double[] constraintScales;
  double objectiveScale = 1;

  private final NlpProblem problem;

  private final double[] given;

  ScaledProgram(NlpProblem problem) {
    this.problem = problem;
    lower = problem.lower();
    upper = problem.upper();
    constraintLower = problem.constraintLower();
    constraintUpper = problem.constraintUpper();
    variables = lower.length;
    constraints = constraintLower.length;
    Sparsity sparsity = problem.jacobianSparsity();

    gradient = new double[variables];
    jacobian = SparseJacobian.shaped(sparsity, constraints);
    given = new double[sparsity.size()];
    constraintScales = new double[constraints];
    Arrays.fill(constraintScales, 1);
  }

  /** Chooses the scales from the derivatives at a point, and leaves those derivatives scaled. */
  boolean scaleAt(double[] x) {
    if (!differentiate(x)) {
      return false;
    }
    objectiveScale = scaleFor(Vectors.largest(gradient));
    for (int i = 0; i < variables; i++) {
      gradient[i] *= objectiveScale;
    }
    for (int row = 0; row < constraints; row++) {
      constraintScales[row] = scaleRow(row);
    }
    return true;
  }

  /**
   * Returns the scaled objective, or NaN if anything is not finite, and fills unscaled constraints.
   */
  double evaluate(double[] x, double[] values) {
    double objective = objectiveScale * problem.evaluate(x, values);
    double sum = objective;
    for (double value : values) {
      sum += value;
    }
    return Double.isFinite(sum) ? objective : Double.NaN;
  }

  /** Returns whether the derivatives are finite. */
  boolean differentiate(double[] x) {
    problem.differentiate(x, gradient, given);
    jacobian.load(given);
    double sum = 0;
    for (int i = 0; i < variables; i++) {
      gradient[i] = isFixed(i) ? 0 : objectiveScale * gradient[i];
      sum += gradient[i];
    }
    for (int row = 0; row < constraints; row++) {
      for (int place = jacobian.rowStart(row); place < jacobian.rowStart(row + 1); place++) {
        double value =
            isFixed(jacobian.column(place)) ? 0 : constraintScales[row] * jacobian.value(place);
        jacobian.set(place, value);
        sum += value;
      }
    }
    return Double.isFinite(sum);
  }

  boolean hasCrossedLimits() {
    return IntStream.range(0, variables).anyMatch(i -> lower[i] > upper[i])
        || IntStream.range(0, constraints)
            .anyMatch(row -> constraintLower[row] > constraintUpper[row]);
  }

  boolean isFixed(int variable) {
    return lower[variable] == upper[variable];
  }

  /** Fills the gradient of the Lagrangian, without the bounds. */
  void lagrangianGradient(double[] multipliers, double[] out) {
    System.arraycopy(gradient, 0, out, 0, variables);
    for (int row = 0; row < constraints; row++) {
      jacobian.addRow(out, multipliers[row], row);
    }
  }

  /** Returns the largest violation of a constraint, unscaled. */
  double violation(double[] values) {
    double worst = 0;
    for (int row = 0; row < constraints; row++) {
      worst =
          Math.max(
              worst,
              Math.max(constraintLower[row] - values[row], values[row] - constraintUpper[row]));
    }
    return worst;
  }

  private double scaleRow(int row) {
    double steepest = 0;
    for (int place = jacobian.rowStart(row); place < jacobian.rowStart(row + 1); place++) {
      steepest = Math.max(steepest, Math.abs(jacobian.value(place)));
    }
    double scale = scaleFor(steepest);
    for (int place = jacobian.rowStart(row); place < jacobian.rowStart(row + 1); place++) {
      jacobian.set(place, jacobian.value(place) * scale);
    }
    return scale;
  }

  private static double scaleFor(double steepest) {
    return STEEPEST / Math.max(STEEPEST, steepest);
  }
}
