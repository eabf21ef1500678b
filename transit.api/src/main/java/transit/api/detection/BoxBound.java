package transit.api.detection;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An optional side interface that lets lower bounds rely on a model which depends on more than
 * range. Thread-safe.
 */
@ConsumerType
public interface BoxBound {
  /**
   * Returns a value that the probability never goes below in any of some encounters, at any time.
   * The closer it is, the tighter the proof. The box is valid for this call only.
   */
  double leastProbability(EncounterBox box);
}
