package transit.engine.freespace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.engine.freespace.SampleCharts.area;
import static transit.engine.freespace.SampleCharts.box;
import static transit.engine.freespace.SampleCharts.earth;
import static transit.engine.freespace.SampleCharts.geography;
import static transit.engine.freespace.SampleCharts.legalWayKm;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.InputException;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Region;
import transit.api.problem.Space;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.engine.surface.Surface;
import transit.support.geometry.Angles;
import transit.support.geometry.Segment;

class EarthSpaceTest {
  private static final Surface EARTH = new Ellipsoid();

  @ParameterizedTest
  @CsvSource({
    "-63.5, 44.6, 0.02, 0", "-63.5, 44.6, 0.02, 0.1", "180, 52, 4, 0", "180, 52, 4, 8",
    "20, 80, 4, 5", "0, 0, 20, 0", "-30, 45, 20, 0", "100, -40, 20, 40"
  })
  void errsTowardsSafetyForRoutesAndAwayForProofs(
      double lon, double lat, double size, double margin) {
    Random random = new Random(3);
    Region around = new Box(lon, lat, lon, lat).grown(0.7 * size, 0.7 * size).toRegion();
    NoGoArea[] areas = new NoGoArea[8];
    for (int i = 0; i < areas.length; i++) {
      Point centre = i == 0 ? new Point(lon, lat) : SampleCharts.anywhere(random, around);
      areas[i] =
          area(SampleCharts.star(random, centre, size / 4, 8)).toBuilder()
              .margin(margin * (i % 2))
              .build();
    }
    Point start = new Point(Angles.near(lon - size, 0), lat - size);
    Point goal = new Point(Angles.near(lon + size, 0), lat + size);
    Geography geography = geography(earth(start, goal, 1.5 * EARTH.distance(start, goal), areas));
    double way = legalWayKm(geography);
    assertEquals(way * (1 - 2e-4), geography.leastDistanceKm(), way * 2e-4);

    Space space = geography.space();
    Region bounds = space.bounds();
    double[] edges =
        space.edgesNear(bounds.min().x(), bounds.min().y(), bounds.max().x(), bounds.max().y());
    for (int at = 0; at < edges.length; at += 4) {
      Point from = space.toPosition(new Point(edges[at], edges[at + 1]));
      Point middle =
          space.toPosition(
              new Point((edges[at] + edges[at + 2]) / 2, (edges[at + 1] + edges[at + 3]) / 2));
      assertEquals(Optional.empty(), geography.trespass(from, from));
      assertEquals(Optional.empty(), geography.trespass(middle, middle));
    }
    for (int i = 0; i < 60; i++) {
      Point dry = SampleCharts.anywhere(random, around);
      if (geography.trespass(dry, dry).isPresent()) {
        Point edge = lastLegal(geography, start, dry);
        assertEquals(0, depthInside(areas, edge), 1e-5 + 1e-6 * margin, "the audit finds the edge");
        Point drawn = space.toChart(edge);
        assertFalse(space.isForbidden(drawn.x(), drawn.y(), drawn.x(), drawn.y()));
      }
    }
  }

  /** Returns where a geodesic first breaks a rule, by bisection on the audit of whole legs. */
  private static Point lastLegal(Geography geography, Point from, Point to) {
    Surface.Line line = EARTH.line(from, to);
    double legal = 0;
    for (double step = line.lengthKm() / 2; step > 1e-7; step /= 2) {
      if (geography.trespass(line.at(legal), line.at(legal + step)).isEmpty()) {
        legal += step;
      }
    }
    return line.at(legal);
  }

  /**
   * Returns how far a position is inside the areas and their margins, by search along each edge.
   */
  private static double depthInside(NoGoArea[] areas, Point position) {
    double deepest = Double.NEGATIVE_INFINITY;
    for (NoGoArea area : areas) {
      List<Point> ring = area.polygons().get(0).ring();
      Path2D outline = new Path2D.Double();
      outline.moveTo(ring.get(0).x(), ring.get(0).y());
      double nearest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < ring.size(); i++) {
        Point next = ring.get((i + 1) % ring.size());
        outline.lineTo(next.x(), next.y());
        nearest = Math.min(nearest, distanceToEdge(position, ring.get(i), next));
      }
      boolean inside = outline.contains(Angles.near(position.x(), ring.get(0).x()), position.y());
      deepest = Math.max(deepest, area.margin() + (inside ? nearest : -nearest));
    }
    return deepest;
  }

  private static double distanceToEdge(Point position, Point from, Point to) {
    Point low = from;
    Point high = to;
    for (int i = 0; i < 40; i++) {
      Point left = Segment.between(low, high, 0.45);
      Point right = Segment.between(low, high, 0.55);
      if (EARTH.distance(position, left) < EARTH.distance(position, right)) {
        high = right;
      } else {
        low = left;
      }
    }
    return EARTH.distance(position, low);
  }

  @Test
  void auditsTheGeodesicAndNotTheParallel() {
    Point start = new Point(-40, 60);
    Point goal = new Point(0, 60);
    Surface.Line line = EARTH.line(start, goal);
    double top = line.at(line.lengthKm() / 2).y();
    assertTrue(
        geography(earth(start, goal, 3000, box(-30, top - 1e-7, -10, 70)))
            .trespass(start, goal)
            .isPresent());
    assertTrue(
        geography(earth(start, goal, 3000, box(-30, top + 1e-7, -10, 70)))
            .trespass(start, goal)
            .isEmpty());
    assertTrue(
        geography(earth(start, goal, 3000, box(-21, 59, -19, 61))).trespass(start, goal).isEmpty());
  }

  @Test
  void closesTheSeamAtTheAntimeridian() {
    Geography geography =
        geography(
            earth(
                new Point(180, 48),
                new Point(180, 54),
                2000,
                box(178, 50, 180, 52),
                box(-180, 50, -178, 52)));
    assertTrue(geography.trespass(new Point(180, 48), new Point(-180, 54)).isPresent());
    double round =
        EARTH.distance(new Point(180, 48), new Point(178, 50))
            + EARTH.distance(new Point(178, 50), new Point(178, 52))
            + EARTH.distance(new Point(178, 52), new Point(180, 54));
    assertEquals(round, legalWayKm(geography), 0.01);
  }

  @Test
  void crossesThePoleOrGoesRoundItsIce() {
    Point start = new Point(10, 80);
    Point goal = new Point(-170, 80);
    double direct = EARTH.distance(start, goal);
    assertEquals(
        direct, legalWayKm(geography(earth(start, goal, 3000, box(80, 82, 100, 89)))), 1e-6);
    Geography iced = geography(earth(start, goal, 3000, box(-180, 85, 180, 90)));
    assertTrue(iced.trespass(start, goal).isPresent());
    // Two tangents and an arc round a circle of half the ends' distance, were the Earth flat.
    assertEquals(direct / 2 * (Math.sqrt(3) + Math.PI / 6), legalWayKm(iced), 0.002 * direct);
    assertEquals(legalWayKm(iced), iced.leastDistanceKm(), 0.02);
    Geography ringed = geography(earth(start, new Point(0, 90), 3000, box(-180, 85, 180, 86)));
    assertEquals(Optional.of("the goal is walled in by no-go areas"), ringed.blockage());
  }

  @Test
  void keepsAStraitOfFiftyMetresOpenAtTheEndOfACrossing() {
    Point start = new Point(-50, 30);
    Point goal = new Point(-5, 50);
    Geography geography =
        geography(earth(start, goal, 6000, box(-6, 20, -5.9, 50.2), box(-6, 50.20045, -5.9, 75)));
    double through =
        EARTH.distance(start, new Point(-6, 50.2))
            + EARTH.distance(new Point(-6, 50.2), new Point(-5.9, 50.2))
            + EARTH.distance(new Point(-5.9, 50.2), goal);
    assertEquals(through, legalWayKm(geography), 0.05);
  }

  @Test
  void leavesFromAQuayAndFromTheCornerOfARegion() {
    Point start = new Point(170, 50);
    Point goal = new Point(-170, 50);
    Region region = new Region(start, new Point(-160, 60));
    Geography geography =
        geography(earth(start, goal, 3000, box(-170, 49, -165, 51)).region(region));
    assertEquals(Optional.empty(), geography.blockage());
    assertEquals(2, geography.space().shortestWay().size());
    assertEquals(EARTH.distance(start, goal), legalWayKm(geography), 1e-6);
    assertEquals(
        Optional.of("leaves the region"),
        geography.trespass(new Point(171, 59.9), new Point(-161, 59.9)));
  }

  @Test
  void keepsToInvertedAreas() {
    NoGoArea deep =
        area(SampleCharts.points(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 0, 1)).toBuilder()
            .inverted(true)
            .build();
    Point start = new Point(0.5, 0.5);
    Point goal = new Point(2.5, 2.5);
    Geography geography = geography(earth(start, goal, 50_000, deep));
    Point corner = new Point(2, 1);
    assertEquals(
        EARTH.distance(start, corner) + EARTH.distance(corner, goal), legalWayKm(geography), 0.02);
    assertTrue(geography.holdsEveryRoute());
    assertTrue(Box.of(geography.space().bounds()).width() < 340);
    assertTrue(geography.trespass(new Point(100, -50), new Point(101, -50)).isPresent());
  }

  @Test
  void findsTheLeastDistanceFarBeyondWhatTheTimeAllows() {
    Point start = new Point(-1, 0);
    Point goal = new Point(1, 0);
    Geography geography = geography(earth(start, goal, 250, box(0, -30, 1e-4, 10)));
    assertEquals(List.of(), geography.space().shortestWay());
    assertEquals(Optional.empty(), geography.blockage());
    assertEquals(2 * EARTH.distance(start, new Point(0, 10)), geography.leastDistanceKm(), 0.05);
    // A wall of one metre is lost at that scale, but lateness is still proven.
    assertTrue(geography(earth(start, goal, 250, box(0, -30, 1e-5, 10))).leastDistanceKm() > 250);
  }

  @Test
  void provesNoWallWhereTheWayRoundIsOffTheChart() {
    Geography geography =
        geography(earth(new Point(-1, 0), new Point(1, 0), 50_000, box(0, -80, 0.1, 80)));
    assertEquals(Optional.empty(), geography.blockage());
    assertFalse(geography.holdsEveryRoute());
    assertTrue(
        geography.leastDistanceKm() < 2 * EARTH.distance(new Point(-1, 0), new Point(0, 80)));
  }

  @Test
  void aWayRoundThatLeavesTheChartIsFoundOnAChartToTheSide() {
    // The chart between the ends reaches 50 degrees, and the wall 70 to the south and 85 to the
    // north.
    Geography geography =
        geography(earth(new Point(-10, 0), new Point(10, 0), 20_000, box(0, -70, 1, 85)));
    List<Point> way =
        geography.space().shortestWay().stream().map(geography.space()::toPosition).toList();
    assertEquals(-70, way.stream().mapToDouble(Point::y).min().orElseThrow(), 0.01);
    for (int i = 1; i < way.size(); i++) {
      assertEquals(Optional.empty(), geography.trespass(way.get(i - 1), way.get(i)));
    }
    assertEquals(Optional.empty(), geography.chartLimit());
  }

  @Test
  void aWayThatNoChartHoldsIsBlamedOnTheChart() {
    Geography geography =
        geography(earth(new Point(-60, 0), new Point(60, 0), 40_000, box(0, -88, 1, 88)));
    assertTrue(geography.chartLimit().orElseThrow().contains("edge of the chart"));
  }

  @Test
  void saysHowFarInlandAnEndIs() {
    NoGoArea land = box(-1, -10, 10, 10).toBuilder().name("Mainland").build();
    assertEquals(
        Optional.of(
            "the start is in the no-go area \"Mainland\", 111.3 km from open water at [-1, 0]; move it there, or let it be moved with \"snapEnds\": \"120 km\""),
        geography(earth(new Point(0, 0), new Point(11, 0), 10, land)).blockage());
  }

  @Test
  void refusesToChartButStillAuditsAVoyageHalfRoundTheWorld() {
    Point start = new Point(0, 0);
    Point goal = new Point(170, 0);
    Geography geography = geography(earth(start, goal, 30_000, box(100, -1, 101, 1)));
    assertTrue(
        assertThrows(InputException.class, geography::space).getMessage().contains("in parts"));
    assertTrue(geography.trespass(start, goal).isPresent());
  }
}
