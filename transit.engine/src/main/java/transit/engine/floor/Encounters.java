package transit.engine.floor;

import transit.api.Region;
import transit.api.detection.Encounter;
import transit.api.detection.EncounterBox;

/** The encounters that a model is asked to bound. */
record Encounters(
    Encounter middle,
    Region region,
    double nearKm,
    double farKm,
    double bearingSpread,
    double aspectSpread)
    implements EncounterBox {
  Encounters atSpeed(double speed) {
    return new Encounters(
        middle.withSpeed(speed), region, nearKm, farKm, bearingSpread, aspectSpread);
  }

  Encounters atAspects(double aspect, double spread) {
    return new Encounters(
        middle.withAspect(aspect), region, nearKm, farKm, bearingSpread, Math.min(180, spread));
  }
}
