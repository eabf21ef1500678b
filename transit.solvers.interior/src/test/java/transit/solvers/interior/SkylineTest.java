package transit.solvers.interior;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class SkylineTest {
  @Test
  void solvesAndCountsEigenvaluesAsADenseMatrixDoes() {
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 200; trial++) {
      int band = 2 + random.nextInt(10);
      int size = band + random.nextInt(3);
      int[] firstColumns = new int[size];
      Arrays.setAll(firstColumns, row -> row < band ? Math.max(0, row - random.nextInt(4)) : 0);
      Skyline skyline = new Skyline(firstColumns);
      RealMatrix dense = new Array2DRowRealMatrix(size, size);
      for (int row = 0; row < size; row++) {
        for (int column = firstColumns[row]; column <= row; column++) {
          double value = random.nextGaussian() + (row != column ? 0 : row < band ? 2.5 : -1);
          skyline.add(skyline.place(row, column), value);
          dense.setEntry(row, column, value);
          dense.setEntry(column, row, value);
        }
      }
      long positive =
          Arrays.stream(new EigenDecomposition(dense).getRealEigenvalues())
              .filter(value -> value > 0)
              .count();
      assertEquals(positive == band, skyline.factor(band, 0));
      if (positive == band) {
        accepted++;
        double[] expected = random.doubles(size).toArray();
        double[] solution = dense.operate(expected);
        skyline.solve(solution);
        assertArrayEquals(expected, solution, 1e-7);
      }
    }
    assertTrue(accepted > 20 && accepted < 180, "both verdicts are tried: " + accepted);
  }
}
