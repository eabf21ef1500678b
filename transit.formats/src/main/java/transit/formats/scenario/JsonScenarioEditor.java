package transit.formats.scenario;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import transit.api.Context;
import transit.api.Difference;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.Planner;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.format.Documents;
import transit.api.format.ScenarioEditor;
import transit.formats.json.JsonTree;
import transit.formats.text.ReaderNotes;
import transit.support.motion.SensorMotion;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** Edits a scenario's JSON and reads it again, so that an edit means what it would in the file. */
@Component(service = ScenarioEditor.class)
public final class JsonScenarioEditor implements ScenarioEditor {
  private static final List<String> REQUIRED = List.of("start", "goal", "speeds", "timeLimit");

  private final Documents documents;
  private final Planner planner;

  /** A scenario's tree, as a document that {@link JsonFormat} writes as it stands. */
  record EditedScenario(Map<String, Object> tree) {}

  /** Takes the planner too, since only it knows which of a model's settings name files. */
  @Activate
  public JsonScenarioEditor(@Reference Documents documents, @Reference Planner planner) {
    this.documents = documents;
    this.planner = planner;
  }

  @Override
  public Scenario create(List<String> edits, Context context) {
    return apply(edits, null, context);
  }

  @Override
  public Scenario edit(Scenario scenario, List<String> edits, Context context) {
    return apply(edits, scenario, context);
  }

  @Override
  public Scenario editWithoutFiles(Scenario scenario, List<String> edits, Context context) {
    for (String text : edits) {
      ScenarioEdit edit = ScenarioEdit.parse(text);
      if (FileReferences.mayBeNamedBy(edit)) {
        throw edit.error("this could name a file, which is not allowed here; use the edit command");
      }
    }
    return edit(scenario, edits, context);
  }

  @Override
  public void save(Scenario scenario, Path file, Context context) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      documents.write(
          moved(scenario, Optional.of(RelativePaths.beside(file)), context), file, context);
    } else {
      documents.write(scenario, file, context);
    }
  }

  @Override
  public void write(Scenario scenario, OutputStream out, Context context) {
    documents.write(moved(scenario, Optional.empty(), context), "json", out, context);
  }

  @Override
  public List<Difference.Change> changes(Scenario before, Scenario after) {
    return List.copyOf(
        ScenarioComparison.changes(before, after, scenario -> draft(scenario).tree()));
  }

  private Scenario apply(List<String> texts, @Nullable Scenario given, Context context) {
    List<ScenarioEdit> edits = texts.stream().map(ScenarioEdit::parse).toList();
    Scenario latest = given;
    ScenarioDraft draft = given == null ? new ScenarioDraft() : draft(given);
    for (ScenarioEdit edit : edits) {
      if (edit.steps().get(0).name().equals("sensors")
          && edit.choosesFromList()
          && draft.hasUnreadList()) {
        latest = read(draft, latest, context);
        draft = draft(latest);
      }
      DraftEditor.apply(edit, draft);
    }
    Scenario edited = read(draft, latest, context);
    if (given != null && movesSavedTimes(given, edited)) {
      context.warn(
          "a saved plan holds tracks and schedules in hours, so they move with the departure; to leave later past the same ones, set delay");
    }
    return edited;
  }

  private static boolean movesSavedTimes(Scenario before, Scenario after) {
    return TypedScenario.of(before).isEmpty()
        && before.departure().isPresent()
        && !before.departure().equals(after.departure())
        && before.sensors().stream().anyMatch(SensorMotion::varies);
  }

  private Scenario read(ScenarioDraft draft, @Nullable Scenario earlier, Context context) {
    Map<String, Object> tree = draft.tree();
    List<String> missing = REQUIRED.stream().filter(key -> !tree.containsKey(key)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          "a scenario needs "
              + Suggestions.list(missing)
              + "; give each as PATH=VALUE, as in start=[0,0] goal=[80,60] speeds=[8,16] timeLimit=10");
    }
    if (earlier != null) {
      keepModels(tree, earlier.models().keySet());
    }
    Scenario read =
        new ScenarioReader(
                JsonTree.asRead(file(earlier), tree), new ReaderNotes(), documents, context)
            .read(false, earlier == null ? null : TypedScenario.of(earlier).orElse(null));
    Map<Unit, String> units = new EnumMap<>(Unit.class);
    units.putAll(earlier == null ? Map.of() : earlier.units());
    boolean bareLimit = Units.isBare(Objects.requireNonNull(tree.get("timeLimit")));
    read.units()
        .forEach(
            (quantity, symbol) ->
                units.merge(
                    quantity,
                    symbol,
                    (old, now) -> quantity == Unit.HOURS && bareLimit ? old : now));
    return read.toBuilder().units(units).build();
  }

  /** Refuses a misspelt model, and keeps a second model from leaving the sensors without theirs. */
  private static void keepModels(Map<String, Object> tree, Set<String> earlier) {
    if (!(tree.get("models") instanceof Map<?, ?> models)) {
      return;
    }
    models.forEach(
        (name, model) -> {
          if (!earlier.contains(name.toString())
              && model instanceof Map<?, ?> settings
              && !settings.containsKey("type")) {
            throw new InputException(
                "",
                "models." + name,
                Suggestions.unknown("model", name.toString(), earlier)
                    + "; a new one needs a type");
          }
        });
    if (earlier.size() == 1
        && models.size() > 1
        && models.keySet().containsAll(earlier)
        && tree.get("sensors") instanceof List<?> sensors) {
      sensors.stream()
          .filter(Map.class::isInstance)
          .forEach(
              entry -> JsonTree.members(entry).putIfAbsent("model", earlier.iterator().next()));
    }
  }

  private ScenarioDraft draft(Scenario scenario) {
    return new ScenarioDraft(
        scenario, model -> understood(scenario, "", model, List.of()).orElse(model));
  }

  private EditedScenario moved(Scenario scenario, Optional<RelativePaths> target, Context context) {
    Map<String, Object> tree = draft(scenario).tree();
    Map<String, List<String>> fileKeys = new HashMap<>();
    scenario
        .models()
        .forEach(
            (name, model) -> {
              List<Sensor> varied =
                  scenario.sensors().stream()
                      .filter(sensor -> sensor.model().equals(name) && !sensor.settings().isEmpty())
                      .toList();
              Optional<ModelSpec> understood = understood(scenario, name, model, varied);
              if (understood.isEmpty()) {
                context.warn(
                    "the model "
                        + Suggestions.quote(name)
                        + " cannot be used as it is; check the path of any file that it names");
              }
              fileKeys.put(name, understood.orElse(model).fileKeys());
            });
    new FileReferences(file(scenario), target).move(tree, fileKeys);
    return new EditedScenario(tree);
  }

  /** A scenario may be edited and saved before it is right, or where its plugins are absent. */
  private Optional<ModelSpec> understood(
      Scenario scenario, String name, ModelSpec model, List<Sensor> sensors) {
    try {
      Scenario alone =
          ScenarioDraft.stripped(scenario).models(Map.of(name, model)).sensors(sensors).build();
      return Optional.ofNullable(planner.check(alone, Context.quiet()).models().get(name));
    } catch (RuntimeException unusable) {
      return Optional.empty();
    }
  }

  private static Path file(@Nullable Scenario scenario) {
    return scenario == null ? Path.of("") : scenario.origin().file().orElse(Path.of(""));
  }
}
