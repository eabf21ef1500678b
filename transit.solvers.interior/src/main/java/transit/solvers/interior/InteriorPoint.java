package transit.solvers.interior;

import transit.api.Context;
import transit.api.Outcome;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;
import transit.support.numerics.Vectors;

/**
 * One run of a primal-dual penalty-barrier method: Newton steps on the objective plus the barriers
 * of {@link BoundBarrier} and {@link ElasticLimits}, with a line search on that same function,
 * while the barrier's weight μ falls.
 */
final class InteriorPoint {
  private static final double FIRST_MU = 0.01;

  /** μ falls once the optimality error is within this multiple of it. */
  private static final double CENTRED = 100;

  /** It also falls after this many steps in a row that each gain less than it. */
  private static final int MOST_IDLE_STEPS = 5;

  /** The damping that a step cut short by the line search first brings on the next. */
  private static final double FIRST_DAMPING = 1e-3;

  private static final double ARMIJO = 1e-4;
  private static final int MOST_HALVINGS = 40;
  private static final int MOST_CORRECTIONS = 3;

  /** Merits that differ by less than this share cannot be told apart. */
  private static final double ROUNDING = 1e-14;

  /** An objective or a variable beyond this is taken to be unbounded. */
  private static final double RUNAWAY = 1e20;

  private final NlpRequest request;
  private final ScaledProgram program;
  private final LagrangianHessian curvature;
  private final NewtonSystem system;
  private final BoundBarrier bounds;
  private final ElasticLimits limits;
  private final double[] step;
  private final double[] gradient;
  private final double[] boundStiffness;
  private final double[] multipliers;
  private final double[] multiplierSteps;
  private final double[] forces;
  private final double[] stiffness;
  private double[] x;
  private double[] trial;
  private double[] values;
  private double[] trialValues;
  private double objective;
  private double trialObjective;
  private double mu = FIRST_MU;
  private int iterations;
  private int idleSteps;
  private int halvings;
  private double damping;

  InteriorPoint(NlpRequest request) {
    this.request = request;
    program = new ScaledProgram(request.problem());
    curvature = new LagrangianHessian(request.problem(), program);
    system = new NewtonSystem(program, curvature);
    x = request.problem().start().clone();
    bounds = new BoundBarrier(program, x, mu);
    limits = new ElasticLimits(program);
    trial = new double[x.length];
    step = new double[x.length];
    gradient = new double[x.length];
    boundStiffness = new double[x.length];
    values = new double[program.constraints];
    trialValues = new double[values.length];
    multipliers = new double[values.length];
    multiplierSteps = new double[values.length];
    forces = new double[values.length];
    stiffness = new double[values.length];
  }

  NlpResult run(Context context) {
    if (program.hasCrossedLimits()) {
      return result(Outcome.INFEASIBLE, "a lower limit is above its upper limit");
    }
    objective = program.evaluate(x, values);
    if (Double.isNaN(objective) || !program.scaleAt(x)) {
      return result(Outcome.FAILED, "the problem is not finite at its start");
    }
    objective *= program.objectiveScale;
    limits.start(values, mu);
    for (; ; iterations++) {
      double error = optimalityError();
      boolean feasible = program.violation(values) <= request.tolerance();
      // The objective may have been scaled down, and the caller's tolerance is not.
      double tolerance = request.tolerance() * Math.max(program.objectiveScale, 1e-2);
      if (error <= tolerance && feasible) {
        return result(Outcome.SOLVED, "");
      }
      if (!feasible && limits.isOverstrained() && error <= CENTRED * Math.max(mu, 1e-6)) {
        return result(Outcome.INFEASIBLE, "no nearby point meets the constraints");
      }
      if (feasible && objective < -RUNAWAY * program.objectiveScale) {
        return result(Outcome.UNBOUNDED, "the objective falls without limit");
      }
      if (context.shouldStop()) {
        return result(Outcome.STOPPED, "stopped");
      }
      if (iterations >= request.maxIterations()) {
        return result(Outcome.LIMIT_REACHED, "reached " + iterations + " iterations");
      }
      if (limits.tighten()) {
        idleSteps = 0;
      } else if (mu > tolerance / 10 && (error <= CENTRED * mu || idleSteps >= MOST_IDLE_STEPS)) {
        mu = Math.max(tolerance / 10, Math.min(mu / 10, mu * Math.sqrt(mu)));
        idleSteps = 0;
      }
      if (idleSteps >= 2 * MOST_IDLE_STEPS || !advance()) {
        return result(Outcome.STALLED, "no step makes progress");
      }
      if (!moveToTrial()) {
        return result(Outcome.FAILED, "a derivative is not finite");
      }
    }
  }

  /**
   * Returns how far the point and multipliers are from the conditions of Karush, Kuhn and Tucker.
   */
  private double optimalityError() {
    limits.settle(values, mu);
    limits.multipliers(multipliers);
    program.lagrangianGradient(multipliers, gradient);
    bounds.addMultipliers(gradient);
    double error =
        Math.max(
            Vectors.largest(gradient),
            Math.max(bounds.complementarity(x), limits.complementarity()));
    // Large multipliers bring rounding errors to match.
    return error / Math.max(1, Vectors.largest(multipliers) / 100);
  }

  /** Finds a trial point of lower merit and updates the multipliers; false if there is none. */
  private boolean advance() {
    limits.settle(values, mu);
    limits.multipliers(multipliers);
    limits.forces(mu, forces, stiffness);
    bounds.stiffness(x, boundStiffness);
    curvature.evaluate(x, multipliers);
    if (!system.factor(boundStiffness, stiffness, damping)) {
      return false;
    }
    program.lagrangianGradient(forces, gradient);
    bounds.addGradient(x, mu, gradient);
    system.solve(gradient, step, multiplierSteps);
    double share = Math.max(0.99, 1 - mu);
    if (!search(share)) {
      return false;
    }
    double trust = Math.scalb(1.0, -halvings);
    bounds.update(x, step, trust, mu, share);
    limits.update(multiplierSteps, stiffness, trust, mu, share);
    // Levenberg damping: a long step along a flat direction must not hold back the others.
    damping =
        halvings > 1
            ? Math.max(FIRST_DAMPING, 5 * damping)
            : halvings == 1 ? damping : damping < FIRST_DAMPING / 100 ? 0 : damping / 5;
    return true;
  }

  private boolean search(double share) {
    double slope = 0;
    for (int i = 0; i < x.length; i++) {
      slope += gradient[i] * step[i];
    }
    double merit = objective + bounds.value(x, mu) + limits.value(values, mu);
    double allowed = merit + ROUNDING * (1 + Math.abs(merit));
    double length =
        Math.min(1, share * Math.min(bounds.longestStep(x, step), limits.longestStep(step)));
    for (halvings = 0; halvings < MOST_HALVINGS; halvings++, length /= 2) {
      for (int i = 0; i < x.length; i++) {
        trial[i] = x[i] + length * step[i];
      }
      double required = allowed + ARMIJO * length * slope;
      double reached = trialMerit();
      if (reached <= required || (!Double.isNaN(reached) && correct(length, reached, required))) {
        idleSteps = -length * slope < mu ? idleSteps + 1 : 0;
        return true;
      }
    }
    return false;
  }

  /**
   * Makes a second-order correction for curved constraints, and returns whether the trial point
   * then passes.
   */
  private boolean correct(double length, double uncorrected, double required) {
    double[] expected = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      expected[row] =
          values[row]
              + length * program.jacobian.rowTimes(row, step) / program.constraintScales[row];
    }
    double[] push = new double[x.length];
    double[] pulls = new double[values.length];
    double last = uncorrected;
    // It cannot help unless the constraints' curvature is what spoiled the step.
    if (trialObjective + bounds.value(trial, mu) + limits.value(expected, mu)
        > required + (uncorrected - required) / 2) {
      return false;
    }
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      for (int row = 0; row < values.length; row++) {
        pulls[row] =
            stiffness[row] * program.constraintScales[row] * (trialValues[row] - expected[row]);
      }
      program.lagrangianGradient(pulls, push);
      for (int i = 0; i < x.length; i++) {
        push[i] -= program.gradient[i];
      }
      system.solve(push, push, pulls);
      for (int i = 0; i < x.length; i++) {
        trial[i] += push[i];
      }
      double reached = trialMerit();
      if (reached <= required) {
        return true;
      }
      if (!(reached < last)) {
        return false;
      }
      last = reached;
    }
    return false;
  }

  private double trialMerit() {
    double barrier = bounds.value(trial, mu);
    trialObjective = Double.isNaN(barrier) ? Double.NaN : program.evaluate(trial, trialValues);
    return trialObjective + barrier + limits.value(trialValues, mu);
  }

  private boolean moveToTrial() {
    limits.multipliers(multipliers);
    curvature.beforeStep(multipliers);
    if (!program.differentiate(trial)) {
      return false;
    }
    curvature.afterStep(x, trial, multipliers);
    double[] left = x;
    x = trial;
    trial = left;
    left = values;
    values = trialValues;
    trialValues = left;
    objective = trialObjective;
    return true;
  }

  private NlpResult result(Outcome outcome, String message) {
    double[] unscaled = new double[multipliers.length];
    for (int row = 0; row < unscaled.length; row++) {
      unscaled[row] = multipliers[row] * program.constraintScales[row] / program.objectiveScale;
    }
    return NlpResult.builder(outcome, x)
        .message(message)
        .objective(objective / program.objectiveScale)
        .constraintError(program.violation(values))
        .multipliers(unscaled)
        .iterations(iterations)
        .build();
  }
}
