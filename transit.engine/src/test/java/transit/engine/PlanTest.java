package transit.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Stage;
import transit.api.bound.BoundResult;
import transit.api.network.CsppResult;
import transit.api.network.NetworkPath;
import transit.api.problem.Track;
import transit.api.refine.Refiner;
import transit.support.text.Decimals;

/** The stages of a run, with providers that behave. */
class PlanTest {
  private static final double ALL_FAST = 0.4 * 100 / 14;

  private final Bench bench = new Bench();

  @Test
  void keepsTheBestRouteAndRecordsEveryStage() {
    bench.refiner((request, context) -> Bench.refined(Bench.slowFor(0.5)));
    Plan plan = bench.plan();
    assertEquals(Plan.Status.FOUND, plan.status());
    assertEquals("", plan.message());
    assertEquals(0.1 * 50 / 8 + 0.4 * 50 / 14, plan.exposure(), 1e-12);
    assertEquals(
        List.of("discretize", "cspp", "refine", "nlp", "bound"),
        plan.stages().stream().map(Stage::stage).toList());
    assertEquals(ALL_FAST, Bench.stage(plan, "cspp").exposure().orElseThrow(), 1e-12);
    assertEquals(1, plan.lowerBound().orElseThrow());
    assertEquals(Math.toDegrees(Math.atan2(3, 4)), plan.legs().get(0).heading(), 1e-12);
  }

  @Test
  void recordsARefinedRouteThatLosesToTheNetwork() {
    bench.refiner(
        (request, context) ->
            Bench.refined(
                Track.of(
                    new double[] {-30, 30, 30}, new double[] {-40, -40, 40}, new int[] {1, 1})));
    Plan plan = bench.plan();
    assertEquals(ALL_FAST, plan.exposure(), 1e-12);
    assertEquals(4, Bench.stage(plan, "refine").exposure().orElseThrow(), 1e-12);
  }

  @Test
  void takesTheFasterOfEqualRoutes() {
    bench.bound((request, context) -> BoundResult.builder(Outcome.SOLVED).value(0).build());
    bench.refiner((request, context) -> Bench.refined(Bench.slowFor(0)));
    Plan plan = bench.plan(Bench.scenario().sensors(List.of()).timeLimit(20));
    assertEquals(100.0 / 14, plan.time(), 1e-12);
    assertEquals(1, plan.legs().size());
  }

  @Test
  void mendsLatenessOfASolversTolerance() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      double share = 0.1 + 0.8 * random.nextDouble();
      double limit =
          (100 * share / 8 + 100 * (1 - share) / 14)
              * (1 - Math.pow(10, -7 - 9 * random.nextDouble()));
      bench.refiner((request, context) -> Bench.refined(Bench.slowFor(share)));
      Plan plan = bench.plan(Bench.scenario().timeLimit(limit));
      assertEquals(2, plan.legs().size());
      assertTrue(plan.time() <= limit);
      assertTrue(plan.legs().get(0).distance() / 8 + plan.legs().get(1).distance() / 14 <= limit);
    }
  }

  @Test
  void provesALimitTooShortAndGivesOneThatWillDo() {
    Plan plan = bench.plan(Bench.scenario().timeLimit(7));
    assertEquals(Plan.Status.INFEASIBLE, plan.status());
    assertTrue(plan.message().contains("least possible time is 7.142858 h"), plan.message());
    assertEquals(Plan.Status.FOUND, bench.plan(Bench.scenario().timeLimit(7.142858)).status());
    assertEquals(Plan.Status.FOUND, bench.plan(Bench.scenario().timeLimit(100.0 / 14)).status());
  }

  @Test
  void countsTheWayRoundAnAreaInTheLeastTime() {
    Plan plan = bench.plan(Bench.scenario().timeLimit(7.2).noGo(List.of(Bench.square(0, 0, 20))));
    double least = (Math.hypot(10, 60) + Math.hypot(50, 20)) / 14;
    assertEquals(Plan.Status.INFEASIBLE, plan.status());
    assertTrue(plan.message().contains(Decimals.plain(least).substring(0, 6)), plan.message());
  }

  @Test
  void namesWhatBlocksTheWay() {
    Plan plan = bench.plan(Bench.scenario().noGo(List.of(Bench.square(30, 40, 5))));
    assertEquals(Plan.Status.INFEASIBLE, plan.status());
    assertTrue(plan.message().contains("reef"), plan.message());
  }

  @Test
  void needsNoLegsToStayWhereItIs() {
    Plan plan = bench.plan(Bench.scenario().goal(Bench.START));
    assertEquals(Plan.Status.FOUND, plan.status());
    assertEquals(List.of(), plan.legs());
  }

  @Test
  void provesNothingFromANetworkWithNoPath() {
    bench.cspp((request, context) -> CsppResult.builder(Outcome.INFEASIBLE).build());
    Plan plan = bench.plan();
    assertEquals(Plan.Status.UNKNOWN, plan.status());
    assertTrue(plan.message().contains("finer grid"), plan.message());
  }

  @Test
  void refinesLateAlternatives() {
    bench.cspp(
        (request, context) ->
            CsppResult.builder(Outcome.INFEASIBLE)
                .alternatives(List.of(NetworkPath.of(request.network(), 0)))
                .build());
    bench.refiner((request, context) -> Bench.refined(Bench.slowFor(0.5)));
    assertEquals(2, bench.plan().legs().size());
  }

  @Test
  void takesABetterRouteThatTheBoundOffers() {
    bench.bound(
        (request, context) -> {
          assertFalse(request.incumbent().offer(Bench.slowFor(0.9)), "late");
          assertTrue(request.incumbent().offer(Bench.slowFor(0.5)));
          return BoundResult.builder(Outcome.SOLVED)
              .value(request.incumbent().exposure() * (1 - request.gap().orElseThrow()))
              .build();
        });
    Plan plan = bench.plan(Bench.scenario(), PlanOptions.builder().gapPercent(10));
    assertEquals(2, plan.legs().size(), plan.message());
    assertEquals(0.9 * plan.exposure(), plan.lowerBound().orElseThrow(), 1e-12);
  }

  @Test
  void refusesByNameWhatAProviderDoesNotDeclare() {
    Refiner plain = (request, context) -> Bench.refined(request.seeds().get(0));
    bench.install(ProviderKind.REFINER, "plain", plain);
    for (String id : List.of("plain", "none")) {
      PlanOptions.Builder options =
          PlanOptions.builder().providers(Map.of(ProviderKind.REFINER, id));
      assertEquals(
          "the refiner \""
              + id
              + "\" cannot handle a limit on the number of legs (maxLegs); valid here: waypoint",
          assertThrows(InputException.class, () -> bench.plan(Bench.scenario().maxLegs(3), options))
              .getMessage());
    }
  }

  @Test
  void listsTheValidChoicesForAnUnknownId() {
    PlanOptions.Builder options =
        PlanOptions.builder().providers(Map.of(ProviderKind.NLP, "newtn"));
    assertEquals(
        "unknown NLP backend \"newtn\"; did you mean \"newton\"? valid: newton",
        assertThrows(InputException.class, () -> bench.plan(Bench.scenario(), options))
            .getMessage());
    assertThrows(
        InputException.class,
        () -> bench.plan(Bench.scenario(), PlanOptions.builder().pipeline("bset")));
  }

  @Test
  void saysSoWhenADefaultIsMissing() {
    Plan plan = bench.plan(Bench.scenario(), PlanOptions.builder().pipeline("paper"));
    assertTrue(
        plan.warnings()
            .contains("the discretizer \"grid\" is not installed, so \"lattice\" is used"));
    assertTrue(plan.lowerBound().isEmpty());
  }

  @Test
  void withdrawsByIdentityAndFallsBackByRanking() {
    String older = Bench.stage(bench.plan(), "refine").version();
    var newer = bench.refiner((request, context) -> Bench.refined(Bench.slowFor(0.5)));
    assertEquals(newer.info().version(), Bench.stage(bench.plan(), "refine").version());
    bench.engine().registry().withdraw(newer);
    assertEquals(older, Bench.stage(bench.plan(), "refine").version());
  }

  @Test
  void givesAProviderItsOwnSettingsAndWarnsOfOthers() {
    bench.refiner(
        (request, context) ->
            Bench.refined(
                Bench.slowFor(Double.parseDouble(context.setting("share").orElseThrow()))));
    Plan plan =
        bench.plan(
            Bench.scenario(),
            PlanOptions.builder()
                .settings(Map.of("waypoint.share", "0.25", "waypoint.shaer", "1")));
    assertEquals(25, plan.legs().get(0).distance(), 1e-12);
    assertEquals(
        List.of(
            "no provider read the setting \"waypoint.shaer\"; did you mean \"waypoint.share\"?"),
        plan.warnings());
  }

  @Test
  void givesOnePlanUnderTheUsersLimitWhenThereIsNoFrontier() {
    Scenario blocked = Bench.scenario().noGo(List.of(Bench.square(30, 40, 5))).build();
    List<Plan> plans =
        bench.engine().frontier(blocked, 5, PlanOptions.defaults(), Context.quiet()).plans();
    assertEquals(List.of(Plan.Status.INFEASIBLE), plans.stream().map(Plan::status).toList());
    assertEquals(10, plans.get(0).scenario().timeLimit());
  }

  @Test
  void tracesAFrontierOnOneNetworkThatNeverRises() {
    AtomicInteger calls = new AtomicInteger();
    bench.refiner(
        (request, context) -> {
          double share =
              (request.problem().scenario().timeLimit() - 100.0 / 14) / (100.0 / 8 - 100.0 / 14);
          // One point goes badly, and must inherit its neighbour's route.
          return Bench.refined(
              Bench.slowFor(calls.incrementAndGet() == 4 ? 0 : Math.min(1, share)));
        });
    List<Plan> plans =
        bench
            .engine()
            .frontier(Bench.scenario().build(), 5, PlanOptions.defaults(), Context.quiet())
            .plans();
    double step = (ALL_FAST - 1.25) / 4;
    assertArrayEquals(
        new double[] {ALL_FAST, ALL_FAST - step, ALL_FAST - step, 1.25 + step, 1.25},
        plans.stream().mapToDouble(Plan::exposure).toArray(),
        1e-7);
    assertEquals(12.5, plans.get(4).scenario().timeLimit(), 1e-12);
    plans.forEach(plan -> assertTrue(plan.time() <= plan.scenario().timeLimit()));
  }
}
