package transit.engine.freespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import transit.api.Point;
import transit.engine.surface.Box;
import transit.support.geometry.Segment;

/**
 * The boundary of some water, indexed for millions of questions. Immutable.
 *
 * <p>Touching the land is allowed, so questions are put to a copy of the boundary that is moved a
 * hair inland: whatever crosses that has truly entered. A coarse raster answers for all that is far
 * from the boundary, and a tree of edges for the rest.
 */
final class ShoreIndex {
  /** How deep a line may cut into land and still count as touching: 2 µm in km, or in degrees. */
  static final double TOUCH = 2e-9;

  /** With large coordinates, touching is as deep as this many roundings instead. */
  private static final int TOUCH_ULPS = 32;

  /** The tip of a spike moves at most this many times as far inland as its sides. */
  private static final double MITRE_LIMIT = 10;

  private static final int CELLS = 192;

  private final double[] edges;
  private final EdgeTree inland;
  private final Box box;
  private final double reach;
  private final double cellsPerX;
  private final double cellsPerY;

  /** How many cells below and left of each node of the raster the boundary may meet. */
  private final int[] coastal = new int[(CELLS + 1) * (CELLS + 1)];

  /** For each cell that the boundary does not meet, whether it is water. */
  private final boolean[] wet = new boolean[CELLS * CELLS];

  /**
   * Indexes rings that lie in a box. Each is x and y by turns, does not repeat its first point, and
   * has the water on its left.
   */
  ShoreIndex(List<double[]> rings, Box around) {
    double touch = Math.max(TOUCH, TOUCH_ULPS * Math.ulp(around.magnitude()));
    reach = 2 * MITRE_LIMIT * touch;
    box = around.grown(reach, reach);
    cellsPerX = CELLS / box.width();
    cellsPerY = CELLS / box.height();
    edges = edgesOf(rings);
    List<double[]> moved = new ArrayList<>();
    for (double[] ring : rings) {
      moved.add(moveInland(ring, touch));
    }
    inland = new EdgeTree(edgesOf(moved));
    rasterize();
  }

  /** Returns from x, from y, to x and to y for each edge of some rings. */
  static double[] edgesOf(List<double[]> rings) {
    int size = 0;
    for (double[] ring : rings) {
      size += 2 * ring.length;
    }
    double[] edges = new double[size];
    int at = 0;
    for (double[] ring : rings) {
      for (int i = 0; i < ring.length; i += 2) {
        System.arraycopy(ring, i, edges, at, 2);
        System.arraycopy(ring, (i + 2) % ring.length, edges, at + 2, 2);
        at += 4;
      }
    }
    return edges;
  }

  /** Returns whether a point is in the water or on its edge. */
  boolean contains(double x, double y) {
    if (!box.contains(x, y)) {
      return false;
    }
    int row = row(y);
    int first = column(x);
    for (int column = first; column < CELLS; column++) {
      if (!isCoastal(column, row, column, row)) {
        boolean water = wet[row * CELLS + column];
        return column == first ? water : water != inland.crossesOddly(x, middleX(column), y);
      }
    }
    return inland.crossesOddly(x, Double.POSITIVE_INFINITY, y);
  }

  /** Returns whether a segment stays in the water. */
  boolean isClear(double ax, double ay, double bx, double by) {
    return box.contains(bx, by) && !comesWithin(ax, ay, bx, by, 0) && contains(ax, ay);
  }

  /** Returns whether a segment crosses the boundary, or comes within a distance that is not 0. */
  boolean comesWithin(double ax, double ay, double bx, double by, double distance) {
    return isCoastal(
            column(Math.min(ax, bx) - distance),
            row(Math.min(ay, by) - distance),
            column(Math.max(ax, bx) + distance),
            row(Math.max(ay, by) + distance))
        && inland.meetsSegment(ax, ay, bx, by, distance);
  }

  /** Returns whether the boundary meets a box. If not, the box is all water or all land. */
  boolean meets(double minX, double minY, double maxX, double maxY) {
    return isCoastal(column(minX), row(minY), column(maxX), row(maxY))
        && inland.meetsBox(minX, minY, maxX, maxY);
  }

  /** As {@link Space#edgesNear}. */
  double[] edgesNear(double minX, double minY, double maxX, double maxY) {
    if (!isCoastal(column(minX), row(minY), column(maxX), row(maxY))) {
      return new double[0];
    }
    IntStream.Builder found = IntStream.builder();
    inland.forEachIn(minX - reach, minY - reach, maxX + reach, maxY + reach, found);
    int[] ids = found.build().toArray();
    double[] near = new double[4 * ids.length];
    for (int i = 0; i < ids.length; i++) {
      System.arraycopy(edges, 4 * ids[i], near, 4 * i, 4);
    }
    return near;
  }

  /** Returns the point of the boundary nearest to another in a metric, if there is a boundary. */
  Optional<Point> nearest(Point point, double[] tensor) {
    Point nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < edges.length; at += 4) {
      double x = edges[at] - point.x();
      double y = edges[at + 1] - point.y();
      double dx = edges[at + 2] - edges[at];
      double dy = edges[at + 3] - edges[at + 1];
      double share = Segment.share(-dot(tensor, x, y, dx, dy), dot(tensor, dx, dy, dx, dy));
      x += share * dx;
      y += share * dy;
      if (dot(tensor, x, y, x, y) < least) {
        least = dot(tensor, x, y, x, y);
        nearest = new Point(point.x() + x, point.y() + y);
      }
    }
    return Optional.ofNullable(nearest);
  }

  private static double dot(double[] tensor, double ax, double ay, double bx, double by) {
    return tensor[0] * ax * bx + tensor[1] * (ax * by + ay * bx) + tensor[2] * ay * by;
  }

  private static double[] moveInland(double[] ring, double depth) {
    double[] moved = new double[ring.length];
    for (int at = 0; at < ring.length; at += 2) {
      int before = (at + ring.length - 2) % ring.length;
      int after = (at + 2) % ring.length;
      double inX = ring[at] - ring[before];
      double inY = ring[at + 1] - ring[before + 1];
      double outX = ring[after] - ring[at];
      double outY = ring[after + 1] - ring[at + 1];
      double in = Math.sqrt(inX * inX + inY * inY);
      double out = Math.sqrt(outX * outX + outY * outY);
      // The sum of the two edges' unit normals to the right.
      double x = inY / in + outY / out;
      double y = -inX / in - outX / out;
      double size = Math.sqrt(x * x + y * y);
      double scale = size > 0 ? depth * Math.min(MITRE_LIMIT, 2 / size) / size : 0;
      moved[at] = ring[at] + scale * x;
      moved[at + 1] = ring[at + 1] + scale * y;
    }
    return moved;
  }

  private void rasterize() {
    boolean[] met = new boolean[CELLS * CELLS];
    for (int at = 0; at < edges.length; at += 4) {
      mark(edges[at], edges[at + 1], edges[at + 2], edges[at + 3], met);
    }
    for (int row = 0; row < CELLS; row++) {
      int inRow = 0;
      double y = box.minY() + (row + 0.5) / cellsPerY;
      double knownX = Double.NEGATIVE_INFINITY;
      boolean water = false;
      for (int column = 0; column < CELLS; column++) {
        int cell = row * CELLS + column;
        if (met[cell]) {
          inRow++;
        } else if (column == 0 || met[cell - 1]) {
          water ^= inland.crossesOddly(knownX, middleX(column), y);
          knownX = middleX(column);
        }
        wet[cell] = water;
        int node = row * (CELLS + 1) + column + 1;
        coastal[node + CELLS + 1] = coastal[node] + inRow;
      }
    }
  }

  /** Marks the cells under the box of each piece of an edge, no piece longer than a cell. */
  private void mark(double ax, double ay, double bx, double by, boolean[] met) {
    int pieces = 1 + Math.max(Math.abs(column(bx) - column(ax)), Math.abs(row(by) - row(ay)));
    double stepX = (bx - ax) / pieces;
    double stepY = (by - ay) / pieces;
    double halfX = Math.abs(stepX) / 2 + reach;
    double halfY = Math.abs(stepY) / 2 + reach;
    for (int piece = 0; piece < pieces; piece++) {
      double x = ax + (piece + 0.5) * stepX;
      double y = ay + (piece + 0.5) * stepY;
      for (int row = row(y - halfY); row <= row(y + halfY); row++) {
        Arrays.fill(
            met, row * CELLS + column(x - halfX), row * CELLS + column(x + halfX) + 1, true);
      }
    }
  }

  private boolean isCoastal(int left, int bottom, int right, int top) {
    int below = bottom * (CELLS + 1);
    int above = (top + 1) * (CELLS + 1);
    return coastal[above + right + 1] - coastal[above + left]
        != coastal[below + right + 1] - coastal[below + left];
  }

  private double middleX(int column) {
    return box.minX() + (column + 0.5) / cellsPerX;
  }

  private int column(double x) {
    return Math.max(0, Math.min(CELLS - 1, (int) ((x - box.minX()) * cellsPerX)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(CELLS - 1, (int) ((y - box.minY()) * cellsPerY)));
  }
}
