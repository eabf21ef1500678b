package transit.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.Unit;

/**
 * Reads quantities such as {@code 14.5}, {@code "12 kn"} and {@code "90 min"} into km, km/h and
 * hours. A bad one is an {@link IllegalArgumentException} whose message is the cause, fit to show;
 * the caller adds the place.
 */
public final class Units {
  private static final Pattern QUANTITY =
      Pattern.compile(
          "([+-]?(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(?:[eE][+-]?\\d{1,3})?)\\h*(\\D.*)?");

  private static final Map<Unit, List<Symbol>> SYMBOLS =
      Map.of(
          Unit.PROBABILITY,
          List.of(new Symbol("%|percent", "1", 100)),
          Unit.KILOMETRES,
          List.of(
              new Symbol("km|kilometre|kilometres|kilometer|kilometers", "1", 1),
              new Symbol("m|metre|metres|meter|meters", "1", 1000),
              new Symbol("nmi|nm|nautical mile|nautical miles", "1.852", 1),
              new Symbol("mi|statute mile|statute miles", "1.609344", 1),
              new Symbol("yd|yds|yard|yards", "0.9144", 1000),
              new Symbol("kyd", "0.9144", 1),
              new Symbol("ft|foot|feet", "0.3048", 1000),
              new Symbol("fathom|fathoms|fm|ftm", "1.8288", 1000)),
          Unit.KILOMETRES_PER_HOUR,
          List.of(
              new Symbol("km/h|kmh|kph|km/hr", "1", 1),
              new Symbol("kn|kt|kts|knot|knots", "1.852", 1),
              new Symbol("m/s", "3.6", 1),
              new Symbol("mph", "1.609344", 1)),
          Unit.HOURS,
          List.of(
              new Symbol("h|hr|hrs|hour|hours", "1", 1),
              new Symbol("min|mins|minute|minutes", "1", 60),
              new Symbol("s|sec|secs|second|seconds", "1", 3600),
              new Symbol("d|day|days", "24", 1)),
          Unit.DEGREES,
          List.of(
              new Symbol("deg|°|degree|degrees", "1", 1),
              new Symbol("rad|radian|radians", "57.29577951308232087680", 1)),
          Unit.DECIBELS,
          List.of(new Symbol("dB", "1", 1)),
          Unit.KILOHERTZ,
          List.of(new Symbol("kHz", "1", 1), new Symbol("Hz", "1", 1000)));

  private Units() {}

  /** Returns a finite value from a {@link Number}, or from a string that may carry a unit. */
  public static double parse(Object value, Unit unit) {
    double result;
    if (value instanceof Number number) {
      result = number.doubleValue();
    } else if (value instanceof String text) {
      result = parseText(text, unit);
    } else {
      throw new IllegalArgumentException(expected(unit));
    }
    if (!Double.isFinite(result)) {
      throw new IllegalArgumentException("must be a finite number");
    }
    if (unit == Unit.PROBABILITY && (result < 0 || result > 1)) {
      throw new IllegalArgumentException(
          "a probability must be from 0 to 1, not " + Decimals.plain(result));
    }
    return result;
  }

  /** Returns whether a value is a number with no unit. */
  public static boolean isBare(Object value) {
    Matcher matcher = QUANTITY.matcher(value.toString().strip());
    return value instanceof Number || (matcher.matches() && matcher.group(2) == null);
  }

  /** Returns whether a text is a number, bare or with a unit of any quantity. */
  public static boolean isQuantity(String text) {
    Matcher matcher = QUANTITY.matcher(text.strip().replace('\u2212', '-'));
    return matcher.matches()
        && (matcher.group(2) == null
            || SYMBOLS.keySet().stream()
                .anyMatch(unit -> find(matcher.group(2), unit).isPresent()));
  }

  /** Returns what one of a unit such as {@code "nmi"} is worth, if it measures that quantity. */
  public static OptionalDouble factor(String symbol, Unit unit) {
    Optional<Symbol> found = find(symbol, unit);
    return found.isPresent()
        ? OptionalDouble.of(found.get().convert(BigDecimal.ONE))
        : OptionalDouble.empty();
  }

  /** Returns the usual symbol of a unit in any of its spellings: {@code kn} for {@code knots}. */
  public static Optional<String> symbol(String written, Unit unit) {
    return find(written, unit).map(symbol -> symbol.names().get(0));
  }

  /** Returns the usual symbol of a unit, or refuses one that does not measure the quantity. */
  public static String knownSymbol(String written, Unit unit) {
    return symbol(written, unit)
        .orElseThrow(
            () -> new IllegalArgumentException(Suggestions.unknown("unit", written, names(unit))));
  }

  /** Returns the usual symbol of the unit in a quantity such as {@code "12 knots"}. */
  public static Optional<String> symbolIn(String quantity, Unit unit) {
    Matcher matcher = QUANTITY.matcher(quantity.strip().replace('\u2212', '-'));
    return matcher.matches() && matcher.group(2) != null
        ? symbol(matcher.group(2), unit)
        : Optional.empty();
  }

  /** Returns the symbol of the unit that a bare length, speed or time is in. */
  public static String bareSymbol(Unit unit) {
    return names(unit).get(0);
  }

  private static double parseText(String text, Unit unit) {
    Matcher matcher = QUANTITY.matcher(text.strip().replace('\u2212', '-'));
    if (!matcher.matches()) {
      throw new IllegalArgumentException(expected(unit) + ", not " + Suggestions.quote(text));
    }
    BigDecimal number = new BigDecimal(matcher.group(1));
    String symbol = matcher.group(2);
    if (symbol == null) {
      return number.doubleValue();
    }
    Optional<Symbol> found = find(symbol, unit);
    if (found.isPresent()) {
      return found.get().convert(number);
    }
    if (symbol.startsWith(",")) {
      throw new IllegalArgumentException(
          "write " + Suggestions.quote(text) + " with a decimal point and no commas");
    }
    throw new IllegalArgumentException(
        names(unit).isEmpty()
            ? "expected a number with no unit, not " + Suggestions.quote(text)
            : Suggestions.unknown("unit", symbol, names(unit)));
  }

  private static Optional<Symbol> find(String written, Unit unit) {
    // On a chart "M" is the nautical mile, so it must not pass for the metre.
    if (written.equals("M")) {
      return Optional.empty();
    }
    for (Symbol symbol : SYMBOLS.getOrDefault(unit, List.of())) {
      if (symbol.names().stream().anyMatch(written::equalsIgnoreCase)) {
        return Optional.of(symbol);
      }
    }
    return Optional.empty();
  }

  private static String expected(Unit unit) {
    return names(unit).isEmpty()
        ? "expected a number"
        : "expected a number, or a string with a unit (" + Suggestions.list(names(unit)) + ")";
  }

  private static List<String> names(Unit unit) {
    return SYMBOLS.getOrDefault(unit, List.of()).stream().map(s -> s.names().get(0)).toList();
  }

  /** A unit's spellings, and its worth as an exact fraction, so that "100 m" is just 0.1. */
  private record Symbol(String spellings, String numerator, int denominator) {
    List<String> names() {
      return List.of(spellings.split("\\|", -1));
    }

    double convert(BigDecimal number) {
      return number
          .multiply(new BigDecimal(numerator))
          .divide(BigDecimal.valueOf(denominator), MathContext.DECIMAL128)
          .doubleValue();
    }
  }
}
