package transit.support.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The extremes of a grid's values in square blocks, which double in size from level to level. */
final class Pyramid {
  /** The smallest blocks are 4 cells wide, so that all the levels add a fifth to the memory. */
  private static final int FIRST_SHIFT = 2;

  /** A query reads at most about this many blocks along each side. */
  private static final int ACROSS = 8;

  private final List<Level> levels = new ArrayList<>();

  /** Takes the values row by row, with NaN for none. */
  Pyramid(float[] values, int columns, int rows) {
    Level level = new Level(FIRST_SHIFT, columns, rows);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        float value = values[row * columns + column];
        level.add(column, row, value, value, Float.isNaN(value));
      }
    }
    levels.add(level);
    while (level.least.length > 1) {
      Level finer = level;
      level = new Level(finer.shift + 1, columns, rows);
      for (int i = 0; i < finer.least.length; i++) {
        int column = (i % finer.width) << finer.shift;
        int row = (i / finer.width) << finer.shift;
        level.add(column, row, finer.least[i], finer.most[i], finer.gap[i]);
      }
      levels.add(level);
    }
  }

  /** Adds the values of a window, ends included, and of some cells round it. */
  void gather(int left, int top, int right, int bottom, Extremes found) {
    int span = Math.max(right - left, bottom - top);
    int index = 0;
    while (span >> levels.get(index).shift >= ACROSS) {
      index++;
    }
    Level level = levels.get(index);
    for (int y = top >> level.shift; y <= bottom >> level.shift; y++) {
      for (int x = left >> level.shift; x <= right >> level.shift; x++) {
        int block = y * level.width + x;
        found.add(level.least[block], level.most[block]);
        found.gap |= level.gap[block];
      }
    }
  }

  private static final class Level {
    final int shift;
    final int width;
    final float[] least;
    final float[] most;
    final boolean[] gap;

    Level(int shift, int columns, int rows) {
      this.shift = shift;
      width = ((columns - 1) >> shift) + 1;
      least = new float[width * (((rows - 1) >> shift) + 1)];
      most = new float[least.length];
      gap = new boolean[least.length];
      Arrays.fill(least, Float.POSITIVE_INFINITY);
      Arrays.fill(most, Float.NEGATIVE_INFINITY);
    }

    void add(int column, int row, float low, float high, boolean missing) {
      int block = (row >> shift) * width + (column >> shift);
      if (low < least[block]) {
        least[block] = low;
      }
      if (high > most[block]) {
        most[block] = high;
      }
      gap[block] |= missing;
    }
  }
}
