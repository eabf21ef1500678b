package transit.waypoint.nlp;

import java.util.Arrays;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.Region;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;
import transit.api.problem.Track;
import transit.support.geometry.TrackBuilder;
import transit.waypoint.track.Remesh;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.SpeedBlend;
import transit.waypoint.track.TrackEvaluator;
import transit.waypoint.track.TrackSpeeds;

/**
 * Local search by a sequence of nonlinear programs, each with move limits round the last answer.
 * Thread-safe.
 */
public final class Descent {
  /** A backend without second derivatives needs about this many iterations for each variable. */
  private static final int ITERATIONS_PER_VARIABLE = 2;

  private static final int LEAST_ITERATIONS = 40;
  private static final int MOST_VARIABLES_COUNTED = 60;
  private static final int MOST_ROUNDS = 25;

  /** A line is expected to gain no more than this many times what its last round did. */
  private static final double ROUNDS_TO_CATCH_UP = 2;

  /**
   * While speeds are relaxed, lateness of this share is ignored, since polishing will remove it.
   */
  private static final double LATENESS_TOLERANCE = 1e-4;

  private static final double POLISH_TOLERANCE = 1e-3;

  /** A round of polishing that gains less than this share is the last. */
  private static final double POLISH_GAIN = 2e-4;

  /** The same where tacking may pay, since tacks gain a little in every round. */
  private static final double TACKING_GAIN = 1e-3;

  /** A late track is given up when a round removes less than this share of its violation. */
  private static final double LEAST_VIOLATION_GAIN = 0.2;

  private static final double FIRST_MARGIN = 1e-7;

  /** In a current, the error of measured durations changes by about this share as a track moves. */
  public static final double CURRENT_MARGIN = 2e-5;

  /** A margin that proves too small is widened by this factor, at most this many times. */
  private static final double WIDENING = 20;

  private static final int MOST_WIDENINGS = 3;

  public final TrackEvaluator evaluator;

  /** The share of exposure that a route gives up to have fewer legs. */
  public final double legTolerance;

  public final Context context;
  public final BackendEffort effort;

  private final NlpBackend backend;

  public Descent(
      TrackEvaluator evaluator,
      double legTolerance,
      NlpBackend backend,
      Context context,
      BackendEffort effort) {
    this.evaluator = evaluator;
    this.legTolerance = legTolerance;
    this.backend = backend;
    this.context = context;
    this.effort = effort;
  }

  /** Returns the same descent with another weight on time. */
  public Descent withTimeWeight(double timeWeight) {
    return new Descent(
        new TrackEvaluator(evaluator.problem, timeWeight), legTolerance, backend, context, effort);
  }

  /** Returns the same descent with ramps of another width at the edges of shadows. */
  public Descent withShadowRamp(double km) {
    return new Descent(
        new TrackEvaluator(evaluator.problem.withShadowRamp(km), evaluator.timeWeight),
        legTolerance,
        backend,
        context,
        effort);
  }

  /**
   * How closely to work while speeds are relaxed.
   *
   * @param density the samples for each resolution of the field
   * @param band how far from changing speed a leg may be and still be blended
   * @param tolerance the backend's
   * @param gain the share below which another round is not worth it
   */
  public record Accuracy(double density, double band, double tolerance, double gain) {}

  /** Improves a line with its speeds relaxed to blends. The result's own speeds mean nothing. */
  public ScoredTrack relax(TrackSpeeds line, Accuracy accuracy) {
    return relax(line, accuracy, Double.POSITIVE_INFINITY);
  }

  /** The same, but it gives up once its rounds gain too little ever to reach a rival's score. */
  public ScoredTrack relax(TrackSpeeds line, Accuracy accuracy, double rival) {
    TrackSpeeds speeds = line;
    ScoredTrack current = speeds.score(speeds.price(), LATENESS_TOLERANCE);
    ScoredTrack best = current;
    int legs = current.legs();
    for (int round = 0; round < MOST_ROUNDS && !context.shouldStop(); round++) {
      VariableLayout layout =
          new VariableLayout(evaluator, current.track(), speeds.blends(accuracy.band()), false);
      Move move = move(layout, current, accuracy.density(), false, accuracy.tolerance(), 0);
      speeds = new TrackSpeeds(evaluator, move.track(), accuracy.density());
      ScoredTrack moved = speeds.score(move.price(), LATENESS_TOLERANCE);
      boolean gained = moved.beats(best, moved.isLegal() ? accuracy.gain() : LEAST_VIOLATION_GAIN);
      boolean outrun =
          best.isLegal()
              && moved.isLegal()
              && moved.score() - ROUNDS_TO_CATCH_UP * (best.score() - moved.score()) > rival;
      // The speeds alone give only a bound on the price, so even a line that stays takes the
      // program's.
      best =
          moved.compareTo(best) < 0
              ? moved
              : new ScoredTrack(best.track(), best.score(), move.price(), best.violation());
      // A program blends two speeds on a leg, so it is the last unless a third has proved better.
      boolean speedsHeld =
          evaluator.speeds <= 2 || moved.score() >= (1 - 2 * accuracy.gain()) * move.score();
      if (!gained || outrun || (move.converged() && speedsHeld)) {
        break;
      }
      current = moved;
      if (move.atMoveLimit()) {
        speeds =
            new TrackSpeeds(
                evaluator, Remesh.even(evaluator, moved.track(), legs), accuracy.density());
        current = speeds.score(move.price(), LATENESS_TOLERANCE);
      }
    }
    return best;
  }

  /**
   * Improves a track with its speeds fixed, until it keeps its limits on time exactly if it can.
   */
  public ScoredTrack polish(Track track, double price) {
    ScoredTrack best = evaluator.score(track, price);
    ScoredTrack current = best;
    double margin =
        Math.min(evaluator.inCurrent ? CURRENT_MARGIN : FIRST_MARGIN, evaluator.slack / 100);
    double leastGain = evaluator.isDirectional(track) ? TACKING_GAIN : POLISH_GAIN;
    int widenings = 0;
    for (int round = 0;
        round < MOST_ROUNDS && current.legs() > 1 && !context.shouldStop();
        round++) {
      VariableLayout layout =
          new VariableLayout(evaluator, current.track(), SpeedBlend.fixed(current.track()), true);
      Move move =
          move(layout, current, TrackEvaluator.FINE_SAMPLING, true, POLISH_TOLERANCE, margin);
      ScoredTrack moved = evaluator.score(move.track(), move.price());
      boolean gained = moved.beats(current, moved.isLegal() ? leastGain : LEAST_VIOLATION_GAIN);
      best = best.orBetter(moved);
      current = moved;
      if (!moved.isLegal()
          && moved.violation() < LATENESS_TOLERANCE
          && widenings++ < MOST_WIDENINGS) {
        margin = Math.min(margin + 2 * moved.violation(), evaluator.slack / 2);
      } else if (!gained || move.converged()) {
        break;
      }
    }
    return best;
  }

  /** The answer of one program. It has converged if another round could not move it further. */
  private record Move(
      Track track, double score, double price, boolean atMoveLimit, boolean converged) {}

  private Move move(
      VariableLayout layout,
      ScoredTrack from,
      double density,
      boolean timed,
      double tolerance,
      double timeMargin) {
    double shoreMargin = FIRST_MARGIN;
    for (int widenings = 0; layout.count() > 0; widenings++, shoreMargin *= WIDENING) {
      TrackProgram program =
          new TrackProgram(
              evaluator,
              layout,
              from.score(),
              density,
              timed,
              new TrackProgram.Margins(timeMargin, shoreMargin));
      NlpResult result = solve(program, layout.count(), tolerance);
      double[] variables = result.x();
      Track track = placed(layout, variables);
      boolean solved = result.outcome() == Outcome.SOLVED;
      double price =
          solved && result.multipliers().length > 0
              ? program.price(result.multipliers())
              : from.price();
      double score = program.score(result.objective());
      if (evaluator.isClear(track)) {
        boolean atMoveLimit = layout.isAtMoveLimit(variables);
        boolean nearShore = Arrays.stream(layout.corridors.gaps).anyMatch(Double::isFinite);
        return new Move(track, score, price, atMoveLimit, solved && !atMoveLimit && !nearShore);
      }
      if (!solved || widenings == MOST_WIDENINGS) {
        return new Move(backtrack(layout, variables), score, price, false, false);
      }
    }
    return new Move(from.track(), from.score(), from.price(), false, true);
  }

  /** Takes how many variables count towards the limit on iterations. */
  NlpResult solve(NlpProblem program, int variables, double tolerance) {
    int counted = Math.min(variables, MOST_VARIABLES_COUNTED);
    NlpResult result =
        backend.solve(
            NlpRequest.builder(program)
                .tolerance(tolerance)
                .maxIterations(LEAST_ITERATIONS + ITERATIONS_PER_VARIABLE * counted)
                .build(),
            context);
    effort.count(result);
    return result;
  }

  /** Backtracks on the moves of the waypoints whose legs are not clear. */
  Track backtrack(VariableLayout layout, double[] variables) {
    for (int pass = 0; pass < 2 * layout.track.legs() + 4; pass++) {
      Track track = placed(layout, variables);
      boolean clear = true;
      for (int leg = 0; leg < track.legs(); leg++) {
        if (!evaluator.isClear(track, leg, leg + 1)) {
          clear = false;
          for (int v = layout.firsts[leg]; v < layout.ends[leg + 1]; v++) {
            variables[v] *= pass < 3 ? 0.5 : 0;
          }
        }
      }
      if (clear) {
        return track;
      }
    }
    return layout.track;
  }

  private Track placed(VariableLayout layout, double[] variables) {
    Track track = layout.track;
    double[] x = new double[track.legs() + 1];
    double[] y = new double[x.length];
    layout.place(variables, x, y);
    Region box = evaluator.space.bounds();
    TrackBuilder line = new TrackBuilder(track);
    for (int waypoint = 1; waypoint < track.legs(); waypoint++) {
      if (!Double.isFinite(x[waypoint] + y[waypoint])) {
        return track;
      }
      line.to(
          Math.max(box.min().x(), Math.min(box.max().x(), x[waypoint])),
          Math.max(box.min().y(), Math.min(box.max().y(), y[waypoint])),
          track.speed(waypoint - 1));
    }
    return line.follow(track, track.legs(), track.legs()).track();
  }
}
