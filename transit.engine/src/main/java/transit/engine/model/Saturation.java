package transit.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import transit.api.Context;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.Encounter;
import transit.engine.freespace.OpaqueAreas;
import transit.engine.surface.Surface;
import transit.support.geometry.Angles;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/** Warns where curves that never reach zero add up to near-certain detection everywhere. */
final class Saturation {
  /** Above this everywhere, one route is nearly as exposed as any other. */
  private static final double NEAR_CERTAIN = 0.9;

  /** Fewer sensors than this saturate the field only if their user means them to. */
  private static final int MANY = 5;

  /** The field is sampled at this many points a side, over the box of the sensors and the ends. */
  private static final int SIDE = 4;

  private Saturation() {}

  static void warn(Models models, Surface surface, Context context) {
    boolean anyOpaque = OpaqueAreas.areIn(models.scenario());
    for (int speed = 0; speed < models.speeds().count(); speed++) {
      List<Sensor> endless = new ArrayList<>();
      for (Sensor sensor : models.scenario().sensors()) {
        CheckedModel model = models.of(sensor);
        // What hides from a sensor, in place or in time, is not saturated by it.
        boolean everywhere =
            !model.dependsOnPlace()
                && !model.vision().isLimited(anyOpaque)
                && sensor.active().isEmpty();
        if (everywhere && model.reachKm(speed) == Double.POSITIVE_INFINITY) {
          endless.add(sensor);
        }
      }
      if (endless.size() >= MANY && saturate(endless, speed, models, surface)) {
        Set<String> names = new TreeSet<>();
        endless.forEach(sensor -> names.add(Suggestions.quote(sensor.model())));
        context.warn(
            "the curves of "
                + Suggestions.list(names)
                + " never reach zero, and over "
                + endless.size()
                + " sensors they add up to near-certain detection everywhere at "
                + Decimals.plain(models.speeds().get(speed))
                + " km/h; end them at 0 or give them a maxRange");
        return;
      }
    }
  }

  private static boolean saturate(List<Sensor> sensors, int speed, Models models, Surface surface) {
    double kmPerHour = models.speeds().get(speed);
    for (Point sample : samples(models.scenario())) {
      double unseen = 1;
      for (int i = 0; i < sensors.size() && unseen > 1 - NEAR_CERTAIN; i++) {
        double range = surface.distance(sensors.get(i).at(), sample);
        Encounter abeam = GuardedModel.abeam(range, kmPerHour);
        unseen *= 1 - models.of(sensors.get(i)).probability(abeam, speed);
      }
      if (unseen > 1 - NEAR_CERTAIN) {
        return false;
      }
    }
    return true;
  }

  private static List<Point> samples(Scenario scenario) {
    List<Point> points = new ArrayList<>(List.of(scenario.start(), scenario.goal()));
    // A longitude is taken the short way round from the start, so that a box may cross 180°.

    double origin = scenario.start().x();
    List<Point> all = new ArrayList<>(points);
    scenario.sensors().forEach(sensor -> all.add(sensor.at()));
    double west = 0;
    double east = 0;
    double south = scenario.start().y();
    double north = south;
    for (Point point : all) {
      double eastwards =
          scenario.geographic() ? Angles.signed(point.x() - origin) : point.x() - origin;
      west = Math.min(west, eastwards);
      east = Math.max(east, eastwards);
      south = Math.min(south, point.y());
      north = Math.max(north, point.y());
    }
    for (int column = 0; column < SIDE; column++) {
      for (int row = 0; row < SIDE; row++) {
        points.add(
            new Point(
                origin + west + (east - west) * column / (SIDE - 1),
                south + (north - south) * row / (SIDE - 1)));
      }
    }
    return points;
  }
}
