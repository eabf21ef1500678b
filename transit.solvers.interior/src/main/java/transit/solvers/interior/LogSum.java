package transit.solvers.interior;

/**
 * A sum of logarithms, taken of running products since a logarithm costs twenty multiplications.
 */
final class LogSum {
  private double product = 1;
  private double logarithms;

  /** Adds the logarithm of a number; the total is NaN unless it is positive. */
  void add(double factor) {
    product *= factor;
    if (!(product > 1e-100 && product < 1e100)) {
      logarithms += product > 0 ? Math.log(product) : Double.NaN;
      product = 1;
    }
  }

  double total() {
    return logarithms + Math.log(product);
  }
}
