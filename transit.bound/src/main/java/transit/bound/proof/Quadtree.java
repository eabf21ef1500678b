package transit.bound.proof;

import java.util.Arrays;
import transit.api.Point;

/**
 * The cells of a grid, quartered here and there. Each leaf is kept or dropped, and kept leaves that
 * touch differ by at most one level. A cell keeps its number for good. Quarters, like corners, are
 * numbered 0 to 3: south-west, south-east, north-west, north-east. Only the checker changes a tree.
 */
public final class Quadtree {
  /** Stands for all that lies beyond the grid. */
  static final int OUTSIDE = -1;

  private static final int KEPT = -1;
  private static final int DROPPED = -2;

  private final CellGrid grid;
  private final ReachableArea area;
  private final double[] box = new double[4];

  /** For each cell, the first of its four quarters, or what kind of leaf it is. */
  private int[] quarters = new int[0];

  private int[] parents = new int[0];
  private int[] easts = new int[0];
  private int[] norths = new int[0];
  private byte[] levels = new byte[0];
  private int size;
  private int kept;

  Quadtree(CellGrid grid, ReachableArea area) {
    this.grid = grid;
    this.area = area;
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        add(size, column * CellGrid.ticks(0), row * CellGrid.ticks(0), 0);
      }
    }
  }

  public CellGrid grid() {
    return grid;
  }

  /** The number of cells so far, leaves or not. */
  public int size() {
    return size;
  }

  /** The number of kept leaves. */
  public int kept() {
    return kept;
  }

  public int level(int cell) {
    return levels[cell];
  }

  /** Returns the cell that a cell is a quarter of; a coarsest cell is its own. */
  public int parent(int cell) {
    return parents[cell];
  }

  public boolean isKept(int cell) {
    return cell != OUTSIDE && quarters[cell] == KEPT;
  }

  public boolean canSplit(int cell) {
    return isKept(cell) && grid.canHalve(levels[cell]);
  }

  /** Returns the kept leaves, with neighbours close together, as the field is quickest with. */
  public int[] leaves() {
    int[] leaves = new int[kept];
    for (int cell = 0, count = 0; cell < grid.columns() * grid.rows(); cell++) {
      count = collect(cell, leaves, count);
    }
    return leaves;
  }

  /** Writes min x, min y, max x and max y of a cell, widened for rounding. */
  public void box(int cell, double[] boxes, int at) {
    double rounding = grid.roundingKm();
    int side = CellGrid.ticks(levels[cell]);
    boxes[at] = grid.x(easts[cell]) - rounding;
    boxes[at + 1] = grid.y(norths[cell]) - rounding;
    boxes[at + 2] = grid.x(easts[cell] + side) + rounding;
    boxes[at + 3] = grid.y(norths[cell] + side) + rounding;
  }

  boolean isLeaf(int cell) {
    return cell == OUTSIDE || quarters[cell] < 0;
  }

  /** Returns a quarter of a cell; a leaf stands for its own quarters. */
  int quarter(int cell, int quarter) {
    return isLeaf(cell) ? cell : quarters[cell] + quarter;
  }

  int coarsest(int column, int row) {
    boolean inside = column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
    return inside ? row * grid.columns() + column : OUTSIDE;
  }

  int leafAt(Point point) {
    return leafAt(grid.ticksEast(point), grid.ticksNorth(point));
  }

  /** Quarters a kept leaf, and first any larger one that touches it. */
  void split(int cell) {
    int level = levels[cell];
    int side = CellGrid.ticks(level);
    // A larger leaf lies outside the parent, so at the corner that the two have in common.
    int beyondEast = (easts[cell] & side) == 0 ? -side : side;
    int beyondNorth = (norths[cell] & side) == 0 ? -side : side;
    for (int way = 1; way < 4; way++) {
      int other =
          leafAt(easts[cell] + (way & 1) * beyondEast, norths[cell] + (way >> 1) * beyondNorth);
      if (isKept(other) && levels[other] < level) {
        split(other);
      }
    }
    quarters[cell] = size;
    kept--;
    for (int quarter = 0; quarter < 4; quarter++) {
      add(
          cell,
          easts[cell] + (quarter & 1) * side / 2,
          norths[cell] + (quarter >> 1) * side / 2,
          level + 1);
    }
  }

  /** Drops a kept leaf. Four dropped quarters become one leaf again. */
  void drop(int leaf) {
    kept--;
    quarters[leaf] = DROPPED;
    for (int cell = leaf; levels[cell] > 0 && isEmpty(parents[cell]); cell = parents[cell]) {
      quarters[parents[cell]] = DROPPED;
    }
  }

  private boolean isEmpty(int cell) {
    for (int quarter = 0; quarter < 4; quarter++) {
      if (quarters[quarters[cell] + quarter] != DROPPED) {
        return false;
      }
    }
    return true;
  }

  private int leafAt(int east, int north) {
    int cell = coarsest(east >> CellGrid.TICK_BITS, north >> CellGrid.TICK_BITS);
    for (int bit = CellGrid.TICK_BITS - 1; !isLeaf(cell); bit--) {
      cell = quarters[cell] + (east >> bit & 1) + 2 * (north >> bit & 1);
    }
    return cell;
  }

  private int collect(int cell, int[] leaves, int first) {
    int count = first;
    if (quarters[cell] == KEPT) {
      leaves[count++] = cell;
    } else if (quarters[cell] != DROPPED) {
      for (int quarter = 0; quarter < 4; quarter++) {
        count = collect(quarters[cell] + quarter, leaves, count);
      }
    }
    return count;
  }

  private void add(int parent, int east, int north, int level) {
    if (size == quarters.length) {
      int capacity = Math.max(1024, 2 * size);
      quarters = Arrays.copyOf(quarters, capacity);
      parents = Arrays.copyOf(parents, capacity);
      easts = Arrays.copyOf(easts, capacity);
      norths = Arrays.copyOf(norths, capacity);
      levels = Arrays.copyOf(levels, capacity);
    }
    int cell = size++;
    parents[cell] = parent;
    easts[cell] = east;
    norths[cell] = north;
    levels[cell] = (byte) level;
    box(cell, box, 0);
    boolean needed = area.mayTouch(box, grid.roundingKm());
    quarters[cell] = needed ? KEPT : DROPPED;
    kept += needed ? 1 : 0;
  }
}
