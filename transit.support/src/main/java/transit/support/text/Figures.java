package transit.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import transit.api.Point;
import transit.api.Scenario;
import transit.support.geometry.Angles;

/** Writes a scenario's quantities in the units, and to the precision, that suit it. */
public final class Figures {
  private static final double KM_PER_NAUTICAL_MILE = 1.852;

  /** Thousandths of a minute of arc, about 2 m: what a chart plotter shows. */
  private static final long STEPS_PER_DEGREE = 60_000;

  private static final int SIGNIFICANT_DIGITS = 5;

  /** Keeps a gap of exactly 1% from being rounded up to 1.01% by its last binary digit. */
  private static final double ROUNDING_ERROR = 1e-15;

  private final boolean geographic;
  private final int lengthPlaces;

  /** Suits the figures to a scenario, which may span a room or an ocean. */
  public Figures(Scenario scenario) {
    geographic = scenario.geographic();
    double size =
        scenario
            .region()
            .map(box -> Math.max(box.max().x() - box.min().x(), box.max().y() - box.min().y()))
            .orElse(1.0);
    lengthPlaces = geographic ? 2 : places(size);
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
        : List.of(length(point.x()), length(point.y()));
  }

  public String position(Point point) {
    return geographic
        ? String.join(" ", cells(point))
        : "("
            + Decimals.rounded(point.x(), lengthPlaces)
            + ", "
            + Decimals.rounded(point.y(), lengthPlaces)
            + ")";
  }

  public String length(double kilometres) {
    return Decimals.fixed(kilometres, lengthPlaces);
  }

  public String distance(double kilometres) {
    return number(kilometres)
        + " km"
        + (geographic ? " (" + number(nautical(kilometres)) + " nmi)" : "");
  }

  public String speed(double speed) {
    return number(speed) + " km/h" + (geographic ? " (" + number(nautical(speed)) + " kn)" : "");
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
