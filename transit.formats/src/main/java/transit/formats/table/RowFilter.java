package transit.formats.table;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import transit.api.InputException;
import transit.api.format.Table;
import transit.formats.json.Json;
import transit.support.table.Columns;
import transit.support.text.Suggestions;

/** Applies an entry's {@code where}: each column has a value, one of a list, or a range. */
public final class RowFilter {
  private RowFilter() {}

  /** Returns the rows that meet every condition. A filter that leaves none is taken for a slip. */
  public static List<Integer> rows(Table table, Json entry) {
    List<Integer> rows = IntStream.range(0, table.rows()).boxed().toList();
    Map<String, Json> conditions = entry.has("where") ? entry.get("where").members() : Map.of();
    for (Map.Entry<String, Json> condition : conditions.entrySet()) {
      int column = condition.getValue().parsed(() -> Columns.named(table, condition.getKey()));
      List<Integer> kept =
          rows.stream().filter(test(table, column, condition.getValue())::test).toList();
      if (kept.isEmpty()) {
        List<String> values = rows.stream().map(row -> table.text(row, column)).distinct().toList();
        throw condition
            .getValue()
            .error("no row matches; the column holds: " + Suggestions.list(values));
      }
      rows = kept;
    }
    return rows;
  }

  private static IntPredicate test(Table table, int column, Json condition) {
    if (condition.isArray()) {
      List<IntPredicate> choices =
          condition.elements().stream().map(choice -> test(table, column, choice)).toList();
      return row -> choices.stream().anyMatch(choice -> choice.test(row));
    }
    if (condition.isObject()) {
      return bounds(table, column, condition);
    }
    String wanted = condition.isNull() ? "" : CsvText.trim(condition.label());
    return row ->
        table.text(row, column).equalsIgnoreCase(wanted)
            || (condition.isNumber() && holdsNumber(table, row, column, condition.number()));
  }

  private static IntPredicate bounds(Table table, int column, Json condition) {
    condition.allowOnly(List.of("not", "min", "max"));
    IntPredicate test = row -> true;
    if (condition.members().containsKey("not")) {
      test = test(table, column, condition.get("not")).negate();
    }
    if (condition.has("min") || condition.has("max")) {
      double min = condition.has("min") ? condition.get("min").number() : Double.NEGATIVE_INFINITY;
      double max = condition.has("max") ? condition.get("max").number() : Double.POSITIVE_INFINITY;
      test =
          test.and(row -> !table.text(row, column).isEmpty())
              .and(row -> table.number(row, column) >= min && table.number(row, column) <= max);
    }
    return test;
  }

  private static boolean holdsNumber(Table table, int row, int column, double number) {
    try {
      return table.number(row, column) == number;
    } catch (InputException notANumber) {
      return false;
    }
  }
}
