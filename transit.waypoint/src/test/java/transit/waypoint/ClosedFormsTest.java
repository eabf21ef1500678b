package transit.waypoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Scenario;

/** The best pipeline against answers known exactly. */
class ClosedFormsTest {
  static Stream<String[]> cases() throws IOException {
    return Files.readAllLines(Plans.BENCH.resolve("cases/reference.csv")).stream()
        .skip(1)
        .map(line -> Arrays.copyOf(line.split(",", -1), 2));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void comesWithinATenthOfAPercent(String name, String exact) {
    Plan plan = Plans.plan(Plans.read("cases/" + name));
    if (exact.equals("infeasible")) {
      assertEquals(Plan.Status.INFEASIBLE, plan.status());
      return;
    }
    assertEquals(Plan.Status.FOUND, plan.status());
    assertEquals(Double.parseDouble(exact), plan.exposure(), 1e-3 * Double.parseDouble(exact));
  }

  @ParameterizedTest
  @CsvSource({
    "no-sensors, 1",
    "two-speeds, 2",
    "useless-middle-speed, 2",
    "least-leg-time, 2",
    "narrow-gap, 3",
    "seam, 3",
    "thin-wall, 2"
  })
  void takesNoMoreLegsThanItNeeds(String name, int legs) {
    assertEquals(legs, Plans.plan(Plans.read("cases/" + name)).legs().size());
  }

  @Test
  void changesSpeedWithinAPeakFarSmallerThanALeg() {
    Scenario.Builder fromTheSensor = Plans.crossing(List.of(3.0, 10.0), 38).start(new Point(0, 0));
    Map<String, Object> settings = Map.of("range", Map.of("3", 0.1, "10", 0.34), "exponent", 2.0);
    // Straight out: fast while it is seen anyway, and slow from where that costs less a km.
    double change = Math.sqrt(0.1 / 3);
    double exposure = change / 10 + 0.01 / 3 * (1 / change - 1.0 / 40);
    assertEquals(
        exposure,
        Plans.refined(Plans.withOneSensor(fromTheSensor, "inverse-power", settings).build())
            .exposure(),
        1e-3 * exposure);
  }

  @Test
  void aSecondSpeedOfNoUseChangesNothing() {
    // The limit binds with every leg slow, so the price of time cannot be read from the speeds.
    Map<String, Object> settings = Map.of("range", Map.of("10", 4.0, "11", 6.0), "exponent", 2.0);
    Scenario.Builder scenario =
        Plans.read("cases/inverse-square-80km").toBuilder().speeds(List.of(10.0, 11.0));
    assertEquals(
        0.05687055425,
        Plans.refined(Plans.withOneSensor(scenario, "inverse-power", settings).build()).exposure(),
        1e-3 * 0.05687055425);
  }

  @Test
  void usesJustEnoughLegsOnACurve() {
    Scenario spiral = Plans.read("cases/log-spiral");
    Plan free = Plans.refined(spiral);
    Plan fewer = Plans.refined(spiral.toBuilder().maxLegs(free.legs().size() - 2).build());
    assertTrue(
        fewer.exposure() > 0.6867726394 * 1.0005,
        free.legs().size() + " legs are more than needed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "pchip"})
  void takesTheFastestOfTheUnseenRoutes(String interpolation) {
    Map<String, Object> cone =
        Map.of(
            "range",
            List.of(0.0, 8.0, 20.0),
            "probability",
            List.of(1.0, 0.5, 0.0),
            "interpolation",
            interpolation);
    Plan plan =
        Plans.refined(
            Plans.withOneSensor(Plans.crossing(List.of(8.0, 14.0), 20), "table", cone).build());
    // Two tangents to the circle of radius 20, and a sixth of the circle.
    double hours = (2 * Math.sqrt(1200) + 20 * Math.PI / 3) / 14;
    assertEquals(0, plan.exposure());
    assertEquals(hours, plan.time(), 5e-3 * hours);
  }

  @Test
  void leavesASharpEdgedDiscByTheShortestWay() {
    Scenario.Builder fromInside = Plans.crossing(List.of(10.0), 20).start(new Point(-15, 0));
    Plan plan =
        Plans.refined(
            Plans.withOneSensor(
                    fromInside, "constant", Map.of("probability", 0.5, "maxRange", 20.0))
                .build());
    assertEquals(0.5 * 5 / 10, plan.exposure(), 2.5e-4);
    // Out to the west, then a third of the circle and a tangent.
    double hours = (5 + 40 * Math.PI / 3 + Math.sqrt(1200)) / 10;
    assertEquals(hours, plan.time(), 0.06 * hours);
  }
}
