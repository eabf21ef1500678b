package transit.engine.model;

import java.util.Arrays;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.api.detection.Slope;
import transit.engine.field.Sensors;

/**
 * A model behind its {@link GuardedModel}, cut off at its reach. Speeds are indices. Thread-safe.
 */
public final class CheckedModel {
  /** Where a new model is tried, so that checking a scenario shows the plainest faults. */
  private static final double[] TRIAL_RANGES_KM = {0, 1e-3, 0.03, 0.3, 1, 3, 10, 30, 100, 1000};

  private final GuardedModel.Source source;
  private final double maxRangeKm;
  private final DetectionModel guarded;
  private final double[] reaches;
  private final double[][] breakpoints;

  CheckedModel(GuardedModel.Source source, double maxRangeKm, double[] speeds) {
    this.source = source;
    this.maxRangeKm = maxRangeKm;
    guarded = GuardedModel.of(source, maxRangeKm);
    reaches = new double[speeds.length];
    breakpoints = new double[speeds.length][];
    for (int speed = 0; speed < speeds.length; speed++) {
      reaches[speed] = guarded.reachKm(speeds[speed]);
      breakpoints[speed] = withinReach(guarded.breakpointsKm(speeds[speed]), reaches[speed]);
      for (double range : TRIAL_RANGES_KM) {
        probability(GuardedModel.abeam(range, speeds[speed]), speed);
      }
    }
  }

  /** The model as those outside the engine may use it. */
  DetectionModel guarded() {
    return guarded;
  }

  /** Returns the model for the field, which tells its own reach from a cut at maxRange. */
  Sensors.Model forField() {
    return new Sensors.Model(
        source.name(),
        GuardedModel.of(source, Double.POSITIVE_INFINITY),
        maxRangeKm,
        source.model() instanceof Slope,
        source.model() instanceof IntervalBound);
  }

  public boolean isDirectional() {
    return !(guarded instanceof RangeModel);
  }

  public boolean dependsOn(Dependence part) {
    return guarded.dependsOn().contains(part);
  }

  public double reachKm(int speed) {
    return reaches[speed];
  }

  /** Returns the breakpoints, rising, and last the reach if it is finite. Do not change them. */
  public double[] breakpointsKm(int speed) {
    return breakpoints[speed];
  }

  /** Returns the probability in an encounter at one of the speeds. */
  public double probability(Encounter encounter, int speed) {
    return encounter.rangeKm() > reaches[speed] ? 0 : guarded.probability(encounter);
  }

  private static double[] withinReach(double[] declared, double reach) {
    double[] kept = new double[declared.length + 1];
    int count = 0;
    for (double range : declared) {
      if (range > 0 && range < reach) {
        kept[count++] = range;
      }
    }
    if (reach < Double.POSITIVE_INFINITY) {
      kept[count++] = reach;
    }
    Arrays.sort(kept, 0, count);
    return Arrays.copyOf(kept, count);
  }
}
