package transit.support.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import transit.api.nlp.Sparsity;

class SparseJacobianTest {
  @Test
  void agreesWithADenseMatrixWhateverTheOrderOfEntries() {
    Random random = new Random(1);
    double[][] dense = new double[5][7];
    double[] entries = random.doubles(300).toArray();
    SparsityBuilder places = new SparsityBuilder();
    for (double entry : entries) {
      // Row 0 stays empty, and most places are given several times.
      int row = 1 + random.nextInt(4);
      int column = random.nextInt(7);
      places.addRow(row, column, column + 1);
      dense[row][column] += entry;
    }
    SparseJacobian jacobian = SparseJacobian.shaped(places.sparsity(), 5).with(entries);
    double[] vector = random.doubles(7).toArray();
    for (int row = 0; row < 5; row++) {
      double[] sum = new double[7];
      jacobian.addRow(sum, 1, row);
      assertArrayEquals(dense[row], sum, 1e-12);
      assertEquals(Vectors.dot(dense[row], vector), jacobian.rowTimes(row, vector), 1e-12);
    }
  }

  @Test
  void addsAColumnForEachSlack() {
    SparseJacobian wide =
        SparseJacobian.shaped(Sparsity.dense(2, 1), 2)
            .with(new double[] {2, 3})
            .withSlacks(1, new double[] {0, -1});
    assertEquals(2, wide.rowTimes(0, new double[] {1, 10}));
    assertEquals(-7, wide.rowTimes(1, new double[] {1, 10}));
  }
}
