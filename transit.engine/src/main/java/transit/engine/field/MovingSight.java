package transit.engine.field;

import java.util.Arrays;
import transit.api.problem.Space;
import transit.engine.freespace.OpaqueEdges;
import transit.support.geometry.Segment;

/**
 * How much of a sensor's sight reaches a point, with no viewshed, so that the sensor may move. As
 * for standing sensors, a shadow begins with a ramp on its dark side. Not thread-safe.
 */
final class MovingSight {
  /** A line of sight that passes this share of a ramp outside a corner has cleared it. */
  private static final double GRAZE = 1e-6;

  /** A ramp is taken to be dark if more edges than this lie across it. */
  private static final int MOST_EDGES = 64;

  private final OpaqueEdges edges;
  private final Space space;
  private final double rampKm;
  private final double[] edge = new double[4];

  /**
   * The corner round which sight leaks on the right, and that on the left; NaN if there is none.
   */
  private final double[] corners = new double[4];

  private boolean blocked;

  MovingSight(OpaqueEdges edges, Space space, double rampKm) {
    this.edges = edges;
    this.space = space;
    this.rampKm = rampKm;
  }

  /**
   * Returns the light within or beside a field of view, given how far a point is ahead of the
   * sensor and aside from it, and the cosine and sine of half the field's width.
   */
  static double inSector(double ahead, double aside, double cosine, double sine, double rampKm) {
    double outside = Math.abs(aside) * cosine - ahead * sine;
    boolean abreast = ahead * cosine + Math.abs(aside) * sine >= 0;
    return outside <= 0
        ? 1
        : 1 - shut((abreast ? outside : Math.sqrt(ahead * ahead + aside * aside)) / rampKm);
  }

  /** Finds what stands between a sensor and a point, for {@link #pastAreas}. */
  void look(double fromX, double fromY, double x, double y) {
    blocked = edges.findBlocking(fromX, fromY, x, y, edge) && !hasStrayed(x, y);
    Arrays.fill(corners, Double.NaN);
    if (blocked) {
      double[] first = edge.clone();
      findCorner(fromX, fromY, x, y, -1);
      System.arraycopy(first, 0, edge, 0, edge.length);
      findCorner(fromX, fromY, x, y, 1);
    }
  }

  /** Returns the light at a point, which with the sensor is at or near where it last looked. */
  double pastAreas(double fromX, double fromY, double x, double y) {
    double dark = blocked ? 1 : 0;
    for (int side = -1; side <= 1 && blocked; side += 2) {
      if (!Double.isNaN(corners[side + 1])) {
        dark *=
            shut(depth(fromX, fromY, corners[side + 1], corners[side + 2], x, y, side) / rampKm);
      }
    }
    return 1 - dark;
  }

  /** A search may stray a little into the land, and must not find cover there. */
  private boolean hasStrayed(double x, double y) {
    return Segment.distance(edge[0], edge[1], edge[2], edge[3], x, y) < rampKm
        && !space.contains(x, y);
  }

  /** Swings the line of sight to one side, 1 for the left, past each edge that blocks it. */
  private void findCorner(double fromX, double fromY, double x, double y, int side) {
    double range = Math.sqrt((x - fromX) * (x - fromX) + (y - fromY) * (y - fromY));
    for (int passed = 0; passed < MOST_EDGES; passed++) {
      // An edge that blocks runs from the left of the line to its right.
      double cornerX = edge[1 - side];
      double cornerY = edge[2 - side];
      double dx = cornerX - fromX;
      double dy = cornerY - fromY;
      boolean ahead = dx * (x - fromX) + dy * (y - fromY) > 0;
      if (!ahead || depth(fromX, fromY, cornerX, cornerY, x, y, side) >= rampKm) {
        return;
      }
      double scale = range / Math.sqrt(dx * dx + dy * dy);
      double aside = side * GRAZE * rampKm / range;
      double toX = fromX + scale * (dx - aside * dy);
      double toY = fromY + scale * (dy + aside * dx);
      if (!edges.findBlocking(fromX, fromY, toX, toY, edge)) {
        corners[side + 1] = cornerX;
        corners[side + 2] = cornerY;
        return;
      }
    }
  }

  /** Returns how far a point lies behind the line from a sensor past a corner to one side of it. */
  private static double depth(
      double fromX, double fromY, double cornerX, double cornerY, double x, double y, int side) {
    double dx = cornerX - fromX;
    double dy = cornerY - fromY;
    return side * (dy * (x - fromX) - dx * (y - fromY)) / Math.sqrt(dx * dx + dy * dy);
  }

  private static double shut(double depthInRamps) {
    double u = Math.max(0, Math.min(1, depthInRamps));
    return u * u * (3 - 2 * u);
  }
}
