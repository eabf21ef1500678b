package transit.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.junit.jupiter.api.Test;
import transit.api.Context;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.RangeModel;
import transit.api.problem.Field;
import transit.api.problem.Problem;

/** Shadows, fields of view, sensors' own settings and backgrounds, against closed forms. */
class SightTest {
  private static final Point WEST = new Point(-50, 20);
  private static final Point EAST = new Point(50, 20);

  private final Bench bench = new Bench();

  SightTest() {
    bench.model(
        settings -> {
          double level = settings.number("level", Unit.PROBABILITY);
          return (RangeModel) (range, speed) -> level;
        });
  }

  /** A run of 100 km at 10 km/h, 20 km north of a sensor. */
  private static Scenario.Builder passing(Map<String, Object> settings) {
    Map<String, Object> all = new HashMap<>(Map.of("level", 0.5));
    all.putAll(settings);
    return Bench.scenario()
        .start(WEST)
        .goal(EAST)
        .speeds(List.of(10.0))
        .models(Map.of("m", ModelSpec.builder("formula").settings(all).build()));
  }

  private static NoGoArea opaque(NoGoArea area) {
    return area.toBuilder().opaque(true).build();
  }

  private Plan straight(Scenario.Builder builder) {
    Scenario scenario = builder.build();
    Route route =
        Route.builder(List.of(scenario.start(), scenario.goal())).speeds(List.of(10.0)).build();
    return bench.engine().evaluate(scenario, route, Context.quiet());
  }

  @Test
  void anIslandHidesWhatLiesBehindItsNearCornersWhateverItsMargin() {
    NoGoArea island = opaque(Bench.square(0, 10, 2)).toBuilder().margin(3).build();
    // The corners at (±2, 8) cast a shadow of 10 km.
    assertEquals(4.5, straight(passing(Map.of()).noGo(List.of(island))).exposure(), 1e-7);
    assertEquals(
        5, straight(passing(Map.of("overLand", true)).noGo(List.of(island))).exposure(), 1e-7);
  }

  @Test
  void aSensorSeesOutOfTheAreaThatItStandsInEvenIfThatIsTwoTiles() {
    List<Polygon> tiles =
        List.of(Bench.square(0, 0, 2).polygons().get(0), Bench.square(0, 4, 2).polygons().get(0));
    assertEquals(
        5,
        straight(passing(Map.of()).noGo(List.of(opaque(NoGoArea.builder(tiles).build()))))
            .exposure(),
        1e-7);
  }

  @Test
  void aRouteAlongTheLitShoreIsSeen() {
    assertEquals(
        5,
        straight(passing(Map.of()).noGo(List.of(opaque(Bench.square(0, 30, 10))))).exposure(),
        1e-7);
  }

  @Test
  void ofADepthGridOnlyCellsKnownToBeTooShallowBlock() {
    NoGoArea grid =
        opaque(Bench.square(0, 10, 6)).toBuilder()
            .tooShallow(window -> Bench.square(0, 10, 2).polygons())
            .build();
    assertEquals(4.5, straight(passing(Map.of()).noGo(List.of(grid))).exposure(), 1e-7);
  }

  @Test
  void aCameraSeesItsSectorAndNeedsAFacing() {
    Scenario.Builder scenario = passing(Map.of("fieldOfView", 60.0));
    assertEquals(
        "sensors[0]: it needs a \"facing\", since its model \"m\" has a fieldOfView",
        assertThrows(InputException.class, () -> straight(scenario)).getMessage());
    scenario.sensors(List.of(Bench.sensor(0, 0).toBuilder().facing(15).build()));
    assertEquals(
        0.05 * 20 * (1 + Math.tan(Math.toRadians(15))), straight(scenario).exposure(), 1e-7);
  }

  @Test
  void onTheEarthAShadowEndsAtTheGeodesicsPastItsCorners() {
    Point sensor = new Point(179.9, 60);
    List<Point> ring =
        List.of(
            new Point(179.85, 60.2),
            new Point(180.1, 60.2),
            new Point(180.1, 60.21),
            new Point(179.85, 60.21));
    GeodesicLine leg = Geodesic.WGS84.InverseLine(60.6, 179, 60.7, -179);
    Scenario.Builder scenario =
        passing(Map.of())
            .geographic(true)
            .region(new Region(new Point(178, 59), new Point(-178, 62)))
            .start(new Point(179, 60.6))
            .goal(new Point(-179, 60.7))
            .timeLimit(20)
            .sensors(List.of(Sensor.builder(sensor, "m").build()))
            .noGo(List.of(opaque(NoGoArea.builder(List.of(new Polygon(ring, List.of()))).build())));
    double hidden = metresTo(leg, sensor, ring.get(1)) - metresTo(leg, sensor, ring.get(0));
    double expected = 0.05 * (leg.Distance() - hidden) / 1000;
    assertEquals(expected, straight(scenario).exposure(), 1e-7 * expected);
  }

  /** Returns where a leg bears as a corner does, by bisection. */
  private static double metresTo(GeodesicLine leg, Point sensor, Point corner) {
    double bearing = Geodesic.WGS84.Inverse(sensor.y(), sensor.x(), corner.y(), corner.x()).azi1;
    double metres = 0;
    for (double step = leg.Distance() / 2; step > 1e-7; step /= 2) {
      GeodesicData at = leg.Position(metres + step);
      metres +=
          Geodesic.WGS84.Inverse(sensor.y(), sensor.x(), at.lat2, at.lon2).azi1 < bearing
              ? step
              : 0;
    }
    return metres;
  }

  @Test
  void landThatIsNotOpaqueGetsANoteThatNamesTheKey() {
    Scenario.Builder scenario = passing(Map.of()).noGo(List.of(Bench.square(0, 10, 2)));
    assertEquals(
        List.of(
            "sensors[0] detects the route through the no-go area \"reef\"; if that is land, give it \"opaque\": true, or give the model \"overLand\": true"),
        straight(scenario).scenario().notes());
    assertEquals(
        List.of(), straight(scenario.noGo(List.of(Bench.square(0, 40, 2)))).scenario().notes());
    assertEquals(
        List.of(), straight(scenario.noGo(List.of(Bench.square(0, 0, 2)))).scenario().notes());
  }

  @Test
  void aSensorsOwnSettingsChangeItsModelAndMayCompleteIt() {
    Sensor quiet =
        Bench.sensor(0, 0).toBuilder().settings(Map.of("level", 0.2, "maxRange", 25.0)).build();
    assertEquals(
        5 + 0.1 * 3,
        straight(passing(Map.of()).sensors(List.of(Bench.sensor(0, 0), quiet))).exposure(),
        1e-7);
    Scenario.Builder bare =
        passing(Map.of()).models(Map.of("m", ModelSpec.builder("formula").build()));
    assertEquals(0.6, straight(bare.sensors(List.of(quiet))).exposure(), 1e-7);
    Sensor misspelt = quiet.toBuilder().settings(Map.of("level", 0.2, "maxRagne", 25.0)).build();
    assertTrue(
        assertThrows(InputException.class, () -> straight(bare.sensors(List.of(quiet, misspelt))))
            .getMessage()
            .startsWith("sensors[1].settings.maxRagne: "));
  }

  @Test
  void aBackgroundActsThroughLandAndMayNotDependOnASensor() {
    Scenario.Builder scenario =
        passing(Map.of())
            .sensors(List.of())
            .background(List.of("m"))
            .noGo(List.of(opaque(Bench.square(0, 10, 2))));
    assertTrue(
        assertThrows(InputException.class, () -> straight(scenario))
            .getMessage()
            .startsWith("background[0]: the model \"m\" depends on where a sensor is"));
    bench.model(
        settings ->
            eastward(
                settings.number("level", Unit.PROBABILITY), Set.of(Dependence.VESSEL_POSITION)));
    assertEquals(0.5 * 10 / 3, straight(scenario).exposure(), 1e-7);
    Problem problem = bench.engine().open(scenario.build(), Context.quiet());
    assertTrue(problem.legCosts().isSymmetric());
    double[] exposure = new double[Field.FIRST_ORDER_STRIDE];
    problem
        .field()
        .measure(
            1,
            new double[] {-40, 20, 40, 20},
            new int[1],
            new int[] {40},
            1,
            exposure,
            exposure.clone());
    // The integral of the level times ((x + 50) / 100)² from -40 to 40, and its integrand at the
    // end.
    assertEquals(5 * (0.729 - 0.001) / 3, exposure[0], 1e-3);
    assertEquals(0.05 * 0.81, exposure[3], 1e-4);
  }

  @Test
  void whatLiesBeyondTheRegionDoesNotBlurIntoIt() {
    bench.model(
        settings -> {
          double level = settings.number("level", Unit.PROBABILITY);
          return new DetectionModel() {
            @Override
            public double probability(Encounter encounter) {
              return encounter.vesselPosition().y() > 20 ? 1 : level;
            }

            @Override
            public Set<Dependence> dependsOn() {
              return Set.of(Dependence.VESSEL_POSITION);
            }
          };
        });
    Scenario scenario = passing(Map.of()).region(new Region(new Point(-50, -20), EAST)).build();
    double[] exposure = new double[Field.FIRST_ORDER_STRIDE];
    bench
        .engine()
        .open(scenario, Context.quiet())
        .field()
        .measure(
            1,
            new double[] {-40, 20, 40, 20},
            new int[1],
            new int[] {40},
            1,
            exposure,
            exposure.clone());
    assertEquals(0.5 * 8, exposure[0], 1e-6);
    assertEquals(0, exposure[2], 1e-6);
  }

  @Test
  void aModelThatAsksForWhatItDoesNotDeclareIsRefused() {
    bench.model(
        settings -> eastward(settings.number("level", Unit.PROBABILITY), Set.of(Dependence.RANGE)));
    assertTrue(bench.plan(passing(Map.of())).message().contains("its dependsOn() does not say so"));
  }

  @Test
  void theSearchFeelsAShadowAsARampOnItsDarkSide() {
    Problem problem =
        bench
            .engine()
            .open(
                passing(Map.of()).noGo(List.of(opaque(Bench.square(0, 10, 2)))).build(),
                Context.quiet());
    for (double rampKm : new double[] {0.5, 1e-3}) {
      double[] exposure = new double[Field.FIRST_ORDER_STRIDE];
      problem
          .withShadowRamp(rampKm)
          .field()
          .measure(
              1,
              new double[] {-50, 20, 50, 20},
              new int[1],
              new int[] {2},
              1,
              exposure,
              exposure.clone());
      // Each ramp lets half its width through, and is crossed at a slope of 1 in 4.
      assertEquals(4.5 + 0.05 * rampKm * Math.hypot(1, 0.25), exposure[0], 1e-9);
      // The shadow widens by half a km for each km north.
      assertEquals(-0.05 * 0.5, exposure[2] + exposure[4], 1e-9);
    }
  }

  private static DetectionModel eastward(double level, Set<Dependence> declared) {
    return new DetectionModel() {
      @Override
      public double probability(Encounter encounter) {
        return level * Math.min(1, Math.pow((encounter.vesselPosition().x() + 50) / 100, 2));
      }

      @Override
      public Set<Dependence> dependsOn() {
        return declared;
      }
    };
  }
}
