package transit.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import transit.api.Current;
import transit.api.InputException;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.support.current.Water;

/**
 * No-go areas of one kind, on the map.
 *
 * @param rings closed, and wound so that the non-zero rule fills the areas
 */
public record MappedArea(Kind kind, double marginKm, List<Coordinate[]> rings) {
  /** More points would make a page heavy; finer detail is dropped until they fit. */
  private static final int MOST_POINTS = 100_000;

  /** The finest detail kept, as a part of the width of what is covered. */
  private static final double FINEST = 1e-6;

  /** What is special about an area, in the order to draw. A route may enter only the first. */
  public enum Kind {
    /** Water for which the current has no data, and which is taken as still. */
    STILL,
    /** The same where that makes it a no-go area. */
    NO_CURRENT,
    /** All that is not safe water. What a depth grid says of it is drawn over this. */
    UNSAFE,
    SHALLOW,
    /** Cells without a value between the soundings of a grid that shows no land. */
    GAP,
    /** Dry cells of a depth grid, and the outlines from a file. */
    LAND,
    /** An area that the scenario itself spells out. */
    AREA,
    /** Those of the areas above that hide the vessel. Each ring has its area on its left. */
    OPAQUE,
    /** Outside the region. */
    OUTSIDE
  }

  /** Returns the no-go areas that lie in a box on the map, and tells of what is left out. */
  static List<MappedArea> of(
      Scenario scenario, MapProjection projection, Envelope extent, Consumer<String> problems) {
    Envelope window = projection.window(extent);
    Region shown =
        new Region(
            new Point(window.getMinX(), window.getMinY()),
            new Point(window.getMaxX(), window.getMaxY()));
    Clipper clipper = new Clipper(projection, window, scenario.geographic());
    List<MappedArea> areas = new ArrayList<>();
    Map<Map.Entry<Kind, Double>, List<Coordinate[]>> byKindAndMargin = new LinkedHashMap<>();
    List<Coordinate[]> opaque = new ArrayList<>();
    for (NoGoArea area : scenario.noGo()) {
      List<Polygon> polygons = area.polygons(shown);
      Map<NoGoArea.Cells, List<Polygon>> cells = unsafeCells(area, shown, problems);
      if (area.opaque()) {
        opaque.addAll(opaqueRings(area, polygons, cells, shown, clipper));
      }
      if (area.inverted()) {
        areas.add(new MappedArea(Kind.UNSAFE, area.margin(), clipper.outside(polygons)));
        cells.forEach(
            (why, outlines) -> areas.add(new MappedArea(kind(why), 0, clipper.inside(outlines))));
      } else {
        Kind kind = area.source().isEmpty() ? Kind.AREA : Kind.LAND;
        byKindAndMargin
            .computeIfAbsent(Map.entry(kind, area.margin()), key -> new ArrayList<>())
            .addAll(clipper.inside(polygons));
      }
    }
    byKindAndMargin.forEach(
        (key, rings) -> areas.add(new MappedArea(key.getKey(), key.getValue(), rings)));
    areas.add(new MappedArea(Kind.OPAQUE, 0, opaque));
    withoutCurrent(scenario, shown, clipper).ifPresent(areas::add);
    scenario
        .region()
        .map(region -> new Polygon(corners(region), List.of()))
        .ifPresent(
            box -> areas.add(new MappedArea(Kind.OUTSIDE, 0, clipper.outside(List.of(box)))));
    areas.sort(Comparator.comparing(MappedArea::kind));
    return withinBudget(areas, FINEST * extent.getWidth());
  }

  private static Map<NoGoArea.Cells, List<Polygon>> unsafeCells(
      NoGoArea area, Region shown, Consumer<String> problems) {
    try {
      return area.unsafeCells(shown);
    } catch (InputException e) {
      problems.accept("Land and shallows are drawn as unknown depth: " + e.getMessage());
      return Map.of();
    }
  }

  /** The parts of an area are merged, since a sensor on one of them sees across the next. */
  private static List<Coordinate[]> opaqueRings(
      NoGoArea area,
      List<Polygon> polygons,
      Map<NoGoArea.Cells, List<Polygon>> cells,
      Region shown,
      Clipper clipper) {
    if (cells.isEmpty()) {
      return area.inverted()
          ? clipper.outside(Lines.merged(polygons))
          : clipper.inside(Lines.merged(polygons));
    }
    return clipper.inside(Lines.merged(area.tooShallow(shown).orElse(List.of())));
  }

  private static Optional<MappedArea> withoutCurrent(
      Scenario scenario, Region shown, Clipper clipper) {
    // What lies outside a plane's region is covered over, and needs no entry in the key.
    Region asked = scenario.geographic() ? shown : scenario.region().orElse(shown);
    Kind kind =
        scenario.current().filter(current -> current.missing() == Current.Missing.STILL).isPresent()
            ? Kind.STILL
            : Kind.NO_CURRENT;
    return Water.of(scenario)
        .flatMap(water -> water.coverage(asked, 0, scenario.timeLimit()))
        .map(covered -> new MappedArea(kind, 0, clipper.outside(covered)));
  }

  private static Kind kind(NoGoArea.Cells cells) {
    return switch (cells) {
      case SHALLOW -> Kind.SHALLOW;
      case DRY -> Kind.LAND;
      case GAP -> Kind.GAP;
    };
  }

  /** Returns the outlines of polygons on a scene's map. */
  static List<Coordinate[]> outlines(List<Polygon> polygons, Scene scene) {
    MapProjection projection = scene.projection();
    Clipper clipper =
        new Clipper(projection, projection.window(scene.extent()), scene.scenario().geographic());
    MappedArea area = new MappedArea(Kind.AREA, 0, clipper.inside(polygons));
    return withinBudget(List.of(area), FINEST * scene.extent().getWidth()).stream()
        .flatMap(simpler -> simpler.rings.stream())
        .toList();
  }

  /** Returns the ring round a region, with longitudes that rise across the antimeridian. */
  static List<Point> corners(Region region) {
    Point min = region.min();
    double east = region.max().x() + (region.max().x() < min.x() ? 360 : 0);
    double top = region.max().y();
    return List.of(
        min, new Point(east, min.y()), new Point(east, top), new Point(min.x(), top), min);
  }

  /** Returns the same areas without detail finer than a tolerance. */
  public MappedArea simplified(double tolerance) {
    return new MappedArea(
        kind, marginKm, rings.stream().map(r -> Lines.simplify(r, tolerance)).toList());
  }

  private static List<MappedArea> withinBudget(List<MappedArea> areas, double tolerance) {
    List<MappedArea> simpler =
        areas.stream()
            .filter(area -> !area.rings.isEmpty())
            .map(area -> area.simplified(tolerance))
            .toList();
    // Every ring keeps a few points, however coarse the tolerance.
    long spare =
        simpler.stream()
            .flatMap(area -> area.rings.stream())
            .mapToLong(ring -> Math.max(0, ring.length - Lines.LEAST_RING))
            .sum();
    return spare <= MOST_POINTS ? simpler : withinBudget(simpler, 3 * tolerance);
  }

  /** Clips polygons to a window in the scenario's coordinates, and puts them on the map. */
  private record Clipper(MapProjection projection, Envelope window, boolean wraps) {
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
