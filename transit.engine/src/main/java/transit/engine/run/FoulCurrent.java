package transit.engine.run;

import java.util.Collections;
import java.util.Optional;
import transit.api.Scenario;
import transit.engine.audit.Auditor;
import transit.engine.freespace.CurrentCoverage;
import transit.engine.surface.Box;
import transit.support.current.Water;
import transit.support.geometry.Angles;

/**
 * A time that no route can beat against a current. Take any linear measure of position that grows
 * from the start to the goal: it can grow no faster than the top speed and the fairest current in
 * reach allow. In a uniform current on a plane, the best such measure gives the least time exactly.
 */
final class FoulCurrent {
  private static final int DIRECTIONS = 3600;

  /** On WGS 84 a degree of latitude, and one of longitude over the cosine, lie between these. */
  private static final double SHORTEST_DEGREE_KM = 110.57;

  private static final double LONGEST_DEGREE_KM = 111.70;

  private FoulCurrent() {}

  /**
   * Returns that time, which is infinite if the current outruns the vessel; 0 if nothing is proven.
   */
  static double leastHours(Scenario scenario) {
    Optional<Water> water = Water.of(scenario);
    if (water.isEmpty()) {
      return 0;
    }
    Box box = CurrentCoverage.inReach(scenario);
    double dx = scenario.goal().x() - scenario.start().x();
    double dy = scenario.goal().y() - scenario.start().y();
    // The least and the most that a km to the east, and one to the north, add to x and to y.
    double[] perKm = {1, 1, 1, 1};
    if (scenario.geographic()) {
      double poleward = Math.cos(Math.toRadians(Math.max(-box.minY(), box.maxY())));
      double nearest = Math.cos(Math.toRadians(Math.max(0, Math.max(box.minY(), -box.maxY()))));
      if (box.width() >= 180) {
        return 0;
      }
      dx = Angles.signed(dx) * nearest;
      perKm =
          new double[] {
            1 / LONGEST_DEGREE_KM,
            1 / LONGEST_DEGREE_KM,
            nearest / poleward / SHORTEST_DEGREE_KM,
            1 / SHORTEST_DEGREE_KM
          };
    }
    double[] limits = new double[4];
    water.get().limits(box.toRegion(), 0, scenario.timeLimit(), limits);
    double top = Collections.max(scenario.speeds());
    double least = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
      double a = Math.cos(2 * Math.PI * i / DIRECTIONS);
      double b = Math.sin(2 * Math.PI * i / DIRECTIONS);
      double east = Math.max(a * limits[0], a * limits[2]);
      double north = Math.max(b * limits[1], b * limits[3]);
      double rate =
          top * Math.hypot(a * perKm[2], b * perKm[3])
              + east * perKm[east > 0 ? 2 : 0]
              + north * perKm[north > 0 ? 3 : 1];
      double way = a * dx + b * dy;
      if (way > Auditor.ROUNDING * Math.hypot(dx, dy)) {
        least = Math.max(least, way / Math.max(0, rate));
      }
    }
    return least;
  }
}
