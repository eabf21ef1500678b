package transit.support.current;

import java.util.Collections;
import java.util.Optional;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;

/** The most that a scenario's current can add to the vessel's speed. Proofs may rely on it. */
public final class FairCurrent {
  /** No degree of latitude is shorter, nor one of longitude than this times the cosine. */
  private static final double KM_PER_DEGREE = 110.5;

  /** Each trial allows for this many times the current that the last one met. */
  private static final double GROWTH = 1.25;

  private FairCurrent() {}

  /**
   * Returns a speed that the water does not exceed wherever the vessel can be within the time
   * limit. If it is no faster in all that a trial speed lets the vessel reach, the vessel stays
   * there.
   */
  public static double most(Scenario scenario) {
    Optional<Water> water = Water.of(scenario);
    if (water.isEmpty()) {
      return 0;
    }
    double top = Collections.max(scenario.speeds());
    double hours = scenario.timeLimit();
    double trial = 0;
    while (true) {
      double met = water.get().mostSpeed(within(scenario, (top + trial) * hours), 0, hours);
      if (!(met > trial)) {
        return met;
      }
      trial = GROWTH * met;
    }
  }

  /** Returns a speed over the ground that the vessel cannot exceed within the time limit. */
  public static double topGroundSpeed(Scenario scenario) {
    return Collections.max(scenario.speeds()) + most(scenario);
  }

  /** Returns a box that holds every position so far from the start. */
  private static Region within(Scenario scenario, double km) {
    Point start = scenario.start();
    if (!scenario.geographic()) {
      Region reach = box(start.x() - km, start.y() - km, start.x() + km, start.y() + km);
      Region region = scenario.region().orElse(reach);
      return box(
          Math.max(reach.min().x(), region.min().x()),
          Math.max(reach.min().y(), region.min().y()),
          Math.min(reach.max().x(), region.max().x()),
          Math.min(reach.max().y(), region.max().y()));
    }
    double north = km / KM_PER_DEGREE;
    double farthest = Math.min(90, Math.abs(start.y()) + north);
    double east = Math.min(180, north / Math.cos(Math.toRadians(farthest)));
    return box(
        start.x() - east,
        Math.max(-90, start.y() - north),
        start.x() + east,
        Math.min(90, start.y() + north));
  }

  private static Region box(double minX, double minY, double maxX, double maxY) {
    return new Region(new Point(minX, minY), new Point(maxX, maxY));
  }
}
