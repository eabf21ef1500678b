package transit.bound.proof;

import java.util.Arrays;

/**
 * What sailing costs at the least, on any heading, at the nodes of a mesh. A plane that lies below
 * these values at a cell's four corners lies below the true cost all over the cell. Immutable.
 */
public final class NodeCostBounds {
  private final Mesh mesh;
  private final double[] speeds;

  /** For each node and speed, the least probability that the cells with a corner there give it. */
  private final double[] probabilities;

  /** For each node, the least true km in a km of the chart. */
  private final double[] stretches;

  /** For each node and speed, the least hours in a km of the chart. */
  private final double[] paces;

  /** For each node, x, y and the radius of a disc that holds the current in those cells. */
  private final double[] currents;

  NodeCostBounds(Mesh mesh, CellCostBounds cellCosts) {
    this.mesh = mesh;
    speeds = new double[cellCosts.speeds()];
    Arrays.setAll(speeds, cellCosts::speed);
    probabilities = new double[mesh.nodes() * speeds.length];
    stretches = new double[mesh.nodes()];
    currents = new double[cellCosts.hasCurrent() ? 3 * mesh.nodes() : 0];
    Arrays.fill(probabilities, Double.POSITIVE_INFINITY);
    Arrays.fill(stretches, Double.POSITIVE_INFINITY);
    for (int cell = 0; cell < mesh.cells(); cell++) {
      lowerCorners(cell, cellCosts);
    }
    paces = new double[probabilities.length];
    for (int node = 0; node < mesh.nodes(); node++) {
      double drift = cellCosts.hasCurrent() ? encloseCurrents(node, cellCosts) : 0;
      for (int speed = 0; speed < speeds.length; speed++) {
        paces[node * speeds.length + speed] = 1 / (throughWater(node, speed) + drift);
      }
    }
  }

  public Mesh mesh() {
    return mesh;
  }

  public int speeds() {
    return speeds.length;
  }

  /** Returns the cost of a km of the chart at a node and a speed, with a price on each hour. */
  public double cost(int node, int speed, double price) {
    return (probability(node, speed) + price) * pace(node, speed);
  }

  /** Returns the least hours that a km of the chart takes at a node and a speed. */
  public double pace(int node, int speed) {
    return paces[node * speeds.length + speed];
  }

  /** Returns the most km of the chart that an hour at a speed makes through the water. */
  public double throughWater(int node, int speed) {
    return speeds[speed] / stretches[node];
  }

  /**
   * Returns the current along an axis, in km of the chart an hour, to within its {@link #doubt}.
   */
  public double current(int node, int axis) {
    return currents.length == 0 ? 0 : currents[3 * node + axis];
  }

  public double doubt(int node) {
    return current(node, 2);
  }

  /** Returns the speed that costs least at a node. */
  public int cheapestSpeed(int node, double price) {
    int cheapest = 0;
    double least = cost(node, 0, price);
    for (int speed = 1; speed < speeds.length; speed++) {
      double cost = cost(node, speed, price);
      if (cost < least) {
        least = cost;
        cheapest = speed;
      }
    }
    return cheapest;
  }

  double probability(int node, int speed) {
    return probabilities[node * speeds.length + speed];
  }

  private void lowerCorners(int cell, CellCostBounds cellCosts) {
    int leaf = mesh.leaf(cell);
    for (int corner = 0; corner < 4; corner++) {
      int node = mesh.corner(cell, corner);
      stretches[node] = Quadratics.lesser(stretches[node], cellCosts.stretch(leaf));
      for (int speed = 0, at = node * speeds.length; speed < speeds.length; speed++, at++) {
        probabilities[at] = Math.min(probabilities[at], cellCosts.atCorner(leaf, speed, corner));
      }
    }
  }

  /** Puts a disc round those of the cells at a node, and returns the fastest current in it. */
  private double encloseCurrents(int node, CellCostBounds cellCosts) {
    int[] leaves = new int[4];
    int count = 0;
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      if (mesh.cellAt(node, quadrant) != Mesh.NONE) {
        leaves[count++] = mesh.leaf(mesh.cellAt(node, quadrant));
      }
    }
    double east = 0;
    double north = 0;
    for (int i = 0; i < count; i++) {
      east += cellCosts.current(leaves[i], 0) / count;
      north += cellCosts.current(leaves[i], 1) / count;
    }
    double radius = 0;
    for (int i = 0; i < count; i++) {
      double x = cellCosts.current(leaves[i], 0) - east;
      double y = cellCosts.current(leaves[i], 1) - north;
      radius = Math.max(radius, Math.sqrt(x * x + y * y) + cellCosts.current(leaves[i], 2));
    }
    currents[3 * node] = east;
    currents[3 * node + 1] = north;
    currents[3 * node + 2] = radius;
    return Math.sqrt(east * east + north * north) + radius;
  }
}
