package transit.formats.grids;

import java.util.Optional;
import transit.api.format.Grid;
import transit.formats.binary.CellSink;
import transit.formats.binary.Packing;

/** A grid as its own file gives it, before the files beside it are heeded. Thread-safe. */
interface StoredGrid {
  /**
   * The most columns or rows: ten times those of the finest grid of the whole Earth's sea floor.
   */
  int MOST_ALONG_A_SIDE = 1_000_000;

  int columns();

  int rows();

  /** Where the cells lie, if the file says. */
  Optional<Grid.Placement> placement();

  /** How the stored numbers become values. */
  Packing packing();

  /** Reads the stored numbers of a window, row by row; a cell with no value may be skipped. */
  void read(int firstColumn, int firstRow, int columns, int rows, CellSink sink);

  /** As {@link Grid#coordinateSystem()}. */
  default String coordinateSystem() {
    return "";
  }

  /** The unit that is given for the values themselves, or an empty string. */
  default String unit() {
    return "";
  }

  /** What the file says of heights or depths. */
  default VerticalSystem vertical() {
    return VerticalSystem.UNSTATED;
  }

  /** As {@link Grid#variable()}. */
  default String variable() {
    return "";
  }
}
