package transit.formats.areas;

import java.util.BitSet;
import transit.api.format.Grid;

/**
 * Which cells of a window are deep enough, as elevations and as depths, and the figures that tell
 * which of the two they are. It reads a band of rows at a time, and keeps two bits for each cell.
 */
final class Soundings {
  /** No sea is deeper and no land higher, so a larger value marks a cell with no data. */
  static final float DEEPEST_METRES = 11_100;

  /** ESRI's mark for no data, which files often use without saying so. */
  private static final float USUAL_NO_DATA = 9999;

  /** 64 MB of values, and enough rows that few chunks are unpacked twice. */
  private static final int BAND_CELLS = 1 << 24;

  private final double metresPerUnit;
  private final float least;
  private final BitSet deepAsElevations = new BitSet();
  private final BitSet deepAsDepths = new BitSet();
  private int negatives;
  private int positives;
  private float lowest;
  private float highest;

  Soundings(GridFrame frame, GridWindow window, double leastMetres, double metresPerUnit) {
    this.metresPerUnit = metresPerUnit;
    least = (float) (leastMetres / metresPerUnit);
    Grid grid = frame.grid();
    int period = frame.period();
    for (int x = 0; x < window.columns(); ) {
      int column = window.left() + x;
      if (column < 0 || column >= grid.columns()) {
        column = Math.floorMod(column, period);
      }
      int columns = Math.min(window.columns() - x, grid.columns() - column);
      int band = Math.max(1, BAND_CELLS / columns);
      for (int y = 0; y < window.rows(); y += band) {
        int rows = Math.min(band, window.rows() - y);
        float[] values = grid.read(column, window.top() + y, columns, rows);
        for (int row = 0; row < rows; row++) {
          int first = (y + row) * window.columns() + x;
          for (int i = 0; i < columns; i++) {
            add(first + i, values[row * columns + i]);
          }
        }
      }
      x += columns;
    }
  }

  private void add(int cell, float value) {
    if (!isKnown(value)) {
      return;
    }
    if (value < 0) {
      negatives++;
      lowest = Math.min(lowest, value);
    } else if (value > 0) {
      positives++;
      highest = Math.max(highest, value);
    }
    if (value != 0 && Math.abs(value) >= least) {
      (value < 0 ? deepAsElevations : deepAsDepths).set(cell);
    }
  }

  /** Returns whether a value is a real height or depth. */
  boolean isKnown(float value) {
    return Math.abs(value) * metresPerUnit <= DEEPEST_METRES && Math.abs(value) != USUAL_NO_DATA;
  }

  /** Returns the cells that are deep enough, row by row. */
  BitSet deep(boolean elevations) {
    return elevations ? deepAsElevations : deepAsDepths;
  }

  int negatives() {
    return negatives;
  }

  int positives() {
    return positives;
  }

  /** The lowest value, or 0 if none is negative. */
  float lowest() {
    return lowest;
  }

  /** The highest value, or 0 if none is positive. */
  float highest() {
    return highest;
  }
}
