package transit.formats.geo;

import java.nio.file.Path;
import transit.api.InputException;
import transit.api.Unit;
import transit.api.format.FeatureTable;
import transit.support.table.Columns;
import transit.support.text.Units;

/** Features whose properties are text, with numbers written as programs write them. */
public abstract class TextFeatures implements FeatureTable {
  private final Path file;

  protected TextFeatures(Path file) {
    this.file = file;
  }

  @Override
  public final double number(int row, int column) {
    try {
      return Units.parse(text(row, column), Unit.NONE);
    } catch (IllegalArgumentException e) {
      throw error(row, column, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public final InputException error(int row, int column, String cause) {
    String cell = column < 0 ? "" : ", column " + Columns.quoted(this, column);
    return new InputException(file.toString(), row < 0 ? "" : place(row) + cell, cause);
  }
}
