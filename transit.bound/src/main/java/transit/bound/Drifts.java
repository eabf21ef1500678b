package transit.bound;

import transit.bound.proof.Mesh;
import transit.bound.proof.NodeCostBounds;
import transit.bound.proof.NodeMotions;

/**
 * Chooses a drift for the block of each edge. The gradients that a certificate may have at a point
 * form a convex set, and a drift with its clearance is a disc in that set. The disc should hold the
 * gradient of the certificate's shape, so it is pushed in from there until it has its radius.
 */
final class Drifts {
  /**
   * The radii, as shares of the least cost of a km. A large disc also charges for steps that stray
   * from the best way. A small one fits the set's corners, where the best way is a zigzag.
   */
  static final double[] RADII = {0.7};

  private static final int MOST_PUSHES = 6;

  /** A disc is large enough at this share of its radius. */
  private static final double ENOUGH = 0.9;

  private Drifts() {}

  /** Returns the drift east and north for each edge; NaN where none would help. */
  static double[] choose(
      NodeCostBounds nodeCosts, NodeMotions motions, ValueFunction shape, double radius) {
    Mesh mesh = nodeCosts.mesh();
    double[] slopes = EdgeShapes.slopes(mesh, shape);
    double sense = mesh.isStart(shape.origin()) ? 1 : -1;
    double price = shape.price();
    double[] drifts = new double[2 * mesh.edges()];
    double[] motion = new double[2];
    for (int edge = 0; edge < mesh.edges(); edge++) {
      int node = edge >> 1;
      int at = 2 * edge;
      if (!mesh.isOpen(edge) || isEven(nodeCosts, motions, node)) {
        drifts[at] = Double.NaN;
        continue;
      }
      drifts[at + (edge & 1)] = sense * slopes[edge];
      drifts[at + 1 - (edge & 1)] = sense * slopeAcross(mesh, slopes, edge);
      double wanted = radius * nodeCosts.cost(node, nodeCosts.cheapestSpeed(node, price), price);
      for (int push = 0; push < MOST_PUSHES; push++) {
        double has = motions.clearance(node, drifts[at], drifts[at + 1], price, wanted, motion);
        if (!(has < ENOUGH * wanted)) {
          break;
        }
        double share = (wanted - has) / Math.sqrt(motion[0] * motion[0] + motion[1] * motion[1]);
        drifts[at] -= share * motion[0];
        drifts[at + 1] -= share * motion[1];
      }
    }
    return drifts;
  }

  private static boolean isEven(NodeCostBounds nodeCosts, NodeMotions motions, int node) {
    return !motions.dependsOnHeading(node)
        && nodeCosts.current(node, 0) == 0
        && nodeCosts.current(node, 1) == 0;
  }

  /** Returns the mean slope of the edges that meet an edge's ends at right angles. */
  private static double slopeAcross(Mesh mesh, double[] slopes, int edge) {
    int axis = 1 - (edge & 1);
    double sum = 0;
    int count = 0;
    for (int i = 0; i < 4; i++) {
      int end = i < 2 ? edge >> 1 : mesh.end(edge);
      int node = i % 2 == 0 ? end : mesh.neighbour(end, axis, 1);
      if (node != Mesh.NONE && Double.isFinite(slopes[2 * node + axis])) {
        sum += slopes[2 * node + axis];
        count++;
      }
    }
    return sum / count;
  }
}
