package transit.formats.grids;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.Unit;
import transit.support.text.Units;

/** Units of length as grid files spell them, which is in more ways than a scenario may. */
public final class LengthUnits {
  private static final Map<String, Double> SPELLINGS =
      Map.of(
          "millimet(er|re)s?|mm", 0.001,
          "centimet(er|re)s?|cm", 0.01,
          "decimet(er|re)s?|dm", 0.1,
          "met(er|re)s?", 1.0,
          "kilomet(er|re)s?", 1000.0,
          "(international ?)?f(oo|ee)t", 0.3048,
          "us ?(survey ?)?f(oo|ee)?t|f(oo|ee)?t ?us", 1200 / 3937.0,
          "fathoms?|fath|fms?", 1.8288);

  private static final Pattern MULTIPLE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(\\p{L}.*)");

  private LengthUnits() {}

  /**
   * Returns the metres in a unit such as {@code US survey foot} or {@code 0.1 m}, if it is known.
   */
  public static OptionalDouble metres(String unit) {
    String words = unit.strip().toLowerCase(Locale.ROOT).replaceAll("[_-]", " ");
    Matcher multiple = MULTIPLE.matcher(words);
    double count = multiple.matches() ? Double.parseDouble(multiple.group(1)) : 1;
    String name = multiple.matches() ? multiple.group(2) : words;
    return SPELLINGS.entrySet().stream()
        .filter(spelling -> name.matches(spelling.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .or(
            () ->
                Units.factor(name, Unit.KILOMETRES).stream().mapToObj(km -> 1000 * km).findFirst())
        .filter(metres -> count > 0 && !name.isEmpty())
        .map(metres -> OptionalDouble.of(count * metres))
        .orElse(OptionalDouble.empty());
  }
}
