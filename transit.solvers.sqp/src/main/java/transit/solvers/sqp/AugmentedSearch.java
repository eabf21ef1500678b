package transit.solvers.sqp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import transit.support.numerics.Vectors;

/**
 * Backtracks on the smooth augmented Lagrangian of Gill, Murray, Saunders and Wright (1986): f +
 * λ·r + ½·Σ ρᵢ·rᵢ², where r = c − s and the slacks s keep the constraints' limits. The variables,
 * the multiplier estimates λ and the slacks all move together.
 */
final class AugmentedSearch implements StepSearch {
  /**
   * With small penalties the merit may fall for ever outside the constraints; this caps the
   * violation.
   */
  private static final double VIOLATION_GROWTH = 10;

  /** A penalty is lowered only when it is this many times what is needed. */
  private static final double EXCESS = 4;

  private final BoundedProgram program;
  private final double[] penalties;
  private double[] estimates;
  private double penaltyFloor;
  private boolean started;

  AugmentedSearch(BoundedProgram program) {
    this.program = program;
    penalties = new double[program.rows()];
    estimates = new double[program.rows()];
  }

  @Override
  public @Nullable Step search(Line line) {
    Direction direction = line.direction();
    TrialPoint origin = line.from().point();
    if (!started) {
      estimates = direction.multipliers().clone();
      penaltyFloor = 1;
      started = true;
    }
    double[] slacks = bestSlacks(origin);
    double[] residuals = origin.constraints().clone();
    Vectors.add(residuals, -1, slacks);
    double[] slackStep = residuals.clone();
    for (int row = 0; row < slackStep.length; row++) {
      slackStep[row] += line.from().jacobian().rowTimes(row, direction.step());
    }
    double[] estimateStep = direction.multipliers().clone();
    Vectors.add(estimateStep, -1, estimates);

    double slope = ensureDescent(line, residuals, estimateStep);
    double before = merit(origin, estimates, slacks);
    double mostViolation = VIOLATION_GROWTH * Math.max(1, origin.violation());
    double length = line.firstLength();
    while (line.isWorthTrying(length)) {
      TrialPoint trial = line.at(length, direction);
      double[] trialEstimates = moved(estimates, length, estimateStep);
      double after =
          trial.isFinite() && trial.violation() <= mostViolation
              ? merit(trial, trialEstimates, moved(slacks, length, slackStep))
              : Double.NaN;
      if (Line.isSufficient(after, before, slope, length)) {
        Step step = line.accept(trial, length, direction);
        if (step != null) {
          estimates = trialEstimates;
          return step;
        }
      }
      length = Line.shorten(length, slope, after - before);
    }
    return null;
  }

  /** Returns the slacks that minimise the merit at a point. */
  private double[] bestSlacks(TrialPoint point) {
    double[] slacks = new double[penalties.length];
    for (int row = 0; row < slacks.length; row++) {
      double shift = penalties[row] > 0 ? estimates[row] / penalties[row] : 0;
      slacks[row] = program.nearestAllowed(row, point.constraints()[row] + shift);
    }
    return slacks;
  }

  /**
   * Sets the penalties, no lower than those of least norm that make the slope −½·dᵀ·B·d, and
   * returns the slope. Along the step r falls at the rate r.
   */
  private double ensureDescent(Line line, double[] residuals, double[] estimateStep) {
    Direction direction = line.direction();
    double curvature = Vectors.dot(direction.step(), direction.hessianTimesStep(line.from()));
    double slope =
        line.objectiveSlope()
            + Vectors.dot(estimateStep, residuals)
            - Vectors.dot(estimates, residuals);
    double[] squares = new double[residuals.length];
    Arrays.setAll(squares, row -> residuals[row] * residuals[row]);
    double norm = Vectors.dot(squares, squares);
    double deficit = norm > 0 ? Math.max(0, slope + curvature / 2) / norm : 0;
    boolean lowered = false;
    for (int row = 0; row < penalties.length; row++) {
      double needed = deficit * squares[row];
      if (penalties[row] > EXCESS * (needed + penaltyFloor)) {
        penalties[row] = Math.sqrt(penalties[row] * (needed + penaltyFloor));
        lowered = true;
      }
      penalties[row] = Math.max(penalties[row], needed);
    }
    if (lowered) {
      // So that the penalties cannot rise and fall for ever.
      penaltyFloor *= 2;
    }
    return Math.min(0, slope - Vectors.dot(penalties, squares));
  }

  private double merit(TrialPoint point, double[] multipliers, double[] slacks) {
    double merit = point.objective();
    for (int row = 0; row < slacks.length; row++) {
      double residual = point.constraints()[row] - slacks[row];
      merit += residual * (multipliers[row] + penalties[row] * residual / 2);
    }
    return merit;
  }

  private static double[] moved(double[] from, double length, double[] step) {
    double[] to = from.clone();
    Vectors.add(to, length, step);
    return to;
  }

  @Override
  public void reset() {
    Arrays.fill(penalties, 0);
    started = false;
  }
}
