package transit.bound;

import java.util.Arrays;
import transit.api.Context;
import transit.api.Point;
import transit.bound.proof.CellGrid;
import transit.bound.proof.Mesh;
import transit.bound.proof.NodeCostBounds;
import transit.bound.proof.Stopped;
import transit.support.numerics.NodeHeap;

/**
 * Estimates the least cost from a point to every node, by Sethian's fast marching with second-order
 * differences. The estimates guide the proof and are no part of it. Thread-safe.
 */
final class FastMarching {
  /**
   * Nodes this many cells from the origin are reached in a straight line, as the front is too
   * curved for differences.
   */
  private static final int STRAIGHT_CELLS = 2;

  /**
   * A node costs at most this many times as much as those near it. The proof takes the lower side
   * of a jump in the cost for a cell or two, and shapes that followed the jump would not fit.
   */
  private static final double MOST_JUMP = 1.5;

  private final NodeCostBounds nodeCosts;
  private final Mesh mesh;
  private final Context context;

  /** For each node, the next one to the east, west, north and south along the side of a cell. */
  private final int[] neighbours;

  FastMarching(NodeCostBounds nodeCosts, Context context) {
    this.nodeCosts = nodeCosts;
    this.context = context;
    mesh = nodeCosts.mesh();
    neighbours = new int[4 * mesh.nodes()];
    Arrays.fill(neighbours, Mesh.NONE);
    for (int cell = 0; cell < mesh.cells(); cell++) {
      int east = mesh.nodeFrom(cell, 1, 0);
      int north = mesh.nodeFrom(cell, 0, 1);
      int far = mesh.nodeFrom(cell, 1, 1);
      join(cell, east, 0);
      join(north, far, 0);
      join(cell, north, 1);
      join(east, far, 1);
    }
  }

  Mesh mesh() {
    return mesh;
  }

  /** Returns the next node along an axis, forward (0) or back (1), or {@link Mesh#NONE}. */
  int neighbour(int node, int axis, int way) {
    return neighbours[4 * node + 2 * axis + way];
  }

  ValueFunction march(Point origin, double price) {
    March march = new March(price);
    march.seed(origin);
    return march.run(origin);
  }

  /** Marches from many nodes at once, each with a cost of its own; infinite for all the others. */
  ValueFunction march(double[] firstCosts, Point origin, double price) {
    March march = new March(price);
    for (int node = 0; node < firstCosts.length; node++) {
      march.offer(node, firstCosts[node], 0);
    }
    return march.run(origin);
  }

  /** Returns for each node the least of its own value and its neighbours'. */
  private double[] leastNearby(double[] values) {
    double[] least = values.clone();
    for (int at = 0; at < neighbours.length; at++) {
      if (neighbours[at] != Mesh.NONE && values[neighbours[at]] < least[at >> 2]) {
        least[at >> 2] = values[neighbours[at]];
      }
    }
    return least;
  }

  private void join(int from, int to, int axis) {
    neighbours[4 * from + 2 * axis] = to;
    neighbours[4 * to + 2 * axis + 1] = from;
  }

  /** One run. The hours are carried along as the derivative of the cost by the price. */
  private final class March {
    private final double price;
    private final double[] perKm = new double[mesh.nodes()];
    private final double[] paces = new double[mesh.nodes()];
    private final double[] costs = new double[mesh.nodes()];
    private final double[] hours = new double[mesh.nodes()];
    private final boolean[] fixed = new boolean[mesh.nodes()];
    private final boolean[] seeded = new boolean[mesh.nodes()];
    private final NodeHeap heap = new NodeHeap(mesh.nodes());

    /** For each axis, the derivative at a node is steepness · (its cost − base). */
    private final double[] steepness = new double[2];

    private final double[] base = new double[2];
    private final double[] baseHours = new double[2];
    private final double[] perSide = {1 / mesh.grid().width(), 1 / mesh.grid().height()};

    March(double price) {
      this.price = price;
      Arrays.fill(costs, Double.POSITIVE_INFINITY);
      for (int node = 0; node < perKm.length; node++) {
        int speed = nodeCosts.cheapestSpeed(node, price);
        perKm[node] = nodeCosts.cost(node, speed, price);
        paces[node] = nodeCosts.pace(node, speed);
      }
      double[] nearby = leastNearby(leastNearby(perKm));
      for (int node = 0; node < perKm.length; node++) {
        perKm[node] = Math.min(perKm[node], MOST_JUMP * nearby[node]);
      }
    }

    ValueFunction run(Point origin) {
      for (int step = 0; !heap.isEmpty(); step++) {
        Stopped.check(context, step);
        int node = heap.poll();
        fixed[node] = true;
        for (int way = 0; way < 4; way++) {
          int next = neighbours[4 * node + way];
          if (next != Mesh.NONE && !fixed[next] && !seeded[next]) {
            update(next);
          }
        }
      }
      return new ValueFunction(FastMarching.this, origin, price, costs, hours);
    }

    void seed(Point origin) {
      CellGrid grid = mesh.grid();
      int cell = mesh.cellOf(origin);
      double[] ownCosts = new double[4];
      double[] ownPaces = new double[4];
      for (int corner = 0; corner < 4; corner++) {
        int node = mesh.nodeFrom(cell, corner & 1, corner >> 1);
        ownCosts[corner] = perKm[node];
        ownPaces[corner] = paces[node];
      }
      double ownCost = ValueFunction.blend(grid, origin, ownCosts);
      double ownPace = ValueFunction.blend(grid, origin, ownPaces);
      for (int north = -STRAIGHT_CELLS; north <= STRAIGHT_CELLS + 1; north++) {
        for (int east = -STRAIGHT_CELLS; east <= STRAIGHT_CELLS + 1; east++) {
          int node = mesh.nodeFrom(cell, east, north);
          if (node != Mesh.NONE) {
            double km =
                Math.hypot(
                    grid.x(mesh.column(node)) - origin.x(), grid.y(mesh.row(node)) - origin.y());
            if (km <= (STRAIGHT_CELLS + 0.3) * grid.longerSide()) {
              seeded[node] = true;
              offer(node, 0.5 * km * (ownCost + perKm[node]), 0.5 * km * (ownPace + paces[node]));
            }
          }
        }
      }
    }

    /** Solves Σ (steepness · (cost − base))² = w² over the axes on which the front has arrived. */
    private void update(int node) {
      lookBack(node, 0);
      lookBack(node, 1);
      double w = perKm[node];
      double pace = paces[node];
      int first = base[0] <= base[1] ? 0 : 1;
      double lag = base[1 - first] - base[first];
      if (lag * steepness[first] >= w) {
        offer(node, base[first] + w / steepness[first], baseHours[first] + pace / steepness[first]);
        return;
      }
      double a = steepness[first] * steepness[first];
      double b = steepness[1 - first] * steepness[1 - first];
      double root = Math.sqrt((a + b) * w * w - a * b * lag * lag);
      double gain = (b * lag + root) / (a + b);
      double time =
          (w * pace + a * gain * baseHours[first] + b * (gain - lag) * baseHours[1 - first]) / root;
      offer(node, base[first] + gain, time);
    }

    private void lookBack(int node, int axis) {
      int way = 2 * axis;
      if (fixedCost(neighbours[4 * node + way + 1]) < fixedCost(neighbours[4 * node + way])) {
        way++;
      }
      int near = neighbours[4 * node + way];
      base[axis] = fixedCost(near);
      steepness[axis] = perSide[axis];
      if (base[axis] < Double.POSITIVE_INFINITY) {
        baseHours[axis] = hours[near];
        int far = neighbours[4 * near + way];
        if (fixedCost(far) <= base[axis]) {
          base[axis] += (costs[near] - costs[far]) * (1.0 / 3);
          baseHours[axis] += (hours[near] - hours[far]) * (1.0 / 3);
          steepness[axis] *= 1.5;
        }
      }
    }

    private double fixedCost(int node) {
      return node != Mesh.NONE && fixed[node] ? costs[node] : Double.POSITIVE_INFINITY;
    }

    void offer(int node, double cost, double time) {
      if (cost < costs[node]) {
        if (costs[node] == Double.POSITIVE_INFINITY) {
          heap.add(node, cost);
        } else {
          heap.lower(node, cost);
        }
        costs[node] = cost;
        hours[node] = time;
      }
    }
  }
}
