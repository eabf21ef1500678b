package transit.formats.areas;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import transit.api.Point;
import transit.api.Polygon;

/** Hands polygons to JTS, which judges them independently of the readers. */
final class SampleShapes {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private SampleShapes() {}

  static Geometry of(List<Polygon> polygons) {
    return FACTORY.createMultiPolygon(
        polygons.stream()
            .map(
                polygon ->
                    FACTORY.createPolygon(
                        ring(polygon.ring()),
                        polygon.holes().stream()
                            .map(SampleShapes::ring)
                            .toArray(LinearRing[]::new)))
            .toArray(org.locationtech.jts.geom.Polygon[]::new));
  }

  static boolean covers(Geometry shape, double x, double y) {
    return shape.intersects(FACTORY.createPoint(new Coordinate(x, y)));
  }

  private static LinearRing ring(List<Point> points) {
    return FACTORY.createLinearRing(
        Stream.concat(points.stream(), Stream.of(points.get(0)))
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new));
  }
}
