package transit.waypoint;

import java.util.Arrays;
import transit.api.Point;
import transit.api.problem.Track;
import transit.support.geometry.Segment;

/** A track under construction, and the geometry of tracks on the chart. */
final class TrackBuilder {
  private double[] x = new double[32];
  private double[] y = new double[32];
  private int[] speeds = new int[32];
  private int legs;

  /** Begins at a track's first waypoint. */
  TrackBuilder(Track from) {
    x[0] = from.x(0);
    y[0] = from.y(0);
  }

  /** Adds a leg, unless it has no length. */
  TrackBuilder to(double toX, double toY, int speed) {
    if (toX == x[legs] && toY == y[legs]) {
      return this;
    }
    if (legs + 1 == x.length) {
      x = Arrays.copyOf(x, 2 * x.length);
      y = Arrays.copyOf(y, x.length);
      speeds = Arrays.copyOf(speeds, x.length);
    }
    speeds[legs++] = speed;
    x[legs] = toX;
    y[legs] = toY;
    return this;
  }

  /** Adds a leg to a share of the way along a track's leg. */
  TrackBuilder along(Track track, int leg, double share, int speed) {
    return to(track.x(leg) + share * dx(track, leg), track.y(leg) + share * dy(track, leg), speed);
  }

  /** Adds the legs that end at a track's waypoints from first to last, inclusive. */
  TrackBuilder follow(Track track, int first, int last) {
    for (int waypoint = first; waypoint <= last; waypoint++) {
      to(track.x(waypoint), track.y(waypoint), track.speed(waypoint - 1));
    }
    return this;
  }

  Track track() {
    return Track.of(
        Arrays.copyOf(x, legs + 1), Arrays.copyOf(y, legs + 1), Arrays.copyOf(speeds, legs));
  }

  static Segment segment(Track track, int leg) {
    return new Segment(waypoint(track, leg), waypoint(track, leg + 1));
  }

  static Point waypoint(Track track, int waypoint) {
    return new Point(track.x(waypoint), track.y(waypoint));
  }

  static double dx(Track track, int leg) {
    return track.x(leg + 1) - track.x(leg);
  }

  static double dy(Track track, int leg) {
    return track.y(leg + 1) - track.y(leg);
  }

  static double length(Track track, int leg) {
    return Math.sqrt(dx(track, leg) * dx(track, leg) + dy(track, leg) * dy(track, leg));
  }

  static double length(Track track) {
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
  static double turn(Track track, int waypoint) {
    double before = length(track, waypoint - 1);
    double after = length(track, waypoint);
    double changeX = dx(track, waypoint) / after - dx(track, waypoint - 1) / before;
    double changeY = dy(track, waypoint) / after - dy(track, waypoint - 1) / before;
    return Math.copySign(
        Math.sqrt(changeX * changeX + changeY * changeY),
        dx(track, waypoint - 1) * changeY - dy(track, waypoint - 1) * changeX);
  }
}
