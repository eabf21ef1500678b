package transit.bound;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import transit.api.problem.Problem;

/**
 * Finds the price of time that promises the highest bound. The promise, cost − price · limit, is
 * concave in the price, and its slope is the hours taken less the limit.
 */
final class DualPriceSearch {
  private static final int MOST_MARCHES = 24;

  private final FastMarching marcher;
  private final Problem problem;
  private final double limit;
  private @Nullable Trial late;
  private @Nullable Trial early;

  /** Takes the share of an estimated cost that its certificate is expected to lose. */
  DualPriceSearch(FastMarching marcher, Problem problem, double loss) {
    this.marcher = marcher;
    this.problem = problem;
    limit = problem.scenario().timeLimit() / (1 - loss);
  }

  /**
   * Returns the front from the start at the best price.
   *
   * @param guess the first price to try
   * @param factor how far from the guess to look next
   * @param exposure a promise so high that there is no need to look further
   * @param tolerance how much of the best promise may be missed
   */
  ValueFunction run(double guess, double factor, double exposure, double tolerance) {
    double cheapest = cheapest(exposure);
    double stride = factor;
    double price = Math.max(cheapest, guess);
    Trial best = null;
    for (int march = 0; ; march++) {
      ValueFunction front = marcher.march(problem.start(), price);
      if (!front.reaches(problem.goal())) {
        return front;
      }
      Trial trial =
          new Trial(
              front,
              front.costTo(problem.goal()) - price * limit,
              front.hoursTo(problem.goal()) - limit);
      best = best == null || trial.promise > best.promise ? trial : best;
      if (trial.slope > 0) {
        late = trial;
      } else {
        early = trial;
      }
      if (march == MOST_MARCHES || best.promise > 2 * exposure) {
        return best.front;
      }
      // A price near nothing says nothing of how high the next should be.
      double rise = (stride - 1) * Math.max(price, exposure / limit);
      if (late != null && early != null) {
        double span = early.price() - late.price();
        double meeting =
            (early.promise - late.promise - early.slope * span) / (late.slope - early.slope);
        if (late.promise + late.slope * meeting - best.promise <= tolerance) {
          return best.front;
        }
        price = late.price() + Math.max(0.1 * span, Math.min(0.9 * span, meeting));
      } else if (march == 0 && Math.abs(trial.slope) * rise <= tolerance) {
        return best.front;
      } else if (late != null) {
        price += rise;
      } else if (-trial.slope * (price - cheapest) <= tolerance) {
        return best.front;
      } else {
        price = Math.max(cheapest, price / stride);
      }
      stride = Math.min(16, stride * stride);
    }
  }

  /** The fronts nearest the best price on either side, which may go different ways round. */
  List<ValueFunction> rivals() {
    List<ValueFunction> fronts = new ArrayList<>();
    for (Trial trial : new Trial[] {late, early}) {
      if (trial != null) {
        fronts.add(trial.front);
      }
    }
    return fronts;
  }

  /** Time is never quite free, so that a front has a direction even where nothing detects. */
  private double cheapest(double exposure) {
    return 1e-6 * exposure / limit;
  }

  private record Trial(ValueFunction front, double promise, double slope) {
    double price() {
      return front.price();
    }
  }
}
