package transit.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import transit.api.Context;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Unit;
import transit.support.text.Units;

class SnapEndsTest {
  /** The start is 2 km inside the east side of a reef. */
  private static Scenario.Builder aground() {
    return Bench.scenario().noGo(List.of(Bench.square(-33, -40, 5)));
  }

  @Test
  void anEndIsMovedNoFartherThanAllowed() {
    Bench bench = new Bench();
    assertEquals(Plan.Status.INFEASIBLE, bench.plan(aground().snapEnds(1.99)).status());
    Plan plan = bench.plan(aground().snapEnds(2));
    assertEquals(Plan.Status.FOUND, plan.status(), plan.message());
    assertEquals(new Point(-28, -40), plan.scenario().start());
    assertEquals(new Point(-28, -40), plan.legs().get(0).from());
    assertTrue(
        plan.warnings().get(0).startsWith("the start was moved 2 km"), plan.warnings().toString());
  }

  @Test
  void everyUseOfTheScenarioMovesItAlike() {
    Engine engine = new Bench().engine();
    Scenario scenario = aground().snapEnds(3).build();
    Plan plan = engine.plan(scenario, PlanOptions.defaults(), Context.quiet());
    assertEquals(List.of(), engine.evaluate(scenario, plan.route(), Context.quiet()).violations());
    assertEquals(plan.scenario().start(), engine.check(scenario, Context.quiet()).start());
    for (Plan point :
        engine.frontier(scenario, 2, PlanOptions.defaults(), Context.quiet()).plans()) {
      assertEquals(plan.scenario().start(), point.legs().get(0).from());
    }
  }

  @Test
  void bothRemediesThatTheMessageNamesWorkOnTheEarthAndWithMargins() {
    Random random = new Random(4);
    Engine engine = new Bench().engine();
    Pattern remedies = Pattern.compile("at \\[(.*), (.*)]; .*\"snapEnds\": \"(.*)\"");
    for (int trial = 0; trial < 20; trial++) {
      Point centre = new Point(random.nextDouble(-170, 170), random.nextDouble(-70, 70));
      Scenario scenario =
          Scenario.builder(
                  new Point(
                      centre.x() + random.nextDouble(-0.1, 0.1),
                      centre.y() + random.nextDouble(-0.1, 0.1)),
                  new Point(centre.x() + 1, centre.y()),
                  List.of(10.0),
                  100)
              .geographic(true)
              .noGo(
                  List.of(
                      Bench.square(centre.x(), centre.y(), 0.1).toBuilder()
                          .margin(trial % 2)
                          .build()))
              .build();
      Matcher named =
          remedies.matcher(
              engine.plan(scenario, PlanOptions.defaults(), Context.quiet()).message());
      assertTrue(named.find());
      Point water =
          new Point(Double.parseDouble(named.group(1)), Double.parseDouble(named.group(2)));
      assertTrue(engine.legality(scenario, Context.quiet()).test(water, water));
      Scenario snapping =
          scenario.toBuilder().snapEnds(Units.parse(named.group(3), Unit.KILOMETRES)).build();
      assertEquals(water, engine.check(snapping, Context.quiet()).start());
    }
  }
}
