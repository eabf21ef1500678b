package transit.waypoint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;

class SmallSensorsTest {
  private static final double REACH_KM = 0.7;

  /** Falls in a straight line from 1 to 0. */
  private static ModelSpec cone(double reachKm) {
    return ModelSpec.builder("table")
        .settings(Map.of("range", List.of(0.0, reachKm), "probability", List.of(1.0, 0.0)))
        .build();
  }

  /** The integral of 1 − (r / R)² along the square way between two cones that are 2d apart. */
  private static double passKm(double d) {
    double half = Math.sqrt(REACH_KM * REACH_KM - d * d);
    return 4 * half * half * half / (3 * REACH_KM * REACH_KM);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void theWidestOfAHundredPassesIsTaken(long seed) {
    Random random = new Random(seed);
    List<Sensor> line = new ArrayList<>();
    double widest = 0;
    for (double y = -51, last = y; last < 50; y += random.nextDouble(0.85, 1.15)) {
      line.add(Sensor.builder(new Point(3.3, y), "m").build());
      widest = Math.abs(y + last) / 2 < 50 ? Math.max(widest, y - last) : widest;
      last = y;
    }
    Plan plan =
        Plans.plan(
            Plans.crossing(List.of(10.0), 20)
                .region(new Region(new Point(-45, -50), new Point(45, 50)))
                .models(Map.of("m", cone(REACH_KM)))
                .sensors(line)
                .build());
    double expected = passKm(widest / 2) / 10;
    assertEquals(expected, plan.exposure(), 2e-3 * expected);
  }

  /** No price of time selects this way round, and on the lattice it is a little late. */
  @Test
  void aWayThatOnlyTheRefinedRouteTakesInTimeIsFound() {
    Scenario rings = Plans.read("narrow-rings/late-on-the-lattice");
    for (int cells : new int[] {68, 70}) {
      PlanOptions options = Plans.options(Map.of()).toBuilder().grid(cells).build();
      // A lattice of 130 cells finds 0.3588 h; the next best way round has 0.425 h.
      assertEquals(0.3588, Plans.engine().plan(rings, options, Context.quiet()).exposure(), 0.002);
    }
  }

  @Test
  void aTinySensorOffTheWayChangesNeitherTheRouteNorTheWork() {
    Scenario plain = Plans.read("mixed/mixed08");
    Map<String, ModelSpec> models = new HashMap<>(plain.models());
    models.put("tiny", cone(1e-4));
    List<Sensor> sensors = new ArrayList<>(plain.sensors());
    sensors.add(Sensor.builder(new Point(69.88, 31.32), "tiny").build());
    Plan without = Plans.refined(plain);
    Plan with = Plans.refined(plain.toBuilder().models(models).sensors(sensors).build());
    assertEquals(without.exposure(), with.exposure(), 1e-6 * without.exposure());
    assertEquals(without.legs().size(), with.legs().size());
    assertEquals(without.stages().get(0).message(), with.stages().get(0).message());
  }
}
