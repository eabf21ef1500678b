package transit.engine.field;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import transit.api.Region;
import transit.engine.surface.Box;

/**
 * A grid that lists, for each cell, the discs that may cover it, so that far sensors are skipped.
 */
final class ReachGrid {
  static final int[] NONE = {};

  /** The cells allowed for each disc, and so roughly the memory. */
  private static final int CELLS_PER_DISC = 16;

  private static final int LEAST_CELLS = 4096;

  /** Cells are no smaller than this share of the typical radius, since finer ones skip no more. */
  private static final double RADIUS_SHARE = 0.4;

  private final double minX;
  private final double minY;
  private final double cellsPerKm;
  private final int columns;
  private final int rows;
  private final int[][] discsByCell;
  private final int count;

  /** Indexes discs, given as x, y and a finite radius each, for points within a box. */
  ReachGrid(double[] discs, Region box) {
    count = discs.length / 3;
    double west = box.max().x();
    double south = box.max().y();
    double east = box.min().x();
    double north = box.min().y();
    double squares = 0;
    for (int i = 0; i < discs.length; i += 3) {
      west = Math.min(west, discs[i] - discs[i + 2]);
      east = Math.max(east, discs[i] + discs[i + 2]);
      south = Math.min(south, discs[i + 1] - discs[i + 2]);
      north = Math.max(north, discs[i + 1] + discs[i + 2]);
      squares += discs[i + 2] * discs[i + 2];
    }
    minX = west;
    minY = south;
    double width = Math.max(0, east - west);
    double height = Math.max(0, north - south);
    double budget = Math.max(LEAST_CELLS, (double) CELLS_PER_DISC * count);
    double side = Math.max(Math.sqrt(width * height / budget), Math.max(width, height) / budget);
    cellsPerKm = count == 0 ? 0 : 1 / Math.max(side, RADIUS_SHARE * Math.sqrt(squares / count));
    columns = (int) (width * cellsPerKm) + 1;
    rows = (int) (height * cellsPerKm) + 1;
    discsByCell = new int[columns * rows][];
    fill(discs);
  }

  /** Returns the discs that may cover a point, in their given order. Do not change the array. */
  int[] near(double x, double y) {
    double column = (x - minX) * cellsPerKm;
    double row = (y - minY) * cellsPerKm;
    return column >= 0 && column < columns && row >= 0 && row < rows
        ? discsByCell[((int) row) * columns + (int) column]
        : NONE;
  }

  /** Returns the discs that may meet a box, in their given order. Do not change the array. */
  int[] near(Box box) {
    int west = (int) Math.max(0, (box.minX() - minX) * cellsPerKm);
    int south = (int) Math.max(0, (box.minY() - minY) * cellsPerKm);
    int east = (int) Math.min(columns - 1, Math.floor((box.maxX() - minX) * cellsPerKm));
    int north = (int) Math.min(rows - 1, Math.floor((box.maxY() - minY) * cellsPerKm));
    if (west > east || south > north) {
      return NONE;
    }
    if (west == east && south == north) {
      return discsByCell[south * columns + west];
    }
    BitSet met = new BitSet(count);
    for (int row = south; row <= north; row++) {
      for (int column = west; column <= east; column++) {
        for (int disc : discsByCell[row * columns + column]) {
          met.set(disc);
        }
      }
    }
    int[] discs = new int[met.cardinality()];
    for (int i = 0, disc = -1; i < discs.length; i++) {
      disc = met.nextSetBit(disc + 1);
      discs[i] = disc;
    }
    return discs;
  }

  private void fill(double[] discs) {
    int[] counts = new int[discsByCell.length];
    for (int i = 0; i < discs.length; i += 3) {
      forEachCell(discs, i, cell -> counts[cell]++);
    }
    Arrays.setAll(discsByCell, cell -> counts[cell] == 0 ? NONE : new int[counts[cell]]);
    for (int i = discs.length - 3; i >= 0; i -= 3) {
      int disc = i / 3;
      forEachCell(discs, i, cell -> discsByCell[cell][--counts[cell]] = disc);
    }
  }

  private void forEachCell(double[] discs, int at, IntConsumer action) {
    double x = (discs[at] - minX) * cellsPerKm;
    double y = (discs[at + 1] - minY) * cellsPerKm;
    double radius = discs[at + 2] * cellsPerKm;
    for (int row = Math.max(0, (int) (y - radius));
        row <= Math.min(rows - 1, (int) (y + radius));
        row++) {
      double dy = Math.max(0, Math.max(row - y, y - row - 1));
      double half = Math.sqrt(Math.max(0, radius * radius - dy * dy));
      for (int column = Math.max(0, (int) (x - half));
          column <= Math.min(columns - 1, (int) (x + half));
          column++) {
        action.accept(row * columns + column);
      }
    }
  }
}
