package transit.engine.floor;

import java.util.Arrays;
import transit.api.Point;
import transit.api.Region;
import transit.api.Sensor;
import transit.api.detection.BoxBound;
import transit.api.detection.Encounter;
import transit.engine.sensors.Sensors;
import transit.engine.surface.Surface;
import transit.support.geometry.Angles;

/**
 * The floor of a standing sensor, from its model's {@link BoxBound}. That gives only levels, so a
 * plane is fitted under those of a patch's parts.
 */
final class BoxFloor implements SensorFloor {
  private static final Staircase STAIRCASE = new Staircase(4);

  private final BoxBound bound;
  private final Sensor sensor;
  private final double[] speeds;
  private final double[] reachesKm;
  private final Surface surface;

  /** Takes a model that knows boxes. */
  BoxFloor(Sensors.Model model, Sensor sensor, double[] speeds, Surface surface) {
    bound = (BoxBound) model.detection();
    this.sensor = sensor;
    this.speeds = speeds.clone();
    reachesKm = Arrays.stream(speeds).map(model::reachKm).toArray();
    this.surface = surface;
  }

  @Override
  public double level(Patch patch, int speed) {
    return least(encounters(patch), speed);
  }

  @Override
  public void addTo(Patch patch, PlaneProduct[] products) {
    Patch[] parts = STAIRCASE.parts(patch);
    double[][] levels = new double[speeds.length][parts.length];
    for (int part = 0; part < parts.length; part++) {
      Encounters encounters = encounters(parts[part]);
      for (int speed = 0; speed < speeds.length; speed++) {
        levels[speed][part] = least(encounters, speed);
      }
    }
    double[] plane = new double[3];
    for (int speed = 0; speed < speeds.length; speed++) {
      double level = STAIRCASE.planeUnder(levels[speed], plane, 0);
      products[speed].add(level, plane[0], plane[1], plane[2]);
      double mean = Arrays.stream(levels[speed]).sum() / parts.length;
      products[speed].loosen(Math.max(0, Math.max(mean, peak(patch, speed)) - plane[0]));
    }
  }

  /** Looks at the middle, and at the sensor too if the patch may hold it. */
  @Override
  public double peak(Patch patch, int speed) {
    Encounters all = encounters(patch);
    Encounter middle = all.middle();
    double rangeKm = all.nearKm() == 0 ? 0 : Math.min(middle.rangeKm(), reachesKm[speed]);
    if (rangeKm < all.nearKm()) {
      return 0;
    }
    Point at = middle.vesselPosition();
    return least(
        new Encounters(middle.withRangeKm(rangeKm), new Region(at, at), rangeKm, rangeKm, 0, 180),
        speed);
  }

  /** Returns the encounters on a patch at any aspect. The middle's bow points to true north. */
  Encounters encounters(Patch patch) {
    PatchCompass compass = patch.compass();
    Surface.Line line = surface.line(sensor.at(), compass.middle);
    double rangeKm = line.lengthKm();
    double aspect = Angles.signed(line.courseAt(rangeKm) + 180);
    return new Encounters(
        Encounter.of(rangeKm, line.courseAt(0), aspect, speeds[0])
            .withSensor(sensor)
            .withPositions(sensor.at(), compass.middle),
        compass.region,
        Math.max(0, rangeKm - compass.radiusKm),
        rangeKm + compass.radiusKm,
        compass.bearingSpread(rangeKm, compass.radiusKm),
        180);
  }

  /** A value that is no probability, such as NaN, counts as 0. */
  double least(Encounters encounters, int speed) {
    if (encounters.farKm() > reachesKm[speed]) {
      return 0;
    }
    boolean atSpeed = encounters.middle().speed() == speeds[speed];
    double least = bound.leastProbability(atSpeed ? encounters : encounters.atSpeed(speeds[speed]));
    return least > 0 && least <= 1 ? least : 0;
  }
}
