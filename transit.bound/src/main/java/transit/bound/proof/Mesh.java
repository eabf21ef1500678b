package transit.bound.proof;

import java.util.Arrays;
import transit.api.Point;

/**
 * The cells that routes may still touch, with their corners: the kept leaves of a {@link Quadtree}
 * at one moment, numbered afresh. Immutable.
 *
 * <p>A node is a corner of a cell. It may also hang halfway along a side of a larger cell.
 */
public final class Mesh {
  /** Stands for a cell or a node that the mesh does not have. */
  public static final int NONE = -1;

  private static final int OUTSIDE = -2;

  private final CellGrid grid;
  private final Point start;
  private final int startCell;
  private final int goalCell;
  private final int[] leaves;
  private final byte[] levels;
  private final int[] places;

  /** For each node, the cell in each quadrant, in the order of a cell's corners. */
  private final int[] around;

  private final int[] corners;

  /** For each node, the next one to the east, west, north and south along the side of a cell. */
  private final int[] neighbours;

  Mesh(Quadtree tree, Point start, Point goal) {
    grid = tree.grid();
    this.start = start;
    leaves = tree.leaves();
    levels = new byte[leaves.length];
    int[] cellOfLeaf = new int[tree.size()];
    Arrays.fill(cellOfLeaf, NONE);
    for (int cell = 0; cell < leaves.length; cell++) {
      cellOfLeaf[leaves[cell]] = cell;
      levels[cell] = (byte) tree.level(leaves[cell]);
    }
    startCell = cellOfLeaf[tree.leafAt(start)];
    goalCell = cellOfLeaf[tree.leafAt(goal)];
    NodeFinder finder = new NodeFinder(tree);
    places = finder.places();
    around = finder.leaves();
    for (int at = 0; at < around.length; at++) {
      around[at] = around[at] == Quadtree.OUTSIDE ? OUTSIDE : cellOfLeaf[around[at]];
    }
    corners = new int[4 * leaves.length];
    neighbours = new int[around.length];
    findCorners();
    joinNodes();
  }

  public CellGrid grid() {
    return grid;
  }

  public int cells() {
    return leaves.length;
  }

  public int nodes() {
    return places.length / 2;
  }

  /** Returns a cell's number in the tree. */
  public int leaf(int cell) {
    return leaves[cell];
  }

  public int level(int cell) {
    return levels[cell];
  }

  /** Returns a cell's longer side. */
  public double cellKm(int cell) {
    return CellGrid.scale(levels[cell]) * grid.longerSide();
  }

  /** Returns a cell's side along an axis. */
  public double sideKm(int cell, int axis) {
    return CellGrid.scale(levels[cell]) * grid.side(axis);
  }

  public int corner(int cell, int corner) {
    return corners[4 * cell + corner];
  }

  /** Returns the cell in a quadrant of a node, or {@link #NONE}. */
  public int cellAt(int node, int quadrant) {
    return Math.max(NONE, around[4 * node + quadrant]);
  }

  /** Returns the cell on whose side a node hangs, or {@link #NONE}. */
  public int hangsOn(int node) {
    if (cellAt(node, 0) != NONE && !NodeFinder.isCorner(around, node, 0)) {
      return cellAt(node, 0);
    }
    return NodeFinder.isCorner(around, node, 3) ? NONE : cellAt(node, 3);
  }

  /** Returns the next node along an axis, forward (0) or back (1), or {@link #NONE}. */
  public int neighbour(int node, int axis, int way) {
    return neighbours[4 * node + 2 * axis + way];
  }

  public double x(int node) {
    return grid.x(ticks(node, 0));
  }

  public double y(int node) {
    return grid.y(ticks(node, 1));
  }

  /** Returns how far one node lies beyond another along an axis. */
  public double offsetKm(int from, int to, int axis) {
    return (ticks(to, axis) - ticks(from, axis)) * (1.0 / CellGrid.ticks(0)) * grid.side(axis);
  }

  /** Returns the cell that holds the start or the goal; the mesh always has those. */
  public int cellOf(Point end) {
    return isStart(end) ? startCell : goalCell;
  }

  /** Tells the start from the goal. */
  public boolean isStart(Point end) {
    return end.equals(start);
  }

  private int ticks(int node, int axis) {
    return places[2 * node + axis];
  }

  private void findCorners() {
    for (int node = 0; node < nodes(); node++) {
      int levelsMet = 0;
      for (int quadrant = 0; quadrant < 4; quadrant++) {
        int cell = cellAt(node, quadrant);
        if (cell != NONE) {
          levelsMet |= 1 << levels[cell];
          if (NodeFinder.isCorner(around, node, quadrant)) {
            corners[4 * cell + 3 - quadrant] = node;
          }
        }
      }
      if (levelsMet > 3 * Integer.lowestOneBit(levelsMet)) {
        throw new IllegalStateException("cells that touch differ by more than one level");
      }
    }
  }

  private void joinNodes() {
    Arrays.fill(neighbours, NONE);
    for (int cell = 0; cell < cells(); cell++) {
      join(corner(cell, 0), corner(cell, 1), 0);
      join(corner(cell, 2), corner(cell, 3), 0);
      join(corner(cell, 0), corner(cell, 2), 1);
      join(corner(cell, 1), corner(cell, 3), 1);
    }
    for (int node = 0; node < nodes(); node++) {
      int cell = hangsOn(node);
      if (cell != NONE) {
        int axis = cellAt(node, 0) == cell == (cellAt(node, 1) == cell) ? 0 : 1;
        int first = cellAt(node, 0) == cell ? 2 - axis : 0;
        join(corner(cell, first), node, axis);
        join(node, corner(cell, first + 1 + axis), axis);
      }
    }
  }

  private void join(int from, int to, int axis) {
    neighbours[4 * from + 2 * axis] = to;
    neighbours[4 * to + 2 * axis + 1] = from;
  }
}
