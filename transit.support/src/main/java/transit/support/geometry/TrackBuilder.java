package transit.support.geometry;

import java.util.Arrays;
import transit.api.problem.Track;

/** A track under construction. Not thread-safe. */
public final class TrackBuilder {
  private double[] x = new double[32];
  private double[] y = new double[32];
  private int[] speeds = new int[32];
  private int legs;

  /** Begins at a track's first waypoint. */
  public TrackBuilder(Track from) {
    this(from.x(0), from.y(0));
  }

  /** Begins at a point. */
  public TrackBuilder(double startX, double startY) {
    x[0] = startX;
    y[0] = startY;
  }

  /** Adds a leg, unless it has no length. */
  public TrackBuilder to(double toX, double toY, int speed) {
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
  public TrackBuilder along(Track track, int leg, double share, int speed) {
    return to(
        track.x(leg) + share * TrackGeometry.dx(track, leg),
        track.y(leg) + share * TrackGeometry.dy(track, leg),
        speed);
  }

  /** Adds the legs that end at a track's waypoints from first to last, inclusive. */
  public TrackBuilder follow(Track track, int first, int last) {
    for (int waypoint = first; waypoint <= last; waypoint++) {
      to(track.x(waypoint), track.y(waypoint), track.speed(waypoint - 1));
    }
    return this;
  }

  public Track track() {
    return Track.of(
        Arrays.copyOf(x, legs + 1), Arrays.copyOf(y, legs + 1), Arrays.copyOf(speeds, legs));
  }
}
