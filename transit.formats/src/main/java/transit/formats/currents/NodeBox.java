package transit.formats.currents;

/** A box of a grid's nodes: its first indices, and how many it has along each axis. */
record NodeBox(int column, int row, int time, int columns, int rows, int times) {
  int size() {
    return columns * rows * times;
  }

  /** Returns a node's place in the box, from the grid's indices. Columns run fastest. */
  int index(int atColumn, int atRow, int atTime) {
    return ((atTime - time) * rows + atRow - row) * columns + atColumn - column;
  }

  NodeBox withColumns(int first, int count) {
    return new NodeBox(first, row, time, count, rows, times);
  }
}
