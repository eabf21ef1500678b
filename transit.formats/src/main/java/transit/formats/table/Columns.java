package transit.formats.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import transit.api.format.Table;
import transit.formats.json.Json;
import transit.support.text.Suggestions;

/** Finds a table's columns by name, whatever their letter case, punctuation and units. */
public final class Columns {
  private static final Pattern UNIT = Pattern.compile("\\s*[(\\[]([^)\\]]*)[)\\]]");
  private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

  private Columns() {}

  /** Returns a header's letters and digits in lower case, without accents or a unit in brackets. */
  public static String key(String header) {
    return squash(UNIT.matcher(header).replaceAll(""));
  }

  /** Returns the unit in a header's brackets, or an empty string. */
  public static String unit(String header) {
    Matcher unit = UNIT.matcher(header);
    return unit.find() ? unit.group(1).strip() : "";
  }

  /** Returns the column with a name that the scenario gives at a place. */
  public static int named(Table table, String name, Json place) {
    List<Function<String, Boolean>> closestFirst =
        List.of(
            name::equals,
            name.strip()::equalsIgnoreCase,
            header -> !squash(name).isEmpty() && squash(header).equals(squash(name)),
            header -> !squash(name).isEmpty() && key(header).equals(squash(name)));
    for (Function<String, Boolean> match : closestFirst) {
      int[] found = where(table, column -> match.apply(table.columns().get(column)));
      if (found.length > 1) {
        throw place.error(
            "the file has "
                + found.length
                + " columns named "
                + Suggestions.quote(name)
                + "; rename one");
      }
      if (found.length == 1) {
        return found[0];
      }
    }
    throw place.error(Suggestions.unknown("column", name, table.columns()));
  }

  /** Returns the columns whose {@link #key} matches a pattern and that are not empty. */
  public static int[] matching(Table table, String pattern) {
    Pattern keys = Pattern.compile(pattern);
    return where(
        table,
        column ->
            keys.matcher(key(table.columns().get(column))).matches()
                && values(table, column).findAny().isPresent());
  }

  /** Returns a column's cells that are not empty. */
  public static Stream<String> values(Table table, int column) {
    return IntStream.range(0, table.rows())
        .mapToObj(row -> table.text(row, column))
        .filter(text -> !text.isEmpty());
  }

  /** Returns a column's header in quotes. */
  public static String quoted(Table table, int column) {
    return Suggestions.quote(table.columns().get(column));
  }

  private static int[] where(Table table, IntPredicate test) {
    return IntStream.range(0, table.columns().size()).filter(test).toArray();
  }

  private static String squash(String text) {
    boolean ascii = text.chars().allMatch(c -> c < 128);
    String plain = ascii ? text : Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFD);
    return NOT_LETTER_OR_DIGIT.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
