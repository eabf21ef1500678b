package transit.placement;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Provider;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.command.ConsoleCommand;
import transit.api.detection.Coverage;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.format.Grid;
import transit.api.problem.Problems;
import transit.support.command.EditOptions;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.geodesy.GeodesicArc;
import transit.support.geometry.Angles;
import transit.support.motion.SensorMotion;
import transit.support.speeds.Speeds;
import transit.support.text.Figures;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** Writes the probability of detection as a grid. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "coverage", description = "Write the probability of detection as a grid, for a GIS.")
@Command(
    description = "The grid covers the region or, if there is none, the ends and every sensor.",
    footer = {
      "  transit coverage examples/four-sensors.json --out field.tif",
      "  transit coverage line.json --speed 8kn --cell 50m --out field.tif"
    })
public final class CoverageCommand extends TransitCommand {
  @Parameters(paramLabel = "FILE", description = "A scenario.")
  private Input input = Input.UNSET;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The GeoTIFF to write.")
  private Path out = Path.of("");

  @Option(
      names = "--speed",
      paramLabel = "SPEED",
      description = "One of the scenario's speeds. Default: the slowest under way.")
  private @Nullable String speed;

  @Option(
      names = "--heading",
      paramLabel = "DEGREES",
      description = "The vessel's heading. Default: from the start to the goal.")
  private @Nullable String heading;

  @Option(
      names = "--time",
      paramLabel = "HOURS",
      description = "How long after the route begins. Default: 0.")
  private String time = "0";

  @Option(
      names = "--cell",
      paramLabel = "LENGTH",
      description = "The size of a cell. Default: 500 to 2,000 along the longer side.")
  private @Nullable String cell;

  @Mixin private EditOptions edits = new EditOptions();

  @Override
  protected int execute(Session session) {
    session.documents().checkWritable(Grid.class, out);
    OutputOptions.refuseOverwriting(List.of(out), List.of(input));
    double hours = Quantity.atLeastZero("--time", time, Unit.HOURS);
    OptionalDouble cellKm = cellKm();
    Context context = session.context(Runtime.getRuntime().availableProcessors());
    Scenario scenario =
        session
            .planner()
            .check(edits.applyTo(input.read(Scenario.class, session, context), session), context);
    session.console().notes(scenario.notes());
    double kmh = speed(scenario);
    double degrees = heading(scenario);
    Problems problems = session.service(Problems.class);
    Map<String, DetectionModel> byName = problems.models(scenario, context);
    List<DetectionModel> models =
        Stream.concat(
                scenario.sensors().stream().map(Sensor::model), scenario.background().stream())
            .distinct()
            .map(name -> Objects.requireNonNull(byName.get(name)))
            .toList();
    CoverageFrame frame =
        CoverageFrame.of(
            scenario,
            cellKm,
            models.stream().mapToDouble(model -> model.reachKm(kmh)).max().orElse(0),
            problems.open(scenario, context).field().resolutionKm());
    Figures figures = new Figures(scenario);
    boolean varies =
        dependOn(models, Dependence.TIME)
            || scenario.sensors().stream().anyMatch(SensorMotion::varies);
    String title =
        "Probability of detection at "
            + figures.speed(kmh)
            + (dependOn(models, Dependence.ASPECT) ? ", heading " + Figures.course(degrees) : "")
            + (varies ? ", after " + figures.time(hours) : "");
    Coverage coverage = problems.coverage(scenario, context);
    Grid grid =
        new CoverageGrid(
            frame, title, at -> coverage.probability(at, kmh, degrees, hours), context);
    if (context.shouldStop()) {
      context.warn("stopped early; the cells that were not reached have no value");
    }
    session.result(grid);
    int exit = OutputOptions.write(session, grid, List.of(out), context, session.console()::error);
    if (exit == Exit.DONE) {
      session
          .console()
          .print(
              List.of(
                  title,
                  grid.columns()
                      + " x "
                      + grid.rows()
                      + " cells from "
                      + figures.position(frame.box().min())
                      + " to "
                      + figures.position(frame.box().max())
                      + (scenario.geographic()
                          ? ", in EPSG:4326"
                          : ", in km with no coordinate system")));
    }
    return exit;
  }

  private OptionalDouble cellKm() {
    if (cell == null) {
      return OptionalDouble.empty();
    }
    double km = Quantity.of("--cell", cell, Unit.KILOMETRES);
    if (km <= 0) {
      throw new InputException("", "--cell", "must be more than 0");
    }
    return OptionalDouble.of(km);
  }

  private double speed(Scenario scenario) {
    Speeds underWay = new Speeds(scenario.speeds().stream().filter(one -> one > 0).toList());
    if (speed == null) {
      return underWay.get(0);
    }
    double kmh = underWay.snap(Quantity.of("--speed", speed, Unit.KILOMETRES_PER_HOUR));
    if (!scenario.speeds().contains(kmh)) {
      Figures figures = new Figures(scenario);
      throw new InputException(
          "",
          "--speed",
          "the models are known only at the scenario's speeds: "
              + Suggestions.list(scenario.speeds().stream().map(figures::speed).toList())
              + (Units.isBare(speed) ? "; a bare number is km/h" : ""));
    }
    return kmh;
  }

  private double heading(Scenario scenario) {
    if (heading != null) {
      return Angles.compass(Quantity.of("--heading", heading, Unit.DEGREES));
    }
    Point from = scenario.start();
    Point to = scenario.goal();
    return Angles.compass(
        scenario.geographic()
            ? new GeodesicArc(from, to).courseAt(0)
            : Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y())));
  }

  private static boolean dependOn(List<DetectionModel> models, Dependence part) {
    return models.stream().anyMatch(model -> model.dependsOn().contains(part));
  }
}
