package transit.bound.proof;

import transit.api.Context;
import transit.api.Point;

/**
 * A potential u with the least price of time λ at which it is a subsolution: along any route, u
 * rises by no more than the exposure plus λ for each hour. Only the checker makes these.
 */
public final class PricedPotential {
  /**
   * Covers the rounding of a coefficient and of sums of them, relative to the sum of their sizes.
   */
  private static final double ROUNDING = 1e-14;

  final Potential potential;
  private final double price;

  /** What the value at an end may be out by, for its rounding and that of its place in its cell. */
  private final double endError;

  /** The gradient is a mix of its coefficients, and so H is at most its greatest value at those. */
  PricedPotential(Potential potential, CellCostBounds costs, Context context) {
    this.potential = potential;
    Mesh mesh = potential.mesh();
    Hamiltonian hamiltonian = new Hamiltonian(costs);
    double[] coefficients = new double[Potential.CONTROLS];
    double most = 0;
    double error = 0;
    for (int cell = 0; cell < mesh.cells(); cell++) {
      Stopped.check(context, cell);
      potential.coefficients(cell, coefficients);
      int leaf = mesh.leaf(cell);
      hamiltonian.enter(leaf);
      double perEast = 1 / mesh.sideKm(cell, 0);
      double perNorth = 1 / mesh.sideKm(cell, 1);
      double size = 0;
      for (int control = 0; control < Potential.CONTROLS; control++) {
        size += Math.abs(coefficients[control]);
      }
      // A NaN makes the size one, and Math.max keeps it.
      double rounding = ROUNDING * size * (perEast + perNorth) * costs.fastest(leaf);
      double own = Double.NEGATIVE_INFINITY;
      for (int control = 0; control < Potential.CONTROLS; control++) {
        double east = perEast * Potential.rise(coefficients, control, 0);
        double north = perNorth * Potential.rise(coefficients, control, 1);
        own = Math.max(own, hamiltonian.at(control, east, north));
      }
      most = Math.max(most, own + rounding);
      error = Math.max(error, ROUNDING * size + 2 * costs.inside(leaf) * spread(coefficients));
    }
    price = most;
    endError = error;
  }

  public double price() {
    return price;
  }

  double atLeast(Point end) {
    return potential.at(end) - endError;
  }

  double atMost(Point end) {
    return potential.at(end) + endError;
  }

  /** Returns a value that no two coefficients differ by more than. */
  private static double spread(double[] coefficients) {
    double sum = 0;
    for (double coefficient : coefficients) {
      sum += Math.abs(coefficient - coefficients[0]);
    }
    return sum;
  }
}
