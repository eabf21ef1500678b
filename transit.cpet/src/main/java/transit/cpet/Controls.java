package transit.cpet;

import java.util.Arrays;
import transit.api.Point;
import transit.api.problem.Track;

/**
 * A route as the transform sees it: from a start, legs of fixed speed, each with a heading and a
 * length. Neighbouring legs differ in speed, so that every switching point may change it.
 *
 * @param headings radians from the chart's x axis towards its y axis
 * @param lengthsKm on the chart; a length stands for the enhancing control, the leg's duration
 * @param holds the hours for which it holds position before each leg; none if it may not
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record Controls(Point start, int[] speeds, double[] headings, double[] lengthsKm, double[] holds) {
  /** Transforms a route as it is. */
  static Controls of(EditableTrack route) {
    return of(route, 1, 0);
  }

  /**
   * Transforms a route. Where its speed does not change, an idle leg of each other speed in turn
   * goes in, on the heading of the next leg and taking {@code idleKm} from it, unless the current
   * forbids it.
   */
  static Controls of(EditableTrack route, int speedCount, double idleKm) {
    Track track = route.track();
    int[] speeds = new int[2 * track.legs()];
    double[] headings = new double[speeds.length];
    double[] lengths = new double[speeds.length];
    double[] holds = new double[speeds.length];
    int count = 0;
    int idleSpeed = 0;
    for (int leg = 0; leg < track.legs(); leg++) {
      double dx = track.x(leg + 1) - track.x(leg);
      double dy = track.y(leg + 1) - track.y(leg);
      double heading = Math.atan2(dy, dx);
      double length = Math.hypot(dx, dy);
      int speed = track.speed(leg);
      holds[count] = track.hold(leg);
      // As in the paper, the first leg is not at the slowest speed.
      if (speedCount > 1 && speed == (leg == 0 ? 0 : track.speed(leg - 1))) {
        do {
          idleSpeed = (idleSpeed + 1) % speedCount;
        } while (idleSpeed == speed);
        if (route.canBegin(leg, idleSpeed)) {
          speeds[count] = idleSpeed;
          headings[count] = heading;
          lengths[count] = Math.min(idleKm, length / 2);
          length -= lengths[count++];
        }
      }
      speeds[count] = speed;
      headings[count] = heading;
      lengths[count++] = length;
    }
    return new Controls(
        new Point(track.x(0), track.y(0)),
        Arrays.copyOf(speeds, count),
        Arrays.copyOf(headings, count),
        Arrays.copyOf(lengths, count),
        Arrays.copyOf(holds, route.mayHold() ? count : 0));
  }

  int legs() {
    return speeds.length;
  }

  double hold(int leg) {
    return holds.length == 0 ? 0 : holds[leg];
  }

  /** Returns where these controls lead. */
  Track track() {
    double[] x = new double[legs() + 1];
    double[] y = new double[x.length];
    x[0] = start.x();
    y[0] = start.y();
    for (int leg = 0; leg < legs(); leg++) {
      x[leg + 1] = x[leg] + lengthsKm[leg] * Math.cos(headings[leg]);
      y[leg + 1] = y[leg] + lengthsKm[leg] * Math.sin(headings[leg]);
    }
    return Track.of(x, y, speeds).withHolds(Arrays.copyOf(holds, legs()));
  }
}
