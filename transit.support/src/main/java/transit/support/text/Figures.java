package transit.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import transit.api.Plan;
import transit.api.Point;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Stage;
import transit.api.Unit;
import transit.support.geometry.Angles;

/** Writes a scenario's quantities in the units, and to the precision, that suit it. */
public final class Figures {
  private static final double KM_PER_NAUTICAL_MILE = 1.852;

  /** Thousandths of a minute of arc, about 2 m: what a chart plotter shows. */
  private static final long STEPS_PER_DEGREE = 60_000;

  private static final int SIGNIFICANT_DIGITS = 5;

  /** Keeps a gap of exactly 1% from being rounded up to 1.01% by its last binary digit. */
  private static final double ROUNDING_ERROR = 1e-15;

  /** With a wider gap, a bound says too little to be called a proof. */
  private static final double WIDEST_USEFUL_GAP = 0.5;

  private final boolean geographic;
  private final int lengthPlaces;
  private final DisplayUnit lengths;
  private final DisplayUnit speeds;
  private final DisplayUnit times;
  private final boolean timesTyped;
  private final boolean lengthsTyped;

  /** Suits the figures to a scenario, which may span a room or an ocean. */
  public Figures(Scenario scenario) {
    geographic = scenario.geographic();
    double size =
        scenario
            .region()
            .map(box -> Math.max(box.max().x() - box.min().x(), box.max().y() - box.min().y()))
            .orElse(1.0);
    lengths = DisplayUnit.of(scenario, Unit.KILOMETRES);
    speeds = DisplayUnit.of(scenario, Unit.KILOMETRES_PER_HOUR);
    times = DisplayUnit.of(scenario, Unit.HOURS);
    lengthsTyped = scenario.units().containsKey(Unit.KILOMETRES);
    timesTyped = scenario.units().containsKey(Unit.HOURS);
    lengthPlaces = geographic ? 2 : places(lengths.convert(size));
  }

  /** The unit of lengths, and of positions on a plane. */
  public DisplayUnit lengths() {
    return lengths;
  }

  public DisplayUnit speeds() {
    return speeds;
  }

  /** The unit of times, and so of exposure. */
  public DisplayUnit times() {
    return times;
  }

  /** The unit that is given beside {@link #lengths} on the Earth: nmi, or km beside nmi. */
  public DisplayUnit otherLengths() {
    return DisplayUnit.named(lengths.symbol().equals("nmi") ? "km" : "nmi", Unit.KILOMETRES);
  }

  /**
   * The unit that is given beside {@link #speeds} on the Earth: knots, unless they are in knots.
   */
  public Optional<DisplayUnit> otherSpeeds() {
    return geographic && !speeds.symbol().equals("kn")
        ? Optional.of(DisplayUnit.named("kn", Unit.KILOMETRES_PER_HOUR))
        : Optional.empty();
  }

  /** Returns the decimal places that show a figure of this size to five digits, and at least 2. */
  public static int places(double size) {
    int whole = size > 0 ? (int) Math.floor(Math.log10(size)) + 1 : SIGNIFICANT_DIGITS;
    return Math.max(2, Math.min(12, SIGNIFICANT_DIGITS - whole));
  }

  /** Returns a figure to five significant digits. */
  public static String number(double value) {
    return Decimals.significant(value, SIGNIFICANT_DIGITS);
  }

  /** Returns a count with its noun: 1 leg, 10 legs. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a share of 1 as a percentage. */
  public static String percent(double share) {
    double percent = 100 * share;
    return Decimals.fixed(percent, Math.abs(percent) < 10 ? 2 : 1) + "%";
  }

  /** Returns how much better than a plan a route could be, rounded up so that it stays true. */
  public static String gap(double exposure, double lowerBound) {
    double share = exposure > 0 ? Math.max(0, 1 - lowerBound / exposure - ROUNDING_ERROR) : 0;
    return BigDecimal.valueOf(100 * share).setScale(2, RoundingMode.CEILING).toPlainString() + "%";
  }

  /** Returns whether a plan has a route, and a bound close enough to be called a proof. */
  public static boolean isProven(Plan plan) {
    return plan.status() == Plan.Status.FOUND
        && plan.lowerBound().isPresent()
        && plan.lowerBound().getAsDouble() >= (1 - WIDEST_USEFUL_GAP) * plan.exposure();
  }

  /**
   * Returns what a plan's bound proves, as a sentence with no full stop; nothing if it has no route
   * or no bound. The gap is 1 - bound / exposure: a share of this route's exposure, not of the
   * least.
   */
  public static Optional<String> proof(Plan plan) {
    if (plan.status() != Plan.Status.FOUND || plan.lowerBound().isEmpty()) {
      return Optional.empty();
    }
    double bound = plan.lowerBound().getAsDouble();
    if (isProven(plan)) {
      return Optional.of(
          bound >= plan.exposure()
              ? "Proven: no route has less exposure"
              : "Proven: no route has more than " + gap(plan.exposure(), bound) + " less exposure");
    }
    String cause =
        plan.stages().stream()
            .filter(stage -> stage.kind().equals(Optional.of(ProviderKind.BOUND)))
            .map(Stage::message)
            .filter(message -> !message.isEmpty())
            .findFirst()
            .orElse("it is under half of this route's exposure");
    return Optional.of("No useful bound was proven: " + cause);
  }

  /** Returns a lower bound to five significant digits, rounded down so that it stays true. */
  public static String atLeast(double bound) {
    return number(
        BigDecimal.valueOf(bound)
            .round(new MathContext(SIGNIFICANT_DIGITS, RoundingMode.FLOOR))
            .doubleValue());
  }

  /** Returns a chance as a percentage that never reads as certain or, unless it is 0, as none. */
  public static String chance(double chance) {
    if (chance > 0.999) {
      return "over 99.9%";
    }
    return chance > 0 && chance < 0.0001 ? "under 0.01%" : percent(chance);
  }

  /** Returns hours as {@code 1:05:30}. */
  public static String clock(double hours) {
    long seconds = Math.round(hours * 3600);
    return seconds / 3600 + ":" + padded(seconds / 60 % 60, 2) + ":" + padded(seconds % 60, 2);
  }

  /** Returns the UTC date and time, to the second, some hours after an instant. */
  public static String after(Instant departure, double hours) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
        .format(departure.plusSeconds(Math.round(hours * 3600)).atOffset(ZoneOffset.UTC));
  }

  /** Returns a course as {@code 045.0}. */
  public static String course(double degrees) {
    long tenths = Math.floorMod(Math.round(degrees * 10), 3600);
    return padded(tenths / 10, 3) + "." + tenths % 10;
  }

  public static double nautical(double kilometres) {
    return kilometres / KM_PER_NAUTICAL_MILE;
  }

  /** Returns a position's two cells: x and y, or latitude and longitude. */
  public List<String> cells(Point point) {
    return geographic
        ? List.of(angle(point.y(), 2, "NS"), angle(Angles.signed(point.x()), 3, "EW"))
        : List.of(length(lengths.convert(point.x())), length(lengths.convert(point.y())));
  }

  public String position(Point point) {
    return geographic
        ? String.join(" ", cells(point))
        : "("
            + Decimals.rounded(lengths.convert(point.x()), lengthPlaces)
            + ", "
            + Decimals.rounded(lengths.convert(point.y()), lengthPlaces)
            + ")"
            + (lengths.worth() == 1 ? "" : " " + lengths.symbol());
  }

  /** Returns a table's cell for a length that is already in the unit of its column. */
  public String length(double converted) {
    return Decimals.fixed(converted, lengthPlaces);
  }

  public String distance(double kilometres) {
    return lengths.text(kilometres)
        + (geographic ? " (" + otherLengths().text(kilometres) + ")" : "");
  }

  public String speed(double speed) {
    return speeds.text(speed)
        + otherSpeeds().map(other -> " (" + other.text(speed) + ")").orElse("");
  }

  /** Returns a short length, such as a margin: in metres if it is a fraction of a typed unit. */
  public String shortLength(double kilometres) {
    return (lengthsTyped && kilometres < 1 && lengths.worth() >= 1
            ? DisplayUnit.named("m", Unit.KILOMETRES)
            : lengths)
        .text(kilometres);
  }

  /** Returns a time or an exposure with its unit. */
  public String time(double hours) {
    return times.text(hours);
  }

  /** Returns a short time, such as that between looks, in a unit of its own size. */
  public String interval(double hours) {
    String symbol = !timesTyped || hours * 60 < 1 ? "s" : hours < 1 ? "min" : "h";
    return DisplayUnit.named(symbol, Unit.HOURS).text(hours);
  }

  /** Rounds before it splits, so that 59.9999 minutes carry into the degrees. */
  public static String angle(double degrees, int width, String hemispheres) {
    long steps = Math.round(Math.abs(degrees) * STEPS_PER_DEGREE);
    long minutes = steps % STEPS_PER_DEGREE;
    return padded(steps / STEPS_PER_DEGREE, width)
        + "°"
        + padded(minutes / 1000, 2)
        + "."
        + padded(minutes % 1000, 3)
        + "'"
        + hemispheres.charAt(degrees < 0 && steps > 0 ? 1 : 0);
  }

  private static String padded(long number, int width) {
    String digits = Long.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
