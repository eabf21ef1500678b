package transit.solvers.sqp;

import java.util.Arrays;
import transit.support.numerics.Vectors;

/** The merit function f + Σ wᵢ·|violationᵢ| of Han (1977), with Powell's (1978) weights. */
final class ExactPenalty {
  /** A weight must exceed its multiplier for a step towards feasibility to count as a gain. */
  private static final double SAFETY = 1.1;

  private final double[] weights;

  ExactPenalty(int rows) {
    weights = new double[rows];
  }

  /** Raises each weight to its multiplier at once, or lets it sink halfway there. */
  void follow(double[] multipliers) {
    for (int row = 0; row < weights.length; row++) {
      double needed = SAFETY * Math.abs(multipliers[row]);
      weights[row] = Math.max(needed, (weights[row] + needed) / 2);
    }
  }

  void reset() {
    Arrays.fill(weights, 0);
  }

  /** Returns the merit, or NaN where the program has no finite values. */
  double at(TrialPoint point) {
    return point.isFinite() ? point.objective() + penalty(point) : Double.NaN;
  }

  /** Returns whether a point could beat a merit once feasible: that may gain its penalty twice. */
  boolean mightBeMended(TrialPoint point, double merit) {
    return Line.isSufficient(point.objective() - penalty(point), merit, 0, 0);
  }

  private double penalty(TrialPoint point) {
    return Vectors.dot(weights, point.violations());
  }

  /** Returns the slope along a direction that meets the linearised constraints. */
  double slope(Line line) {
    return Math.min(0, line.objectiveSlope() - penalty(line.from().point()));
  }
}
