package transit.api.detection;

import org.osgi.annotation.versioning.ProviderType;
import transit.api.Point;
import transit.api.Sensor;

/**
 * The vessel as one sensor meets it. A model that wraps another passes on the encounter that it was
 * given, changed by the {@code with} methods, and so also passes on what later releases add.
 */
@ProviderType
public interface Encounter {
  /** Returns an immutable encounter at time 0, with a sensor at the origin of a plane. */
  static Encounter of(double rangeKm, double bearing, double aspect, double speed) {
    Sensor sensor = EncounterValue.AT_ORIGIN;
    return new EncounterValue(
        rangeKm,
        bearing,
        aspect,
        speed,
        sensor,
        sensor.at(),
        EncounterValue.onPlane(sensor.at(), rangeKm, bearing),
        0);
  }

  /** The distance between the two. */
  double rangeKm();

  /** The direction from the sensor to the vessel, in compass degrees from 0 to 360. */
  double bearing();

  /** Where the sensor lies from the bow, in degrees from -180 to 180: 0 ahead, 90 to starboard. */
  double aspect();

  /** The vessel's speed through the water, in km/h. */
  double speed();

  /** The sensor. For a background model it is one with no name, at the start. */
  default Sensor sensor() {
    return EncounterValue.AT_ORIGIN;
  }

  /** Where the sensor is now, in the scenario's coordinates. */
  default Point sensorPosition() {
    return sensor().at();
  }

  /** Where the vessel is, in the scenario's coordinates. */
  default Point vesselPosition() {
    return EncounterValue.onPlane(sensorPosition(), rangeKm(), bearing());
  }

  /** The bearing less the sensor's facing, in degrees from -180 to 180: positive to its right. */
  default double relativeBearing() {
    return Math.IEEEremainder(bearing() - sensor().facing().orElse(0), 360);
  }

  /** The hours from the scenario's departure, on the clock of the sensors' tracks. */
  default double time() {
    return 0;
  }

  /** Returns an immutable copy at another range, with all else as it was. */
  default Encounter withRangeKm(double rangeKm) {
    return new EncounterValue(
        rangeKm,
        bearing(),
        aspect(),
        speed(),
        sensor(),
        sensorPosition(),
        vesselPosition(),
        time());
  }

  /** Returns an immutable copy on another bearing. */
  default Encounter withBearing(double bearing) {
    return new EncounterValue(
        rangeKm(),
        bearing,
        aspect(),
        speed(),
        sensor(),
        sensorPosition(),
        vesselPosition(),
        time());
  }

  /** Returns an immutable copy at another aspect. */
  default Encounter withAspect(double aspect) {
    return new EncounterValue(
        rangeKm(),
        bearing(),
        aspect,
        speed(),
        sensor(),
        sensorPosition(),
        vesselPosition(),
        time());
  }

  /** Returns an immutable copy at another speed. */
  default Encounter withSpeed(double speed) {
    return new EncounterValue(
        rangeKm(),
        bearing(),
        aspect(),
        speed,
        sensor(),
        sensorPosition(),
        vesselPosition(),
        time());
  }

  /** Returns an immutable copy with another sensor, where that stands. */
  default Encounter withSensor(Sensor sensor) {
    return new EncounterValue(
        rangeKm(), bearing(), aspect(), speed(), sensor, sensor.at(), vesselPosition(), time());
  }

  /** Returns an immutable copy with the two at other positions. */
  default Encounter withPositions(Point ofSensor, Point ofVessel) {
    return new EncounterValue(
        rangeKm(), bearing(), aspect(), speed(), sensor(), ofSensor, ofVessel, time());
  }

  /** Returns an immutable copy at another time. */
  default Encounter withTime(double time) {
    return new EncounterValue(
        rangeKm(),
        bearing(),
        aspect(),
        speed(),
        sensor(),
        sensorPosition(),
        vesselPosition(),
        time);
  }
}
