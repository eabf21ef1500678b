package transit.bound;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import transit.api.problem.Problem;

/**
 * Maximises the estimated Lagrangian dual, cost − price · limit, by cutting planes. It is concave
 * in the price, and its slope is the hours taken less the limit.
 */
final class DualPriceSearch {
  private static final int MOST_MARCHES = 24;

  private final FastMarching marching;
  private final Problem problem;
  private final double limit;
  private @Nullable Trial late;
  private @Nullable Trial early;

  /** Takes the share of an estimated cost that its certificate is expected to lose. */
  DualPriceSearch(FastMarching marching, Problem problem, double loss) {
    this.marching = marching;
    this.problem = problem;
    limit = problem.scenario().timeLimit() / (1 - loss);
  }

  /**
   * Returns the value function from the start at the best price.
   *
   * @param guess the first price to try
   * @param factor how far from the guess to look next
   * @param exposure the incumbent's; a dual value of twice this ends the search
   * @param tolerance how much of the best dual value may be missed
   */
  ValueFunction run(double guess, double factor, double exposure, double tolerance) {
    double cheapest = cheapest(exposure);
    double stride = factor;
    double price = Math.max(cheapest, guess);
    Trial best = null;
    for (int march = 0; ; march++) {
      ValueFunction estimate = marching.march(problem.start(), price);
      if (!estimate.reaches(problem.goal())) {
        return estimate;
      }
      Trial trial =
          new Trial(
              estimate,
              estimate.costTo(problem.goal()) - price * limit,
              estimate.hoursTo(problem.goal()) - limit);
      best = best == null || trial.dual > best.dual ? trial : best;
      if (trial.slope > 0) {
        late = trial;
      } else {
        early = trial;
      }
      if (march == MOST_MARCHES || best.dual > 2 * exposure) {
        return best.estimate;
      }
      // A price near nothing says nothing of how high the next should be.
      double rise = (stride - 1) * Math.max(price, exposure / limit);
      if (late != null && early != null) {
        double span = early.price() - late.price();
        double meeting = (early.dual - late.dual - early.slope * span) / (late.slope - early.slope);
        if (late.dual + late.slope * meeting - best.dual <= tolerance) {
          return best.estimate;
        }
        price = late.price() + Math.max(0.1 * span, Math.min(0.9 * span, meeting));
      } else if (march == 0 && Math.abs(trial.slope) * rise <= tolerance) {
        return best.estimate;
      } else if (late != null) {
        price += rise;
      } else if (-trial.slope * (price - cheapest) <= tolerance) {
        return best.estimate;
      } else {
        price = Math.max(cheapest, price / stride);
      }
      stride = Math.min(16, stride * stride);
    }
  }

  /**
   * The value functions nearest the best price on either side, which may go different ways round.
   */
  List<ValueFunction> bracketEnds() {
    List<ValueFunction> estimates = new ArrayList<>();
    for (Trial trial : new Trial[] {late, early}) {
      if (trial != null) {
        estimates.add(trial.estimate);
      }
    }
    return estimates;
  }

  /** The price stays above 0, so that the value function has a gradient where nothing detects. */
  private double cheapest(double exposure) {
    return 1e-6 * exposure / limit;
  }

  private record Trial(ValueFunction estimate, double dual, double slope) {
    double price() {
      return estimate.price();
    }
  }
}
