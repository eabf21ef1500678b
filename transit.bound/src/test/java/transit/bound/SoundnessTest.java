package transit.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.bound.Fixtures.box;
import static transit.bound.Fixtures.model;
import static transit.bound.Fixtures.sensor;
import static transit.bound.Fixtures.square;
import static transit.bound.Fixtures.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.bound.BoundResult;

/**
 * The bound is shown a poor incumbent, so that nothing but the proof keeps it under a good route.
 */
class SoundnessTest {
  private static final List<Double> SPEEDS = List.of(8.0, 14.0);

  /**
   * Returns the bound as a share of a legal route's exposure, having checked that it is no more.
   */
  private static double share(Scenario scenario, double legal) {
    return share(scenario, legal, 1.3);
  }

  /** A nearly good incumbent also lets the bound drop the cells right beside the route. */
  private static double share(Scenario scenario, double legal, double poorer) {
    BoundResult result =
        new MeshBound().bound(Fixtures.request(scenario, poorer * legal).build(), Context.quiet());
    assertEquals(Outcome.SOLVED, result.outcome(), result.message());
    double share = result.value().orElseThrow() / legal;
    assertTrue(share <= 1 + 1e-6, "the bound is " + share + " times a legal route's exposure");
    return share;
  }

  private static double sailed(Scenario scenario, List<Point> waypoints) {
    Route route =
        Route.builder(waypoints).speeds(Collections.nCopies(waypoints.size() - 1, 14.0)).build();
    Plan plan = Fixtures.ENGINE.evaluate(scenario, route, Context.quiet());
    assertEquals(List.of(), plan.violations());
    return plan.exposure();
  }

  private static List<Double> falling(Random random, double top) {
    List<Double> values = new ArrayList<>();
    for (int knot = 0; knot < 6; knot++) {
      values.add(top * (0.2 + 0.8 * random.nextDouble()) / (1 + knot * knot));
    }
    return values;
  }

  private static ModelSpec lumpy(Random random, String interpolation) {
    return table(
        interpolation,
        List.of(0.0, 6.0, 12.0, 20.0, 35.0, 60.0),
        Map.of("8", falling(random, 0.5), "14", falling(random, 1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void staysJustUnderThePlannersRoute(int seed) {
    Random random = new Random(97L * seed);
    List<Sensor> sensors = new ArrayList<>();
    for (int i = 0; i < 3 + seed; i++) {
      sensors.add(
          sensor(80 * random.nextDouble(), 80 * random.nextDouble(), i % 3 == 2 ? "cut" : "lumpy"));
    }
    Point start = new Point(5 * random.nextDouble(), 80 * random.nextDouble());
    Point goal = new Point(80, seed == 0 ? 0 : 80 * random.nextDouble());
    Scenario scenario =
        square(start, goal, SPEEDS, 9 + 4 * random.nextDouble())
            .models(
                Map.of(
                    "lumpy",
                    lumpy(random, List.of("pchip", "spline", "linear").get(seed % 3)),
                    "cut",
                    model(
                        "inverse-power", Map.of("range", 2.0, "exponent", 1.5, "maxRange", 12.0))))
            .sensors(sensors)
            .noGo(seed % 2 == 0 ? List.of() : List.of(box(30, 20, 45, 60)))
            .build();
    assertTrue(share(scenario, Fixtures.planned(scenario)) > 0.85);
  }

  @ParameterizedTest
  @CsvSource({"-30, 45, 1", "179.5, -10, 1", "20, 78, 0.3", "-40, 30, 25"})
  void holdsOnTheEarth(double longitude, double latitude, double degrees) {
    Random random = new Random(5);
    double reach = 30 * degrees;
    List<Sensor> sensors = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      sensors.add(
          sensor(
              Math.IEEEremainder(longitude + degrees * random.nextDouble(), 360),
              latitude + degrees * random.nextDouble(),
              "m"));
    }
    Point goal = new Point(Math.IEEEremainder(longitude + degrees, 360), latitude + degrees);
    Scenario scenario =
        Scenario.builder(new Point(longitude, latitude), goal, SPEEDS, 13 * degrees)
            .geographic(true)
            .models(
                Map.of(
                    "m",
                    table(
                        "pchip",
                        List.of(0.0, reach, 5 * reach),
                        Map.of("8", List.of(0.5, 0.05, 0.0), "14", List.of(0.9, 0.2, 0.0)))))
            .sensors(sensors)
            .build();
    assertTrue(share(scenario, Fixtures.planned(scenario)) > 0.9);
  }

  /** The curve dips in a ring far narrower than a cell, and the route follows the ring. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void seesADipBetweenNodes(int seed) {
    Random random = new Random(31L * seed);
    double radius = 20 + 10 * random.nextDouble();
    double x = 38 + 4 * random.nextDouble();
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i <= 400; i++) {
      ring.add(
          new Point(
              x - radius * Math.cos(Math.PI * i / 400), 40 + radius * Math.sin(Math.PI * i / 400)));
    }
    Scenario scenario =
        square(ring.get(0), ring.get(400), SPEEDS, 7)
            .models(
                Map.of(
                    "m",
                    table(
                        "pchip",
                        List.of(0.0, radius - 0.01, radius, radius + 0.01),
                        List.of(0.8, 0.8, 0.05, 0.8))))
            .sensors(List.of(sensor(x, 40, "m")))
            .build();
    assertTrue(share(scenario, sailed(scenario, ring)) > 0.4);
  }

  /** A slit 10 m wide runs between two loud discs, and another between two blocks of land. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void seesANarrowQuietChannel(int seed) {
    double y = 35 + 10 * new Random(17L * seed).nextDouble();
    Scenario scenario =
        square(new Point(1, y), new Point(79, y), SPEEDS, 6.5)
            .models(
                Map.of(
                    "loud",
                    model("constant", Map.of("probability", 0.9, "maxRange", 19.995)),
                    "far",
                    model("inverse-power", Map.of("range", 1.0, "exponent", 1.0))))
            .sensors(
                List.of(
                    sensor(25, y - 20, "loud"), sensor(25, y + 20, "loud"), sensor(60, 0, "far")))
            .noGo(List.of(box(55, 0, 65, y - 0.005), box(55, y + 0.005, 65, 80)))
            .build();
    assertTrue(share(scenario, sailed(scenario, List.of(scenario.start(), scenario.goal()))) > 0.8);
  }

  /** The straight way through the middle of the widest gap is the best, as time costs nothing. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void findsTheWidestGapInALineOfSmallReceivers(int seed) {
    Random random = new Random(13L * seed);
    double x = 30 + 20 * random.nextDouble();
    List<Sensor> line = new ArrayList<>();
    double widest = 0;
    double middle = 0;
    for (double y = 0, gap; y < 81; y += gap) {
      line.add(sensor(x, y, "m"));
      gap = 1.5 + random.nextDouble();
      if (gap > widest && y + gap < 80) {
        widest = gap;
        middle = y + gap / 2;
      }
    }
    line.add(sensor(x, 80, "m"));
    Scenario scenario =
        square(new Point(3, 20), new Point(77, 60), List.of(14.0), 30)
            .models(Map.of("m", table("pchip", List.of(0.0, 1.0, 1.8), List.of(0.9, 0.1, 0.0))))
            .sensors(line)
            .build();
    List<Point> way =
        List.of(
            scenario.start(), new Point(x - 2, middle), new Point(x + 2, middle), scenario.goal());
    assertTrue(share(scenario, sailed(scenario, way), 1.01) > 0.95);
  }

  @ParameterizedTest
  @ValueSource(strings = {"swarm", "rings", "islands"})
  void staysJustUnderThePlannersRouteAmongSmallFeatures(String kind) {
    Random random = new Random(kind.length());
    boolean swarm = kind.equals("swarm");
    List<Sensor> sensors = new ArrayList<>();
    List<NoGoArea> islands = new ArrayList<>();
    for (int i = 0; i < (swarm ? 200 : 6); i++) {
      sensors.add(sensor(80 * random.nextDouble(), 80 * random.nextDouble(), "m"));
    }
    while (kind.equals("islands") && islands.size() < 15) {
      double x = 10 + 55 * random.nextDouble();
      double y = 75 * random.nextDouble();
      islands.add(box(x, y, x + 1 + 5 * random.nextDouble(), y + 12 * random.nextDouble() + 1));
    }
    ModelSpec curve =
        swarm
            ? table("pchip", List.of(0.0, 3.0, 8.0), List.of(0.9, 0.1, 0.0))
            : kind.equals("rings")
                ? table(
                    "pchip", List.of(0.0, 6.0, 22.0, 24.0, 26.0), List.of(0.9, 0.0, 0.0, 0.5, 0.0))
                : lumpy(random, "pchip");
    Scenario scenario =
        square(new Point(2, 10), new Point(78, 70), SPEEDS, 10)
            .models(Map.of("m", curve))
            .sensors(sensors)
            .noGo(islands)
            .build();
    assertTrue(share(scenario, Fixtures.planned(scenario), 1.01) > 0.85);
  }

  @Test
  void staysJustUnderAnExactValue() {
    assertTrue(share(Fixtures.semicircle(), Fixtures.SEMICIRCLE) > 0.99);
  }
}
