package transit.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import transit.api.Context;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Provider;
import transit.api.Region;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.detection.Coverage;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Encounter;
import transit.api.detection.Settings;
import transit.engine.Engine;
import transit.support.geometry.Angles;

/**
 * A square of 40 km that is watched in every way there is, on a plane or across the antimeridian.
 * Its route leaves an hour late, runs east for 20 km, holds for an hour, and runs on.
 */
public record SampleWatch(boolean geographic) {
  public static final Engine ENGINE = Engine.of(new Shapes());

  /** A position, and the true probability of detection there. */
  public record Truth(Point at, double probability) {}

  @Provider(id = "test", description = "Models of several shapes")
  private record Shapes() implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      String shape = settings.choice("shape", "cone", "beam", "waves");
      double km = settings.number("range", Unit.KILOMETRES, 14);
      return switch (shape) {
        case "cone" -> SamplePlans.shortRange(km);
        case "beam" ->
            new Formula(
                Set.of(Dependence.RANGE, Dependence.RELATIVE_BEARING),
                e ->
                    Math.max(0, 1 - e.rangeKm() / km)
                        * (0.5 + 0.5 * Math.sin(Math.toRadians(e.relativeBearing()))));
        default ->
            new Formula(
                Set.of(Dependence.VESSEL_POSITION, Dependence.TIME),
                e -> 0.1 + 0.05 * Math.sin(e.vesselPosition().y() / 3) + 0.01 * e.time());
      };
    }
  }

  private record Formula(Set<Dependence> dependsOn, ToDoubleFunction<Encounter> formula)
      implements DetectionModel {
    @Override
    public double probability(Encounter encounter) {
      return formula.applyAsDouble(encounter);
    }
  }

  /** Returns the position at some km east and north of the south-western corner. */
  public Point at(double x, double y) {
    return geographic ? new Point(179.7 + x / 71.5, 50 + y / 111.2) : new Point(x, y);
  }

  private Point wrapped(double x, double y) {
    Point at = at(x, y);
    return geographic ? new Point(Angles.signed(at.x()), at.y()) : at;
  }

  private Polygon box(double west, double south, double east, double north) {
    return new Polygon(
        List.of(at(west, south), at(east, south), at(east, north), at(west, north)), List.of());
  }

  private static ModelSpec model(Map<String, Object> settings) {
    return ModelSpec.builder("test").settings(settings).build();
  }

  public Scenario scenario() {
    List<Sensor.Fix> track =
        List.of(
            new Sensor.Fix(0, wrapped(26, 4)),
            new Sensor.Fix(2, wrapped(26, 36)),
            new Sensor.Fix(4, wrapped(26, 4)));
    Scenario.Builder scenario =
        Scenario.builder(wrapped(0, 20), wrapped(40, 20), List.of(0.0, 8.0), 20)
            .models(
                Map.of(
                    "cone", model(Map.of("shape", "cone")),
                    "camera", model(Map.of("shape", "cone", "fieldOfView", 100.0)),
                    "mast", model(Map.of("shape", "cone", "overLand", true)),
                    "beam", model(Map.of("shape", "beam")),
                    "waves", model(Map.of("shape", "waves"))))
            .sensors(
                List.of(
                    Sensor.builder(wrapped(0, 0), "cone")
                        .name("Patrol")
                        .track(track)
                        .period(4)
                        .build(),
                    // It stands on one of an island's two tiles, and sees across the other.
                    Sensor.builder(wrapped(11, 29), "cone").settings(Map.of("range", 25.0)).build(),
                    Sensor.builder(wrapped(8, 8), "camera").facing(60).build(),
                    Sensor.builder(wrapped(34, 8), "beam").facing(200).build(),
                    Sensor.builder(wrapped(34, 30), "mast")
                        .active(List.of(new Sensor.Interval(3, 9)))
                        .build()))
            .background(List.of("waves"))
            .noGo(
                List.of(
                    NoGoArea.builder(List.of(box(10, 28, 13, 31), box(13, 28, 16, 31)))
                        .opaque(true)
                        .build(),
                    NoGoArea.builder(List.of(box(18, 9, 22, 16), box(28, 24, 30, 33)))
                        .opaque(true)
                        .build(),
                    NoGoArea.builder(List.of(box(4, 23, 8, 25))).build()))
            .current(Current.builder(CurrentField.uniform(0, 2)).build())
            .departure(Instant.parse("2024-06-30T06:00:00Z"))
            .delay(1);
    return (geographic
            ? scenario.geographic(true)
            : scenario.region(new Region(at(0, 0), at(40, 40))))
        .build();
  }

  public Plan plan() {
    Route route =
        Route.builder(List.of(wrapped(0, 20), wrapped(20, 20), wrapped(20, 20), wrapped(40, 20)))
            .speeds(List.of(8.0, 0.0, 8.0))
            .holds(List.of(0.0, 1.0, 0.0))
            .build();
    return ENGINE.evaluate(scenario(), route, Context.quiet());
  }

  /** Returns what the audit finds at points of the square, but for those at a jump or a peak. */
  public List<Truth> truths(double hours) {
    Coverage coverage = ENGINE.coverage(scenario(), Context.quiet());
    Random random = new Random(5);
    List<Truth> truths = new ArrayList<>();
    while (truths.size() < 300) {
      double x = 1 + 38 * random.nextDouble();
      double y = 1 + 38 * random.nextDouble();
      double here = coverage.probability(wrapped(x, y), 8, 90, hours);
      if (Stream.of(
              wrapped(x - 0.2, y), wrapped(x + 0.2, y), wrapped(x, y - 0.2), wrapped(x, y + 0.2))
          .allMatch(near -> Math.abs(coverage.probability(near, 8, 90, hours) - here) < 0.02)) {
        truths.add(new Truth(at(x, y), here));
      }
    }
    return truths;
  }
}
