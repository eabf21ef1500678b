package transit.formats.sensors;

import java.util.List;
import java.util.Set;
import transit.api.Scenario;
import transit.api.format.Table;
import transit.formats.json.Json;
import transit.support.table.Columns;
import transit.support.text.Suggestions;

/** Chooses each sensor's model: by a column of its file, by its entry, or as the only one. */
public final class ModelChoice {
  private final Table table;
  private final Scenario scenario;
  private final Json entry;
  private final int column;

  ModelChoice(Listing listing, Scenario scenario) {
    this.scenario = scenario;
    table = listing.table();
    entry = listing.entry();
    // Lists often have a "model" column for the hardware, so it is used unasked only as a last
    // resort.
    boolean open = !entry.has("model") && scenario.models().size() > 1;
    int[] found = open ? Columns.matching(table, "(detection|sensor|receiver)?model") : new int[0];
    column = listing.named("model").orElse(found.length == 1 ? found[0] : -1);
    if (column >= 0) {
      listing.note("models from " + Columns.quoted(table, listing.use(column, "model")));
    }
    if (column < 0 || entry.has("model")) {
      of(entry, scenario);
    }
  }

  /** Returns the model that an entry of {@code sensors} names, or the scenario's only one. */
  public static String of(Json entry, Scenario scenario) {
    Set<String> known = scenario.models().keySet();
    if (entry.has("model")) {
      String name = entry.get("model").label();
      if (!known.contains(name)) {
        throw entry.get("model").error(Suggestions.unknown("model", name, known));
      }
      return name;
    }
    if (known.size() != 1) {
      throw entry.error(
          "the key \"model\" is missing; "
              + (known.isEmpty() ? "there are no models" : "valid: " + Suggestions.list(known)));
    }
    return known.iterator().next();
  }

  /** Returns the model of a row. */
  String of(int row) {
    String cell = column < 0 ? "" : table.text(row, column);
    Set<String> known = scenario.models().keySet();
    if (cell.isEmpty()) {
      if (column >= 0 && !entry.has("model") && known.size() > 1) {
        throw table.error(
            row,
            column,
            "no model is given; fill it in, or give the entry a \"model\" for such rows");
      }
      return of(entry, scenario);
    }
    List<String> matches =
        known.contains(cell)
            ? List.of(cell)
            : known.stream().filter(cell::equalsIgnoreCase).toList();
    if (matches.size() != 1) {
      throw table.error(row, column, Suggestions.unknown("model", cell, known));
    }
    return matches.get(0);
  }
}
