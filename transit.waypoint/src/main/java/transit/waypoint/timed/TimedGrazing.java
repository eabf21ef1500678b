package transit.waypoint.timed;

import java.util.Optional;
import transit.api.Point;
import transit.api.problem.LegCosts;
import transit.api.problem.Track;
import transit.waypoint.track.Timetable;
import transit.waypoint.track.TrackEvaluator;

/** Moves a route in time that only grazes the sensors' reach wholly out of it. */
final class TimedGrazing {
  /**
   * Exposure grows as about the cube of the depth to which a leg grazes, so this many Newton steps
   * take it as far out as it was in. It grows for each round that leaves something seen.
   */
  private static final double FIRST_OVERSHOOT = 6;

  private static final double GROWTH = 1.4;
  private static final int MOST_PUSHES = 12;

  /** No waypoint is pushed by more than this share of the field's resolution at once. */
  private static final double LONGEST_PUSH = 0.1;

  /**
   * Exposure that changes in time as if a sensor moved at this many times the top speed is only its
   * fade, during which it truly sleeps.
   */
  private static final double FADING = 30;

  private final TrackEvaluator evaluator;

  TimedGrazing(TrackEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Returns the track with no exposure, if pushing leads to one that keeps the limits on time. */
  Optional<Timetable> pushClear(Track grazing) {
    Timetable route = new Timetable(evaluator, grazing);
    double overshoot = FIRST_OVERSHOOT;
    for (int round = 0; round < MOST_PUSHES && route.isSailable(); round++, overshoot *= GROWTH) {
      Track pushed = pushed(route, overshoot);
      if (pushed == route.track) {
        return Optional.of(route).filter(clear -> clear.score(0).isLegal());
      }
      route = new Timetable(evaluator, pushed);
    }
    return Optional.empty();
  }

  /** Moves the ends of each leg and hold that is seen down the slope of its exposure. */
  private Track pushed(Timetable route, double overshoot) {
    Track track = route.track;
    double[] moves = new double[2 * track.legs() + 2];
    double[] terms = new double[LegCosts.TIMED_STRIDE];
    boolean seen = false;
    for (int leg = 0; leg < track.legs(); leg++) {
      route.expandDensely(leg, terms);
      seen |= addMove(terms, 4, overshoot, moves, 2 * leg);
      if (track.hold(leg) > 0) {
        route.expandHoldDensely(leg, terms);
        seen |= addMove(terms, 2, overshoot, moves, 2 * leg);
      }
    }
    Track pushed = track;
    for (int i = 1; seen && i < track.legs(); i++) {
      Point to = new Point(track.x(i) + moves[2 * i], track.y(i) + moves[2 * i + 1]);
      Track moved = new Itinerary(pushed).move(i, to).track();
      boolean free =
          evaluator.space.contains(to.x(), to.y())
              && evaluator.isClear(moved, i - 1, i)
              && evaluator.isClear(moved, i, i + 1);
      pushed = free ? moved : pushed;
    }
    return seen ? new Itinerary(pushed).track() : track;
  }

  /** Adds the move of the variables before the time, and returns whether anything is seen. */
  private boolean addMove(double[] terms, int variables, double overshoot, double[] moves, int at) {
    double square = 0;
    for (int i = 1; i <= variables; i++) {
      square += terms[i] * terms[i];
    }
    double slope = Math.sqrt(square);
    if (Math.abs(terms[variables + 1])
        > FADING * evaluator.legCosts.reachKm(1, evaluator.speeds - 1) * slope) {
      return false;
    }
    double km = Math.min(overshoot * terms[0] / slope, LONGEST_PUSH * evaluator.resolutionKm);
    for (int i = 0; i < variables && slope > 0; i++) {
      moves[at + i] -= km * terms[1 + i] / slope;
    }
    return terms[0] > 0;
  }
}
