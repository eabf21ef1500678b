package transit.network.grid;

import transit.api.Context;
import transit.api.problem.Space;

/** The navigable edges of a grid, each once: the steps to neighbours and the joins of its ends. */
final class GridEdges {
  /** How many rings of cells round an end are tried for a corner in clear sight of it. */
  private static final int MOST_RINGS = 4;

  /** Half of the steps to 32 neighbours, in cells east and north. Each set starts with the last. */
  private static final int[][] STEPS = {
    {1, 0}, {0, 1}, {1, 1}, {-1, 1}, {2, 1}, {1, 2}, {-1, 2}, {-2, 1}, {3, 1}, {3, 2}, {2, 3},
    {1, 3}, {-1, 3}, {-2, 3}, {-3, 2}, {-3, 1}
  };

  static final int LEAST_NEIGHBOURS = 4;
  static final int MOST_NEIGHBOURS = 2 * STEPS.length;

  private final int neighbours;
  private final GridNodes nodes;
  private final Space space;
  private final int[] ends;
  private int count;

  /** Finds the edges to 4, 8, 16 or 32 neighbours; some are missing if the context says to stop. */
  GridEdges(GridNodes nodes, int neighbours, Space space, Context context) {
    this.neighbours = neighbours;
    this.nodes = nodes;
    this.space = space;
    int mostJoins = 2 * (2 * MOST_RINGS) * (2 * MOST_RINGS) + 1;
    ends = new int[neighbours * nodes.corners() + 2 * mostJoins];
    for (int row = 0; row <= nodes.rows() && !context.shouldStop(); row++) {
      addRow(row);
    }
    if (nodes.source() != nodes.target()) {
      joinEnds();
    }
  }

  int count() {
    return count;
  }

  /** Returns where a way starts. Way 2e runs along edge e, and way 2e + 1 runs back. */
  int tail(int way) {
    return ends[way];
  }

  int head(int way) {
    return ends[way ^ 1];
  }

  private void addRow(int row) {
    for (int column = 0; column <= nodes.columns(); column++) {
      for (int step = 0; step < neighbours / 2; step++) {
        int toColumn = column + STEPS[step][0];
        int toRow = row + STEPS[step][1];
        if (toColumn >= 0 && toColumn <= nodes.columns() && toRow <= nodes.rows()) {
          addIfClear(nodes.corner(column, row), nodes.corner(toColumn, toRow));
        }
      }
    }
  }

  private void joinEnds() {
    int source = nodes.source();
    int target = nodes.target();
    join(source);
    join(target);
    if (Math.min(source, target) >= nodes.corners()
        && Math.abs(nodes.cellColumn(source) - nodes.cellColumn(target)) <= 1
        && Math.abs(nodes.cellRow(source) - nodes.cellRow(target)) <= 1) {
      addIfClear(source, target);
    }
  }

  private void join(int end) {
    if (end < nodes.corners()) {
      return;
    }
    int before = count;
    int cellColumn = nodes.cellColumn(end);
    int cellRow = nodes.cellRow(end);
    // An end is joined as far out as the longest step goes.
    int firstRing = Math.abs(STEPS[neighbours / 2 - 1][0]);
    for (int ring = Math.max(1, firstRing); ring <= MOST_RINGS && count == before; ring++) {
      int lastRow = Math.min(nodes.rows(), cellRow + ring);
      int lastColumn = Math.min(nodes.columns(), cellColumn + ring);
      for (int row = Math.max(0, cellRow + 1 - ring); row <= lastRow; row++) {
        for (int column = Math.max(0, cellColumn + 1 - ring); column <= lastColumn; column++) {
          addIfClear(end, nodes.corner(column, row));
        }
      }
    }
  }

  private void addIfClear(int from, int to) {
    if (space.isClear(nodes.x(from), nodes.y(from), nodes.x(to), nodes.y(to))) {
      ends[2 * count] = from;
      ends[2 * count + 1] = to;
      count++;
    }
  }
}
