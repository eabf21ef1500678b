package transit.api.detection;

import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/** A model that depends on range and speed only, and so can be tabulated. Thread-safe. */
@ConsumerType
@FunctionalInterface
public interface RangeModel extends DetectionModel {
  /** Returns the probability of detection, from 0 to 1, at a speed in km/h. */
  double probability(double rangeKm, double speed);

  @Override
  default double probability(Encounter encounter) {
    return probability(encounter.rangeKm(), encounter.speed());
  }

  @Override
  default Set<Dependence> dependsOn() {
    return Set.of(Dependence.RANGE);
  }
}
