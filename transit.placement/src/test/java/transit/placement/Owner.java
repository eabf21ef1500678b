package transit.placement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Provider;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.command.ConsoleCommand;
import transit.api.command.Invocation;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Encounter;
import transit.api.detection.Settings;
import transit.bound.MeshBound;
import transit.detection.ConstantProvider;
import transit.detection.InversePowerProvider;
import transit.detection.TableProvider;
import transit.detection.fitting.RangeTestProvider;
import transit.engine.Engine;
import transit.formats.geo.GeoJsonFeaturesFormat;
import transit.formats.grids.GeoTiffWriter;
import transit.formats.grids.GridFormat;
import transit.formats.scenario.JsonFormat;
import transit.formats.scenario.JsonScenarioEditor;
import transit.formats.table.CsvTableFormat;
import transit.network.exact.ExactSolver;
import transit.network.lagrangian.LagrangianSolver;
import transit.network.lattice.LatticeDiscretizer;
import transit.placement.game.Pipelines;
import transit.placement.sheet.SheetCsvFormat;
import transit.placement.sheet.SheetGeoJsonFormat;
import transit.placement.sheet.SheetGpxFormat;
import transit.solvers.interior.NewtonBackend;
import transit.waypoint.WaypointRefiner;

/** Runs the commands against the real planner, with no framework. */
final class Owner implements Invocation {
  static final Engine ENGINE = engine();
  static final List<Object> SERVICES =
      List.of(ENGINE, ENGINE.documents(), new JsonScenarioEditor(ENGINE.documents(), ENGINE));

  final List<String> told = Collections.synchronizedList(new ArrayList<>());
  private final StringBuilder printed = new StringBuilder();
  private final Map<String, Object> variables = new ConcurrentHashMap<>();
  private final Path folder;
  private List<Object> arguments = List.of();
  private Predicate<String> stopAt = status -> false;
  private volatile boolean stopped;

  Owner(Path folder) {
    this.folder = folder;
  }

  /** A plugin's model, which sees 6 km to the east of itself and nothing to the west. */
  @Provider(id = "eastward", description = "Looks east")
  public static final class Eastward implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      return new DetectionModel() {
        @Override
        public double probability(Encounter at) {
          return Math.max(0, 1 - at.rangeKm() / 6)
              * Math.max(0, Math.sin(Math.toRadians(at.bearing())));
        }

        @Override
        public double reachKm(double speed) {
          return 6;
        }
      };
    }
  }

  private static Engine engine() {
    Engine engine =
        Engine.of(
            new TableProvider(),
            new InversePowerProvider(),
            new ConstantProvider(),
            new RangeTestProvider(),
            new Eastward(),
            new LatticeDiscretizer(),
            new LagrangianSolver(),
            new ExactSolver(),
            new WaypointRefiner(),
            new NewtonBackend(),
            new MeshBound(),
            new CsvTableFormat(),
            new GeoJsonFeaturesFormat(),
            new GridFormat(),
            new GeoTiffWriter(),
            new SheetCsvFormat(),
            new SheetGeoJsonFormat(),
            new SheetGpxFormat());
    engine.registry().add(new JsonFormat(engine.documents()), 0);
    return engine;
  }

  /** Writes a file, with apostrophes for its quotes. */
  Owner with(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text.replace('\'', '"'));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Presses Ctrl-C when some progress is shown. */
  Owner stoppingAt(Predicate<String> status) {
    stopAt = status;
    return this;
  }

  /** Runs a line of words, and returns its exit code. */
  int exit(String line) {
    List<String> words = List.of(line.split(" "));
    arguments = List.copyOf(words.subList(1, words.size()));
    printed.setLength(0);
    told.clear();
    ConsoleCommand command =
        switch (words.get(0)) {
          case "place" -> new PlaceCommand();
          case "criticality" -> new CriticalityCommand();
          default -> new CoverageCommand();
        };
    try {
      return command.run(this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a line that must succeed, and returns what it printed. */
  String run(String line) {
    assertEquals(0, exit(line), told.toString());
    return printed.toString();
  }

  /** Runs {@code place}, and returns the best route against its sites. */
  Plan place(String arguments) {
    run("place " + arguments);
    return (Plan) variable("_").orElseThrow();
  }

  String refusal(String line) {
    return String.valueOf(assertThrows(InputException.class, () -> exit(line)).getMessage());
  }

  Scenario scenario(String name) {
    return ENGINE.documents().read(folder.resolve(name), Scenario.class, Context.quiet());
  }

  static double leastExposure(Scenario scenario) {
    PlanOptions options = Pipelines.without(ProviderKind.BOUND, PlanOptions.defaults());
    return ENGINE.plan(scenario, options, Context.quiet()).exposure();
  }

  @Override
  public List<Object> arguments() {
    return arguments;
  }

  @Override
  public Path directory() {
    return folder;
  }

  @Override
  public void print(List<String> lines) {
    lines.forEach(line -> printed.append(line).append('\n'));
  }

  @Override
  public void printVerbatim(String text) {
    printed.append(text);
  }

  @Override
  public void tell(String message) {
    told.add(message);
  }

  @Override
  public void progress(String status) {
    if (stopAt.test(status)) {
      stopped = true;
    }
  }

  @Override
  public boolean showsProgress() {
    return true;
  }

  @Override
  public boolean shouldStop() {
    return stopped;
  }

  @Override
  public boolean inShell() {
    return true;
  }

  @Override
  public void result(Object value) {
    setVariable("_", value);
  }

  @Override
  public Set<String> variableNames() {
    return variables.keySet();
  }

  @Override
  public Optional<Object> variable(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  @Override
  public void setVariable(String name, Object value) {
    variables.put(name, value);
  }

  @Override
  public <T> T service(Class<T> type) {
    return SERVICES.stream().filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  @Override
  public String version() {
    return "0.0.0";
  }
}
