package transit.engine.field;

import java.util.List;
import transit.api.Point;
import transit.api.Sensor;
import transit.engine.sensors.Sensors;

/** Makes the {@link Sensors} of tests, which stand and have no names. */
final class StandingSensors {
  private StandingSensors() {}

  static Sensors of(List<Sensors.Model> models, List<Point> positions, List<Integer> indices) {
    return new Sensors(
        models, positions.stream().map(at -> Sensor.builder(at, "").build()).toList(), indices);
  }
}
