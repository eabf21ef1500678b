package transit.support.text;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Dates and times as people and spreadsheets write them; UTC unless they give an offset. Bad text
 * is an {@link IllegalArgumentException} whose message is the cause.
 */
public final class Dates {
  private static final List<String> MONTHS =
      List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
  private static final String MONTH = "(" + String.join("|", MONTHS) + ")[A-Z]{0,6}\\.?";
  private static final String YEAR = "(\\d{4}|\\d{2})(?!\\d)";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<!\\d)(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?!\\d)");
  private static final Pattern COMPACT =
      Pattern.compile("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?!\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<!\\d)(\\d{1,2})([-/.])(\\d{1,2})\\2" + YEAR);
  private static final Pattern DAY_MONTH =
      Pattern.compile(
          "(?<!\\d)(\\d{1,2})(?:ST|ND|RD|TH|\\.)?[-/ ]?" + MONTH + "[-/, ]{0,2}" + YEAR);
  private static final Pattern MONTH_DAY =
      Pattern.compile(MONTH + " (\\d{1,2})(?:ST|ND|RD|TH)?,? " + YEAR);
  private static final Pattern TIME =
      Pattern.compile(
          "(?:T|,? +)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([AP]M)? ?(?:Z|UTC|GMT)?"
              + " ?([+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern ZONE =
      Pattern.compile("(?i):\\d\\d[\\d.,]* ?([AP]M)? ?(Z|UTC|GMT|[+-]\\d\\d)");
  private static final Pattern SERIAL = Pattern.compile("[2-6]\\d{4}([.,]\\d+)?");

  /** No quantity has three groups of digits with these between them, or a month and a year. */
  private static final Pattern DATE =
      Pattern.compile("\\d[-/.]\\d+[-/.]\\d|\\p{Alpha}{3}.*\\d{4}|\\d{8}T|\\d-\\p{Alpha}{3}-\\d");

  /** The day from which spreadsheets count. */
  private static final Instant SERIAL_EPOCH = Instant.ofEpochSecond(-25_569L * 86_400);

  /** Two-digit years below this are in the 2000s, as in POSIX. */
  private static final int CENTURY_PIVOT = 69;

  private Dates() {}

  /** Which comes first in a date such as 03/04/2012. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN
  }

  /** The first and last instants that a text may mean: a whole day, or one instant. */
  public record Span(Instant first, Instant last) {
    /** The instant itself, or the midnight that ends the day. */
    public Instant end() {
      return first.equals(last) ? last : last.plusNanos(1);
    }
  }

  /** Returns whether a text that gives a time is meant as a date, and not as a quantity. */
  public static boolean isDate(String text) {
    return DATE.matcher(text).find();
  }

  public static double hoursBetween(Instant from, Instant to) {
    Duration since = Duration.between(from, to);
    return (since.getSeconds() + since.getNano() / 1e9) / 3600;
  }

  /** Returns the span that the whole text means. */
  public static Span parse(String text) {
    return find(text, Order.UNKNOWN).orElseThrow(() -> notADate(text));
  }

  /** Returns the span of a date anywhere in the text, such as {@code failed: 2011-07-11}. */
  public static Optional<Span> find(String text, Order order) {
    String upper = text.strip().toUpperCase(Locale.ROOT);
    try {
      if (SERIAL.matcher(upper).matches()) {
        double days = Double.parseDouble(upper.replace(',', '.'));
        Instant at = SERIAL_EPOCH.plusSeconds(Math.round(days * 86_400));
        return Optional.of(days == Math.rint(days) ? wholeDay(at) : new Span(at, at));
      }
      for (Pattern form : List.of(YEAR_FIRST, COMPACT, YEAR_LAST, DAY_MONTH, MONTH_DAY)) {
        Matcher date = form.matcher(upper);
        if (date.find()) {
          return Optional.of(span(day(date, order), upper.substring(date.end()), text));
        }
      }
      return Optional.empty();
    } catch (DateTimeException e) {
      throw notADate(text);
    }
  }

  /** Returns whether a date and time says which zone it is in. */
  public static boolean hasZone(String text) {
    return ZONE.matcher(text.strip()).find();
  }

  /** Returns the order that a text shows, as 25/04/2012 does. */
  public static Order order(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    if (!date.find()) {
      return Order.UNKNOWN;
    }
    if (number(date, 3) > 12) {
      return Order.MONTH_FIRST;
    }
    return number(date, 1) > 12 || date.group(2).equals(".") ? Order.DAY_FIRST : Order.UNKNOWN;
  }

  private static LocalDate day(Matcher date, Order given) {
    if (date.pattern().equals(DAY_MONTH)) {
      return LocalDate.of(year(date, 3), MONTHS.indexOf(date.group(2)) + 1, number(date, 1));
    }
    if (date.pattern().equals(MONTH_DAY)) {
      return LocalDate.of(year(date, 3), MONTHS.indexOf(date.group(1)) + 1, number(date, 2));
    }
    if (!date.pattern().equals(YEAR_LAST)) {
      return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
    }
    Order order = given == Order.UNKNOWN ? order(date.group()) : given;
    if (order == Order.UNKNOWN && number(date, 1) != number(date, 3)) {
      throw new IllegalArgumentException(
          Suggestions.quote(date.group())
              + " may be day-first or month-first; write it as year-month-day");
    }
    return order == Order.MONTH_FIRST
        ? LocalDate.of(year(date, 4), number(date, 1), number(date, 3))
        : LocalDate.of(year(date, 4), number(date, 3), number(date, 1));
  }

  private static Span span(LocalDate day, String rest, String text) {
    if (rest.chars().noneMatch(Character::isDigit)) {
      return wholeDay(day.atStartOfDay().toInstant(ZoneOffset.UTC));
    }
    Matcher time = TIME.matcher(rest);
    if (!time.matches()) {
      throw notADate(text);
    }
    int hour = number(time, 1);
    if (time.group(5) != null) {
      hour = hour % 12 + (time.group(5).equals("PM") ? 12 : 0);
    }
    int nanos =
        Integer.parseInt((Objects.toString(time.group(4), "") + "000000000").substring(0, 9));
    ZoneOffset offset = time.group(6) == null ? ZoneOffset.UTC : ZoneOffset.of(time.group(6));
    Instant at =
        day.atTime(LocalTime.of(hour, number(time, 2), number(time, 3), nanos)).toInstant(offset);
    return new Span(at, at);
  }

  private static Span wholeDay(Instant midnight) {
    return new Span(midnight, midnight.plus(Duration.ofDays(1)).minusNanos(1));
  }

  private static int year(Matcher date, int group) {
    int year = number(date, group);
    return date.group(group).length() > 2 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
  }

  private static int number(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }

  private static IllegalArgumentException notADate(String text) {
    return new IllegalArgumentException(
        Suggestions.quote(text) + " is not a date; write it as 2024-06-30 or 2024-06-30T14:00Z");
  }
}
