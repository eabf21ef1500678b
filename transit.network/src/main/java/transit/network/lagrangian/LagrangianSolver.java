package transit.network.lagrangian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.Provider;
import transit.api.network.CsppRequest;
import transit.api.network.CsppResult;
import transit.api.network.CsppSolver;
import transit.api.network.Network;
import transit.api.network.NetworkPath;
import transit.network.search.Dijkstra;
import transit.network.search.PriceBracket;

/**
 * Lagrangian relaxation: a price on the resource turns the problem into a shortest path. There is
 * often a duality gap, so that no price selects the best route. Hence the other ways round at the
 * best price, and at prices near it, are returned too.
 */
@Component(service = CsppSolver.class)
@Provider(
    id = "lagrangian",
    description = "Puts a price on time, and finds several different ways round")
public final class LagrangianSolver implements CsppSolver {
  /**
   * The price that only breaks ties in favour of speed, as a share of a typical arc's cost per
   * unit.
   */
  private static final double TIE_PRICE = 1e-9;

  private static final int ARCS_SAMPLED = 1000;

  /**
   * A way whose weight exceeds the least by more than this share of the cost is not worth refining.
   */
  private static final double MOST_EXCESS = 0.25;

  /**
   * A path on a network is longer than the route that it stands for, which may be on time if it is
   * late by such a share.
   */
  private static final double[] NEARLY_ON_TIME = {0.007, 0.015};

  @Override
  public CsppResult solve(CsppRequest request, Context context) {
    Network network = request.network();
    double limit = request.limits()[0];
    Dijkstra forward = Dijkstra.forward(network);
    double leastPrice = TIE_PRICE * typicalCostPerUse(network);
    Optional<NetworkPath> cheapest = forward.shortestPath(1, leastPrice);
    if (cheapest.isEmpty()) {
      return CsppResult.builder(Outcome.INFEASIBLE)
          .message("no path joins the start to the goal")
          .iterations(1)
          .build();
    }
    Dijkstra backward = Dijkstra.backward(network);
    DoubleFunction<Plateaus> grow =
        price -> new Plateaus(network, forward.copy(), backward.copy(), price, MOST_EXCESS);
    if (cheapest.get().use(0) <= limit) {
      return result(
          request,
          cheapest.get(),
          List.of(),
          request.alternatives() > 0 ? List.of(grow.apply(leastPrice)) : List.of(),
          context);
    }
    NetworkPath fastest = forward.shortestPath(0, 1).orElseThrow();
    if (fastest.use(0) > limit) {
      return CsppResult.builder(Outcome.INFEASIBLE)
          .message("even the fastest path exceeds the limit")
          .alternatives(request.alternatives() > 0 ? List.of(fastest) : List.of())
          .iterations(2)
          .build();
    }
    PriceBracket bracket = new PriceBracket(0, limit, cheapest.get(), fastest);
    List<Plateaus> grown = ChordPriceSearch.run(bracket, leastPrice, grow, context);
    NetworkPath best = cheapestWithin(limit, bracket.within(), grown);

    List<NetworkPath> met = new ArrayList<>();
    for (double lateness : NEARLY_ON_TIME) {
      met.add(cheapestWithin(limit * (1 + lateness), best, grown));
    }
    met.addAll(List.of(bracket.within(), bracket.over()));
    return result(request, best, met, grown, context);
  }

  /**
   * Returns the cheapest path within a limit that any pair of trees holds, unless one to hand is
   * cheaper.
   */
  private static NetworkPath cheapestWithin(
      double limit, NetworkPath toHand, List<Plateaus> grown) {
    NetworkPath best = toHand;
    for (Plateaus trees : grown) {
      double toBeat = best.cost();
      best = trees.cheapestWithin(limit).filter(path -> path.cost() < toBeat).orElse(best);
    }
    return best;
  }

  private static CsppResult result(
      CsppRequest request,
      NetworkPath best,
      List<NetworkPath> met,
      List<Plateaus> grown,
      Context context) {
    DistinctPaths distinct = new DistinctPaths(request.network(), 1 + request.alternatives());
    distinct.offer(best);
    met.forEach(distinct::offer);
    List<Plateaus.Way> ways = new ArrayList<>();
    grown.forEach(trees -> ways.addAll(trees.ways()));
    ways.sort(Comparator.comparingDouble(Plateaus.Way::excess));
    for (int i = 0; i < ways.size() && !distinct.isFull(); i++) {
      distinct.offer(ways.get(i).path());
    }
    return CsppResult.builder(context.shouldStop() ? Outcome.STOPPED : Outcome.SOLVED)
        .path(best)
        .alternatives(distinct.paths().subList(1, distinct.paths().size()))
        .iterations((met.isEmpty() ? 1 : 2) + 2 * grown.size())
        .build();
  }

  private static double typicalCostPerUse(Network network) {
    double cost = 0;
    double use = 0;
    for (int arc = 0; arc < network.arcs(); arc += 1 + network.arcs() / ARCS_SAMPLED) {
      cost += network.cost(arc);
      use += network.use(0, arc);
    }
    return (cost > 0 && use > 0) ? cost / use : 1;
  }
}
