package transit.engine.model;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import transit.api.Context;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.engine.surface.Surface;
import transit.support.speeds.Speeds;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/** Warns of models that cannot be what was meant, as when metres were typed and km were read. */
public final class Plausibility {
  /** A reach under this share of the voyage is a metre in a hundred km. */
  private static final double LEAST_REACH = 1e-5;

  /** Farther than any two positions on the Earth; only a model that ignores range detects there. */
  private static final double BEYOND_ALL_KM = 100_000;

  private Plausibility() {}

  public static void warn(Models models, Surface surface, Context context) {
    Scenario scenario = models.scenario();
    double voyageKm = surface.distance(scenario.start(), scenario.goal());
    Set<String> seen = new HashSet<>();
    for (Sensor sensor : scenario.sensors()) {
      if (voyageKm > 0 && !models.of(sensor).dependsOnPlace() && seen.add(sensor.model())) {
        double sceneKm = voyageKm + surface.distance(scenario.start(), sensor.at());
        doubt(models.of(sensor), models.speeds(), voyageKm, sceneKm)
            .ifPresent(
                doubt ->
                    context.warn(
                        "the model "
                            + Suggestions.quote(sensor.model())
                            + " "
                            + doubt
                            + "; check its units (a bare length is in km, and metres are written as \"500 m\")"));
      }
    }
    Saturation.warn(models, surface, context);
  }

  private static Optional<String> doubt(
      CheckedModel model, Speeds speeds, double voyageKm, double sceneKm) {
    double reachKm = 0;
    boolean flat = true;
    for (int speed = 0; speed < speeds.count(); speed++) {
      reachKm = Math.max(reachKm, model.reachKm(speed));
      double half = probability(model, 0, speeds, speed) / 2;
      flat &=
          probability(model, 2 * sceneKm, speeds, speed) > half
              && probability(model, BEYOND_ALL_KM, speeds, speed) < half;
    }
    String voyage = ", on a voyage of " + Decimals.significant(voyageKm, 3) + " km";
    if (reachKm == 0) {
      return Optional.of("detects nothing at any range");
    }
    if (reachKm < LEAST_REACH * voyageKm) {
      return Optional.of("reaches only " + Decimals.significant(1000 * reachKm, 3) + " m" + voyage);
    }
    return flat
        ? Optional.of(
            "has not fallen to half at " + Decimals.significant(2 * sceneKm, 3) + " km" + voyage)
        : Optional.empty();
  }

  private static double probability(CheckedModel model, double km, Speeds speeds, int speed) {
    return model.probability(GuardedModel.abeam(km, speeds.get(speed)), speed);
  }
}
