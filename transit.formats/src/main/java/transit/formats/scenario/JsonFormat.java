package transit.formats.scenario;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import transit.api.Context;
import transit.api.Difference;
import transit.api.Frontier;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Provider;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.format.Documents;
import transit.api.format.FileFormat;
import transit.formats.json.Json;
import transit.formats.json.JsonFile;
import transit.formats.json.JsonOutput;
import transit.formats.routes.GeoJsonRoute;
import transit.formats.scenario.JsonScenarioEditor.EditedScenario;
import transit.formats.sensors.SensorFile;
import transit.formats.text.ReaderNotes;
import transit.support.text.Suggestions;

/**
 * Transit's own files: scenarios, plans, and frontiers as lists of plans. Read as a {@link Class},
 * a file gives which of them it claims to be, whether or not it is valid.
 */
@Component(service = FileFormat.class)
@Provider(
    id = "json",
    description = "Reads and writes scenarios, plans and frontiers",
    extensions = {"json"})
public final class JsonFormat implements FileFormat {
  private final @Nullable Documents documents;

  /** Takes the service that reads the data files of a scenario. */
  @Activate
  public JsonFormat(@Reference Documents documents) {
    this.documents = documents;
  }

  /** For use without a framework: data files are read only as their content shows. */
  public JsonFormat() {
    documents = null;
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Scenario.class
        || type == Plan.class
        || type == Frontier.class
        || type == Route.class
        || type == Class.class;
  }

  @Override
  public boolean writes(Class<?> type) {
    return type == Scenario.class
        || type == Plan.class
        || type == Frontier.class
        || type == Difference.class
        || type == EditedScenario.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    try {
      return type.cast(
          document(JsonFile.read(file, Map.of("sensors", SensorFile.MOST_SENSORS)), type, context));
    } catch (OutOfMemoryError e) {
      throw new InputException(
          file.toString(),
          "",
          "it and its data files do not fit in memory; cut them to the area that you need");
    }
  }

  /** Where a stream goes is unknown, so data files are named from the working folder. */
  @Override
  public void write(Object document, OutputStream out, Context context) throws IOException {
    write(document, out, new RelativePaths(Path.of("")));
  }

  @Override
  public void write(Object document, OutputStream out, Path file, Context context)
      throws IOException {
    write(document, out, RelativePaths.beside(file));
  }

  private static void write(Object document, OutputStream out, RelativePaths paths)
      throws IOException {
    if (document instanceof Scenario scenario) {
      JsonOutput.write(ScenarioWriter.tree(scenario, paths), out);
    } else if (document instanceof EditedScenario edited) {
      JsonOutput.write(edited.tree(), out);
    } else if (document instanceof Difference difference) {
      JsonOutput.write(DifferenceWriter.tree(difference, paths), out);
    } else if (document instanceof Plan plan) {
      JsonOutput.write(PlanWriter.tree(plan, paths), out);
    } else {
      JsonOutput.write(
          ((Frontier) document).plans().stream().map(plan -> PlanWriter.tree(plan, paths)).toList(),
          out);
    }
  }

  private static Class<?> claimedType(Json top) {
    if (top.isArray()) {
      return Frontier.class;
    }
    String format = top.has("format") && top.get("format").isText() ? top.get("format").text() : "";
    return format.strip().toLowerCase(Locale.ROOT).startsWith("transit-plan/")
        ? Plan.class
        : Scenario.class;
  }

  private Object document(Json top, Class<?> type, Context context) {
    if (type == Class.class) {
      return claimedType(top);
    }
    if (type == Route.class && top.has("type") && !top.has("format")) {
      return GeoJsonRoute.read(top, context);
    }
    if (type == Scenario.class) {
      return new ScenarioReader(top, new ReaderNotes(), documents, context).read(false);
    }
    if (type == Frontier.class) {
      return Frontier.builder(
              top.elements().stream()
                  .map(plan -> new PlanReader(plan).plan(documents, context))
                  .toList())
          .build();
    }
    return type == Route.class
        ? new PlanReader(top).route()
        : new PlanReader(top).plan(documents, context);
  }

  /**
   * Refuses a document of another kind or version; one that names none may have misspelt the key.
   */
  static void checkFormat(Json top, String expected, List<String> keys) {
    if (!top.isObject()) {
      throw top.error("expected one " + expected + " document, which is an object in { }");
    }
    if (top.has("type") && !top.has("format")) {
      throw top.error("this looks like GeoJSON, not a " + expected + " document");
    }
    if (!top.has("format")) {
      if (!keys.isEmpty()) {
        top.allowOnly(keys);
      }
      throw top.error("the key \"format\" is missing; add \"format\": \"" + expected + "\"");
    }
    Json format = top.get("format");
    if (format.label().strip().equalsIgnoreCase(expected)) {
      return;
    }
    boolean ours = List.of(ScenarioReader.FORMAT, PlanReader.FORMAT).contains(format.label());
    throw format.error(
        ours
            ? "this is a " + format.label() + " document, where a " + expected + " is needed"
            : "this version cannot read the format "
                + Suggestions.quote(format.label())
                + "; valid: "
                + expected);
  }
}
