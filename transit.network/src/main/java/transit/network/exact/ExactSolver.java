package transit.network.exact;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Feature;
import transit.api.InputException;
import transit.api.Outcome;
import transit.api.Provider;
import transit.api.network.CsppRequest;
import transit.api.network.CsppResult;
import transit.api.network.CsppSolver;
import transit.api.network.Network;
import transit.network.search.Dijkstra;
import transit.network.search.PriceBracket;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/**
 * The cheapest path within any number of limits, by labelling with dominance and Lagrangian bounds,
 * in the manner of Dumitrescu and Boland (2003). The setting {@code megabytes} caps the memory for
 * labels.
 */
@Component(service = CsppSolver.class)
@Provider(
    id = "exact",
    description = "The proven cheapest path, by labelling with bounds and dominance",
    handles = Feature.SEVERAL_RESOURCES,
    settings =
        "megabytes (whole number from 1 to 999999999) = "
            + ExactSolver.DEFAULT_MEGABYTES
            + ": The most memory for labels")
public final class ExactSolver implements CsppSolver {
  private static final long MEGABYTE = 1 << 20;
  static final String DEFAULT_MEGABYTES = "256";

  /** Labels may have this part of the heap, since growing an array briefly needs it twice. */
  private static final int HEAP_PARTS = 4;

  /** A search with no bounds that is not over after this many arcs is unlikely to end soon. */
  private static final long MOST_BLIND_ARCS = 20_000;

  @Override
  public CsppResult solve(CsppRequest request, Context context) {
    Network network = request.network();
    double[] limits = request.limits();
    if (limits.length == 0 || limits.length != network.resources()) {
      throw new InputException(
          "exact needs one or more resources and a limit for each, not "
              + limits.length
              + " limits for "
              + network.resources());
    }
    long bytes = labelBytes(context);
    BestPath incumbent = new BestPath(limits);
    CostToGoBounds prospects = new CostToGoBounds(network, limits, incumbent);
    Labelling labelling = new Labelling(network, prospects, incumbent, bytes, context);
    Labelling.Ending ending = search(network, labelling, prospects, context);
    return result(ending, incumbent, labelling.floor(), bytes)
        .iterations((int) Math.min(Integer.MAX_VALUE, labelling.settled()))
        .build();
  }

  /**
   * Searches with ever better bounds. Each search but the last gets about the effort that the next
   * bounds would take, so an easy network never pays for bounds that it does not need.
   */
  private static Labelling.Ending search(
      Network network, Labelling labelling, CostToGoBounds prospects, Context context) {
    long effort = (network.resources() + 1L) * network.arcs();
    Labelling.Ending ending = labelling.search(Math.min(effort / 4, MOST_BLIND_ARCS));
    if (ending.isFinal()) {
      return ending;
    }
    Dijkstra backward = Dijkstra.backward(network);
    Map<Integer, PriceBracket> brackets = prospects.findLeast(backward, context);
    ending = labelling.search(brackets.isEmpty() ? Long.MAX_VALUE : effort);
    if (ending.isFinal() || brackets.isEmpty()) {
      return ending;
    }
    prospects.price(backward, brackets, context);
    return labelling.search(Long.MAX_VALUE);
  }

  private static CsppResult.Builder result(
      Labelling.Ending ending, BestPath incumbent, double floor, long bytes) {
    if (ending == Labelling.Ending.PROVEN) {
      return incumbent
          .path()
          .map(path -> CsppResult.builder(Outcome.SOLVED).path(path).optimal(true))
          .orElseGet(
              () ->
                  CsppResult.builder(Outcome.INFEASIBLE)
                      .message("no path joins the ends within the limits"));
    }
    String known = "; no path costs less than " + Decimals.significant(floor, 6);
    return ending == Labelling.Ending.STOPPED
        ? unproven(Outcome.STOPPED, "stopped before the proof" + known, incumbent)
        : unproven(
            Outcome.LIMIT_REACHED,
            "the labels filled " + bytes / MEGABYTE + " MB (setting exact.megabytes)" + known,
            incumbent);
  }

  private static CsppResult.Builder unproven(Outcome outcome, String why, BestPath incumbent) {
    CsppResult.Builder result = CsppResult.builder(outcome).message(why);
    incumbent.path().ifPresent(result::path);
    return result;
  }

  private static long labelBytes(Context context) {
    String setting = context.setting("megabytes").orElse(DEFAULT_MEGABYTES);
    if (!setting.matches("[1-9][0-9]{0,8}")) {
      throw new InputException(
          "exact.megabytes must be a positive whole number, not " + Suggestions.quote(setting));
    }
    return Math.min(
        Long.parseLong(setting) * MEGABYTE, Runtime.getRuntime().maxMemory() / HEAP_PARTS);
  }
}
