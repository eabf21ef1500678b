package transit.solvers.sqp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.Sparsity;
import transit.support.numerics.SparseJacobian;
import transit.support.numerics.Vectors;

/** A problem as the methods here see it. Every point that it evaluates is within the bounds. */
final class BoundedProgram {
  private final NlpProblem problem;
  private final double[] lower;
  private final double[] upper;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final SparseJacobian shape;
  private final double[] entries;

  BoundedProgram(NlpProblem problem) {
    this.problem = problem;
    lower = problem.lower().clone();
    upper = problem.upper().clone();
    rowLower = problem.constraintLower().clone();
    rowUpper = problem.constraintUpper().clone();
    Sparsity sparsity = problem.jacobianSparsity();
    shape = SparseJacobian.shaped(sparsity, rowLower.length);
    entries = new double[sparsity.size()];
  }

  int variables() {
    return lower.length;
  }

  int rows() {
    return rowLower.length;
  }

  boolean isEquality(int row) {
    return rowLower[row] == rowUpper[row];
  }

  /** Returns whether some lower limit is above its upper limit. */
  boolean hasCrossedLimits() {
    return IntStream.range(0, variables()).anyMatch(i -> lower[i] > upper[i])
        || IntStream.range(0, rows()).anyMatch(row -> rowLower[row] > rowUpper[row]);
  }

  /** Returns the value within a constraint's limits that is nearest to the one given. */
  double nearestAllowed(int row, double value) {
    return Vectors.clamp(value, rowLower[row], rowUpper[row]);
  }

  TrialPoint start() {
    return evaluate(problem.start(), 0, new double[variables()]);
  }

  /** Evaluates the point {@code from + length·step}, moved inside the bounds. */
  TrialPoint evaluate(double[] from, double length, double[] step) {
    double[] x = new double[variables()];
    for (int i = 0; i < x.length; i++) {
      x[i] = Vectors.clamp(from[i] + length * step[i], lower[i], upper[i]);
    }
    double[] constraints = new double[rows()];
    double objective = problem.evaluate(x, constraints);
    double[] violations = new double[rows()];
    for (int row = 0; row < violations.length; row++) {
      violations[row] = Math.abs(constraints[row] - nearestAllowed(row, constraints[row]));
    }
    return new TrialPoint(x, objective, constraints, violations);
  }

  /** Returns the point with its derivatives, or null if some are not finite. */
  @Nullable Iterate differentiate(TrialPoint point) {
    double[] gradient = new double[variables()];
    problem.differentiate(point.x(), gradient, entries);
    // A sum of squares is not finite if any term is not, and is quicker than a test of each.
    boolean finite =
        Double.isFinite(Vectors.dot(gradient, gradient) + Vectors.dot(entries, entries));
    return finite ? new Iterate(point, gradient, shape.with(entries)) : null;
  }

  /** Returns the limits on a step from a point, with room for some free variables after x. */
  Limits stepLimits(TrialPoint point, int freeVariables) {
    int firstRow = variables() + freeVariables;
    double[] least = new double[firstRow + rows()];
    double[] greatest = new double[least.length];
    for (int i = 0; i < variables(); i++) {
      least[i] = lower[i] - point.x()[i];
      greatest[i] = upper[i] - point.x()[i];
    }
    Arrays.fill(least, variables(), firstRow, Double.NEGATIVE_INFINITY);
    Arrays.fill(greatest, variables(), firstRow, Double.POSITIVE_INFINITY);
    for (int row = 0; row < rows(); row++) {
      least[firstRow + row] = rowLower[row] - point.constraints()[row];
      greatest[firstRow + row] = rowUpper[row] - point.constraints()[row];
    }
    return new Limits(least, greatest);
  }
}
