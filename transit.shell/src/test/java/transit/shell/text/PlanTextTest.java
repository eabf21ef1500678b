package transit.shell.text;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import transit.api.Leg;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Stage;

class PlanTextTest {
  private static final Point START = new Point(179.5, -10.25);
  private static final Point GOAL = new Point(180.5, -10.25);

  private static Plan.Builder crossing() {
    Scenario scenario =
        Scenario.builder(START, new Point(-179.5, -10.25), List.of(22.224), 10)
            .geographic(true)
            .lookInterval(2.5)
            .departure(Instant.parse("2030-12-31T22:00:00Z"))
            .build();
    Leg leg =
        Leg.builder(START, GOAL, 22.224)
            .heading(90.09)
            .distance(111.12)
            .duration(5)
            .exposure(0.5)
            .detectionChance(0.19)
            .build();
    return Plan.builder(scenario, Plan.Status.FOUND).legs(List.of(leg));
  }

  private static String squeezed(Plan plan) {
    return String.join("\n", PlanText.report(plan)).replaceAll(" +", " ");
  }

  @Test
  void aLegOnTheEarthHasWhatANavigatorSteersBy() {
    String text = squeezed(crossing().build());
    assertTrue(
        text.contains(
            "1 090.1 12.0 22.2 60.00 111.12 5:00:00 10°15.000'S 179°30.000'W 5:00:00 2031-01-01 03:00:00 0.50000"),
        text);
  }

  @Test
  void eachStageShowsItsGainOverTheBestBeforeIt() {
    List<Stage> stages =
        List.of(
            Stage.builder("cspp", "a", Outcome.SOLVED).exposure(1).build(),
            Stage.builder("nlp", "b", Outcome.STALLED).exposure(2).build(),
            Stage.builder("refine", "c", Outcome.SOLVED).exposure(0.5).build());
    String text = squeezed(crossing().stages(stages).lowerBound(0.495).build());
    assertTrue(text.contains("nlp b stalled 2.00000 0.000"), text);
    assertTrue(text.contains("refine c solved 0.50000 50.0%"), text);
    assertTrue(text.contains("no route has more than 1.00% less exposure"), text);
  }

  @Test
  void theChanceOfDetectionIsGivenWhereLooksAreTimed() {

    assertTrue(squeezed(crossing().build()).contains("19.0% chance"));
  }

  @Test
  void aLateRouteShowsItsHoldsWhatToSteerAndTrueTimes() {
    Plan still = crossing().build();
    Leg hold = Leg.builder(START, START, 0).duration(0.5).build();
    Leg leg =
        Leg.builder(START, GOAL, 22.224)
            .heading(90)
            .steer(75.5)
            .distance(111.12)
            .duration(6)
            .build();
    String text =
        squeezed(
            Plan.builder(still.scenario().toBuilder().delay(1).build(), Plan.Status.FOUND)
                .legs(List.of(hold, leg))
                .build());
    for (String part :
        List.of(
            "Course Steer",
            "1 hold 0.0",
            "0:30:00 2030-12-31 23:30:00",
            "2 090.0 075.5 12.0",
            "6:30:00 2031-01-01 05:30:00",
            "with 0.5 h holding position",
            "Delay 1 h, to 2030-12-31 23:00:00 UTC")) {
      assertTrue(text.contains(part), part + " is not in " + text);
    }
    assertFalse(squeezed(still).contains("Steer"));
  }
}
