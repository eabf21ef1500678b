package transit.cpet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Provider;
import transit.api.Region;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.RangeModel;
import transit.api.detection.Settings;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.NlpResult;
import transit.api.nlp.Sparsity;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.api.refine.RefinerRequest;
import transit.api.refine.RefinerResult;
import transit.engine.Engine;
import transit.solvers.sqp.LineSearchBackend;

/** The refiner {@code cpet} alone, from seeds made by hand, on the engine's field and space. */
class CpetRefinerTest {
  /**
   * Falls with range and rises with speed; the model "beam" is also loudest side on, and "level" is
   * flat.
   */
  @Provider(id = "bell", description = "A smooth model for tests")
  public static final class Bell implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      RangeModel round =
          (rangeKm, speed) -> speed * speed / 500 * Math.exp(-rangeKm * rangeKm / 200);
      String shape = settings.choice("shape", "round", "beam", "level");
      if (shape.equals("level")) {
        return (RangeModel) (rangeKm, speed) -> 0.5;
      }
      if (shape.equals("round")) {
        return round;
      }
      return encounter ->
          round.probability(encounter)
              * (0.6 - 0.4 * Math.cos(2 * Math.toRadians(encounter.aspect())));
    }
  }

  private static final Engine ENGINE = Engine.of(new Bell());
  private static final NlpBackend BACKEND = new LineSearchBackend();
  private static final Point START = new Point(0, 0);
  private static final Point GOAL = new Point(40, 0);

  private static Scenario.Builder plane(double limitHours, String shape, Double... speeds) {
    return Scenario.builder(START, GOAL, List.of(speeds), limitHours)
        .region(new Region(new Point(0, -20), new Point(40, 20)))
        .models(Map.of("bell", ModelSpec.builder("bell").settings(Map.of("shape", shape)).build()))
        .sensors(List.of(Sensor.builder(new Point(18, -2), "bell").build()));
  }

  private static List<NoGoArea> area(double... xy) {
    List<Point> ring =
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
            .toList();
    return List.of(NoGoArea.builder(List.of(new Polygon(ring, List.of()))).build());
  }

  /** Returns a track at the slowest speed from start to goal by way of some positions. */
  private static Track seed(Problem problem, double... xy) {
    List<Point> points = new ArrayList<>(List.of(problem.start()));
    for (int i = 0; i < xy.length; i += 2) {
      points.add(problem.space().toChart(new Point(xy[i], xy[i + 1])));
    }
    points.add(problem.goal());
    return Track.of(
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        new int[points.size() - 1]);
  }

  private static RefinerResult refine(
      Problem problem, Track seed, NlpBackend backend, Context context) {
    return new CpetRefiner()
        .refine(RefinerRequest.builder(problem, List.of(seed), backend).build(), context);
  }

  /** Refines a seed, and returns the engine's audit of the result, which must be legal. */
  private static Plan legal(Scenario scenario, NlpBackend backend, double... via) {
    Problem problem = ENGINE.open(scenario, Context.quiet());
    Track track =
        refine(problem, seed(problem, via), backend, Context.quiet()).track().orElseThrow();
    List<Point> points =
        IntStream.rangeClosed(0, track.legs())
            .mapToObj(i -> new Point(track.x(i), track.y(i)))
            .toList();
    assertEquals(problem.goal(), points.get(track.legs()));
    assertEquals(points.size(), Set.copyOf(points).size(), "a leg has no length");
    List<Point> waypoints = new ArrayList<>(List.of(scenario.start()));
    List<Double> speeds = new ArrayList<>();
    List<Double> holds = new ArrayList<>();
    for (int leg = 0; leg < track.legs(); leg++) {
      if (track.hold(leg) > 0) {
        waypoints.add(waypoints.get(speeds.size()));
        speeds.add(0.0);
        holds.add(track.hold(leg));
      }
      waypoints.add(problem.space().toPosition(points.get(leg + 1)));
      speeds.add(problem.speeds()[track.speed(leg)]);
      holds.add(0.0);
    }
    Route route = Route.builder(waypoints).speeds(speeds).holds(holds).build();
    Plan plan = ENGINE.evaluate(scenario, route, Context.quiet());
    assertEquals(List.of(), plan.violations());
    assertTrue(plan.time() <= scenario.timeLimit());
    return plan;
  }

  /** Returns a backend whose answers are off by some share. */
  private static NlpBackend shaking(Random random, double size) {
    return (request, context) -> {
      double[] x = BACKEND.solve(request, context).x();
      Arrays.setAll(x, i -> x[i] * (1 + size * random.nextGaussian()));
      return NlpResult.builder(Outcome.SOLVED, x).build();
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"round", "beam"})
  void derivativesMatchDifferencesAmongAreas(String shape) {
    Scenario scenario = plane(6, shape, 8.0, 11.0, 14.0).noGo(area(20, 0, 24, 7, 16, 7)).build();
    assertDerivatives(ENGINE.open(scenario, Context.quiet()), 8, 9, 30, 9);
  }

  @Test
  void derivativesMatchDifferencesOnTheEarth() {
    assertDerivatives(ENGINE.open(arctic().build(), Context.quiet()), 11, 75.2, 12, 75.2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void derivativesMatchDifferencesInATidePastAPatrol(boolean holding) {
    Sensor patrol =
        Sensor.builder(new Point(10, -8), "bell")
            .track(
                List.of(new Sensor.Fix(0, new Point(10, -8)), new Sensor.Fix(9, new Point(28, 12))))
            .build();
    Scenario.Builder scenario =
        holding ? plane(9, "round", 0.0, 8.0, 14.0) : plane(9, "round", 8.0, 14.0);
    scenario.sensors(List.of(patrol)).current(Current.builder(new Shear(0.1, 0.3)).build());
    assertDerivatives(ENGINE.open(scenario.build(), Context.quiet()), 8, 9, 30, 9);
  }

  /** It runs east at a rate times y, and north at another rate times the hours. */
  private record Shear(double perKm, double perHour) implements CurrentField {
    @Override
    public void velocity(double x, double y, double hours, double[] eastAndNorth) {
      eastAndNorth[0] = perKm * y;
      eastAndNorth[1] = perHour * hours;
    }

    @Override
    public void limits(Region box, double fromHours, double toHours, double[] limits) {
      limits[0] = perKm * box.min().y();
      limits[1] = perHour * fromHours;
      limits[2] = perKm * box.max().y();
      limits[3] = perHour * toHours;
    }

    @Override
    public double resolutionKm() {
      return 20;
    }

    @Override
    public double[] times() {
      return perHour == 0 ? new double[0] : new double[] {0, 24};
    }
  }

  /**
   * Zermelo's problem. At speed s in a shear of rate k, the tangent of the best heading falls at
   * the rate k, from q to -q. So the passage takes 2q/k, and makes (s/k)(q√(1 + q²) + asinh q).
   */
  @Test
  void inAShearItFindsZermelosPath() {
    double speed = 10;
    double rate = speed * (Math.sqrt(2) + Math.log(1 + Math.sqrt(2))) / GOAL.x();
    Scenario scenario =
        plane(9, "round", speed)
            .models(
                Map.of(
                    "bell", ModelSpec.builder("bell").settings(Map.of("shape", "level")).build()))
            .current(Current.builder(new Shear(rate, 0)).build())
            .build();
    Plan plan =
        legal(
            scenario, BACKEND, 4, 0.9, 8, 1.6, 12, 2.1, 16, 2.4, 20, 2.5, 24, 2.4, 28, 2.1, 32, 1.6,
            36, 0.9);
    assertTrue(plan.time() >= 2 / rate);
    assertEquals(2 / rate, plan.time(), 0.002 * plan.time());
  }

  @Test
  void itHoldsUntilASensorSleeps() {
    Sensor early =
        Sensor.builder(new Point(20, 0), "bell").active(List.of(new Sensor.Interval(0, 3))).build();
    Scenario.Builder scenario = plane(7.5, "round", 0.0, 10.0).sensors(List.of(early));
    Plan plan = legal(scenario.build(), BACKEND);
    // The model is silent at speed 0, and at no other.
    assertEquals(0, plan.exposure(), 1e-6);
    assertEquals(0, plan.legs().get(0).speed());
    assertTrue(plan.legs().get(0).duration() >= 3 - 1e-4);
  }

  private static Scenario.Builder arctic() {
    return Scenario.builder(new Point(10, 75), new Point(13, 75), List.of(8.0, 14.0), 11)
        .geographic(true)
        .models(Map.of("bell", ModelSpec.builder("bell").build()))
        .sensors(List.of(Sensor.builder(new Point(11.4, 75), "bell").build()));
  }

  private static void assertDerivatives(Problem problem, double... via) {
    List<NlpProblem> programs = new ArrayList<>();
    NlpBackend spy =
        (request, context) -> {
          programs.add(request.problem());
          return NlpResult.builder(Outcome.STOPPED, request.problem().start()).build();
        };
    refine(problem, seed(problem, via), spy, Context.quiet());
    NlpProblem program = programs.get(0);
    Random random = new Random(3);
    double[] x =
        Arrays.stream(program.start()).map(value -> value + 0.1 * random.nextDouble()).toArray();
    // An idle leg, whose derivative by its duration decides whether it comes into use.
    x[1] = 0;
    Sparsity sparsity = program.jacobianSparsity();
    double[] gradient = new double[x.length];
    double[] jacobian = new double[sparsity.size()];
    program.differentiate(x, gradient, jacobian);
    double step = 1e-6;
    double[] here = new double[program.constraintLower().length];
    double objective = program.evaluate(x, here);
    for (int i = 0; i < x.length; i++) {
      double[] moved = x.clone();
      moved[i] += step;
      double[] there = new double[here.length];
      assertEquals(
          (program.evaluate(moved, there) - objective) / step, gradient[i], 1e-3, "variable " + i);
      double[] column = new double[here.length];
      for (int entry = 0; entry < jacobian.length; entry++) {
        column[sparsity.row(entry)] += sparsity.column(entry) == i ? jacobian[entry] : 0;
      }
      Arrays.setAll(there, row -> (there[row] - here[row]) / step);
      assertArrayEquals(there, column, 1e-3, "variable " + i);
    }
  }

  @Test
  void findsTheFastestRouteWhereNoneIsSeen() {
    Plan plan =
        legal(plane(9, "round", 8.0, 14.0).sensors(List.of()).build(), BACKEND, 10, 10, 30, -10);
    assertEquals(40.0 / 14, plan.time(), 1e-5);
  }

  /**
   * The seed is late even at the top speed, and touches the wall that the route must turn about.
   */
  @Test
  void pullsALateSeedTautRoundACorner() {
    double tautKm = 2 * Math.hypot(20, 10);
    Scenario scenario =
        plane(tautKm / 10 * 1.0001, "round", 10.0).noGo(area(19, -21, 21, -21, 20, 10)).build();
    assertEquals(tautKm, legal(scenario, BACKEND, 0, 10, 40, 10).distance(), 1e-4 * tautKm);
  }

  @Test
  void keepsTheOnlyRouteThatIsOnTime() {
    Problem problem = ENGINE.open(plane(4, "round", 10.0).build(), Context.quiet());
    RefinerResult result = refine(problem, seed(problem, 20, 0), BACKEND, Context.quiet());
    assertEquals(Outcome.SOLVED, result.outcome());
    assertEquals(1, result.track().orElseThrow().legs());
  }

  @Test
  void givesNoRouteIfNoneIsOnTime() {
    Problem problem =
        ENGINE.open(
            plane(4.2, "round", 10.0).noGo(area(19, -21, 21, -21, 20, 10)).build(),
            Context.quiet());
    RefinerResult result = refine(problem, seed(problem, 20, 15), BACKEND, Context.quiet());
    assertEquals(Outcome.STALLED, result.outcome());
    assertTrue(result.track().isEmpty());
  }

  /** Given time, the route runs along the edge of the region, as far from the sensor as it may. */
  @Test
  void staysInTheRegion() {
    Plan plan = legal(plane(20, "round", 8.0, 14.0).build(), BACKEND, 5, 8, 20, 10, 35, 8);
    assertEquals(
        20, plan.legs().stream().mapToDouble(leg -> leg.to().y()).max().orElseThrow(), 1e-6);
  }

  @Test
  void leavesACoastThatTheStartLiesOn() {
    Scenario scenario = plane(7, "round", 8.0, 14.0).noGo(area(0, 0, 30, 0, 30, -5, 0, -5)).build();
    assertTrue(legal(scenario, BACKEND, 10, 0, 20, 3, 30, 0).distance() > 50);
  }

  @Test
  void gainsOnTheEarthAndWithADirectionalModel() {
    NlpBackend idle =
        (request, context) -> NlpResult.builder(Outcome.STALLED, request.problem().start()).build();
    Scenario earth = arctic().noGo(area(11.3, 75.15, 11.6, 75.15, 11.5, 75.4)).build();
    assertTrue(
        legal(earth, BACKEND, 11, 75.05, 12, 75.05).exposure()
            < 0.5 * legal(earth, idle, 11, 75.05, 12, 75.05).exposure());
    Scenario beam = plane(7, "beam", 8.0, 14.0).build();
    assertTrue(
        legal(beam, BACKEND, 10, 5, 30, 5).exposure()
            < 0.5 * legal(beam, idle, 10, 5, 30, 5).exposure());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-6, 1e-3, 1})
  void mendsAnInexactAnswer(double error) {
    Random random = new Random(11);
    for (int trial = 0; trial < 5; trial++) {
      legal(plane(5, "round", 8.0, 14.0).build(), shaking(random, error), 10, 5, 30, 5);
      legal(plane(5, "round", 10.0).build(), shaking(random, error), 10, 5, 30, 5);
      legal(
          plane(5, "round", 8.0, 14.0).noGo(area(20, 7, 30, 19, 10, 19)).build(),
          shaking(random, error),
          10,
          5,
          30,
          5);
    }
  }

  @Test
  void keepsTheSeedIfTheBackendAnswersNan() {
    Plan plan = legal(plane(9, "round", 8.0).build(), shaking(new Random(1), Double.NaN), 20, 15);
    assertEquals(50, plan.distance(), 1e-9);
  }

  @Test
  void takesItsSwitchingPointsFromTheSeedOrTheSetting() {
    Problem problem = ENGINE.open(plane(9, "round", 8.0, 14.0).build(), Context.quiet());
    // The first two legs are in line, which leaves two slow legs, each after an idle fast one.
    Track seed = seed(problem, 10, 5, 20, 10);
    assertEquals(3, refine(problem, seed, BACKEND, Context.quiet()).switches().orElseThrow());
    assertEquals(15, refine(problem, seed, BACKEND, withLegs("8")).switches().orElseThrow());
    assertThrows(InputException.class, () -> refine(problem, seed, BACKEND, withLegs("many")));
  }

  private static Context withLegs(String legs) {
    return Context.builder().settings(name -> Optional.of(legs)).build();
  }

  @Test
  void thinsASeedOfVeryManyLegs() {
    Problem problem = ENGINE.open(plane(9, "round", 8.0).build(), Context.quiet());
    double[] zigzag =
        IntStream.range(2, 2000)
            .mapToDouble(i -> i % 2 == 0 ? i / 50.0 : 5 + i % 4 / 100.0)
            .toArray();
    RefinerResult result = refine(problem, seed(problem, zigzag), BACKEND, Context.quiet());
    assertEquals(79, result.switches().orElseThrow());
    assertTrue(result.track().orElseThrow().legs() <= 80);
  }
}
