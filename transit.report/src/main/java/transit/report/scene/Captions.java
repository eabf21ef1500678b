package transit.report.scene;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import transit.api.Plan;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;
import transit.support.text.Figures;

/** The wording and rounding that figures and pages share. */
public final class Captions {

  public static final String EARLIER_ROUTE = "Route before";
  public static final String FORMER = "Stood here before";
  public static final String ADDED = "New sensor";
  public static final String TRACES = "Move, or dropped area";
  public static final String HOLD = "Holding position";
  public static final String TRACK = "Sensor's track";
  public static final String ASLEEP = "Sensor, asleep";
  public static final String PASS = "Closest approach";
  public static final String VESSEL = "Vessel";
  public static final String SAME_SCENARIO = "The scenarios are the same.";

  private Captions() {}

  /** Returns a heading for a scenario. */
  public static String title(Scenario scenario) {
    return scenario.name().isBlank() ? "Transit plan" : scenario.name();
  }

  /** Returns the heading of an axis or a column. */
  public static String heading(String quantity, DisplayUnit unit) {
    return quantity + " (" + unit.symbol() + ")";
  }

  /** Returns four digits of a number, with an exponent only where zeros would hide them. */
  public static String number(double value) {
    return number(value, 4);
  }

  private static String number(double value, int digits) {
    if (value != 0 && Math.abs(value) < 1e-4) {
      return String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-").replace(".0e", "e");
    }
    return Math.abs(value) >= Math.pow(10, digits)
        ? Decimals.fixed(value, 0)
        : Decimals.significant(value, digits);
  }

  /** Returns so many digits of a number that may be missing. */
  public static String figure(double value, int digits) {
    return Double.isNaN(value) ? "–" : number(value, digits).replaceFirst("^-", "−");
  }

  /** Returns why a plan has no route, or empty if it has one. */
  public static Optional<String> failure(Plan plan) {
    String why = plan.message().isEmpty() ? "." : ": " + plan.message();
    return switch (plan.status()) {
      case FOUND -> Optional.empty();
      case INFEASIBLE -> Optional.of("No route exists" + why);
      case UNKNOWN -> Optional.of("No route was found, though one may exist" + why);
    };
  }

  /** Returns a sensor's own settings, cut short if they are tables. */
  public static String settings(Sensor sensor) {
    return sensor.settings().entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + " "
                    + (entry.getValue() instanceof Double value
                        ? number(value)
                        : entry.getValue() instanceof List<?>
                                || entry.getValue() instanceof Map<?, ?>
                            ? "…"
                            : entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Returns what the longest arrow on a map stands for. */
  public static String current(MappedCurrent current, Quantities quantities) {
    return "Current, up to " + quantities.speed(current.strongest());
  }

  /** Returns when a scenario's route begins, if that is later than its departure. */
  public static Optional<String> delay(Scenario scenario) {
    return scenario.delay() > 0
        ? Optional.of(new Quantities(scenario).time(scenario.delay()))
        : Optional.empty();
  }

  /** Returns the date and time at which a scenario's route begins, if it has a departure. */
  public static Optional<String> leaving(Scenario scenario) {
    return scenario
        .departure()
        .map(departure -> Figures.after(departure, scenario.delay()) + " UTC");
  }

  /** Returns what a map's colours show. */
  public static String fieldCaption(DetectionField field) {
    return "Probability of detection" + (field.directional() ? " at the worst aspect" : "");
  }

  /** Returns what a kind of area is, for a legend. */
  public static String area(MappedArea.Kind kind, Scenario scenario) {
    boolean fromGrid =
        scenario.noGo().stream().anyMatch(area -> area.source().containsKey("bathymetry"));
    boolean fromOutlines =
        scenario.noGo().stream().anyMatch(area -> !area.inverted() && !area.source().isEmpty());
    return switch (kind) {
      case STILL -> "No current data: taken as still";
      case NO_CURRENT -> "No current data: no-go";
      case OPAQUE -> "Opaque";
      case UNSAFE -> fromGrid ? "Unknown depth" : "Outside the safe water";
      case SHALLOW -> "Too shallow";
      case GAP -> "Land or no data";
      case LAND -> fromOutlines ? "Land or no-go area" : "Land";
      case AREA -> "No-go area";
      case OUTSIDE -> "Outside the region";
    };
  }

  /**
   * Returns an angle in degrees and minutes.
   *
   * @param sides the letters for positive and negative
   * @param places the decimals of the minutes; -1 for whole degrees
   */
  public static String angle(double degrees, String sides, int places) {
    double unit = Math.pow(10, places);
    double minutes = Math.round(Math.abs(degrees) * 60 * unit) / unit;
    String side = minutes == 0 || minutes == 180 * 60 ? "" : "" + sides.charAt(degrees < 0 ? 1 : 0);
    String rest = (minutes % 60 < 10 ? "0" : "") + Decimals.fixed(minutes % 60, places) + "′";
    return (int) (minutes / 60) + "°" + (places < 0 ? "" : rest) + side;
  }
}
