package transit.engine.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import transit.engine.surface.Box;

/** Each table gives back the polynomials that it should, with their derivatives. */
class FieldTablesTest {
  private final Random random = new Random(4);

  @Test
  void hermitePatchesAreExactForABicubic() {
    MissTable.Expander bicubic =
        (x, y, terms) ->
            System.arraycopy(
                new double[] {
                  x * x * x * y * y + y,
                  3 * x * x * y * y,
                  2 * x * x * x * y + 1,
                  6 * x * y * y,
                  6 * x * x * y,
                  2 * x * x * x
                },
                0,
                terms,
                0,
                Kernel.TERMS);
    MissTable table = new MissTable(bicubic, new Box(-2, -1, 2, 1), 0.7);
    double[] expected = new double[Kernel.TERMS];
    double[] terms = new double[Kernel.TERMS];
    for (int i = 0; i < 100; i++) {
      double x = random.nextDouble(-3, 3);
      double y = random.nextDouble(-2, 2);
      bicubic.expand(x, y, expected);
      table.expand(x, y, terms);
      assertArrayEquals(expected, terms, 1e-10);
      assertEquals(expected[0], table.value(x, y), 1e-10);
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
