package transit.support.geometry;

import java.util.Arrays;
import java.util.List;
import transit.api.Point;
import transit.api.problem.Track;

/** Lengths, turns and likeness of tracks, measured on the chart. */
public final class TrackGeometry {
  private TrackGeometry() {}

  /** Returns the track through one or more points at one speed. */
  public static Track through(List<Point> points, int speed) {
    double[] x = new double[points.size()];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = points.get(i).x();
      y[i] = points.get(i).y();
    }
    int[] speeds = new int[x.length - 1];
    Arrays.fill(speeds, speed);
    return Track.of(x, y, speeds);
  }

  public static Segment segment(Track track, int leg) {
    return new Segment(waypoint(track, leg), waypoint(track, leg + 1));
  }

  public static Point waypoint(Track track, int waypoint) {
    return new Point(track.x(waypoint), track.y(waypoint));
  }

  public static double dx(Track track, int leg) {
    return track.x(leg + 1) - track.x(leg);
  }

  public static double dy(Track track, int leg) {
    return track.y(leg + 1) - track.y(leg);
  }

  public static double length(Track track, int leg) {
    return Math.sqrt(dx(track, leg) * dx(track, leg) + dy(track, leg) * dy(track, leg));
  }

  public static double length(Track track) {
    double sum = 0;
    for (int leg = 0; leg < track.legs(); leg++) {
      sum += length(track, leg);
    }
    return sum;
  }

  /**
   * Returns 2·sin(turn/2) at an inner waypoint, which is nearly the turn in radians; left is
   * positive.
   */
  public static double turn(Track track, int waypoint) {
    double before = length(track, waypoint - 1);
    double after = length(track, waypoint);
    double changeX = dx(track, waypoint) / after - dx(track, waypoint - 1) / before;
    double changeY = dy(track, waypoint) / after - dy(track, waypoint - 1) / before;
    return Math.copySign(
        Math.sqrt(changeX * changeX + changeY * changeY),
        dx(track, waypoint - 1) * changeY - dy(track, waypoint - 1) * changeX);
  }

  /**
   * Returns whether a track goes the same way round as another with the same ends: whether its
   * waypoints, in order, lie near the other's legs, in order. This is a one-sided test in the
   * manner of the Fréchet distance, and takes linear time.
   */
  public static boolean follows(Track track, Track other, double nearKm) {
    int leg = 0;
    for (int waypoint = 1; waypoint < track.legs(); waypoint++) {
      while (leg < other.legs()
          && distance(other, leg, track.x(waypoint), track.y(waypoint)) > nearKm) {
        leg++;
      }
      if (leg == other.legs()) {
        return false;
      }
    }
    return true;
  }

  private static double distance(Track track, int leg, double x, double y) {
    return Segment.distance(track.x(leg), track.y(leg), track.x(leg + 1), track.y(leg + 1), x, y);
  }

  /**
   * Returns about where the bow points during a hold at a waypoint, in degrees clockwise from the y
   * axis: along the leg before, or at the start the first.
   */
  public static double bow(Track track, int waypoint) {
    int leg = Math.max(0, waypoint - 1);
    return Math.toDegrees(Math.atan2(dx(track, leg), dy(track, leg)));
  }
}
