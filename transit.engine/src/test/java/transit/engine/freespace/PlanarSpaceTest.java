package transit.engine.freespace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.engine.freespace.SampleCharts.area;
import static transit.engine.freespace.SampleCharts.box;
import static transit.engine.freespace.SampleCharts.legalWayKm;
import static transit.engine.freespace.SampleCharts.plane;
import static transit.engine.freespace.SampleCharts.points;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Scenario;
import transit.api.Unit;
import transit.api.problem.Space;
import transit.engine.surface.Box;
import transit.engine.surface.Plane;
import transit.support.geometry.Segment;

class PlanarSpaceTest {
  private static final Point WEST = new Point(-30, 0);
  private static final Point EAST = new Point(30, 0);

  @Test
  void goesRoundAWallOneMetreThick() {
    Geography geography = plane(WEST, EAST, box(0, -200, 0.001, 40));
    assertEquals(50 + 0.001 + Math.hypot(29.999, 40), legalWayKm(geography), 1e-12);
    assertEquals(legalWayKm(geography), geography.leastDistanceKm());
    assertEquals(Optional.of("enters the no-go area noGo[0]"), geography.trespass(WEST, EAST));
  }

  @Test
  void threadsAGapOfFiftyMetres() {
    Geography geography = plane(WEST, EAST, box(-1, -200, 1, 10), box(-1, 10.05, 1, 200));
    assertEquals(2 * Math.hypot(29, 10) + 2, legalWayKm(geography), 1e-12);
  }

  @Test
  void allowsTouchingButNotEntering() {
    Geography geography = plane(WEST, EAST, box(-5, 0, 5, 10));
    assertEquals(60, legalWayKm(geography));
    assertTrue(geography.space().contains(5, 10));
    assertFalse(geography.space().isClear(-30, 1e-8, 30, 1e-8));
    assertFalse(geography.space().isClear(-5, 0, 5, 10), "a diagonal, from corner to corner");
    assertEquals(Optional.of("leaves the region"), geography.trespass(WEST, new Point(-51, 0)));
  }

  static Stream<List<NoGoArea>> barriers() {
    return Stream.of(
        List.of(box(-1, -60, 1, 0), box(-1, 0, 1, 60)),
        List.of(box(-1, -50, 1, 50)),
        List.of(box(-1, -60, 0, 0), box(0, 0, 1, 60)),
        List.of(area(points(0, -50, 5, 60, -5, 60))),
        // The second area's vertices are on the first's slanting edge only to within rounding.
        List.of(
            area(points(-3, -60, 3, -60, 3, 1, -3, -1)),
            area(points(-0.7, -0.7 / 3 + 1e-15, 1.1, 1.1 / 3 + 1e-15, 0, 70))),
        List.of(area(points(-5, -60, 5, 60, -5, 60, 5, -60))));
  }

  @ParameterizedTest
  @MethodSource("barriers")
  void closesPassagesOfNoWidth(List<NoGoArea> barrier) {
    Geography geography = plane(WEST, EAST, barrier.toArray(new NoGoArea[0]));
    assertEquals(Optional.of("no-go areas cut the goal off from the start"), geography.blockage());
    assertEquals(List.of(), geography.space().shortestWay());
    assertTrue(geography.trespass(WEST, EAST).isPresent());
  }

  @Test
  void sailsInAHoleButNotIntoIt() {
    Polygon atoll =
        new Polygon(new Box(20, -10, 40, 10).corners(), List.of(new Box(25, -5, 35, 5).corners()));
    NoGoArea area = NoGoArea.builder(List.of(atoll)).build();
    assertEquals(
        Optional.of("the goal is walled in by no-go areas"), plane(WEST, EAST, area).blockage());
    assertEquals(
        Optional.of("the start is walled in by no-go areas"), plane(EAST, WEST, area).blockage());
    assertEquals(5, legalWayKm(plane(EAST, new Point(33, 4), area)));
  }

  @Test
  void namesTheAreaThatHoldsAnEnd() {
    NoGoArea bank = box(27, -10, 45, 10).toBuilder().name("Bank").build();
    assertEquals(
        Optional.of(
            "the goal is in the no-go area \"Bank\", 3 km from open water at [27, 0]; move it there, or let it be moved with \"snapEnds\": \"3 km\""),
        plane(WEST, EAST, box(0, 0, 1, 1), bank).blockage());
    assertEquals(Optional.empty(), plane(WEST, new Point(27, 0), bank).blockage());
  }

  @Test
  void answersInTheUnitsThatWereTyped() {
    NoGoArea bank = box(10 * 1.852, -20, 50, 20).toBuilder().margin(1.852).build();
    Scenario.Builder scenario =
        Scenario.builder(WEST, new Point(12.5 * 1.852, 1.852), List.of(10.0), 100)
            .region(new Box(-50, -50, 50, 50).toRegion())
            .noGo(List.of(bank))
            .units(Map.of(Unit.KILOMETRES, "nmi"));
    Geography geography = SampleCharts.geography(scenario);
    String reason = geography.blockage().orElseThrow();
    assertTrue(
        reason.matches(
            ".*, 3.5\\d* nmi from open water at \\[\"(9|8.9\\d{1,4}) nmi\", \"1 nmi\"].*\"3.[56] nmi\""),
        reason);
    assertEquals(
        Optional.of("comes within the 1 nmi margin of the no-go area noGo[0]"),
        geography.trespass(WEST, new Point(18, 0)));
  }

  @Test
  void ignoresRingsThatEncloseNothing() {
    assertEquals(60, legalWayKm(plane(WEST, EAST, area(points(0, -9, 0, 0, 0, 9)))));
  }

  @Test
  void keepsAMarginAndProvesNoMoreThanIsTrue() {
    Geography geography = plane(WEST, EAST, box(-1e-3, -200, 0, 0).toBuilder().margin(10).build());
    double exact = 2 * (Math.sqrt(800) + 10 * Math.asin(1.0 / 3));
    assertEquals(exact * 1.0005, legalWayKm(geography), exact * 0.0005);
    assertEquals(exact * 0.9995, geography.leastDistanceKm(), exact * 0.0005);
    assertEquals(Optional.empty(), geography.trespass(new Point(-30, 10), new Point(30, 10)));
    assertEquals(
        Optional.of("comes within the 10 km margin of the no-go area noGo[0]"),
        geography.trespass(new Point(-30, 9.999), new Point(30, 9.999)));
  }

  @Test
  void keepsAMarginFromASpeck() {
    NoGoArea speck = area(points(0, 0, 1e-4, 0, 0, 1e-4)).toBuilder().margin(10).build();
    double exact = 2 * (Math.sqrt(800) + 10 * Math.asin(1.0 / 3));
    assertEquals(exact * 1.0005, legalWayKm(plane(WEST, EAST, speck)), exact * 0.0005);
  }

  @Test
  void findsItsWayOutOfAndIntoBays() {
    NoGoArea hook =
        area(points(-40, 10, -20, 10, -20, -10, -40, -10, -40, -8, -22, -8, -22, 8, -40, 8));
    assertEquals(
        Math.hypot(10, 8) + 22 + Math.hypot(50, 10), legalWayKm(plane(WEST, EAST, hook)), 1e-12);
    assertEquals(
        Math.hypot(18, 8) + 22 + Math.hypot(50, 10),
        legalWayKm(plane(EAST, new Point(-22, 0), hook)),
        1e-12);
  }

  @Test
  void leavesFromTheVeryEdgeOfAMargin() {
    NoGoArea quay = box(-45, -20, -32, 20).toBuilder().margin(2).build();
    assertEquals(60, legalWayKm(plane(WEST, EAST, quay)));
  }

  @Test
  void claimsNoProofWhereOnlyTheDrawingClosesAStrait() {
    Geography geography =
        plane(
            WEST,
            EAST,
            box(-1, -60, 1, -5.001).toBuilder().margin(5).build(),
            box(-1, 5.001, 1, 60).toBuilder().margin(5).build());
    assertEquals(Optional.empty(), geography.trespass(WEST, EAST));
    assertEquals(Optional.empty(), geography.blockage());
    assertEquals(60, geography.leastDistanceKm());
    assertFalse(geography.space().isForbidden(-1e-4, -1e-4, 1e-4, 1e-4));
  }

  @Test
  void agreesWithJtsAndTheWholeVisibilityGraph() {
    Random random = new Random(5);
    Point start = new Point(-50, -50);
    Point goal = new Point(50, 50);
    for (int trial = 0; trial < 16; trial++) {
      NoGoArea[] areas = new NoGoArea[12];
      Geometry water = JtsAreas.polygon(new Box(-50, -50, 50, 50));
      for (int i = 0; i < areas.length; i++) {
        Point centre = SampleCharts.anywhere(random, new Box(-35, -35, 35, 35).toRegion());
        List<Point> ring =
            trial % 2 == 0 ? SampleCharts.star(random, centre, 18, 9) : block(random, centre, i);
        areas[i] = area(ring);
        water = water.difference(JtsAreas.FACTORY.createPolygon(JtsAreas.ring(ring, 0)));
      }
      Geography geography = plane(start, goal, areas);
      PreparedGeometry reference = PreparedGeometryFactory.prepare(water);
      assertSameAnswers(reference, geography.space(), random);
      assertEquals(dijkstra(reference, start, goal), legalWayKm(geography), 1e-9);
    }
  }

  /** Returns a box whose top and bottom are in line with others', but whose corners meet none. */
  private static List<Point> block(Random random, Point centre, int index) {
    double x = Math.rint(centre.x()) + index / 16.0;
    double y = 4 * Math.rint(centre.y() / 4);
    return new Box(x, y, x, y).grown(1 + random.nextInt(9), 4 + 4 * random.nextInt(2)).corners();
  }

  private static void assertSameAnswers(PreparedGeometry water, Space space, Random random) {
    for (int i = 0; i < 150; i++) {
      Point from = SampleCharts.anywhere(random, space.bounds());
      Point to =
          Segment.between(
              from, SampleCharts.anywhere(random, space.bounds()), 0.3 * random.nextDouble());
      Box box = Box.around(List.of(from, to));
      assertEquals(water.covers(JtsAreas.point(from)), space.contains(from.x(), from.y()));
      assertEquals(water.covers(line(from, to)), space.isClear(from.x(), from.y(), to.x(), to.y()));
      assertEquals(
          water.disjoint(JtsAreas.polygon(box)),
          space.isForbidden(box.minX(), box.minY(), box.maxX(), box.maxY()));
      double[] edges = space.edgesNear(box.minX(), box.minY(), box.maxX(), box.maxY());
      assertEquals(
          water.intersects(JtsAreas.polygon(box)) && !water.containsProperly(JtsAreas.polygon(box)),
          edges.length > 0);
      for (int at = 0; at < edges.length; at += 4) {
        double leftX = (edges[at] + edges[at + 2]) / 2 - 1e-6 * (edges[at + 3] - edges[at + 1]);
        double leftY = (edges[at + 1] + edges[at + 3]) / 2 + 1e-6 * (edges[at + 2] - edges[at]);
        assertTrue(water.covers(JtsAreas.point(new Point(leftX, leftY))), "water is on the left");
      }
    }
  }

  private static double dijkstra(PreparedGeometry water, Point start, Point goal) {
    Map<Point, Double> open = new LinkedHashMap<>();
    for (Coordinate vertex : water.getGeometry().getCoordinates()) {
      open.put(new Point(vertex.x, vertex.y), Double.POSITIVE_INFINITY);
    }
    open.put(start, 0.0);
    while (true) {
      Point here = Collections.min(open.entrySet(), Map.Entry.comparingByValue()).getKey();
      double reached = open.remove(here);
      if (here.equals(goal)) {
        return reached;
      }
      open.replaceAll(
          (next, known) -> {
            double length = reached + new Plane().distance(here, next);
            return length < known && water.covers(line(here, next)) ? length : known;
          });
    }
  }

  private static Geometry line(Point from, Point to) {
    return JtsAreas.FACTORY.createLineString(
        new Coordinate[] {new Coordinate(from.x(), from.y()), new Coordinate(to.x(), to.y())});
  }
}
