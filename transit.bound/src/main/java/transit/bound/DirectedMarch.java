package transit.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import transit.api.Context;
import transit.api.Point;
import transit.bound.proof.Mesh;
import transit.bound.proof.Stopped;
import transit.support.numerics.NodeHeap;

/**
 * One run of fast marching where cost depends on direction. It is semi-Lagrangian: a node takes the
 * best straight way from the far sides of the cells round it. Those eight sides keep the order of
 * the front right while its normal is within 45° of the way sailed; elsewhere nodes are corrected.
 * Not thread-safe.
 */
final class DirectedMarch {
  /** Golden-section search finds the place on a side to about 1% in so many steps. */
  private static final int SEARCH_STEPS = 9;

  /** A node that the front has passed is opened again for this share of its last step's cost. */
  private static final double WORTH_REOPENING = 0.02;

  private static final double GOLDEN = 0.5 * (Math.sqrt(5) - 1);

  private final Mesh mesh;
  private final Differences differences;
  private final DirectedCosts ways;
  private final Point origin;

  /** Is 1 from the start, and -1 from the goal, where the vessel sails against the front. */
  private final double sense;

  private final double[] costs;
  private final double[] hours;

  /** The costs of the nodes that the front has passed; infinite for the others. */
  private final double[] fixed;

  private final NodeHeap heap;

  DirectedMarch(Mesh mesh, Differences differences, DirectedCosts ways, Point origin) {
    this.mesh = mesh;
    this.differences = differences;
    this.ways = ways;
    this.origin = origin;
    sense = mesh.isStart(origin) ? 1 : -1;
    costs = new double[mesh.nodes()];
    hours = new double[mesh.nodes()];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    fixed = costs.clone();
    heap = new NodeHeap(mesh.nodes());
  }

  /** Reaches some nodes near the origin in a straight line. */
  void seed(List<Integer> nodes) {
    int cell = mesh.cellOf(origin);
    for (int node : nodes) {
      double east = sense * (mesh.x(node) - origin.x());
      double north = sense * (mesh.y(node) - origin.y());
      double cost = 0.5 * ways.cost(node, east, north);
      for (int corner = 0; corner < 4; corner++) {
        cost += 0.125 * ways.cost(mesh.corner(cell, corner), east, north);
      }
      offer(node, cost, ways.hours(node, east, north));
    }
  }

  ValueFunction run(FastMarching marching, double price, Context context) {
    for (int step = 0; !heap.isEmpty(); step++) {
      Stopped.check(context, step);
      int node = heap.poll();
      fixed[node] = costs[node];
      for (int quadrant = 0; quadrant < 4; quadrant++) {
        int cell = mesh.cellAt(node, quadrant);
        if (cell != Mesh.NONE) {
          spreadOver(cell, node, 3 - quadrant);
        }
      }
    }

    return new ValueFunction(marching, origin, price, costs, hours);
  }

  void offer(int node, double cost, double time) {
    if (cost < costs[node]) {
      if (costs[node] == fixed[node]) {
        heap.add(node, cost);
      } else {
        heap.lower(node, cost);
      }
      costs[node] = cost;
      hours[node] = time;
    }
  }

  /** Updates a cell's corners, and the nodes that hang on its sides, from one just fixed. */
  private void spreadOver(int cell, int from, int corner) {
    for (int i = 0; i < 4; i++) {
      update(mesh.corner(cell, i), cell, from, corner);
      int axis = i >> 1;
      int first = (i & 1) * (2 - axis);
      int next = mesh.neighbour(mesh.corner(cell, first), axis, 0);
      if (next != mesh.corner(cell, first + 1 + axis)) {
        update(next, cell, from, corner);
      }
    }
  }

  private void update(int node, int cell, int from, int corner) {
    if (node == from) {
      return;
    }
    sail(node, from, from, 0, 0, 0);
    if (mesh.corner(cell, corner) == from) {
      reach(node, mesh.corner(cell, corner & 2), mesh.corner(cell, corner | 1), 0);
      reach(node, mesh.corner(cell, corner & 1), mesh.corner(cell, corner | 2), 1);
    }
  }

  /** Offers a node the best straight way from between two others, which lie along an axis. */
  private void reach(int node, int from, int to, int axis) {
    if (Math.min(fixed[from], fixed[to]) >= costs[node]
        || fixed[from] + fixed[to] == Double.POSITIVE_INFINITY
        || mesh.offsetKm(from, node, 1 - axis) == 0) {
      return;
    }
    double length = mesh.offsetKm(from, to, axis);
    double bow = 0.5 * length * length * differences.curvature(fixed, from, to, axis);
    double rise = fixed[to] - fixed[from];
    double east = sense * mesh.offsetKm(from, node, 0);
    double north = sense * mesh.offsetKm(from, node, 1);
    double byEast = sense * length * (1 - axis);
    double byNorth = sense * length * axis;
    DoubleUnaryOperator total =
        share ->
            share * (rise - (1 - share) * bow)
                + ways.cost(node, east - share * byEast, north - share * byNorth);
    double share = least(total);
    sail(node, from, to, axis, share, share * (1 - share) * bow);
  }

  private static double least(DoubleUnaryOperator function) {
    double end = 0;
    double best = GOLDEN;
    double other = 1;
    double value = function.applyAsDouble(best);
    // The best so far lies nearer to the other end, and the next trial nearer to this one.
    for (int step = 0; step < SEARCH_STEPS; step++) {
      double trial = end + other - best;
      double found = function.applyAsDouble(trial);
      if (found < value) {
        other = best;
        best = trial;
        value = found;
      } else {
        end = other;
        other = trial;
      }
    }
    return best;
  }

  /** Offers a node the way from a place on a side, where the cost sags below the chord. */
  private void sail(int node, int from, int to, int axis, double share, double sag) {
    double along = share * mesh.offsetKm(from, to, axis);
    double east = sense * (mesh.offsetKm(from, node, 0) - along * (1 - axis));
    double north = sense * (mesh.offsetKm(from, node, 1) - along * axis);
    double there = ways.cost(from, east, north);
    there += share == 0 ? 0 : share * (ways.cost(to, east, north) - there);
    double cost = 0.5 * (ways.cost(node, east, north) + there);
    double total =
        fixed[from]
            + share * (fixed[to] - fixed[from])
            + cost
            - Math.max(-0.25 * cost, Math.min(0.25 * cost, sag));
    if (total < Math.min(costs[node], fixed[node] - WORTH_REOPENING * cost)) {
      offer(
          node,
          total,
          hours[from] + share * (hours[to] - hours[from]) + ways.hours(node, east, north));
    }
  }
}
