package transit.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import transit.api.Context;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.Leg;
import transit.api.ModelSpec;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Region;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.RangeModel;

/** The audit in currents and past sensors that move or sleep, against closed forms. */
class MotionTest {
  private static final Point WEST = new Point(-50, 0);
  private static final Point EAST = new Point(50, 0);
  private static final Route STRAIGHT =
      Route.builder(List.of(WEST, EAST)).speeds(List.of(10.0)).build();

  private final Bench bench = new Bench();

  MotionTest() {
    bench.model(settings -> (RangeModel) (range, speed) -> speed == 0 ? 0.1 : 0.5);
  }

  private static Scenario.Builder run() {
    return Bench.scenario().start(WEST).goal(EAST).speeds(List.of(10.0)).timeLimit(30);
  }

  private static Scenario.Builder within(double km, Sensor sensor) {
    return run()
        .models(Map.of("m", ModelSpec.builder("formula").settings(Map.of("maxRange", km)).build()))
        .sensors(List.of(sensor));
  }

  private static Sensor sailing(Point from, Point to, double hours) {
    return Sensor.builder(from, "m")
        .track(List.of(new Sensor.Fix(0, from), new Sensor.Fix(hours, to)))
        .build();
  }

  private static Current uniform(double east, double north) {
    return Current.builder(CurrentField.uniform(east, north)).build();
  }

  private Plan sail(Scenario.Builder scenario, Route route) {
    return bench.engine().evaluate(scenario.build(), route, Context.quiet());
  }

  @Test
  void theVesselHeadsUpIntoACrossCurrentAndAspectIsFromTheBow() {
    bench.model(settings -> encounter -> Math.abs(encounter.aspect()) / 180);
    Leg leg =
        sail(run().current(uniform(0, 6)).sensors(List.of(Bench.sensor(60, 0))), STRAIGHT)
            .legs()
            .get(0);
    double drift = Math.toDegrees(Math.asin(0.6));
    assertEquals(12.5, leg.duration(), 1e-9);
    assertEquals(90 + drift, leg.steer().orElseThrow(), 1e-9);
    assertEquals(12.5 * drift / 180, leg.exposure(), 1e-7);
  }

  @Test
  void timeIsIntegratedThroughCornersInSpaceAndThroughTime() {
    // ds/dt = 10 + |x| / 10 takes 10 ln(1.5) hours on either side of the middle.
    Plan cornered =
        sail(run().current(flowing((x, hours) -> Math.abs(x - 1e-3) / 10, 100)), STRAIGHT);
    assertEquals(10 * Math.log(1.50001 * 1.49999), cornered.time(), 1e-7);
    // s = 12t + t² / 2, when leaving two hours late.
    Plan quickening = sail(run().current(flowing((x, hours) -> hours, 100)).delay(2), STRAIGHT);
    assertEquals(Math.sqrt(344) - 12, quickening.time(), 1e-7);
    assertEquals(0.5 * quickening.time(), quickening.exposure(), 1e-7);
  }

  @Test
  void aLegThatTheCurrentForbidsAnywhereIsAViolation() {
    Plan plan =
        sail(run().current(flowing((x, hours) -> Math.abs(x - 20) < 1 ? -11 : 0, 100)), STRAIGHT);
    assertEquals(1, plan.violations().size());
    assertTrue(
        plan.violations()
            .get(0)
            .startsWith(
                "leg 1 cannot be sailed at 10 km/h: the current is too strong 69 km along it"));
  }

  @Test
  void aForecastThatEndsTooSoonIsAnError() {
    Scenario.Builder scenario =
        run()
            .current(flowing((x, hours) -> 1, 24))
            .departure(Instant.parse("2026-03-01T00:00:00Z"));
    assertTrue(
        assertThrows(InputException.class, () -> sail(scenario, STRAIGHT))
            .getMessage()
            .startsWith("current: its data end at 2026-03-02T00:00:00Z"));
  }

  @Test
  void onlyACurrentThatTrulyMakesItLateIsProvenTo() {
    assertEquals(Plan.Status.INFEASIBLE, bench.plan(run().current(uniform(-11, 0))).status());
    assertEquals(
        Plan.Status.INFEASIBLE, bench.plan(run().current(uniform(0, 6)).timeLimit(12.49)).status());
    assertEquals(
        Plan.Status.INFEASIBLE, bench.plan(run().current(uniform(4, 0)).timeLimit(7.14)).status());
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      Scenario.Builder scenario =
          run()
              .current(uniform(random.nextDouble(-6, 12), random.nextDouble(-7, 7)))
              .timeLimit(1e3);
      if (trial % 2 == 1) {
        scenario
            .geographic(true)
            .region(new Region(new Point(0, 40), new Point(9, 70)))
            .start(new Point(3, 60))
            .goal(new Point(4, 60.1))
            .sensors(List.of());
      }
      Scenario built = scenario.build();
      Plan sailed =
          sail(
              scenario,
              STRAIGHT.toBuilder().waypoints(List.of(built.start(), built.goal())).build());
      if (sailed.violations().isEmpty()) {
        assertNotEquals(
            Plan.Status.INFEASIBLE, bench.plan(scenario.timeLimit(sailed.time())).status());
      }
    }
  }

  @Test
  void aShipThatPassesIsMetForTheChordOfItsReach() {
    for (double abeam : new double[] {0, 3, 4.999}) {
      Plan plan =
          sail(within(5, sailing(new Point(63, abeam), new Point(-137, abeam), 10)), STRAIGHT);
      double expected = 0.5 * 2 * Math.sqrt(25 - abeam * abeam) / 30;
      assertEquals(expected, plan.exposure(), 1e-6 * expected);
      assertEquals(abeam, plan.shares().get(0).closestDistance(), 1e-4);
      assertEquals(113.0 / 30, plan.shares().get(0).closestTime(), 1e-4);
    }
  }

  @Test
  void aScheduleRepeatsAndKeepsItsClockThroughADelay() {
    Sensor buoy =
        Bench.sensor(0, 0).toBuilder()
            .active(List.of(new Sensor.Interval(0.5, 1.5)))
            .period(4)
            .build();
    assertEquals(0.5 * 3, sail(run().sensors(List.of(buoy)), STRAIGHT).exposure(), 1e-7);
    assertEquals(0.5 * 2.5, sail(run().sensors(List.of(buoy)).delay(1), STRAIGHT).exposure(), 1e-7);
  }

  @Test
  void aMovingShadowIsSweptAcrossTheRoute() {
    // Sensor and vessel keep abreast, so the island hides it for just its own width.
    Scenario.Builder scenario =
        run()
            .sensors(List.of(sailing(new Point(-50, 30), new Point(50, 30), 10)))
            .noGo(List.of(Bench.square(7, 10, 0.02).toBuilder().opaque(true).build()));
    assertEquals(0.05 * (100 - 0.04), sail(scenario, STRAIGHT).exposure(), 1e-5);
  }

  @Test
  void aHoldCountsAtSpeedZeroOrAtTheSlowestIfTheModelGivesNothingThere() {
    Route waiting =
        Route.builder(List.of(WEST, WEST, EAST))
            .speeds(List.of(0.0, 10.0))
            .holds(List.of(3.0, 0.0))
            .build();
    Scenario.Builder scenario = run().speeds(List.of(0.0, 10.0)).current(uniform(0, 6));
    Plan plan = sail(scenario, waiting);
    assertEquals(List.of(), plan.violations());
    assertEquals(3 + 12.5, plan.time(), 1e-9);
    assertEquals(0.3 + 6.25, plan.exposure(), 1e-7);
    bench.model(settings -> (RangeModel) (range, speed) -> 0.5 * speed / speed);
    assertEquals(1.5 + 6.25, sail(scenario, waiting).exposure(), 1e-7);
    assertEquals(
        List.of("leg 1 holds position, which needs 0 among the speeds"),
        sail(run(), waiting).violations());
  }

  @Test
  void openSpeedsAreChosenToArriveWhenTheSensorSleeps() {
    Sensor buoy =
        Bench.sensor(25, 0).toBuilder().active(List.of(new Sensor.Interval(0, 11))).build();
    Route open = Route.builder(List.of(WEST, new Point(0, 0), EAST)).build();
    Plan plan = sail(within(10, buoy).speeds(List.of(5.0, 10.0)).timeLimit(16), open);
    assertEquals(List.of(5.0, 10.0), plan.legs().stream().map(Leg::speed).toList());
    assertEquals(0, plan.exposure());
  }

  @Test
  void anOpenSpeedThatCannotStemTheCurrentIsNotChosen() {
    bench.model(settings -> (RangeModel) (range, speed) -> speed < 10 ? 0 : 0.5);
    Plan plan =
        sail(
            run().speeds(List.of(5.0, 10.0)).current(uniform(0, 6)),
            Route.builder(List.of(WEST, EAST)).build());
    assertEquals(List.of(), plan.violations());
    assertEquals(12.5, plan.time(), 1e-9);
  }

  /** Returns a current to the east, as a function of x and of the hours until its data end. */
  private static Current flowing(DoubleBinaryOperator east, double lastHours) {
    return Current.builder(
            new CurrentField() {
              @Override
              public void velocity(double x, double y, double hours, double[] eastAndNorth) {
                eastAndNorth[0] = east.applyAsDouble(x, hours);
                eastAndNorth[1] = 0;
              }

              @Override
              public void limits(Region box, double fromHours, double toHours, double[] limits) {
                System.arraycopy(new double[] {-100, 0, 100, 0}, 0, limits, 0, limits.length);
              }

              @Override
              public double resolutionKm() {
                return 2;
              }

              @Override
              public double[] times() {
                return new double[] {0, lastHours};
              }
            })
        .build();
  }
}
