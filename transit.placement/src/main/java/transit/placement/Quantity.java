package transit.placement;

import transit.api.InputException;
import transit.api.Unit;
import transit.support.text.Units;

/** Reads an option's number, which may carry a unit. */
final class Quantity {
  private Quantity() {}

  static double of(String option, String text, Unit unit) {
    try {
      return Units.parse(text, unit);
    } catch (IllegalArgumentException e) {
      throw new InputException("", option, String.valueOf(e.getMessage()));
    }
  }

  static double atLeastZero(String option, String text, Unit unit) {
    double value = of(option, text, unit);
    if (value < 0) {
      throw new InputException("", option, "must not be negative");
    }
    return value;
  }
}
