package transit.report.scene;

import transit.api.Scenario;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;
import transit.support.text.Figures;

/** Writes km, km/h and hours in the units that a scenario was typed in, to a picture's digits. */
public final class Quantities {
  private static final int SHORT_DIGITS = 3;

  private final Figures figures;

  Quantities(Scenario scenario) {
    figures = new Figures(scenario);
  }

  public DisplayUnit lengths() {
    return figures.lengths();
  }

  public DisplayUnit speeds() {
    return figures.speeds();
  }

  /** The unit of times, and so of exposure. */
  public DisplayUnit times() {
    return figures.times();
  }

  public String length(double km) {
    return km < 1 && lengths().symbol().equals("km")
        ? Decimals.significant(1000 * km, SHORT_DIGITS) + " m"
        : Captions.number(lengths().convert(km)) + " " + lengths().symbol();
  }

  /** Returns a speed, and on the Earth also in knots. */
  public String speed(double kmh) {
    return speed(kmh, speeds())
        + figures.otherSpeeds().map(knots -> " (" + speed(kmh, knots) + ")").orElse("");
  }

  private static String speed(double kmh, DisplayUnit unit) {
    return Decimals.significant(unit.convert(kmh), SHORT_DIGITS) + " " + unit.symbol();
  }

  public String time(double hours) {
    return Captions.number(times().convert(hours)) + " " + times().symbol();
  }
}
