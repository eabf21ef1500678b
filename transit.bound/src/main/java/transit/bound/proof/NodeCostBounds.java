package transit.bound.proof;

import java.util.Arrays;

/**
 * What sailing costs at the least, at the nodes of a mesh. A plane that lies below these values at
 * a cell's four corners lies below the true cost all over the cell. Immutable.
 */
public final class NodeCostBounds {
  private final Mesh mesh;
  private final double[] paces;

  /** For each node and speed, the least probability that the cells with a corner there give it. */
  private final double[] probabilities;

  /** For each node, the least true km in a km of the chart. */
  private final double[] stretches;

  NodeCostBounds(Mesh mesh, CellCostBounds cellCosts) {
    this.mesh = mesh;
    paces = new double[cellCosts.speeds()];
    Arrays.setAll(paces, cellCosts::pace);
    probabilities = new double[mesh.nodes() * paces.length];
    stretches = new double[mesh.nodes()];
    Arrays.fill(probabilities, Double.POSITIVE_INFINITY);
    Arrays.fill(stretches, Double.POSITIVE_INFINITY);
    // A box is a little wider than its cell, so the cell's corners lie a little inside it.
    double inward = 4 * mesh.grid().roundingKm() / mesh.grid().shorterSide();
    for (int cell = 0; cell < mesh.cells(); cell++) {
      lowerCorners(cell, cellCosts, inward * (1 << mesh.level(cell)));
    }
  }

  public Mesh mesh() {
    return mesh;
  }

  /** Returns the cost of a km of the chart at a node and a speed, with a price on each hour. */
  public double cost(int node, int speed, double price) {
    return (probabilities[node * paces.length + speed] + price) * pace(node, speed);
  }

  /** Returns the hours that a km of the chart takes at a node and a speed. */
  public double pace(int node, int speed) {
    return stretches[node] * paces[speed];
  }

  /** Returns the speed that costs least at a node. */
  public int cheapestSpeed(int node, double price) {
    int cheapest = 0;
    double least = cost(node, 0, price);
    for (int speed = 1; speed < paces.length; speed++) {
      double cost = cost(node, speed, price);
      if (cost < least) {
        least = cost;
        cheapest = speed;
      }
    }
    return cheapest;
  }

  private void lowerCorners(int cell, CellCostBounds cellCosts, double inward) {
    int leaf = mesh.leaf(cell);
    for (int speed = 0; speed < paces.length; speed++) {
      double east = cellCosts.rise(leaf, speed, 0);
      double north = cellCosts.rise(leaf, speed, 1);
      double centre = cellCosts.centre(leaf, speed) - inward * (Math.abs(east) + Math.abs(north));
      for (int corner = 0; corner < 4; corner++) {
        double least = centre + (2 * (corner & 1) - 1) * east + ((corner & 2) - 1) * north;
        int at = mesh.corner(cell, corner) * paces.length + speed;
        probabilities[at] = Math.min(probabilities[at], Math.max(0, least));
      }
    }
    for (int corner = 0; corner < 4; corner++) {
      int node = mesh.corner(cell, corner);
      stretches[node] = Math.min(stretches[node], cellCosts.stretch(leaf));
    }
  }
}
