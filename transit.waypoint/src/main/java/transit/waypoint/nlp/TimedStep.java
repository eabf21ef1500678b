package transit.waypoint.nlp;

import java.util.Arrays;
import transit.api.Outcome;
import transit.api.nlp.NlpResult;
import transit.api.problem.Track;
import transit.waypoint.track.Timetable;

/**
 * The answer of one program in time, within its move limits.
 *
 * @param price the score that one more hour of limit would save
 * @param converged whether another program could not move it further
 */
public record TimedStep(Timetable timetable, double price, boolean converged) {
  /** Waypoints keep this share of a leg off the shore, which is more than a backend's error. */
  private static final double SHORE_MARGIN = 1e-5;

  /** Where a program needs many iterations, a new one round its answer does better. */
  private static final int COUNTED = 8;

  /** A program scores about 1 a leg, so with fewer legs than this it needs a finer tolerance. */
  private static final double USUAL_LEGS = 20;

  /**
   * How closely to work.
   *
   * @param tolerance the backend's
   * @param timed whether legs have their least time
   * @param margin the share of the time limit to leave unused
   */
  public record Aim(double tolerance, boolean timed, double margin) {}

  /** Takes a step from a timetable that can be sailed. */
  public static TimedStep from(Descent descent, Timetable start, double price, Aim aim) {
    VariableLayout layout = VariableLayout.inTime(descent.evaluator, start.track);
    TimedProgram program =
        new TimedProgram(
            descent.evaluator,
            layout,
            start,
            aim.timed(),
            new TrackProgram.Margins(aim.margin(), SHORE_MARGIN));
    double tolerance = aim.tolerance() * Math.min(1, start.track.legs() / USUAL_LEGS);
    NlpResult result = descent.solve(program, Math.min(layout.count(), COUNTED), tolerance);
    double[] variables = result.x();
    double[] holds = program.holds(variables);
    Track line = descent.backtrack(layout, variables);
    if (line.legs() != holds.length || !Arrays.stream(holds).allMatch(Double::isFinite)) {
      return new TimedStep(new Timetable(descent.evaluator, start.track), price, true);
    }
    // Waypoints that slide along a smooth track have nothing to gain, and a backend stalls on them.
    boolean solved =
        result.outcome() == Outcome.SOLVED
            || (result.outcome() == Outcome.STALLED && result.constraintError() <= aim.tolerance());
    if (solved) {
      descent.effort.accept();
    }
    boolean nearShore = Arrays.stream(layout.corridors.gaps).anyMatch(Double::isFinite);
    return new TimedStep(
        new Timetable(descent.evaluator, line.withHolds(holds)),
        solved && result.multipliers().length > 0 ? program.price(result.multipliers()) : price,
        solved && !nearShore && !program.isAtMoveLimit(variables));
  }
}
