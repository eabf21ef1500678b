package transit.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The properties of features as a table, packed. Each feature may have keys of its own. */
public final class PropertyRows {
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> columns = new ArrayList<>();
  private final TextCells cells = new TextCells();
  private int[] cellColumns = new int[64];
  private int[] rowEnds = new int[64];
  private int rows;

  /** Adds a row. An empty value makes its column known, and takes no room. */
  public void add(Map<String, String> properties) {
    properties.forEach(
        (key, value) -> {
          int column = indices.computeIfAbsent(key, unseen -> columns.size());
          if (column == columns.size()) {
            columns.add(key);
          }
          if (!value.isEmpty()) {
            cellColumns = withRoom(cellColumns, cells.size());
            cellColumns[cells.size()] = column;
            cells.add(CsvText.trim(value));
          }
        });
    rowEnds = withRoom(rowEnds, rows);
    rowEnds[rows++] = cells.size();
  }

  /** The keys, in the order in which they first appear. */
  public List<String> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** Returns a value; empty if the row has none. */
  public String text(int row, int column) {
    for (int cell = row == 0 ? 0 : rowEnds[row - 1]; cell < rowEnds[row]; cell++) {
      if (cellColumns[cell] == column) {
        return cells.get(cell);
      }
    }
    return "";
  }

  private static int[] withRoom(int[] values, int index) {
    return index < values.length ? values : Arrays.copyOf(values, index + index / 2);
  }
}
