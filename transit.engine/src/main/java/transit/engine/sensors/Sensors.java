package transit.engine.sensors;

import java.util.List;
import transit.api.Sensor;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.IntervalBound;
import transit.api.detection.Slope;
import transit.engine.sight.Vision;
import transit.support.motion.SensorMotion;

/**
 * The sensors of a scenario with their models made. A background model is one more sensor, at the
 * start, that sees over land.
 *
 * @param models the models in use
 * @param modelIndices each sensor's index into the models
 */
public record Sensors(List<Model> models, List<Sensor> all, List<Integer> modelIndices) {
  /** Returns the model of a sensor. */
  public Model modelOf(int sensor) {
    return models.get(modelIndices.get(sensor));
  }

  /** Returns whether a sensor moves or sleeps, or its model depends on the time. */
  public boolean varies(int sensor) {
    return SensorMotion.varies(all.get(sensor)) || modelOf(sensor).dependsOn(Dependence.TIME);
  }

  /**
   * A provider's model, which detects nothing beyond a range that may be infinite.
   *
   * @param knowsSlope whether its {@link Slope} is exact, and so better than a difference
   * @param knowsBounds whether its {@link IntervalBound} is worth asking
   * @param knowsBoxes whether its {@link transit.api.detection.BoxBound} is
   */
  public record Model(
      String name,
      DetectionModel detection,
      double maxRangeKm,
      Vision vision,
      boolean knowsSlope,
      boolean knowsBounds,
      boolean knowsBoxes) {
    /** Takes a model at its word. */
    public Model(String name, DetectionModel detection, double maxRangeKm) {
      this(
          name,
          detection,
          maxRangeKm,
          Vision.ALL_ROUND,
          detection instanceof Slope,
          detection instanceof IntervalBound,
          detection instanceof BoxBound);
    }

    /** Returns the range beyond which it detects nothing, at a speed in km/h. */
    public double reachKm(double speed) {
      return Math.min(maxRangeKm, detection.reachKm(speed));
    }

    public boolean dependsOn(Dependence part) {
      return detection.dependsOn().contains(part);
    }

    /** Whether it asks for a position, so that range and direction do not say all. */
    public boolean dependsOnPlace() {
      return dependsOn(Dependence.VESSEL_POSITION) || dependsOn(Dependence.SENSOR);
    }
  }
}
