package transit.engine.model;

import java.util.Arrays;
import java.util.Set;
import transit.api.Point;
import transit.api.Sensor;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.api.detection.Slope;
import transit.engine.sensors.Sensors;
import transit.engine.sight.Vision;

/**
 * A model behind its {@link GuardedModel}, cut off at its reach. Speeds are indices. Thread-safe.
 */
public final class CheckedModel {
  /** Where a new model is tried, so that checking a scenario shows the plainest faults. */
  private static final double[] TRIAL_RANGES_KM = {0, 1e-3, 0.03, 0.3, 1, 3, 10, 30, 100, 1000};

  /** A breakpoint is tried for a corner at this share of the way to the one before. */
  private static final double KINK_STEP = 1e-6;

  /** A change of slope is no corner if it would add under this share to the curve over that way. */
  private static final double SLIGHT_KINK = 1e-4;

  private static final Sensor ELSEWHERE = Sensor.builder(new Point(1, 2), "").name("trial").build();

  private final GuardedModel.Source source;
  private final double maxRangeKm;
  private final DetectionModel guarded;
  private final Vision vision;
  private final boolean needsNoSensor;
  private final double[] reaches;
  private final double[][] breakpoints;
  private final boolean[][] smoothAt;

  /** Takes the speeds under way, rising, and then 0 if the vessel may hold position. */
  CheckedModel(GuardedModel.Source source, double maxRangeKm, Vision vision, double[] speeds) {
    this.vision = vision;
    needsNoSensor =
        Set.of(Dependence.VESSEL_POSITION, Dependence.TIME).containsAll(source.model().dependsOn());
    this.source = source;
    this.maxRangeKm = maxRangeKm;
    guarded = GuardedModel.of(source, maxRangeKm);
    reaches = new double[speeds.length];
    breakpoints = new double[speeds.length][];
    smoothAt = new boolean[speeds.length][];
    for (int speed = 0; speed < speeds.length; speed++) {
      reaches[speed] = guarded.reachKm(speeds[speed]);
      breakpoints[speed] = withinReach(guarded.breakpointsKm(speeds[speed]), reaches[speed]);
      for (int i = 0; i < TRIAL_RANGES_KM.length && !dependsOnPlace(); i++) {
        tryOut(GuardedModel.abeam(TRIAL_RANGES_KM[i], speeds[speed]), speed);
      }
      smoothAt[speed] = smoothness(speed, speeds[speed]);
    }
  }

  private boolean[] smoothness(int speed, double kmPerHour) {
    double[] ranges = breakpoints[speed];
    boolean[] smooth = new boolean[ranges.length];
    if (!(guarded instanceof RangeModel curve)) {
      return smooth;
    }
    for (int i = 0; i < ranges.length && ranges[i] < reaches[speed]; i++) {
      double step = KINK_STEP * (ranges[i] - (i > 0 ? ranges[i - 1] : 0));
      double at = curve.probability(ranges[i], kmPerHour);
      double bend =
          curve.probability(ranges[i] - step, kmPerHour)
              - 2 * at
              + curve.probability(ranges[i] + step, kmPerHour);
      smooth[i] = step > 0 && Math.abs(bend) <= SLIGHT_KINK * KINK_STEP * at;
    }
    return smooth;
  }

  /** A model that asks for what it has not declared would be tabulated wrongly, in silence. */
  private void tryOut(Encounter trial, int speed) {
    probability(trial, speed);
    if (!(source.model() instanceof RangeModel) && trial.rangeKm() <= reaches[speed]) {
      Sensor other =
          ELSEWHERE.toBuilder().facing(dependsOn(Dependence.RELATIVE_BEARING) ? 0 : 77).build();
      Encounter moved =
          trial
              .withSensor(other)
              .withPositions(other.at(), new Point(3, 4))
              .withTime(dependsOn(Dependence.TIME) ? 0 : 0.37);
      if (source.ask(() -> source.model().probability(moved) - source.model().probability(trial))
          != 0) {
        throw source.fault(
            "depends on the sensor, its facing, a position or the time, but its dependsOn() does not say so");
      }
    }
  }

  /** Whether it asks for a position, so that it can be tried only where the scenario is. */
  boolean dependsOnPlace() {
    return dependsOn(Dependence.VESSEL_POSITION) || dependsOn(Dependence.SENSOR);
  }

  /** Whether it means anything without a sensor. */
  public boolean needsNoSensor() {
    return needsNoSensor;
  }

  boolean hasMaxRange() {
    return Double.isFinite(maxRangeKm);
  }

  public Vision vision() {
    return vision;
  }

  public double resolutionKm() {
    return guarded.resolutionKm();
  }

  /** Returns the range beyond which it detects nothing at any speed. */
  public double reachKm() {
    double reach = 0;
    for (double atSpeed : reaches) {
      reach = Math.max(reach, atSpeed);
    }
    return reach;
  }

  /** The model as those outside the engine may use it. */
  public DetectionModel guarded() {
    return guarded;
  }

  /** Returns the model for the field, which tells its own reach from a cut at maxRange. */
  Sensors.Model forField() {
    return new Sensors.Model(
        source.name(),
        GuardedModel.of(source, Double.POSITIVE_INFINITY),
        maxRangeKm,
        vision,
        source.model() instanceof Slope,
        source.model() instanceof IntervalBound,
        source.model() instanceof BoxBound);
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

  /** Returns whether the probability and its slope are continuous at one of the breakpoints. */
  public boolean isSmoothAt(int speed, int breakpoint) {
    return smoothAt[speed][breakpoint];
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
