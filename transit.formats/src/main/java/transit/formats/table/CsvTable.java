package transit.formats.table;

import java.nio.file.Path;
import java.util.List;
import transit.api.InputException;
import transit.api.format.Table;
import transit.formats.text.InputFile;
import transit.formats.text.Utf8Text;
import transit.support.text.Suggestions;

/** A table from a CSV file as spreadsheets and people save it. */
public final class CsvTable implements Table, FirstRows {
  private final Path file;
  private final Layout layout;
  private final Notation notation;
  private final boolean cut;

  private CsvTable(Path file, CsvText text, int mostRows) {
    this.file = file;
    cut = text.rows().size() == mostRows;
    layout = Layout.of(file, text.rows());
    notation = new Notation(layout.data(), text.separator());
  }

  /** Reads a file, in any encoding that {@link InputFile} knows. */
  public static CsvTable read(Path file) {
    return parse(file, Utf8Text.read(file).toString());
  }

  /** Parses text that came from a file. */
  public static CsvTable parse(Path file, String text) {
    return parse(file, text, ALL);
  }

  /** Parses no more than some rows, the header included. */
  public static CsvTable parse(Path file, String text, int mostRows) {
    return new CsvTable(file, CsvText.split(file, text, mostRows), mostRows);
  }

  @Override
  public boolean isCut() {
    return cut;
  }

  @Override
  public List<String> columns() {
    return layout.columns();
  }

  @Override
  public int rows() {
    return layout.data().size();
  }

  @Override
  public String text(int row, int column) {
    return layout.data().get(row).value(column);
  }

  @Override
  public double number(int row, int column) {
    try {
      return notation.parse(text(row, column));
    } catch (IllegalArgumentException e) {
      throw error(row, column, String.valueOf(e.getMessage()));
    }
  }

  /** Returns where a row stands in the file; -1 is the header. */
  public String place(int row) {
    return "line " + (row < 0 ? layout.header() : layout.data().get(row)).line();
  }

  @Override
  public InputException error(int row, int column, String cause) {
    boolean known = column >= 0 && column < columns().size();
    String cell = known ? ", column " + Suggestions.quote(columns().get(column)) : "";
    return new InputException(file.toString(), place(row) + cell, cause);
  }
}
