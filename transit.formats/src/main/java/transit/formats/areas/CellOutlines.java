package transit.formats.areas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import transit.api.Point;
import transit.api.Polygon;

/**
 * Traces the outlines of a set of cells. Cells that share an edge form one polygon; cells that meet
 * only at a corner do not. The polygons are valid in the OGC's sense: rings may touch each other at
 * a corner, but no ring touches itself.
 */
public final class CellOutlines {
  // The four directions of travel, each a right turn from the one before when rows run downward.
  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};

  // The cell on the right hand of the edge that leaves a corner in each direction.
  private static final int[] RIGHT_X = {0, -1, -1, 0};
  private static final int[] RIGHT_Y = {0, 0, -1, -1};

  private final int width;
  private final int height;

  private final BitSet cells;
  private final CellGroups groups;
  private final BitSet tracedTops = new BitSet();

  private CellOutlines(BitSet cells, int width, int height) {
    this.cells = cells;
    this.width = width;
    this.height = height;
    groups = new CellGroups(cells, width);
  }

  /** Returns polygons whose points are corners of cells, as (column, row). */
  public static List<Polygon> trace(BitSet cells, int width, int height) {
    return new CellOutlines(cells, width, height).polygons();
  }

  private List<Polygon> polygons() {
    // Every ring has an edge on top of a cell, and a polygon's topmost edge is on its outer ring.
    Map<Integer, List<List<Point>>> rings = new LinkedHashMap<>();
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      if ((cell < width || !cells.get(cell - width)) && !tracedTops.get(cell)) {
        int label = groups.of(cell);
        rings
            .computeIfAbsent(label, key -> new ArrayList<>())
            .add(ring(cell % width, cell / width, label));
      }
    }
    return rings.values().stream()
        .map(all -> new Polygon(all.get(0), all.subList(1, all.size())))
        .toList();
  }

  /**
   * Walks from a cell's top left corner with the polygon on the right hand, and keeps the turns.
   */
  private List<Point> ring(int startX, int startY, int label) {
    List<Point> turns = new ArrayList<>();
    int x = startX;
    int y = startY;
    int direction = 0;
    do {
      if (direction == 0) {
        tracedTops.set(y * width + x);
      }
      x += STEP_X[direction];
      y += STEP_Y[direction];
      int next = turn(x, y, direction, label);
      if (next != direction) {
        turns.add(new Point(x, y));
      }
      direction = next;
    } while (x != startX || y != startY || direction != 0);
    return turns;
  }

  /** Left is tried first: where a polygon meets itself at a corner, that parts its two rings. */
  private int turn(int x, int y, int direction, int label) {
    int left = (direction + 3) % 4;
    if (isIn(label, x + RIGHT_X[left], y + RIGHT_Y[left])) {
      return left;
    }
    return isIn(label, x + RIGHT_X[direction], y + RIGHT_Y[direction])
        ? direction
        : (direction + 1) % 4;
  }

  private boolean isIn(int label, int x, int y) {
    boolean inside = x >= 0 && y >= 0 && x < width && y < height;
    return inside && cells.get(y * width + x) && groups.of(y * width + x) == label;
  }
}
