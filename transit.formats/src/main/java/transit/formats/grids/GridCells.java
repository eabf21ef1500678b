package transit.formats.grids;

import java.nio.file.Path;
import transit.api.InputException;
import transit.support.text.Decimals;

/** Values in cells, row by row. */
final class GridCells {
  /** The most cells that a grid may have: 400 MB while it is traced. */
  static final int MOST_CELLS = 50_000_000;

  private GridCells() {}

  /** Refuses a size before memory is taken for it. */
  static void checkSize(Path file, double width, double height) {
    if (!(width >= 1 && height >= 1) || width != Math.rint(width) || height != Math.rint(height)) {
      throw new InputException(
          file.toString(), "", "the numbers of columns and rows must be whole and positive");
    }
    if (width * height > MOST_CELLS) {
      throw new InputException(
          file.toString(),
          "",
          "the grid has "
              + Decimals.plain(width * height)
              + " cells, over the limit of "
              + MOST_CELLS
              + "; cut it to the area that you need");
    }
  }

  /** Returns a window of all the cells of a grid. */
  static float[] window(float[] all, int width, int left, int top, int columns, int rows) {
    if (columns * rows == all.length) {
      return all;
    }
    float[] window = new float[columns * rows];
    for (int row = 0; row < rows; row++) {
      System.arraycopy(all, (top + row) * width + left, window, row * columns, columns);
    }
    return window;
  }
}
