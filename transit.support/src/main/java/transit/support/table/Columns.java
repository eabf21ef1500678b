package transit.support.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import transit.api.format.Table;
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

  /**
   * Returns a header's words in lower case, so that {@code dist.m}, {@code Dist (m)} and {@code
   * distM} read alike. A per cent sign is a word.
   */
  public static List<String> words(String header) {
    String spaced = header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").replace("%", " % ");
    return Arrays.stream(spaced.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}%]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /**
   * Returns the column whose header is closest to a name that a user gave. Throws {@link
   * IllegalArgumentException} with the cause if there is none, or if two are as close.
   */
  public static int named(Table table, String name) {
    List<Predicate<String>> closestFirst =
        List.of(
            name::equals,
            name.strip()::equalsIgnoreCase,
            header -> !squash(name).isEmpty() && squash(header).equals(squash(name)),
            header -> !squash(name).isEmpty() && key(header).equals(squash(name)));
    for (Predicate<String> match : closestFirst) {
      int[] found = headed(table, match);
      if (found.length > 1) {
        throw new IllegalArgumentException(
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
    throw new IllegalArgumentException(Suggestions.unknown("column", name, table.columns()));
  }

  /**
   * As {@link #named}, but the first header that is the name in any letter case wins, with or
   * without the unit that a row of units adds. A model's table may repeat a header.
   */
  public static int firstNamed(Table table, String name) {
    return Stream.<Predicate<String>>of(
            name::equalsIgnoreCase,
            header -> header.replaceFirst(" \\(.*\\)$", "").equalsIgnoreCase(name))
        .flatMapToInt(match -> Arrays.stream(headed(table, match)))
        .findFirst()
        .orElseGet(() -> named(table, name));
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

  private static int[] headed(Table table, Predicate<String> test) {
    return where(table, column -> test.test(table.columns().get(column)));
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
