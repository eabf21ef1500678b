package transit.api.detection;

import java.util.Locale;

/** An encounter whose every part is known beforehand. */
record EncounterValue(double rangeKm, double bearing, double aspect, double speed)
    implements Encounter {
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "range %s km, bearing %.1f, aspect %.1f, speed %s km/h",
        rangeKm,
        bearing,
        aspect,
        speed);
  }
}
