package transit.formats.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.Point;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/**
 * Latitude or longitude, and how people type it: {@code -63.25}, {@code 44°30.5'N}, {@code -10 30},
 * {@code W 63:15:00}. Bad text is an {@link IllegalArgumentException} whose message is the cause.
 */
public enum GeographicAxis {
  LATITUDE("latitude", 'N', 'S', 90),
  /** Runs to 360, since data about the Pacific often counts eastward all the way round. */
  LONGITUDE("longitude", 'E', 'W', 360);

  private static final String PART = "(\\d{1,12}(?:[.,]\\d{0,40})?|[.,]\\d{1,40})";
  private static final String DEGREES = "(?:[°º˚*]|DEG(?:REES)?|D)";
  private static final String MINUTES = "['′’‘´`]";
  private static final String SECONDS = "(?:[\"″”“]|" + MINUTES + "{2})";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([NSEW])? ?([+-])? ?"
              + PART
              + ("(?:(?: ?" + DEGREES + " ?|[ :-])" + PART)
              + ("(?:(?: ?" + MINUTES + " ?|[ :-])" + PART + "(?: ?" + SECONDS + ")?")
              + ("| ?" + MINUTES + ")?| ?" + DEGREES + ")? ?([NSEW])?"));
  private static final Pattern SCIENTIFIC = Pattern.compile("[+-]?\\d+([.,]\\d+)?E[+-]?\\d{1,3}");
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Pattern TWO_ANGLES =
      Pattern.compile(
          "(?i)([NSEW][^NSEW]+?)[,;/\\h]*([NSEW][^NSEW]+)|([^NSEW]+[NSEW])[,;/\\h]*([^NSEW]+[NSEW])");

  private final String word;
  private final char positive;
  private final char negative;
  private final int limit;

  GeographicAxis(String word, char positive, char negative, int limit) {
    this.word = word;
    this.positive = positive;
    this.negative = negative;
    this.limit = limit;
  }

  /** Returns the position in text such as {@code 44°30'N 63°15'W}, in either order. */
  public static Point position(String text) {
    Matcher two = TWO_ANGLES.matcher(text.strip());
    if (!two.matches()) {
      throw new IllegalArgumentException(
          "cannot tell latitude from longitude in "
              + Suggestions.quote(text)
              + "; mark them with N or S and E or W, or give them apart");
    }
    int first = two.group(1) != null ? 1 : 3;
    boolean latitudeFirst = LATITUDE.marks(two.group(first));
    return new Point(
        LONGITUDE.parse(two.group(latitudeFirst ? first + 1 : first)),
        LATITUDE.parse(two.group(latitudeFirst ? first : first + 1)));
  }

  /** Returns a position with its longitude from -180 to 180, and its decimals as they were. */
  public static Point wrap(Point position) {
    if (Math.abs(position.x()) <= 180) {
      return position;
    }
    BigDecimal turns = BigDecimal.valueOf(360 * Math.rint(position.x() / 360));
    return new Point(BigDecimal.valueOf(position.x()).subtract(turns).doubleValue(), position.y());
  }

  /** Returns whether the text names one of this axis's hemispheres. */
  public boolean marks(String text) {
    Matcher angle = ANGLE.matcher(tidy(text));
    String letters = angle.matches() ? hemisphere(angle) : "";
    return letters.indexOf(positive) >= 0 || letters.indexOf(negative) >= 0;
  }

  /** Returns the degrees that the text stands for. */
  public double parse(String text) {
    String tidy = tidy(text);
    Matcher angle = ANGLE.matcher(tidy);
    if (!angle.matches()) {
      if (SCIENTIFIC.matcher(tidy).matches()) {
        return check(decimal(tidy));
      }
      throw bad(text, "write it as 44.51, 44 30.5 " + positive + " or 44°30'30\"" + negative);
    }
    String letters = hemisphere(angle);
    boolean minus = "-".equals(angle.group(2));
    if (letters.length() > 1 || (minus && !letters.isEmpty())) {
      throw bad(text, "give one sign or one hemisphere, not both");
    }
    if (!letters.isEmpty() && letters.charAt(0) != positive && letters.charAt(0) != negative) {
      throw bad(text, "its hemisphere must be " + positive + " or " + negative);
    }
    double size = magnitude(text, angle);
    return check(minus || letters.indexOf(negative) >= 0 ? -size : size);
  }

  /** Returns the degrees, if they are in this axis's range. */
  public double check(double degrees) {
    if (!holds(degrees)) {
      throw new IllegalArgumentException(
          word
              + " "
              + Decimals.significant(degrees, 12)
              + " is not from "
              + (this == LATITUDE ? "-90 to 90" : "-180 to 180 (or 0 to 360)"));
    }
    return degrees;
  }

  /** Returns whether the degrees are in this axis's range. */
  public boolean holds(double degrees) {
    return Math.abs(degrees) <= limit;
  }

  private double magnitude(String text, Matcher angle) {
    double degrees = decimal(angle.group(3));
    double previous = degrees;
    double share = 60;
    for (int group = 4; group <= 5 && angle.group(group) != null; group++) {
      double part = decimal(angle.group(group));
      if (previous != Math.rint(previous)) {
        throw bad(text, "only its last part may have decimals");
      }
      if (part >= 60) {
        throw bad(text, "minutes and seconds must be under 60");
      }
      degrees += part / share;
      previous = part;
      share *= 60;
    }
    return degrees;
  }

  private static String hemisphere(Matcher angle) {
    return Objects.toString(angle.group(1), "") + Objects.toString(angle.group(6), "");
  }

  private static String tidy(String text) {
    String spaced = SPACES.matcher(text).replaceAll(" ").strip();
    return spaced.toUpperCase(Locale.ROOT).replace('\u2212', '-').replace('\u2013', '-');
  }

  private static double decimal(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }

  private IllegalArgumentException bad(String text, String advice) {
    return new IllegalArgumentException(
        Suggestions.quote(text) + " is not a " + word + "; " + advice);
  }
}
