package transit.solvers.sqp;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;
import transit.support.numerics.Vectors;

/**
 * Sequential quadratic programming (Han, 1977; Powell, 1978): solve a QP on the linearised
 * constraints, search along its step, update the Hessian. One instance is one run.
 *
 * <p>When a QP has no solution or a search fails, it forgets the Hessian, or turns to {@link
 * Restoration} if the point is infeasible.
 */
final class Sqp {
  /** Where rounding stops all progress, an error this many times the tolerance still counts. */
  private static final double ACCEPTABLE = 100;

  /** A feasible objective below this is taken to fall for ever. */
  private static final double BOTTOMLESS = -1e20;

  /** The objective has not changed if it moves by less than this share of itself. */
  private static final double ROUNDING = 1e-13;

  /** An infeasible iterate that takes less than this share of its step is going nowhere. */
  private static final double CREEPING = 1e-4;

  /** So many steps in a row that gain nothing count as a failed search. */
  private static final int IDLE_STEPS = 5;

  /** Restoration converges quadratically, so these steps mend a point that is nearly feasible. */
  private static final int CLOSING_STEPS = 5;

  /** The most variables. The dense factors then take about 400 MB. */
  private static final int MOST_VARIABLES = 5000;

  private final BoundedProgram program;
  private final StepSearch search;
  private final BooleanSupplier stop;
  private final double tolerance;
  private final int maxIterations;
  private final InverseHessian hessian;
  private final DualQp qp;

  private Iterate current;
  private TrialPoint best;
  private double[] multipliers;
  private double leastError = Double.POSITIVE_INFINITY;
  private int iterations;
  private int idleSteps;
  private int fruitlessRestarts;

  private Sqp(
      BoundedProgram program,
      StepSearch search,
      Iterate start,
      NlpRequest request,
      Context context) {
    this.program = program;
    this.search = search;
    stop = context::shouldStop;
    tolerance = request.tolerance();
    maxIterations = request.maxIterations();
    hessian = new InverseHessian(program.variables());
    qp = new DualQp(hessian, Math.min(tolerance, ArcSearch.KEPT), stop);
    current = start;
    best = start.point();
    multipliers = new double[program.rows()];
  }

  static NlpResult solve(
      NlpRequest request, Context context, Function<BoundedProgram, StepSearch> method) {
    BoundedProgram program = new BoundedProgram(request.problem());
    StepSearch search = method.apply(program);
    TrialPoint first = program.start();
    if (program.hasCrossedLimits()) {
      return result(Outcome.INFEASIBLE, "a lower limit is above its upper limit", first).build();
    }
    if (program.variables() > MOST_VARIABLES) {
      String message = "a dense method takes at most " + MOST_VARIABLES + " variables";
      return result(Outcome.LIMIT_REACHED, message, first).build();
    }
    Iterate start = first.isFinite() ? program.differentiate(first) : null;
    if (start == null) {
      String message = "a value or a derivative is not finite at the first guess";
      return result(Outcome.FAILED, message, first).build();
    }
    return new Sqp(program, search, start, request, context).run();
  }

  private NlpResult run() {
    NlpResult result = null;
    while (result == null) {
      result = search.canStartFrom(current.point()) ? iterate() : restore();
    }
    return result;
  }

  /** Takes one step. Like the methods that it calls, it returns null to go on. */
  private @Nullable NlpResult iterate() {
    TrialPoint point = current.point();
    if (point.objective() < BOTTOMLESS
        && point.violation() <= tolerance * Vectors.largest(point.x())) {
      return finish(Outcome.UNBOUNDED, "the objective falls without limit", point);
    }
    Direction direction =
        qp.solve(current.gradient(), current.jacobian(), program.stepLimits(point, 0));
    if (stop.getAsBoolean()) {
      return stopped();
    }
    if (direction == null) {
      return recover();
    }
    multipliers = direction.multipliers();
    double error = optimalityError(direction);
    if (error <= tolerance && isFeasible(point)) {
      return finish(Outcome.SOLVED, "", point);
    }
    if (iterations >= maxIterations) {
      return outOfIterations();
    }
    iterations++;
    Step step = search.search(new Line(program, qp, current, direction, stop));
    if (step != null && !isIdling(step, error)) {
      take(step);
      return null;
    }
    if (error <= ACCEPTABLE * tolerance && isFeasible(point)) {
      return finish(Outcome.SOLVED, "as closely as rounding allows", point);
    }
    return stop.getAsBoolean() ? stopped() : recover();
  }

  /** Returns the larger of the relative errors in stationarity and in complementarity. */
  private double optimalityError(Direction direction) {
    double stationarity = Vectors.largest(direction.hessianTimesStep(current));
    double[] step = direction.step();
    double slackness = Math.abs(Vectors.dot(direction.boundMultipliers(), step));
    for (int row = 0; row < multipliers.length; row++) {
      if (multipliers[row] != 0) {
        slackness += Math.abs(multipliers[row] * current.jacobian().rowTimes(row, step));
      }
    }
    return Math.max(
        stationarity / Math.max(1, Vectors.largest(current.gradient())),
        slackness / Math.max(1, Math.abs(current.point().objective())));
  }

  private boolean isIdling(Step step, double error) {
    TrialPoint from = current.point();
    TrialPoint to = step.to().point();
    boolean idle;
    if (isFeasible(from)) {
      double gain = Math.abs(from.objective() - to.objective());
      idle = gain <= ROUNDING * Math.abs(from.objective()) && error >= leastError;
    } else {
      idle = step.length() < CREEPING;
    }
    leastError = Math.min(leastError, error);
    idleSteps = idle ? idleSteps + 1 : 0;
    return idleSteps >= IDLE_STEPS;
  }

  private void take(Step step) {
    double[] change = step.to().lagrangianGradient(multipliers);
    Vectors.add(change, -1, current.lagrangianGradient(multipliers));
    hessian.update(
        Vectors.times(step.length(), step.direction().step()),
        Vectors.times(step.length(), step.direction().hessianTimesStep(current)),
        change);
    moveTo(step.to());
  }

  private void moveTo(Iterate next) {
    current = next;
    TrialPoint point = next.point();
    if (!isFeasible(best)) {
      best = point.violation() < best.violation() ? point : best;
    } else if (isFeasible(point) && point.objective() < best.objective()) {
      if (best.objective() - point.objective() > tolerance * Math.abs(best.objective())) {
        fruitlessRestarts = 0;
      }
      best = point;
    }
  }

  private @Nullable NlpResult recover() {
    boolean feasible = isFeasible(current.point());
    if ((feasible && hessian.isFresh()) || (isFeasible(best) && fruitlessRestarts++ > 2)) {
      return finish(Outcome.STALLED, "no step makes progress, but the point is not optimal", best);
    }
    hessian.reset();
    search.reset();
    idleSteps = 0;
    return feasible ? null : restore();
  }

  private @Nullable NlpResult restore() {
    Restoration restoration = new Restoration(program, current, stop);
    while (!isFeasible(current.point()) || !search.canStartFrom(current.point())) {
      if (iterations >= maxIterations) {
        return outOfIterations();
      }
      iterations++;
      boolean moved = restoration.advance() || restoration.nudge();
      if (stop.getAsBoolean()) {
        return stopped();
      }
      if (!moved) {
        return isFeasible(best)
            ? finish(Outcome.STALLED, "it could not return to the constraints", best)
            : finish(Outcome.INFEASIBLE, "no point nearby meets the constraints", best);
      }
      moveTo(restoration.current());
    }
    return null;
  }

  /** The last iterate is often much the best but for a small violation, so that is mended. */
  private NlpResult outOfIterations() {
    Restoration restoration = new Restoration(program, current, stop);
    for (int i = 0;
        i < CLOSING_STEPS && !isFeasible(current.point()) && restoration.advance();
        i++) {
      moveTo(restoration.current());
    }
    return finish(Outcome.LIMIT_REACHED, "not converged in " + maxIterations + " iterations", best);
  }

  /** With no time to mend the last iterate, its violations are charged at their multipliers. */
  private NlpResult stopped() {
    ExactPenalty merit = new ExactPenalty(program.rows());
    merit.follow(multipliers);
    TrialPoint last = current.point();
    return finish(Outcome.STOPPED, "stopped", merit.at(last) < merit.at(best) ? last : best);
  }

  private boolean isFeasible(TrialPoint point) {
    return point.violation() <= tolerance;
  }

  private NlpResult finish(Outcome outcome, String message, TrialPoint point) {
    return result(outcome, message, point).multipliers(multipliers).iterations(iterations).build();
  }

  private static NlpResult.Builder result(Outcome outcome, String message, TrialPoint point) {
    return NlpResult.builder(outcome, point.x())
        .message(message)
        .objective(point.objective())
        .constraintError(point.violation());
  }
}
