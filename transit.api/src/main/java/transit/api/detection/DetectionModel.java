package transit.api.detection;

import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/** How likely one sensor is to detect the vessel. Thread-safe. */
@ConsumerType
@FunctionalInterface
public interface DetectionModel {
  /**
   * Returns the probability of detection, from 0 to 1. The encounter is valid for this call only.
   */
  double probability(Encounter encounter);

  /**
   * Returns all that the probability depends on, but for the speed. The less that is, the quicker a
   * plan is; a model of range alone is tabulated, as a {@link RangeModel} is. A model that asks for
   * the sensor, its facing, a position or the time must say so here.
   */
  default Set<Dependence> dependsOn() {
    return Set.of(Dependence.RANGE, Dependence.BEARING, Dependence.ASPECT);
  }

  /** Returns the range beyond which the probability is 0, so that far sensors can be skipped. */
  default double reachKm(double speed) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the ranges, rising, at which the probability has a corner or its formula changes, so
   * that no narrow feature falls between samples.
   */
  default double[] breakpointsKm(double speed) {
    return new double[0];
  }

  /**
   * Returns the size of the smallest features that the probability has from place to place, such as
   * the cells of a grid that it reads; infinite if they are all a matter of range.
   */
  default double resolutionKm() {
    return Double.POSITIVE_INFINITY;
  }
}
