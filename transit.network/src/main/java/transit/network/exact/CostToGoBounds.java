package transit.network.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import transit.api.Context;
import transit.api.network.Network;
import transit.api.network.NetworkPath;
import transit.network.search.Dijkstra;
import transit.network.search.PriceBracket;
import transit.network.search.Ties;

/**
 * Bounds on the rest of a path, from any node to the target. For any price λ ≥ 0 on a resource, the
 * rest costs at least the shortest distance in cost + λ·use, less λ times what is left of the
 * limit. Each path that turns up on the way is offered to the incumbent. Not thread-safe.
 */
final class CostToGoBounds {
  /** Sums taken from the target round differently from a path's own, so limits get this slack. */
  private static final double ROUNDING = 1e-12;

  /** Prices kept for each resource. The last few bracket the best one at several widths. */
  private static final int MOST_PRICES = 8;

  private final Network network;
  private final double[] limits;
  private final double[] slackLimits;
  private final BestPath incumbent;
  private final double[][] leastUses;
  private double[] leastCosts;
  private Priced[] priced = new Priced[0];

  private static final class Priced {
    private final int resource;
    private final double price;
    private final double[] distances;

    Priced(int resource, double price, double[] distances) {
      this.resource = resource;
      this.price = price;
      this.distances = distances;
    }
  }

  /** Starts with bounds of zero, which cost nothing to find. */
  CostToGoBounds(Network network, double[] limits, BestPath incumbent) {
    this.network = network;
    this.limits = limits;
    this.incumbent = incumbent;
    slackLimits = new double[limits.length];
    for (int resource = 0; resource < limits.length; resource++) {
      slackLimits[resource] = limits[resource] * (1 + ROUNDING);
    }
    leastCosts = new double[network.nodes()];
    leastUses = new double[limits.length][];
    Arrays.fill(leastUses, leastCosts);
  }

  /**
   * Finds the least cost and the least use of each resource from every node.
   *
   * @return a bracket on the price of each resource whose limit the cheapest path exceeds, by
   *     resource
   */
  Map<Integer, PriceBracket> findLeast(Dijkstra backward, Context context) {
    Map<Integer, PriceBracket> brackets = new LinkedHashMap<>();
    leastCosts = grow(backward, 1, 0, 0);
    Optional<NetworkPath> cheapest = backward.path();
    for (int resource = 0;
        resource < limits.length && cheapest.isPresent() && !context.shouldStop();
        resource++) {
      leastUses[resource] = grow(backward, 0, 1, resource);
      NetworkPath leastUse = backward.path().orElseThrow();
      double limit = limits[resource];
      if (cheapest.get().use(resource) > limit && leastUse.use(resource) <= limit) {
        brackets.put(resource, new PriceBracket(resource, limit, cheapest.get(), leastUse));
      }
      if (resource == 0 && incumbent.cost() <= cheapest.get().cost()) {
        incumbent.offer(Ties.fastestOfCheapest(backward, leastUse));
      }
    }
    return brackets;
  }

  /** Tightens the bound on cost with the prices met in closing each bracket. */
  void price(Dijkstra backward, Map<Integer, PriceBracket> brackets, Context context) {
    List<Priced> all = new ArrayList<>();
    brackets.forEach(
        (resource, bracket) -> all.addAll(closeIn(backward, bracket, resource, context)));
    priced = all.toArray(new Priced[0]);
  }

  /** Whether {@link #bound} can exceed the cost so far plus {@link #leastCost}. */
  boolean isPriced() {
    return priced.length > 0;
  }

  double leastCost(int node) {
    return leastCosts[node];
  }

  /** Returns whether a path that has used so much by a node might still keep a limit. */
  boolean fits(int node, int resource, double used) {
    return used + leastUses[resource][node] <= slackLimits[resource];
  }

  /**
   * Returns a bound on the whole cost of a path that has come to a node. It looks no further once
   * the bound is over the ceiling.
   */
  double bound(int node, double cost, double[] used, double ceiling) {
    double bound = cost + leastCosts[node];
    for (int i = 0; i < priced.length && bound <= ceiling; i++) {
      Priced by = priced[i];
      double left = slackLimits[by.resource] - used[by.resource];
      double atPrice = cost + by.distances[node] - by.price * left;
      if (atPrice > bound) {
        bound = atPrice;
      }
    }
    return bound;
  }

  /** Returns the bounds at the prices tried, the best price first. */
  private ArrayDeque<Priced> closeIn(
      Dijkstra search, PriceBracket bracket, int resource, Context context) {
    ArrayDeque<Priced> kept = new ArrayDeque<>();
    boolean narrowed = true;
    while (narrowed && !context.shouldStop()) {
      double price = bracket.price();
      kept.addFirst(new Priced(resource, price, grow(search, 1, price, resource)));
      if (kept.size() > MOST_PRICES) {
        kept.removeLast();
      }
      narrowed = bracket.narrow(search.path().orElseThrow());
    }
    return kept;
  }

  private double[] grow(Dijkstra search, double costWeight, double useWeight, int resource) {
    search.growTree(costWeight, useWeight, resource);
    search.path().ifPresent(incumbent::offer);
    double[] distances = new double[network.nodes()];
    for (int node = 0; node < distances.length; node++) {
      distances[node] = search.distance(node);
    }
    return distances;
  }
}
