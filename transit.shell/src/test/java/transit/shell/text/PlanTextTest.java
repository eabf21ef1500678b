package transit.shell.text;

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
}
