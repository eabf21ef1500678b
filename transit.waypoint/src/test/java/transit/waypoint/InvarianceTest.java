package transit.waypoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Region;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;

/** What must not change the best route, on seeded random scenarios. */
@ParameterizedClass
@ValueSource(ints = {1, 2, 3, 4, 5, 6})
class InvarianceTest {
  private static final double TOLERANCE = 0.002;

  private final Random random;
  private final Scenario scenario;
  private final double exposure;

  InvarianceTest(int seed) {
    random = new Random(1000003L * seed);
    scenario = Plans.scattered(random);
    exposure = Plans.refined(scenario).exposure();
  }

  @Test
  void turning() {
    double angle = random.nextDouble(2 * Math.PI);
    assertUnchanged(
        mapped(
            p ->
                new Point(
                    p.x() * Math.cos(angle) - p.y() * Math.sin(angle),
                    p.x() * Math.sin(angle) + p.y() * Math.cos(angle))),
        1);
  }

  @Test
  void moving() {
    double east = random.nextDouble(-5000, 5000);
    double north = random.nextDouble(-5000, 5000);
    UnaryOperator<Point> move = p -> new Point(p.x() + east, p.y() + north);
    assertUnchanged(mapped(move).region(region(move)), 1);
  }

  @Test
  void scaling() {
    double factor = Math.pow(10, random.nextDouble(-3, 2));
    UnaryOperator<Point> scale = p -> new Point(factor * p.x(), factor * p.y());
    Map<String, Object> settings = new HashMap<>(Plans.BELL.settings());
    settings.put(
        "range",
        ((List<?>) settings.get("range")).stream().map(range -> factor * (Double) range).toList());
    assertUnchanged(
        mapped(scale)
            .region(region(scale))
            .timeLimit(factor * scenario.timeLimit())
            .models(Map.of("m", ModelSpec.builder("table").settings(settings).build())),
        factor);
  }

  @Test
  void reorderingSensors() {
    List<Sensor> sensors = new ArrayList<>(scenario.sensors());
    Collections.shuffle(sensors, random);
    assertUnchanged(scenario.toBuilder().sensors(sensors), 1);
  }

  @Test
  void moreTimeIsNeverWorse() {
    double last = exposure;
    for (double factor : new double[] {1.01, 1.1, 1.5}) {
      double next =
          Plans.plan(scenario.toBuilder().timeLimit(factor * scenario.timeLimit()).build())
              .exposure();
      assertTrue(next <= last * (1 + TOLERANCE), next + " after " + last);
      last = next;
    }
  }

  @Test
  void moreLegsAreNeverWorse() {
    double last = Double.POSITIVE_INFINITY;
    for (int legs : new int[] {1, 2, 3, 4, 6, 9}) {
      Plan plan = Plans.refined(scenario.toBuilder().maxLegs(legs).build());
      assertTrue(
          plan.legs().size() <= legs && plan.exposure() <= last * (1 + TOLERANCE),
          legs + " legs give " + plan.exposure() + " after " + last);
      last = plan.exposure();
    }
    assertTrue(exposure <= last * (1 + TOLERANCE));
  }

  @Test
  void keepsTheLeastTimeOnEachLeg() {
    Plan plan = Plans.refined(scenario.toBuilder().minLegTime(1.25).build());
    assertTrue(plan.legs().stream().allMatch(leg -> leg.duration() >= 1.25 - 1e-9));
    assertTrue(plan.exposure() >= exposure * (1 - TOLERANCE));
  }

  @Test
  void twoThreadsGiveTheSameRoute() {
    for (Scenario asked : List.of(scenario, scenario.toBuilder().maxLegs(5).build())) {
      Route one = Plans.plan(asked).route();
      Route two =
          Plans.engine()
              .plan(asked, Plans.options(Map.of()), Context.builder().threads(2).build())
              .route();
      assertEquals(one.waypoints(), two.waypoints());
      assertEquals(one.speeds(), two.speeds());
    }
  }

  private void assertUnchanged(Scenario.Builder changed, double factor) {
    assertEquals(
        exposure, Plans.refined(changed.build()).exposure() / factor, TOLERANCE * exposure);
  }

  private Scenario.Builder mapped(UnaryOperator<Point> map) {
    return scenario.toBuilder()
        .start(map.apply(scenario.start()))
        .goal(map.apply(scenario.goal()))
        .sensors(
            scenario.sensors().stream()
                .map(sensor -> Sensor.builder(map.apply(sensor.at()), sensor.model()).build())
                .toList());
  }

  private Region region(UnaryOperator<Point> map) {
    Region region = scenario.region().orElseThrow();
    return new Region(map.apply(region.min()), map.apply(region.max()));
  }
}
