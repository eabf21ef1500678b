package transit.api;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * How the water moves, by place and time. A {@link transit.api.format.FileFormat} that reads this
 * type is a source of currents. Positions are the scenario's; velocities are in km/h, to true east
 * and north. Times are hours from the {@link #epoch}. Thread-safe.
 */
@ConsumerType
public interface CurrentField {
  /** Returns a current that is the same everywhere, for ever. */
  static CurrentField uniform(double east, double north) {
    return new UniformCurrent(east, north);
  }

  /**
   * Fills the velocity to the east and to the north. It is finite, and continuous within the {@link
   * #coverage}; where there is no data, the water counts as still. This is called very often.
   */
  void velocity(double x, double y, double hours, double[] eastAndNorth);

  /**
   * Fills the least east, the least north, the most east and the most north that {@link #velocity}
   * gives in a box between two times. They may be wider than the truth, but proofs rely on them.
   * The box's longitudes rise, and may run past ±180.
   */
  void limits(Region box, double fromHours, double toHours, double[] limits);

  /** The size of its smallest features, such as a grid's cells; infinite if it has none. */
  double resolutionKm();

  /**
   * The times, rising, between which it changes smoothly. It has no data before the first or after
   * the last, and keeps the velocity of the nearer. Empty if it is steady.
   */
  default double[] times() {
    return new double[0];
  }

  /** The moment from which its hours count; empty if that is the scenario's departure. */
  default Optional<Instant> epoch() {
    return Optional.empty();
  }

  /**
   * Returns the water for which it has data at every moment between two times, right at least
   * within a window as in {@link NoGoArea#polygons(Region)}; empty if that is all of the window. A
   * large file is read for it, so this may be slow, or throw {@link InputException}.
   */
  default Optional<List<Polygon>> coverage(Region window, double fromHours, double toHours) {
    return Optional.empty();
  }

  /**
   * Returns a field that is the same within the coverage, but need not be still beyond it. It
   * serves where routes keep to the coverage, and should have no jump at its edge.
   */
  default CurrentField continued() {
    return this;
  }

  /** Returns whether its positions can be a scenario's: on the Earth, or else on a plane. */
  default boolean suits(boolean geographic) {
    return true;
  }
}
