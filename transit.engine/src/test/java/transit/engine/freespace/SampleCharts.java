package transit.engine.freespace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import transit.api.Context;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.problem.Space;
import transit.engine.surface.Box;

/** Scenarios and shapes for the tests of this package. */
public final class SampleCharts {
  private SampleCharts() {}

  /** Returns the points whose x and y are given by turns. */
  static List<Point> points(double... coordinates) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      points.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    return points;
  }

  static NoGoArea area(List<Point> ring) {
    return NoGoArea.builder(List.of(new Polygon(ring, List.of()))).build();
  }

  static NoGoArea box(double minX, double minY, double maxX, double maxY) {
    return area(new Box(minX, minY, maxX, maxY).corners());
  }

  /** Returns a ring whose vertices go round a centre at random distances. */
  static List<Point> star(Random random, Point centre, double radius, int vertices) {
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < vertices; i++) {
      double angle = 2 * Math.PI * (i + 0.8 * random.nextDouble()) / vertices;
      double out = radius * (0.3 + 0.7 * random.nextDouble());
      ring.add(new Point(centre.x() + out * Math.cos(angle), centre.y() + out * Math.sin(angle)));
    }
    return ring;
  }

  /** Returns the geography of a square from -50 to 50 km. */
  static Geography plane(Point start, Point goal, NoGoArea... areas) {
    return geography(
        Scenario.builder(start, goal, List.of(10.0), 100)
            .region(new Box(-50, -50, 50, 50).toRegion())
            .noGo(List.of(areas)));
  }

  /** Returns a scenario on the Earth whose routes may be so many km long. */
  public static Scenario.Builder earth(Point start, Point goal, double reachKm, NoGoArea... areas) {
    return Scenario.builder(start, goal, List.of(1.0), reachKm)
        .geographic(true)
        .noGo(List.of(areas));
  }

  public static Geography geography(Scenario.Builder scenario) {
    return Geography.of(scenario.build(), Context.quiet());
  }

  public static Point anywhere(Random random, Region box) {
    return new Point(
        box.min().x() + random.nextDouble() * (box.max().x() - box.min().x()),
        box.min().y() + random.nextDouble() * (box.max().y() - box.min().y()));
  }

  /** Returns the true length of the shortest way, having checked that it is clear and legal. */
  static double legalWayKm(Geography geography) {
    Space space = geography.space();
    List<Point> way = space.shortestWay();
    assertFalse(way.isEmpty(), "no way was found");
    double length = 0;
    for (int i = 1; i < way.size(); i++) {
      Point from = way.get(i - 1);
      Point to = way.get(i);
      assertTrue(space.isClear(from.x(), from.y(), to.x(), to.y()));
      assertEquals(
          Optional.empty(), geography.trespass(space.toPosition(from), space.toPosition(to)));
      length += geography.surface().distance(space.toPosition(from), space.toPosition(to));
    }
    return length;
  }
}
