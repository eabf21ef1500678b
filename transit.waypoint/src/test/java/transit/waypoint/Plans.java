package transit.waypoint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Point;
import transit.api.ProviderKind;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Stage;
import transit.cpet.CpetRefiner;
import transit.detection.ConstantProvider;
import transit.detection.InversePowerProvider;
import transit.detection.TableProvider;
import transit.engine.Engine;
import transit.formats.scenario.JsonFormat;
import transit.network.grid.GridDiscretizer;
import transit.network.lagrangian.LagrangianSolver;
import transit.network.lattice.LatticeDiscretizer;
import transit.network.sweep.AlphaSweep;
import transit.solvers.interior.NewtonBackend;
import transit.solvers.sqp.AugmentedBackend;
import transit.solvers.sqp.FeasibleBackend;
import transit.solvers.sqp.LineSearchBackend;

/** The best pipeline without a bound, and the scenarios that its tests share. */
final class Plans {
  static final Path BENCH = Path.of(System.getProperty("transit.root"), "bench");

  static final ModelSpec BELL =
      ModelSpec.builder("table")
          .settings(
              Map.of(
                  "range", List.of(0.0, 4.0, 8.0, 14.0, 30.0),
                  "probability",
                      Map.of(
                          "8",
                          List.of(0.9, 0.6, 0.2, 0.05, 0.0),
                          "14",
                          List.of(1.0, 0.9, 0.6, 0.25, 0.0))))
          .build();

  private Plans() {}

  static Engine engine(Object... more) {
    List<Object> providers =
        new ArrayList<>(
            List.of(
                new JsonFormat(),
                new TableProvider(),
                new InversePowerProvider(),
                new ConstantProvider(),
                new LatticeDiscretizer(),
                new GridDiscretizer(),
                new LagrangianSolver(),
                new AlphaSweep(),
                new WaypointRefiner(),
                new CpetRefiner(),
                new NewtonBackend(),
                new LineSearchBackend(),
                new FeasibleBackend(),
                new AugmentedBackend()));
    providers.addAll(List.of(more));
    return Engine.of(providers.toArray());
  }

  static Scenario read(String name) {
    return engine()
        .documents()
        .read(BENCH.resolve(name + ".json"), Scenario.class, Context.quiet());
  }

  static PlanOptions options(Map<ProviderKind, String> chosen) {
    Map<ProviderKind, String> providers = new HashMap<>(chosen);
    providers.put(ProviderKind.BOUND, PlanOptions.NONE);
    return PlanOptions.builder().providers(providers).build();
  }

  static Plan plan(Scenario scenario, Object... more) {
    return engine(more).plan(scenario, options(Map.of()), Context.quiet());
  }

  /** Returns the plan, which must be the refiner's own route. */
  static Plan refined(Scenario scenario, Object... more) {
    Plan plan = plan(scenario, more);
    assertEquals(Plan.Status.FOUND, plan.status(), plan.message());
    Stage refine =
        plan.stages().stream()
            .filter(stage -> stage.stage().equals("refine"))
            .findFirst()
            .orElseThrow();
    assertEquals(Outcome.SOLVED, refine.outcome(), refine.message());
    assertEquals(plan.exposure(), refine.exposure().orElseThrow(), 1e-9 * plan.exposure());
    return plan;
  }

  /** Returns a crossing of 80 km in a region that no route on time can leave. */
  static Scenario.Builder crossing(List<Double> speeds, double timeLimit) {
    return Scenario.builder(new Point(-40, 0), new Point(40, 0), speeds, timeLimit)
        .region(new Region(new Point(-200, -200), new Point(200, 200)));
  }

  /** Returns such a crossing, through scattered sensors at two speeds. */
  static Scenario scattered(Random random) {
    List<Sensor> sensors = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      sensors.add(
          Sensor.builder(new Point(random.nextDouble(-40, 40), random.nextDouble(-45, 45)), "m")
              .build());
    }
    return crossing(List.of(8.0, 14.0), random.nextDouble(6.2, 11))
        .models(Map.of("m", BELL))
        .sensors(sensors)
        .build();
  }

  static Scenario.Builder withOneSensor(
      Scenario.Builder scenario, String type, Map<String, Object> settings) {
    return scenario
        .models(Map.of("m", ModelSpec.builder(type).settings(settings).build()))
        .sensors(List.of(Sensor.builder(new Point(0, 0), "m").build()));
  }
}
