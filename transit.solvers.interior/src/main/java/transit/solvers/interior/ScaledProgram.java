package transit.solvers.interior;

import java.util.Arrays;
import java.util.stream.IntStream;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.Sparsity;

/**
 * A problem with its Jacobian sorted by rows, and its functions scaled to have modest gradients.
 */
final class ScaledProgram {
  /** A function whose first gradient is steeper than this is scaled down to it. */
  private static final double STEEPEST = 10;

  final int variables;
  final int constraints;
  final double[] lower;
  final double[] upper;
  final double[] constraintLower;
  final double[] constraintUpper;

  /** Row i of the Jacobian is entries {@code rowStarts[i]} up to {@code rowStarts[i + 1]}. */
  final int[] rowStarts;

  final int[] columns;

  /** The scaled derivatives at the last point given to {@link #differentiate}. */
  final double[] gradient;

  final double[] jacobian;
  final double[] constraintScales;
  double objectiveScale = 1;

  private final NlpProblem problem;
  private final int[] givenOrder;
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
    rowStarts = new int[constraints + 1];
    for (int entry = 0; entry < sparsity.size(); entry++) {
      rowStarts[sparsity.row(entry) + 1]++;
    }
    for (int row = 0; row < constraints; row++) {
      rowStarts[row + 1] += rowStarts[row];
    }
    int[] next = rowStarts.clone();
    columns = new int[sparsity.size()];
    givenOrder = new int[sparsity.size()];
    for (int entry = 0; entry < sparsity.size(); entry++) {
      int place = next[sparsity.row(entry)]++;
      columns[place] = sparsity.column(entry);
      givenOrder[place] = entry;
    }
    gradient = new double[variables];
    jacobian = new double[columns.length];
    given = new double[columns.length];
    constraintScales = new double[constraints];
    Arrays.fill(constraintScales, 1);
  }

  /** Chooses the scales from the derivatives at a point, and leaves those derivatives scaled. */
  boolean scaleAt(double[] x) {
    if (!differentiate(x)) {
      return false;
    }
    objectiveScale = scale(gradient, 0, variables);
    for (int row = 0; row < constraints; row++) {
      constraintScales[row] = scale(jacobian, rowStarts[row], rowStarts[row + 1]);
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
    double sum = 0;
    for (int i = 0; i < variables; i++) {
      gradient[i] = isFixed(i) ? 0 : objectiveScale * gradient[i];
      sum += gradient[i];
    }
    for (int row = 0; row < constraints; row++) {
      for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        jacobian[entry] =
            isFixed(columns[entry]) ? 0 : constraintScales[row] * given[givenOrder[entry]];
        sum += jacobian[entry];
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

  /** Returns a row of the Jacobian times a vector. */
  double rowTimes(int row, double[] vector) {
    double sum = 0;
    for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      sum += jacobian[entry] * vector[columns[entry]];
    }
    return sum;
  }

  /** Fills the gradient of the Lagrangian, without the bounds. */
  void lagrangianGradient(double[] multipliers, double[] out) {
    System.arraycopy(gradient, 0, out, 0, variables);
    for (int row = 0; row < constraints; row++) {
      for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        out[columns[entry]] += multipliers[row] * jacobian[entry];
      }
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

  private static double scale(double[] derivatives, int from, int to) {
    double steepest = STEEPEST;
    for (int i = from; i < to; i++) {
      steepest = Math.max(steepest, Math.abs(derivatives[i]));
    }
    double scale = STEEPEST / steepest;
    for (int i = from; i < to; i++) {
      derivatives[i] *= scale;
    }
    return scale;
  }
}
