package transit.api.detection;

/**
 * A part of an {@link Encounter}, other than the speed, that a model's probability may depend on.
 * Later releases may add more; a model that does not declare one is taken not to depend on it.
 */
public enum Dependence {
  /** {@link Encounter#rangeKm()}. */
  RANGE,
  /** {@link Encounter#bearing()}. */
  BEARING,
  /** {@link Encounter#aspect()}. Only this makes a leg cost more one way than the other. */
  ASPECT,
  /** {@link Encounter#relativeBearing()}. Each sensor of such a model needs a facing. */
  RELATIVE_BEARING,
  /** {@link Encounter#sensor()} and {@link Encounter#sensorPosition()}. */
  SENSOR,
  /** {@link Encounter#vesselPosition()}. */
  VESSEL_POSITION,
  /** {@link Encounter#time()}. */
  TIME
}
