package transit.report.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.api.Context;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.Leg;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.RangeModel;
import transit.engine.Engine;
import transit.report.SamplePlans;
import transit.report.SampleWatch;

class SceneTest {
  private static Scene scene(Plan.Builder plan, DetectionModel model) {
    Engine engine = SamplePlans.engine(model);
    return Scene.of(plan.build(), engine, engine, Context.quiet());
  }

  private static MappedExposure exposure(Plan.Builder plan, DetectionModel model) {
    return scene(plan, model).plans().get(0).exposure().orElseThrow();
  }

  private static boolean forbidden(Scene scene, double x, double y) {
    Coordinate at = scene.projection().toMap(new Point(x, y));
    for (MappedArea area : scene.areas()) {
      Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
      for (Coordinate[] ring : area.rings()) {
        path.moveTo(ring[0].x, ring[0].y);
        Arrays.stream(ring).forEach(point -> path.lineTo(point.x, point.y));
      }
      if (path.contains(at.x, at.y)) {
        return true;
      }
    }
    return false;
  }

  @Test
  void rangesOnTheMapAreGeodesicAnywhereOnEarth() {
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      Point centre = new Point(360 * random.nextDouble() - 180, 178 * random.nextDouble() - 89);
      MapProjection projection = MapProjection.about(centre, true);
      GeodesicData a =
          Geodesic.WGS84.Direct(
              centre.y(), centre.x(), 360 * random.nextDouble(), 2e6 * random.nextDouble());
      GeodesicData b = Geodesic.WGS84.Direct(a.lat2, a.lon2, 360 * random.nextDouble(), 1e5);
      Coordinate from = projection.toMap(new Point(a.lon2, a.lat2));
      Coordinate to = projection.toMap(new Point(b.lon2, b.lat2));
      MappedSensor sensor =
          new MappedSensor(
              0, SamplePlans.sensor(0, 0), from, projection.scale(from.x, from.y), 0, true);
      assertEquals(100, sensor.rangeKm(to.x, to.y, projection.scale(to.x, to.y)), 0.12);
      Point back = projection.toPosition(from.x, from.y);
      assertEquals(0, Geodesic.WGS84.Inverse(a.lat2, a.lon2, back.y(), back.x()).s12, 0.01);
    }
  }

  @Test
  void aPassOverAConeCostsItsArea() {
    MappedExposure exposure =
        exposure(SamplePlans.plan(SamplePlans.square().build()), SamplePlans.CONE);
    // A triangle 16 km wide and 1 high, at 8 km/h.
    assertEquals(1, exposure.hours(), 1e-4);
    assertEquals(1, exposure.peak(), 1e-3);
  }

  @Test
  void aSensorFarNarrowerThanALegIsNotMissed() {
    Scenario scenario =
        SamplePlans.between(new Point(-30, 0), new Point(6, 0))
            .geographic(true)
            .sensors(List.of(SamplePlans.sensor(1.2345, 0)))
            .build();
    MappedExposure exposure = exposure(SamplePlans.plan(scenario), SamplePlans.shortRange(0.2));
    assertEquals(0.2 / 8, exposure.hours(), 2e-4);
    assertTrue(Arrays.stream(exposure.curve()).anyMatch(point -> point.y > 0.99));
  }

  @Test
  void sensorsShareTheExposureByTheirHazards() {
    Scenario scenario =
        SamplePlans.square()
            .sensors(List.of(SamplePlans.sensor(20, 1000), SamplePlans.sensor(20, 25)))
            .build();
    RangeModel steps = (km, speed) -> km < 100 ? 0.75 : 0.5;
    List<MappedExposure.Share> shares = exposure(SamplePlans.plan(scenario), steps).shares();
    // Five hours at P = 7/8, with hazards of 2 ln 2 and ln 2.
    assertEquals("S2", shares.get(0).sensor().label());
    assertEquals(5 * 0.875 * 2 / 3, shares.get(0).hours(), 1e-9);
    assertEquals(5 * 0.875 / 3, shares.get(1).hours(), 1e-9);
    assertEquals(5, shares.get(0).closestKm(), 1e-9);
  }

  @Test
  void aSpeedBetweenTheAllowedOnesIsInterpolated() {
    Scenario scenario = SamplePlans.square().build();
    Leg leg = Leg.builder(scenario.start(), scenario.goal(), 10).distance(40).duration(4).build();
    RangeModel bySpeed = (km, speed) -> Map.of(8.0, 0.2, 16.0, 0.6).get(speed);
    assertEquals(
        4 * 0.3, exposure(SamplePlans.plan(scenario).legs(List.of(leg)), bySpeed).hours(), 1e-9);
  }

  @Test
  void theRouteMeetsItsTrueAspectAndTheFieldShowsTheWorst() {
    // Heading east, a sensor to the south is to starboard, and sees the vessel to its north.
    DetectionModel model =
        e -> e.aspect() > 0 && Math.cos(Math.toRadians(e.bearing())) > 0 ? 0.5 : 0;
    Plan.Builder south =
        SamplePlans.plan(SamplePlans.square().sensors(List.of(SamplePlans.sensor(20, 10))).build());
    assertEquals(2.5, exposure(south, model).hours(), 1e-9);
    Scene scene = scene(south, model);
    FieldGrid grid = scene.field().orElseThrow().grid(scene.view(), 0, 0, 100);
    assertEquals(0.5, grid.at(0, 0), 1e-6);
    assertEquals(0, grid.at(0, -15), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFieldIsTheAuditsInShadowsSectorsAndTime(boolean geographic) {
    SampleWatch watch = new SampleWatch(geographic);
    Scene scene = Scene.of(watch.plan(), SampleWatch.ENGINE, SampleWatch.ENGINE, Context.quiet());
    assertEquals(List.of(), scene.remarks());
    Envelope square = new Envelope(-22, 22, -22, 22);
    for (double hours : new double[] {0.4, 4.3}) {
      FieldGrid grid = scene.field().orElseThrow().grid(square, 1, hours, 350);
      for (SampleWatch.Truth truth : watch.truths(hours)) {
        Coordinate at = scene.projection().toMap(truth.at());
        if (square.contains(at)) {
          assertEquals(truth.probability(), grid.at(at.x, at.y), 0.01, truth + " at " + hours);
        }
      }
    }
  }

  @Test
  void theBackgroundHasWhatTheSensorsLeave() {
    Scenario scenario = SamplePlans.square().background(List.of("m")).build();
    DetectionModel even =
        new DetectionModel() {
          @Override
          public double probability(Encounter encounter) {
            return 0.5;
          }

          @Override
          public Set<Dependence> dependsOn() {
            return Set.of();
          }
        };
    // Five hours at P = 3/4, shared equally with the one sensor.
    assertEquals(5 * 0.75 / 2, exposure(SamplePlans.plan(scenario), even).background(), 1e-9);
  }

  @Test
  void theVesselIsWhereAVaryingCurrentTakesItAndMissingWaterIsShown() {
    // The current is t km/h, so after t hours at 8 km/h the vessel has made 8t + t²/2 km.
    Scenario scenario =
        SamplePlans.square()
            .timeLimit(5)
            .current(Current.builder(new RisingTide()).build())
            .build();
    Engine engine = SamplePlans.engine(SamplePlans.CONE);
    Plan plan =
        engine.evaluate(scenario, SamplePlans.plan(scenario).build().route(), Context.quiet());
    Scene scene = Scene.of(plan, engine, engine, Context.quiet());
    Coordinate place = new Moment(scene.plans().get(0), 2, Optional.empty()).vessel().orElseThrow();
    assertEquals(18, scene.projection().toPosition(place.x, place.y).x(), 0.01);
    assertEquals(MappedArea.Kind.NO_CURRENT, scene.areas().get(0).kind());
    assertTrue(forbidden(scene, 20, 35));
    assertFalse(forbidden(scene, 20, 25));
  }

  /** It sets east at as many km/h as hours have passed, and is unknown north of 30 km. */
  private record RisingTide() implements CurrentField {
    @Override
    public void velocity(double x, double y, double hours, double[] eastAndNorth) {
      eastAndNorth[0] = Math.min(5, hours);
      eastAndNorth[1] = 0;
    }

    @Override
    public void limits(Region box, double fromHours, double toHours, double[] limits) {
      System.arraycopy(new double[] {0, 0, 5, 0}, 0, limits, 0, 4);
    }

    @Override
    public double resolutionKm() {
      return 10;
    }

    @Override
    public double[] times() {
      return new double[] {0, 5};
    }

    @Override
    public Optional<List<Polygon>> coverage(Region window, double fromHours, double toHours) {
      return Optional.of(SamplePlans.box(-1, -1, 41, 30).build().polygons());
    }
  }

  @Test
  void theFieldJoinsIndependentSensors() {
    Scenario scenario =
        SamplePlans.square()
            .sensors(List.of(SamplePlans.sensor(16, 20), SamplePlans.sensor(24, 20)))
            .build();
    Scene scene = scene(SamplePlans.plan(scenario), SamplePlans.CONE);
    DetectionField field = scene.field().orElseThrow();
    assertEquals(1 - 0.5 * 0.5, field.grid(scene.view(), 0, 0, 400).at(0, 0), 1e-3);
    assertEquals(1 - 0.25 * 0.25, field.grid(scene.view(), 1, 0, 400).at(0, 0), 1e-3);
  }

  @Test
  void manyLongTailsLeaveNoFalseBlots() {
    Random random = new Random(9);
    Scene scene =
        scene(Plan.builder(SamplePlans.scattered(3000), Plan.Status.UNKNOWN), SamplePlans.TAILED);
    FieldGrid grid = scene.field().orElseThrow().grid(scene.view(), 0, 0, 1200);
    double error = 0;
    for (int i = 0; i < 500; i++) {
      Coordinate at = new Coordinate(36 * random.nextDouble() - 18, 36 * random.nextDouble() - 18);
      double missed = 1;
      for (MappedSensor sensor : scene.sensors()) {
        missed *= 1 - SamplePlans.TAILED.probability(sensor.at().distance(at), 8);
      }
      error += Math.abs(1 - missed - grid.at(at.x, at.y)) / 500;
    }
    assertEquals(0, error, 0.01);
  }

  @Test
  void saysSoWhenTheModelsNoLongerGiveThePlansExposure() {
    // The sample plan claims 0.25 h, which is true of a cone 2 km wide.
    Plan.Builder plan = SamplePlans.plan(SamplePlans.square().build());
    assertEquals(List.of(), scene(plan, SamplePlans.shortRange(2)).remarks());
    assertTrue(scene(plan, SamplePlans.shortRange(4)).remarks().get(0).contains("about 0.5 h"));
  }

  @Test
  void aViewAcrossTheAntimeridianHoldsTheRouteAndTheLandOnBothSides() {
    Scene scene = scene(SamplePlans.pacific().toBuilder(), SamplePlans.CONE);
    assertEquals(160, scene.view().getWidth(), 10);
    assertTrue(
        forbidden(scene, 179.8, 52.4)
            && forbidden(scene, -179.8, 52.4)
            && forbidden(scene, -179.5, 51.6));
    assertFalse(forbidden(scene, 180, 52));
  }

  @Test
  void aNearCoastIsBroughtIntoViewAndAFarOneIsNot() {
    for (double south : new double[] {50.3, 52}) {
      NoGoArea land = SamplePlans.box(0.1, south, 0.4, 53).source(Map.of("file", "land")).build();
      Scenario scenario =
          SamplePlans.between(new Point(0, 50), new Point(0.5, 50))
              .geographic(true)
              .noGo(List.of(land))
              .build();
      Scene scene = scene(SamplePlans.plan(scenario), SamplePlans.CONE);
      Coordinate coast = scene.projection().toMap(new Point(0.25, south));
      assertEquals(south < 51, scene.view().contains(coast));
    }
  }

  @Test
  void anOverlayTellsMovedSensorsFromNewOnesAndOutlinesADroppedArea() {
    Engine engine = SamplePlans.engine(SamplePlans.CONE);
    Scene scene = Scene.of(SamplePlans.difference(), engine, engine, Context.quiet());
    Overlay overlay = scene.overlay().orElseThrow();
    MapProjection projection = scene.projection();
    assertEquals(List.of(projection.toMap(new Point(20, 14))), overlay.former());
    assertEquals(List.of(projection.toMap(new Point(34, 4))), overlay.added());
    assertEquals(List.of(5, 2), overlay.traces().stream().map(line -> line.length).toList());
    assertEquals(projection.toMap(new Point(22, 22)), overlay.traces().get(1)[1]);
  }

  @Test
  void safeWaterAndRegionsForbidWhatIsOutsideThemEvenAtAPole() {
    Scenario scenario =
        SamplePlans.between(new Point(0, 86), new Point(180, 86))
            .geographic(true)
            .region(new Region(new Point(-180, 83), new Point(180, 90)))
            .noGo(List.of(SamplePlans.box(-100, 80, 200, 90).inverted(true).build()))
            .build();
    Scene scene = scene(SamplePlans.plan(scenario), SamplePlans.CONE);
    assertTrue(forbidden(scene, 10, 82) && forbidden(scene, -120, 87));
    assertFalse(forbidden(scene, 10, 88) || forbidden(scene, -170, 85));
  }

  @Test
  void aModelThatThrowsLeavesTheRestAndSaysSo() {
    RangeModel faulty =
        (km, speed) -> {
          throw new ArithmeticException("out of its table");
        };
    Scene scene = scene(SamplePlans.plan(SamplePlans.square().build()), faulty);
    assertEquals(1, scene.plans().get(0).legs().size());
    assertTrue(scene.remarks().get(0).contains("out of its table"), scene.remarks().toString());
  }

  @Test
  void aMissingModelLeavesTheRestAndSaysSo() {
    Scenario scenario =
        SamplePlans.square().models(Map.of("m", ModelSpec.builder("radar").build())).build();
    List<String> warnings = new ArrayList<>();
    Context context = Context.builder().warnings(warnings::add).build();
    Engine engine = SamplePlans.engine(SamplePlans.CONE);
    Scene scene = Scene.of(SamplePlans.plan(scenario).build(), engine, engine, context);
    assertTrue(scene.field().isEmpty());
    assertEquals(1, scene.plans().get(0).legs().size());
    assertTrue(warnings.get(0).contains("radar") && scene.remarks().get(0).contains("radar"));
  }
}
