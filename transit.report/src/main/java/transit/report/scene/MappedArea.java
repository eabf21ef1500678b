package transit.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;

/**
 * Forbidden ground of one kind, on the map.
 *
 * @param rings closed, and wound so that the non-zero rule fills the ground
 */
public record MappedArea(Kind kind, double marginKm, List<Coordinate[]> rings) {
  /** More points would make a page heavy; finer detail is dropped until they fit. */
  private static final int MOST_POINTS = 100_000;

  /** The finest detail kept, as a part of the width of what is covered. */
  private static final double FINEST = 1e-6;

  /** Why ground is forbidden, in the order to draw it. */
  public enum Kind {
    SHALLOW,
    AREA,
    OUTSIDE
  }

  /** Returns the forbidden ground that lies in a box on the map. */
  static List<MappedArea> of(Scenario scenario, MapProjection projection, Envelope extent) {
    Cutter cutter = new Cutter(projection, projection.window(extent), scenario.geographic());
    List<MappedArea> grounds = new ArrayList<>();
    Map<Double, List<Coordinate[]>> byMargin = new LinkedHashMap<>();
    for (NoGoArea area : scenario.noGo()) {
      if (area.inverted()) {
        grounds.add(new MappedArea(Kind.SHALLOW, area.margin(), cutter.outside(area.polygons())));
      } else {
        byMargin
            .computeIfAbsent(area.margin(), margin -> new ArrayList<>())
            .addAll(cutter.inside(area.polygons()));
      }
    }
    byMargin.forEach((margin, rings) -> grounds.add(new MappedArea(Kind.AREA, margin, rings)));
    scenario
        .region()
        .map(region -> new Polygon(corners(region), List.of()))
        .ifPresent(
            box -> grounds.add(new MappedArea(Kind.OUTSIDE, 0, cutter.outside(List.of(box)))));
    return thinned(grounds, FINEST * extent.getWidth());
  }

  /** Returns the ring round a region, with longitudes that rise across the antimeridian. */
  static List<Point> corners(Region region) {
    Point min = region.min();
    double east = region.max().x() + (region.max().x() < min.x() ? 360 : 0);
    double top = region.max().y();
    return List.of(
        min, new Point(east, min.y()), new Point(east, top), new Point(min.x(), top), min);
  }

  /** Returns the same ground without detail finer than a tolerance. */
  public MappedArea simplified(double tolerance) {
    return new MappedArea(
        kind, marginKm, rings.stream().map(r -> Lines.simplify(r, tolerance)).toList());
  }

  private static List<MappedArea> thinned(List<MappedArea> grounds, double tolerance) {
    List<MappedArea> simpler =
        grounds.stream().filter(g -> !g.rings.isEmpty()).map(g -> g.simplified(tolerance)).toList();
    // Every ring keeps a few points, however coarse the tolerance.
    long spare =
        simpler.stream()
            .flatMap(ground -> ground.rings.stream())
            .mapToLong(ring -> Math.max(0, ring.length - Lines.LEAST_RING))
            .sum();
    return spare <= MOST_POINTS ? simpler : thinned(simpler, 3 * tolerance);
  }

  /** Cuts polygons to a window in the scenario's coordinates, and puts them on the map. */
  private record Cutter(MapProjection projection, Envelope window, boolean wraps) {
    List<Coordinate[]> inside(List<Polygon> polygons) {
      List<Coordinate[]> rings = new ArrayList<>();
      for (Polygon polygon : polygons) {
        rings.addAll(cut(polygon.ring(), true));
        polygon.holes().forEach(hole -> rings.addAll(cut(hole, false)));
      }
      return rings;
    }

    List<Coordinate[]> outside(List<Polygon> polygons) {
      List<Coordinate[]> rings = inside(polygons);
      rings.forEach(CoordinateArrays::reverse);
      rings.add(project(Lines.ring(window)));
      return rings;
    }

    private List<Coordinate[]> cut(List<Point> ring, boolean anticlockwise) {
      List<Coordinate[]> copies = new ArrayList<>();
      for (int shift : wraps ? new int[] {-360, 0, 360} : new int[] {0}) {
        Coordinate[] closed = new Coordinate[ring.size() + 1];
        for (int i = 0; i < closed.length; i++) {
          Point point = ring.get(i % ring.size());
          closed[i] = new Coordinate(point.x() + shift, point.y());
        }
        if (CoordinateArrays.envelope(closed).intersects(window)) {
          if ((Area.ofRingSigned(closed) > 0) == anticlockwise) {
            CoordinateArrays.reverse(closed);
          }
          copies.add(closed);
        }
      }
      return Lines.clip(copies, window).stream().map(this::project).toList();
    }

    private Coordinate[] project(Coordinate[] ring) {
      return Lines.through(
          Arrays.stream(ring).map(c -> new Point(c.x, c.y)).toList(), projection::edge);
    }
  }
}
