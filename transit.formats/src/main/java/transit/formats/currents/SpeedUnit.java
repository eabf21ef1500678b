package transit.formats.currents;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Unit;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** A unit of speed as ocean data write it, such as {@code m s-1} or {@code centimeter/second}. */
public record SpeedUnit(String symbol, double kmPerHour) {
  /** The values of an entry's {@code unit}. */
  public static final List<String> SYMBOLS = List.of("m/s", "cm/s", "mm/s", "kn", "km/h");

  static final SpeedUnit KILOMETRES_PER_HOUR = new SpeedUnit("km/h", 1);

  /** How to settle a doubt. */
  static final String ADVICE = "give the current's \"unit\": " + Suggestions.list(SYMBOLS);

  private static final String SECOND = "s(?:ec(?:ond)?s?)?";
  private static final Pattern PER_SECOND =
      Pattern.compile(
          "(|c|centi|m|milli)m(?:et(?:er|re)s?)?(?: ?(?:/|per) ?"
              + SECOND
              + "|[ .*]?"
              + SECOND
              + "(?:\\^|\\*\\*)?-1)");

  /** Returns the unit that a text names, if it is known. */
  static Optional<SpeedUnit> of(String written) {
    String text = written.strip().toLowerCase(Locale.ROOT).replace('_', ' ').replace("⁻¹", "-1");
    Matcher metric = PER_SECOND.matcher(text);
    if (metric.matches()) {
      return Optional.of(
          switch (metric.group(1)) {
            case "" -> new SpeedUnit("m/s", 3.6);
            case "c", "centi" -> new SpeedUnit("cm/s", 0.036);
            default -> new SpeedUnit("mm/s", 0.0036);
          });
    }
    return Units.symbol(text.replace(" h-1", "/h"), Unit.KILOMETRES_PER_HOUR)
        .map(
            symbol ->
                new SpeedUnit(
                    symbol, Units.factor(symbol, Unit.KILOMETRES_PER_HOUR).orElseThrow()));
  }

  /** Returns the unit that the scenario gives, which overrides the file's own. */
  static Optional<SpeedUnit> given(Path file, Context context) {
    return context
        .setting("unit")
        .map(
            text ->
                of(text)
                    .orElseThrow(
                        () ->
                            new InputException(
                                file.toString(), "", Suggestions.unknown("unit", text, SYMBOLS))));
  }
}
