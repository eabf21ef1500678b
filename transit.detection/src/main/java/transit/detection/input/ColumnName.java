package transit.detection.input;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import transit.api.Unit;
import transit.api.detection.Settings;
import transit.api.format.Table;
import transit.support.table.Columns;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/**
 * A column of a model's table, and what its name says of the quantity in it.
 *
 * @param words as {@link Columns#words} gives them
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
    return IntStream.range(0, table.columns().size())
        .mapToObj(column -> of(table, column))
        .toList();
  }

  private static ColumnName of(Table table, int column) {
    String name = table.columns().get(column);
    return new ColumnName(column, name, Columns.words(name));
  }

  /** Returns the column that a setting names. */
  static ColumnName named(Table table, Settings settings, String key) {
    return named(table, settings, key, settings.text(key).strip());
  }

  /** Returns the column with a name that a setting gave. */
  static ColumnName named(Table table, Settings settings, String key, String name) {
    try {
      return of(table, Columns.firstNamed(table, name));
    } catch (IllegalArgumentException e) {
      throw settings.error(key, String.valueOf(e.getMessage()));
    }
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
