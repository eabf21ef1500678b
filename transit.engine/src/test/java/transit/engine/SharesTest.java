package transit.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.SensorShare;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.RangeModel;
import transit.api.problem.Problem;

class SharesTest {
  private static final Route STRAIGHT =
      Route.builder(List.of(Bench.START, Bench.GOAL)).speeds(List.of(14.0)).build();

  private static Plan evaluate(DetectionModel model, Scenario.Builder scenario, Route route) {
    Bench bench = new Bench();
    bench.model(settings -> model);
    return bench.engine().evaluate(scenario.build(), route, Context.quiet());
  }

  @Test
  void aPlanSaysWhatEachSensorCostsAndHowNearItComes() {
    // The way runs along (3, 4) through the origin, so (4, -3) is 5 km abeam, 50 km from the start.
    Plan plan =
        new Bench()
            .plan(Bench.scenario().sensors(List.of(Bench.sensor(4, -3), Bench.sensor(36, 48))));
    SensorShare abeam = plan.shares().get(0);
    assertEquals(plan.exposure() / 2, abeam.exposure(), 1e-12);
    assertEquals(5, abeam.closestDistance(), 1e-12);
    assertEquals(0, Math.hypot(abeam.closestAt().x(), abeam.closestAt().y()), 1e-12);
    SensorShare beyond = plan.shares().get(1);
    assertEquals(10, beyond.closestDistance(), 1e-12);
    assertEquals(plan.time(), beyond.closestTime(), 1e-12);
  }

  @Test
  void sharesAgreeWithAPlainSumOfHazards() {
    RangeModel bell = (km, speed) -> 0.9 * Math.exp(-km * km / 50);
    Random random = new Random(5);
    for (int trial = 0; trial < 10; trial++) {
      List<Sensor> sensors =
          Stream.generate(
                  () -> Bench.sensor(random.nextDouble(-15, 15), random.nextDouble(-15, 15)))
              .limit(9)
              .toList();
      Plan plan = evaluate(bell, Bench.scenario().sensors(sensors), STRAIGHT);
      int steps = 20_000;
      double[] expected = new double[sensors.size()];
      for (int step = 0; step < steps; step++) {
        double along = (step + 0.5) / steps;
        double[] hazards =
            sensors.stream()
                .mapToDouble(
                    sensor ->
                        Math.hypot(
                            -30 + 60 * along - sensor.at().x(), -40 + 80 * along - sensor.at().y()))
                .map(km -> -Math.log1p(-bell.probability(km, 14)))
                .toArray();
        double total = Arrays.stream(hazards).sum();
        for (int i = 0; i < hazards.length; i++) {
          expected[i] += -Math.expm1(-total) * hazards[i] / total * 100 / 14 / steps;
        }
      }
      double[] shares = plan.shares().stream().mapToDouble(SensorShare::exposure).toArray();
      assertArrayEquals(expected, shares, 1e-5 * plan.exposure());
      assertEquals(plan.exposure(), Arrays.stream(shares).sum(), 1e-12);
    }
  }

  @Test
  void theClosestApproachOnTheEarthIsAlongTheGeodesic() {
    Point west = new Point(-30, 0);
    Point east = new Point(6, 0);
    Scenario.Builder scenario =
        Scenario.builder(west, east, List.of(14.0), 1000)
            .geographic(true)
            .models(Bench.scenario().build().models())
            .sensors(List.of(Bench.sensor(1.2345, 1)));
    Route route = STRAIGHT.toBuilder().waypoints(List.of(west, east)).build();
    SensorShare share = evaluate((RangeModel) (km, speed) -> 0, scenario, route).shares().get(0);
    // On WGS 84 the first degree of latitude is 110.574 km, and one of the equator 111.3195 km.
    assertEquals(110.574, share.closestDistance(), 1e-3);
    assertEquals(31.2345 * 111.3195 / 14, share.closestTime(), 1e-3);
  }

  @Test
  void aModelThatDeclaresRangeAloneIsTabulatedAndAWrapperPassesTheEncounterOn() {
    RangeModel cone = (km, speed) -> Math.max(0, 1 - km / 10);
    DetectionModel twiceAsFar =
        new DetectionModel() {
          @Override
          public double probability(Encounter encounter) {
            return cone.probability(encounter.withRangeKm(encounter.rangeKm() / 2));
          }

          @Override
          public Set<Dependence> dependsOn() {
            return cone.dependsOn();
          }
        };
    Bench bench = new Bench();
    bench.model(settings -> twiceAsFar);
    Problem problem = bench.engine().open(Bench.scenario().build(), Context.quiet());
    assertFalse(problem.features().contains(Feature.DIRECTIONAL_MODELS));
    assertEquals(List.of("m"), problem.field().unboundedModels());
    // A triangle 40 km wide and 1 high.
    assertEquals(20.0 / 14, evaluate(twiceAsFar, Bench.scenario(), STRAIGHT).exposure(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"BEARING, true", "ASPECT, false"})
  void onlyAspectMakesALegCostMoreOneWay(Dependence part, boolean symmetric) {
    Bench bench = new Bench();
    bench.model(
        settings ->
            new DetectionModel() {
              @Override
              public double probability(Encounter encounter) {
                return Math.abs(
                        part == Dependence.ASPECT ? encounter.aspect() : encounter.bearing())
                    / 360;
              }

              @Override
              public Set<Dependence> dependsOn() {
                return Set.of(part);
              }
            });
    Problem problem = bench.engine().open(Bench.scenario().build(), Context.quiet());
    assertEquals(symmetric, problem.legCosts().isSymmetric());
  }
}
