package transit.waypoint.timed;

import java.util.Optional;
import transit.api.problem.Track;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.Timetable;
import transit.waypoint.track.TrackEvaluator;

/**
 * Straightens the stretches on which a route is hardly exposed and only passes the time. Each
 * becomes one leg and a hold that end when it did, so the rest of the route needs no polishing.
 */
final class IdleStretches {
  /** A stretch is idle, and stays so, if it has less than this share of the score. */
  private static final double IDLE = 1e-5;

  private static final int LONGEST = 24;

  /** Rounds of the fixed point that finds when to leave, so as to arrive at a given time. */
  private static final int ROUNDS = 4;

  private final TimedDescent descent;
  private final TrackEvaluator evaluator;

  IdleStretches(TimedDescent descent) {
    this.descent = descent;
    evaluator = descent.evaluator;
  }

  ScoredTrack straightened(ScoredTrack route, TimedDescent.Accuracy accuracy) {
    ScoredTrack best = route;
    Timetable timetable = new Timetable(evaluator, route.track());
    for (int from = 0; evaluator.holding && from < best.legs() && !descent.shouldStop(); from++) {
      for (int to = idleUntil(timetable, from, IDLE * route.score()); to > from + 1; to--) {
        Optional<Timetable> straight = joined(timetable, from, to, IDLE * route.score());
        Optional<ScoredTrack> scored =
            straight.map(it -> it.score(route.price(), accuracy.lateness(), accuracy.timed()));
        if (scored.isPresent() && scored.get().isWithin(best, 2 * IDLE)) {
          timetable = straight.orElseThrow();
          best = scored.get();
          break;
        }
      }
    }
    return best;
  }

  private static int idleUntil(Timetable timetable, int from, double most) {
    int to = from;
    for (double exposure = 0; to < Math.min(timetable.track.legs(), from + LONGEST); to++) {
      exposure += timetable.exposure(to) + (to > from ? timetable.holdExposure(to) : 0);
      if (exposure > most) {
        break;
      }
    }
    return to;
  }

  /** Tries the hold before the leg, and after it. */
  private Optional<Timetable> joined(Timetable timetable, int from, int to, double most) {
    Track track = timetable.track;
    int top = evaluator.speeds - 1;
    double kept = timetable.holdExposure(from) + timetable.holdExposure(to);
    for (int held = from + 1; held >= from && descent.canJoin(track, from, to); held--) {
      double spare = 0;
      for (int round = 0; round < (held == from ? ROUNDS : 1) && Double.isFinite(spare); round++) {
        double leaves = timetable.departure(from) + spare;
        double hours =
            evaluator.legCosts.hours(
                track.x(from), track.y(from), track.x(to), track.y(to), top, leaves);
        spare = timetable.arrival(to) - timetable.departure(from) - hours;
      }
      Itinerary edited = new Itinerary(track).speed(from, top);
      for (int waypoint = to - 1; waypoint > from; waypoint--) {
        edited.holdLonger(waypoint, -track.hold(waypoint)).remove(waypoint, from);
      }
      if (spare > 0 && edited.holdLonger(held, spare).count() < Timetable.legsWithHolds(track)) {
        Track shorter = edited.track();
        if (new Timetable(evaluator, shorter, from, from + 1, timetable.arrival(from)).exposure()
            <= kept + most) {
          return Optional.of(new Timetable(evaluator, shorter));
        }
      }
    }
    return Optional.empty();
  }
}
