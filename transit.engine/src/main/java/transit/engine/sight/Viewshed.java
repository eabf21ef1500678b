package transit.engine.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.engine.surface.Box;
import transit.support.geometry.Segment;

/**
 * The star-shaped part of a flat frame that a sensor at its origin sees. Thread-safe.
 *
 * <p>Where a route may go, sight ends only at rays from the sensor: its {@link ShadowEdges}. A
 * search may stray a little into the land, and must not find cover there, so for it sight ends
 * halfway through the first area that it meets.
 */
public final class Viewshed {
  /** An edge this near the sensor, in km, is the one that it stands on. */
  private static final double STANDS_ON_KM = 1e-9;

  private final Horizon horizon;
  private final Horizon sector;
  private final Horizon shore;
  private final double[] farSides;

  private final double reach;

  /** A race on these only repeats work. */
  private @Nullable Horizon inland;

  private @Nullable ShadowEdges shadowEdges;

  /**
   * Takes the edges of opaque areas, each with its area on its left, and how far sight matters.
   *
   * @param fieldOfView its right and left sides as directions; empty if it is all round
   */
  public Viewshed(double[] edges, List<Point> fieldOfView, double reach) {
    this.reach = reach;
    farSides = facing(edges, 1);
    shore = Horizon.of(facing(edges, -1));
    sector =
        fieldOfView.isEmpty()
            ? Horizon.OPEN
            : Horizon.sector(fieldOfView.get(0), fieldOfView.get(1));
    horizon = shore.nearer(sector);
  }

  /**
   * Returns the edges, turned anticlockwise, through which sight leaves (1) or enters (-1) an area.
   */
  private static double[] facing(double[] edges, int sign) {
    double[] kept = new double[edges.length];
    int count = 0;
    for (int at = 0; at < edges.length; at += 4) {
      double cross = edges[at] * edges[at + 3] - edges[at + 1] * edges[at + 2];
      if (sign * cross > 0
          && Segment.distance(edges[at], edges[at + 1], edges[at + 2], edges[at + 3], 0, 0)
              > STANDS_ON_KM) {
        System.arraycopy(edges, at, kept, count + (sign > 0 ? 0 : 2), 2);
        System.arraycopy(edges, at + 2, kept, count + (sign > 0 ? 2 : 0), 2);
        count += 4;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  public ShadowEdges shadowEdges() {
    ShadowEdges made = shadowEdges;
    if (made == null) {
      made = new ShadowEdges(horizon, inland(), reach);
      shadowEdges = made;
    }
    return made;
  }

  /**
   * Returns where a segment is hidden: from and to, as rising shares of it, for each stretch. Up to
   * a distance behind a shore counts as on it.
   */
  public double[] hidden(Point from, Point to, double touch) {
    return horizon.hidden(from, to, touch);
  }

  /** Returns whether a point is seen, or lies in the nearer half of the area that would hide it. */
  public boolean sees(double x, double y) {
    return inland().sees(x, y);
  }

  /** Returns whether it is certain that all of a box outside the opaque areas is seen. */
  public boolean seesWhole(Box box) {
    Horizon far = inland();
    double x = box.centreX();
    double y = (box.minY() + box.maxY()) / 2;
    double farthest = Horizon.length(Math.abs(x) + box.width() / 2, Math.abs(y) + box.height() / 2);
    int first = 0;
    int count = far.wedges();
    if (!box.contains(0, 0)) {
      // The corners at which the box begins and ends, going anticlockwise.
      double middle = Horizon.angle(x, y);
      double least = 0;
      double most = 0;
      for (int corner = 0; corner < 4; corner++) {
        double angle =
            Horizon.angle(
                corner < 2 ? box.minX() : box.maxX(), corner % 2 == 0 ? box.minY() : box.maxY());
        double turn = (angle - middle + 6) % 4 - 2;
        least = Math.min(least, turn);
        most = Math.max(most, turn);
      }
      first = far.wedgeAt((middle + least + 4) % 4);
      count = Math.floorMod(far.wedgeAt((middle + most) % 4) - first, count) + 1;
    }
    for (int i = 0; i < count; i++) {
      int wedge = (first + i) % far.wedges();
      double deepest =
          far.nx[wedge] * x
              + far.ny[wedge] * y
              + (Math.abs(far.nx[wedge]) * box.width() + Math.abs(far.ny[wedge]) * box.height())
                  / 2;
      if (deepest > 1 && !endsBeyond(far, wedge, farthest)) {
        return false;
      }
    }
    return true;
  }

  /** A direction in a wedge is a mean of its sides, shortened by no more than this cosine. */
  private static boolean endsBeyond(Horizon far, int wedge, double range) {
    double from = far.angles[wedge];
    double to = far.angles[wedge + 1];
    double nearness =
        Math.max(far.nearness(wedge, from) / unit(from), far.nearness(wedge, to) / unit(to));
    double halfRadians = to - from;
    return nearness * range <= 1 - halfRadians * halfRadians / 2;
  }

  /**
   * Returns the outline of what is seen within the reach, anticlockwise, with arcs in some steps a
   * turn.
   */
  public List<Point> outline(int steps) {
    List<Point> ring = new ArrayList<>();
    for (int wedge = 0; wedge < horizon.wedges(); wedge++) {
      double from = horizon.angles[wedge];
      double span = horizon.angles[wedge + 1] - from;
      int parts = 1 + (int) (span * steps / 4);
      for (int part = 0; part <= parts; part++) {
        double angle = from + span * part / parts;
        double scale = 1 / Math.max(horizon.nearness(wedge, angle), unit(angle) / reach);
        ring.add(new Point(scale * Horizon.alongX(angle), scale * Horizon.alongY(angle)));
      }
    }
    return ring;
  }

  private static double unit(double angle) {
    return Horizon.length(Horizon.alongX(angle), Horizon.alongY(angle));
  }

  private Horizon inland() {
    Horizon made = inland;
    if (made == null) {
      made = shore.halfwayTo(Horizon.of(hiddenParts(farSides))).nearer(sector);
      inland = made;
    }
    return made;
  }

  /** A sensor that stands in an area sees its far side too, which is of no account. */
  private double[] hiddenParts(double[] edges) {
    DoubleStream.Builder parts = DoubleStream.builder();
    for (int at = 0; at < edges.length; at += 4) {
      Point from = new Point(edges[at], edges[at + 1]);
      Point to = new Point(edges[at + 2], edges[at + 3]);
      for (double share : shore.hidden(from, to, -STANDS_ON_KM)) {
        Point end = share == 1 ? to : Segment.between(from, to, share);
        parts.add(end.x()).add(end.y());
      }
    }
    return parts.build().toArray();
  }
}
