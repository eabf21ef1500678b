package transit.detection.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import transit.api.Unit;
import transit.api.detection.Settings;
import transit.api.format.Table;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** Finds a file's columns: as the setting {@code columns} names them, or else by their words. */
public final class ModelColumns {
  private static final Set<String> RANGE =
      Set.of("range", "distance", "dist", "separation", "radius", "r");

  /** Words that mark a column as being about a quantity, and not the quantity itself. */
  private static final Set<String> ASIDE =
      Set.of(
          "id",
          "sd",
          "std",
          "stdev",
          "dev",
          "se",
          "error",
          "err",
          "var",
          "variance",
          "ci",
          "min",
          "max",
          "lower",
          "upper",
          "date",
          "time");

  private final Settings settings;
  private final Table table;
  private final @Nullable Settings names;

  public ModelColumns(Settings settings, Table table) {
    this.settings = settings;
    this.table = table;
    names = settings.has("columns") ? settings.group("columns") : null;
  }

  /** Returns the column that the scenario names for a role. */
  public Optional<ColumnName> named(String role) {
    return names != null && names.has(role)
        ? Optional.of(ColumnName.named(table, names, role))
        : Optional.empty();
  }

  /** Returns the column named for a role, or else all whose names pass a test. */
  public List<ColumnName> candidates(String role, Predicate<ColumnName> test) {
    return named(role)
        .map(List::of)
        .orElseGet(
            () ->
                ColumnName.of(table).stream()
                    .filter(h -> !h.mentions(ASIDE))
                    .filter(test)
                    .toList());
  }

  /** Returns the one column among some candidates, or throws an error that says how to choose. */
  public ColumnName only(String role, List<ColumnName> candidates) {
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    String doubt =
        candidates.isEmpty()
            ? "no column is named like \"" + role + "\" among " + Suggestions.list(table.columns())
            : "\""
                + role
                + "\" could be any of the columns "
                + Suggestions.list(candidates.stream().map(ColumnName::quoted).toList());
    throw settings.error("file", doubt + "; name one with \"columns\": {\"" + role + "\": ...}");
  }

  /** Returns the column of ranges. Where several might be, a unit of length settles it. */
  public ColumnName range() {
    List<ColumnName> all = candidates("range", header -> header.mentions(RANGE));
    List<ColumnName> measured = all.stream().filter(h -> h.kmPerUnit().isPresent()).toList();
    return only("range", measured.isEmpty() ? all : measured);
  }

  /** Returns the km in the unit of a column of ranges, from {@code rangeUnit} or its name. */
  public double kmPerUnit(ColumnName range) {
    if (settings.has("rangeUnit")) {
      try {
        return Units.parse("1 " + settings.text("rangeUnit"), Unit.KILOMETRES);
      } catch (IllegalArgumentException e) {
        throw settings.error("rangeUnit", String.valueOf(e.getMessage()));
      }
    }
    return range
        .kmPerUnit()
        .orElseThrow(
            () ->
                settings.error(
                    "file",
                    "the column "
                        + range.quoted()
                        + " gives no unit; add \"rangeUnit\": \"m\" (or km, nmi, yd, ft)"));
  }

  /** Returns a cell that cannot be negative. */
  public double notNegative(int row, ColumnName header) {
    double value = table.number(row, header.column());
    if (value < 0) {
      throw table.error(row, header.column(), "cannot be negative: " + Decimals.plain(value));
    }
    return value;
  }

  /** Returns whether a row has a value in each of some columns. */
  public boolean filled(int row, ColumnName... headers) {
    return Arrays.stream(headers).noneMatch(header -> table.text(row, header.column()).isEmpty());
  }
}
