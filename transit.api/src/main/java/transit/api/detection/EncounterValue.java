package transit.api.detection;

import java.util.Locale;
import transit.api.Point;
import transit.api.Sensor;

/** An encounter whose every part is known beforehand. */
record EncounterValue(
    double rangeKm,
    double bearing,
    double aspect,
    double speed,
    Sensor sensor,
    Point sensorPosition,
    Point vesselPosition,
    double time)
    implements Encounter {
  static final Sensor AT_ORIGIN = Sensor.builder(new Point(0, 0), "").build();

  static Point onPlane(Point from, double rangeKm, double bearing) {
    double radians = Math.toRadians(bearing);
    return new Point(
        from.x() + rangeKm * Math.sin(radians), from.y() + rangeKm * Math.cos(radians));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "range %s km, bearing %.1f, aspect %.1f, speed %s km/h",
        rangeKm,
        bearing,
        aspect,
        speed);
  }
}
