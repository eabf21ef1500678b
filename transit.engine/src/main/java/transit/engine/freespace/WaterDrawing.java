package transit.engine.freespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import transit.api.Point;
import transit.engine.chart.Chart;
import transit.engine.surface.Box;
import transit.engine.surface.Surface;
import transit.support.geometry.Segment;

/**
 * Draws the water in a box of a chart. On the Earth, land is drawn to within a third of a widening,
 * and legs may stray by half of it.
 */
final class WaterDrawing {
  static final double MOST_WIDENING_KM = 4e-3;
  private static final double LEAST_WIDENING_KM = 1e-4;

  /** On the Earth, land is widened by this share of the box's size, within those limits. */
  private static final double WIDENING = 1e-6;

  /** A berth is tried at these multiples of the end's distance from the safe water. */
  private static final double[] BERTH_SIZES = {1024, 256, 64, 16, 4, 1.5};

  private final Ground ground;
  private final Surface surface;
  private final Chart chart;
  private final Box box;
  private final List<Point> outline;
  private final double widening;

  /** On the Earth it takes an outline round the box, which the ground's window must hold. */
  WaterDrawing(Ground ground, Surface surface, Chart chart, Box box, List<Point> outline) {
    this.ground = ground;
    this.surface = surface;
    this.chart = chart;
    this.box = box;
    this.outline = outline;
    widening =
        chart.isFlat()
            ? 0
            : Math.max(LEAST_WIDENING_KM, Math.min(MOST_WIDENING_KM, WIDENING * box.magnitude()));
  }

  /** Draws the simplified ground, for a route between two positions. */
  FreeSpace freeSpace(Point start, Point goal) {
    ForbiddenGeometry simplified = ground.simplified();
    if (needsNoDrawing(simplified)) {
      return new FreeSpace(
          simplified.sea(), new Lazy<>(simplified::sea), ground.coves(), chart, 0, List.of());
    }
    List<MarginBuffer> margins = margins(ground.outline().layers());
    Geometry safe = waterBeside(margins, margin -> margin.atLeast(widening));
    List<FreeSpace.Berth> berths = new ArrayList<>();
    for (Point end : List.of(start, goal)) {
      safe = withBerth(safe, end, berths);
    }
    return new FreeSpace(
        JtsAreas.sea(safe, box, chart.toChart(start), chart.toChart(goal)),
        new Lazy<>(() -> possible(margins, start, goal)),
        ground.outline().coves(),
        chart,
        widening / 2,
        List.copyOf(berths));
  }

  /** Draws water that holds all that is legal, at full detail. */
  WaterBody possibleInDetail(Point start, Point goal) {
    ForbiddenGeometry detailed = ground.detailed();
    return needsNoDrawing(detailed)
        ? detailed.sea()
        : possible(margins(detailed.layers()), start, goal);
  }

  private boolean needsNoDrawing(ForbiddenGeometry land) {
    return chart.isFlat() && land.layers().stream().allMatch(layer -> layer.marginKm() == 0);
  }

  private List<MarginBuffer> margins(List<ForbiddenGeometry.Layer> layers) {
    Geometry shown = JtsAreas.FACTORY.createPolygon(JtsAreas.ring(outline, 0));
    List<MarginBuffer> margins = new ArrayList<>();
    for (ForbiddenGeometry.Layer layer : layers) {
      Geometry drawn =
          chart.isFlat() ? layer.land() : project(JtsAreas.clipped(layer.land(), shown));
      margins.add(new MarginBuffer(drawn, layer.marginKm(), chart, widening / 3));
    }
    return margins;
  }

  private WaterBody possible(List<MarginBuffer> margins, Point start, Point goal) {
    Geometry water = waterBeside(margins, MarginBuffer::atMost);
    return JtsAreas.sea(water, box, chart.toChart(start), chart.toChart(goal));
  }

  private Geometry waterBeside(List<MarginBuffer> margins, Function<MarginBuffer, Geometry> land) {
    return JtsAreas.outside(box, margins.stream().map(land).toList());
  }

  /** Joins a legal end that the widening has swallowed to the water, by as wide a fan as fits. */
  private Geometry withBerth(Geometry water, Point end, List<FreeSpace.Berth> berths) {
    Point centre = chart.toChart(end);
    Geometry point = JtsAreas.point(centre);
    double gap = water.distance(point);
    if (gap == 0 || !isLegal(end, end)) {
      return water;
    }
    for (double size : BERTH_SIZES) {
      double radius = size * Math.max(gap, widening);
      Geometry near = JtsAreas.intersection(water, point.buffer(radius));
      Optional<Polygon> nearest =
          JtsAreas.polygons(near).stream()
              .filter(part -> isLegal(end, positionOf(part.getInteriorPoint())))
              .min(Comparator.comparingDouble(point::distance));
      if (nearest.isPresent() && isInSight(end, nearest.get())) {
        Geometry fan = JtsAreas.FACTORY.buildGeometry(List.of(point, nearest.get())).convexHull();
        berths.add(new FreeSpace.Berth(centre, radius));
        return JtsAreas.union(List.of(water, fan));
      }
    }
    return water;
  }

  private boolean isInSight(Point end, Geometry water) {
    return Arrays.stream(water.getCoordinates())
        .allMatch(vertex -> isLegal(end, chart.toPosition(vertex.x, vertex.y)));
  }

  private Point positionOf(Geometry point) {
    return chart.toPosition(point.getCoordinate().x, point.getCoordinate().y);
  }

  private boolean isLegal(Point from, Point to) {
    return ground.check(surface.line(from, to)).isEmpty();
  }

  /** Returns land on the chart, with vertices added where its edges curve there. */
  private Geometry project(Geometry land) {
    return JtsAreas.redraw(land, this::project);
  }

  private List<Point> project(double[] ring) {
    Point from = new Point(ring[ring.length - 2], ring[ring.length - 1]);
    List<Point> drawn = new ArrayList<>(List.of(chart.toChart(from)));
    for (int at = 0; at < ring.length; at += 2) {
      Point to = new Point(ring[at], ring[at + 1]);
      trace(from, to, drawn);
      from = to;
    }
    return drawn.subList(1, drawn.size());
  }

  // Two samples, since an edge across the equator bends both ways and is straight at its middle.
  private void trace(Point from, Point to, List<Point> drawn) {
    Point first = drawn.get(drawn.size() - 1);
    Point last = chart.toChart(to);
    for (int third = 1; third <= 2; third++) {
      Point on = chart.toChart(Segment.between(from, to, third / 3.0));
      if (Segment.distance(first, last, on) > widening / 4) {
        Point middle = Segment.between(from, to, 0.5);
        trace(from, middle, drawn);
        trace(middle, to, drawn);
        return;
      }
    }
    drawn.add(last);
  }
}
