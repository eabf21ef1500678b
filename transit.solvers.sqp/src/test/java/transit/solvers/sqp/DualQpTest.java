package transit.solvers.sqp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import transit.api.nlp.Sparsity;
import transit.support.numerics.SparseJacobian;
import transit.support.numerics.Vectors;

/** Holds the QP and the BFGS factor to their definitions, worked out with Commons Math. */
class DualQpTest {
  private static final double CLOSE = 1e-7;

  private final Random random = new Random(7);

  private double[] vector(int size) {
    return IntStream.range(0, size).mapToDouble(i -> random.nextGaussian()).toArray();
  }

  private static RealMatrix matrix(InverseHessian hessian) {
    RealMatrix transposed = MatrixUtils.createRealMatrix(hessian.columns());
    return MatrixUtils.inverse(transposed.transpose().multiply(transposed));
  }

  private InverseHessian randomHessian(int size) {
    InverseHessian hessian = new InverseHessian(size);
    for (double[] column : hessian.columns()) {
      Vectors.add(column, 0.4 / Math.sqrt(size), vector(size));
    }
    return hessian;
  }

  /** The optimality conditions prove the solution of a convex QP. Later solves start warm. */
  @Test
  void meetsTheOptimalityConditions() {
    for (int trial = 0; trial < 300; trial++) {
      int variables = 1 + random.nextInt(9);
      int rows = 1 + random.nextInt(12);
      InverseHessian hessian = randomHessian(variables);
      RealMatrix b = matrix(hessian);
      DualQp qp = new DualQp(hessian, 1e-11, () -> false);
      int[] kinds = random.ints(variables + rows, 0, 8).toArray();
      for (int solve = 0; solve < 3; solve++) {
        double[] entries = vector(rows * variables);
        // The last row repeats the first, so that some constraints depend on others.
        System.arraycopy(entries, 0, entries, entries.length - variables, variables);
        SparseJacobian a =
            SparseJacobian.shaped(Sparsity.dense(rows, variables), rows).with(entries);
        double[] gradient = Vectors.times(3, vector(variables));
        Limits limits = limitsAround(values(a, vector(variables)), kinds);
        assertOptimal(qp.solve(gradient, a, limits), b, gradient, a, limits);
        Limits others = limitsAround(values(a, vector(variables)), kinds);
        assertOptimal(qp.solveAgain(others), b, gradient, a, others);
      }
    }
  }

  private static double[] values(SparseJacobian a, double[] step) {
    return IntStream.range(0, step.length + a.rows())
        .mapToDouble(i -> i < step.length ? step[i] : a.rowTimes(i - step.length, step))
        .toArray();
  }

  /** Kind 0 is an equality, kinds 1 and 2 are one-sided, and the rest are ranges. */
  private Limits limitsAround(double[] values, int[] kinds) {
    Limits limits = new Limits(values.clone(), values.clone());
    for (int i = 0; i < values.length; i++) {
      if (kinds[i] > 0) {
        limits.lower()[i] -= kinds[i] == 1 ? Double.POSITIVE_INFINITY : random.nextDouble();
        limits.upper()[i] += kinds[i] == 2 ? Double.POSITIVE_INFINITY : random.nextDouble();
      }
    }
    return limits;
  }

  private static void assertOptimal(
      Direction found, RealMatrix b, double[] gradient, SparseJacobian a, Limits limits) {
    assertNotNull(found);
    int variables = gradient.length;
    assertArrayEquals(
        b.operate(found.step()), found.hessianTimesStep(new Iterate(null, gradient, a)), 1e-5);
    double[] values = values(a, found.step());
    for (int i = 0; i < values.length; i++) {
      double multiplier =
          i < variables ? found.boundMultipliers()[i] : found.multipliers()[i - variables];
      assertTrue(values[i] >= limits.lower()[i] - CLOSE && values[i] <= limits.upper()[i] + CLOSE);
      if (multiplier != 0) {
        assertEquals((multiplier > 0 ? limits.upper() : limits.lower())[i], values[i], CLOSE);
      }
    }
  }

  @Test
  void findsThatConstraintsConflict() {
    SparseJacobian sum = SparseJacobian.shaped(Sparsity.dense(1, 2), 1).with(new double[] {1, 1});
    Limits limits = new Limits(new double[] {0, 0, 2.001}, new double[] {1, 1, 5});
    assertNull(
        new DualQp(new InverseHessian(2), 1e-11, () -> false).solve(new double[2], sum, limits));
  }

  @Test
  void updatesTheFactorAsDampedBfgsUpdatesTheMatrix() {
    for (int trial = 0; trial < 100; trial++) {
      int size = 1 + random.nextInt(6);
      InverseHessian hessian = randomHessian(size);
      RealMatrix b = matrix(hessian);
      RealVector s = MatrixUtils.createRealVector(vector(size));
      RealVector y = MatrixUtils.createRealVector(vector(size));
      RealVector bs = b.operate(s);
      double curvature = s.dotProduct(bs);
      double theta =
          s.dotProduct(y) >= 0.2 * curvature ? 1 : 0.8 * curvature / (curvature - s.dotProduct(y));
      RealVector r = y.combine(theta, 1 - theta, bs);
      RealMatrix expected =
          b.subtract(bs.outerProduct(bs).scalarMultiply(1 / curvature))
              .add(r.outerProduct(r).scalarMultiply(1 / s.dotProduct(r)));

      hessian.update(s.toArray(), bs.toArray(), y.toArray());

      assertEquals(0, matrix(hessian).subtract(expected).getNorm(), CLOSE * expected.getNorm());
    }
  }
}
