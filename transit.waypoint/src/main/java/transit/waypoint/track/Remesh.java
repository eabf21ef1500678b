package transit.waypoint.track;

import java.util.Arrays;
import transit.api.Point;
import transit.api.problem.Track;
import transit.support.geometry.TrackBuilder;
import transit.support.geometry.TrackGeometry;

/** Puts new waypoints along a track, by equidistribution, keeping it clear. */
public final class Remesh {
  /**
   * The shares of the waypoints that go where the track turns and where it is exposed; the rest go
   * by length.
   */
  private static final double FOR_TURNS = 0.3;

  private static final double FOR_EXPOSURE = 0.2;

  /** Less turning than this, in radians, counts as this much, so that noise draws no waypoints. */
  private static final double LEAST_TURNING = 1;

  /** A leg with this many times the mean exposure may hide a peak, and is cut into more pieces. */
  private static final double PEAK_FACTOR = 6;

  private static final int PEAK_PIECES = 8;

  private Remesh() {}

  /** Returns a line of about so many legs, with the track's own corners where it needs them. */
  public static Track even(TrackEvaluator evaluator, Track track, int legs) {
    double[] weights = weights(track, exposures(evaluator, track));
    double total = Arrays.stream(weights).sum();
    TrackBuilder line = new TrackBuilder(track);
    Point last = new Point(track.x(0), track.y(0));
    int passed = 0;
    int leg = 0;
    double before = 0;
    for (int i = 1; i <= legs; i++) {
      double wanted = total * i / legs;
      while (leg < track.legs() - 1 && before + weights[leg] < wanted) {
        before += weights[leg++];
      }
      double share = (wanted - before) / weights[leg];
      Point next =
          i == legs
              ? TrackGeometry.waypoint(track, track.legs())
              : new Point(
                  track.x(leg) + share * TrackGeometry.dx(track, leg),
                  track.y(leg) + share * TrackGeometry.dy(track, leg));
      // A waypoint very near a corner that may be kept would leave a leg too short to move.
      if (i < legs
          && evaluator.obstructed
          && Math.min(share, 1 - share) * weights[leg] < 0.2 * total / legs) {
        next = TrackGeometry.waypoint(track, share < 0.5 ? leg : leg + 1);
      }
      for (; passed < leg && !isClear(evaluator, last, next); ) {
        int corner = leg;
        while (corner > passed + 1
            && !isClear(evaluator, last, TrackGeometry.waypoint(track, corner))) {
          corner--;
        }
        passed = corner;
        last = TrackGeometry.waypoint(track, corner);
        line.to(last.x(), last.y(), 0);
      }
      passed = leg;
      last = next;
      line.to(next.x(), next.y(), 0);
    }
    Track even = line.track();
    return isOpen(evaluator, even) ? even : track;
  }

  /**
   * Returns the line with a waypoint in the middle of each leg that is not much shorter than most.
   */
  public static Track halved(TrackEvaluator evaluator, Track track) {
    double shortest = 0.05 * TrackGeometry.length(track) / track.legs();
    double[] exposures = exposures(evaluator, track);
    double peak = PEAK_FACTOR * Arrays.stream(exposures).sum() / track.legs();
    TrackBuilder line = new TrackBuilder(track);
    for (int leg = 0; leg < track.legs(); leg++) {
      int pieces =
          exposures[leg] > peak ? PEAK_PIECES : TrackGeometry.length(track, leg) > shortest ? 2 : 1;
      for (int piece = 1; piece < pieces; piece++) {
        line.along(track, leg, (double) piece / pieces, 0);
      }
      line.follow(track, leg + 1, leg + 1);
    }
    Track halved = line.track();
    return isOpen(evaluator, halved) ? halved : track;
  }

  /** A line's own speeds mean nothing, and in a current they may not do. */
  private static double[] exposures(TrackEvaluator evaluator, Track line) {
    if (!evaluator.inCurrent) {
      return evaluator.measure(line).exposure;
    }
    return Arrays.stream(evaluator.measure(evaluator.atTopSpeed(line)).exposure)
        .map(exposure -> Double.isFinite(exposure) ? exposure : 0)
        .toArray();
  }

  private static boolean isOpen(TrackEvaluator evaluator, Track line) {
    return evaluator.isClear(line)
        && (!evaluator.inCurrent || evaluator.isSailable(evaluator.atTopSpeed(line)));
  }

  private static double[] weights(Track track, double[] exposures) {
    double[] turns = new double[track.legs()];
    double turning = 0;
    for (int waypoint = 1; waypoint < track.legs(); waypoint++) {
      double turn = Math.abs(TrackGeometry.turn(track, waypoint));
      turns[waypoint - 1] += turn / 2;
      turns[waypoint] += turn / 2;
      turning += turn;
    }
    double length = TrackGeometry.length(track);
    double exposure = Arrays.stream(exposures).sum() + Double.MIN_NORMAL;
    for (int leg = 0; leg < turns.length; leg++) {
      turns[leg] =
          FOR_TURNS * turns[leg] / Math.max(turning, LEAST_TURNING)
              + FOR_EXPOSURE * exposures[leg] / exposure
              + (1 - FOR_TURNS - FOR_EXPOSURE) * TrackGeometry.length(track, leg) / length;
    }
    return turns;
  }

  private static boolean isClear(TrackEvaluator evaluator, Point from, Point to) {
    return !evaluator.obstructed || evaluator.space.isClear(from.x(), from.y(), to.x(), to.y());
  }
}
