package transit.engine.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.Leg;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Provider;
import transit.api.Region;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Encounter;
import transit.api.detection.RangeModel;
import transit.api.detection.Settings;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.engine.Engine;

/** The search's costs in currents and time, against the audit's and against differences. */
class TimedCostsTest {
  private static final Engine ENGINE = Engine.of(new Bells());
  private static final int SAMPLES = 240;

  @Provider(id = "bell", description = "A bell of range, which may depend on more")
  static final class Bells implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      RangeModel bell = (km, speed) -> (0.3 + speed / 20) * Math.exp(-km * km / 150);
      if (settings.choice("kind", "range", "more").equals("range")) {
        return bell;
      }
      return new DetectionModel() {
        @Override
        public double probability(Encounter met) {
          return bell.probability(met.rangeKm(), met.speed())
              * (0.6 + 0.4 * Math.sin(Math.toRadians(met.aspect())))
              * (0.7 + 0.3 * Math.cos(met.time()));
        }

        @Override
        public Set<Dependence> dependsOn() {
          return Set.of(Dependence.RANGE, Dependence.ASPECT, Dependence.TIME);
        }
      };
    }
  }

  /** Eddies of up to 3 km/h, which turn with a tide unless they are steady. */
  private record Eddies(double perUnit, boolean steady) implements CurrentField {
    @Override
    public void velocity(double x, double y, double hours, double[] flow) {
      double tide = steady ? 1 : Math.cos(hours / 2);
      flow[0] = 3 * tide * Math.sin(y * perUnit);
      flow[1] = 1 + 2 * tide * Math.cos(x * perUnit);
    }

    @Override
    public void limits(Region box, double fromHours, double toHours, double[] limits) {
      System.arraycopy(new double[] {-3, -1, 3, 3}, 0, limits, 0, 4);
    }

    @Override
    public double resolutionKm() {
      return 2;
    }

    @Override
    public double[] times() {
      return steady ? new double[0] : new double[] {-50, 50};
    }
  }

  /** On the Earth the scene lies at 60°N, well to the east of the chart's middle. */
  private static UnaryOperator<Point> placing(boolean earth) {
    return km -> earth ? new Point(km.x() / 55.6, 60 + km.y() / 111.2) : km;
  }

  private static Scenario scene(boolean earth, String water, String kind, boolean shadows) {
    UnaryOperator<Point> at = placing(earth);
    List<Sensor.Fix> shuttle =
        List.of(
            new Sensor.Fix(0, at.apply(new Point(12, -14))),
            new Sensor.Fix(1.5, at.apply(new Point(26, -9))),
            new Sensor.Fix(3, at.apply(new Point(12, -14))));
    List<Sensor> sensors =
        List.of(
            Sensor.builder(at.apply(new Point(8, 9)), "plain").build(),
            Sensor.builder(at.apply(new Point(30, 6)), "m")
                .active(List.of(new Sensor.Interval(0.4, 1.1)))
                .period(1.7)
                .facing(250)
                .build(),
            Sensor.builder(shuttle.get(0).at(), "m").track(shuttle).period(3).facing(10).build());
    Map<String, Object> settings =
        shadows ? Map.of("kind", kind, "fieldOfView", 120.0) : Map.of("kind", kind);
    Scenario.Builder scene =
        Scenario.builder(
                at.apply(new Point(earth ? -400 : 0, 0)),
                at.apply(new Point(40, 0)),
                List.of(0.0, 6.0, 12.0),
                earth ? 40 : 12)
            .geographic(earth)
            .delay(0.3)
            .region(
                new Region(at.apply(new Point(earth ? -410 : 0, -20)), at.apply(new Point(45, 20))))
            .models(
                Map.of(
                    "m", ModelSpec.builder("bell").settings(settings).build(),
                    "plain", ModelSpec.builder("bell").settings(Map.of("kind", "range")).build()))
            .sensors(sensors);
    if (shadows) {
      List<Point> rock = List.of(new Point(17, -8), new Point(21, -7), new Point(19, -5));
      Polygon shore = new Polygon(rock.stream().map(at).toList(), List.of());
      scene.noGo(List.of(NoGoArea.builder(List.of(shore)).opaque(true).build()));
    }
    if (!water.equals("still")) {
      scene.current(Current.builder(new Eddies(earth ? 10 : 0.15, water.equals("steady"))).build());
    }
    return scene.build();
  }

  @ParameterizedTest
  @CsvSource({
    "false, still, range, false",
    "false, steady, more, false",
    "false, tide, range, true",
    "true, tide, more, false",
    "true, steady, range, true"
  })
  void legsAndHoldsCostWhatTheAuditFinds(
      boolean earth, String water, String kind, boolean shadows) {
    Scenario scenario = scene(earth, water, kind, shadows);
    Problem problem = ENGINE.open(scenario, Context.quiet()).withShadowRamp(1e-3);
    List<Point> waypoints = new ArrayList<>();
    for (double[] km : new double[][] {{2, 0}, {18, -3}, {18, -3}, {33, 2}}) {
      waypoints.add(placing(earth).apply(new Point(km[0], km[1])));
    }
    Route route =
        Route.builder(waypoints)
            .speeds(List.of(12.0, 0.0, 6.0))
            .holds(List.of(0.0, 1.3, 0.0))
            .build();
    Scenario between = scenario.toBuilder().start(waypoints.get(0)).goal(waypoints.get(3)).build();
    double time = 0;
    double bow = 0;
    for (Leg leg : ENGINE.evaluate(between, route, Context.quiet()).legs()) {
      Point from = problem.space().toChart(leg.from());
      Point to = problem.space().toChart(leg.to());
      int speed = leg.speed() == 6 ? 0 : 1;
      double[] terms = new double[2 * LegCosts.TIMED_STRIDE];
      if (leg.speed() == 0) {
        double[] hold = {from.x(), from.y(), time, leg.duration()};
        problem.legCosts().measureHolds(1, hold, new double[] {bow}, new int[] {SAMPLES}, 0, terms);
      } else {
        double[] variables = {from.x(), from.y(), to.x(), to.y(), time};
        terms = expand(problem, variables, speed);
        double hours = problem.legCosts().hours(from.x(), from.y(), to.x(), to.y(), speed, time);
        assertEquals(leg.duration(), hours, 3e-6 * hours);
        assertEquals(hours, terms[LegCosts.TIMED_STRIDE], 3e-4 * hours);
        bow = lastHeading(problem, variables, leg);
      }
      // Each fade adds half its length to a spell.
      assertEquals(leg.exposure(), terms[0], 0.015 * leg.exposure(), leg.toString());
      time += leg.duration();
    }
    assertTrue(time > 4);
  }

  /** The bow points along the velocity over the ground, less the current. */
  private static double lastHeading(Problem problem, double[] variables, Leg leg) {
    double[] flow = new double[2];
    problem
        .legCosts()
        .current(variables[2], variables[3], new double[] {variables[4] + leg.duration()}, flow);
    double course = Math.atan2(variables[2] - variables[0], variables[3] - variables[1]);
    double across = flow[0] * Math.cos(course) - flow[1] * Math.sin(course);
    return Math.toDegrees(course - Math.asin(across / leg.speed()));
  }

  @ParameterizedTest
  @CsvSource({
    "false, still, more",
    "false, steady, range",
    "false, tide, more",
    "true, tide, range"
  })
  void derivativesAgreeWithDifferences(boolean earth, String water, String kind) {
    Problem problem = ENGINE.open(scene(earth, water, kind, false), Context.quiet());
    Random random = new Random(5);
    for (int trial = 0; trial < 4; trial++) {
      Point from =
          problem.space().toChart(placing(earth).apply(new Point(random.nextDouble(10, 30), 1)));
      double[] variables = {
        from.x(),
        from.y(),
        from.x() + random.nextDouble(2, 6),
        from.y() - random.nextDouble(-4, 4),
        random.nextDouble(5)
      };
      assertDerivatives(variables, at -> expand(problem, at, 1), 0);
      assertDerivatives(variables, at -> expand(problem, at, 1), LegCosts.TIMED_STRIDE);
      assertDerivatives(
          new double[] {from.x(), from.y(), variables[4], 0.8},
          at -> {
            double[] terms = new double[LegCosts.TIMED_STRIDE];
            problem
                .legCosts()
                .measureHolds(1, at, new double[] {40}, new int[] {SAMPLES}, 2, terms);
            return terms;
          },
          0);
    }
  }

  @Test
  void aUniformCurrentGivesTheTriangleOfVelocities() {
    Scenario scenario =
        scene(false, "still", "range", false).toBuilder()
            .current(Current.builder(CurrentField.uniform(0, 7.2)).build())
            .build();
    LegCosts costs = ENGINE.open(scenario, Context.quiet()).legCosts();
    assertEquals(40 / Math.sqrt(12 * 12 - 7.2 * 7.2), costs.hours(0, 0, 40, 0, 1, 0), 1e-12);
    assertEquals(Double.POSITIVE_INFINITY, costs.hours(0, 0, 40, 0, 0, 0));
    assertEquals(Double.POSITIVE_INFINITY, costs.hours(0, 9, 0, 0, 0, 0));
    assertEquals(costs.hours(0, 0, 0, 9, 0, 0), costs.leastHours(9, 0), 1e-12);
  }

  /** Returns the expansion of a leg's exposure, and then that of its duration. */
  private static double[] expand(Problem problem, double[] variables, int speed) {
    double[] exposure = new double[2 * LegCosts.TIMED_STRIDE];
    double[] duration = new double[LegCosts.TIMED_STRIDE];
    int[] speeds = {speed};
    double[] start = {variables[4]};
    problem
        .legCosts()
        .expandInTime(1, variables, speeds, start, new int[] {SAMPLES}, exposure, duration);
    System.arraycopy(duration, 0, exposure, duration.length, duration.length);
    return exposure;
  }

  /** The Hessian leaves out how the Earth's metric varies. */
  private static void assertDerivatives(double[] point, UnaryOperator<double[]> expansion, int at) {
    double step = 1e-5;
    int count = point.length;
    int triangle = at + 1 + count;
    double[] terms = expansion.apply(point);
    double steepest = Arrays.stream(terms, at + 1, triangle).map(Math::abs).max().orElseThrow();
    for (int i = 0; i < count; i++) {
      double[] moved = point.clone();
      moved[i] = point[i] + step;
      double[] ahead = expansion.apply(moved);
      moved[i] = point[i] - step;
      double[] behind = expansion.apply(moved);
      assertEquals((ahead[at] - behind[at]) / (2 * step), terms[at + 1 + i], 1e-4 * steepest);
      for (int j = 0; j <= i; j++) {
        double bend = (ahead[at + 1 + j] - behind[at + 1 + j]) / (2 * step);
        assertEquals(
            bend,
            terms[triangle + i * (i + 1) / 2 + j],
            0.02 * Math.abs(bend) + 2e-3 * steepest,
            i + ", " + j);
      }
    }
  }
}
