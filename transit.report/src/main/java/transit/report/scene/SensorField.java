package transit.report.scene;

import org.locationtech.jts.geom.Envelope;
import transit.api.Point;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.support.geometry.Angles;

/** What one sensor detects at one speed and moment, but for the shadows of opaque areas. */
final class SensorField {
  private final MapProjection projection;
  private final MappedSensor sensor;
  private final double reachKm;
  private final Probability probability;
  private final double aheadX;
  private final double aheadY;

  /** The cosine of half its field of view. */
  private final double leastCosine;

  private interface Probability {
    double at(double km, double x, double y);
  }

  private SensorField(
      MapProjection projection,
      MappedSensor sensor,
      double fieldOfView,
      double reachKm,
      Probability probability) {
    this.projection = projection;
    this.sensor = sensor;
    this.reachKm = reachKm;
    this.probability = probability;
    aheadX = Math.sin(Math.toRadians(sensor.looks()));
    aheadY = Math.cos(Math.toRadians(sensor.looks()));
    leastCosine = Math.cos(Math.toRadians(fieldOfView / 2));
  }

  /** Returns the field of a sensor whose model is tabulated. */
  static SensorField of(
      MapProjection projection, MappedSensor sensor, double fieldOfView, RangeProfile profile) {
    double zero = profile.turns() ? sensor.looks() : sensor.north();
    return new SensorField(
        projection,
        sensor,
        fieldOfView,
        profile.reachKm(),
        (km, x, y) -> profile.at(km, profile.isRound() ? 0 : sensor.direction(x, y) - zero));
  }

  /**
   * Returns the field of a sensor whose model is asked at each point.
   *
   * @param moment an encounter that gives the speed and the time
   */
  static SensorField of(
      MapProjection projection,
      MappedSensor sensor,
      double fieldOfView,
      DetectionModel model,
      Encounter moment,
      double farthestKm) {
    Point from = position(projection, sensor.at().x, sensor.at().y);
    Encounter here = moment.withSensor(sensor.sensor());
    return new SensorField(
        projection,
        sensor,
        fieldOfView,
        Math.min(farthestKm, model.reachKm(moment.speed())),
        (km, x, y) ->
            RangeProfile.worst(
                model,
                here.withRangeKm(km)
                    .withBearing(Angles.compass(sensor.direction(x, y) - sensor.north()))
                    .withPositions(from, position(projection, x, y))));
  }

  private static Point position(MapProjection projection, double x, double y) {
    Point position = projection.toPosition(x, y);
    return projection instanceof Stereographic
        ? new Point(Angles.signed(position.x()), position.y())
        : position;
  }

  MappedSensor sensor() {
    return sensor;
  }

  double reachKm() {
    return reachKm;
  }

  /** Returns the chance that it misses a vessel, which counts as no nearer than a range. */
  double miss(double x, double y, double leastKm) {
    double km = Math.max(leastKm, sensor.rangeKm(x, y, projection.scale(x, y)));
    return km < reachKm && looksAt(x, y) ? 1 - probability.at(km, x, y) : 1;
  }

  private boolean looksAt(double x, double y) {
    double dx = x - sensor.at().x;
    double dy = y - sensor.at().y;
    return leastCosine == -1
        || dx * aheadX + dy * aheadY >= leastCosine * Math.sqrt(dx * dx + dy * dy);
  }

  /** Returns a box round all that it reaches within a range. */
  Envelope footprint(double withinKm) {
    double reach = Math.min(withinKm, reachKm) * sensor.scale();
    // The scale grows outwards, so the far side of a wide reach is larger on the map.
    double outermost = Math.hypot(sensor.at().x, sensor.at().y) + 2 * reach;
    Envelope box = new Envelope(sensor.at());
    box.expandBy(reach * Math.sqrt(projection.scale(outermost, 0) / sensor.scale()));
    return box;
  }
}
