package transit.placement;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.Difference;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.Provider;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.command.ConsoleCommand;
import transit.api.format.ScenarioEditor;
import transit.api.problem.Problem;
import transit.api.problem.Problems;
import transit.placement.game.Brief;
import transit.placement.game.Pipelines;
import transit.placement.game.SiteSearch;
import transit.placement.sites.AllowedSites;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.text.Suggestions;

/** Finds sites for more sensors, or better sites for those that stand. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "place", description = "Find the sites for sensors that expose the best route most.")
@Command(
    description =
        "--out writes the sites as .csv, .geojson or .gpx, the scenario with them as .json, and both best routes as .html, .svg or .png. --timeout is for each count of sensors.",
    footer = {
      "  transit place examples/four-sensors.json --add 2 --out sites.csv --out change.png",
      "  transit place strait.json --add 1..8 --keep-off 5km --within lease.geojson",
      "  transit place strait.json --move all"
    })
public final class PlaceCommand extends TransitCommand {
  /** The search's work grows faster than the square of the number of sensors that it places. */
  private static final int MOST_SENSORS = 100;

  private static final int MOST_EFFORT = 100;
  private static final Pattern COUNTS = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?");

  @Parameters(paramLabel = "FILE", description = "A scenario.")
  private Input input = Input.UNSET;

  @Option(
      names = "--add",
      paramLabel = "K|FROM..TO",
      description = "How many sensors to add; with a range, what each count gains.")
  private String add = "0";

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "Their model, if the scenario has several.")
  private @Nullable String model;

  @Option(
      names = "--move",
      paramLabel = "NAME|INDEX|all",
      split = ",",
      description = "Sensors of the scenario that may move too. Repeatable.")
  private List<String> move = new ArrayList<>();

  @Mixin private SiteOptions sites = new SiteOptions();

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Try about N times as many layouts. Default: 1.")
  private int effort = 1;

  @Mixin private PipelineOptions pipeline = new PipelineOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute(Session session) {
    PlanOptions options = pipeline.options();
    int[] counts = counts();
    int most = counts[counts.length - 1];
    if (effort < 1 || effort > MOST_EFFORT) {
      throw new InputException(
          "", "--effort", "must be from 1 to " + MOST_EFFORT + ", not " + effort);
    }
    Context context = session.context(pipeline.threads());
    Scenario scenario = pipeline.limited(input.read(Scenario.class, session, context));
    Brief brief = brief(scenario, most);
    checkOutputs(scenario, session);
    sites.read(scenario, brief.model(), session, context);
    Planner planner = session.planner();
    Plan before = planner.plan(scenario, Pipelines.without(ProviderKind.BOUND, options), context);
    session.console().notes(before.scenario().notes());
    if (before.status() != Plan.Status.FOUND) {
      session
          .console()
          .error(before + ", so there is none to place sensors against: " + before.message());
      return Exit.of(before);
    }
    if (before.legs().isEmpty()) {
      throw new InputException("the start is the goal, so no sensor can expose the route");
    }
    Problems problems = session.service(Problems.class);
    Context unstoppable = Context.builder().threads(context.threads()).build();
    Problem problem = problems.open(brief.standing(), unstoppable);
    AllowedSites allowed = sites.on(problem, brief.moved().size() + most, session.console());
    SiteSearch search =
        new SiteSearch(brief, before, problem, allowed, most, effort, planner, problems, options);
    List<SiteSearch.Found> found = new ArrayList<>();
    for (int count : counts) {
      String doing = count == 0 ? "moving: " : "adding " + count + ": ";
      Context told =
          context.toBuilder().progress(status -> context.progress(doing + status)).build();
      if (count == counts[0] || !context.shouldStop()) {
        search.place(count, told).ifPresent(found::add);
      }
    }
    if (found.isEmpty()) {
      session.console().error("stopped before any sites had been tried");
      return Exit.NO_ROUTE;
    }
    return deliver(
        new Placement(brief, allowed.keepOffKm(), before, found, found.size() < counts.length),
        session,
        context);
  }

  private int[] counts() {
    Matcher range = COUNTS.matcher(add.strip());
    if (!range.matches()) {
      throw new InputException(
          "", "--add", "expected a count or a range such as 1..8, not " + Suggestions.quote(add));
    }
    int from = Integer.parseInt(range.group(1));
    int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
    if (to < from || to > MOST_SENSORS) {
      throw new InputException(
          "",
          "--add",
          to < from ? "a range must rise, as 1..8 does" : "must be at most " + MOST_SENSORS);
    }
    if (to == 0 && move.isEmpty()) {
      throw new InputException(
          "place: say how many sensors to --add, or which to --move; see transit help place");
    }
    return IntStream.rangeClosed(move.isEmpty() ? Math.max(1, from) : from, to).toArray();
  }

  private Brief brief(Scenario scenario, int added) {
    Set<Integer> moved = new TreeSet<>();
    move.forEach(word -> moved.addAll(named(word.strip(), scenario)));
    for (int index : moved) {
      if (!scenario.sensors().get(index).track().isEmpty()) {
        throw new InputException(
            "",
            "--move",
            SheetFiles.name(scenario, index)
                + " follows a track, and only a sensor that stands can be moved");
      }
    }
    if (moved.size() + added > MOST_SENSORS) {
      throw new InputException(
          "",
          "--move",
          "at most "
              + MOST_SENSORS
              + " sensors can be placed at once, not "
              + (moved.size() + added));
    }
    if (moved.size() + added == 0) {
      throw new InputException("", "--move", "the scenario has no sensor that stands");
    }
    List<Integer> indices = List.copyOf(moved);
    String chosen =
        added == 0 && model == null
            ? scenario.sensors().get(indices.get(0)).model()
            : model(scenario);
    return new Brief(scenario, indices, chosen);
  }

  private static List<Integer> named(String word, Scenario scenario) {
    List<Sensor> sensors = scenario.sensors();
    List<Integer> all = IntStream.range(0, sensors.size()).boxed().toList();
    List<Integer> named =
        all.stream().filter(i -> SheetFiles.name(scenario, i).equals(word)).toList();
    if (!named.isEmpty()) {
      return named;
    }
    if (word.equals("all")) {
      return all.stream().filter(i -> sensors.get(i).track().isEmpty()).toList();
    }
    String index = word.replaceFirst("^sensors\\[(.*)]$", "$1");
    if (index.matches("\\d{1,9}") && Integer.parseInt(index) < sensors.size()) {
      return List.of(Integer.parseInt(index));
    }
    List<String> valid = new ArrayList<>(List.of("all"));
    all.forEach(i -> valid.add(SheetFiles.name(scenario, i)));
    throw new InputException("", "--move", Suggestions.unknown("sensor", word, valid));
  }

  private String model(Scenario scenario) {
    List<String> names = new ArrayList<>(scenario.models().keySet());
    if (model != null) {
      if (!names.contains(model)) {
        throw new InputException("", "--model", Suggestions.unknown("model", model, names));
      }
      return model;
    }
    names.removeAll(scenario.background());
    if (names.size() != 1) {
      throw new InputException(
          "",
          "--model",
          names.isEmpty()
              ? "the scenario has no model for a sensor; add one under \"models\""
              : "say which model the new sensors have; valid: " + Suggestions.list(names));
    }
    return names.get(0);
  }

  private void checkOutputs(Scenario scenario, Session session) {
    for (Path file : output.files()) {
      if (SheetFiles.isSheet(file)) {
        SheetFiles.check(file, scenario, session);
      } else if (SheetFiles.hasExtension(file, "json")) {
        session.documents().checkWritable(Scenario.class, file);
      } else if (SheetFiles.hasExtension(file, "html", "htm", "svg", "png")) {
        session.documents().checkWritable(Difference.class, file);
      } else {
        throw new InputException(
            file.toString(),
            "",
            "sites cannot be written with this extension; valid: .csv, .geojson, .gpx, .html, .json, .png, .svg");
      }
    }
    OutputOptions.refuseOverwriting(
        output.files(), Stream.concat(Stream.of(input), sites.files().stream()).toList());
  }

  private int deliver(Placement placement, Session session, Context context) {
    Plan after = placement.best().plan();
    session.result(after);
    after.warnings().forEach(context::warn);
    placement.doubts().forEach(context::warn);
    if (output.json()) {
      session.console().verbatim(PlacementJson.of(placement, session.json(after)));
    } else {
      session.console().print(PlacementText.of(placement));
    }
    int exit = Exit.DONE;
    for (Path file : output.files()) {
      try {
        write(placement, file, session, context.threads());
      } catch (RuntimeException e) {
        exit = Math.max(exit, session.console().report(e));
      }
    }
    return exit;
  }

  /** Writes a file, even after Ctrl-C. */
  private static void write(Placement placement, Path file, Session session, int threads) {
    Context context = Context.builder().threads(threads).warnings(session.console()::warn).build();
    ScenarioEditor editor = session.service(ScenarioEditor.class);
    Plan before = placement.before();
    Plan after = placement.best().plan();
    if (SheetFiles.isSheet(file)) {
      session.documents().write(placement.sheet(), file, context);
    } else if (SheetFiles.hasExtension(file, "json")) {
      editor.save(placement.best().scenario(), file, context);
    } else {
      List<Difference.Change> changes = editor.changes(before.scenario(), after.scenario());
      session
          .documents()
          .write(Difference.builder(before, after).changes(changes).build(), file, context);
    }
  }
}
