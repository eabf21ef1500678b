package transit.placement.game;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import transit.support.numerics.Vectors;

class MaxMinStepTest {
  /** The objective is concave, so a step that no nearby one betters is the best. */
  @Test
  void noFeasibleNeighbourIsBetter() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] values = random.doubles(1 + random.nextInt(8), 1, 2).sorted().toArray();
      double[][] gradients = new double[values.length][];
      Arrays.setAll(gradients, i -> random.doubles(4, -1, 1).toArray());
      ToDoubleFunction<double[]> objective =
          d ->
              IntStream.range(0, values.length)
                      .mapToDouble(i -> values[i] + Vectors.dot(gradients[i], d))
                      .min()
                      .orElseThrow()
                  - Vectors.dot(d, d) / 4;
      MaxMinStep program = new MaxMinStep(values, gradients, 2);
      program.require(2, 0.6, 0.8, -0.1);
      double[] step = program.solve();
      assertTrue(0.6 * step[2] + 0.8 * step[3] >= -0.1 - 1e-9);
      for (int neighbour = 0; neighbour < 200; neighbour++) {
        double[] other = random.doubles(4, -0.1, 0.1).toArray();
        Vectors.add(other, 1, step);
        assertTrue(
            0.6 * other[2] + 0.8 * other[3] < -0.1
                || objective.applyAsDouble(other) <= objective.applyAsDouble(step) + 1e-3);
      }
    }
  }
}
