package transit.waypoint;

import java.util.Arrays;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.Region;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;
import transit.api.problem.Track;

/**
 * Moves a track downhill by a series of programs, each set up round the last one's answer.
 * Thread-safe.
 */
final class Descent {
  /** A backend without second derivatives needs about this many iterations for each variable. */
  private static final int ITERATIONS_PER_VARIABLE = 2;

  private static final int LEAST_ITERATIONS = 40;
  private static final int MOST_VARIABLES_COUNTED = 60;
  private static final int MOST_ROUNDS = 25;

  /**
   * While speeds are open, a line this late is as good as on time, since polishing will mend it.
   */
  private static final double FORGIVEN = 1e-4;

  private static final double POLISH_TOLERANCE = 2e-4;

  /** A round of polishing that gains less than this share is the last. */
  private static final double POLISH_GAIN = 2e-5;

  /** The same where tacking may pay, since tacks creep on for many rounds. */
  private static final double TACKING_GAIN = 1e-3;

  /** A late track is given up when a round mends less than this share of its fault. */
  private static final double MENDING = 0.2;

  private static final double FIRST_MARGIN = 1e-7;

  /** A margin that proves too thin is widened by this factor, at most this many times. */
  private static final double WIDENING = 20;

  private static final int MOST_WIDENINGS = 3;

  final TrackEvaluator voyage;
  final Context context;
  final BackendEffort effort;

  private final NlpBackend backend;

  Descent(TrackEvaluator voyage, NlpBackend backend, Context context, BackendEffort effort) {
    this.voyage = voyage;
    this.backend = backend;
    this.context = context;
    this.effort = effort;
  }

  /** Returns the same descent for another rating of the problem. */
  Descent on(TrackEvaluator other) {
    return new Descent(other, backend, context, effort);
  }

  /**
   * How closely to work while speeds are open.
   *
   * @param density the samples for each resolution of the field
   * @param band how far from changing speed a leg may be and still be blended
   * @param tolerance the backend's
   * @param gain the share below which another round is not worth it
   */
  record Care(double density, double band, double tolerance, double gain) {}

  /** Improves a line with its speeds open. The result's own speeds mean nothing. */
  ScoredTrack relax(TrackSpeeds line, Care care) {
    TrackSpeeds speeds = line;
    ScoredTrack current = speeds.rate(speeds.price(), FORGIVEN);
    ScoredTrack best = current;
    int legs = current.legs();
    for (int round = 0; round < MOST_ROUNDS && !context.shouldStop(); round++) {
      VariableLayout freedom =
          new VariableLayout(voyage, current.track(), speeds.blends(care.band()), false);
      Move move = move(freedom, current, care.density(), false, care.tolerance(), 0);
      speeds = new TrackSpeeds(voyage, move.track(), care.density());
      ScoredTrack moved = speeds.rate(move.price(), FORGIVEN);
      boolean gained = moved.beats(best, moved.isLegal() ? care.gain() : MENDING);
      // The speeds alone give only a bound on the price, so even a line that stays takes the
      // program's.
      best =
          moved.compareTo(best) < 0
              ? moved
              : new ScoredTrack(best.track(), best.score(), move.price(), best.fault());
      if (!gained || (move.settled() && voyage.speeds <= 2)) {
        break;
      }
      current = moved;
      if (move.pressed()) {
        speeds = new TrackSpeeds(voyage, Remesh.even(voyage, moved.track(), legs), care.density());
        current = speeds.rate(move.price(), FORGIVEN);
      }
    }
    return best;
  }

  /**
   * Improves a track with its speeds fixed, until it keeps its limits on time exactly if it can.
   */
  ScoredTrack polish(Track track, double price) {
    ScoredTrack best = voyage.rate(track, price);
    ScoredTrack current = best;
    double margin = Math.min(FIRST_MARGIN, voyage.slack / 100);
    double leastGain = voyage.directional ? TACKING_GAIN : POLISH_GAIN;
    int widenings = 0;
    for (int round = 0;
        round < MOST_ROUNDS && current.legs() > 1 && !context.shouldStop();
        round++) {
      VariableLayout freedom =
          new VariableLayout(voyage, current.track(), SpeedBlend.fixed(current.track()), true);
      Move move =
          move(freedom, current, TrackEvaluator.FINE_SAMPLING, true, POLISH_TOLERANCE, margin);
      ScoredTrack moved = voyage.rate(move.track(), move.price());
      boolean gained = moved.beats(current, moved.isLegal() ? leastGain : MENDING);
      best = best.orBetter(moved);
      current = moved;
      if (!moved.isLegal() && moved.fault() < FORGIVEN && widenings++ < MOST_WIDENINGS) {
        margin = Math.min(margin + 2 * moved.fault(), voyage.slack / 2);
      } else if (!gained || move.settled()) {
        break;
      }
    }
    return best;
  }

  /** The answer of one program. It is settled if another round could not move it further. */
  private record Move(Track track, double price, boolean pressed, boolean settled) {}

  private Move move(
      VariableLayout freedom,
      ScoredTrack from,
      double density,
      boolean timed,
      double tolerance,
      double timeMargin) {
    double shoreMargin = FIRST_MARGIN;
    for (int widenings = 0; freedom.count() > 0; widenings++, shoreMargin *= WIDENING) {
      TrackProgram program =
          new TrackProgram(
              voyage,
              freedom,
              from.score(),
              density,
              timed,
              new TrackProgram.Margins(timeMargin, shoreMargin));
      NlpResult result =
          backend.solve(
              NlpRequest.builder(program)
                  .tolerance(tolerance)
                  .maxIterations(
                      LEAST_ITERATIONS
                          + ITERATIONS_PER_VARIABLE
                              * Math.min(freedom.count(), MOST_VARIABLES_COUNTED))
                  .build(),
              context);
      effort.count(result);
      double[] variables = result.x();
      Track track = placed(freedom, variables);
      boolean solved = result.outcome() == Outcome.SOLVED;
      double price =
          solved && result.multipliers().length > 0
              ? program.price(result.multipliers())
              : from.price();
      if (voyage.isClear(track)) {
        boolean pressed = freedom.isPressed(variables);
        boolean ashore = Arrays.stream(freedom.fences.gaps).anyMatch(Double::isFinite);
        return new Move(track, price, pressed, solved && !pressed && !ashore);
      }
      if (!solved || widenings == MOST_WIDENINGS) {
        return new Move(retreat(freedom, variables), price, false, false);
      }
    }
    return new Move(from.track(), from.price(), false, true);
  }

  /** Takes back the moves of the waypoints whose legs are not clear. */
  private Track retreat(VariableLayout freedom, double[] variables) {
    for (int pass = 0; pass < 2 * freedom.track.legs() + 4; pass++) {
      Track track = placed(freedom, variables);
      boolean clear = true;
      for (int leg = 0; leg < track.legs(); leg++) {
        if (!voyage.isClear(track, leg, leg + 1)) {
          clear = false;
          for (int v = freedom.firsts[leg]; v < freedom.ends[leg + 1]; v++) {
            variables[v] *= pass < 3 ? 0.5 : 0;
          }
        }
      }
      if (clear) {
        return track;
      }
    }
    return freedom.track;
  }

  private Track placed(VariableLayout freedom, double[] variables) {
    Track track = freedom.track;
    double[] x = new double[track.legs() + 1];
    double[] y = new double[x.length];
    freedom.place(variables, x, y);
    Region box = voyage.space.bounds();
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
