package transit.waypoint;

import transit.api.Feature;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.api.problem.Track;

/** The problem as the refiner rates it. Thread-safe. */
final class TrackEvaluator {
  /**
   * Samples for each resolution of the field, where routes are compared to a hundredth of a
   * percent.
   */
  static final double FINE_SAMPLING = 1.5;

  final Problem problem;
  final LegCosts legCosts;
  final double resolutionKm;
  final Space space;
  final double limit;
  final double minLegTime;
  final int maxLegs;
  final int speeds;

  /** Whether anything but the box of the region can block a leg. */
  final boolean obstructed;

  /** Whether exposure depends on heading, so that derivatives are dear and tacking may pay. */
  final boolean directional;

  /** The score of an hour, over and above its exposure. */
  final double hourScore;

  /** The share of the limit that the fastest route leaves unused. */
  final double slack;

  TrackEvaluator(Problem problem, double hourScore) {
    this.problem = problem;
    this.hourScore = hourScore;
    legCosts = problem.legCosts();
    resolutionKm = problem.field().resolutionKm();
    space = problem.space();
    limit = problem.scenario().timeLimit();
    minLegTime = problem.scenario().minLegTime();
    maxLegs =
        (int)
            Math.min(
                problem.scenario().maxLegs().orElse(Integer.MAX_VALUE),
                limit / minLegTime * (1 + 1e-9));
    speeds = problem.speeds().length;
    obstructed =
        problem.features().contains(Feature.EARTH)
            || problem.features().contains(Feature.NO_GO_AREAS);
    directional = !legCosts.isSymmetric();
    Track fastest = fastest();
    double hours = 0;
    for (int leg = 0; leg < fastest.legs(); leg++) {
      hours += hours(fastest, leg, hours);
    }
    slack = 1 - hours / limit;
  }

  /** The shortest way at the top speed; no legs if the space knows of none. */
  Track fastest() {
    TrackBuilder line =
        new TrackBuilder(
            Track.of(
                new double[] {problem.start().x()},
                new double[] {problem.start().y()},
                new int[0]));
    space.shortestWay().forEach(corner -> line.to(corner.x(), corner.y(), speeds - 1));
    return line.track();
  }

  /** Rates a track at its own speeds, with the times that the audit will find. */
  ScoredTrack rate(Track track, double price) {
    LegBatch legs = measure(track);
    double exposure = 0;
    double time = 0;
    double shortfall = 0;
    for (int leg = 0; leg < track.legs(); leg++) {
      double hours = hours(track, leg, time);
      exposure += legs.exposure[leg];
      time += hours;
      shortfall += Math.max(0, minLegTime * (1 - 1e-12) - hours);
    }
    return new ScoredTrack(
        track, exposure + hourScore * time, price, (Math.max(0, time - limit) + shortfall) / limit);
  }

  /** Measures a track's legs at their own speeds. */
  LegBatch measure(Track track) {
    LegBatch legs = new LegBatch(this, track.legs(), 0, FINE_SAMPLING);
    for (int leg = 0; leg < track.legs(); leg++) {
      legs.add(track, leg, leg + 1, track.speed(leg));
    }
    legs.measure(0);
    return legs;
  }

  boolean keepsLegLimits(ScoredTrack route) {
    return route.isLegal() && route.legs() <= maxLegs;
  }

  boolean isClear(Track track, int from, int to) {
    return !obstructed || space.isClear(track.x(from), track.y(from), track.x(to), track.y(to));
  }

  boolean isClear(Track track) {
    for (int leg = 0; leg < track.legs(); leg++) {
      if (!isClear(track, leg, leg + 1)) {
        return false;
      }
    }
    return true;
  }

  private double hours(Track track, int leg, double startTime) {
    return legCosts.hours(
        track.x(leg),
        track.y(leg),
        track.x(leg + 1),
        track.y(leg + 1),
        track.speed(leg),
        startTime);
  }
}
