package transit.engine.freespace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.engine.freespace.SampleCharts.area;
import static transit.engine.freespace.SampleCharts.geography;
import static transit.engine.freespace.SampleCharts.legalWayKm;
import static transit.engine.freespace.SampleCharts.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.problem.Space;
import transit.engine.surface.Box;
import transit.support.geometry.Angles;

/** Coasts with so many corners that their coves are filled. */
class SurveyedCoastTest {
  private static final Point WEST = new Point(-45, 0);
  private static final Point EAST = new Point(45, 0);

  /** Returns a ragged ring, by midpoint displacement of its radius. */
  private static List<Point> island(Random random, Point centre, double radius) {
    double[] radii = new double[512];
    for (int step = radii.length / 4; step > 0; step /= 2) {
      for (int at = step; at < radii.length; at += 2 * step) {
        double mean = (radii[at - step] + radii[(at + step) % radii.length]) / 2;
        radii[at] = mean + 0.008 * Math.sqrt(step) * random.nextGaussian();
      }
    }
    List<Point> ring = new ArrayList<>();
    for (int at = 0; at < radii.length; at++) {
      double angle = 2 * Math.PI * at / radii.length;
      double out = radius * (1 + radii[at]);
      ring.add(new Point(centre.x() + out * Math.cos(angle), centre.y() + out * Math.sin(angle)));
    }
    return ring;
  }

  /** Returns six islands that crowd and overlap round a position. */
  private static NoGoArea[] islands(Random random, Point centre, double radius, double margin) {
    Region around =
        new Box(centre.x(), centre.y(), centre.x(), centre.y())
            .grown(2.5 * radius, 2.5 * radius)
            .toRegion();
    NoGoArea[] areas = new NoGoArea[6];
    for (int i = 0; i < areas.length; i++) {
      Point at = i == 0 ? centre : SampleCharts.anywhere(random, around);
      areas[i] = area(island(random, at, radius)).toBuilder().margin(margin).build();
    }
    return areas;
  }

  private static Point nearShore(Random random, NoGoArea[] areas, double spread) {
    List<Point> ring = areas[random.nextInt(areas.length)].polygons().get(0).ring();
    Point corner = ring.get(random.nextInt(ring.size()));
    return new Point(
        corner.x() + spread * random.nextGaussian(), corner.y() + spread * random.nextGaussian());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.04})
  void auditsEveryCorner(double margin) {
    Random random = new Random(1);
    NoGoArea[] areas = islands(random, new Point(0, 0), 2, margin);
    List<Geometry> lands = new ArrayList<>();
    for (NoGoArea area : areas) {
      lands.add(JtsAreas.FACTORY.createPolygon(JtsAreas.ring(area.polygons().get(0).ring(), 0)));
    }
    Geography geography = plane(WEST, EAST, areas);
    int legalInCoves = 0;
    for (int i = 0; i < 600; i++) {
      Point from = nearShore(random, areas, 0.06);
      Point to =
          new Point(
              from.x() + 0.05 * random.nextGaussian(), from.y() + 0.05 * random.nextGaussian());
      Geometry leg =
          JtsAreas.FACTORY.createLineString(
              new Coordinate[] {
                new Coordinate(from.x(), from.y()), new Coordinate(to.x(), to.y())
              });
      boolean legal = lands.stream().noneMatch(land -> land.isWithinDistance(leg, margin));
      Optional<String> fault = geography.trespass(from, to);
      assertEquals(legal, fault.isEmpty());
      assertEquals(lands.stream().anyMatch(leg::intersects), fault.orElse("").startsWith("enters"));
      boolean clear = geography.space().isClear(from.x(), from.y(), to.x(), to.y());
      assertTrue(legal || !clear);
      legalInCoves += legal && !clear ? 1 : 0;
    }
    assertTrue(
        legalInCoves > 20, "coves were filled, and the audit saw into them: " + legalInCoves);
  }

  @ParameterizedTest
  @CsvSource({"false, 0, 0, 0", "false, 0, 0, 0.04", "true, 18, 59, 0", "true, 180, -70, 0.03"})
  void forbidsNoLegalWaterAndKeepsTheShortestWay(boolean earth, double x, double y, double margin) {
    Random random = new Random(2);
    double radius = earth ? 0.02 : 2;
    NoGoArea[] areas = islands(random, new Point(x, y), radius, margin);
    Geography geography =
        earth
            ? geography(
                SampleCharts.earth(
                    new Point(x - 1, y), new Point(Angles.signed(x + 1), y), 200, areas))
            : plane(WEST, EAST, areas);
    // The least distance comes from the coast at full detail.
    double way = legalWayKm(geography);
    assertEquals(way, geography.leastDistanceKm(), earth || margin > 0 ? 1e-5 * way : 1e-12);
    Space space = geography.space();
    int legalInCoves = 0;
    int forbidden = 0;
    for (int i = 0; i < 6000; i++) {
      Point position = nearShore(random, areas, 0.02 * radius);
      Point at = space.toChart(position);
      double side = i % 2 == 0 ? 0 : 0.05 * random.nextDouble();
      boolean isForbidden = space.isForbidden(at.x(), at.y() - side, at.x() + side, at.y());
      boolean legal = geography.trespass(position, position).isEmpty();
      assertFalse(legal && isForbidden, position.toString());
      legalInCoves += legal && !space.contains(at.x(), at.y()) ? 1 : 0;
      forbidden += isForbidden ? 1 : 0;
    }
    assertTrue(legalInCoves > 100, "coves were filled: " + legalInCoves);
    assertTrue(forbidden > 1800, "the land is still known to be forbidden: " + forbidden);
  }

  /**
   * Returns the land to one side of a channel that zigzags east, with teeth 0.2 km long and high.
   */
  private static NoGoArea bank(double offset, double margin) {
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i <= 1200; i++) {
      double teeth = i / 20.0;
      ring.add(new Point(-6 + 0.2 * teeth, offset + 0.2 * Math.abs(teeth % 2 - 1)));
    }
    ring.addAll(SampleCharts.points(6, Math.copySign(60, offset), -6, Math.copySign(60, offset)));
    return area(ring).toBuilder().margin(margin).build();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02})
  void keepsOpenAChannelThatWindsThroughTheCovesOfBothBanks(double margin) {
    double half = 0.002 + Math.sqrt(2) * margin;
    Geography geography = plane(WEST, EAST, bank(half, margin), bank(-half, margin));
    assertEquals(Optional.empty(), geography.blockage());
    assertEquals(78 + 12 * Math.sqrt(2), legalWayKm(geography), 0.2 + 40 * margin);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.03})
  void simplifiesALakeAndIslandsThatAreCutIntoTiles(double margin) {
    Random random = new Random(4);
    NoGoArea lake =
        area(island(random, new Point(0, 0), 4)).toBuilder().inverted(true).margin(margin).build();
    List<NoGoArea> areas = new ArrayList<>(List.of(lake));
    for (int i = 0; i < 4; i++) {
      List<Point> ring = island(random, new Point(0.3 * random.nextGaussian(), 2 * i - 4), 0.9);
      for (List<Point> tile : List.of(ring.subList(0, 257), ring.subList(256, 512))) {
        List<Point> closed = new ArrayList<>(tile);
        closed.add(ring.get(0));
        areas.add(area(closed).toBuilder().margin(margin).build());
      }
    }
    NoGoArea[] all = areas.toArray(new NoGoArea[0]);
    Geography geography = plane(new Point(-2.8, -1), new Point(2.8, -1), all);
    double way = legalWayKm(geography);
    assertEquals(way, geography.leastDistanceKm(), margin > 0 ? 1e-3 * way : 1e-12);
    int legalInCoves = 0;
    for (int i = 0; i < 4000; i++) {
      Point at = nearShore(random, all, 0.005 + margin);
      boolean legal = geography.trespass(at, at).isEmpty();
      assertFalse(legal && geography.space().isForbidden(at.x(), at.y(), at.x(), at.y()));
      legalInCoves += legal && !geography.space().contains(at.x(), at.y()) ? 1 : 0;
    }
    assertTrue(legalInCoves > 10, "coves were filled: " + legalInCoves);
  }

  @Test
  void provesThatTheSameChannelIsShutByWiderMargins() {
    assertEquals(
        Optional.of("no-go areas cut the goal off from the start, margins included"),
        plane(WEST, EAST, bank(0.02, 0.02), bank(-0.02, 0.02)).blockage());
  }

  @Test
  void keepsTheCovesNearAnEndOrASensor() {
    Point cove = new Point(0.2, 0.1);
    Scenario.Builder scenario =
        Scenario.builder(WEST, EAST, List.of(10.0), 100)
            .region(new Box(-50, -50, 50, 50).toRegion())
            .noGo(
                List.of(
                    bank(-1e-3, 0),
                    area(island(new Random(3), new Point(0, 30), 2)),
                    area(island(new Random(4), new Point(0, 20), 2))));
    assertFalse(geography(scenario).space().contains(cove.x(), cove.y()));
    assertTrue(geography(scenario.goal(cove)).space().contains(cove.x(), cove.y()));
    scenario
        .goal(EAST)
        .models(Map.of("m", ModelSpec.builder("any").build()))
        .sensors(List.of(Sensor.builder(new Point(0, 1), "m").build()));
    assertTrue(geography(scenario).space().contains(cove.x(), cove.y()));
  }
}
