package transit.bound.proof;

import java.util.Arrays;
import transit.api.Point;

/**
 * The cells that routes may still touch, with their corners and edges: the kept leaves of a {@link
 * Quadtree} at one moment, numbered afresh. Immutable.
 *
 * <p>A node is a corner of a cell. It may also hang halfway along a side of a larger cell, and then
 * parts that side into two edges. Edge 2n runs east from node n to the next, and edge 2n + 1 north.
 */
public final class Mesh {
  /** Stands for a cell, a node or an edge that the mesh does not have. */
  public static final int NONE = -1;

  /** A cell has at most this many edges. */
  static final int MOST_SIDES = 8;

  /** A block has at most this many cells. */
  static final int LARGEST_BLOCK = 6;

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

  /** For each open edge, the level of the smaller cell that it borders; else {@link #NONE}. */
  private final byte[] edgeLevels;

  private final int[] sides;
  private final byte[] sideCounts;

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
    edgeLevels = new byte[places.length];
    sides = new int[MOST_SIDES * leaves.length];
    sideCounts = new byte[leaves.length];
    findCorners();
    joinNodes();
    for (int edge = 0; edge < edgeLevels.length; edge++) {
      findSides(edge);
    }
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

  /** One more than the highest number of an edge. Not all of them are open. */
  public int edges() {
    return edgeLevels.length;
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

  /** The level of the smallest cells. */
  public int finestLevel() {
    int finest = 0;
    for (byte level : levels) {
      finest = Math.max(finest, level);
    }
    return finest;
  }

  public int corner(int cell, int corner) {
    return corners[4 * cell + corner];
  }

  /** Returns the cell in a quadrant of a node, or {@link #NONE}. */
  public int cellAt(int node, int quadrant) {
    return Math.max(NONE, around[4 * node + quadrant]);
  }

  /** Returns whether a node touches a cell that was left out. */
  public boolean isBesideDropped(int node) {
    int at = 4 * node;
    return around[at] == NONE
        || around[at + 1] == NONE
        || around[at + 2] == NONE
        || around[at + 3] == NONE;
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

  /** Returns whether a route may touch an edge: none may touch a cell that was left out. */
  public boolean isOpen(int edge) {
    return edgeLevels[edge] != NONE;
  }

  /** Returns the node that an open edge runs to. It runs from node edge / 2. */
  public int end(int edge) {
    return neighbours[2 * edge];
  }

  /** Returns the cell that holds the start or the goal; the mesh always has those. */
  public int cellOf(Point end) {
    return isStart(end) ? startCell : goalCell;
  }

  /** Tells the start from the goal. */
  public boolean isStart(Point end) {
    return end.equals(start);
  }

  int ticks(int node, int axis) {
    return places[2 * node + axis];
  }

  /** An open edge is as long as a side of a cell of this level. */
  int edgeLevel(int edge) {
    return edgeLevels[edge];
  }

  /** Returns how many open edges a cell has. */
  int sides(int cell) {
    return sideCounts[cell];
  }

  int side(int cell, int index) {
    return sides[MOST_SIDES * cell + index];
  }

  /** Writes the cells that touch an open edge, which are its block, and returns their number. */
  int block(int edge, int[] cells) {
    int count = 0;
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      count = include(around[4 * (edge >> 1) + quadrant], cells, count);
    }
    // The other two cells at the far end lie along the edge, and so at the near end too.
    count = include(around[4 * end(edge) + 1 + (edge & 1)], cells, count);
    return include(around[4 * end(edge) + 3], cells, count);
  }

  private static int include(int cell, int[] cells, int count) {
    boolean known = cell < 0;
    for (int i = 0; i < count; i++) {
      known |= cells[i] == cell;
    }
    if (known) {
      return count;
    }
    cells[count] = cell;
    return count + 1;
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

  /** An edge is open if it parts two cells, or a cell from what lies beyond the grid. */
  private void findSides(int edge) {
    int one = around[4 * (edge >> 1) + 1 + (edge & 1)];
    int other = around[4 * (edge >> 1) + 3];
    edgeLevels[edge] = NONE;
    if (one != other && one != NONE && other != NONE) {
      addSide(one, edge);
      addSide(other, edge);
    }
  }

  private void addSide(int cell, int edge) {
    if (cell != OUTSIDE) {
      sides[MOST_SIDES * cell + sideCounts[cell]++] = edge;
      edgeLevels[edge] = (byte) Math.max(edgeLevels[edge], levels[cell]);
    }
  }
}
