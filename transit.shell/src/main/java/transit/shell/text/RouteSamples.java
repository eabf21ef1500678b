package transit.shell.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Point;
import transit.support.geometry.Segment;

/**
 * Points along a plan's route. On the Earth they follow great circles, which are as near to the
 * geodesics as text can show.
 */
public final class RouteSamples {
  private RouteSamples() {}

  /** Returns the route's first point, and then so many on each leg, its end among them. */
  public static List<Point> along(Plan plan, int perLeg) {
    List<Point> points = new ArrayList<>(plan.route().waypoints().subList(0, 1));
    for (Leg leg : plan.legs()) {
      for (int step = 1; step <= perLeg; step++) {
        double share = (double) step / perLeg;
        points.add(
            plan.scenario().geographic()
                ? onSphere(leg, share)
                : Segment.between(leg.from(), leg.to(), share));
      }
    }
    return points;
  }

  private static Point onSphere(Leg leg, double share) {
    double[] a = direction(leg.from());
    double[] b = direction(leg.to());
    Arrays.setAll(a, i -> a[i] + share * (b[i] - a[i]));
    return new Point(
        Math.toDegrees(Math.atan2(a[1], a[0])),
        Math.toDegrees(Math.atan2(a[2], Math.hypot(a[0], a[1]))));
  }

  private static double[] direction(Point position) {
    double longitude = Math.toRadians(position.x());
    double latitude = Math.toRadians(position.y());
    return new double[] {
      Math.cos(latitude) * Math.cos(longitude),
      Math.cos(latitude) * Math.sin(longitude),
      Math.sin(latitude)
    };
  }
}
