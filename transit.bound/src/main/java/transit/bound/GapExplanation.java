package transit.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import transit.api.Feature;
import transit.api.Outcome;
import transit.api.bound.BoundRequest;
import transit.api.problem.Problem;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/** Says why a gap is as wide as it is. */
final class GapExplanation {
  /** A quick bound with a narrower gap than this needs no excuse. */
  private static final double WIDE_GAP = 0.05;

  /** A wider gap is shown as no useful bound, and the message then always gives the cause. */
  private static final double USELESS_GAP = 0.5;

  private GapExplanation() {}

  /** Returns the words for a result, or an empty string if there is nothing to explain. */
  static String of(BoundRequest request, Outcome outcome, double gap, int cells) {
    Problem problem = request.problem();
    List<String> unbounded = problem.field().unboundedModels();
    if (outcome == Outcome.SOLVED
        && gap <= USELESS_GAP
        && (request.gap().isPresent() || (gap < WIDE_GAP && unbounded.isEmpty()))) {
      return "";
    }
    List<String> parts = new ArrayList<>();
    if (outcome != Outcome.SOLVED) {
      parts.add(
          ending(outcome) + " at a gap of " + Figures.percent(gap) + ", with " + cells + " cells");
    }
    if (!unbounded.isEmpty()) {
      parts.add(
          "the bound is weak: "
              + Suggestions.list(unbounded.stream().map(Suggestions::quote).toList())
              + (unbounded.size() == 1
                  ? " gives no interval bounds, so its"
                  : " give no interval bounds, so their")
              + " sensors count as 0");
    } else if (outcome != Outcome.STOPPED) {
      parts.add(cause(request, outcome));
    }
    return String.join("; ", parts);
  }

  private static String ending(Outcome outcome) {
    return switch (outcome) {
      case STOPPED -> "stopped";
      case STALLED -> "finer meshes no longer raise the bound: it stalled";
      default -> "a finer mesh would not fit in memory: the bound ends";
    };
  }

  private static String cause(BoundRequest request, Outcome outcome) {
    if (outcome == Outcome.SOLVED && request.gap().isPresent()) {
      return "--gap asked for no closer one";
    }
    Set<Feature> features = request.problem().features();
    if (features.contains(Feature.TIME_VARYING)) {
      return "what varies in time counts at its most favourable over all the times at which a route can be in a place, which can leave a gap that no mesh closes";
    }
    if (features.contains(Feature.MAX_LEGS) || features.contains(Feature.MIN_LEG_TIME)) {
      return "the bound also covers routes that break the leg limits, which can leave a gap that no mesh closes";
    }
    if (features.contains(Feature.DIRECTIONAL_MODELS)) {
      return "the bound also covers routes that zigzag without end, and a directional model with no bound on boxes counts at its least in every direction; either can leave a gap that no mesh closes";
    }
    if (outcome == Outcome.SOLVED) {
      return "this is the quick bound; --gap proves a closer one";
    }
    if (outcome == Outcome.LIMIT_REACHED) {
      return "the field or the no-go areas have detail that is small beside the waters that good routes may use";
    }
    return (features.contains(Feature.NO_GO_AREAS)
            ? "a no-go area may be thinner than a cell, or "
            : "")
        + "no price of time tells the best ways round apart, and a better route may exist";
  }
}
