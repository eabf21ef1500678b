package transit.waypoint.timed;

import java.util.Arrays;
import java.util.Optional;
import transit.api.problem.Track;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.Timetable;
import transit.waypoint.track.TrackEvaluator;

/**
 * Changes a route's order of speeds and holds by the mode insertion gradient: a short stretch at
 * another speed, or a short hold, goes wherever it pays at the local price of time. A program then
 * gives it its length.
 */
final class ModeInsertion {
  /** A whole leg at the other speed must save this share of a leg's mean score. */
  private static final double LEAST_SAVING = 0.02;

  /** And this share of the most that any saves, so that few are tried at once. */
  private static final double LEAST_SHARE_OF_BEST = 0.2;

  /** A new hold first lasts this share of a mean leg. */
  private static final double FIRST_HOLD = 0.1;

  /** A new stretch lies between these shares of its leg. */
  private static final double BEGINS = 0.4;

  private static final double ENDS = 0.6;

  private final TrackEvaluator evaluator;
  private final Timetable timetable;
  private final Track track;
  private final double[] prices;
  private final double leastSaving;

  ModeInsertion(TrackEvaluator evaluator, ScoredTrack route) {
    this.evaluator = evaluator;
    track = route.track();
    timetable = new Timetable(evaluator, track);
    prices = timetable.prices(route.price());
    leastSaving = LEAST_SAVING * route.score() / track.legs();
  }

  /** Returns the track with all that pays, if anything does. */
  Optional<Itinerary> improved() {
    int legs = track.legs();
    double[] byHolding = new double[legs];
    double[] bySpeed = new double[legs];
    int[] speeds = new int[legs];
    for (int leg = 0; leg < legs; leg++) {
      byHolding[leg] = evaluator.holding ? holdSaving(leg) : 0;
      for (int speed = 0; speed < evaluator.speeds; speed++) {
        double saving = adjoins(leg, speed) ? 0 : speedSaving(leg, speed);
        if (saving > bySpeed[leg]) {
          bySpeed[leg] = saving;
          speeds[leg] = speed;
        }
      }
    }
    Itinerary edited = new Itinerary(timetable);
    for (int leg = legs - 1; leg >= 0; leg--) {
      if (isPeak(bySpeed, leg)) {
        edited.split(leg, ENDS).split(leg, BEGINS / ENDS).speed(leg + 1, speeds[leg]);
      }
      if (isPeak(byHolding, leg)) {
        edited.holdLonger(leg, FIRST_HOLD * timetable.meanHours());
      }
    }
    return Optional.of(edited)
        .filter(longer -> longer.count() > Timetable.legsWithHolds(track))
        .filter(longer -> evaluator.isClear(longer.track()));
  }

  /** Moving a waypoint extends a speed that is already beside a leg. */
  private boolean adjoins(int leg, int speed) {
    return track.speed(leg) == speed
        || track.speed(Math.max(0, leg - 1)) == speed
        || track.speed(Math.min(track.legs() - 1, leg + 1)) == speed;
  }

  private boolean isPeak(double[] savings, int leg) {
    return savings[leg] > leastSaving
        && Arrays.stream(savings).noneMatch(other -> LEAST_SHARE_OF_BEST * other > savings[leg])
        && (leg == 0 || savings[leg] > savings[leg - 1])
        && (leg == savings.length - 1 || savings[leg] >= savings[leg + 1]);
  }

  /** Returns what holding would save, if it went on at its first rate for a mean leg. */
  private double holdSaving(int waypoint) {
    double hours = FIRST_HOLD * timetable.meanHours();

    double[] exposure = new double[1];
    timetable.measureHold(waypoint, timetable.departure(waypoint), hours, 1, 0, exposure);
    return -(exposure[0] + prices[waypoint] * hours) / FIRST_HOLD;
  }

  /** The short stretch is measured at both speeds, and stands for the whole leg. */
  private double speedSaving(int leg, int speed) {
    double price = (prices[leg] + prices[leg + 1]) / 2;
    return (stretchCost(leg, track.speed(leg), price) - stretchCost(leg, speed, price))
        / (ENDS - BEGINS);
  }

  private double stretchCost(int leg, int speed, double price) {
    double dx = track.x(leg + 1) - track.x(leg);
    double dy = track.y(leg + 1) - track.y(leg);
    double[] ends = {
      track.x(leg) + BEGINS * dx,
      track.y(leg) + BEGINS * dy,
      track.x(leg) + ENDS * dx,
      track.y(leg) + ENDS * dy
    };
    double[] start = {timetable.departure(leg) + BEGINS * timetable.hours(leg)};
    double[] exposure = new double[1];
    double[] hours = new double[1];
    int[] samples = {timetable.samples(leg)};
    evaluator.legCosts.measure(1, ends, new int[] {speed}, start, samples, 0, exposure, hours);
    return Double.isFinite(hours[0]) ? exposure[0] + price * hours[0] : Double.POSITIVE_INFINITY;
  }
}
