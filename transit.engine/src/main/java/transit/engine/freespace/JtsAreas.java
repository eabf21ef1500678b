package transit.engine.freespace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import transit.api.Point;
import transit.engine.surface.Box;

/**
 * Areas as JTS geometry: making them, combining them, and turning water into a {@link WaterBody}.
 */
final class JtsAreas {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** A passage narrower than this is a seam that rounding has opened, and is closed. */
  static final double SEAM = 10 * ShoreIndex.TOUCH;

  /** The half-width of the plug that closes a passage of no width. Snapping must not undo it. */
  static final double PLUG = 10 * SEAM;

  private JtsAreas() {}

  static Polygon polygon(Box box) {
    return FACTORY.createPolygon(ring(box.corners(), 0));
  }

  static Geometry point(Point point) {
    return FACTORY.createPoint(new Coordinate(point.x(), point.y()));
  }

  static Box extent(Geometry geometry) {
    Envelope box = geometry.getEnvelopeInternal();
    return new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** Returns a ring moved along x; an empty one if it has too few points to enclose anything. */
  static LinearRing ring(List<Point> points, double shift) {
    if (points.size() < 3) {
      return FACTORY.createLinearRing();
    }
    Coordinate[] ring = new Coordinate[points.size() + 1];
    for (int i = 0; i < ring.length; i++) {
      Point point = points.get(i % points.size());
      ring[i] = new Coordinate(point.x() + shift, point.y());
    }
    return FACTORY.createLinearRing(ring);
  }

  /** Returns all that a ring winds round, less all that its holes wind round, moved along x. */
  static Geometry repaired(transit.api.Polygon source, double shift) {
    LinearRing outer = ring(source.ring(), shift);
    if (outer.isEmpty()) {
      return FACTORY.createPolygon();
    }
    List<LinearRing> holes = new ArrayList<>();
    for (List<Point> hole : source.holes()) {
      holes.add(ring(hole, shift));
    }
    holes.removeIf(Geometry::isEmpty);
    Polygon whole = FACTORY.createPolygon(outer, holes.toArray(new LinearRing[0]));
    if (whole.isValid()) {
      return whole;
    }
    List<Geometry> cutOut = new ArrayList<>();
    for (LinearRing hole : holes) {
      cutOut.add(GeometryFixer.fix(FACTORY.createPolygon(hole)));
    }
    return difference(GeometryFixer.fix(FACTORY.createPolygon(outer)), union(cutOut));
  }

  static Geometry intersection(Geometry one, Geometry other) {
    return collect(polygons(OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION)));
  }

  /** Returns what lies within an area of each of some polygons, which may overlap. */
  static Geometry clipped(Geometry parts, Geometry area) {
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(area);
    List<Polygon> kept = new ArrayList<>();
    for (Polygon part : polygons(parts)) {
      Geometry box = part.getEnvelope();
      if (prepared.containsProperly(box)) {
        kept.add(part);
      } else if (prepared.intersects(box)) {
        kept.addAll(polygons(intersection(part, area)));
      }
    }
    return collect(kept);
  }

  /** Returns the buffer of polygons that may overlap. */
  static Geometry buffer(Geometry area, double distance, BufferParameters shape) {
    // A single buffer of many islands takes time in the square of their number.
    List<Polygon> parts = new ArrayList<>();
    boolean mitred = shape.getJoinStyle() == BufferParameters.JOIN_MITRE;
    // The corner of a bevelled mitre lies a little beyond its limit.
    double reach = Math.max(0, distance) * (mitred ? shape.getMitreLimit() + 1 : 1);
    for (List<Polygon> cluster : clusters(polygons(area), 2 * reach)) {
      parts.addAll(polygons(BufferOp.bufferOp(collect(cluster), distance, shape)));
    }
    return collect(parts);
  }

  static Geometry difference(Geometry one, Geometry other) {
    return overlay(one, other, OverlayNG.DIFFERENCE);
  }

  /**
   * Returns a box less some areas that are each valid. The one with most corners is overlaid only
   * once.
   */
  static Geometry outside(Box box, List<Geometry> areas) {
    List<Geometry> rest = new ArrayList<>(areas);
    rest.sort(Comparator.comparingInt(Geometry::getNumPoints));
    Geometry greatest = rest.isEmpty() ? FACTORY.createPolygon() : rest.remove(rest.size() - 1);
    return difference(
        rest.isEmpty() ? polygon(box) : difference(polygon(box), union(rest)), greatest);
  }

  /** Returns the union of areas that are each valid. */
  static Geometry union(List<Geometry> areas) {
    if (areas.size() == 1) {
      return areas.get(0);
    }
    List<Polygon> parts = new ArrayList<>();
    for (Geometry area : areas) {
      parts.addAll(polygons(area));
    }
    List<Polygon> united = new ArrayList<>();
    for (List<Polygon> cluster : clusters(parts, 0)) {
      united.addAll(polygons(unite(cluster)));
    }
    return collect(united);
  }

  /** Returns the groups of polygons whose boxes come within a gap, directly or through others. */
  private static List<List<Polygon>> clusters(List<Polygon> parts, double gap) {
    STRtree tree = new STRtree();
    parts.forEach(part -> tree.insert(part.getEnvelopeInternal(), part));
    Set<Polygon> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    List<List<Polygon>> clusters = new ArrayList<>();
    for (Polygon first : parts) {
      if (taken.add(first)) {
        List<Polygon> cluster = new ArrayList<>(List.of(first));
        for (int i = 0; i < cluster.size(); i++) {
          Envelope near = new Envelope(cluster.get(i).getEnvelopeInternal());
          near.expandBy(gap);
          tree.query(
              near,
              other -> {
                if (taken.add((Polygon) other)) {
                  cluster.add((Polygon) other);
                }
              });
        }
        clusters.add(cluster);
      }
    }
    return clusters;
  }

  // Most of a coastline's polygons touch no other, and checking that is far cheaper than overlay.
  private static Geometry unite(List<Polygon> parts) {
    Geometry all = collect(parts);
    if (parts.size() < 2 || all.isValid()) {
      return all;
    }
    Box box = extent(all);
    boolean wide = box.width() > box.height();
    parts.sort(
        Comparator.comparingDouble(part -> wide ? extent(part).minX() : extent(part).minY()));
    int half = parts.size() / 2;
    return overlay(
        unite(parts.subList(0, half)), unite(parts.subList(half, parts.size())), OverlayNG.UNION);
  }

  private static Geometry overlay(Geometry one, Geometry other, int operation) {
    Geometry result;
    try {
      result = OverlayNG.overlay(one, other, operation, new SnappingNoder(SEAM));
    } catch (TopologyException e) {
      result = OverlayNGRobust.overlay(one, other, operation);
    }
    return collect(polygons(result));
  }

  static Geometry collect(List<Polygon> parts) {
    return FACTORY.createMultiPolygon(parts.toArray(new Polygon[0]));
  }

  /** Returns the polygons of a geometry, without any lines and points that an overlay left. */
  static List<Polygon> polygons(Geometry geometry) {
    List<Polygon> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof Polygon part && !part.isEmpty()) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** Returns the rings of an area as {@link ShoreIndex} takes them, with the area on their left. */
  static List<double[]> rings(Geometry area) {
    List<double[]> rings = new ArrayList<>();
    for (Polygon part : polygons(area)) {
      rings.add(flatten(part.getExteriorRing(), true));
      for (int hole = 0; hole < part.getNumInteriorRing(); hole++) {
        rings.add(flatten(part.getInteriorRingN(hole), false));
      }
    }
    return rings;
  }

  /** Returns an area with each of its {@link #rings} changed. Those that collapse are left out. */
  static Geometry redraw(Geometry area, Function<double[], List<Point>> change) {
    List<Polygon> parts = new ArrayList<>();
    for (Polygon part : polygons(area)) {
      List<LinearRing> rings = new ArrayList<>();
      rings(part).forEach(ring -> rings.add(ring(change.apply(ring), 0)));
      LinearRing outer = rings.remove(0);
      rings.removeIf(Geometry::isEmpty);
      if (!outer.isEmpty()) {
        parts.add(FACTORY.createPolygon(outer, rings.toArray(new LinearRing[0])));
      }
    }
    return collect(parts);
  }

  private static double[] flatten(LinearRing ring, boolean anticlockwise) {
    Coordinate[] points = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
    boolean forwards = Orientation.isCCW(points) == anticlockwise;
    int count = points.length - 1;
    double[] flat = new double[2 * count];
    for (int i = 0; i < count; i++) {
      Coordinate point = points[forwards ? i : count - i];
      flat[2 * i] = point.x;
      flat[2 * i + 1] = point.y;
    }
    return flat;
  }

  /** Returns the sea of some water that lies in a box, with its passages of no width closed. */
  static WaterBody sea(Geometry water, Box around, Point start, Point goal) {
    Geometry closed = plugPinches(water, List.of(start, goal));
    List<Polygon> fromStart = bodiesAt(closed, start);
    List<Polygon> fromGoal = bodiesAt(closed, goal);
    List<Polygon> shared = new ArrayList<>(fromStart);
    shared.retainAll(fromGoal);
    return new WaterBody(
        new ShoreIndex(rings(closed), around),
        rings(collect(shared)),
        fromStart.isEmpty() ? around : extent(collect(fromStart)),
        fromGoal.isEmpty() ? around : extent(collect(fromGoal)));
  }

  private static List<Polygon> bodiesAt(Geometry water, Point position) {
    List<Polygon> bodies = polygons(water);
    Geometry point = point(position);
    bodies.removeIf(body -> !body.isWithinDistance(point, SEAM));
    return bodies;
  }

  /** Plugs each vertex that the boundary visits twice, unless a route has to begin or end there. */
  private static Geometry plugPinches(Geometry water, List<Point> spared) {
    Set<Coordinate> seen = new HashSet<>();
    List<Geometry> plugs = new ArrayList<>();
    for (double[] ring : rings(water)) {
      for (int at = 0; at < ring.length; at += 2) {
        // Adding 0 makes -0 hash as 0 does.
        if (!seen.add(new Coordinate(ring[at] + 0.0, ring[at + 1] + 0.0))) {
          Box plug = new Box(ring[at], ring[at + 1], ring[at], ring[at + 1]).grown(PLUG, PLUG);
          if (spared.stream().noneMatch(end -> plug.contains(end.x(), end.y()))) {
            plugs.add(polygon(plug));
          }
        }
      }
    }
    return plugs.isEmpty() ? water : difference(water, union(plugs));
  }
}
