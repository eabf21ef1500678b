package transit.report.scene;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.support.motion.SensorMotion;

/**
 * A sensor on the map, at one moment.
 *
 * @param index its place in the scenario's list
 * @param scale the map's scale there
 * @param north the direction of north there, in degrees clockwise from the map's y axis
 */
public record MappedSensor(
    int index, Sensor sensor, Coordinate at, double scale, double north, boolean awake) {
  /** Returns a scenario's sensors, each at its first position. */
  static List<MappedSensor> of(Scenario scenario, MapProjection projection) {
    List<MappedSensor> sensors = new ArrayList<>();
    for (Sensor sensor : scenario.sensors()) {
      sensors.add(placed(sensors.size(), sensor, sensor.at(), true, projection));
    }
    return sensors;
  }

  static MappedSensor placed(
      int index, Sensor sensor, Point position, boolean awake, MapProjection projection) {
    Coordinate at = projection.toMap(position);
    return new MappedSensor(
        index, sensor, at, projection.scale(at.x, at.y), projection.north(position), awake);
  }

  /** Returns it as it is some hours after a scenario's route begins. */
  MappedSensor after(double hours, Scenario scenario, MapProjection projection) {
    if (!SensorMotion.varies(sensor)) {
      return this;
    }
    SensorMotion motion = new SensorMotion(sensor, scenario);
    return placed(index, sensor, motion.at(hours), motion.isActive(hours), projection);
  }

  /** Its name, or its number in the scenario. */
  public String label() {
    return sensor.name().isEmpty() ? "S" + (index + 1) : sensor.name();
  }

  /** The way that it looks, in degrees clockwise from the map's y axis. */
  public double looks() {
    return north + sensor.facing().orElse(0);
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
