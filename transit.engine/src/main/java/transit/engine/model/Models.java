package transit.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import transit.api.Context;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.format.Documents;
import transit.engine.freespace.CurrentCoverage;
import transit.engine.registry.Providers;
import transit.engine.sensors.Sensors;
import transit.support.current.Water;
import transit.support.motion.SensorMotion;
import transit.support.speeds.Speeds;
import transit.support.text.Suggestions;

/** A scenario's detection models, made by their providers and checked. Immutable. */
public final class Models {
  /** Of models made for sensors' own settings, only this many get to add notes and warnings. */
  private static final int MOST_HEARD = 3;

  private final Scenario given;
  private final ModelMaker maker;
  private final Context context;
  private final Speeds speeds;
  private final Set<String> notes;
  private final Map<String, CheckedModel> byName = new LinkedHashMap<>();
  private final Map<String, ModelSpec> understood;
  private final IdentityHashMap<Sensor, CheckedModel> bySensor = new IdentityHashMap<>();
  private final List<Sensor> detectors;
  private final Scenario scenario;
  private int heard;

  /** Throws {@link InputException} for bad settings, and {@link ProviderFault} for a bad model. */
  public Models(Scenario unchecked, Providers providers, Documents documents, Context context) {
    given = CurrentCoverage.checked(unchecked);
    given.warnings().forEach(context::warn);
    this.context = context;
    maker = new ModelMaker(given, providers, new ModelDocuments(documents, context));
    speeds = Speeds.underWay(given.speeds());
    notes = new LinkedHashSet<>(given.notes());
    understood = new LinkedHashMap<>(given.models());
    given.models().forEach(this::makeNamed);
    Map<List<Object>, CheckedModel> byOwnSettings = new HashMap<>();
    for (int i = 0; i < given.sensors().size(); i++) {
      assign(i, byOwnSettings);
    }
    detectors = new ArrayList<>(given.sensors());
    for (int i = 0; i < given.background().size(); i++) {
      addBackground(i);
    }
    scenario = given.toBuilder().models(understood).notes(List.copyOf(notes)).build();
  }

  private void makeNamed(String name, ModelSpec spec) {
    try {
      ModelMaker.Made made =
          maker.make(name, "models." + name, spec.type(), spec.settings(), false);
      byName.put(name, made.model());
      understood.put(name, made.understood());
      hear(made);
    } catch (InputException incomplete) {
      if (!isLeftToSensors(name)) {
        throw incomplete;
      }
    }
  }

  /** A model may be incomplete if all its sensors add to it. Any other fault shows in theirs. */
  private boolean isLeftToSensors(String name) {
    List<Sensor> users =
        given.sensors().stream().filter(sensor -> sensor.model().equals(name)).toList();
    return !users.isEmpty()
        && !given.background().contains(name)
        && users.stream().noneMatch(sensor -> sensor.settings().isEmpty());
  }

  private void assign(int index, Map<List<Object>, CheckedModel> byOwnSettings) {
    Sensor sensor = given.sensors().get(index);
    CheckedModel model =
        sensor.settings().isEmpty()
            ? Objects.requireNonNull(byName.get(sensor.model()))
            : byOwnSettings.computeIfAbsent(
                List.of(sensor.model(), sensor.settings()), key -> makeOwn(index));
    if (sensor.facing().isEmpty()
        && (model.vision().isSector() || model.dependsOn(Dependence.RELATIVE_BEARING))) {
      throw given
          .origin()
          .error(
              "sensors[" + index + "]",
              (sensor.name().isEmpty() ? "it" : Suggestions.quote(sensor.name()))
                  + " needs a \"facing\", since its model "
                  + Suggestions.quote(sensor.model())
                  + (model.vision().isSector() ? " has a fieldOfView" : " depends on it"));
    }
    bySensor.put(sensor, model);
  }

  private CheckedModel makeOwn(int index) {
    Sensor sensor = given.sensors().get(index);
    String place = "sensors[" + index + "].settings";
    if (sensor.settings().containsKey("type")) {
      throw given
          .origin()
          .error(
              place + ".type",
              "a sensor cannot change the type of its model; give it another model");
    }
    ModelSpec spec = Objects.requireNonNull(given.models().get(sensor.model()));
    ModelMaker.Made made =
        maker.make(
            sensor.model(), place, spec.type(), merged(spec.settings(), sensor.settings()), false);
    if (!(made.warnings().isEmpty()
            && notes.containsAll(renamed(made.notes(), place, sensor.model())))
        && heard++ < MOST_HEARD) {
      hear(made);
    }
    ModelSpec known = Objects.requireNonNull(understood.get(sensor.model()));
    if (!known.fileKeys().containsAll(made.understood().fileKeys())) {
      Set<String> keys = new LinkedHashSet<>(known.fileKeys());
      keys.addAll(made.understood().fileKeys());
      understood.put(sensor.model(), known.toBuilder().fileKeys(List.copyOf(keys)).build());
    }
    return made.model();
  }

  /** Returns notes as the named model would have given them, to tell which are new. */
  private static List<String> renamed(Set<String> notes, String place, String model) {
    return notes.stream().map(note -> note.replace(place, "models." + model)).toList();
  }

  private static Map<String, Object> merged(Map<?, ?> shared, Map<?, ?> own) {
    Map<String, Object> merged = new LinkedHashMap<>();
    shared.forEach((key, value) -> merged.put(String.valueOf(key), value));
    own.forEach(
        (key, value) ->
            merged.merge(
                String.valueOf(key),
                value,
                (old, changed) ->
                    old instanceof Map<?, ?> all && changed instanceof Map<?, ?> some
                        ? merged(all, some)
                        : changed));
    return merged;
  }

  private void addBackground(int index) {
    String name = given.background().get(index);
    ModelSpec spec = Objects.requireNonNull(given.models().get(name));
    CheckedModel model =
        maker.make(name, "models." + name, spec.type(), spec.settings(), true).model();
    String needs =
        model.hasMaxRange()
            ? "has a " + ModelMaker.MAX_RANGE
            : model.vision().isSector()
                ? "has a " + ModelMaker.FIELD_OF_VIEW
                : model.needsNoSensor() ? "" : "depends on where a sensor is";
    if (!needs.isEmpty()) {
      throw given
          .origin()
          .error(
              "background[" + index + "]",
              "the model "
                  + Suggestions.quote(name)
                  + " "
                  + needs
                  + ", so it needs a sensor; a background may be a \"constant\" or a \"raster\"");
    }
    Sensor standIn = Sensor.builder(given.start(), name).build();
    detectors.add(standIn);
    bySensor.put(standIn, model);
  }

  private void hear(ModelMaker.Made made) {
    notes.addAll(made.notes());
    made.warnings().forEach(context::warn);
  }

  /** The scenario, with its models' settings in bare units and what they noted. */
  public Scenario scenario() {
    return scenario;
  }

  /** The speeds under way. If the vessel may hold position, that is the next index after these. */
  public Speeds speeds() {
    return speeds;
  }

  /** The scenario's sensors, and then one at the start for each background model. */
  public List<Sensor> detectors() {
    return Collections.unmodifiableList(detectors);
  }

  /** Returns the model of one of the {@link #detectors}, with that sensor's own settings. */
  public CheckedModel of(Sensor sensor) {
    return Objects.requireNonNull(bySensor.get(sensor), sensor.model());
  }

  /** Returns whether the model of any detector depends on a part of the encounter. */
  public boolean dependOn(Dependence part) {
    for (Sensor sensor : detectors) {
      if (of(sensor).dependsOn(part)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a leg's cost depends on when it is sailed, through a sensor, a model or the current.
   */
  public boolean costsVaryInTime() {
    for (Sensor sensor : detectors) {
      if (SensorMotion.varies(sensor)) {
        return true;
      }
    }
    return dependOn(Dependence.TIME)
        || Water.of(scenario).filter(water -> !water.isSteady()).isPresent();
  }

  /**
   * Returns each model by name, with its reach cut to its maxRange. One that is whole only with a
   * sensor's own settings is that of its first sensor.
   */
  public Map<String, DetectionModel> views() {
    Map<String, DetectionModel> views = new LinkedHashMap<>();
    byName.forEach((name, model) -> views.put(name, model.guarded()));
    detectors.forEach(sensor -> views.putIfAbsent(sensor.model(), of(sensor).guarded()));
    return Collections.unmodifiableMap(views);
  }

  /** Returns the sensors as the field takes them. */
  public Sensors sensors() {
    IdentityHashMap<CheckedModel, Integer> indices = new IdentityHashMap<>();
    List<Sensors.Model> used = new ArrayList<>();
    List<Integer> modelIndices = new ArrayList<>();
    for (Sensor sensor : detectors) {
      if (indices.putIfAbsent(of(sensor), used.size()) == null) {
        used.add(of(sensor).forField());
      }
      modelIndices.add(indices.get(of(sensor)));
    }
    return new Sensors(used, detectors(), modelIndices);
  }
}
