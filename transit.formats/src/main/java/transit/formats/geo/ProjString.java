package transit.formats.geo;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.locationtech.proj4j.units.Angle;
import transit.support.text.Suggestions;

/**
 * The parameters of a PROJ string. It remembers which were read, so that none is passed over.
 * Proj4J's own parser is not used: it ignores what it does not know, and swaps {@code rf} with
 * {@code f}. Each method throws {@link IllegalArgumentException} with the cause.
 */
final class ProjString {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  /** These do not move a position. Those of heights are for the reader of a grid. */
  private static final Set<String> INERT =
      Set.of("no_defs", "wktext", "title", "type", "vunits", "vto_meter", "geoidgrids");

  /** Programs write these whether or not the projection has them. */
  private static final Map<String, Double> NEUTRAL =
      Map.of(
          "lat_0", 0.0, "lon_0", 0.0, "lat_ts", 0.0, "x_0", 0.0, "y_0", 0.0, "k", 1.0, "k_0", 1.0);

  private final Map<String, String> values = new LinkedHashMap<>();
  private final Set<String> read = new HashSet<>(INERT);

  ProjString(String text) {
    for (String word : text.strip().split("\\s+(?=\\+)|(?<!=)\\s+(?![\\s=])", -1)) {
      String[] pair = word.replaceFirst("^\\+", "").split("=", 2);
      String value = pair.length == 1 ? "" : pair[1].strip();
      String earlier = values.put(pair[0].strip(), value);
      if (earlier != null && !earlier.equals(value)) {
        throw new IllegalArgumentException("+" + pair[0].strip() + " is given twice");
      }
    }
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  Optional<String> text(String key) {
    read.add(key);
    return Optional.ofNullable(values.get(key));
  }

  boolean flag(String key) {
    Optional<String> value = text(key);
    if (!value.orElse("").isEmpty()) {
      throw invalid(key);
    }
    return value.isPresent();
  }

  double number(String key, double fallback) {
    return text(key).map(value -> parse(key, value)).orElse(fallback);
  }

  double positive(String key, double fallback) {
    double value = number(key, fallback);
    if (value <= 0) {
      throw invalid(key);
    }
    return value;
  }

  double[] numbers(String key) {
    return text(key).stream()
        .flatMap(list -> Arrays.stream(list.split(",", -1)))
        .mapToDouble(value -> parse(key, value))
        .toArray();
  }

  /** Returns an angle in radians, from degrees such as {@code 7.5} or {@code 7d30'E}. */
  double angle(String key, double fallback) {
    if (!has(key)) {
      return fallback;
    }
    String value = text(key).orElseThrow();
    double degrees;
    try {
      // The library would give the sign to the degrees alone.
      degrees = value.startsWith("-") ? -Angle.parse(value.substring(1)) : Angle.parse(value);
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw invalid(key);
    }
    if (!(Math.abs(degrees) <= (key.startsWith("lat") ? 90 + 1e-9 : 360))) {
      throw invalid(key);
    }
    return Math.toRadians(degrees);
  }

  /** The scale factor, which has two names. */
  double scale() {
    return positive("k_0", positive("k", 1));
  }

  /** Refuses a parameter that nothing has read, unless its value changes nothing. */
  void refuseUnread() {
    values.forEach(
        (key, value) -> {
          if (!read.contains(key)
              && !(NEUTRAL.containsKey(key) && parse(key, value) == NEUTRAL.get(key))) {
            throw new IllegalArgumentException(
                "the parameter "
                    + Suggestions.quote("+" + key)
                    + " is unknown, or has no use here");
          }
        });
  }

  IllegalArgumentException invalid(String key) {
    return new IllegalArgumentException(
        Suggestions.quote("+" + key + "=" + values.get(key)) + " is not valid or not supported");
  }

  private double parse(String key, String value) {
    if (!NUMBER.matcher(value).matches() || Double.isInfinite(Double.parseDouble(value))) {
      throw invalid(key);
    }
    return Double.parseDouble(value);
  }
}
