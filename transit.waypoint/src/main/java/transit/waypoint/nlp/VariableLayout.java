package transit.waypoint.nlp;

import java.util.Arrays;
import transit.api.problem.Track;
import transit.support.geometry.TrackGeometry;
import transit.waypoint.track.SpeedBlend;
import transit.waypoint.track.TrackEvaluator;

/**
 * The variables of one program, in order along the track so that its Hessian is banded. A waypoint
 * moves across the track, and perhaps along it, by about its legs' length for each unit; an open
 * blend has its share.
 */
final class VariableLayout {
  /** How far a waypoint may move across, in units. */
  private static final double ACROSS = 1.5;

  /** The share of a leg that each of its ends may take up, so that the two never meet. */
  private static final double ALONG = 0.45;

  /** Moving across, a waypoint keeps within this share of the way to the centre of its turn. */
  private static final double INWARD = 0.6;

  /**
   * A leg nearer the shore than this share of its length needs its ends to slide, to meet corners.
   */
  private static final double NEAR_SHORE = 0.05;

  /** A variable past this share of its move limit counts as at that limit. */
  private static final double AT_MOVE_LIMIT = 0.9;

  final Track track;
  final SpeedBlend[] blends;
  final TrackCorridors corridors;

  /**
   * Waypoint i has the variables from {@code firsts[i]} up to {@code ends[i]}; a share follows
   * them.
   */
  final int[] firsts;

  final int[] ends;

  /** The move on the chart for one unit of each waypoint's variable. */
  final double[] moveX;

  final double[] moveY;

  /** Each waypoint's unit, in km. */
  final double[] units;

  private final double[] lower;
  private final double[] upper;
  private int count;

  /** Lets every inner waypoint slide along the track, or only those that must. */
  VariableLayout(TrackEvaluator evaluator, Track track, SpeedBlend[] blends, boolean sliding) {
    this(evaluator, track, blends, sliding, false);
  }

  /**
   * Returns the variables for costs that vary in time. Each waypoint's are followed by its hold, if
   * it has one, and by its departure; both are without bounds here.
   */
  static VariableLayout inTime(TrackEvaluator evaluator, Track track) {
    return new VariableLayout(evaluator, track, SpeedBlend.fixed(track), true, true);
  }

  private VariableLayout(
      TrackEvaluator evaluator, Track track, SpeedBlend[] blends, boolean sliding, boolean inTime) {
    this.track = track;
    this.blends = blends;
    int legs = track.legs();
    units = new double[legs + 1];
    double[] reaches = new double[legs + 1];
    for (int waypoint = 1; waypoint < legs; waypoint++) {
      units[waypoint] =
          (TrackGeometry.length(track, waypoint - 1) + TrackGeometry.length(track, waypoint)) / 2;
      reaches[waypoint] = Math.sqrt(ACROSS * ACROSS + 4 * ALONG * ALONG) * units[waypoint];
    }
    corridors = new TrackCorridors(evaluator, track, reaches);
    firsts = new int[legs + 1];
    ends = new int[legs + 1];
    moveX = new double[4 * legs];
    moveY = new double[moveX.length];
    lower = new double[moveX.length];
    upper = new double[moveX.length];
    for (int waypoint = 0; waypoint <= legs; waypoint++) {
      firsts[waypoint] = count;
      if (waypoint > 0 && waypoint < legs) {
        addMoves(waypoint, sliding || isNearShore(waypoint - 1) || isNearShore(waypoint));
      }
      ends[waypoint] = count;
      if (waypoint < legs && blends[waypoint].isOpen()) {
        add(0, 0, 0, 1);
      }
      while (inTime && waypoint < legs && count <= departure(waypoint)) {
        add(0, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      }
    }
  }

  int count() {
    return count;
  }

  /** Returns the variable of a leg's share, which must be open. */
  int share(int leg) {
    return ends[leg];
  }

  /** Returns the variable of the hold at a waypoint, which must have one. */
  int hold(int waypoint) {
    return ends[waypoint];
  }

  int departure(int waypoint) {
    return ends[waypoint] + (track.hold(waypoint) > 0 ? 1 : 0);
  }

  double[] lower() {
    return Arrays.copyOf(lower, count);
  }

  double[] upper() {
    return Arrays.copyOf(upper, count);
  }

  /** The variables that leave the track as it is. */
  double[] start() {
    double[] start = new double[count];
    for (int leg = 0; leg < blends.length; leg++) {
      if (blends[leg].isOpen()) {
        start[share(leg)] = blends[leg].share();
      }
    }
    return start;
  }

  /** Fills the waypoints for some variables. */
  void place(double[] variables, double[] x, double[] y) {
    for (int waypoint = 0; waypoint < x.length; waypoint++) {
      x[waypoint] = track.x(waypoint);
      y[waypoint] = track.y(waypoint);
      for (int v = firsts[waypoint]; v < ends[waypoint]; v++) {
        x[waypoint] += variables[v] * moveX[v];
        y[waypoint] += variables[v] * moveY[v];
      }
    }
  }

  /** Returns whether a waypoint has gone as far as one program lets it. */
  boolean isAtMoveLimit(double[] variables) {
    for (int waypoint = 0; waypoint < firsts.length; waypoint++) {
      for (int v = firsts[waypoint]; v < ends[waypoint]; v++) {
        if (variables[v] > AT_MOVE_LIMIT * upper[v] || variables[v] < AT_MOVE_LIMIT * lower[v]) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isNearShore(int leg) {
    return corridors.gaps[leg] < NEAR_SHORE * TrackGeometry.length(track, leg);
  }

  private void addMoves(int waypoint, boolean sliding) {
    double before = TrackGeometry.length(track, waypoint - 1);
    double after = TrackGeometry.length(track, waypoint);
    double alongX =
        TrackGeometry.dx(track, waypoint - 1) / before + TrackGeometry.dx(track, waypoint) / after;
    double alongY =
        TrackGeometry.dy(track, waypoint - 1) / before + TrackGeometry.dy(track, waypoint) / after;
    if (alongX * alongX + alongY * alongY < 1e-12) {
      // The track doubles back, so along is square to both legs.
      alongX = TrackGeometry.dy(track, waypoint);
      alongY = -TrackGeometry.dx(track, waypoint);
    }
    double unit = units[waypoint];
    double scale = unit / Math.sqrt(alongX * alongX + alongY * alongY);
    double turn = TrackGeometry.turn(track, waypoint);
    double inward = Math.min(ACROSS, INWARD * Math.min(before, after) / unit / Math.abs(turn));
    add(-alongY * scale, alongX * scale, turn < 0 ? -inward : -ACROSS, turn > 0 ? inward : ACROSS);
    if (sliding) {
      add(alongX * scale, alongY * scale, -ALONG * before / unit, ALONG * after / unit);
    }
  }

  private void add(double x, double y, double least, double most) {
    moveX[count] = x;
    moveY[count] = y;
    lower[count] = least;
    upper[count++] = most;
  }
}
