package transit.formats.shapefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import transit.api.Point;
import transit.api.Polygon;

/**
 * Sorts the rings of a record into polygons. Outer rings run clockwise and holes the other way, in
 * any order. Some programs reverse both, so the largest ring sets the sense.
 */
final class RingNesting {
  private static final class Ring {
    final List<Point> points;
    final LineString line;
    final double signedArea;
    final IndexedPointInAreaLocator locator;
    final List<List<Point>> holes = new ArrayList<>();

    Ring(List<Point> points) {
      this.points = points;
      Coordinate[] closed = new Coordinate[points.size() + 1];
      Arrays.setAll(
          closed,
          i ->
              new Coordinate(points.get(i % points.size()).x(), points.get(i % points.size()).y()));
      line = new GeometryFactory().createLinearRing(closed);
      signedArea = Area.ofRingSigned(closed);
      locator = new IndexedPointInAreaLocator(line);
    }

    double area() {
      return Math.abs(signedArea);
    }

    /** A hole may touch its outer ring, so its first point that does not decides. */
    boolean encloses(Ring inner) {
      return line.getEnvelopeInternal().covers(inner.line.getEnvelopeInternal())
          && Arrays.stream(inner.line.getCoordinates())
                  .mapToInt(locator::locate)
                  .filter(location -> location != Location.BOUNDARY)
                  .findFirst()
                  .orElse(Location.INTERIOR)
              == Location.INTERIOR;
    }
  }

  private RingNesting() {}

  /** Returns the polygons. A hole that no outer ring encloses is a polygon of its own. */
  static List<Polygon> polygons(List<List<Point>> parts) {
    if (parts.size() == 1) {
      return List.of(new Polygon(parts.get(0), List.of()));
    }
    List<Ring> rings = parts.stream().filter(part -> part.size() >= 3).map(Ring::new).toList();
    double sense =
        rings.stream()
            .max(Comparator.comparingDouble(Ring::area))
            .map(largest -> Math.signum(largest.signedArea))
            .orElse(0.0);
    STRtree shells = new STRtree();
    rings.stream()
        .filter(ring -> ring.signedArea * sense > 0)
        .forEach(ring -> shells.insert(ring.line.getEnvelopeInternal(), ring));
    List<Ring> outer = new ArrayList<>();
    for (Ring ring : rings) {
      Envelope box = ring.line.getEnvelopeInternal();
      List<?> near = ring.signedArea * sense < 0 ? shells.query(box) : List.of();
      near.stream()
          .map(Ring.class::cast)
          .sorted(Comparator.comparingDouble(Ring::area))
          .filter(shell -> shell.encloses(ring))
          .findFirst()
          .ifPresentOrElse(shell -> shell.holes.add(ring.points), () -> outer.add(ring));
    }
    return Stream.concat(
            outer.stream().map(ring -> new Polygon(ring.points, ring.holes)),
            parts.stream()
                .filter(part -> part.size() < 3)
                .map(part -> new Polygon(part, List.of())))
        .toList();
  }
}
