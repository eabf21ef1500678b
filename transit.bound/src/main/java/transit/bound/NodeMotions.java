package transit.bound;

import transit.bound.proof.CellCostBounds;
import transit.bound.proof.Hamiltonian;
import transit.bound.proof.Mesh;

/**
 * Estimates the current at each node, and the speeds and probabilities that a certificate must
 * allow for there, from the cells round it. Immutable.
 */
final class NodeMotions {
  private final int speeds;
  private final double[] currents;
  private final double[] throughWater;

  /** For each node, by speed; and then by heading, if that makes a difference there. */
  private final float[][] probabilities;

  NodeMotions(Mesh mesh, CellCostBounds costs) {
    speeds = costs.speeds();
    currents = new double[2 * mesh.nodes()];
    throughWater = new double[speeds * mesh.nodes()];
    probabilities = new float[mesh.nodes()][];
    int[] leaves = new int[4];
    int[] corners = new int[4];
    for (int node = 0; node < mesh.nodes(); node++) {
      int count = 0;
      int headings = 1;
      for (int quadrant = 0; quadrant < 4; quadrant++) {
        int cell = mesh.cellAt(node, quadrant);
        if (cell != Mesh.NONE && mesh.corner(cell, 3 - quadrant) == node) {
          headings = costs.byHeading(mesh.leaf(cell)).length > 0 ? Hamiltonian.HEADINGS : headings;
          corners[count] = 3 - quadrant;
          leaves[count++] = mesh.leaf(cell);
        }
      }
      probabilities[node] = new float[speeds * headings];
      for (int i = 0; i < count; i++) {
        add(node, costs, leaves[i], corners[i], 1.0 / count);
      }
    }
  }

  int speeds() {
    return speeds;
  }

  double current(int node, int axis) {
    return currents[2 * node + axis];
  }

  /** Returns the km of the chart in an hour at a speed. Doubt of the current adds to it. */
  double throughWater(int node, int speed) {
    return throughWater[speeds * node + speed];
  }

  boolean dependsOnHeading(int node) {
    return probabilities[node].length > speeds;
  }

  /** Takes one of the {@link Hamiltonian}'s headings, which run clockwise from north. */
  double probability(int node, int speed, int heading) {
    return probabilities[node][
        dependsOnHeading(node) ? speed * Hamiltonian.HEADINGS + heading : speed];
  }

  private void add(int node, CellCostBounds costs, int leaf, int corner, double share) {
    currents[2 * node] += share * costs.current(leaf, 0);
    currents[2 * node + 1] += share * costs.current(leaf, 1);
    int x = 2 * (corner & 1) - 1;
    int y = (corner & 2) - 1;
    float[] planes = costs.byHeading(leaf);
    float[] own = probabilities[node];
    int headings = own.length / speeds;
    for (int speed = 0; speed < speeds; speed++) {
      throughWater[speeds * node + speed] +=
          share * (costs.speed(speed) / costs.stretch(leaf) + costs.current(leaf, 2));
      double any = costs.probability(leaf, speed, x, y);
      for (int at = speed * headings; at < (speed + 1) * headings; at++) {
        double found =
            planes.length == 0
                ? any
                : planes[3 * at] + x * planes[3 * at + 1] + y * planes[3 * at + 2];
        own[at] += (float) (share * Math.max(0, found));
      }
    }
  }
}
