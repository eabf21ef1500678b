package transit.bound;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.bound.proof.CellGrid;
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

  /** Interpolates between values at the corners of a point's cell, given in rows from the south. */
  static double blend(CellGrid grid, Point point, double[] corners) {
    double east = (point.x() - grid.x(grid.column(point))) / grid.width();
    double north = (point.y() - grid.y(grid.row(point))) / grid.height();
    double below = corners[0] + east * (corners[1] - corners[0]);
    double above = corners[2] + east * (corners[3] - corners[2]);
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
   * Returns a shape whose labels can show that the routes through some nodes cost more than enough.
   * It rises at the full cost on the ways to those nodes, as far as they need, and gently
   * elsewhere.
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

  Point origin() {
    return origin;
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
    return costs[mesh.cellOf(end)] < Double.POSITIVE_INFINITY;
  }

  double costTo(Point end) {
    return at(end, costs);
  }

  double hoursTo(Point end) {
    return at(end, hours);
  }

  /** Returns the second difference at a node along an axis; NaN or infinite where there is none. */
  double secondDifference(int node, int axis) {
    int after = marching.neighbour(node, axis, 0);
    int before = marching.neighbour(node, axis, 1);
    return after == Mesh.NONE || before == Mesh.NONE
        ? Double.NaN
        : costs[after] - 2 * costs[node] + costs[before];
  }

  /** Returns the nodes of the steepest way down, from an end that is not cut off. */
  List<Integer> descent(Point end) {
    List<Integer> nodes = new ArrayList<>();
    for (int node = mesh.cellOf(end); node != Mesh.NONE; node = below(node)) {
      nodes.add(node);
    }
    return nodes;
  }

  private int below(int node) {
    int below = Mesh.NONE;
    double steepest = 0;
    for (int way = 0; way < 9; way++) {
      int east = way % 3 - 1;
      int north = way / 3 - 1;
      int next = mesh.nodeFrom(node, east, north);
      if (next != Mesh.NONE && next != node) {
        double fall = (costs[node] - costs[next]) / Math.sqrt(east * east + north * north);
        if (fall > steepest) {
          steepest = fall;
          below = next;
        }
      }
    }
    return below;
  }

  private double at(Point end, double[] values) {
    int cell = mesh.cellOf(end);
    double[] corners = new double[4];
    for (int corner = 0; corner < 4; corner++) {
      corners[corner] = values[mesh.nodeFrom(cell, corner & 1, corner >> 1)];
    }
    return blend(mesh.grid(), end, corners);
  }
}
