package transit.bound;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.bound.proof.Mesh;

/** Estimates of the least cost from a point to each node, and of the hours that it takes. */
final class ValueFunction {
  private final FastMarching marching;
  private final Mesh mesh;
  private final Point origin;
  private final double price;
  private final double[] costs;
  private final double[] hours;

  ValueFunction(FastMarching marching, Point origin, double price, double[] costs, double[] hours) {
    this.marching = marching;
    this.mesh = marching.mesh();
    this.origin = origin;
    this.price = price;
    this.costs = costs;
    this.hours = hours;
  }

  /** Interpolates between the values at the corners of the cell of the start or the goal. */
  static double at(Mesh mesh, Point end, double[] values) {
    int cell = mesh.cellOf(end);
    int first = mesh.corner(cell, 0);
    int last = mesh.corner(cell, 3);
    double east = (end.x() - mesh.x(first)) / mesh.offsetKm(first, last, 0);
    double north = (end.y() - mesh.y(first)) / mesh.offsetKm(first, last, 1);
    double below = (1 - east) * values[first] + east * values[mesh.corner(cell, 1)];
    double above = (1 - east) * values[mesh.corner(cell, 2)] + east * values[last];
    return below + north * (above - below);
  }

  /**
   * Returns a share of this function less the rest of the one from the other end. That rises at the
   * full cost along the best route, and more gently elsewhere, where the estimates have kinks.
   */
  ValueFunction against(ValueFunction other, double share) {
    double[] blend = new double[costs.length];
    for (int node = 0; node < blend.length; node++) {
      blend[node] = share * costs[node] - (1 - share) * other.costs[node];
    }
    return new ValueFunction(marching, origin, price, blend, hours);
  }

  /**
   * Returns a shape that can show that the routes through some nodes cost more than enough. It
   * rises at the full cost on the ways to those nodes, as far as they need, and gently elsewhere.
   */
  ValueFunction towardsCostly(ValueFunction other, double enough, double ample) {
    double[] firstCosts = new double[costs.length];
    for (int node = 0; node < costs.length; node++) {
      double through = costs[node] + other.costs[node];
      firstCosts[node] =
          through > enough && Double.isFinite(through)
              ? 0.5 * Math.max(0, through - ample) - costs[node]
              : Double.POSITIVE_INFINITY;
    }
    return against(marching.march(firstCosts, other.origin, price), 0.5);
  }

  /**
   * Returns values that rise towards the goal. Water that is cut off from an end is level, and a
   * height apart from it.
   */
  double[] towardsGoal(double height) {
    double sense = mesh.isStart(origin) ? 1 : -1;
    double[] values = new double[costs.length];
    for (int node = 0; node < values.length; node++) {
      double cost = costs[node];
      values[node] = sense * (Double.isFinite(cost) ? cost : cost < 0 ? -height : height);
    }
    return values;
  }

  /** The price of an hour. */
  double price() {
    return price;
  }

  /** Returns the cost to a node; infinite if it is cut off. */
  double cost(int node) {
    return costs[node];
  }

  boolean reaches(Point end) {
    return costs[mesh.corner(mesh.cellOf(end), 0)] < Double.POSITIVE_INFINITY;
  }

  double costTo(Point end) {
    return at(mesh, end, costs);
  }

  double hoursTo(Point end) {
    return at(mesh, end, hours);
  }

  Differences differences() {
    return marching.differences();
  }

  /** Returns the nodes of the steepest way down, from an end that is not cut off. */
  List<Integer> descent(Point end) {
    List<Integer> nodes = new ArrayList<>();
    for (int node = mesh.corner(mesh.cellOf(end), 0); node != Mesh.NONE; node = below(node)) {
      nodes.add(node);
    }
    return nodes;
  }

  private int below(int node) {
    int below = Mesh.NONE;
    double steepest = 0;
    for (int way = 0; way < 16; way++) {
      int cell = mesh.cellAt(node, way >> 2);
      int next = cell == Mesh.NONE ? node : mesh.corner(cell, way & 3);
      if (costs[next] < costs[node]) {
        double km = Math.hypot(mesh.offsetKm(node, next, 0), mesh.offsetKm(node, next, 1));
        if (costs[node] - costs[next] > steepest * km) {
          steepest = (costs[node] - costs[next]) / km;
          below = next;
        }
      }
    }
    return below;
  }
}
