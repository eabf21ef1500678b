package transit.solvers.interior;

import java.util.Arrays;

/**
 * The logarithmic barrier that keeps the variables strictly within their bounds, and its
 * multipliers.
 */
final class BoundBarrier {
  /** A start on a bound is moved in by this share of its size, or of the room between bounds. */
  private static final double PUSH = 0.02;

  private final int[] variables;
  private final double[] signs;
  private final double[] limits;
  private final double[] multipliers;

  /** Moves the first guess inside the bounds. */
  BoundBarrier(ScaledProgram program, double[] x, double mu) {
    int[] owners = new int[2 * x.length];
    signs = new double[owners.length];
    limits = new double[owners.length];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      double push =
          PUSH * Math.min(program.upper[i] - program.lower[i], Math.max(1, Math.abs(x[i])));
      x[i] = Math.max(program.lower[i] + push, Math.min(program.upper[i] - push, x[i]));
      for (int sign = -1; sign <= 1 && !program.isFixed(i); sign += 2) {
        owners[count] = i;
        signs[count] = sign;
        limits[count] = sign < 0 ? program.lower[i] : program.upper[i];
        count += Double.isFinite(limits[count]) ? 1 : 0;
      }
    }
    variables = Arrays.copyOf(owners, count);
    multipliers = new double[count];
    for (int k = 0; k < count; k++) {
      multipliers[k] = mu / room(k, x);
    }
  }

  /** Returns -μ·Σ ln(distance to a bound), with few logarithms; NaN outside the bounds. */
  double value(double[] x, double mu) {
    LogSum sum = new LogSum();
    for (int k = 0; k < variables.length; k++) {
      sum.add(room(k, x));
    }
    return -mu * sum.total();
  }

  /** Adds the barrier's gradient. */
  void addGradient(double[] x, double mu, double[] gradient) {
    for (int k = 0; k < variables.length; k++) {
      gradient[variables[k]] += signs[k] * mu / room(k, x);
    }
  }

  /** Adds the multipliers' part of the gradient of the Lagrangian. */
  void addMultipliers(double[] gradient) {
    for (int k = 0; k < variables.length; k++) {
      gradient[variables[k]] += signs[k] * multipliers[k];
    }
  }

  void stiffness(double[] x, double[] diagonal) {
    Arrays.fill(diagonal, 0);
    for (int k = 0; k < variables.length; k++) {
      diagonal[variables[k]] += multipliers[k] / room(k, x);
    }
  }

  /** Returns the largest product of a distance to a bound and its multiplier. */
  double complementarity(double[] x) {
    double worst = 0;
    for (int k = 0; k < variables.length; k++) {
      double product = multipliers[k] * room(k, x);
      worst = product > worst ? product : worst;
    }
    return worst;
  }

  /** Returns the multiple of a step that reaches the first bound; infinite if none does. */
  double longestStep(double[] x, double[] step) {
    double longest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < variables.length; k++) {
      double approach = signs[k] * step[variables[k]];
      if (approach * longest > room(k, x)) {
        longest = room(k, x) / approach;
      }
    }
    return longest;
  }

  /**
   * Takes each multiplier's Newton step for a trusted share of the step, but no more than a share
   * of the way to 0.
   */
  void update(double[] x, double[] step, double trust, double mu, double share) {
    for (int k = 0; k < variables.length; k++) {
      double next = (mu + multipliers[k] * signs[k] * trust * step[variables[k]]) / room(k, x);
      double least = (1 - share) * multipliers[k];
      multipliers[k] = next > least ? next : least;
    }
  }

  private double room(int k, double[] x) {
    return signs[k] * (limits[k] - x[variables[k]]);
  }
}
