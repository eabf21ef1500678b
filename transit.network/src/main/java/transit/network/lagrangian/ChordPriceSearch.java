package transit.network.lagrangian;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import transit.api.Context;
import transit.network.search.PriceBracket;

/**
 * Seeks the best price for a limit that binds, by the chord method of Handler and Zang (1980). A
 * pair of trees holds a path through every node, and all those paths narrow the bracket, so few
 * prices need trees of their own.
 */
final class ChordPriceSearch {
  /** Prices within this factor of each other have much the same trees. */
  private static final double ALIKE = 1.25;

  /** Trees are grown at no fewer prices than this, spread by a factor, for the sake of variety. */
  private static final int LEAST_PRICES = 3;

  private static final double SPREAD = 2;
  private static final int MOST_PRICES = 12;

  private ChordPriceSearch() {}

  /** Narrows the bracket, and returns the trees that it grew on the way. */
  static List<Plateaus> run(
      PriceBracket bracket, double leastPrice, DoubleFunction<Plateaus> grow, Context context) {
    List<Plateaus> grown = new ArrayList<>();
    while (grown.size() < MOST_PRICES && !context.shouldStop()) {
      double price = Math.max(leastPrice, bracket.price());
      if (distance(price, grown) < Math.log(ALIKE)) {
        if (grown.size() >= LEAST_PRICES) {
          break;
        }
        price *=
            distance(price * SPREAD, grown) >= distance(price / SPREAD, grown)
                ? SPREAD
                : 1 / SPREAD;
      }
      grown.add(grow.apply(price));
      for (boolean narrowed = true; narrowed; ) {
        narrowed = false;
        for (Plateaus trees : grown) {
          narrowed |= bracket.narrow(trees.lightestAt(bracket.price()));
        }
      }
    }
    return grown;
  }

  /** Returns the logarithm of the factor between a price and the nearest that has trees. */
  private static double distance(double price, List<Plateaus> grown) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Plateaus trees : grown) {
      nearest = Math.min(nearest, Math.abs(Math.log(price / trees.price())));
    }
    return nearest;
  }
}
