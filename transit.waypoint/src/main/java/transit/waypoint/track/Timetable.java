package transit.waypoint.track;

import java.util.Arrays;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Track;
import transit.support.geometry.TrackGeometry;

/**
 * A stretch of a track as it is sailed where costs vary in time: when each leg begins, with the
 * durations that the audit will find, and what each leg and hold costs. Immutable.
 */
public final class Timetable {
  private static final int DENSER = 10;

  public final Track track;

  /** When each waypoint is left, after its hold. For the last it is the arrival. */
  private final double[] departures;

  private final double[] hours;
  private final double[] exposures;
  private final double[] holdExposures;
  private final double[] defects;
  private final int[] samples;
  private final int[] holdSamples;
  private final TrackEvaluator evaluator;
  private final int last;
  private double exposure;
  private double shortfall;

  public Timetable(TrackEvaluator evaluator, Track track) {
    this(evaluator, track, 0, track.legs(), 0);
  }

  /** Sails from the arrival at one waypoint to the departure from another. */
  public Timetable(TrackEvaluator evaluator, Track track, int first, int last, double arrival) {
    this(evaluator, track, first, last, arrival, new double[0]);
  }

  /**
   * Begins each leg at a given time, whenever the one before it ends: a first guess, not a route.
   */
  public static Timetable pinned(TrackEvaluator evaluator, Track track, double[] departures) {
    return new Timetable(evaluator, track, 0, track.legs(), 0, departures);
  }

  private Timetable(
      TrackEvaluator evaluator, Track track, int first, int last, double arrival, double[] pins) {
    this.evaluator = evaluator;
    this.track = track;
    this.last = last;
    departures = new double[last + 1];
    hours = new double[last];
    exposures = new double[last];
    defects = new double[last];
    samples = new int[last];
    holdExposures = new double[last + 1];
    holdSamples = new int[last + 1];
    double time = arrival;
    for (int waypoint = first; waypoint <= last; waypoint++) {
      time = waypoint < pins.length ? pins[waypoint] - track.hold(waypoint) : time;
      time += isSailable() ? hold(waypoint, time) : 0;
      departures[waypoint] = time;
      time += waypoint < last && isSailable() ? sail(waypoint, time) : 0;
    }
  }

  /** Returns the legs that a track has in a plan, where each hold is one. */
  public static int legsWithHolds(Track track) {
    int legs = track.legs();
    for (int leg = 0; leg < track.legs(); leg++) {
      legs += track.hold(leg) > 0 ? 1 : 0;
    }
    return legs;
  }

  /** If not, its exposure is infinite, and only the legs up to the first such one are timed. */
  public boolean isSailable() {
    return exposure < Double.POSITIVE_INFINITY;
  }

  public double exposure() {
    return exposure;
  }

  public double exposure(int leg) {
    return exposures[leg];
  }

  public double holdExposure(int waypoint) {
    return holdExposures[waypoint];
  }

  /** The time at which it ends. */
  public double end() {
    return departures[last];
  }

  public double departure(int waypoint) {
    return departures[waypoint];
  }

  public double arrival(int waypoint) {
    return departures[waypoint] - (waypoint < track.legs() ? track.hold(waypoint) : 0);
  }

  public double hours(int leg) {
    return hours[leg];
  }

  /** Returns how much longer a leg truly takes than it is measured to. */
  public double defect(int leg) {
    return defects[leg];
  }

  /** The hours by which legs and holds fall short of the least time on a leg. */
  public double shortfall() {
    return shortfall;
  }

  public int samples(int leg) {
    return samples[leg];
  }

  public int holdSamples(int waypoint) {
    return holdSamples[waypoint];
  }

  /** The mean duration of a leg or a hold. */
  public double meanHours() {
    return end() / legsWithHolds(track);
  }

  /** Scores it against all its limits on time. */
  public ScoredTrack score(double price) {
    return score(price, 0, true);
  }

  /**
   * Scores it. Lateness up to a share of the limit is no violation, but pays the price of an hour.
   *
   * @param timed whether legs have their least time
   */
  public ScoredTrack score(double price, double tolerance, boolean timed) {
    if (!isSailable()) {
      return new ScoredTrack(track, exposure, price, Double.POSITIVE_INFINITY);
    }
    double late = Math.max(0, end() - evaluator.limit);
    double violation = (late + (timed ? shortfall : 0)) / evaluator.limit;
    return new ScoredTrack(
        track,
        exposure + evaluator.timeWeight * end() + price * late,
        price,
        violation <= tolerance ? 0 : violation);
  }

  /**
   * Returns what it would cost to leave each waypoint an hour later, by the adjoint equation. It is
   * negative where waiting would pay.
   */
  public double[] prices(double ofArrival) {
    double[] prices = new double[last + 1];
    double[] byLeg = new double[LegCosts.TIMED_STRIDE];
    double[] duration = new double[LegCosts.TIMED_STRIDE];
    int byStart = Field.FIRST_ORDER_STRIDE;
    double later = ofArrival + evaluator.timeWeight;
    prices[last] = later;
    for (int leg = last - 1; leg >= 0; leg--) {
      evaluator.legCosts.expandInTime(
          1,
          ends(leg),
          new int[] {track.speed(leg)},
          new double[] {departures[leg]},
          new int[] {samples[leg]},
          byLeg,
          duration);
      later = byLeg[byStart] + later * (1 + duration[byStart]);
      prices[leg] = later;
      if (track.hold(leg) > 0) {
        measureHold(leg, arrival(leg), track.hold(leg), holdSamples[leg], 1, byLeg);
        later += byLeg[3];
      }
    }
    return prices;
  }

  /**
   * Fills a leg's exposure and its derivatives by its ends and its start, so densely that little
   * escapes.
   */
  public void expandDensely(int leg, double[] terms) {
    int[] speed = {track.speed(leg)};
    double[] start = {departures[leg]};
    int[] dense = {DENSER * samples[leg]};
    evaluator.legCosts.expandInTime(1, ends(leg), speed, start, dense, terms, terms.clone());
  }

  /** The same for a hold, by its place, its start and its duration. */
  public void expandHoldDensely(int waypoint, double[] terms) {
    int dense = DENSER * holdSamples[waypoint];
    measureHold(waypoint, arrival(waypoint), track.hold(waypoint), dense, 1, terms);
  }

  /** The samples that all of it takes. */
  public int samples() {
    return Arrays.stream(samples).sum() + Arrays.stream(holdSamples).sum();
  }

  /** Measures a hold at a waypoint, as {@link LegCosts#measureHolds} does. */
  public void measureHold(
      int waypoint, double start, double held, int count, int order, double[] out) {
    double[] hold = {track.x(waypoint), track.y(waypoint), start, held};
    double[] bow = {TrackGeometry.bow(track, waypoint)};
    evaluator.legCosts.measureHolds(1, hold, bow, new int[] {count}, order, out);
  }

  private double[] ends(int leg) {
    return new double[] {track.x(leg), track.y(leg), track.x(leg + 1), track.y(leg + 1)};
  }

  private double hold(int waypoint, double time) {
    double held = waypoint < track.legs() ? track.hold(waypoint) : 0;
    if (held > 0) {
      double x = track.x(waypoint);
      double y = track.y(waypoint);
      // It may grow, and its samples must still serve.
      double room = evaluator.limit / track.legs();
      holdSamples[waypoint] = dense(evaluator.legCosts.samples(x, y, x, y, time, held + room));
      double[] out = new double[1];
      measureHold(waypoint, time, held, holdSamples[waypoint], 0, out);
      holdExposures[waypoint] = out[0];
      count(out[0], held);
    }
    return held;
  }

  private double sail(int leg, double time) {
    double[] at = ends(leg);
    LegCosts costs = evaluator.legCosts;
    hours[leg] = costs.hours(at[0], at[1], at[2], at[3], track.speed(leg), time);
    double[] seen = {Double.POSITIVE_INFINITY};
    double[] measured = new double[1];
    if (Double.isFinite(hours[leg])) {
      double standing = TrackGeometry.length(track, leg) / evaluator.resolutionKm(track, leg);
      samples[leg] =
          dense(Math.max(standing, costs.samples(at[0], at[1], at[2], at[3], time, hours[leg])));
      int[] speed = {track.speed(leg)};
      costs.measure(1, at, speed, new double[] {time}, new int[] {samples[leg]}, 0, seen, measured);
    }
    exposures[leg] = seen[0];
    defects[leg] = hours[leg] - measured[0];
    count(seen[0], hours[leg]);
    return hours[leg];
  }

  private void count(double seen, double duration) {
    exposure += seen;
    shortfall += Math.max(0, evaluator.minLegTime * (1 - 1e-12) - duration);
  }

  private static int dense(double resolutions) {
    return (int)
        Math.min(
            LegBatch.MOST_SAMPLES,
            Math.max(3, Math.ceil(resolutions * TrackEvaluator.FINE_SAMPLING)));
  }
}
