package transit.waypoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import transit.api.Context;
import transit.api.Frontier;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.api.Scenario;

class FewerLegsTest {
  private static final Scenario SCENARIO = Plans.read("paper/layout01-t40");

  private static Plan plan(double tolerancePercent, Map<ProviderKind, String> chosen) {
    return Plans.engine()
        .plan(
            SCENARIO,
            Plans.options(chosen).toBuilder().tolerancePercent(tolerancePercent).build(),
            Context.quiet());
  }

  @Test
  void moreToleranceBuysFewerLegsAndCostsNoMoreThanItAllows() {
    Plan finest = plan(0, Map.of());
    int legs = finest.legs().size();
    for (double percent : new double[] {0.05, 1, 10}) {
      Plan plan = plan(percent, Map.of());
      assertTrue(plan.legs().size() < legs, percent + "% gave " + plan.legs().size() + " legs");
      // The search's field and the audit's differ by a little.
      assertTrue(
          plan.exposure() <= finest.exposure() * (1 + percent / 100 + 1e-4),
          percent + "% gave " + plan.exposure() / finest.exposure());
      legs = plan.legs().size();
    }
  }

  @Test
  void aRefinerThatWouldIgnoreTheToleranceIsRefused() {
    for (String refiner : List.of("cpet", PlanOptions.NONE)) {
      String message =
          assertThrows(InputException.class, () -> plan(1, Map.of(ProviderKind.REFINER, refiner)))
              .getMessage();
      assertTrue(message.contains(refiner + "\" cannot handle a tolerance"), message);
    }
    assertThrows(InputException.class, () -> plan(-1, Map.of()));
  }

  @Test
  void aFrontierOverLegsRunsFromTheStraightLineToTheBestRoute() {
    Frontier frontier =
        Plans.engine().frontierOverLegs(SCENARIO, 5, Plans.options(Map.of()), Context.quiet());
    List<Plan> plans = frontier.plans();
    assertEquals(Frontier.Limit.LEGS, frontier.over());
    assertEquals(5, plans.size());
    assertEquals(80 * Math.sqrt(2), plans.get(0).distance(), 1e-9);
    assertEquals(Plans.plan(SCENARIO).exposure(), plans.get(4).exposure());
    for (int i = 1; i < plans.size(); i++) {
      assertTrue(plans.get(i).legs().size() <= plans.get(i).scenario().maxLegs().orElseThrow());
      assertTrue(plans.get(i).exposure() < plans.get(i - 1).exposure());
    }
  }
}
