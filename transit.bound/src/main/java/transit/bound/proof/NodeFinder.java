package transit.bound.proof;

import java.util.Arrays;

/**
 * Finds each corner of a tree's kept leaves once, with the leaves round it. Every corner lies at a
 * corner of the coarsest cells, at the centre of a cell that was split, or halfway along a side of
 * one; the search descends into those three.
 */
final class NodeFinder {
  private final Quadtree tree;
  private int[] places;
  private int[] leaves;
  private int nodes;

  NodeFinder(Quadtree tree) {
    this.tree = tree;
    places = new int[3 * tree.kept()];
    leaves = new int[2 * places.length];
    for (int row = 0; row <= tree.grid().rows(); row++) {
      for (int column = 0; column <= tree.grid().columns(); column++) {
        int x = column * CellGrid.ticks(0);
        int y = row * CellGrid.ticks(0);
        int half = CellGrid.ticks(1);
        int cell = tree.coarsest(column, row);
        int west = tree.coarsest(column - 1, row);
        int south = tree.coarsest(column, row - 1);
        atCorner(tree.coarsest(column - 1, row - 1), south, west, cell, x, y);
        alongX(south, cell, x + half, y, half);
        alongY(west, cell, x, y + half, half);
        inside(cell, x + half, y + half, half);
      }
    }
  }

  /** For each node, its ticks east and north. */
  int[] places() {
    return Arrays.copyOf(places, 2 * nodes);
  }

  /** For each node, the leaf in each of its four quadrants. */
  int[] leaves() {
    return Arrays.copyOf(leaves, 4 * nodes);
  }

  /** Searches a cell, given its centre and half its side. */
  private void inside(int cell, int x, int y, int half) {
    if (tree.isLeaf(cell)) {
      return;
    }
    int first = tree.quarter(cell, 0);
    int step = half / 2;
    inside(first, x - step, y - step, step);
    alongY(first, first + 1, x, y - step, step);
    inside(first + 1, x + step, y - step, step);
    alongX(first, first + 2, x - step, y, step);
    atCorner(first, first + 1, first + 2, first + 3, x, y);
    alongX(first + 1, first + 3, x + step, y, step);
    inside(first + 2, x - step, y + step, step);
    alongY(first + 2, first + 3, x, y + step, step);
    inside(first + 3, x + step, y + step, step);
  }

  /** Searches the side between two cells, given its middle and half its length. */
  private void alongX(int south, int north, int x, int y, int half) {
    if (!tree.isLeaf(south) || !tree.isLeaf(north)) {
      int southWest = tree.quarter(south, 2);
      int southEast = tree.quarter(south, 3);
      int northWest = tree.quarter(north, 0);
      int northEast = tree.quarter(north, 1);
      alongX(southWest, northWest, x - half / 2, y, half / 2);
      atCorner(southWest, southEast, northWest, northEast, x, y);
      alongX(southEast, northEast, x + half / 2, y, half / 2);
    }
  }

  private void alongY(int west, int east, int x, int y, int half) {
    if (!tree.isLeaf(west) || !tree.isLeaf(east)) {
      int southWest = tree.quarter(west, 1);
      int southEast = tree.quarter(east, 0);
      int northWest = tree.quarter(west, 3);
      int northEast = tree.quarter(east, 2);
      alongY(southWest, southEast, x, y - half / 2, half / 2);
      atCorner(southWest, southEast, northWest, northEast, x, y);
      alongY(northWest, northEast, x, y + half / 2, half / 2);
    }
  }

  private void atCorner(int southWest, int southEast, int northWest, int northEast, int x, int y) {
    if (2 * nodes + 2 > places.length) {
      places = Arrays.copyOf(places, 2 * places.length + 2);
      leaves = Arrays.copyOf(leaves, 2 * places.length);
    }
    int at = 4 * nodes;
    leaves[at] = leafInCorner(southWest, 3);
    leaves[at + 1] = leafInCorner(southEast, 2);
    leaves[at + 2] = leafInCorner(northWest, 1);
    leaves[at + 3] = leafInCorner(northEast, 0);
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      if (tree.isKept(leaves[at + quadrant]) && isCorner(leaves, nodes, quadrant)) {
        places[2 * nodes] = x;
        places[2 * nodes++ + 1] = y;
        return;
      }
    }
  }

  /** Returns whether a node is a corner of the cell in a quadrant, and not on a side of it. */
  static boolean isCorner(int[] around, int node, int quadrant) {
    int cell = around[4 * node + quadrant];
    return cell != around[4 * node + (quadrant ^ 1)] && cell != around[4 * node + (quadrant ^ 2)];
  }

  private int leafInCorner(int cell, int corner) {
    int leaf = cell;
    while (!tree.isLeaf(leaf)) {
      leaf = tree.quarter(leaf, corner);
    }
    return leaf;
  }
}
