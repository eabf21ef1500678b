package transit.waypoint.timed;

import transit.api.problem.Track;
import transit.support.geometry.TrackGeometry;
import transit.waypoint.nlp.Descent;
import transit.waypoint.nlp.TimedStep;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.Timetable;
import transit.waypoint.track.TrackEvaluator;

/**
 * Local search in space and time, with the order of speeds and holds fixed: a sequence of programs,
 * between which the legs and holds that have shrunk to nothing are dropped. Thread-safe.
 */
final class TimedDescent {
  static final Accuracy COARSE = new Accuracy(1e-2, 2e-3, 1e-3, false, 6);
  static final Accuracy FINE = new Accuracy(3e-3, 2e-4, 1e-4, false, 6);

  /** For a route that must keep its limits exactly. */
  static final Accuracy EXACT = new Accuracy(2e-3, 1e-4, 0, true, 10);

  /** The share of the limit that is left unused in still water. */
  private static final double MARGIN = 1e-6;

  /** Lateness under this share of the limit is met with a wider margin. */
  private static final double SLIGHT = 1e-3;

  /** A late track is given up when a round removes less than this share of its violation. */
  private static final double LEAST_VIOLATION_GAIN = 0.2;

  /** A leg or a hold that lasts less than this share of the mean has vanished. */
  private static final double VANISHED = 0.02;

  final Descent descent;
  final TrackEvaluator evaluator;

  private final double goodEnough;

  /**
   * How closely to work.
   *
   * @param tolerance the backend's
   * @param gain the share below which another round is not worth it
   * @param lateness the share of the limit by which a track may be late, at a price
   * @param timed whether legs have their least time
   */
  record Accuracy(double tolerance, double gain, double lateness, boolean timed, int rounds) {}

  /** Stops work on a route as soon as it is legal with less than some score. */
  TimedDescent(Descent descent, double goodEnough) {
    this.goodEnough = goodEnough;
    this.descent = descent;
    evaluator = descent.evaluator;
  }

  boolean isGoodEnough(ScoredTrack route) {
    return route.isLegal() && route.score() < goodEnough;
  }

  boolean shouldStop() {
    return descent.context.shouldStop();
  }

  ScoredTrack polish(Track track, double price, Accuracy accuracy) {
    Timetable sailed = sailable(track);
    return polish(sailed, sailed, price, accuracy);
  }

  /** Begins from the times that an edited route had. */
  ScoredTrack polish(Itinerary edited, double price, Accuracy accuracy) {
    Timetable sailed = sailable(edited.track());
    Timetable pinned = Timetable.pinned(evaluator, sailed.track, edited.departures());
    return polish(sailed, pinned.isSailable() ? pinned : sailed, price, accuracy);
  }

  private ScoredTrack polish(Timetable sailed, Timetable guess, double price, Accuracy accuracy) {
    Timetable current = guess;
    ScoredTrack best = score(sailed, price, accuracy);
    ScoredTrack last = best;
    double margin =
        Math.min(evaluator.inCurrent ? Descent.CURRENT_MARGIN : MARGIN, evaluator.slack / 100);
    for (int round = 0; round < accuracy.rounds() && current.isSailable(); round++) {
      if (isGoodEnough(best) || shouldStop()) {
        break;
      }
      TimedStep.Aim aim = new TimedStep.Aim(accuracy.tolerance(), accuracy.timed(), margin);
      TimedStep step = TimedStep.from(descent, current, last.price(), aim);
      ScoredTrack moved = score(step.timetable(), step.price(), accuracy);
      boolean gained = moved.beats(last, moved.isLegal() ? accuracy.gain() : LEAST_VIOLATION_GAIN);
      best = moved.compareTo(best) < 0 ? moved : withPrice(best, step.price());
      last = moved;
      if (!moved.isLegal() && moved.violation() < SLIGHT) {
        margin = Math.min(margin + 2 * moved.violation(), evaluator.slack / 2);
      } else if (!gained || step.converged()) {
        break;
      }
      current = tidied(step.timetable());
    }
    return best;
  }

  /** Returns a track's timetable, with the legs that the current forbids made faster. */
  Timetable sailable(Track track) {
    Timetable timetable = new Timetable(evaluator, track);
    for (int leg = 0; leg < track.legs() && !timetable.isSailable(); leg++) {
      while (Double.isInfinite(timetable.exposure(leg))
          && timetable.track.speed(leg) < evaluator.speeds - 1) {
        Track slow = timetable.track;
        timetable =
            new Timetable(evaluator, new Itinerary(slow).speed(leg, slow.speed(leg) + 1).track());
      }
    }
    return timetable;
  }

  /** Returns the timetable without the legs and holds that have vanished. */
  Timetable tidied(Timetable timetable) {
    if (!timetable.isSailable()) {
      return timetable;
    }
    Track track = timetable.track;
    double least = VANISHED * timetable.meanHours();
    Itinerary edited = new Itinerary(track);
    for (int leg = 0; leg < track.legs(); leg++) {
      edited.holdLonger(leg, track.hold(leg) < least ? -least : 0);
    }
    for (int end = track.legs() - 1; end > 0; end--) {
      boolean before = timetable.hours(end - 1) < least;
      boolean after = end == track.legs() - 1 && timetable.hours(end) < least;
      if ((before || after) && canJoin(track, end - 1, end + 1)) {
        edited.speed(end - 1, track.speed(before ? end : end - 1)).remove(end, end - 1);
        end--;
      }
    }
    Track tidy = edited.track();
    if (Timetable.legsWithHolds(tidy) == Timetable.legsWithHolds(track)) {
      return timetable;
    }
    Timetable shorter = new Timetable(evaluator, tidy);
    return shorter.isSailable() ? shorter : timetable;
  }

  /** Returns whether a leg between two waypoints would be clear, and have a length. */
  boolean canJoin(Track track, int from, int to) {
    return !TrackGeometry.waypoint(track, from).equals(TrackGeometry.waypoint(track, to))
        && evaluator.isClear(track, from, to);
  }

  private static ScoredTrack score(Timetable timetable, double price, Accuracy accuracy) {
    return timetable.score(price, accuracy.lateness(), accuracy.timed());
  }

  private static ScoredTrack withPrice(ScoredTrack route, double price) {
    return new ScoredTrack(route.track(), route.score(), price, route.violation());
  }
}
