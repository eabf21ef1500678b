package transit.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.RingClipper;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import transit.api.Point;
import transit.api.Polygon;

/** Work on lines and rings, each an array of points. */
public final class Lines {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** A closed ring with fewer points has no inside. */
  static final int LEAST_RING = 4;

  private Lines() {}

  /** Returns a line without the points that move it by less than a tolerance. */
  public static Coordinate[] simplify(Coordinate[] line, double tolerance) {
    return line.length <= LEAST_RING
        ? line
        : DouglasPeuckerSimplifier.simplify(FACTORY.createLineString(line), tolerance)
            .getCoordinates();
  }

  /** Returns the parts of closed rings that lie in a box. */
  public static List<Coordinate[]> clip(List<Coordinate[]> rings, Envelope box) {
    RingClipper clipper = new RingClipper(box);
    return rings.stream().map(clipper::clip).filter(ring -> ring.length >= LEAST_RING).toList();
  }

  /** Returns the closed ring round a box, anticlockwise. */
  public static Coordinate[] ring(Envelope box) {
    return of(
        box.getMinX(),
        box.getMinY(),
        box.getMaxX(),
        box.getMinY(),
        box.getMaxX(),
        box.getMaxY(),
        box.getMinX(),
        box.getMaxY(),
        box.getMinX(),
        box.getMinY());
  }

  /** Returns the line through x and y given by turns. */
  public static Coordinate[] of(double... xy) {
    Coordinate[] line = new Coordinate[xy.length / 2];
    Arrays.setAll(line, i -> new Coordinate(xy[2 * i], xy[2 * i + 1]));
    return line;
  }

  /** Returns a position well inside a polygon. */
  static Point inside(Polygon polygon) {
    Coordinate at = geometry(polygon).getInteriorPoint().getCoordinate();
    return new Point(at.x, at.y);
  }

  /** Returns polygons that cover the same ground as some others, and neither touch nor overlap. */
  static List<Polygon> merged(List<Polygon> polygons) {
    if (polygons.size() < 2) {
      return polygons;
    }
    Geometry union =
        OverlayNGRobust.union(
            polygons.stream().map(polygon -> GeometryFixer.fix(geometry(polygon))).toList());
    List<Polygon> merged = new ArrayList<>();
    for (int i = 0; i < union.getNumGeometries(); i++) {
      if (union.getGeometryN(i) instanceof org.locationtech.jts.geom.Polygon part
          && !part.isEmpty()) {
        merged.add(
            new Polygon(
                open(part.getExteriorRing()),
                IntStream.range(0, part.getNumInteriorRing())
                    .mapToObj(hole -> open(part.getInteriorRingN(hole)))
                    .toList()));
      }
    }
    return merged;
  }

  private static Geometry geometry(Polygon polygon) {
    return FACTORY.createPolygon(
        closed(polygon.ring()),
        polygon.holes().stream().map(Lines::closed).toArray(LinearRing[]::new));
  }

  private static List<Point> open(LinearRing ring) {
    return Arrays.stream(ring.getCoordinates()).skip(1).map(at -> new Point(at.x, at.y)).toList();
  }

  private static LinearRing closed(List<Point> ring) {
    CoordinateList points = new CoordinateList();
    ring.forEach(point -> points.add(new Coordinate(point.x(), point.y()), true));
    points.closeRing();
    return FACTORY.createLinearRing(points.toCoordinateArray());
  }

  /** Returns the line through positions, with each two joined in a given way. */
  static Coordinate[] through(List<Point> positions, BiFunction<Point, Point, Coordinate[]> join) {
    CoordinateList line = new CoordinateList();
    for (int i = 1; i < positions.size(); i++) {
      line.add(join.apply(positions.get(i - 1), positions.get(i)), false);
    }
    return line.toCoordinateArray();
  }
}
