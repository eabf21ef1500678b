package transit.engine.freespace;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import transit.engine.surface.Box;
import transit.support.geometry.Segment;

/**
 * Edges in a tree of boxes, packed in depth-first order so that a search needs no stack. Each edge
 * is from x, from y, to x and to y. Immutable.
 */
final class EdgeTree {
  private static final int LEAF_EDGES = 4;

  /** Deeper than this, a split halves the count, so that no layout can exhaust the stack. */
  private static final int FREE_DEPTH = 60;

  private final double[] edges;
  private final int[] ids;
  private final double[] boxes;

  /** For each node, the first node that is not below it. A leaf's is the very next. */
  private final int[] skips;

  /** For each node, its first edge; a leaf's edges end where the next node's begin. */
  private final int[] firsts;

  private int nodes;

  EdgeTree(double[] given) {
    int count = given.length / 4;
    edges = given.clone();
    ids = new int[count];
    Arrays.setAll(ids, id -> id);
    boxes = new double[8 * count];
    skips = new int[2 * count];
    firsts = new int[2 * count + 1];
    if (count > 0) {
      build(0, count, 0);
    }
    firsts[nodes] = count;
  }

  /** Returns whether an edge crosses a segment, or comes within a distance of it that is not 0. */
  boolean meetsSegment(double ax, double ay, double bx, double by, double within) {
    double minX = Math.min(ax, bx) - within;
    double minY = Math.min(ay, by) - within;
    double maxX = Math.max(ax, bx) + within;
    double maxY = Math.max(ay, by) + within;
    int node = 0;
    while (node < nodes) {
      if (misses(node, minX, minY, maxX, maxY)
          || isBeside(boxes, 4 * node, ax, ay, bx, by, within)) {
        node = skips[node];
        continue;
      }
      for (int at = 4 * firsts[node]; at < 4 * firsts[node + 1]; at += 4) {
        if (crosses(at, ax, ay, bx, by) || (within > 0 && gap(at, ax, ay, bx, by) < within)) {
          return true;
        }
      }
      node++;
    }
    return false;
  }

  /** Returns whether the edges cross a level line an odd number of times, between two x. */
  boolean crossesOddly(double fromX, double toX, double y) {
    boolean odd = false;
    int node = 0;
    while (node < nodes) {
      if (misses(node, fromX, y, toX, y)) {
        node = skips[node];
        continue;
      }
      for (int at = 4 * firsts[node]; at < 4 * firsts[node + 1]; at += 4) {
        if ((edges[at + 1] > y) != (edges[at + 3] > y)) {
          double share = (y - edges[at + 1]) / (edges[at + 3] - edges[at + 1]);
          double x = edges[at] + share * (edges[at + 2] - edges[at]);
          odd ^= x > fromX && x <= toX;
        }
      }
      node++;
    }
    return odd;
  }

  /** Returns whether an edge meets a box. */
  boolean meetsBox(double minX, double minY, double maxX, double maxY) {
    return search(minX, minY, maxX, maxY, edge -> true);
  }

  /** Returns whether an edge that meets a box passes a test of its index, as given. */
  boolean anyIn(Box box, IntPredicate test) {
    return search(box.minX(), box.minY(), box.maxX(), box.maxY(), test);
  }

  /** Passes on the index, as given, of each edge that meets a box. */
  void forEachIn(double minX, double minY, double maxX, double maxY, IntConsumer action) {
    search(
        minX,
        minY,
        maxX,
        maxY,
        edge -> {
          action.accept(edge);
          return false;
        });
  }

  private boolean search(double minX, double minY, double maxX, double maxY, IntPredicate test) {
    int node = 0;
    while (node < nodes) {
      if (misses(node, minX, minY, maxX, maxY)) {
        node = skips[node];
        continue;
      }
      for (int edge = firsts[node]; edge < firsts[node + 1]; edge++) {
        int at = 4 * edge;
        if (edgeMeetsBox(
                edges[at], edges[at + 1], edges[at + 2], edges[at + 3], minX, minY, maxX, maxY)
            && test.test(ids[edge])) {
          return true;
        }
      }
      node++;
    }
    return false;
  }

  private boolean misses(int node, double minX, double minY, double maxX, double maxY) {
    int at = 4 * node;
    return boxes[at] > maxX || boxes[at + 1] > maxY || boxes[at + 2] < minX || boxes[at + 3] < minY;
  }

  private static boolean isBeside(
      double[] box, int at, double ax, double ay, double bx, double by, double within) {
    return isBeside(
        box[at] - within,
        box[at + 1] - within,
        box[at + 2] + within,
        box[at + 3] + within,
        ax,
        ay,
        bx,
        by);
  }

  /** Returns whether a box lies wholly to one side of the line through a and b. */
  private static boolean isBeside(
      double minX,
      double minY,
      double maxX,
      double maxY,
      double ax,
      double ay,
      double bx,
      double by) {
    double middle = Segment.side(ax, ay, bx, by, (minX + maxX) / 2, (minY + maxY) / 2);
    return 2 * Math.abs(middle)
        > Math.abs(bx - ax) * (maxY - minY) + Math.abs(by - ay) * (maxX - minX);
  }

  static boolean edgeMeetsBox(
      double ax,
      double ay,
      double bx,
      double by,
      double minX,
      double minY,
      double maxX,
      double maxY) {
    return (ax <= maxX || bx <= maxX)
        && (ax >= minX || bx >= minX)
        && (ay <= maxY || by <= maxY)
        && (ay >= minY || by >= minY)
        && !isBeside(minX, minY, maxX, maxY, ax, ay, bx, by);
  }

  // A vertex on the segment counts as to its right, so nothing slips between two joined edges.
  private boolean crosses(int at, double ax, double ay, double bx, double by) {
    double cx = edges[at];
    double cy = edges[at + 1];
    double dx = edges[at + 2];
    double dy = edges[at + 3];
    return (Segment.side(ax, ay, bx, by, cx, cy) > 0) != (Segment.side(ax, ay, bx, by, dx, dy) > 0)
        && (Segment.side(cx, cy, dx, dy, ax, ay) > 0) != (Segment.side(cx, cy, dx, dy, bx, by) > 0);
  }

  private double gap(int at, double ax, double ay, double bx, double by) {
    double cx = edges[at];
    double cy = edges[at + 1];
    double dx = edges[at + 2];
    double dy = edges[at + 3];
    return Math.min(
        Math.min(
            Segment.distance(ax, ay, bx, by, cx, cy), Segment.distance(ax, ay, bx, by, dx, dy)),
        Math.min(
            Segment.distance(cx, cy, dx, dy, ax, ay), Segment.distance(cx, cy, dx, dy, bx, by)));
  }

  private void build(int first, int end, int depth) {
    int node = nodes++;
    firsts[node] = first;
    int box = 4 * node;
    if (end - first <= LEAF_EDGES) {
      Arrays.fill(boxes, box, box + 2, Double.POSITIVE_INFINITY);
      Arrays.fill(boxes, box + 2, box + 4, Double.NEGATIVE_INFINITY);
      include(box, edges, 4 * first, 4 * end);
    } else {
      int middle = depth < FREE_DEPTH ? partition(first, end) : first;
      if (middle == first || middle == end) {
        middle = (first + end) >>> 1;
      }
      build(first, middle, depth + 1);
      int second = 4 * nodes;
      build(middle, end, depth + 1);
      System.arraycopy(boxes, box + 4, boxes, box, 4);
      include(box, boxes, second, second + 4);
    }
    skips[node] = nodes;
  }

  private void include(int box, double[] points, int from, int to) {
    for (int at = from; at < to; at++) {
      int axis = at % 2;
      boxes[box + axis] = Math.min(boxes[box + axis], points[at]);
      boxes[box + 2 + axis] = Math.max(boxes[box + 2 + axis], points[at]);
    }
  }

  /** Splits edges at the mean of their middles, along the axis on which those spread most. */
  private int partition(int first, int end) {
    double[] sums = new double[2];
    double[] squares = new double[2];
    for (int edge = first; edge < end; edge++) {
      for (int axis = 0; axis < 2; axis++) {
        double offset = middle(edge, axis) - middle(first, axis);
        sums[axis] += offset;
        squares[axis] += offset * offset;
      }
    }
    int count = end - first;
    int axis = count * (squares[0] - squares[1]) > sums[0] * sums[0] - sums[1] * sums[1] ? 0 : 1;
    double mean = middle(first, axis) + sums[axis] / count;
    int split = first;
    for (int edge = first; edge < end; edge++) {
      if (middle(edge, axis) < mean) {
        swap(edge, split++);
      }
    }
    return split;
  }

  private double middle(int edge, int axis) {
    return (edges[4 * edge + axis] + edges[4 * edge + 2 + axis]) / 2;
  }

  private void swap(int one, int other) {
    int id = ids[one];
    ids[one] = ids[other];
    ids[other] = id;
    for (int i = 0; i < 4; i++) {
      double value = edges[4 * one + i];
      edges[4 * one + i] = edges[4 * other + i];
      edges[4 * other + i] = value;
    }
  }
}
