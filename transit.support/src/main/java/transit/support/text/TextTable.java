package transit.support.text;

import java.util.ArrayList;
import java.util.List;

/** Cells in aligned columns. */
public final class TextTable {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter for each column: {@code l} to align it left, {@code r} to align it right. */
  public TextTable(String alignment) {
    this.alignment = alignment;
  }

  /** Adds a row, which may be short of cells. */
  public void row(String... cells) {
    row(List.of(cells));
  }

  /** Adds a row, which may be short of cells. */
  public void row(List<String> cells) {
    rows.add(cells.stream().map(Text::harmless).toList());
  }

  /** Returns the lines. A column of empty cells takes no room. */
  public List<String> lines() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        if (widths[column] > 0) {
          String cell = row.get(column);
          String padding = " ".repeat(widths[column] - cell.length());
          line.append(alignment.charAt(column) == 'r' ? padding + cell : cell + padding)
              .append("  ");
        }
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
