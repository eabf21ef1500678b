package transit.bound;

import java.util.Arrays;
import transit.bound.proof.CellCostBounds;
import transit.bound.proof.Mesh;

/** Estimates what sailing costs at the nodes of a mesh, on the cheapest heading. Immutable. */
final class NodeCosts {
  private final Mesh mesh;
  private final int speeds;

  /** For each node and speed, the least probability that the cells with a corner there give it. */
  private final double[] probabilities;

  /** And the least hours that they give a km of the chart, with the current at its fairest. */
  private final double[] paces;

  NodeCosts(Mesh mesh, CellCostBounds cellCosts) {
    this.mesh = mesh;
    speeds = cellCosts.speeds();
    probabilities = new double[mesh.nodes() * speeds];
    paces = new double[probabilities.length];
    Arrays.fill(probabilities, Double.POSITIVE_INFINITY);
    Arrays.fill(paces, Double.POSITIVE_INFINITY);
    for (int cell = 0; cell < mesh.cells(); cell++) {
      lowerCorners(cell, cellCosts);
    }
  }

  Mesh mesh() {
    return mesh;
  }

  /** Returns the cost of a km of the chart at a node and a speed, with a price on each hour. */
  double cost(int node, int speed, double price) {
    return (probabilities[node * speeds + speed] + price) * pace(node, speed);
  }

  /** Returns the least hours that a km of the chart takes at a node and a speed. */
  double pace(int node, int speed) {
    return paces[node * speeds + speed];
  }

  /** Returns the speed that costs least at a node. */
  int cheapestSpeed(int node, double price) {
    int cheapest = 0;
    double least = cost(node, 0, price);
    for (int speed = 1; speed < speeds; speed++) {
      double cost = cost(node, speed, price);
      if (cost < least) {
        least = cost;
        cheapest = speed;
      }
    }
    return cheapest;
  }

  private void lowerCorners(int cell, CellCostBounds cellCosts) {
    int leaf = mesh.leaf(cell);

    double x = cellCosts.current(leaf, 0);
    double y = cellCosts.current(leaf, 1);
    double drift = Math.sqrt(x * x + y * y) + cellCosts.current(leaf, 2);
    for (int speed = 0; speed < speeds; speed++) {
      double pace = 1 / (cellCosts.speed(speed) / cellCosts.stretch(leaf) + drift);
      for (int corner = 0; corner < 4; corner++) {
        double least = cellCosts.probability(leaf, speed, 2 * (corner & 1) - 1, (corner & 2) - 1);
        int at = mesh.corner(cell, corner) * speeds + speed;
        probabilities[at] = least < 0 ? 0 : least < probabilities[at] ? least : probabilities[at];
        paces[at] = pace < paces[at] ? pace : paces[at];
      }
    }
  }
}
