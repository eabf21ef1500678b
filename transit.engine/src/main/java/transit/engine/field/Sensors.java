package transit.engine.field;

import java.util.List;
import transit.api.Point;
import transit.api.detection.DetectionModel;
import transit.api.detection.IntervalBound;
import transit.api.detection.Slope;

/**
 * The sensors of a scenario with their models made.
 *
 * @param models the models in use
 * @param positions each sensor's position, in the scenario's coordinates
 * @param modelIndices each sensor's index into the models
 */
public record Sensors(List<Model> models, List<Point> positions, List<Integer> modelIndices) {
  /**
   * A provider's model, which detects nothing beyond a range that may be infinite.
   *
   * @param knowsSlope whether its {@link Slope} is exact, and so better than a difference
   * @param knowsBounds whether its {@link IntervalBound} is worth asking
   */
  public record Model(
      String name,
      DetectionModel detection,
      double maxRangeKm,
      boolean knowsSlope,
      boolean knowsBounds) {
    /** Takes a model at its word. */
    public Model(String name, DetectionModel detection, double maxRangeKm) {
      this(
          name,
          detection,
          maxRangeKm,
          detection instanceof Slope,
          detection instanceof IntervalBound);
    }

    /** Returns the range beyond which it detects nothing, at a speed in km/h. */
    public double reachKm(double speed) {
      return Math.min(maxRangeKm, detection.reachKm(speed));
    }
  }
}
