package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.engine.surface.Surface;
import transit.support.current.Water;

/** Mends a route that a solver's tolerance has left a hair late. */
public final class Lateness {
  /** A route later than by this share of the limit is wrong, not inexact. */
  private static final double MENDABLE = 1e-6;

  /** The mended route is early by this share, so that no order of summing makes it late. */
  private static final double MARGIN = 1e-13;

  private static final double IN_A_CURRENT = 4;

  private Lateness() {}

  /**
   * Returns the route with a hold shortened, or one change of speed slid back along its slower leg,
   * until it is on time, or the route itself if it needs no mending or cannot be mended.
   */
  public static Route mend(Route route, Scenario scenario, Surface surface) {
    List<Point> waypoints = new ArrayList<>(route.waypoints());
    List<Double> speeds = route.speeds();
    double[] hours = new double[speeds.size()];
    double time = 0;
    Optional<Water> water = Water.of(scenario);
    List<SailedLeg> legs = SailedLeg.of(route, surface, water);
    for (int i = 0; i < hours.length; i++) {
      hours[i] = legs.get(i).hours();
      time += hours[i];
    }
    double limit = scenario.timeLimit();
    if (time <= limit || time > limit * (1 + MENDABLE)) {
      return route;
    }
    // In a current the time saved is only estimated, so more is aimed at.
    double excess = (time - limit * (1 - MARGIN)) * (water.isPresent() ? IN_A_CURRENT : 1);
    int hold = speeds.lastIndexOf(0.0);
    if (hold >= 0 && hours[hold] - excess > scenario.minLegTime()) {
      List<Double> holds = new ArrayList<>(route.holds());
      holds.set(hold, hours[hold] - excess);
      return route.toBuilder().holds(holds).build();
    }
    int slow = -1;
    int fast = -1;
    for (int i = 1; i < hours.length; i++) {
      int slower = speeds.get(i - 1) < speeds.get(i) ? i - 1 : i;
      if (speeds.get(slower) > 0
          && !speeds.get(i - 1).equals(speeds.get(i))
          && (slow < 0 || hours[slower] > hours[slow])) {
        slow = slower;
        fast = 2 * i - 1 - slower;
      }
    }
    if (slow < 0) {
      return route;
    }
    // The faster leg grows by no more than the slower one shrinks.
    double km = excess / (1 / speeds.get(slow) - 1 / speeds.get(fast));
    int moved = Math.max(slow, fast);
    Surface.Line back = surface.line(waypoints.get(moved), waypoints.get(2 * slow + 1 - moved));
    if (km >= back.lengthKm()) {
      return route;
    }
    waypoints.set(moved, back.at(km));
    return route.toBuilder().waypoints(waypoints).build();
  }
}
