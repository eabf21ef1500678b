package transit.waypoint.track;

import transit.api.Feature;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.api.problem.Track;
import transit.support.geometry.TrackBuilder;
import transit.support.geometry.TrackGeometry;

/** Scores tracks: exposure plus a weight times duration, against the limits. Thread-safe. */
public final class TrackEvaluator {
  /**
   * Samples for each resolution of the field, where routes are compared to a hundredth of a
   * percent.
   */
  public static final double FINE_SAMPLING = 1.5;

  public final Problem problem;
  public final LegCosts legCosts;
  public final double resolutionKm;
  public final Space space;
  public final double limit;
  public final double minLegTime;
  public final int maxLegs;
  public final int speeds;

  /** Whether anything but the box of the region can block a leg. */
  public final boolean obstructed;

  /** What an hour adds to the score, apart from its exposure. */
  public final double timeWeight;

  /** The share of the limit that the fastest route leaves unused. */
  public final double slack;

  public TrackEvaluator(Problem problem, double timeWeight) {
    this.problem = problem;
    this.timeWeight = timeWeight;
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

    Track fastest = fastest();
    double hours = 0;
    for (int leg = 0; leg < fastest.legs(); leg++) {
      hours += hours(fastest, leg, hours);
    }
    slack = 1 - hours / limit;
  }

  /** The shortest way at the top speed; no legs if the space knows of none. */
  public Track fastest() {
    TrackBuilder line = new TrackBuilder(problem.start().x(), problem.start().y());
    space.shortestWay().forEach(corner -> line.to(corner.x(), corner.y(), speeds - 1));
    return line.track();
  }

  /** Scores a track at its own speeds, with the times that the audit will find. */
  public ScoredTrack score(Track track, double price) {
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
        track,
        exposure + timeWeight * time,
        price,
        (Math.max(0, time - limit) + shortfall) / limit);
  }

  /** Measures a track's legs at their own speeds. */
  public LegBatch measure(Track track) {
    LegBatch legs = new LegBatch(this, track.legs(), 0, FINE_SAMPLING);
    for (int leg = 0; leg < track.legs(); leg++) {
      legs.add(track, leg, leg + 1, track.speed(leg));
    }
    legs.measure(0);
    return legs;
  }

  /**
   * Whether cost depends on heading along a track, so that derivatives are dear and tacking may
   * pay.
   */
  public boolean isDirectional(Track track) {
    for (int leg = 0; leg < track.legs() && !legCosts.isSymmetric(); leg++) {
      if (problem
          .field()
          .dependsOnHeading(
              Math.min(track.x(leg), track.x(leg + 1)),
              Math.min(track.y(leg), track.y(leg + 1)),
              Math.max(track.x(leg), track.x(leg + 1)),
              Math.max(track.y(leg), track.y(leg + 1)))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a track's length, counted in the field's resolution along it. */
  public double resolutionsAlong(Track track) {
    double count = 0;
    for (int leg = 0; leg < track.legs(); leg++) {
      count +=
          TrackGeometry.length(track, leg)
              / problem
                  .field()
                  .resolutionKm(
                      Math.min(track.x(leg), track.x(leg + 1)),
                      Math.min(track.y(leg), track.y(leg + 1)),
                      Math.max(track.x(leg), track.x(leg + 1)),
                      Math.max(track.y(leg), track.y(leg + 1)));
    }
    return count;
  }

  public boolean keepsLegLimits(ScoredTrack route) {
    return route.isLegal() && route.legs() <= maxLegs;
  }

  public boolean isClear(Track track, int from, int to) {
    return !obstructed || space.isClear(track.x(from), track.y(from), track.x(to), track.y(to));
  }

  public boolean isClear(Track track) {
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
