package transit.support.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import transit.api.Point;
import transit.api.problem.Space;
import transit.api.problem.Track;

class CorridorTest {
  /** Leg 1 runs east from (0, 0) to (10, 0). */
  private static final Track TRACK =
      TrackGeometry.through(
          List.of(new Point(-10, 0), new Point(0, 0), new Point(10, 0), new Point(20, 0)), 0);

  private static Corridor corridor(int leg, double... edges) {
    Space space =
        (Space)
            Proxy.newProxyInstance(
                Space.class.getClassLoader(),
                new Class<?>[] {Space.class},
                (proxy, method, arguments) -> edges);
    return new Corridor(TRACK, leg, space, 3, 1e-9);
  }

  @Test
  void aLongShoreIsAWallForEachEndThatMoves() {
    Corridor corridor = corridor(1, -50, -2, 50, -2);
    assertEquals(2, corridor.gapKm(), 1e-12);
    assertEquals(List.of(1, 2), corridor.walls().stream().map(Corridor.Wall::waypoint).toList());
    assertEquals(7, corridor.walls().get(0).room(3, 5), 1e-12);
    assertEquals(
        List.of(1),
        corridor(0, -50, -2, 50, -2).walls().stream().map(Corridor.Wall::waypoint).toList());
  }

  @Test
  void aHeadlandBesideTheLegIsAPivot() {
    Corridor corridor = corridor(1, 4, -9, 5, -1, 5, -1, 6, -9);
    assertEquals(List.of(), corridor.walls());
    assertTrue(corridor.pivots(1e-9).contains(new Corridor.Pivot(1, new Point(5, -1), -1)));
  }

  @Test
  void theCornersOfARaggedShoreAreAllBehindItsFewPivots() {
    Random random = new Random(1);
    double[] edges = new double[4 * 2000];
    for (int at = 0; at < edges.length; at += 2) {
      edges[at] = 0.1 + 9.8 * random.nextDouble();
      edges[at + 1] = -0.5 - 0.05 * Math.pow(edges[at] - 4, 2) - random.nextDouble();
    }
    List<Point> hull =
        corridor(1, edges).pivots(1e-9).stream().map(Corridor.Pivot::corner).toList();
    assertTrue(hull.size() < 60, hull.size() + " pivots");
    for (int at = 0; at < edges.length; at += 2) {
      Point corner = new Point(edges[at], edges[at + 1]);
      for (int i = 1; i < hull.size() && corner.y() > -3; i++) {
        assertTrue(Segment.side(hull.get(i - 1), hull.get(i), corner) <= 1e-12);
      }
    }
  }

  @Test
  void aShoreOutOfReachConstrainsNothing() {
    Corridor corridor = corridor(1, -50, -4, 50, -4);
    assertEquals(Double.POSITIVE_INFINITY, corridor.gapKm());
    assertEquals(List.of(), corridor.walls());
  }
}
