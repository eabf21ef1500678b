package transit.bound.proof;

import java.util.Arrays;
import java.util.BitSet;
import transit.api.Context;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.support.numerics.Parallel;

/**
 * What sailing costs at the least, at the nodes of a mesh. A plane that lies below these values at
 * a cell's four corners lies below the true cost all over the cell. Immutable.
 */
public final class NodeCostBounds {
  /**
   * The field is asked for about this many pairs of a cell and a sensor between looks at the clock.
   */
  private static final int PAIRS_PER_BATCH = 1 << 22;

  private static final int LARGEST_BATCH = 2048;

  private final Mesh mesh;
  private final double[] paces;

  /** For each node and speed, the least probability that the cells round the node give it. */
  private final double[] probabilities;

  /** For each node, the least true km in a km of the chart. */
  private final double[] stretches;

  private NodeCostBounds(Mesh mesh, double[] paces) {
    this.mesh = mesh;
    this.paces = paces;
    probabilities = new double[mesh.nodes() * paces.length];
    stretches = new double[mesh.nodes()];
    Arrays.fill(probabilities, Double.POSITIVE_INFINITY);
    Arrays.fill(stretches, Double.POSITIVE_INFINITY);
  }

  static NodeCostBounds sample(Mesh mesh, Problem problem, Context context) {
    double[] paces = new double[problem.speeds().length];
    for (int speed = 0; speed < paces.length; speed++) {
      paces[speed] = problem.legCosts().leastHours(1, speed);
    }
    NodeCostBounds nodeCosts = new NodeCostBounds(mesh, paces);
    int sensors = problem.scenario().sensors().size();
    int batch = Math.max(1, Math.min(LARGEST_BATCH, PAIRS_PER_BATCH / (1 + sensors)));
    Parallel.forEach(
        (mesh.cells() + batch - 1) / batch,
        context.threads(),
        index -> {
          Stopped.check(context);
          nodeCosts.sample(problem, index * batch, Math.min(batch, mesh.cells() - index * batch));
        });
    return nodeCosts;
  }

  /** Returns the root of the least eigenvalue of the least metric in a box. */
  static double leastStretch(Space space, double[] boxes, int at) {
    double[] tensor = new double[3];
    space.leastMetric(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], tensor);
    double half = 0.5 * (tensor[0] - tensor[2]);
    double least = 0.5 * (tensor[0] + tensor[2]) - Math.sqrt(half * half + tensor[1] * tensor[1]);
    return least > 0 ? Math.sqrt(least) : 0;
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

  /** Returns the same values on only some of the cells. */
  NodeCostBounds keeping(BitSet cells) {
    int[] columns = new int[cells.cardinality()];
    int[] rows = new int[columns.length];
    for (int i = 0, cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      columns[i] = mesh.column(cell);
      rows[i++] = mesh.row(cell);
    }
    NodeCostBounds kept = new NodeCostBounds(new Mesh(mesh.grid(), columns, rows), paces);
    for (int node = 0; node < kept.mesh.nodes(); node++) {
      int old = mesh.node(kept.mesh.column(node), kept.mesh.row(node));
      kept.stretches[node] = stretches[old];
      System.arraycopy(
          probabilities, old * paces.length, kept.probabilities, node * paces.length, paces.length);
    }
    return kept;
  }

  private void sample(Problem problem, int first, int count) {
    double[] boxes = new double[4 * count];
    double[] cellStretches = new double[count];
    for (int i = 0; i < count; i++) {
      mesh.grid().box(mesh.column(first + i), mesh.row(first + i), boxes, 4 * i);
      cellStretches[i] = leastStretch(problem.space(), boxes, 4 * i);
    }
    double[] planes = new double[3 * count * paces.length];
    problem.field().leastPlanes(count, boxes, planes);
    // Batches share nodes. A least value does not depend on the order in which they come.
    synchronized (this) {
      for (int i = 0; i < count; i++) {
        lowerCorners(first + i, cellStretches[i], planes, 3 * i, 3 * count);
      }
    }
  }

  private void lowerCorners(int cell, double stretch, double[] planes, int first, int stride) {
    // The box is a little wider than the cell, so the cell's corners lie a little inside it.
    double inward = 4 * mesh.grid().roundingKm() / mesh.grid().shorterSide();
    for (int corner = 0; corner < 4; corner++) {
      int node = mesh.nodeFrom(cell, corner & 1, corner >> 1);
      stretches[node] = Math.min(stretches[node], stretch);
      for (int speed = 0; speed < paces.length; speed++) {
        int at = first + speed * stride;
        double rise = (2 * (corner & 1) - 1) * planes[at + 1] + ((corner & 2) - 1) * planes[at + 2];
        double least =
            planes[at] + rise - inward * (Math.abs(planes[at + 1]) + Math.abs(planes[at + 2]));
        int index = node * paces.length + speed;
        probabilities[index] = Math.min(probabilities[index], Math.max(0, least));
      }
    }
  }
}
