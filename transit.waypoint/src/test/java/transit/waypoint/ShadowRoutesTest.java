package transit.waypoint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;

/** Best routes that run along the edges of shadows and of shores, against closed forms. */
class ShadowRoutesTest {
  private static NoGoArea opaqueBox(double west, double south, double east, double north) {
    List<Point> ring =
        List.of(
            new Point(west, south),
            new Point(east, south),
            new Point(east, north),
            new Point(west, north));
    return NoGoArea.builder(List.of(new Polygon(ring, List.of()))).opaque(true).build();
  }

  @Test
  void aShadowNarrowerThanACellIsFoundAndFollowed() {
    // The rock's shadow is a wedge of 1 in 100 either side of the x axis, along which the route
    // runs unseen. So it is exposed only on its way in and out.
    Scenario scenario =
        Plans.withOneSensor(
                Scenario.builder(new Point(30, 5.37), new Point(70, 4.31), List.of(10.0), 20),
                "constant",
                Map.of("probability", 0.5))
            .region(new Region(new Point(-3.3, -31.1), new Point(80, 30)))
            .noGo(List.of(opaqueBox(1, -0.01, 2, 0.01)))
            .build();
    double expected = 0.05 * (5.37 - 0.3 + 4.31 - 0.7) / Math.hypot(1, 0.01);
    assertEquals(expected, Plans.refined(scenario).exposure(), 2e-3 * expected);
  }

  @Test
  void aRouteSlipsBehindACameraOnTheEarthWithinALimitOnLegs() {
    Scenario scenario =
        Scenario.builder(new Point(4.7, 60.01), new Point(5.3, 60.01), List.of(10.0), 3.6)
            .geographic(true)
            .maxLegs(2)
            .models(
                Map.of(
                    "m",
                    ModelSpec.builder("constant")
                        .settings(
                            Map.of("probability", 0.5, "maxRange", 12.0, "fieldOfView", 170.0))
                        .build()))
            .sensors(List.of(Sensor.builder(new Point(5, 60), "m").facing(0).build()))
            .build();
    Plan plan = Plans.plan(scenario);
    assertEquals(Plan.Status.FOUND, plan.status());
    assertEquals(0, plan.exposure());
  }

  @Test
  void aWaySqueezedAgainstAStraightShoreIsFound() {
    // Two discs shut the strait. The shortest chord is that of the southern one along the shore.
    Scenario scenario =
        Plans.crossing(List.of(10.0), 12)
            .models(
                Map.of(
                    "m",
                    ModelSpec.builder("constant")
                        .settings(Map.of("probability", 1.0, "maxRange", 6.0))
                        .build()))
            .sensors(
                List.of(
                    Sensor.builder(new Point(0, -4.8), "m").build(),
                    Sensor.builder(new Point(0, 5.1), "m").build()))
            .noGo(
                Stream.of(opaqueBox(-300, -300, 300, -10), opaqueBox(-300, 10, 300, 300))
                    .map(land -> land.toBuilder().opaque(false).build())
                    .toList())
            .build();
    double expected = 0.2 * Math.sqrt(36 - 5.2 * 5.2);
    assertEquals(expected, Plans.plan(scenario).exposure(), 2e-3 * expected);
  }
}
