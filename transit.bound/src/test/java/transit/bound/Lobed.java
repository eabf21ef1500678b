package transit.bound;

import java.util.Set;
import transit.api.Provider;
import transit.api.Unit;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Encounter;
import transit.api.detection.EncounterBox;
import transit.api.detection.Settings;

/**
 * A model that falls with range, and peaks at one aspect and perhaps on one bearing.
 *
 * @param sway how much the bearing matters, from 0 to 1
 */
record Lobed(double scaleKm, double sway) implements DetectionModel, BoxBound {
  double probability(double rangeKm, double bearing, double aspect) {
    return least(rangeKm, bearing, 0, aspect, 0);
  }

  @Override
  public double probability(Encounter encounter) {
    return probability(encounter.rangeKm(), encounter.bearing(), encounter.aspect());
  }

  @Override
  public Set<Dependence> dependsOn() {
    return sway == 0
        ? Set.of(Dependence.RANGE, Dependence.ASPECT)
        : DetectionModel.super.dependsOn();
  }

  @Override
  public double leastProbability(EncounterBox box) {
    Encounter middle = box.middle();
    return least(
        box.farKm(), middle.bearing(), box.bearingSpread(), middle.aspect(), box.aspectSpread());
  }

  private double least(
      double rangeKm, double bearing, double byBearing, double aspect, double byAspect) {
    return Math.exp(-rangeKm / scaleKm)
        * (1 - sway * offPeak(bearing - 200, byBearing))
        * (0.9 - 0.8 * offPeak(aspect - 70, byAspect));
  }

  /** Rises from 0 at the peak to 1 opposite it. */
  private static double offPeak(double degrees, double spread) {
    double most = Math.min(180, Math.abs(Math.IEEEremainder(degrees, 360)) + spread);
    return 0.5 - 0.5 * Math.cos(Math.toRadians(most));
  }

  /** Makes the model. */
  @Provider(id = "lobed", description = "Peaks at one aspect")
  static final class Maker implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      return new Lobed(
          settings.number("scale", Unit.KILOMETRES), settings.number("sway", Unit.PROBABILITY));
    }
  }
}
