package transit.api.format;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.InputException;

/** Rows of cells under a header, as read from a file. Immutable. */
@ConsumerType
public interface Table {
  /** The header's cells, trimmed. */
  List<String> columns();

  /** The number of rows of data; titles, rows of units and blank rows are not among them. */
  int rows();

  /** Returns a cell, trimmed; empty if it is blank or marks a missing value. */
  String text(int row, int column);

  /** Returns a cell as a finite number, read in the file's own way of writing decimals. */
  double number(int row, int column);

  /** Returns an error, to throw, at a cell. A row of -1 is the header. */
  InputException error(int row, int column, String cause);
}
