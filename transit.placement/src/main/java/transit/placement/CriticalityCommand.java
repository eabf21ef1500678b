package transit.placement;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Provider;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.command.ConsoleCommand;
import transit.api.problem.Problems;
import transit.placement.game.Pipelines;
import transit.placement.sheet.SensorJson;
import transit.placement.sheet.Sheet;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.text.Figures;
import transit.support.text.TextTable;

/** Ranks the sensors by the least exposure without each. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "criticality", description = "Rank the sensors by what the loss of each gives away.")
@Command(
    description =
        "--out writes the ranking as .csv, .geojson or .gpx. Floors are proven only with --gap or --bound.",
    footer = {
      "  transit criticality examples/four-sensors.json",
      "  transit criticality line.json --out ranking.geojson"
    })
public final class CriticalityCommand extends TransitCommand {
  /** In a longer table, the sensors whose loss gives nothing away are only counted. */
  private static final int SHORT_TABLE = 20;

  @Parameters(paramLabel = "FILE", description = "A scenario.")
  private Input input = Input.UNSET;

  @Mixin private PipelineOptions pipeline = new PipelineOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute(Session session) {
    PlanOptions given = pipeline.options();
    boolean proves =
        given.providers().containsKey(ProviderKind.BOUND) || given.gapPercent().isPresent();
    PlanOptions options = proves ? given : Pipelines.without(ProviderKind.BOUND, given);
    Context context = session.context(pipeline.threads());
    Scenario scenario = pipeline.limited(input.read(Scenario.class, session, context));
    if (scenario.sensors().isEmpty()) {
      throw new InputException(input.toString(), "", "has no sensor to rank");
    }
    output.files().forEach(file -> SheetFiles.check(file, scenario, session));
    OutputOptions.refuseOverwriting(output.files(), List.of(input));
    Plan whole = session.planner().plan(scenario, options, context);
    session.console().notes(whole.scenario().notes());
    if (whole.status() != Plan.Status.FOUND) {
      session.console().error(whole + ", so no sensor matters: " + whole.message());
      return Exit.of(whole);
    }
    Criticality ranking =
        Criticality.of(whole, session.planner(), session.service(Problems.class), options, context);
    long unplanned =
        ranking.losses().stream().filter(loss -> Double.isNaN(loss.exposure())).count();
    if (unplanned > 0) {
      context.warn(
          (context.shouldStop() ? "stopped before planning" : "no route was found")
              + " without "
              + Figures.count(unplanned, "sensor")
              + ", listed last with no figure");
    }
    if (output.json()) {
      session.console().verbatim(SensorJson.object(json -> json(ranking, json)));
    } else {
      session.console().print(text(ranking));
    }
    return output.write(session, sheet(ranking), context);
  }

  private static List<String> text(Criticality ranking) {
    Scenario scenario = ranking.scenario();
    Figures figures = new Figures(scenario);
    String unit = " (" + figures.times().symbol() + ")";
    List<Criticality.Loss> shown =
        ranking.losses().stream()
            .filter(loss -> ranking.losses().size() <= SHORT_TABLE || ranking.givenAway(loss) != 0)
            .toList();
    boolean floors = shown.stream().anyMatch(loss -> !Double.isNaN(loss.lowerBound()));
    List<String> axes = PlacementText.axes(scenario);
    TextTable table = new TextTable("lrrrrr");
    table.row(
        "Sensor",
        axes.get(0),
        axes.get(1),
        "Without it" + unit,
        "Given away",
        floors ? "Proven floor" + unit : "");
    for (Criticality.Loss loss : shown) {
      List<String> at = figures.cells(scenario.sensors().get(loss.sensor()).at());
      boolean planned = !Double.isNaN(loss.exposure());
      table.row(
          SheetFiles.name(scenario, loss.sensor()),
          at.get(0),
          at.get(1),
          planned ? Figures.number(figures.times().convert(loss.exposure())) : "",
          planned ? Figures.percent(ranking.givenAway(loss)) : "",
          Double.isNaN(loss.lowerBound())
              ? ""
              : Figures.atLeast(figures.times().convert(loss.lowerBound())));
    }
    List<String> lines =
        new ArrayList<>(scenario.name().isEmpty() ? List.of() : List.of(scenario.name()));
    lines.add("With every sensor, the least exposure is " + figures.time(ranking.exposure()) + ".");
    if (!shown.isEmpty()) {
      lines.add("");
      lines.addAll(table.lines());
    }
    int rest = ranking.losses().size() - shown.size();
    if (rest > 0) {
      long far = ranking.losses().stream().filter(loss -> !loss.inReach()).count();
      lines.add("");
      lines.add(
          "The loss of any one of "
              + Figures.count(rest, shown.isEmpty() ? "sensor" : "other sensor")
              + " gives nothing away"
              + (far == 0
                  ? "."
                  : "; no route has time to come within reach of " + far + " of them."));
    }
    return lines;
  }

  private static void json(Criticality ranking, JsonGenerator json) throws IOException {
    json.writeStringField("format", "transit-criticality/1");
    json.writeNumberField("exposure", ranking.exposure());
    json.writeArrayFieldStart("sensors");
    for (Criticality.Loss loss : ranking.losses()) {
      json.writeStartObject();
      json.writeNumberField("index", loss.sensor());
      SensorJson.fields(ranking.scenario().sensors().get(loss.sensor()), json);
      SensorJson.number("exposure", loss.exposure(), json);
      SensorJson.number("givenAway", ranking.givenAway(loss), json);
      SensorJson.number("lowerBound", loss.lowerBound(), json);
      json.writeBooleanField("inReach", loss.inReach());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static Sheet sheet(Criticality ranking) {
    Scenario scenario = ranking.scenario();
    List<Sheet.Row> rows = new ArrayList<>();
    for (Criticality.Loss loss : ranking.losses()) {
      rows.add(
          new Sheet.Row(
              SheetFiles.name(scenario, loss.sensor()),
              scenario.sensors().get(loss.sensor()),
              List.of(loss.exposure(), ranking.givenAway(loss), loss.lowerBound())));
    }
    return new Sheet(
        scenario.geographic(),
        List.of("exposure_without_h", "share_given_away", "lower_bound_h"),
        rows);
  }
}
