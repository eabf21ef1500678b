package transit.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class PlanValuesTest {
  private static final Scenario SCENARIO = ScenarioTest.crossing().lookInterval(1).build();
  private static final Point TURN = new Point(30, 0);

  @Test
  void theTotalsAndTheRouteComeFromTheLegs() {
    Plan plan =
        Plan.builder(SCENARIO, Plan.Status.FOUND)
            .legs(
                List.of(
                    Leg.builder(SCENARIO.start(), TURN, 10)
                        .distance(30)
                        .duration(3)
                        .exposure(0.5)
                        .detectionChance(0.5)
                        .build(),
                    Leg.builder(TURN, SCENARIO.goal(), 8)
                        .distance(40)
                        .duration(5)
                        .exposure(0.25)
                        .detectionChance(0.25)
                        .build()))
            .build();
    assertEquals(List.of(70.0, 8.0, 0.75), List.of(plan.distance(), plan.time(), plan.exposure()));
    assertEquals(1 - 0.5 * 0.75, plan.detectionChance().orElseThrow());
    assertEquals(List.of(SCENARIO.start(), TURN, SCENARIO.goal()), plan.route().waypoints());
    assertEquals(List.of(10.0, 8.0), plan.route().speeds());
  }

  @Test
  void aStageKnowsItsKindByTheNameThatPlansAreSavedWith() {
    Stage stage = Stage.builder(ProviderKind.REFINER, "waypoint", Outcome.SOLVED).build();
    assertEquals("refine", stage.stage());
    assertEquals(
        Optional.of(ProviderKind.DISCRETIZER),
        Stage.builder("discretize", "grid", Outcome.SOLVED).build().kind());
    assertEquals(
        Optional.empty(), Stage.builder("of a later release", "", Outcome.SOLVED).build().kind());
  }

  @Test
  void reasonsToStopAddUp() {
    AtomicBoolean first = new AtomicBoolean();
    Context context =
        Context.builder().stopWhen(first::get).build().toBuilder().stopWhen(() -> false).build();
    assertFalse(context.shouldStop());
    first.set(true);
    assertTrue(context.shouldStop());
  }
}
