package transit.engine.freespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import transit.api.Point;
import transit.engine.chart.Chart;
import transit.engine.chart.ChartExtent;
import transit.engine.chart.FlatChart;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.engine.surface.Plane;
import transit.engine.surface.Surface;
import transit.support.geometry.Segment;

/**
 * The water on a chart. Margins and the Earth's curvature cannot be drawn exactly with straight
 * edges, so it is drawn twice: routes keep to the safe water, and proofs rest on the possible
 * water. On a plane with no margins the two are one.
 *
 * @param safe water that is all legal, but for the berths
 * @param possible water that holds all that is legal
 * @param strayKm how far a line may stray from the safe water and still be legal
 * @param berths where the safe water was opened to reach an end that lies hard by the land; a leg
 *     there must be audited
 */
record FreeSpace(WaterBody safe, Lazy<WaterBody> possible, double strayKm, List<Berth> berths) {
  /** A circle on the chart. */
  record Berth(Point centre, double radius) {}

  /** On the Earth, land is widened by this share of the extent's size, within limits. */
  private static final double WIDENING = 1e-6;

  private static final double LEAST_WIDENING_KM = 1e-4;
  private static final double MOST_WIDENING_KM = 4e-3;

  /** A berth is tried at these multiples of the end's distance from the safe water. */
  private static final double[] BERTH_SIZES = {1024, 256, 64, 16, 4, 1.5};

  /** Returns the water of a planar scenario. */
  static FreeSpace onPlane(TrespassCheck audit, Box region, Point start, Point goal) {
    ForbiddenGeometry ground = audit.ground();
    if (ground.layers().stream().allMatch(layer -> layer.marginKm() == 0)) {
      return new FreeSpace(ground.sea(), new Lazy<>(ground::sea), 0, List.of());
    }
    Chart chart = new FlatChart();
    List<MarginBuffer> margins = new ArrayList<>();
    for (ForbiddenGeometry.Layer layer : ground.layers()) {
      margins.add(new MarginBuffer(layer.land(), layer.marginKm(), chart));
    }
    return new Drawing(audit, new Plane(), chart, region, 0).draw(margins, start, goal);
  }

  /** Returns the water within an extent, whose outline the audit's window must hold. */
  static FreeSpace onEarth(
      TrespassCheck audit, ChartExtent extent, List<Point> outline, Point start, Point goal) {
    double widening =
        Math.max(
            LEAST_WIDENING_KM, Math.min(MOST_WIDENING_KM, WIDENING * extent.box().magnitude()));
    Drawing drawing = new Drawing(audit, new Ellipsoid(), extent.chart(), extent.box(), widening);
    Geometry shown = JtsAreas.FACTORY.createPolygon(JtsAreas.ring(outline, 0));
    List<MarginBuffer> margins = new ArrayList<>();
    for (ForbiddenGeometry.Layer layer : audit.ground().layers()) {
      Geometry land = drawing.project(JtsAreas.intersection(layer.land(), shown));
      margins.add(new MarginBuffer(land, layer.marginKm(), extent.chart()));
    }
    return drawing.draw(margins, start, goal);
  }

  /** Land is drawn to within a third of the widening, and legs may stray by half of it. */
  private record Drawing(
      TrespassCheck audit, Surface surface, Chart chart, Box box, double widening) {
    FreeSpace draw(List<MarginBuffer> margins, Point start, Point goal) {
      Geometry safe = waterBeside(margins, margin -> margin.atLeast(widening));
      List<Berth> berths = new ArrayList<>();
      for (Point end : List.of(start, goal)) {
        safe = withBerth(safe, end, berths);
      }
      Point from = chart.toChart(start);
      Point to = chart.toChart(goal);
      Supplier<WaterBody> possible =
          () ->
              JtsAreas.sea(
                  waterBeside(margins, margin -> margin.atMost(widening / 3)), box, from, to);
      return new FreeSpace(
          JtsAreas.sea(safe, box, from, to),
          new Lazy<>(possible),
          widening / 2,
          List.copyOf(berths));
    }

    private Geometry waterBeside(
        List<MarginBuffer> margins, Function<MarginBuffer, Geometry> land) {
      return JtsAreas.difference(
          JtsAreas.polygon(box), JtsAreas.union(margins.stream().map(land).toList()));
    }

    /** Joins a legal end that the widening has swallowed to the water, by as wide a fan as fits. */
    private Geometry withBerth(Geometry water, Point end, List<Berth> berths) {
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
          berths.add(new Berth(centre, radius));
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
      return audit.check(surface.line(from, to)).isEmpty();
    }

    /** Returns land on the chart, with vertices added where its edges curve there. */
    Geometry project(Geometry land) {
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
}
