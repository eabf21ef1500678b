package transit.waypoint;

import java.util.Arrays;
import java.util.Optional;
import transit.api.problem.Field;
import transit.api.problem.Track;
import transit.support.geometry.TrackBuilder;
import transit.support.geometry.TrackGeometry;
import transit.waypoint.track.LegBatch;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.TrackEvaluator;

/** Moves a route that only grazes the sensors' reach wholly out of it. */
final class GrazingRepair {
  /** Samples for each resolution of the field, so close that little can lie between them. */
  private static final double DENSITY = 16;

  /** The first push, in resolutions. It doubles for a leg that is still seen. */
  private static final double FIRST_PUSH = 1e-3;

  private static final int MOST_PUSHES = 12;

  private final TrackEvaluator evaluator;

  GrazingRepair(TrackEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Moves the ends of each leg that is seen down the slope of its exposure, and then once more. */
  Optional<ScoredTrack> pushClear(Track grazing) {
    Track track = grazing;
    double push = FIRST_PUSH * evaluator.resolutionKm;
    for (int round = 0; round < MOST_PUSHES; round++, push *= 2) {
      double[] away = awayFromField(track);
      if (Arrays.stream(away).allMatch(component -> component == 0)) {
        return Optional.of(evaluator.score(track, 0));
      }
      Track pushed = moved(track, away, push);
      if (Arrays.stream(awayFromField(pushed)).allMatch(component -> component == 0)) {
        pushed = moved(pushed, away, push);
      }
      if (!evaluator.isClear(pushed)) {
        return Optional.empty();
      }
      track = pushed;
    }
    return Optional.empty();
  }

  /**
   * Returns x and y for each waypoint: the sum, over its legs that are seen, of the normal that
   * leads out.
   */
  private double[] awayFromField(Track track) {
    LegBatch legs = new LegBatch(evaluator, track.legs(), 1, DENSITY);
    for (int leg = 0; leg < track.legs(); leg++) {
      legs.add(track, leg, leg + 1, track.speed(leg));
    }
    legs.measure(1);
    double[] away = new double[2 * track.legs() + 2];
    for (int leg = 0; leg < track.legs(); leg++) {
      int at = Field.FIRST_ORDER_STRIDE * leg;
      double leftX = -TrackGeometry.dy(track, leg) / TrackGeometry.length(track, leg);
      double leftY = TrackGeometry.dx(track, leg) / TrackGeometry.length(track, leg);
      for (int end = 0; end < 2 && legs.exposure[at] > 0; end++) {
        double side =
            leftX * legs.exposure[at + 1 + 2 * end] + leftY * legs.exposure[at + 2 + 2 * end] > 0
                ? -1
                : 1;
        away[2 * (leg + end)] += side * leftX;
        away[2 * (leg + end) + 1] += side * leftY;
      }
    }
    return away;
  }

  private Track moved(Track track, double[] directions, double distance) {
    TrackBuilder line = new TrackBuilder(track);
    for (int waypoint = 1; waypoint < track.legs(); waypoint++) {
      double x = track.x(waypoint) + distance * directions[2 * waypoint];
      double y = track.y(waypoint) + distance * directions[2 * waypoint + 1];
      boolean free = evaluator.space.contains(x, y);
      line.to(
          free ? x : track.x(waypoint), free ? y : track.y(waypoint), track.speed(waypoint - 1));
    }
    return line.follow(track, track.legs(), track.legs()).track();
  }
}
