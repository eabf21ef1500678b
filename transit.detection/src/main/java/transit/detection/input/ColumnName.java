package transit.detection.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import transit.api.Unit;
import transit.api.detection.Settings;
import transit.api.format.Table;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/**
 * A column's name taken apart, so that {@code dist.m}, {@code Distance (m)} and {@code distM} read
 * alike.
 *
 * @param words its words in lower case; a per cent sign is one
 */
public record ColumnName(int column, String name, List<String> words) {
  private static final Set<String> PERCENT = Set.of("%", "percent", "percentage", "pct", "perc");
  private static final Set<String> SHARE =
      Set.of(
          "probability",
          "prob",
          "p",
          "pd",
          "ratio",
          "proportion",
          "prop",
          "fraction",
          "share",
          "efficiency",
          "eff",
          "de",
          "rate");

  /** Returns the headers of a table, in order. */
  static List<ColumnName> of(Table table) {
    List<ColumnName> headers = new ArrayList<>();
    for (String name : table.columns()) {
      String spaced = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").replace("%", " % ");
      List<String> words =
          Arrays.stream(spaced.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}%]+", -1))
              .filter(word -> !word.isEmpty())
              .toList();
      headers.add(new ColumnName(headers.size(), name, words));
    }
    return headers;
  }

  /** Returns the column that a setting names, in any letter case. */
  static ColumnName named(Table table, Settings settings, String key) {
    return named(table, settings, key, settings.text(key).strip());
  }

  /** Returns the column with a name that a setting gave, in any letter case. */
  static ColumnName named(Table table, Settings settings, String key, String name) {
    return of(table).stream()
        .filter(header -> header.name.equalsIgnoreCase(name))
        .findFirst()
        // A row of units is added to the names, in brackets.
        .or(
            () ->
                of(table).stream()
                    .filter(
                        header -> header.name.replaceFirst(" \\(.*\\)$", "").equalsIgnoreCase(name))
                    .findFirst())
        .orElseThrow(
            () -> settings.error(key, Suggestions.unknown("column", name, table.columns())));
  }

  /** Returns whether any of some words is in the name. */
  public boolean mentions(Set<String> any) {
    return words.stream().anyMatch(any::contains);
  }

  /** Whether it is named like a probability, as a fraction or a percentage. */
  boolean isShare() {
    return mentions(SHARE) || isPercent();
  }

  boolean isPercent() {
    return mentions(PERCENT);
  }

  /** Returns the km in the unit of length that the name gives, if it gives one. */
  OptionalDouble kmPerUnit() {
    if (words.contains("nautical")) {
      return Units.factor("nmi", Unit.KILOMETRES);
    }
    return words.stream()
        .flatMapToDouble(word -> Units.factor(word, Unit.KILOMETRES).stream())
        .findFirst();
  }

  /** The name, for a message. */
  String quoted() {
    return Suggestions.quote(name);
  }
}
