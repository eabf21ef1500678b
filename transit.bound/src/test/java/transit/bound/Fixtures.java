package transit.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Provider;
import transit.api.ProviderKind;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.bound.BoundRequest;
import transit.api.bound.Incumbent;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.RangeModel;
import transit.api.detection.Settings;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.bound.proof.Checker;
import transit.bound.proof.Potential;
import transit.detection.ConstantProvider;
import transit.detection.InversePowerProvider;
import transit.detection.TableProvider;
import transit.engine.Engine;
import transit.network.lagrangian.LagrangianSolver;
import transit.network.lattice.LatticeDiscretizer;
import transit.solvers.interior.NewtonBackend;
import transit.waypoint.WaypointRefiner;

/** Scenarios, and an engine to plan them. */
final class Fixtures {
  static final Engine ENGINE =
      Engine.of(
          new TableProvider(),
          new ConstantProvider(),
          new InversePowerProvider(),
          new Opaque(),
          new Lobed.Maker(),
          new LatticeDiscretizer(),
          new LagrangianSolver(),
          new WaypointRefiner(),
          new NewtonBackend(),
          new MeshBound());

  /** The least exposure of {@link #semicircle}: π R / (r · speed) round a radius r of 25 km. */
  static final double SEMICIRCLE = Math.PI / 10;

  private Fixtures() {}

  /** With p = 1 km / r every arc round the sensor costs the same, and nothing costs less. */
  static Scenario semicircle() {
    return square(new Point(15, 40), new Point(65, 40), List.of(10.0), 9)
        .models(Map.of("m", model("inverse-power", Map.of("range", 1.0, "exponent", 1.0))))
        .sensors(List.of(sensor(40, 40, "m")))
        .build();
  }

  static Scenario.Builder square(Point start, Point goal, List<Double> speeds, double limit) {
    return Scenario.builder(start, goal, speeds, limit)
        .region(new Region(new Point(0, 0), new Point(80, 80)));
  }

  static ModelSpec model(String type, Map<String, Object> settings) {
    return ModelSpec.builder(type).settings(settings).build();
  }

  static ModelSpec table(String interpolation, List<Double> ranges, Object probabilities) {
    return model(
        "table",
        Map.of("interpolation", interpolation, "range", ranges, "probability", probabilities));
  }

  static Sensor sensor(double x, double y, String model) {
    return Sensor.builder(new Point(x, y), model).build();
  }

  static NoGoArea box(double west, double south, double east, double north) {
    List<Point> ring =
        List.of(
            new Point(west, south),
            new Point(east, south),
            new Point(east, north),
            new Point(west, north));
    return NoGoArea.builder(List.of(new Polygon(ring, List.of()))).build();
  }

  static Problem open(Scenario scenario) {
    return ENGINE.open(scenario, Context.quiet());
  }

  /** Returns the audited exposure of the planner's route, found with no help from the bound. */
  static double planned(Scenario scenario) {
    PlanOptions options =
        PlanOptions.builder().providers(Map.of(ProviderKind.BOUND, PlanOptions.NONE)).build();
    Plan plan = ENGINE.plan(scenario, options, Context.quiet());
    assertEquals(Plan.Status.FOUND, plan.status(), plan.message());
    return plan.exposure();
  }

  /** Returns a request whose incumbent has an exposure, and takes no offers. */
  static BoundRequest.Builder request(Scenario scenario, double exposure) {
    Problem problem = open(scenario);
    double[] x = {problem.start().x(), problem.goal().x()};
    double[] y = {problem.start().y(), problem.goal().y()};
    return BoundRequest.builder(problem, new Fixed(Track.of(x, y, new int[1]), exposure));
  }

  /** Returns the potential that the prover would build on the checker's mesh. */
  static Potential potential(Checker checker, Point from, Point to, double price, double share) {
    FastMarching marching = new FastMarching(checker, DirectedCosts.USUAL_HEADWAY, Context.quiet());
    ValueFunction shape = marching.march(from, price).against(marching.march(to, price), share);
    boolean forward = checker.mesh().isStart(from);
    return new PotentialBuilder(
            checker.mesh(), checker.cellCosts(), price, 1e-5, 1, Context.quiet())
        .build(
            shape.towardsGoal(10), shape.differences(), forward ? from : to, forward ? to : from);
  }

  static void splitAll(Checker checker) {
    Arrays.stream(checker.tree().leaves()).forEach(checker::split);
  }

  /**
   * Splits one leaf in eight, some times over, so that cells of different sizes meet in every way.
   */
  static void splitAtRandom(Checker checker, Random random, int times) {
    for (int time = 0; time < times; time++) {
      Arrays.stream(checker.tree().leaves())
          .filter(leaf -> random.nextInt(8) == 0)
          .forEach(checker::split);
    }
  }

  private record Fixed(Track track, double exposure) implements Incumbent {
    @Override
    public boolean offer(Track seed) {
      return false;
    }
  }

  /** A plugin's model with no interval bounds. */
  @Provider(id = "opaque", description = "Falls with range")
  static final class Opaque implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      return (RangeModel) (rangeKm, speed) -> 0.5 / (1 + rangeKm);
    }
  }
}
