package transit.bound;

import transit.bound.proof.Mesh;

/** Finite differences of values at the nodes of a graded mesh. Immutable. */
final class Differences {
  private final Mesh mesh;

  /** For each node, one over the km to the next one east, west, north and south. */
  private final double[] nearness;

  Differences(Mesh mesh) {
    this.mesh = mesh;
    nearness = new double[4 * mesh.nodes()];
    for (int node = 0; node < mesh.nodes(); node++) {
      for (int axis = 0; axis < 2; axis++) {
        int next = mesh.neighbour(node, axis, 0);
        if (next != Mesh.NONE) {
          nearness[4 * node + 2 * axis] = 1 / mesh.offsetKm(node, next, axis);
          nearness[4 * next + 2 * axis + 1] = nearness[4 * node + 2 * axis];
        }
      }
    }
  }

  /** Returns one over the km to the next node along an axis, forward (0) or back (1). */
  double nearness(int node, int axis, int way) {
    return nearness[4 * node + 2 * axis + way];
  }

  /** Returns the second derivative between two nodes along an axis; 0 where none is known. */
  double curvature(double[] values, int from, int to, int axis) {
    return limited(second(values, from, axis), second(values, to, axis));
  }

  private double second(double[] values, int node, int axis) {
    int after = mesh.neighbour(node, axis, 0);
    int before = mesh.neighbour(node, axis, 1);
    if (after == Mesh.NONE || before == Mesh.NONE) {
      return Double.NaN;
    }
    double ahead = nearness(node, axis, 0);
    double behind = nearness(node, axis, 1);
    double turn = (values[after] - values[node]) * ahead - (values[node] - values[before]) * behind;
    return turn * (ahead == behind ? ahead : 2 * ahead * behind / (ahead + behind));
  }

  /** Van Leer's limiter: the mean where two differences agree, and little at a kink. */
  private static double limited(double a, double b) {
    if (Double.isFinite(a) && Double.isFinite(b)) {
      return a * b > 0 ? 2 * a * b / (a + b) : 0;
    }
    return Double.isFinite(a) ? a : Double.isFinite(b) ? b : 0;
  }
}
