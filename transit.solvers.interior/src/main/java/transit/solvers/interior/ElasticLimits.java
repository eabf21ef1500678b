package transit.solvers.interior;

import java.util.Arrays;

/**
 * The limits on the constraints, each as g ≤ 0 in elastic mode: g + s - v = 0, where the slack s
 * and the stretch v, or elastic variable, are positive and v costs a penalty ν. Their best values
 * under the barrier have a closed form, so every point has a merit and no restoration phase is
 * needed. An equality is two limits.
 */
final class ElasticLimits {
  private static final double FIRST_PENALTY = 10;

  /** Beyond this the objective no longer counts, and what violation is left cannot be removed. */
  private static final double MOST_PENALTY = 1e9;

  /** A multiplier above this share of its penalty shows that the penalty is too small. */
  private static final double STRAINED = 0.9;

  private final ScaledProgram program;
  private final int[] rows;
  private final double[] signs;
  private final double[] limits;
  private final double[] penalties;
  private final double[] multipliers;
  private final double[] slacks;
  private final double[] stretches;

  ElasticLimits(ScaledProgram program) {
    this.program = program;
    int[] owners = new int[2 * program.constraints];
    signs = new double[owners.length];
    limits = new double[owners.length];
    int count = 0;
    for (int row = 0; row < program.constraints; row++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        owners[count] = row;
        signs[count] = sign;
        limits[count] = sign < 0 ? program.constraintLower[row] : program.constraintUpper[row];
        count += Double.isFinite(limits[count]) ? 1 : 0;
      }
    }
    rows = Arrays.copyOf(owners, count);
    penalties = new double[program.constraints];
    Arrays.fill(penalties, FIRST_PENALTY);
    multipliers = new double[count];
    slacks = new double[count];
    stretches = new double[count];
  }

  /** Gives the multipliers their first values. */
  void start(double[] values, double mu) {
    settle(values, mu);
    for (int k = 0; k < rows.length; k++) {
      boolean equality = program.constraintLower[rows[k]] == program.constraintUpper[rows[k]];
      multipliers[k] = equality ? FIRST_PENALTY / 2 : Math.min(1, mu / slacks[k]);
    }
  }

  /** Sets the slacks and stretches to their best for the constraints' values. */
  void settle(double[] values, double mu) {
    for (int k = 0; k < rows.length; k++) {
      double excess = excess(k, values);
      slacks[k] = slack(excess, mu / penalties[rows[k]]);
      stretches[k] = slack(-excess, mu / penalties[rows[k]]);
    }
  }

  /** Returns Σ ν·v - μ·ln(s·v), at the best slacks and stretches for some values. */
  double value(double[] values, double mu) {
    LogSum logarithms = new LogSum();
    double cost = 0;
    for (int k = 0; k < rows.length; k++) {
      double excess = excess(k, values);
      double stretch = slack(-excess, mu / penalties[rows[k]]);
      cost += penalties[rows[k]] * stretch;
      logarithms.add(stretch * slack(excess, mu / penalties[rows[k]]));
    }
    return cost - mu * logarithms.total();
  }

  /** Fills each constraint's multiplier. */
  void multipliers(double[] out) {
    Arrays.fill(out, 0);
    for (int k = 0; k < rows.length; k++) {
      out[rows[k]] += signs[k] * multipliers[k];
    }
  }

  /**
   * Fills the derivative of {@link #value} by each constraint, and its second derivative, the
   * stiffness.
   */
  void forces(double mu, double[] forces, double[] stiffness) {
    Arrays.fill(forces, 0);
    Arrays.fill(stiffness, 0);
    for (int k = 0; k < rows.length; k++) {
      forces[rows[k]] += signs[k] * mu / slacks[k];
      stiffness[rows[k]] += stiffness(k);
    }
  }

  /** Returns the largest product of a slack or a stretch and its multiplier. */
  double complementarity() {
    double worst = 0;
    for (int k = 0; k < rows.length; k++) {
      worst = Math.max(worst, Math.max(slacks[k] * multipliers[k], stretches[k] * spare(k)));
    }
    return worst;
  }

  /** Returns the multiple of a step at which the first limit that is kept would be crossed. */
  double longestStep(double[] step) {
    double longest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < rows.length; k++) {
      boolean equality = program.constraintLower[rows[k]] == program.constraintUpper[rows[k]];
      double approach =
          equality || slacks[k] < stretches[k]
              ? 0
              : signs[k] * program.jacobian.rowTimes(rows[k], step);
      if (approach * longest > slacks[k]) {
        longest = slacks[k] / approach;
      }
    }
    return longest;
  }

  /**
   * Takes each multiplier's Newton step for a trusted share of the step, but no more than a share
   * of the way to 0 or to ν.
   */
  void update(double[] multiplierSteps, double[] stiffness, double trust, double mu, double share) {
    for (int k = 0; k < rows.length; k++) {
      double next =
          mu / slacks[k]
              + signs[k] * trust * multiplierSteps[rows[k]] * stiffness(k) / stiffness[rows[k]];
      multipliers[k] =
          Math.max((1 - share) * multipliers[k], Math.min(multipliers[k] + share * spare(k), next));
    }
  }

  /**
   * Raises the penalty of each constraint whose multiplier is near it, and returns whether any
   * rose.
   */
  boolean tighten() {
    boolean rose = false;
    for (int k = 0; k < rows.length; k++) {
      if (multipliers[k] > STRAINED * penalties[rows[k]]
          && stretches[k] > slacks[k]
          && penalties[rows[k]] < MOST_PENALTY) {
        raise(k);
        rose = true;
      }
    }
    return rose;
  }

  /** Whether a constraint is stretched although its penalty can rise no further. */
  boolean isOverstrained() {
    for (int k = 0; k < rows.length; k++) {
      if (penalties[rows[k]] >= MOST_PENALTY && multipliers[k] > STRAINED * penalties[rows[k]]) {
        return true;
      }
    }
    return false;
  }

  /**
   * The two multipliers of an equality add up to ν, so they rise together and keep their
   * difference.
   */
  private void raise(int k) {
    int row = rows[k];
    double rise = 9 * penalties[row];
    penalties[row] += rise;
    if (program.constraintLower[row] == program.constraintUpper[row]) {
      multipliers[k] += rise / 2;
      multipliers[signs[k] < 0 ? k + 1 : k - 1] += rise / 2;
    }
  }

  private double stiffness(int k) {
    return 1 / (slacks[k] / multipliers[k] + stretches[k] / spare(k));
  }

  private double spare(int k) {
    return Math.max(penalties[rows[k]] - multipliers[k], Math.ulp(multipliers[k]));
  }

  private double excess(int k, double[] values) {
    return signs[k] * program.constraintScales[rows[k]] * (values[rows[k]] - limits[k]);
  }

  /** Solves 1/s + 1/(s + g) = ν/μ for s, without cancellation. */
  private static double slack(double excess, double width) {
    double root = Math.sqrt(excess * excess / 4 + width * width);
    return width + (excess < 0 ? root - excess / 2 : width * width / (root + excess / 2));
  }
}
