package transit.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.Unit;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/**
 * How a file writes numbers. Most cells show it themselves; one such as {@code 1,250} is read as
 * the file's other cells suggest, or else refused.
 */
final class Notation {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
  private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d+)?");

  private final boolean semicolons;

  // The marks that some cell uses where they can only be decimal marks, or only part thousands.
  private final Set<Character> decimalMarks = new HashSet<>();
  private final Set<Character> groupMarks = new HashSet<>();

  /** The rows are searched for marks only when a doubtful cell comes up. */
  private List<CsvRow> unread;

  Notation(List<CsvRow> rows, char separator) {
    semicolons = separator == ';';
    unread = rows;
  }

  /** Returns a finite number, or throws {@link IllegalArgumentException} with the cause. */
  double parse(String cell) {
    String text = cell.replace('\u2212', '-');
    if (DOUBTFUL.matcher(text).matches()) {
      text = settle(text);
    } else if (!PLAIN.matcher(text).matches()) {
      Matcher grouped = GROUPED.matcher(text);
      if (!grouped.matches()) {
        throw new IllegalArgumentException(
            "expected a number, not "
                + (cell.isEmpty() ? "an empty cell" : Suggestions.quote(cell)));
      }
      text = text.replace(grouped.group(1), "");
    }
    return Units.parse(Double.valueOf(text.replace(',', '.')), Unit.NONE);
  }

  private synchronized String settle(String text) {
    unread.forEach(row -> row.cells().forEach(this::learn));
    unread = List.of();
    char mark = text.indexOf(',') >= 0 ? ',' : '.';
    char other = mark == ',' ? '.' : ',';
    String whole = text.replaceAll("[.,]", "");
    boolean decimal = decimalMarks.contains(mark);
    boolean otherDecimal = decimalMarks.contains(other);
    boolean english = mark == ',' && otherDecimal && !semicolons;
    if (!decimal && (groupMarks.contains(mark) || english)) {
      return whole;
    }
    if (mark == '.' ? decimal || !otherDecimal : !otherDecimal && (decimal || semicolons)) {
      return text;
    }
    throw new IllegalArgumentException(
        Suggestions.quote(text)
            + " may be a decimal or a number of thousands; write "
            + text
            + "0 or "
            + whole);
  }

  private void learn(String cell) {
    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    if (last < 0 || DOUBTFUL.matcher(cell).matches()) {
      return;
    }
    if (PLAIN.matcher(cell).matches()) {
      decimalMarks.add(cell.charAt(last));
      return;
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (grouped.matches()) {
      char group = grouped.group(1).charAt(0);
      groupMarks.add(group);
      if (cell.charAt(last) != group) {
        decimalMarks.add(cell.charAt(last));
      }
    }
  }
}
