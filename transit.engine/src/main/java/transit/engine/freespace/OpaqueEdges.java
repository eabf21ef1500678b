package transit.engine.freespace;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import transit.api.Point;
import transit.engine.surface.Box;
import transit.support.geometry.Segment;

/**
 * The edges of opaque areas, each with its area on its left. A line of sight is blocked only where
 * it enters an area, so a sensor inside one sees out of it. Immutable.
 */
public final class OpaqueEdges {
  static final OpaqueEdges NONE = new OpaqueEdges(new double[0]);

  private static final int FEW_EDGES = 200;
  private static final int PARTS = 8;

  private final double[] edges;
  private final EdgeTree tree;

  /** Takes from x, from y, to x and to y of each edge. */
  OpaqueEdges(double[] edges) {
    this.edges = edges;
    tree = new EdgeTree(edges);
  }

  public boolean isEmpty() {
    return edges.length == 0;
  }

  /** Returns the same edges in another frame, such as a chart. */
  public OpaqueEdges projected(UnaryOperator<Point> projection) {
    return new OpaqueEdges(project(edges, projection));
  }

  /** Returns edges in another frame. An end that two of them share stays shared. */
  public static double[] project(double[] edges, UnaryOperator<Point> projection) {
    double[] projected = new double[edges.length];
    for (int at = 0; at < edges.length; at += 2) {
      if (at > 0 && edges[at] == edges[at - 2] && edges[at + 1] == edges[at - 1]) {
        projected[at] = projected[at - 2];
        projected[at + 1] = projected[at - 1];
      } else {
        Point point = projection.apply(new Point(edges[at], edges[at + 1]));
        projected[at] = point.x();
        projected[at + 1] = point.y();
      }
    }
    return projected;
  }

  public boolean meets(Box box) {
    return tree.meetsBox(box.minX(), box.minY(), box.maxX(), box.maxY());
  }

  /** Returns the edges that meet a box, in the order of their rings. */
  public double[] within(Box box) {
    BitSet met = new BitSet();
    tree.forEachIn(box.minX(), box.minY(), box.maxX(), box.maxY(), met::set);
    double[] found = new double[4 * met.cardinality()];
    for (int edge = met.nextSetBit(0), at = 0;
        edge >= 0;
        edge = met.nextSetBit(edge + 1), at += 4) {
      System.arraycopy(edges, 4 * edge, found, at, 4);
    }
    return found;
  }

  /** Returns whether the straight line from a sensor to a point enters an area. */
  public boolean blocks(double fromX, double fromY, double toX, double toY) {
    boolean[] entered = {false};
    tree.forEachIn(
        Math.min(fromX, toX),
        Math.min(fromY, toY),
        Math.max(fromX, toX),
        Math.max(fromY, toY),
        edge -> entered[0] = entered[0] || enters(4 * edge, fromX, fromY, toX, toY));
    return entered[0];
  }

  /** As {@link #blocks}, and fills the ends of an edge through which the line enters. */
  public boolean findBlocking(double fromX, double fromY, double toX, double toY, double[] ends) {
    int[] entered = {-1};
    // Along a detailed coast, the boxes of a line's parts hold far fewer edges than its own.
    int parts = edges.length > 4 * FEW_EDGES ? PARTS : 1;
    double dx = (toX - fromX) / parts;
    double dy = (toY - fromY) / parts;
    for (int part = 0; part < parts && entered[0] < 0; part++) {
      double x = fromX + part * dx;
      double y = fromY + part * dy;
      tree.forEachIn(
          Math.min(x, x + dx),
          Math.min(y, y + dy),
          Math.max(x, x + dx),
          Math.max(y, y + dy),
          edge -> {
            if (entered[0] < 0 && enters(4 * edge, fromX, fromY, toX, toY)) {
              entered[0] = edge;
            }
          });
    }
    if (entered[0] >= 0) {
      System.arraycopy(edges, 4 * entered[0], ends, 0, 4);
    }
    return entered[0] >= 0;
  }

  private boolean enters(int at, double fromX, double fromY, double toX, double toY) {
    double ax = edges[at];
    double ay = edges[at + 1];
    double bx = edges[at + 2];
    double by = edges[at + 3];
    // A point on the shore must not be lost behind it to rounding.
    double touch = ShoreIndex.TOUCH * (Math.abs(bx - ax) + Math.abs(by - ay));
    return Segment.side(fromX, fromY, toX, toY, ax, ay) > 0
        && Segment.side(fromX, fromY, toX, toY, bx, by) <= 0
        && Segment.side(ax, ay, bx, by, fromX, fromY) <= touch
        && Segment.side(ax, ay, bx, by, toX, toY) > touch;
  }
}
