package transit.placement.sheet;

import java.util.List;
import transit.api.Sensor;

/**
 * Sensors with some figures for each, as a document for the formats of this package.
 *
 * @param columns the figures' names, each with its unit
 */
public record Sheet(boolean geographic, List<String> columns, List<Row> rows) {
  public Sheet {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** A sensor, what to call it, and a figure for each column; NaN where there is none. */
  public record Row(String name, Sensor sensor, List<Double> figures) {
    public Row {
      figures = List.copyOf(figures);
    }
  }

  boolean hasFacings() {
    return rows.stream().anyMatch(row -> row.sensor().facing().isPresent());
  }
}
