package transit.report.scene;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import transit.api.Scenario;
import transit.api.Sensor;

/**
 * A sensor on the map.
 *
 * @param label its name, or its number in the scenario
 * @param model the name of its model
 * @param scale the map's scale there
 * @param north the direction of north there, in degrees clockwise from the map's y axis
 */
public record MappedSensor(String label, String model, Coordinate at, double scale, double north) {
  static List<MappedSensor> of(Scenario scenario, MapProjection projection) {
    List<MappedSensor> sensors = new ArrayList<>();
    for (Sensor sensor : scenario.sensors()) {
      String label = sensor.name().isEmpty() ? "S" + (sensors.size() + 1) : sensor.name();
      Coordinate at = projection.toMap(sensor.at());
      sensors.add(
          new MappedSensor(
              label,
              sensor.model(),
              at,
              projection.scale(at.x, at.y),
              projection.north(sensor.at())));
    }
    return sensors;
  }

  /** Returns the true distance to a point, at which the map has a scale. */
  double rangeKm(double x, double y, double scaleThere) {
    double dx = x - at.x;
    double dy = y - at.y;
    return Math.sqrt((dx * dx + dy * dy) / (scale * scaleThere));
  }

  /** Returns the direction to a point, in degrees clockwise from the map's y axis. */
  double direction(double x, double y) {
    return Math.toDegrees(Math.atan2(x - at.x, y - at.y));
  }
}
