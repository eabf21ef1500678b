package transit.engine.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.detection.DetectionModel;
import transit.api.detection.RangeModel;
import transit.api.problem.Field;
import transit.engine.freespace.Geography;
import transit.engine.sensors.Sensors;

class SearchFieldTest {
  private static final double[] SPEEDS = {8, 14};
  private static final RangeModel BELL =
      (range, speed) -> speed / 20 * Math.exp(-range * range / 400);
  private static final DetectionModel BEAM =
      encounter ->
          BELL.probability(encounter) * (0.6 + 0.4 * Math.sin(Math.toRadians(encounter.aspect())));

  private final Random random = new Random(7);

  @ParameterizedTest
  @ValueSource(doubles = {Double.POSITIVE_INFINITY, 75})
  void agreesWithTheModelsSummedDirectly(double maxRangeKm) {
    List<Point> sensors =
        Stream.generate(() -> new Point(random.nextDouble(-500, 500), random.nextDouble(-500, 500)))
            .limit(300)
            .toList();
    Field field = field(plane(), BELL, maxRangeKm, sensors);
    int count = 700;
    double[] x = random.doubles(count, -500, 500).toArray();
    double[] y = random.doubles(count, -500, 500).toArray();
    double[] out = new double[2 * count];
    field.probabilities(count, x, y, 0, out);
    for (int i = 0; i < out.length; i++) {
      double miss = 1;
      for (Point sensor : sensors) {
        miss *=
            1
                - BELL.probability(
                    Math.hypot(x[i % count] - sensor.x(), y[i % count] - sensor.y()),
                    SPEEDS[i / count]);
      }
      assertEquals(1 - miss, out[i], 1e-4);
    }
  }

  @Test
  void manyLongTailsAreWithinTwoPercentOfTheFieldEverywhere() {
    RangeModel tailed = (range, speed) -> speed / 20 / (1 + Math.pow(range / 15, 3));
    List<Point> sensors =
        Stream.generate(() -> new Point(random.nextDouble(-500, 500), random.nextDouble(-500, 500)))
            .limit(60)
            .toList();
    Field field = field(plane(), tailed, Double.POSITIVE_INFINITY, sensors);
    double[] out = new double[2];
    for (int i = 0; i < 2000; i++) {
      Point near = sensors.get(i % sensors.size());
      double x = Math.max(-500, Math.min(500, near.x() + random.nextGaussian(0, 60)));
      double y = Math.max(-500, Math.min(500, near.y() + random.nextGaussian(0, 60)));
      double miss = 1;
      for (Point sensor : sensors) {
        miss *= 1 - tailed.probability(Math.hypot(x - sensor.x(), y - sensor.y()), SPEEDS[1]);
      }
      field.probabilities(1, new double[] {x}, new double[] {y}, 0, out);
      assertEquals(1 - miss, out[1], 0.02 * (1 - miss));
    }
  }

  @Test
  void measuresRangesTrulyFarFromTheMiddleOfTheChart() {
    Geography earth = earth();
    Point sensor = new Point(-12, 62);
    RangeModel wide = (range, speed) -> Math.exp(-range / 300);
    Field field = field(earth, wide, Double.POSITIVE_INFINITY, List.of(sensor));
    for (int i = 0; i < 50; i++) {
      Point position = new Point(random.nextDouble(-25, -5), random.nextDouble(52, 66));
      Point at = earth.chart().toChart(position);
      double[] out = new double[2];
      field.probabilities(1, new double[] {at.x()}, new double[] {at.y()}, 0, out);
      double range = earth.surface().distance(sensor, position);
      assertEquals(range, -300 * Math.log(out[0]), 3e-4 * range);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, false, 1e-3", "false, true, 2e-2", "true, false, 5e-2"})
  void derivativesMatchDifferences(boolean onEarth, boolean directional, double tolerance) {
    Geography geography = onEarth ? earth() : plane();
    List<Point> sensors =
        Stream.of(new Point(305, 10), new Point(330, -5))
            .map(at -> geography.chart().toPosition(at.x(), at.y()))
            .toList();
    Field field = field(geography, directional ? BEAM : BELL, Double.POSITIVE_INFINITY, sensors);
    assertDerivativesMatchDifferences(field, tolerance);
  }

  private static void assertDerivativesMatchDifferences(Field field, double tolerance) {
    double[] ends = {290, -20, 335, 25};
    double step = 1e-4;
    for (int part = 0; part < 2; part++) {
      double[] exact = measure(field, ends, 2)[part];
      double steepest = Arrays.stream(exact, 1, 5).map(Math::abs).max().orElseThrow();
      double sharpest = Arrays.stream(exact, 5, 15).map(Math::abs).max().orElseThrow();
      assertEquals(measure(field, ends, 0)[part][0], exact[0], 1e-12);
      for (int i = 0, entry = 5; i < 4; i++) {
        double[] ahead = measure(field, shifted(ends, i, step), 1)[part];
        double[] behind = measure(field, shifted(ends, i, -step), 1)[part];
        assertEquals((ahead[0] - behind[0]) / (2 * step), exact[1 + i], 1e-4 * steepest);
        for (int j = 0; j <= i; j++) {
          assertEquals(
              (ahead[1 + j] - behind[1 + j]) / (2 * step), exact[entry++], tolerance * sharpest);
        }
      }
    }
  }

  @Test
  void theResolutionFollowsTheTailAndEndsWithTheReach() {
    Field field =
        field(
            plane(),
            (RangeModel) (range, speed) -> 1 / (1 + Math.pow(range, 3)),
            400,
            List.of(new Point(0, 0)));
    assertEquals(field.resolutionKm(), field.resolutionKm(-1, -1, 1, 1), 1e-12);
    // A power of range looks the same at every scale.
    assertEquals(4, field.resolutionKm(20, -1, 22, 1) / field.resolutionKm(5, -1, 7, 1), 0.5);
    assertEquals(Double.POSITIVE_INFINITY, field.resolutionKm(450, 0, 460, 10));
  }

  @Test
  void onlyWhereADirectionalSensorReachesDoesTheHeadingCount() {
    Sensors mixed =
        StandingSensors.of(
            List.of(
                new Sensors.Model("bell", BELL, Double.POSITIVE_INFINITY),
                new Sensors.Model("beam", BEAM, 70)),
            List.of(new Point(305, 10), new Point(330, -5)),
            List.of(0, 1));
    Field field = new SearchField(mixed, SPEEDS, plane());
    assertTrue(field.dependsOnHeading(250, -10, 262, 0));
    assertFalse(field.dependsOnHeading(240, -10, 250, 0));
    assertDerivativesMatchDifferences(field, 2e-2);
  }

  @Test
  void aCliffBecomesARampOutsideTheReach() {
    Field field = field(plane(), (RangeModel) (range, speed) -> 0.5, 10, List.of(new Point(0, 0)));
    double[] out = new double[6];
    field.probabilities(3, new double[] {9.99, 10.15, 10.4}, new double[3], 0, out);
    assertArrayEquals(new double[] {0.5, 0.25}, Arrays.copyOf(out, 2), 0.01);
    assertEquals(0, out[2]);
  }

  private static double[][] measure(Field field, double[] ends, int order) {
    double[][] parts = new double[2][Field.SECOND_ORDER_STRIDE];
    field.measure(1, ends, new int[] {1}, new int[] {200}, order, parts[0], parts[1]);
    return parts;
  }

  private static double[] shifted(double[] ends, int index, double step) {
    double[] shifted = ends.clone();
    shifted[index] += step;
    return shifted;
  }

  private static Field field(
      Geography geography, DetectionModel model, double maxRangeKm, List<Point> positions) {
    return new SearchField(
        StandingSensors.of(
            List.of(new Sensors.Model("m", model, maxRangeKm)),
            positions,
            Collections.nCopies(positions.size(), 0)),
        SPEEDS,
        geography);
  }

  private static Geography plane() {
    Region region = new Region(new Point(-500, -500), new Point(500, 500));
    return Geography.of(
        Scenario.builder(region.min(), region.max(), List.of(8.0, 14.0), 200)
            .region(region)
            .build(),
        Context.quiet());
  }

  private static Geography earth() {
    return Geography.of(
        Scenario.builder(new Point(-55, 45), new Point(-8, 56), List.of(8.0, 14.0), 350)
            .geographic(true)
            .build(),
        Context.quiet());
  }
}
