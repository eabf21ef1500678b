package transit.waypoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Point;
import transit.api.Provider;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Settings;

/** The best pipeline with other providers in it. */
class MixingTest {
  /** The circle's arc of the case inverse-square-free. */
  private static final double ARC = 0.05656854249;

  @Provider(id = "bare", description = "An inverse square that declares nothing")
  static final class Bare implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      return encounter -> Math.pow(4 / Math.max(4, encounter.rangeKm()), 2);
    }
  }

  @Provider(id = "port-side", description = "Hears a vessel's port side only")
  static final class PortSide implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      return encounter ->
          (0.55 - 0.45 * Math.sin(Math.toRadians(encounter.aspect())))
              * Math.pow(4 / Math.max(4, encounter.rangeKm()), 2);
    }
  }

  @Provider(id = "northward", description = "Hears best to the north")
  static final class Northward implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      return encounter ->
          (0.55 + 0.45 * Math.cos(Math.toRadians(encounter.bearing())))
              * Math.pow(4 / Math.max(4, encounter.rangeKm()), 2);
    }
  }

  @Test
  void aModelWithNoDerivativesFindsTheSameRoute() {
    Scenario scenario =
        Plans.withOneSensor(Plans.read("cases/inverse-square-free").toBuilder(), "bare", Map.of())
            .build();
    assertEquals(ARC, Plans.refined(scenario, new Bare()).exposure(), 1e-3 * ARC);
  }

  @ParameterizedTest
  @CsvSource({"port-side, -40, 1", "port-side, 40, -1", "northward, -40, -1", "northward, 40, -1"})
  void passesADirectionalSensorOnTheQuietSide(String type, double startX, double side) {
    Scenario.Builder crossing =
        Plans.crossing(List.of(10.0), 4 * Math.PI)
            .start(new Point(startX, 0))
            .goal(new Point(-startX, 0));
    Plan plan =
        Plans.refined(
            Plans.withOneSensor(crossing, type, Map.of()).build(), new PortSide(), new Northward());
    assertTrue(plan.legs().stream().anyMatch(leg -> side * leg.to().y() > 25));
    // The semicircle is on time, and this is its exposure.
    double semicircle = 0.04 * Math.PI * (type.equals("port-side") ? 0.1 : 0.55 - 0.9 / Math.PI);
    assertTrue(plan.exposure() <= 1.001 * semicircle, plan.exposure() + " against " + semicircle);
  }

  @ParameterizedTest
  @CsvSource({
    "NLP, line-search",
    "NLP, feasible",
    "NLP, augmented",
    "DISCRETIZER, grid",
    "CSPP, alpha-sweep"
  })
  void anotherProviderReachesTheSameRoute(ProviderKind kind, String id) {
    Plan plan =
        Plans.engine()
            .plan(
                Plans.read("cases/inverse-square-80km"),
                Plans.options(Map.of(kind, id)),
                Context.quiet());
    assertEquals(0.05687055425, plan.exposure(), 1e-3 * 0.05687055425);
  }

  @Test
  void cpetRefinesTheLatticesPath() {
    Scenario scenario = Plans.read("cases/inverse-square-free");
    Plan rough =
        Plans.engine()
            .plan(
                scenario,
                Plans.options(Map.of(ProviderKind.REFINER, PlanOptions.NONE)),
                Context.quiet());
    Plan plan =
        Plans.engine()
            .plan(scenario, Plans.options(Map.of(ProviderKind.REFINER, "cpet")), Context.quiet());
    assertTrue(plan.exposure() < rough.exposure());
    assertEquals(ARC, plan.exposure(), 0.01 * ARC);
  }
}
