package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.engine.surface.Surface;

/** Mends a route that a solver's tolerance has left a hair late. */
public final class Lateness {
  /** A route later than by this share of the limit is wrong, not inexact. */
  private static final double MENDABLE = 1e-6;

  /** The mended route is early by this share, so that no order of summing makes it late. */
  private static final double MARGIN = 1e-13;

  private Lateness() {}

  /**
   * Returns the route with one change of speed slid back along its slower leg until it is on time,
   * or the route itself if it needs no mending or cannot be mended.
   */
  public static Route mend(Route route, Scenario scenario, Surface surface) {
    List<Point> waypoints = new ArrayList<>(route.waypoints());
    List<Double> speeds = route.speeds();
    double[] hours = new double[speeds.size()];
    double time = 0;
    for (int i = 0; i < hours.length; i++) {
      hours[i] = surface.distance(waypoints.get(i), waypoints.get(i + 1)) / speeds.get(i);
      time += hours[i];
    }
    double limit = scenario.timeLimit();
    if (time <= limit || time > limit * (1 + MENDABLE)) {
      return route;
    }
    int slow = -1;
    int fast = -1;
    for (int i = 1; i < hours.length; i++) {
      int slower = speeds.get(i - 1) < speeds.get(i) ? i - 1 : i;
      if (!speeds.get(i - 1).equals(speeds.get(i)) && (slow < 0 || hours[slower] > hours[slow])) {
        slow = slower;
        fast = 2 * i - 1 - slower;
      }
    }
    if (slow < 0) {
      return route;
    }
    // The faster leg grows by no more than the slower one shrinks.
    double km = (time - limit * (1 - MARGIN)) / (1 / speeds.get(slow) - 1 / speeds.get(fast));
    int moved = Math.max(slow, fast);
    Surface.Line back = surface.line(waypoints.get(moved), waypoints.get(2 * slow + 1 - moved));
    if (km >= back.lengthKm()) {
      return route;
    }
    waypoints.set(moved, back.at(km));
    return route.toBuilder().waypoints(waypoints).build();
  }
}
