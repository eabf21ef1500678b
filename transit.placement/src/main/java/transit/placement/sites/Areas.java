package transit.placement.sites;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.format.Shape;
import transit.support.geometry.Angles;

/**
 * The polygons and lines to which sites are confined. They stay in the scenario's coordinates, in
 * which their edges are straight, with longitudes shrunk so that "nearest" is about true near the
 * start. Thread-safe.
 */
public final class Areas {
  /** How near to a line counts as on it, in km or degrees: the rounding of a round trip. */
  private static final double ROUNDING = 1e-9;

  /** About how many points along the outlines, and how many inside, stand for the areas. */
  private static final int SAMPLES = 100;

  private final GeometryFactory factory = new GeometryFactory();
  private final boolean geographic;
  private final double middle;
  private final double shrink;
  private final List<Geometry> outlines = new ArrayList<>();
  private final List<IndexedPointInAreaLocator> insides = new ArrayList<>();
  private final IndexedFacetDistance edges;

  /** Takes at least one polygon or line. */
  public Areas(List<Shape> shapes, Scenario scenario) {
    geographic = scenario.geographic();
    middle = scenario.start().x();
    shrink = geographic ? Math.max(0.01, Math.cos(Math.toRadians(scenario.start().y()))) : 1;
    for (Shape shape : shapes) {
      DoubleSummaryStatistics span =
          shape.points().stream().mapToDouble(Point::x).summaryStatistics();
      double turns = turns((span.getMin() + span.getMax()) / 2);
      if (shape.kind() == Shape.Kind.LINE) {
        outlines.add(factory.createLineString(flat(shape.points(), turns)));
      } else {
        Geometry polygon =
            factory.createPolygon(
                ring(shape.points(), turns),
                shape.holes().stream().map(hole -> ring(hole, turns)).toArray(LinearRing[]::new));
        outlines.add(polygon.getBoundary());
        insides.add(new IndexedPointInAreaLocator(polygon));
      }
    }
    edges = new IndexedFacetDistance(factory.buildGeometry(outlines));
  }

  boolean contains(Point position) {
    Coordinate flat = flat(position, turns(position.x()));
    return isInside(flat) || nearestOnEdge(flat).distance(flat) <= ROUNDING;
  }

  /** Returns the nearest position on an edge. */
  Point nearest(Point position) {
    return position(nearestOnEdge(flat(position, turns(position.x()))));
  }

  /** Returns positions spread over every area and line. */
  List<Point> samples() {
    List<Point> samples = new ArrayList<>();
    int each = Math.max(4, SAMPLES / outlines.size());
    int side = (int) Math.sqrt(each);
    for (Geometry outline : outlines) {
      LengthIndexedLine line = new LengthIndexedLine(outline);
      for (int i = 0; i < each; i++) {
        samples.add(position(line.extractPoint((i + 0.5) / each * outline.getLength())));
      }
      Envelope box = outline.getEnvelopeInternal();
      for (int column = 0; column < side; column++) {
        for (int row = 0; row < side; row++) {
          Coordinate inner =
              new Coordinate(
                  box.getMinX() + (column + 0.5) / side * box.getWidth(),
                  box.getMinY() + (row + 0.5) / side * box.getHeight());
          if (isInside(inner)) {
            samples.add(position(inner));
          }
        }
      }
    }
    return samples;
  }

  private boolean isInside(Coordinate flat) {
    return insides.stream().anyMatch(inside -> inside.locate(flat) != Location.EXTERIOR);
  }

  private Coordinate nearestOnEdge(Coordinate flat) {
    return edges.nearestPoints(factory.createPoint(flat))[0];
  }

  /** Returns the whole turns, in degrees, that bring a longitude nearest to the start's. */
  private double turns(double x) {
    return geographic ? 360 * Math.rint((middle - x) / 360) : 0;
  }

  private LinearRing ring(List<Point> corners, double turns) {
    List<Point> closed = new ArrayList<>(corners);
    closed.add(corners.get(0));
    return factory.createLinearRing(flat(closed, turns));
  }

  private Coordinate[] flat(List<Point> positions, double turns) {
    return positions.stream().map(position -> flat(position, turns)).toArray(Coordinate[]::new);
  }

  private Coordinate flat(Point position, double turns) {
    return new Coordinate((position.x() + turns) * shrink, position.y());
  }

  private Point position(Coordinate flat) {
    return new Point(geographic ? Angles.signed(flat.x / shrink) : flat.x, flat.y);
  }
}
