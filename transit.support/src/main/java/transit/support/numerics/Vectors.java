package transit.support.numerics;

/** The few operations on plain arrays that the hot loops are made of. */
public final class Vectors {
  private Vectors() {}

  /** Returns a·b over the length of {@code a}. */
  public static double dot(double[] a, double[] b) {
    // The JIT may not reorder a sum, so four are kept going at once.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds a multiple of {@code term} to {@code sum}. */
  public static void add(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  public static double[] times(double factor, double[] vector) {
    double[] product = new double[vector.length];
    add(product, factor, vector);
    return product;
  }

  /** Returns the largest magnitude, which is not finite if any element is not. */
  public static double largest(double[] vector) {
    double largest = 0;
    for (double element : vector) {
      largest = Math.max(largest, Math.abs(element));
    }
    return largest;
  }

  public static double clamp(double value, double least, double greatest) {
    return Math.max(least, Math.min(greatest, value));
  }
}
