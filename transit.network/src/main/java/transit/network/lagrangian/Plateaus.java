package transit.network.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import transit.api.network.Network;
import transit.api.network.NetworkPath;
import transit.network.search.Dijkstra;

/**
 * The locally best paths at one price, by the plateau method for alternative routes. Where the
 * lightest tree from the source and the lightest tree to the target share a chain of arcs, a
 * plateau, the path through it cannot be bettered nearby; the longer the plateau, the more truly it
 * is a way of its own.
 */
final class Plateaus {
  /** A plateau with less than this share of its path's resource is a kink, not a way round. */
  private static final double LEAST_SHARE = 0.04;

  /** Unless it holds this share of the cost, as one through a narrow pass does. */
  private static final double LEAST_COST_SHARE = 0.15;

  private final Network network;
  private final Dijkstra forward;
  private final Dijkstra backward;
  private final double price;
  private final double lightest;
  private final double scale;
  private final double[] costsTo;
  private final double[] costsFrom;
  private final double[] usesTo;
  private final double[] usesFrom;

  /**
   * Grows both trees, which it then owns, for paths heavier than the lightest by at most a share of
   * its cost.
   */
  Plateaus(Network network, Dijkstra forward, Dijkstra backward, double price, double mostExcess) {
    this.network = network;
    this.forward = forward;
    this.backward = backward;
    this.price = price;
    forward.growTree(1, price);
    costsTo = forward.costs();
    usesTo = forward.uses(0);
    lightest = forward.distance(network.target());
    // With no cost to compare with, a tenth of the whole weight stands in.
    scale = Math.max(Double.MIN_NORMAL, Math.max(costsTo[network.target()], lightest / 10));
    backward.growTreeWithin(1, price, forward, lightest + mostExcess * scale);
    costsFrom = backward.costs();
    usesFrom = backward.uses(0);
  }

  double price() {
    return price;
  }

  /** A path through a plateau, with how much heavier it is than the lightest, as a share. */
  record Way(Plateaus trees, int via, double excess) {
    NetworkPath path() {
      return trees.pathVia(via);
    }
  }

  /** Returns a path through each plateau. */
  List<Way> ways() {
    int[] beginnings = new int[network.nodes()];
    List<Way> ways = new ArrayList<>();
    for (int rank = 0; rank < forward.settled(); rank++) {
      int node = forward.settledNode(rank);
      double excess = (cost(node) + price * use(node) - lightest) / scale;
      beginnings[node] = node;
      if (Double.isFinite(costsFrom[node])) {
        if (isShared(forward.parent(node), node)) {
          beginnings[node] = beginnings[forward.parent(node)];
        }
        boolean ends = !isShared(node, backward.parent(node));
        if (ends && isSubstantial(beginnings[node], node)) {
          ways.add(new Way(this, node, excess));
        }
      }
    }
    return ways;
  }

  /**
   * Returns the lightest path, at another price, that follows one tree to a node and the other on.
   */
  NetworkPath lightestAt(double otherPrice) {
    return pathVia(least(node -> cost(node) + otherPrice * use(node)));
  }

  /** Returns the cheapest such path within a limit. */
  Optional<NetworkPath> cheapestWithin(double limit) {
    return Optional.of(
            pathVia(least(node -> use(node) <= limit ? cost(node) : Double.POSITIVE_INFINITY)))
        .filter(path -> path.use(0) <= limit);
  }

  private boolean isSubstantial(int first, int last) {
    return usesTo[last] - usesTo[first] >= LEAST_SHARE * use(last)
        || costsTo[last] - costsTo[first] > LEAST_COST_SHARE * cost(last);
  }

  private int least(IntToDoubleFunction weight) {
    int best = network.target();
    double least = weight.applyAsDouble(best);
    for (int rank = 0; rank < backward.settled(); rank++) {
      double next = weight.applyAsDouble(backward.settledNode(rank));
      if (next < least) {
        least = next;
        best = backward.settledNode(rank);
      }
    }
    return best;
  }

  private double cost(int node) {
    return costsTo[node] + costsFrom[node];
  }

  private double use(int node) {
    return usesTo[node] + usesFrom[node];
  }

  private boolean isShared(int from, int to) {
    return from != Dijkstra.NONE
        && to != Dijkstra.NONE
        && forward.parent(to) == from
        && backward.parent(from) == to;
  }

  private NetworkPath pathVia(int node) {
    int[] before = forward.arcs(node);
    int[] after = backward.arcs(node);
    int[] arcs = Arrays.copyOf(before, before.length + after.length);
    System.arraycopy(after, 0, arcs, before.length, after.length);
    return NetworkPath.of(network, arcs);
  }
}
