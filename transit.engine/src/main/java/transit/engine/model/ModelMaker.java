package transit.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Unit;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.engine.registry.ProviderFault;
import transit.engine.registry.Providers;
import transit.engine.registry.Registration;
import transit.engine.sight.Vision;
import transit.support.settings.ModelSettings;
import transit.support.speeds.Speeds;

/** Has providers make models from settings, and reads the keys that any model may have. */
final class ModelMaker {
  static final String MAX_RANGE = "maxRange";
  static final String FIELD_OF_VIEW = "fieldOfView";
  private static final String OVER_LAND = "overLand";

  private final Scenario scenario;
  private final Providers providers;
  private final ModelDocuments files;
  private final Speeds underWay;
  private final boolean mayHold;

  /** A model, its settings in bare units, and what its provider had to say. */
  record Made(CheckedModel model, ModelSpec understood, Set<String> notes, List<String> warnings) {}

  ModelMaker(Scenario scenario, Providers providers, ModelDocuments files) {
    this.scenario = scenario;
    this.providers = providers;
    this.files = files;
    underWay = Speeds.underWay(scenario.speeds());
    mayHold = scenario.speeds().contains(0.0);
  }

  /** Makes a model whose errors name a place in the scenario. */
  Made make(
      String name, String place, String type, Map<String, Object> given, boolean inBackground) {
    if (mayHold) {
      try {
        return make(name, place, type, given, inBackground, new Speeds(scenario.speeds()));
      } catch (InputException | ProviderFault nothingForSpeedZero) {
        // Any other fault shows again without that speed.
        return make(name, place, type, given, inBackground, underWay);
      }
    }
    return make(name, place, type, given, inBackground, underWay);
  }

  private Made make(
      String name,
      String place,
      String type,
      Map<String, Object> given,
      boolean inBackground,
      Speeds madeFor) {
    Set<String> notes = new LinkedHashSet<>();
    List<String> warnings = new ArrayList<>();
    ModelSettings settings =
        new ModelSettings(
            new ModelSettings.Source(
                scenario.origin(), scenario.geographic(), madeFor, files, notes, warnings::add),
            place,
            given);
    Registration provider =
        providers
            .find(ProviderKind.DETECTION, type)
            .orElseThrow(
                () -> settings.error("type", providers.unknown(ProviderKind.DETECTION, type)));
    Optional<String> unavailable = provider.unavailableReason();
    if (unavailable.isPresent()) {
      throw settings.error("type", provider.name() + " is unavailable: " + unavailable.get());
    }
    double maxRange = settings.number(MAX_RANGE, Unit.KILOMETRES, Double.POSITIVE_INFINITY);
    if (maxRange <= 0) {
      throw settings.error(MAX_RANGE, "must be more than 0");
    }
    Vision vision = vision(settings, given, inBackground);
    CheckedModel checked;
    try {
      DetectionModel model = provider.service(DetectionProvider.class).create(settings);
      Objects.requireNonNull(model, "it made no model");
      double[] speeds = Arrays.copyOf(underWay.toArray(), underWay.count() + (mayHold ? 1 : 0));
      checked =
          new CheckedModel(
              new GuardedModel.Source(name, model, provider.info(), madeFor.get(0)),
              maxRange,
              vision,
              speeds);
    } catch (InputException | ProviderFault e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw new ProviderFault(provider.info(), ProviderFault.describe(e));
    }
    ModelSpec understood =
        ModelSpec.builder(type).settings(settings.finish()).fileKeys(settings.fileKeys()).build();
    return new Made(checked, understood, notes, warnings);
  }

  private static Vision vision(
      ModelSettings settings, Map<String, Object> given, boolean inBackground) {
    double fieldOfView = settings.number(FIELD_OF_VIEW, Unit.DEGREES, 360);
    if (!(fieldOfView > 0 && fieldOfView <= 360)) {
      throw settings.error(FIELD_OF_VIEW, "must be more than 0 and at most 360 degrees");
    }
    if (settings.has(OVER_LAND) && !(given.get(OVER_LAND) instanceof Boolean)) {
      throw settings.error(OVER_LAND, "expected true or false");
    }
    return new Vision(fieldOfView, inBackground || Boolean.TRUE.equals(given.get(OVER_LAND)));
  }
}
