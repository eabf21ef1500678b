package transit.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Point;
import transit.api.Region;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.DetectionModel;
import transit.api.detection.RangeModel;
import transit.engine.freespace.Geography;
import transit.engine.surface.Surface;

/** The audit's integral, against closed forms and against plain sums. */
class ExposureTest {
  private final Bench bench = new Bench();

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-3, 0.1, 10})
  void findsAPeakHoweverNarrow(double width) {
    // The model declares neither reach nor breakpoints.
    RangeModel bell = (range, speed) -> Math.exp(-range * range / (width * width));
    assertClose(
        width * Math.sqrt(Math.PI) * Math.exp(-0.25),
        seenKm(bell, 4000, Bench.sensor(1234.567, width / 2)));
    assertClose(width * Math.sqrt(Math.PI), seenKm(bell, 4000, Bench.sensor(1234.567, 0)));
  }

  @Test
  void findsAStepThatNoOneDeclared() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      double radius = Math.pow(10, 1 - 4 * random.nextDouble());
      double abeam = radius * random.nextDouble();
      RangeModel disc = (range, speed) -> range < radius ? 0.7 : 0;
      assertClose(
          1.4 * Math.sqrt(radius * radius - abeam * abeam),
          seenKm(disc, 100, Bench.sensor(20 + 60 * random.nextDouble(), abeam)));
    }
  }

  @Test
  void findsAThinRingAtItsBreakpoints() {
    DetectionModel ring =
        new RangeModel() {
          @Override
          public double probability(double range, double speed) {
            return range > 30 && range < 30.001 ? 1 : 0;
          }

          @Override
          public double[] breakpointsKm(double speed) {
            return new double[] {30, 30.001};
          }
        };
    assertClose(
        2 * (Math.sqrt(30.001 * 30.001 - 100) - Math.sqrt(800)),
        seenKm(ring, 100, Bench.sensor(50, 10)));
  }

  /**
   * The breakpoints of the first curve are smooth, and are not all cut at; those of the second are
   * corners.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void manyOverlappingTablesAgreeWithAPlainSum(boolean smooth) {
    RangeModel table =
        new RangeModel() {
          @Override
          public double probability(double range, double speed) {
            double within = range % 1;
            double step = smooth ? within * within * (3 - 2 * within) : within;
            return (1 - step) * 0.3 / (1 + Math.floor(range))
                + step * 0.3 / (2 + Math.floor(range));
          }

          @Override
          public double[] breakpointsKm(double speed) {
            return IntStream.rangeClosed(1, 60).asDoubleStream().toArray();
          }
        };
    Random random = new Random(3);
    Sensor[] sensors = new Sensor[12];
    Arrays.setAll(sensors, i -> Bench.sensor(random.nextDouble(0, 30), random.nextDouble(-15, 15)));
    int steps = 200_000;
    double sum = 0;
    for (int step = 0; step < steps; step++) {
      double miss = 1;
      for (Sensor sensor : sensors) {
        miss *=
            1
                - table.probability(
                    Math.hypot(30 * (step + 0.5) / steps - sensor.at().x(), sensor.at().y()), 0);
      }
      sum += 30 * (1 - miss) / steps;
    }
    assertClose(sum, seenKm(table, 30, sensors));
  }

  @Test
  void keepsTheDigitsOfATinyProbability() {
    RangeModel faint = (range, speed) -> 1e-30 / (1 + range * range);
    assertClose(
        2 * 1e-30 * 2 * Math.atan(50),
        seenKm(faint, 100, Bench.sensor(50, 0), Bench.sensor(50, 0)));
  }

  @Test
  void knowsBearingAndAspect() {
    // Heading east, with the sensor 10 km to the south and so to starboard.
    DetectionModel beam = meeting -> meeting.bearing() > 30 && meeting.bearing() < 31.5 ? 1 : 0;
    assertClose(10 * (tan(31.5) - tan(30)), seenKm(beam, 100, Bench.sensor(50, -10)));
    DetectionModel bow = meeting -> meeting.aspect() > 20 && meeting.aspect() < 45 ? 1 : 0;
    assertClose(10 * (tan(70) - tan(45)), seenKm(bow, 100, Bench.sensor(50, -10)));
    assertEquals(0, seenKm(bow, 100, Bench.sensor(50, 10)));
  }

  @Test
  void asksOnlyTheSensorsInReach() {
    AtomicInteger calls = new AtomicInteger();
    bench.model(
        settings ->
            (RangeModel)
                (range, speed) -> {
                  calls.incrementAndGet();
                  return 0.5;
                });
    List<Sensor> grid =
        IntStream.range(0, 10_000)
            .mapToObj(i -> Bench.sensor(5 + 10 * (i % 100), 10 * Math.floorDiv(i, 100) - 497))
            .toList();
    Scenario scenario =
        line(1000)
            .sensors(grid)
            .models(
                Map.of(
                    "m",
                    ModelSpec.builder("formula").settings(Map.of("maxRange", "4000 m")).build()))
            .build();
    assertClose(100 * 0.5 * 2 * Math.sqrt(16 - 9), seenKm(scenario));
    assertTrue(calls.get() < 50_000, calls + " calls");
  }

  @Test
  void agreesWithAPlainSumOverACrowd() {
    Random random = new Random(3);
    RangeModel model = (range, speed) -> 0.02 * Math.min(1, 4 / (range * range));
    bench.model(settings -> model);
    List<Sensor> crowd =
        IntStream.range(0, 300)
            .mapToObj(i -> Bench.sensor(100 * random.nextDouble(), 20 * random.nextGaussian()))
            .toList();
    Scenario scenario = line(100).sensors(crowd).build();
    assertClose(plainSum(scenario, model, 40_000), seenKm(scenario));
  }

  @ParameterizedTest
  @CsvSource({"-60, 45, -10, 52, 0.05", "170, 51, -165, 55, 3", "-40, 79, 100, 81, 800"})
  void agreesWithAPlainSumAlongAGeodesic(
      double fromLon, double fromLat, double toLon, double toLat, double width) {
    RangeModel model = (range, speed) -> 0.9 * Math.exp(-range * range / (width * width));
    bench.model(settings -> model);
    Scenario.Builder scenario =
        Scenario.builder(new Point(fromLon, fromLat), new Point(toLon, toLat), List.of(1.0), 5000)
            .geographic(true)
            .models(Map.of("m", ModelSpec.builder("formula").build()));
    Surface surface = Geography.of(scenario.build(), Context.quiet()).surface();
    Point near = surface.line(scenario.build().start(), scenario.build().goal()).at(777);
    scenario.sensors(List.of(Bench.sensor(near.x(), near.y() - width / 150)));
    assertClose(
        plainSum(scenario.build(), model, (int) (1000 + 6000 / width)), seenKm(scenario.build()));
  }

  private static double plainSum(Scenario scenario, RangeModel model, int samples) {
    Surface surface = Geography.of(scenario, Context.quiet()).surface();
    Surface.Line line = surface.line(scenario.start(), scenario.goal());
    double sum = 0;
    for (int i = 0; i < samples; i++) {
      Point at = line.at(line.lengthKm() * (i + 0.5) / samples);
      double unseen = 1;
      for (Sensor sensor : scenario.sensors()) {
        unseen *= 1 - model.probability(surface.distance(sensor.at(), at), 1);
      }
      sum += 1 - unseen;
    }
    return sum * line.lengthKm() / samples;
  }

  private static Scenario.Builder line(double lengthKm) {
    return Bench.scenario()
        .start(new Point(0, 0))
        .goal(new Point(lengthKm, 0))
        .speeds(List.of(1.0))
        .region(new Region(new Point(-1, -1), new Point(lengthKm, 1)));
  }

  private double seenKm(DetectionModel model, double lengthKm, Sensor... sensors) {
    bench.model(settings -> model);
    return seenKm(line(lengthKm).sensors(List.of(sensors)).build());
  }

  /** At 1 km/h the exposure is the integral over distance. */
  private double seenKm(Scenario scenario) {
    Route straight =
        Route.builder(List.of(scenario.start(), scenario.goal())).speeds(List.of(1.0)).build();
    return bench.engine().evaluate(scenario, straight, Context.quiet()).exposure();
  }

  private static double tan(double degrees) {
    return Math.tan(Math.toRadians(degrees));
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 5e-7 * expected);
  }
}
