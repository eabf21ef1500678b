package transit.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import transit.api.InputException;
import transit.api.format.Table;
import transit.support.text.Suggestions;

/**
 * The file {@code tl.line} of the propagation model RAM: on each line a range in metres and a loss
 * in dB, as Fortran prints them, with no header.
 */
final class RamLine implements Table {
  private static final List<String> COLUMNS = List.of("range (m)", "loss (dB)");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?\\d+)?");

  private final Path file;
  private final List<CsvRow> rows = new ArrayList<>();

  RamLine(Path file, String text) {
    this.file = file;
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = CsvText.trim(lines.get(i));
      if (!line.isEmpty()) {
        rows.add(new CsvRow(i + 1, List.of(line.split("\\s+", -1))));
        if (rows.get(rows() - 1).cells().size() != COLUMNS.size()) {
          throw error(
              rows() - 1,
              -1,
              "expected RAM's two numbers, a range in metres and a loss in dB; name any other table .csv");
        }
      }
    }
  }

  @Override
  public List<String> columns() {
    return COLUMNS;
  }

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public String text(int row, int column) {
    return rows.get(row).cells().get(column);
  }

  @Override
  public double number(int row, int column) {
    String cell = text(row, column);
    double number =
        NUMBER.matcher(cell).matches()
            ? Double.parseDouble(cell.replaceAll("[dD]", "e"))
            : Double.NaN;
    if (!Double.isFinite(number)) {
      throw error(row, column, Suggestions.quote(cell) + " is not a number");
    }
    return number;
  }

  @Override
  public InputException error(int row, int column, String cause) {
    String line = "line " + (row < 0 ? 1 : rows.get(row).line());
    return new InputException(
        file.toString(), column < 0 ? line : line + ", column " + (column + 1), cause);
  }
}
