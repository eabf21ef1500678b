package transit.network.sweep;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Outcome;
import transit.api.Provider;
import transit.api.network.CsppRequest;
import transit.api.network.CsppResult;
import transit.api.network.CsppSolver;
import transit.api.network.Network;
import transit.api.network.NetworkPath;
import transit.network.search.Dijkstra;
import transit.network.search.PriceBracket;
import transit.network.search.Ties;
import transit.support.text.Decimals;

/**
 * The network heuristic of Caccetta, Loosen and Rehbock (2007): the shortest path for the weight
 * α·cost + (1 − α)·time, at the greatest α for which that path is on time. The path changes only at
 * certain values of α, so the sweep jumps between them instead of taking small steps.
 */
@Component(service = CsppSolver.class)
@Provider(
    id = "alpha-sweep",
    description = "The paper's heuristic: shortest paths on a blend of exposure and time")
public final class AlphaSweep implements CsppSolver {
  @Override
  public CsppResult solve(CsppRequest request, Context context) {
    Network network = request.network();
    if (network.resources() != 1) {
      throw new InputException("alpha-sweep handles one resource, not " + network.resources());
    }
    double limit = request.limits()[0];
    Dijkstra search = Dijkstra.forward(network);
    Optional<NetworkPath> fastest = search.shortestPath(0, 1);
    if (fastest.isEmpty() || fastest.get().use(0) > limit) {
      return CsppResult.builder(Outcome.INFEASIBLE)
          .message(
              fastest
                  .map(
                      path ->
                          "every path uses at least "
                              + Decimals.significant(path.use(0), 9)
                              + ", and the limit is "
                              + Decimals.significant(limit, 9))
                  .orElse("no path joins the ends of the network"))
          .iterations(1)
          .build();
    }
    NetworkPath cheapest = Ties.fastestOfCheapest(search, fastest.get());
    if (cheapest.use(0) <= limit) {
      return CsppResult.builder(Outcome.SOLVED).path(cheapest).iterations(2).build();
    }
    return sweep(search, new PriceBracket(0, limit, cheapest, fastest.get()), context);
  }

  private static CsppResult sweep(Dijkstra search, PriceBracket bracket, Context context) {
    int searches = 2;
    boolean narrowed = true;
    while (narrowed && !context.shouldStop()) {
      double alpha = 1 / (1 + bracket.price());
      narrowed = bracket.narrow(search.shortestPath(alpha, alpha * bracket.price()).orElseThrow());
      searches++;
    }
    return CsppResult.builder(narrowed ? Outcome.STOPPED : Outcome.SOLVED)
        .message(narrowed ? "stopped before the sweep ended" : "")
        .path(bracket.within())
        .iterations(searches)
        .build();
  }
}
