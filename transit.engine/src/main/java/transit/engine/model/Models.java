package transit.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import transit.api.Context;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.Point;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.format.Documents;
import transit.engine.field.Sensors;
import transit.engine.registry.ProviderFault;
import transit.engine.registry.Providers;
import transit.engine.registry.Registration;
import transit.support.settings.ModelSettings;
import transit.support.speeds.Speeds;

/** A scenario's detection models, made by their providers and checked. Immutable. */
public final class Models {
  private static final String MAX_RANGE = "maxRange";

  private final Speeds speeds;
  private final Map<String, CheckedModel> byName = new LinkedHashMap<>();
  private final Scenario scenario;

  /** Throws {@link InputException} for bad settings, and {@link ProviderFault} for a bad model. */
  public Models(Scenario given, Providers providers, Documents documents, Context context) {
    given.warnings().forEach(context::warn);
    speeds = new Speeds(given.speeds());
    Set<String> notes = new LinkedHashSet<>(given.notes());
    ModelSettings.Source source =
        new ModelSettings.Source(
            given.origin(),
            given.geographic(),
            speeds,
            new ModelDocuments(documents, context),
            notes,
            context::warn);
    Map<String, ModelSpec> understood = new LinkedHashMap<>();
    for (Map.Entry<String, ModelSpec> entry : given.models().entrySet()) {
      String name = entry.getKey();
      String type = entry.getValue().type();
      ModelSettings settings =
          new ModelSettings(source, "models." + name, entry.getValue().settings());
      Optional<Registration> provider = providers.find(ProviderKind.DETECTION, type);
      if (provider.isEmpty()) {
        throw settings.error("type", providers.unknown(ProviderKind.DETECTION, type));
      }
      byName.put(name, make(name, provider.get(), settings));
      understood.put(
          name,
          ModelSpec.builder(type)
              .settings(settings.finish())
              .fileKeys(settings.fileKeys())
              .build());
    }
    scenario = given.toBuilder().models(understood).notes(List.copyOf(notes)).build();
  }

  /** The scenario, with its models' settings in bare units and what they noted. */
  public Scenario scenario() {
    return scenario;
  }

  public Speeds speeds() {
    return speeds;
  }

  public CheckedModel of(Sensor sensor) {
    return Objects.requireNonNull(byName.get(sensor.model()), sensor.model());
  }

  /** Returns whether the model of any sensor depends on a part of the encounter. */
  public boolean dependOn(Dependence part) {
    for (Sensor sensor : scenario.sensors()) {
      if (of(sensor).dependsOn(part)) {
        return true;
      }
    }
    return false;
  }

  /** Returns each model by name, with its reach cut to its maxRange. */
  public Map<String, DetectionModel> views() {
    Map<String, DetectionModel> views = new LinkedHashMap<>();
    byName.forEach((name, model) -> views.put(name, model.guarded()));
    return Collections.unmodifiableMap(views);
  }

  /** Returns the sensors as the field takes them. */
  public Sensors sensors() {
    Map<String, Integer> indices = new HashMap<>();
    List<Sensors.Model> used = new ArrayList<>();
    List<Point> positions = new ArrayList<>();
    List<Integer> modelIndices = new ArrayList<>();
    for (Sensor sensor : scenario.sensors()) {
      if (indices.putIfAbsent(sensor.model(), used.size()) == null) {
        used.add(of(sensor).forField());
      }
      positions.add(sensor.at());
      modelIndices.add(indices.get(sensor.model()));
    }
    return new Sensors(used, positions, modelIndices);
  }

  private CheckedModel make(String name, Registration provider, ModelSettings settings) {
    Optional<String> unavailable = provider.unavailableReason();
    if (unavailable.isPresent()) {
      throw settings.error("type", provider.name() + " is unavailable: " + unavailable.get());
    }
    double maxRange = settings.number(MAX_RANGE, Unit.KILOMETRES, Double.POSITIVE_INFINITY);
    if (maxRange <= 0) {
      throw settings.error(MAX_RANGE, "must be more than 0");
    }
    try {
      DetectionModel model = provider.service(DetectionProvider.class).create(settings);
      Objects.requireNonNull(model, "it made no model");
      return new CheckedModel(
          new GuardedModel.Source(name, model, provider.info()), maxRange, speeds.toArray());
    } catch (InputException | ProviderFault e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw new ProviderFault(provider.info(), ProviderFault.describe(e));
    }
  }
}
