package transit.engine.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import transit.engine.surface.Box;

/** Each table gives back the functions that it should, with their derivatives. */
class FieldTablesTest {
  private final Random random = new Random(4);

  @Test
  void aTableOfMissesIsCloseToAWaveToTheFourthPowerOfItsSpacing() {
    double spacing = 0.1;
    MissTable.Sampler wave =
        (x, y, misses) ->
            Arrays.setAll(
                misses[1], i -> Math.sin(x[i % x.length]) * Math.cos(y[i / x.length] / 2));
    MissTable table = new MissTable(wave, 2, new Box(-2, -1, 2, 1), spacing);
    double[] terms = new double[Kernel.TERMS];
    for (int i = 0; i < 100; i++) {
      double x = random.nextDouble(-1.5, 1.5);
      double y = random.nextDouble(-0.5, 0.5);
      double value = Math.sin(x) * Math.cos(y / 2);
      table.expand(x, y, 1, terms);
      assertEquals(value, terms[0], Math.pow(spacing, 4) / 300);
      assertEquals(terms[0], table.value(x, y, 1), 1e-14);
      assertEquals(1, table.value(x, y, 0), 1e-14);
      assertArrayEquals(
          new double[] {
            value,
            Math.cos(x) * Math.cos(y / 2),
            -Math.sin(x) * Math.sin(y / 2) / 2,
            -value,
            -Math.cos(x) * Math.sin(y / 2) / 2,
            -value / 4
          },
          terms,
          spacing * spacing / 10);
    }
  }

  @Test
  void aCoreTimesItsTailIsTheCurve() {
    RangeCurve curve =
        RangeCurve.of(km -> 0.9 / (1 + km * km * km), km -> Double.NaN, 60, 10_000, 2e-5);
    SplitCurve split = SplitCurve.of(curve, 1.5, 0.01);
    assertTrue(split.coreSpan() > 1.5 && split.coreSpan() < 20, "core of " + split.coreSpan());
    for (int i = 0; i < 1000; i++) {
      double km = 60 * Math.pow(random.nextDouble(), 3);
      double miss = 1 - 0.9 / (1 + km * km * km);
      assertEquals(miss, split.core().miss(km * km) * split.tail().miss(km * km), 1e-4);
      if (km > split.coreSpan()) {
        assertEquals(1, split.core().miss(km * km));
      }
    }
  }

  @Test
  void aThinRingStaysInTheCore() {
    for (int i = 0; i < 20; i++) {
      double radius = random.nextDouble(10, 30);
      RangeCurve curve =
          RangeCurve.of(
              km -> 0.01 + 0.5 * Math.exp(-Math.pow((km - radius) / 0.2, 2)),
              km -> Double.NaN,
              60,
              100_000,
              2e-5);
      assertTrue(SplitCurve.of(curve, 4, 0.01).coreSpan() > radius, "ring at " + radius);
    }
  }

  @Test
  void aSplineBlursAQuadraticByAThirdOfItsSquaredSpacing() {
    SplineTable table = new SplineTable((x, y) -> x * x + x * y + 2 * y * y, 0.25);
    double[] terms = new double[Kernel.TERMS];
    for (int i = 0; i < 100; i++) {
      double x = random.nextDouble(-6, 6);
      double y = random.nextDouble(-6, 6);
      table.expand(x, y, terms);
      assertArrayEquals(
          new double[] {x * x + x * y + 2 * y * y + 0.0625, 2 * x + y, x + 4 * y, 2, 1, 4},
          terms,
          1e-6);
    }
  }
}
