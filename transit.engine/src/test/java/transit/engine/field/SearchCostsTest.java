package transit.engine.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.Feature;
import transit.api.ModelSpec;
import transit.api.Point;
import transit.api.Provider;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.RangeModel;
import transit.api.detection.Settings;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.engine.Engine;

class SearchCostsTest {
  @Provider(id = "even", description = "0.25 everywhere, declared as a range model or not")
  static final class Even implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      RangeModel even = (rangeKm, speed) -> 0.25;
      return settings.choice("kind", "range", "any").equals("range") ? even : encounter -> 0.25;
    }
  }

  private static Problem open(String kind) {
    Scenario scenario =
        Scenario.builder(new Point(0, 0), new Point(30, 40), List.of(20.0, 10.0), 9)
            .region(new Region(new Point(0, 0), new Point(30, 40)))
            .models(Map.of("m", ModelSpec.builder("even").settings(Map.of("kind", kind)).build()))
            .sensors(List.of(Sensor.builder(new Point(5, 0), "m").build()))
            .build();
    return Engine.of(new Even()).open(scenario, Context.quiet());
  }

  /** A problem written before there were leg costs. */
  private record Bare(
      Scenario scenario, Point start, Point goal, Set<Feature> features, Space space, Field field)
      implements Problem {
    @Override
    public double[] speeds() {
      return new double[] {10, 20};
    }
  }

  @ParameterizedTest
  @CsvSource({"range, true", "any, false"})
  void theEngineAndTheDefaultGiveTheClosedForms(String kind, boolean symmetric) {
    Problem problem = open(kind);
    Problem bare =
        new Bare(
            problem.scenario(),
            problem.start(),
            problem.goal(),
            problem.features(),
            problem.space(),
            problem.field());
    for (LegCosts costs : List.of(problem.legCosts(), bare.legCosts())) {
      assertEquals(symmetric, costs.isSymmetric());
      assertFalse(costs.variesInTime());
      assertEquals(5, costs.hours(0, 0, 30, 40, 0, 0));
      assertEquals(2.5, costs.hoursGivenLength(50, 0, 0, 30, 40, 1, 7));
      assertEquals(2.5, costs.leastHours(50, 1));
      assertEquals(50, costs.reachKm(5, 0));
      double[] exposure = new double[1];
      double[] duration = new double[1];
      costs.measure(
          1,
          new double[] {0, 0, 30, 40},
          new int[] {1},
          LegCosts.NO_START_TIMES,
          new int[] {4},
          0,
          exposure,
          duration);
      assertEquals(2.5, duration[0]);
      assertEquals(0.625, exposure[0], 1e-9);
    }
  }
}
