package transit.shell.planning;

import java.time.Instant;
import java.util.Optional;
import transit.api.InputException;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.support.current.Water;
import transit.support.motion.SensorMotion;
import transit.support.text.Dates;
import transit.support.text.Figures;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** The first and the last time to leave, as delays in hours after a scenario's departure. */
record DepartureWindow(double first, double last) {
  private static final String OPTION = "--window";

  /** Reads a length of time, which begins when the scenario's route does, or {@code FROM..TO}. */
  static DepartureWindow parse(String text, Scenario scenario) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length > 2 || (ends.length == 1 && Dates.isDate(text))) {
      throw refusal("expected a length such as 12h, or FROM..TO, not " + Suggestions.quote(text));
    }
    DepartureWindow window;
    try {
      window =
          ends.length == 1
              ? new DepartureWindow(
                  scenario.delay(), scenario.delay() + Units.parse(text, Unit.HOURS))
              : new DepartureWindow(
                  hours(ends[0], false, scenario), hours(ends[1], true, scenario));
    } catch (IllegalArgumentException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
    if (window.first < 0) {
      throw refusal(
          "it begins "
              + new Figures(scenario).time(-window.first)
              + " before the scenario's departure; set an earlier \"departure\"");
    }
    if (!(window.last > window.first)) {
      throw refusal("it must end after it begins");
    }
    return window;
  }

  /**
   * Returns the window after which the sensors have nothing new to show, cut short where a forecast
   * would end before the voyage; with no such sensors, all that the forecast allows.
   */
  static DepartureWindow suiting(Scenario scenario) {
    double sensors =
        scenario.sensors().stream()
            .filter(SensorMotion::varies)
            .mapToDouble(sensor -> sensor.period().orElse(lastChange(sensor) - scenario.delay()))
            .filter(hours -> hours > 0)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    double forecast =
        Water.of(scenario)
            .filter(water -> !water.isSteady())
            .map(Water::times)
            .map(times -> times[times.length - 1] - scenario.timeLimit())
            .orElse(Double.POSITIVE_INFINITY);
    double hours = Math.min(sensors, forecast);
    if (Double.isInfinite(hours)) {
      throw scenario
          .origin()
          .error(
              "",
              "it has no varying current, \"track\" or \"active\" that suggests a window of departures; if a model changes in time, give "
                  + OPTION);
    }
    if (hours <= 0) {
      throw scenario
          .origin()
          .error(
              "current",
              "its data leave no time to depart later; shorten the time limit or give a longer forecast");
    }
    return new DepartureWindow(scenario.delay(), scenario.delay() + hours);
  }

  private static double lastChange(Sensor sensor) {
    return Math.max(
        sensor.track().stream().mapToDouble(Sensor.Fix::time).max().orElse(0),
        sensor.active().stream().mapToDouble(Sensor.Interval::to).max().orElse(0));
  }

  /** A day with no time of day stands for its beginning or, at the end of the window, its end. */
  private static double hours(String text, boolean end, Scenario scenario) {
    if (!Dates.isDate(text)) {
      return Units.parse(text, Unit.HOURS);
    }
    Dates.Span span = Dates.parse(text);
    Optional<Instant> departure = scenario.departure();
    if (departure.isEmpty()) {
      throw refusal("a date needs the scenario's \"departure\"; give one, or hours from it");
    }
    return Dates.hoursBetween(departure.get(), end ? span.end() : span.first());
  }

  private static InputException refusal(String cause) {
    return new InputException("", OPTION, cause);
  }
}
