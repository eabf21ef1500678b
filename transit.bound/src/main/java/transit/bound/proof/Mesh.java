package transit.bound.proof;

import java.util.Arrays;
import transit.api.Point;

/**
 * The cells of a grid that routes may still touch, with their corners and edges. Immutable.
 *
 * <p>Nodes are numbered so that node n is the south-west corner of cell n; the other corners
 * follow. Edge 2n runs east from node n, and edge 2n + 1 north.
 */
public final class Mesh {
  /** Stands for a node or an edge that the mesh does not have. */
  public static final int NONE = -1;

  /** Nodes may be asked for this many cells beyond the outermost. */
  private static final int MARGIN = 4;

  /** Nodes are indexed by tiles of 16 by 16, so that a thin corridor takes little memory. */
  private static final int TILE_BITS = 4;

  private static final int TILE_MASK = (1 << TILE_BITS) - 1;
  private static final int TILE_SIZE = 1 << (2 * TILE_BITS);

  /** No finer mesh is made once the index has this many tiles, full or empty. */
  private static final int MOST_TILES = 1 << 21;

  private final CellGrid grid;
  private final int cells;
  private final int firstColumn;
  private final int firstRow;
  private final int tilesAcross;

  /** Where each tile begins in {@link #slots}. All empty tiles share the first. */
  private final int[] tiles;

  /** One more than the node in each place, so that 0 is none. */
  private final int[] slots;

  private final int[] columns;
  private final int[] rows;
  private final boolean[] open;

  /** Takes the column and row of each cell. */
  Mesh(CellGrid grid, int[] cellColumns, int[] cellRows) {
    this.grid = grid;
    cells = cellColumns.length;
    int west = grid.columns();
    int south = grid.rows();
    int east = 0;
    int north = 0;
    for (int cell = 0; cell < cells; cell++) {
      west = Math.min(west, cellColumns[cell]);
      east = Math.max(east, cellColumns[cell]);
      south = Math.min(south, cellRows[cell]);
      north = Math.max(north, cellRows[cell]);
    }
    firstColumn = Math.min(west, east) - MARGIN;
    firstRow = Math.min(south, north) - MARGIN;
    tilesAcross = ((east + 1 + MARGIN - firstColumn) >> TILE_BITS) + 1;
    tiles = new int[tilesAcross * (((north + 1 + MARGIN - firstRow) >> TILE_BITS) + 1)];
    slots = new int[placeTiles(cellColumns, cellRows)];
    int[] nodeColumns = new int[4 * cells];
    int[] nodeRows = new int[4 * cells];
    int nodes = numberNodes(cellColumns, cellRows, nodeColumns, nodeRows);
    columns = Arrays.copyOf(nodeColumns, nodes);
    rows = Arrays.copyOf(nodeRows, nodes);
    open = new boolean[2 * nodes];
    for (int node = 0; node < nodes; node++) {
      findOpenEdges(node);
    }
  }

  public CellGrid grid() {
    return grid;
  }

  public int cells() {
    return cells;
  }

  public int nodes() {
    return columns.length;
  }

  /** One more than the highest number of an edge. Not all of them are open. */
  public int edges() {
    return open.length;
  }

  public int column(int node) {
    return columns[node];
  }

  public int row(int node) {
    return rows[node];
  }

  /** Returns the node at a place within a few cells of the mesh, or {@link #NONE}. */
  public int node(int column, int row) {
    return slots[slot(column, row)] - 1;
  }

  /** Returns the node some columns and rows away from another, or {@link #NONE}. */
  public int nodeFrom(int node, int east, int north) {
    return node(columns[node] + east, rows[node] + north);
  }

  /** Returns whether a node, or {@link #NONE}, is the south-west corner of a cell of the mesh. */
  public boolean isCell(int node) {
    return node != NONE && node < cells;
  }

  /** Returns whether a route may touch an edge: none may touch a cell that was left out. */
  public boolean isOpen(int edge) {
    return open[edge];
  }

  /** Returns the open edge that runs along an axis from a node, or {@link #NONE}. */
  public int openEdge(int node, int axis) {
    return node != NONE && open[2 * node + axis] ? 2 * node + axis : NONE;
  }

  /** Returns the four sides of a cell, each {@link #NONE} unless it is open. */
  int[] sides(int cell) {
    return new int[] {
      openEdge(cell, 0),
      openEdge(cell, 1),
      openEdge(nodeFrom(cell, 0, 1), 0),
      openEdge(nodeFrom(cell, 1, 0), 1)
    };
  }

  /** Returns the cell that holds the start or the goal; the mesh always has those. */
  public int cellOf(Point end) {
    return node(grid.column(end), grid.row(end));
  }

  /** Returns whether the cells can be halved once more. */
  public boolean canRefine() {
    return tiles.length < MOST_TILES && grid.canHalve();
  }

  private int placeTiles(int[] cellColumns, int[] cellRows) {
    int size = TILE_SIZE;
    for (int corner = 0; corner < 4 * cells; corner++) {
      int tile =
          tile(cellColumns[corner >> 2] + (corner & 1), cellRows[corner >> 2] + (corner >> 1 & 1));
      if (tiles[tile] == 0) {
        tiles[tile] = size;
        size += TILE_SIZE;
      }
    }
    return size;
  }

  private int numberNodes(int[] cellColumns, int[] cellRows, int[] nodeColumns, int[] nodeRows) {
    int nodes = 0;
    for (int corner = 0; corner < 4; corner++) {
      for (int cell = 0; cell < cells; cell++) {
        int column = cellColumns[cell] + (corner & 1);
        int row = cellRows[cell] + (corner >> 1);
        int slot = slot(column, row);
        if (slots[slot] == 0) {
          nodeColumns[nodes] = column;
          nodeRows[nodes] = row;
          slots[slot] = ++nodes;
        }
      }
    }
    return nodes;
  }

  private void findOpenEdges(int node) {
    int column = columns[node];
    int row = rows[node];
    boolean own = isCell(node) || column == grid.columns() || row == grid.rows();
    open[2 * node] = own && column < grid.columns() && (row == 0 || isCell(node(column, row - 1)));
    open[2 * node + 1] = own && row < grid.rows() && (column == 0 || isCell(node(column - 1, row)));
  }

  private int tile(int column, int row) {
    return ((row - firstRow) >> TILE_BITS) * tilesAcross + ((column - firstColumn) >> TILE_BITS);
  }

  private int slot(int column, int row) {
    return tiles[tile(column, row)]
        + (((row - firstRow) & TILE_MASK) << TILE_BITS)
        + ((column - firstColumn) & TILE_MASK);
  }
}
