package transit.waypoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Scenario;

/** The best pipeline among no-go areas. */
class NoGoTest {
  private static final Map<String, Object> LEVEL = Map.of("probability", 0.1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void threadsGapsFarNarrowerThanACell(int seed) {
    Random random = new Random(1000003L * seed);
    List<NoGoArea> walls = new ArrayList<>();
    Point last = new Point(-40, 0);
    double shortest = 0;
    for (double x = -30; x <= 30; x += 15) {
      Point gap = new Point(x, random.nextDouble(-20, 20));
      walls.add(box(x, -300, x + 0.001, gap.y()));
      walls.add(box(x, gap.y() + 0.002, x + 0.001, 300));
      shortest += Math.hypot(gap.x() - last.x(), gap.y() - last.y());
      last = gap;
    }
    shortest += Math.hypot(40 - last.x(), last.y());
    Plan plan =
        Plans.plan(
            Plans.withOneSensor(
                    Plans.crossing(List.of(10.0), shortest / 10 * 1.001), "constant", LEVEL)
                .noGo(walls)
                .build());
    assertEquals(0.01 * shortest, plan.exposure(), 1e-5 * shortest);
  }

  @Test
  void takesANarrowGapThatIsQuieterThanTheShortestWay() {
    List<NoGoArea> wall = List.of(box(0, -300, 1, -2), box(0, 2, 1, 31.23), box(0, 31.24, 1, 300));
    Plan plan =
        Plans.refined(
            Plans.withOneSensor(
                    Plans.crossing(List.of(10.0), 14),
                    "inverse-power",
                    Map.of("range", 4.0, "exponent", 2.0))
                .noGo(wall)
                .build());
    assertTrue(plan.legs().stream().anyMatch(leg -> leg.to().y() > 31));
  }

  @Test
  void goesOutsideARoundIslandWithTwoLegs() {
    List<Point> ring =
        IntStream.range(0, 360)
            .mapToObj(
                degrees ->
                    new Point(
                        20 * Math.cos(Math.toRadians(degrees)),
                        20 * Math.sin(Math.toRadians(degrees))))
            .toList();
    Scenario.Builder scenario =
        Plans.withOneSensor(Plans.crossing(List.of(10.0), 20), "constant", LEVEL)
            .noGo(List.of(area(ring)))
            .maxLegs(2);
    // The two tangents, at 30 degrees to the straight line.
    double exposure = 0.01 * 80 / Math.cos(Math.PI / 6);
    assertEquals(exposure, Plans.refined(scenario.build()).exposure(), 1e-3 * exposure);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void areasOffTheRouteChangeNothingAndThoseOnItNeverHelp(int seed) {
    Random random = new Random(1000003L * seed);
    Scenario open = Plans.scattered(random).toBuilder().timeLimit(10).build();
    Plan free = Plans.refined(open);
    List<NoGoArea> off = new ArrayList<>();
    List<NoGoArea> all = new ArrayList<>();
    for (int i = 0; i < 14; i++) {
      NoGoArea star = star(random);
      all.add(star);
      if (Plans.engine()
          .evaluate(open.toBuilder().noGo(List.of(star)).build(), free.route(), Context.quiet())
          .violations()
          .isEmpty()) {
        off.add(star);
      }
    }
    assertEquals(
        free.exposure(),
        Plans.refined(open.toBuilder().noGo(off).build()).exposure(),
        0.002 * free.exposure());
    assertTrue(
        Plans.refined(open.toBuilder().noGo(all).build()).exposure() >= 0.998 * free.exposure());
  }

  private static NoGoArea star(Random random) {
    Point centre = new Point(random.nextDouble(-30, 30), random.nextDouble(-35, 35));
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      double radius = random.nextDouble(2, 8);
      ring.add(
          new Point(
              centre.x() + radius * Math.cos(i * Math.PI / 6),
              centre.y() + radius * Math.sin(i * Math.PI / 6)));
    }
    return area(ring);
  }

  private static NoGoArea box(double west, double south, double east, double north) {
    return area(
        List.of(
            new Point(west, south),
            new Point(east, south),
            new Point(east, north),
            new Point(west, north)));
  }

  private static NoGoArea area(List<Point> ring) {
    return NoGoArea.builder(List.of(new Polygon(ring, List.of()))).build();
  }
}
