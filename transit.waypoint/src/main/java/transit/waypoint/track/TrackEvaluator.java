package transit.waypoint.track;

import java.util.Arrays;
import java.util.Optional;
import transit.api.Feature;
import transit.api.Point;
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

  /** Whether the water moves, so that some legs cannot be sailed at some speeds. */
  public final boolean inCurrent;

  public final boolean holding;

  /** What an hour adds to the score, apart from its exposure. */
  public final double timeWeight;

  /** The share of the limit that the fastest route leaves unused; in a current, at the most. */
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

    inCurrent = problem.features().contains(Feature.CURRENTS);
    holding = problem.features().contains(Feature.HOLDING);
    Track fastest = fastest();
    double hours = inCurrent ? legCosts.leastHours(TrackGeometry.length(fastest), speeds - 1) : 0;
    for (int leg = 0; !inCurrent && leg < fastest.legs(); leg++) {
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

  public Track atTopSpeed(Track track) {
    TrackBuilder line = new TrackBuilder(track);
    for (int waypoint = 1; waypoint <= track.legs(); waypoint++) {
      line.to(track.x(waypoint), track.y(waypoint), speeds - 1);
    }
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
    if (!Double.isFinite(exposure + time)) {
      return new ScoredTrack(track, Double.POSITIVE_INFINITY, price, Double.POSITIVE_INFINITY);
    }
    return new ScoredTrack(
        track,
        exposure + timeWeight * time,
        price,
        (Math.max(0, time - limit) + shortfall) / limit);
  }

  /** Returns how much longer each leg truly takes in a current than it is measured to. */
  public double[] defects(Track track) {
    double[] defects = new double[track.legs()];
    if (inCurrent) {
      double[] measured = measure(track).duration;
      Arrays.setAll(defects, leg -> hours(track, leg, 0) - measured[leg]);
    }
    return defects;
  }

  /** Returns a track's exposure; infinite if it cannot be sailed. */
  public double exposure(Track track) {
    if (legCosts.variesInTime()) {
      return new Timetable(this, track).exposure();
    }
    double exposure = 0;
    for (double ofLeg : measure(track).exposure) {
      exposure += ofLeg;
    }
    return exposure;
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
      count += TrackGeometry.length(track, leg) / resolutionKm(track, leg);
    }
    return count;
  }

  /** Returns the resolution of the standing sensors' field round a leg. */
  double resolutionKm(Track track, int leg) {
    return problem
        .field()
        .resolutionKm(
            Math.min(track.x(leg), track.x(leg + 1)),
            Math.min(track.y(leg), track.y(leg + 1)),
            Math.max(track.x(leg), track.x(leg + 1)),
            Math.max(track.y(leg), track.y(leg + 1)));
  }

  /** Returns whether a steady current, if there is one, lets a track be sailed at its speeds. */
  public boolean isSailable(Track track) {
    return !inCurrent || Arrays.stream(measure(track).duration).allMatch(Double::isFinite);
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

  /** Returns where an inner leg's neighbours meet if they are run on, if they stay clear. */
  public Optional<Point> meeting(Track track, int leg) {
    double inX = TrackGeometry.dx(track, leg - 1);
    double inY = TrackGeometry.dy(track, leg - 1);
    double outX = TrackGeometry.dx(track, leg + 1);
    double outY = TrackGeometry.dy(track, leg + 1);
    double beyond =
        (TrackGeometry.dx(track, leg) * outY - TrackGeometry.dy(track, leg) * outX)
            / (inX * outY - inY * outX);
    double x = track.x(leg) + beyond * inX;
    double y = track.y(leg) + beyond * inY;
    boolean clear =
        beyond > -1
            && Double.isFinite(beyond)
            && space.isClear(track.x(leg - 1), track.y(leg - 1), x, y)
            && space.isClear(x, y, track.x(leg + 2), track.y(leg + 2));
    return clear ? Optional.of(new Point(x, y)) : Optional.empty();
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
