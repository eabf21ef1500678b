package transit.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.Point;
import transit.bound.proof.Checker;
import transit.bound.proof.Mesh;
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
  private static final double STRAIGHT_CELLS = 2.3;

  private final NodeCosts nodeCosts;
  private final @Nullable NodeMotions motions;
  private final Mesh mesh;
  private final double headway;
  private final Context context;

  private final Differences differences;

  /** The cells that have a node hanging on a side. */
  private final boolean[] hung;

  /** Marches on the checker's present mesh, with a headway as {@link DirectedCosts} takes it. */
  FastMarching(Checker checker, double headway, Context context) {
    this.headway = headway;
    nodeCosts = new NodeCosts(checker.mesh(), checker.cellCosts());
    motions =
        checker.cellCosts().dependsOnHeading()
            ? new NodeMotions(checker.mesh(), checker.cellCosts())
            : null;
    this.context = context;
    mesh = nodeCosts.mesh();
    differences = new Differences(mesh);
    hung = new boolean[mesh.cells()];
    for (int node = 0; node < mesh.nodes(); node++) {
      if (mesh.hangsOn(node) != Mesh.NONE) {
        hung[mesh.hangsOn(node)] = true;
      }
    }
  }

  NodeCosts nodeCosts() {
    return nodeCosts;
  }

  Mesh mesh() {
    return mesh;
  }

  Differences differences() {
    return differences;
  }

  ValueFunction march(Point origin, double price) {
    if (motions != null) {
      DirectedMarch march = directed(motions, origin, price);
      march.seed(nodesNear(origin));
      return march.run(this, price, context);
    }
    March march = new March(price);
    march.seed(origin);
    return march.run(origin);
  }

  /** Marches from many nodes at once, each with a cost of its own; infinite for all the others. */
  ValueFunction march(double[] firstCosts, Point origin, double price) {
    if (motions != null) {
      DirectedMarch march = directed(motions, origin, price);
      for (int node = 0; node < firstCosts.length; node++) {
        march.offer(node, firstCosts[node], 0);
      }
      return march.run(this, price, context);
    }
    March march = new March(price);
    for (int node = 0; node < firstCosts.length; node++) {
      march.offer(node, firstCosts[node], 0);
    }
    return march.run(origin);
  }

  private DirectedMarch directed(NodeMotions byHeading, Point origin, double price) {
    return new DirectedMarch(
        mesh, differences, new DirectedCosts(byHeading, mesh.nodes(), price, headway), origin);
  }

  /** Returns the nodes that are reached from an end in a straight line. */
  private List<Integer> nodesNear(Point origin) {
    int cell = mesh.cellOf(origin);
    List<Integer> near = new ArrayList<>(List.of(mesh.corner(cell, 0)));
    for (int i = 0; i < near.size(); i++) {
      for (int way = 0; way < 4; way++) {
        int node = mesh.neighbour(near.get(i), way >> 1, way & 1);
        if (node != Mesh.NONE
            && Math.hypot(mesh.x(node) - origin.x(), mesh.y(node) - origin.y())
                <= STRAIGHT_CELLS * mesh.cellKm(cell)
            && !near.contains(node)) {
          near.add(node);
        }
      }
    }
    return near;
  }

  /** One run. The hours are carried along as the derivative of the cost by the price. */
  private final class March {
    private final double price;
    private final double[] perKm = new double[mesh.nodes()];
    private final double[] paces = new double[mesh.nodes()];
    private final double[] costs = new double[mesh.nodes()];
    private final double[] hours = new double[mesh.nodes()];

    /** The costs of the nodes that the front has passed; infinite for the others. */
    private final double[] fixed = new double[mesh.nodes()];

    private final boolean[] seeded = new boolean[mesh.nodes()];
    private final NodeHeap heap = new NodeHeap(mesh.nodes());

    /** For each axis, the derivative at a node is steepness · (its cost − base). */
    private final double[] steepness = new double[2];

    private final double[] base = new double[2];
    private final double[] baseHours = new double[2];

    March(double price) {
      this.price = price;
      Arrays.fill(costs, Double.POSITIVE_INFINITY);
      Arrays.fill(fixed, Double.POSITIVE_INFINITY);
      for (int node = 0; node < perKm.length; node++) {
        int speed = nodeCosts.cheapestSpeed(node, price);
        perKm[node] = nodeCosts.cost(node, speed, price);
        paces[node] = nodeCosts.pace(node, speed);
      }
    }

    ValueFunction run(Point origin) {
      for (int step = 0; !heap.isEmpty(); step++) {
        Stopped.check(context, step);
        int node = heap.poll();
        fixed[node] = costs[node];
        for (int way = 0; way < 4; way++) {
          int next = mesh.neighbour(node, way >> 1, way & 1);
          if (isPending(next)) {
            update(next);
          }
          int cell = mesh.cellAt(node, way);
          if (cell != Mesh.NONE && hung[cell] && mesh.corner(cell, 3 - way) == node) {
            updateAcross(cell, 3 - way);
          }
        }
      }
      return new ValueFunction(FastMarching.this, origin, price, costs, hours);
    }

    void seed(Point origin) {
      double ownCost = ValueFunction.at(mesh, origin, perKm);
      double ownPace = ValueFunction.at(mesh, origin, paces);
      for (int node : nodesNear(origin)) {
        double km = Math.hypot(mesh.x(node) - origin.x(), mesh.y(node) - origin.y());
        seeded[node] = true;
        offer(node, 0.5 * km * (ownCost + perKm[node]), 0.5 * km * (ownPace + paces[node]));
      }
    }

    private boolean isPending(int node) {
      return node != Mesh.NONE && fixed[node] == Double.POSITIVE_INFINITY && !seeded[node];
    }

    /**
     * A node that hangs on a cell has no neighbour on that side, so the front comes to it from the
     * cell's sides. This takes the two sides that meet in a corner which has just been fixed.
     */
    private void updateAcross(int cell, int corner) {
      for (int side = 0; side < 4; side++) {
        int axis = side >> 1;
        int first = (side & 1) * (2 - axis);
        int node = mesh.neighbour(mesh.corner(cell, first), axis, 0);
        if (node != mesh.corner(cell, first + 1 + axis) && isPending(node)) {
          reach(node, mesh.corner(cell, corner & 2), mesh.corner(cell, corner | 1), 0);
          reach(node, mesh.corner(cell, corner & 1), mesh.corner(cell, corner | 2), 1);
        }
      }
    }

    /** Offers a node the best straight way from between two others, which lie along an axis. */
    private void reach(int node, int from, int to, int axis) {
      double away = Math.abs(mesh.offsetKm(from, node, 1 - axis));
      if (away == 0 || fixed[from] + fixed[to] == Double.POSITIVE_INFINITY) {
        return;
      }
      double length = mesh.offsetKm(from, to, axis);
      double foot = mesh.offsetKm(from, node, axis);
      double rise = fixed[to] - fixed[from];
      double sine = rise / (length * 0.25 * (2 * perKm[node] + perKm[from] + perKm[to]));
      double back = away * sine / Math.sqrt(Math.max(Double.MIN_NORMAL, 1 - sine * sine));
      double share = Math.max(0, Math.min(1, (foot - back) / length));
      double beside = foot - share * length;
      double km = Math.sqrt(away * away + beside * beside);
      double sag =
          0.5
              * share
              * (1 - share)
              * length
              * length
              * differences.curvature(fixed, from, to, axis);
      double cost = 0.5 * km * (perKm[node] + between(perKm, from, to, share));
      double time = 0.5 * km * (paces[node] + between(paces, from, to, share));
      offer(
          node,
          between(fixed, from, to, share) + cost - Math.max(0, Math.min(0.25 * cost, sag)),
          between(hours, from, to, share) + time);
    }

    private static double between(double[] values, int from, int to, double share) {
      return values[from] + share * (values[to] - values[from]);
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
      int way =
          fixedCost(mesh.neighbour(node, axis, 1)) < fixedCost(mesh.neighbour(node, axis, 0))
              ? 1
              : 0;
      int near = mesh.neighbour(node, axis, way);
      base[axis] = fixedCost(near);
      steepness[axis] = 1;
      if (base[axis] < Double.POSITIVE_INFINITY) {
        steepness[axis] = differences.nearness(node, axis, way);
        baseHours[axis] = hours[near];
        int far = mesh.neighbour(near, axis, way);
        if (fixedCost(far) <= base[axis]) {
          // The slope of the parabola through the three, whose second gap is 1 / ratio of the
          // first.
          double nearness = differences.nearness(near, axis, way);
          boolean even = nearness == steepness[axis];
          double ratio = even ? 1 : nearness / steepness[axis];
          double lead = even ? 1.0 / 3 : ratio * ratio / (2 * ratio + 1);
          base[axis] += (costs[near] - costs[far]) * lead;
          baseHours[axis] += (hours[near] - hours[far]) * lead;
          steepness[axis] *= even ? 1.5 : (2 * ratio + 1) / (ratio + 1);
        }
      }
    }

    private double fixedCost(int node) {
      return node == Mesh.NONE ? Double.POSITIVE_INFINITY : fixed[node];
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
