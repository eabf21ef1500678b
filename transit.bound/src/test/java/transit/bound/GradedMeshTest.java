package transit.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.bound.Fixtures.box;
import static transit.bound.Fixtures.sensor;
import static transit.bound.Fixtures.table;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.bound.proof.Checker;
import transit.bound.proof.EdgeLabels;
import transit.bound.proof.Mesh;
import transit.bound.proof.Rims;
import transit.bound.proof.StepCostBounds;

/** Holds the rims and the steps of meshes that are graded at random against plain geometry. */
class GradedMeshTest {
  private static final double SPEED = 10;
  private static final double PRICE = 0.002;

  /** The probability falls evenly from 1 at the sensor to 0 at this range. */
  private static final double REACH_KM = 45;

  private static final Point SENSOR = new Point(20, 31);

  private static Checker graded(Random random) {
    Scenario scenario =
        Scenario.builder(new Point(1, 1), new Point(79, 50), List.of(SPEED), 30)
            .region(new Region(new Point(0, 0), new Point(80, 57)))
            .models(Map.of("m", table("linear", List.of(0.0, REACH_KM), List.of(1.0, 0.0))))
            .sensors(List.of(sensor(SENSOR.x(), SENSOR.y(), "m")))
            .noGo(List.of(box(30 + 5 * random.nextDouble(), 4, 52, 15 + 9 * random.nextDouble())))
            .build();
    Checker checker = new Checker(Fixtures.open(scenario), Context.quiet());
    Fixtures.splitAtRandom(checker, random, 4);
    return checker;
  }

  /** A border that two cells share is an edge, and a path must cross the rim to leave a block. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void surroundsEveryEdgeWithItsRim(int seed) {
    Checker checker = graded(new Random(seed));
    Mesh mesh = checker.mesh();
    Rims rims = checker.steps(PRICE, 10).rims();
    Map<Rectangle2D, Integer> edges = new HashMap<>();
    openEdges(mesh).forEach(edge -> edges.put(span(mesh, edge / 2, mesh.end(edge)), edge));
    List<Rectangle2D> cells =
        IntStream.range(0, mesh.cells())
            .mapToObj(cell -> span(mesh, mesh.corner(cell, 0), mesh.corner(cell, 3)))
            .toList();
    edges.forEach(
        (edge, target) -> {
          Set<Integer> rim = new HashSet<>();
          for (int step = rims.first(target); step < rims.first(target + 1); step++) {
            rim.add(rims.source(step));
          }
          int borders = 0;
          for (Rectangle2D inside : cells.stream().filter(cell -> touch(cell, edge)).toList()) {
            for (Rectangle2D other : cells) {
              if (touch(inside, other) && !touch(other, edge)) {
                Rectangle2D border = inside.createIntersection(other);
                if (border.getWidth() + border.getHeight() > 0) {
                  assertTrue(rim.contains(edges.get(border)), border + " is not round " + edge);
                  borders++;
                }
              }
            }
          }
          assertTrue(borders > 0);
        });
  }

  /**
   * Whatever the shapes, no label may be allowed more than its source's plus a real path's cost.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void allowsNoStepMoreThanABentPathCosts(int seed) {
    Random random = new Random(seed);
    StepCostBounds steps = graded(random).steps(PRICE, 10);
    Mesh mesh = steps.mesh();
    EdgeLabels labels = new EdgeLabels(steps, new Point(1, 1));
    int close = 0;
    for (int target : openEdges(mesh).toArray()) {
      int first = steps.rims().first(target);
      int step = first + random.nextInt(steps.rims().first(target + 1) - first);
      int source = steps.rims().source(step);
      double s = random.nextDouble() - 0.5;
      double t = random.nextDouble() - 0.5;
      double cost = leastBentCost(line(mesh, source, s, target, t));
      // Each shape is tangent to the cost and bends away from it, so that this pair of points
      // binds.
      double d = 1e-4;
      double byS = (leastBentCost(line(mesh, source, s + d, target, t)) - cost) / d;
      double byT = (leastBentCost(line(mesh, source, s, target, t + d)) - cost) / d;
      double bend = 3 * cost * random.nextDouble();
      labels.setMiddle(source, 0);
      labels.setShape(source, -byS - 2 * bend * s, bend);
      labels.setShape(target, byT + 2 * bend * t, -bend);
      double allowed =
          steps.allowed(labels, steps.rims().kind(step), source, target, Double.MAX_VALUE);
      double rise =
          allowed + t * (labels.slope(target) - bend * t) - s * (labels.slope(source) + bend * s);
      assertTrue(rise <= cost * (1 + 1e-6), rise + " for a path that costs " + cost);
      close += rise > 0.95 * cost ? 1 : 0;
    }
    assertTrue(close > mesh.edges() / 20, close + " steps were close");
  }

  /** In an even field the labels are under the straight distance at every size of cell. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void provesJustUnderTheStraightLine(int seed) {
    Random random = new Random(seed);
    Point start = new Point(20 * random.nextDouble(), 80 * random.nextDouble());
    Point goal = new Point(60 + 20 * random.nextDouble(), 80 * random.nextDouble());
    Scenario scenario =
        Fixtures.square(start, goal, List.of(SPEED), 30)
            .models(Map.of("m", Fixtures.model("constant", Map.of("probability", 0.5))))
            .sensors(List.of(sensor(0, 0, "m")))
            .build();
    Checker checker = new Checker(Fixtures.open(scenario), Context.quiet());
    Fixtures.splitAll(checker);
    Fixtures.splitAtRandom(checker, random, 4);
    StepCostBounds steps = checker.steps(0, 10);
    FastMarching marching = new FastMarching(checker, Context.quiet());
    EdgeLabels labels =
        CertificateBuilder.label(
            steps,
            new StepsBySource(steps.rims(), steps.mesh().edges()),
            marching.march(start, 0).against(marching.march(goal, 0), 0.5),
            Context.quiet());
    double exact = 0.5 * Math.hypot(goal.x() - start.x(), goal.y() - start.y()) / SPEED;
    assertEquals(0.97, checker.conclude(checker.verify(labels)) / exact, 0.03);
  }

  private static IntStream openEdges(Mesh mesh) {
    return IntStream.range(0, mesh.edges()).filter(mesh::isOpen);
  }

  /** Rounds places to whole numbers, so that their sums are exact. */
  private static Rectangle2D span(Mesh mesh, int from, int to) {
    Rectangle2D span = new Rectangle2D.Double();
    span.setFrameFromDiagonal(
        Math.rint(1024 * mesh.x(from)),
        Math.rint(1024 * mesh.y(from)),
        Math.rint(1024 * mesh.x(to)),
        Math.rint(1024 * mesh.y(to)));
    return span;
  }

  private static boolean touch(Rectangle2D a, Rectangle2D b) {
    return a.getMinX() <= b.getMaxX()
        && b.getMinX() <= a.getMaxX()
        && a.getMinY() <= b.getMaxY()
        && b.getMinY() <= a.getMaxY();
  }

  private static Line2D line(Mesh mesh, int source, double s, int target, double t) {
    return new Line2D.Double(
        mesh.x(source / 2) + (s + 0.5) * mesh.offsetKm(source / 2, mesh.end(source), 0),
        mesh.y(source / 2) + (s + 0.5) * mesh.offsetKm(source / 2, mesh.end(source), 1),
        mesh.x(target / 2) + (t + 0.5) * mesh.offsetKm(target / 2, mesh.end(target), 0),
        mesh.y(target / 2) + (t + 0.5) * mesh.offsetKm(target / 2, mesh.end(target), 1));
  }

  /** Returns the least cost of some parabolic arcs on a chord, each in many short pieces. */
  private static double leastBentCost(Line2D chord) {
    int pieces = 100;
    double east = chord.getX2() - chord.getX1();
    double north = chord.getY2() - chord.getY1();
    double least = Double.POSITIVE_INFINITY;
    for (double bulge : new double[] {-0.1, -0.03, -0.01, 0, 0.01, 0.03, 0.1}) {
      double cost = 0;
      for (int piece = 0; piece < pieces; piece++) {
        double share = (piece + 0.5) / pieces;
        double aside = bulge * share * (1 - share);
        double x = chord.getX1() + share * east - aside * north - SENSOR.x();
        double y = chord.getY1() + share * north + aside * east - SENSOR.y();
        double lean = bulge * (1 - 2 * share);
        cost +=
            (Math.max(0, 1 - Math.sqrt(x * x + y * y) / REACH_KM) + PRICE)
                * Math.sqrt(1 + lean * lean);
      }
      least = Math.min(least, cost * Math.hypot(east, north) / (pieces * SPEED));
    }
    return least;
  }
}
