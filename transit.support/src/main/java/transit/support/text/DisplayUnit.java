package transit.support.text;

import transit.api.Scenario;
import transit.api.Unit;

/**
 * A unit in which to answer.
 *
 * @param worth what one of it is in km, km/h or hours
 */
public record DisplayUnit(String symbol, double worth) {
  /** Returns the unit that a scenario was typed in, or else km, km/h or h. */
  public static DisplayUnit of(Scenario scenario, Unit quantity) {
    return named(scenario.units().getOrDefault(quantity, ""), quantity);
  }

  /** Returns the unit with a symbol, or else km, km/h or h. */
  public static DisplayUnit named(String symbol, Unit quantity) {
    String known = Units.symbol(symbol, quantity).orElse(Units.bareSymbol(quantity));
    return new DisplayUnit(known, Units.factor(known, quantity).orElse(1));
  }

  /** Returns km, km/h or hours in this unit. */
  public double convert(double value) {
    return value / worth;
  }

  /** Returns km, km/h or hours in this unit, to five digits and with the symbol: {@code 5 kn}. */
  public String text(double value) {
    return Figures.number(convert(value)) + " " + symbol;
  }

  /** Returns km, km/h or hours in this unit, to some significant digits and with the symbol. */
  public String text(double value, int digits) {
    return Decimals.significant(convert(value), digits) + " " + symbol;
  }
}
