package transit.bound;

import java.util.Arrays;
import transit.bound.proof.EdgeLabels;
import transit.bound.proof.Mesh;

/**
 * Gives each edge of a certificate the slope and the bend of an estimate.
 *
 * <p>Beside dropped cells fast marching follows their staircase, and its slopes are wrong however
 * small the cells are. A certificate with those slopes would lose a fixed share of the cost all
 * along a coast. So the edges there copy the slopes of their neighbours in open water.
 */
final class EdgeShapes {
  /** A steeper shape than this many times the cost of a km could not be upheld. */
  private static final double STEEPEST = 1.1;

  /** A slope is copied across at most this many edges. */
  private static final int FARTHEST_COPY = 3;

  private EdgeShapes() {}

  static void set(EdgeLabels labels, ValueFunction estimate) {
    Mesh mesh = labels.steps().mesh();
    double[] values = inOpenWater(mesh, estimate);
    double[] slopes = slopes(mesh, estimate, values);
    for (int edge = 0; edge < mesh.edges(); edge++) {
      if (mesh.isOpen(edge)) {
        int from = edge >> 1;
        int to = mesh.end(edge);
        double km = mesh.offsetKm(from, to, edge & 1);
        double rise = km * slopes[edge];
        double bend = 0.5 * km * km * estimate.differences().curvature(values, from, to, edge & 1);
        double most = STEEPEST * labels.steps().costAlong(edge);
        if (Double.isFinite(rise)) {
          labels.setShape(edge, within(most, rise), within(most, bend));
        }
      }
    }
  }

  private static double[] inOpenWater(Mesh mesh, ValueFunction estimate) {
    double[] values = new double[mesh.nodes()];
    Arrays.setAll(values, node -> isNearDropped(mesh, node) ? Double.NaN : estimate.cost(node));
    return values;
  }

  private static boolean isNearDropped(Mesh mesh, int node) {
    for (int way = 0; way < 4; way++) {
      int next = mesh.neighbour(node, way >> 1, way & 1);
      if (next != Mesh.NONE && mesh.isBesideDropped(next)) {
        return true;
      }
    }
    return mesh.isBesideDropped(node);
  }

  /** Returns each edge's rise in a km; not finite where it is closed or cut off. */
  static double[] slopes(Mesh mesh, ValueFunction estimate) {
    return slopes(mesh, estimate, inOpenWater(mesh, estimate));
  }

  private static double[] slopes(Mesh mesh, ValueFunction estimate, double[] values) {
    double[] slopes = new double[mesh.edges()];
    for (int edge = 0; edge < slopes.length; edge++) {
      slopes[edge] =
          mesh.isOpen(edge)
              ? (values[mesh.end(edge)] - values[edge >> 1])
                  / mesh.offsetKm(edge >> 1, mesh.end(edge), edge & 1)
              : Double.NaN;
    }
    for (int pass = 0; pass < FARTHEST_COPY; pass++) {
      double[] known = slopes.clone();
      for (int edge = 0; edge < slopes.length; edge++) {
        if (Double.isNaN(known[edge]) && mesh.isOpen(edge)) {
          slopes[edge] = meanNearby(mesh, known, edge);
        }
      }
    }
    for (int edge = 0; edge < slopes.length; edge++) {
      if (!Double.isFinite(slopes[edge]) && mesh.isOpen(edge)) {
        double km = mesh.offsetKm(edge >> 1, mesh.end(edge), edge & 1);
        slopes[edge] = (estimate.cost(mesh.end(edge)) - estimate.cost(edge >> 1)) / km;
      }
    }
    return slopes;
  }

  private static double meanNearby(Mesh mesh, double[] slopes, int edge) {
    double sum = 0;
    int count = 0;
    for (int way = 0; way < 4; way++) {
      int node = mesh.neighbour(edge >> 1, way >> 1, way & 1);
      if (node != Mesh.NONE && Double.isFinite(slopes[2 * node + (edge & 1)])) {
        sum += slopes[2 * node + (edge & 1)];
        count++;
      }
    }
    return count == 0 ? Double.NaN : sum / count;
  }

  private static double within(double most, double value) {
    return value > most ? most : value < -most ? -most : value;
  }
}
