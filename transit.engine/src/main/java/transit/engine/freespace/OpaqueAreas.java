package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Scenario;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.support.geometry.Angles;
import transit.support.geometry.Segment;

/** A scenario's opaque areas, read for the window that lines of sight need. Thread-safe. */
public final class OpaqueAreas {
  /**
   * An edge is straight in longitude and latitude. A piece this long is within a centimetre of the
   * geodesic, and so straight in every frame in which sight is worked out.
   */
  private static final double PIECE_DEGREES = 0.005;

  /** But however wide the window, an edge across it has no more pieces than this. */
  private static final int MOST_PIECES_ACROSS = 4000;

  /** A window is read with this share of its size to spare, so that it serves the next question. */
  private static final double ROOM = 0.05;

  /** One that proves too small grows by this share, so that it is read only a few times. */
  private static final double MORE_ROOM = 0.3;

  private final Scenario scenario;
  private @Nullable Box window;
  private OpaqueEdges edges = OpaqueEdges.NONE;

  OpaqueAreas(Scenario scenario) {
    this.scenario = scenario;
  }

  public static boolean areIn(Scenario scenario) {
    for (NoGoArea area : scenario.noGo()) {
      if (area.opaque()) {
        return true;
      }
    }
    return false;
  }

  /** Returns a position with its longitude, if it has one, turned as those of the edges are. */
  public Point turned(Point position) {
    return scenario.geographic()
        ? new Point(Angles.near(position.x(), scenario.start().x()), position.y())
        : position;
  }

  /** Returns a box that holds all within a distance of a position. */
  public Box around(Point position, double km) {
    Box at = Box.around(List.of(turned(position)));
    return scenario.geographic() ? Ellipsoid.grow(at, km) : at.grown(km, km);
  }

  /** Returns a box that holds every straight line or geodesic between some positions. */
  public Box between(List<Point> positions) {
    return bulging(Box.around(positions.stream().map(this::turned).toList()));
  }

  /** Returns a box that holds every such line between two points of another. */
  public Box bulging(Box box) {
    // A geodesic bulges towards the pole by less than an eighth of its squared span in longitude.
    return scenario.geographic()
        ? box.grown(0, box.width() * Math.toRadians(box.width()) / 8)
        : box;
  }

  /** Returns edges, in the scenario's coordinates, among which are all that meet a box. */
  public synchronized OpaqueEdges covering(Box box) {
    Box held = window;
    if (areIn(scenario) && (held == null || !held.surrounds(box))) {
      List<Point> corners = new ArrayList<>(box.corners());
      corners.addAll(held == null ? List.of() : held.corners());
      Box both = Box.around(corners);
      double room =
          (held == null ? ROOM : MORE_ROOM) * Math.max(both.width(), both.height()) + PIECE_DEGREES;
      Box wider = both.grown(room, room);
      edges =
          read(
              scenario.geographic()
                  ? new Box(
                      wider.minX(),
                      Math.max(-90, wider.minY()),
                      wider.maxX(),
                      Math.min(90, wider.maxY()))
                  : wider);
      window = wider;
    }
    return edges;
  }

  private OpaqueEdges read(Box box) {
    DoubleStream.Builder found = DoubleStream.builder();
    double piece =
        scenario.geographic()
            ? Math.max(PIECE_DEGREES, Math.max(box.width(), box.height()) / MOST_PIECES_ACROSS)
            : Double.POSITIVE_INFINITY;
    for (NoGoArea area : scenario.noGo()) {
      if (!area.opaque()) {
        continue;
      }
      Optional<List<Polygon>> cells = area.tooShallow(box.toRegion());
      List<Polygon> polygons = cells.orElseGet(() -> area.polygons(box.toRegion()));
      for (double[] ring : rings(polygons, box)) {
        addRing(ring, area.inverted() && cells.isEmpty(), piece, box, found);
      }
    }
    return new OpaqueEdges(found.build().toArray());
  }

  /**
   * Parts of one area are merged, or a sensor on one tile of land would be walled in by the next.
   */
  private List<double[]> rings(List<Polygon> polygons, Box box) {
    List<Geometry> parts = new ArrayList<>();
    for (Polygon polygon : polygons) {
      Box extent = Box.around(polygon.ring());
      int first = scenario.geographic() ? (int) Math.ceil((box.minX() - extent.maxX()) / 360) : 0;
      int last = scenario.geographic() ? (int) Math.floor((box.maxX() - extent.minX()) / 360) : 0;
      for (int turns = first; turns <= last; turns++) {
        if (box.meets(extent.shifted(360.0 * turns))) {
          parts.add(JtsAreas.repaired(polygon, 360.0 * turns));
        }
      }
    }
    return JtsAreas.rings(JtsAreas.union(parts));
  }

  private static void addRing(
      double[] ring, boolean backwards, double piece, Box box, DoubleConsumer found) {
    int count = ring.length / 2;
    for (int i = 0; i < count; i++) {
      int from = 2 * (backwards ? (count - i) % count : i);
      int to = 2 * (backwards ? count - 1 - i : (i + 1) % count);
      Point a = new Point(ring[from], ring[from + 1]);
      Point b = new Point(ring[to], ring[to + 1]);
      int pieces =
          box.meets(Box.around(List.of(a, b))) ? 1 + (int) (Segment.distance(a, b) / piece) : 0;
      Point begins = a;
      for (int k = 1; k <= pieces; k++) {
        Point ends = k == pieces ? b : Segment.between(a, b, (double) k / pieces);
        if (box.meets(Box.around(List.of(begins, ends)))) {
          found.accept(begins.x());
          found.accept(begins.y());
          found.accept(ends.x());
          found.accept(ends.y());
        }
        begins = ends;
      }
    }
  }
}
