package transit.api.detection;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The vessel as one sensor meets it. A model that wraps another passes on the encounter that it was
 * given, changed by the {@code with} methods, and so also passes on what later releases add.
 */
@ProviderType
public interface Encounter {
  /** Returns an immutable encounter, whose parts are as their methods describe. */
  static Encounter of(double rangeKm, double bearing, double aspect, double speed) {
    return new EncounterValue(rangeKm, bearing, aspect, speed);
  }

  /** The distance between the two. */
  double rangeKm();

  /** The direction from the sensor to the vessel, in compass degrees from 0 to 360. */
  double bearing();

  /** Where the sensor lies from the bow, in degrees from -180 to 180: 0 ahead, 90 to starboard. */
  double aspect();

  /** The vessel's speed through the water, in km/h. */
  double speed();

  /** Returns an immutable copy at another range. */
  default Encounter withRangeKm(double rangeKm) {
    return of(rangeKm, bearing(), aspect(), speed());
  }

  /** Returns an immutable copy on another bearing. */
  default Encounter withBearing(double bearing) {
    return of(rangeKm(), bearing, aspect(), speed());
  }

  /** Returns an immutable copy at another aspect. */
  default Encounter withAspect(double aspect) {
    return of(rangeKm(), bearing(), aspect, speed());
  }

  /** Returns an immutable copy at another speed. */
  default Encounter withSpeed(double speed) {
    return of(rangeKm(), bearing(), aspect(), speed);
  }
}
