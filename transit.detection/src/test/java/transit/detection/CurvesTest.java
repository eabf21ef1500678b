package transit.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.detection.NotedSettings.FAST;
import static transit.detection.NotedSettings.SLOW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.InputException;
import transit.api.detection.DetectionModel;
import transit.api.detection.IntervalBound;
import transit.api.detection.Settings;
import transit.detection.curve.CurveModel;

class CurvesTest {
  private static final NotedSettings UNEVEN =
      NotedSettings.of(
          "range", List.of(0, 1, 2.5, 3, 7, 8), "probability", List.of(0.9, 1, 0.2, 0.25, 0, 0.05));

  private static CurveModel table(Settings settings) {
    return (CurveModel) new TableProvider().create(settings);
  }

  /** The values are SciPy's: PchipInterpolator, and CubicSpline with natural ends, clipped. */
  @ParameterizedTest
  @CsvSource({
    "0.3, 0.9657, 0.9840837096464258",
    "1.7, 0.6399407407407407, 0.601183354684431",
    "2.8, 0.2324, 0.21423278247501917",
    "4.1, 0.2036796875, 0.30653902767102226",
    "6.5, 0.0107421875, 0.02329698308993078",
    "7.6, 0.02195999999999998, 0.020288777863182145",
  })
  void interpolatesAsSciPyDoes(double rangeKm, double pchip, double spline) {
    assertEquals(pchip, table(UNEVEN).probability(rangeKm, SLOW), 1e-14);
    assertEquals(
        spline, table(UNEVEN.with("interpolation", "spline")).probability(rangeKm, FAST), 1e-14);
  }

  @Test
  void holdsTheEndValuesAndReachesToTheLastThatIsNotZero() {
    CurveModel model =
        table(
            NotedSettings.of(
                "range",
                List.of(2, 4, 6, 9),
                "probability",
                List.of(0.8, 0.4, 0, 0),
                "interpolation",
                "linear"));
    assertEquals(0.8, model.probability(0, SLOW));
    assertEquals(0.6, model.probability(3, SLOW), 1e-15);
    assertEquals(6, model.reachKm(SLOW));
    assertEquals(0.05, table(UNEVEN).probability(1e9, SLOW));
    assertEquals(Double.POSITIVE_INFINITY, table(UNEVEN).reachKm(SLOW));
  }

  @Test
  void marksWhereASplineIsClamped() {
    CurveModel model = table(UNEVEN.with("interpolation", "spline"));
    double[] added =
        Arrays.stream(model.breakpointsKm(SLOW))
            .filter(km -> 2 * km != Math.rint(2 * km))
            .toArray();
    assertTrue(added.length > 0);
    for (double km : added) {
      assertTrue(model.slope(km - 1e-9, SLOW) == 0 ^ model.slope(km + 1e-9, SLOW) == 0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pchip", "spline", "linear"})
  void boundsRandomTablesExactly(String interpolation) {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      List<Double> ranges = new ArrayList<>();
      List<Double> values = new ArrayList<>();
      double km = random.nextDouble();
      for (int knot = random.nextInt(9); knot >= 0; knot--) {
        ranges.add(km);
        values.add(Math.max(0, Math.min(1, 1.4 * random.nextDouble() - 0.2)));
        km += 0.3 + random.nextDouble();
      }
      assertExactBounds(
          table(
              NotedSettings.of(
                  "range", ranges, "probability", values, "interpolation", interpolation)),
          km,
          random);
    }
  }

  @Test
  void boundsInversePowersExactly() {
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      double exponent = 0.5 + 3 * random.nextDouble();
      CurveModel model =
          (CurveModel)
              new InversePowerProvider().create(NotedSettings.of("range", 2, "exponent", exponent));
      assertEquals(Math.pow(0.25, exponent), model.probability(8, FAST), 1e-15);
      assertEquals(1, model.probability(1, FAST));
      assertExactBounds(model, 8, random);
    }
  }

  @Test
  void takesAConstantForEachSpeed() {
    DetectionModel model =
        new ConstantProvider()
            .create(NotedSettings.of("probability", Map.of(SLOW, 0.0, FAST, 0.3)));
    IntervalBound bound = (IntervalBound) model;
    assertEquals(Set.of(), model.dependsOn());
    assertEquals(0.3, bound.leastProbability(0, 1e9, FAST));
    assertEquals(0, model.reachKm(SLOW));
    assertEquals(0.3, bound.lineBelow(1, 2, 0, FAST));
    assertEquals(0.2, bound.lineBelow(1, 2, 0.1, FAST), 1e-15);
  }

  @Test
  void refusesTablesThatAreNoCurves() {
    assertTrue(
        assertThrows(
                InputException.class, () -> table(UNEVEN.with("range", List.of(0, 1, 1, 3, 7, 8))))
            .getMessage()
            .startsWith("range[2]: ranges must rise"));
    assertTrue(
        assertThrows(InputException.class, () -> table(UNEVEN.with("range", List.of(0, 1))))
            .getMessage()
            .contains("has 6 values"));
    assertThrows(
        InputException.class,
        () -> new InversePowerProvider().create(NotedSettings.of("range", 0, "exponent", 2)));
  }

  private static void assertExactBounds(CurveModel model, double farthestKm, Random random) {
    for (int window = 0; window < 8; window++) {
      double near = farthestKm * random.nextDouble();
      double far = near + 2 * random.nextDouble();
      double slope = random.nextGaussian() / 3;
      double least = 1;
      double height = 1;
      for (int i = 0; i <= 2000; i++) {
        double km = near + (far - near) * i / 2000;
        least = Math.min(least, model.probability(km, SLOW));
        height = Math.min(height, model.probability(km, SLOW) - slope * (km - near));
      }
      assertJustBelow(least, model.leastProbability(near, far, SLOW));
      assertJustBelow(height, model.lineBelow(near, far, slope, SLOW));
      IntervalBound levelsOnly = (from, to, speed) -> model.leastProbability(from, to, SLOW);
      assertTrue(levelsOnly.lineBelow(near, far, slope, SLOW) <= height + 1e-14);
      double difference =
          (model.probability(near + 1e-7, SLOW) - model.probability(near - 1e-7, SLOW)) / 2e-7;
      assertEquals(difference, model.slope(near, SLOW), 1e-6);
    }
  }

  private static void assertJustBelow(double sampled, double bound) {
    assertTrue(bound <= sampled + 1e-14 && bound >= sampled - 3e-3, bound + " for " + sampled);
  }
}
