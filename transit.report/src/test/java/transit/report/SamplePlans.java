package transit.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import transit.api.Comparison;
import transit.api.Context;
import transit.api.Difference;
import transit.api.Frontier;
import transit.api.Leg;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Provider;
import transit.api.Region;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Stage;
import transit.api.Unit;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.RangeModel;
import transit.api.detection.Settings;
import transit.api.format.FileFormat;
import transit.engine.Engine;

/** Documents to draw, and the models of their scenarios. */
public final class SamplePlans {
  /** A name that breaks any page or figure that does not keep it as text. */
  public static final String AWKWARD = "</script><b>&\"x\" <!-- ]]>";

  /** Falls in a straight line from 1 to 0, over as many km as the speed has km/h. */
  public static final RangeModel CONE = (km, speed) -> Math.max(0, 1 - km / speed);

  /** A sharp peak, with a tail that never ends. */
  public static final RangeModel TAILED = (km, speed) -> 0.9 / (1 + km * km / 0.003);

  private SamplePlans() {}

  /** Returns an engine that serves one model for the type "test", and knows no other type. */
  public static Engine engine(DetectionModel model) {
    return Engine.of(new OneModel(model));
  }

  @Provider(id = "test", description = "The model of a test")
  private record OneModel(DetectionModel model) implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      return model;
    }
  }

  /** Returns a model that falls in a straight line from 1 to 0 at a reach. */
  public static RangeModel shortRange(double reachKm) {
    return new RangeModel() {
      @Override
      public double probability(double rangeKm, double speed) {
        return 1 - rangeKm / reachKm;
      }

      @Override
      public double reachKm(double speed) {
        return reachKm;
      }
    };
  }

  public static Sensor sensor(double x, double y) {
    return Sensor.builder(new Point(x, y), "m").build();
  }

  /** Returns a crossing of a square of 40 km from west to east, past a sensor at its middle. */
  public static Scenario.Builder square() {
    return between(new Point(0, 20), new Point(40, 20))
        .region(new Region(new Point(0, 0), new Point(40, 40)))
        .sensors(List.of(sensor(20, 20)));
  }

  /** Returns the square with so many sensors at random. */
  public static Scenario scattered(int count) {
    Random random = new Random(7);
    return square()
        .sensors(
            Stream.generate(() -> sensor(40 * random.nextDouble(), 40 * random.nextDouble()))
                .limit(count)
                .toList())
        .build();
  }

  public static Scenario.Builder between(Point start, Point goal) {
    return Scenario.builder(start, goal, List.of(8.0, 16.0), 1000)
        .models(Map.of("m", ModelSpec.builder("test").build()));
  }

  public static NoGoArea.Builder box(double west, double south, double east, double north) {
    List<Point> ring =
        List.of(
            new Point(west, south),
            new Point(east, south),
            new Point(east, north),
            new Point(west, north));
    return NoGoArea.builder(List.of(new Polygon(ring, List.of())));
  }

  /** Returns a plan through some waypoints, slow and fast by turns, with exposure 0.25 a leg. */
  public static Plan.Builder plan(Scenario scenario, Point... via) {
    List<Point> points = new ArrayList<>(List.of(via));
    points.add(0, scenario.start());
    points.add(scenario.goal());
    List<Leg> legs = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      double km =
          scenario.geographic()
              ? Geodesic.WGS84.Inverse(from.y(), from.x(), to.y(), to.x()).s12 / 1000
              : Math.hypot(to.x() - from.x(), to.y() - from.y());
      double speed = i % 2 == 1 ? 8 : 16;
      legs.add(
          Leg.builder(from, to, speed).distance(km).duration(km / speed).exposure(0.25).build());
    }
    return Plan.builder(scenario, Plan.Status.FOUND).legs(legs);
  }

  /** Returns a plan with every part filled, and an awkward name wherever a name can be. */
  public static Plan full() {
    Scenario scenario =
        square()
            .name(AWKWARD)
            .sensors(List.of(Sensor.builder(new Point(20, 20), "m").name(AWKWARD).build()))
            .noGo(List.of(box(12, 2, 28, 6).name(AWKWARD).build()))
            .notes(List.of(AWKWARD))
            .build();
    Function<Point, Route> via =
        point ->
            Route.builder(List.of(scenario.start(), point, scenario.goal()))
                .speeds(List.of(8.0, 8.0))
                .build();
    Stage network =
        Stage.builder("cspp", AWKWARD, Outcome.SOLVED)
            .message(AWKWARD)
            .route(via.apply(new Point(20, 36)))
            .build();
    return plan(scenario, new Point(20, 26))
        .lowerBound(0.49)
        .stages(List.of(network))
        .alternatives(List.of(via.apply(new Point(20, 10))))
        .warnings(List.of(AWKWARD))
        .build();
  }

  /** Returns a plan of 13 legs that turn north and south by turns. */
  public static Plan zigzag() {
    Point[] via =
        IntStream.rangeClosed(1, 12)
            .mapToObj(i -> new Point(3 * i, i % 2 == 0 ? 28 : 34))
            .toArray(Point[]::new);
    return plan(square().build(), via).build();
  }

  /** Returns a plan with one slow leg and one fast leg, of which the fast one is more exposed. */
  public static Plan exposedWhenFast() {
    Plan plan = full();
    Leg slow = plan.legs().get(0);
    Leg quiet =
        Leg.builder(slow.from(), slow.to(), slow.speed())
            .distance(slow.distance())
            .duration(slow.duration())
            .exposure(0.1)
            .build();
    return plan.toBuilder().legs(List.of(quiet, plan.legs().get(1))).build();
  }

  /** Returns a plan whose scenario was typed in nautical miles, knots and minutes. */
  public static Plan nautical(Plan plan) {
    Map<Unit, String> units =
        Map.of(Unit.KILOMETRES, "nmi", Unit.KILOMETRES_PER_HOUR, "kn", Unit.HOURS, "min");
    return plan.toBuilder().scenario(plan.scenario().toBuilder().units(units).build()).build();
  }

  /**
   * Returns a difference in which one sensor moves, one stays, one is new, an area goes, and the
   * route moves from the north to the south and gains a leg.
   */
  public static Difference difference() {
    Scenario before =
        square()
            .sensors(List.of(sensor(20, 14), sensor(4, 36)))
            .noGo(List.of(box(30, 32, 38, 38).build()))
            .build();
    Scenario after =
        square().sensors(List.of(sensor(22, 22), sensor(4, 36), sensor(34, 4))).build();
    return Difference.builder(
            plan(before, new Point(20, 32)).build(),
            plan(after, new Point(12, 9), new Point(28, 9)).build())
        .changes(List.of(new Difference.Change(AWKWARD, "1", "2")))
        .build();
  }

  /** Returns three plans, with limits of 3, 4 and 5 hours and as many legs less one. */
  public static Frontier frontier() {
    List<Plan> plans = new ArrayList<>();
    for (int hours = 3; hours <= 5; hours++) {
      int legs = hours - 1;
      Point[] via =
          IntStream.range(1, legs)
              .mapToObj(i -> new Point(40.0 * i / legs, 20 + 3 * legs))
              .toArray(Point[]::new);
      plans.add(plan(square().timeLimit(hours).build(), via).lowerBound(0.4).build());
    }
    return Frontier.builder(plans).build();
  }

  /** Returns a crossing of the antimeridian, between two islands. */
  public static Plan pacific() {
    Scenario scenario =
        between(new Point(179, 52), new Point(-179, 52))
            .geographic(true)
            .sensors(List.of(sensor(-179.9, 52.1)))
            .noGo(
                List.of(
                    box(179.5, 52.3, 180.5, 52.5).build(),
                    box(-179.8, 51.5, -179.3, 51.8).margin(3).build()))
            .build();
    return plan(scenario).build();
  }

  public static Comparison comparison() {
    List<String> categories = List.of(AWKWARD, "b", "c");
    Function<List<Double>, Comparison.Panel> panel =
        values ->
            new Comparison.Panel(
                AWKWARD,
                "h",
                categories,
                List.of(
                    new Comparison.Series(AWKWARD, values),
                    new Comparison.Series("zero", List.of(0.0, 0.0, 0.0))));
    return Comparison.builder(
            AWKWARD,
            Stream.of(
                    List.of(1.5, -2.0, Double.NaN),
                    List.of(1e-12, 0.0, 3.0),
                    List.of(0.0, 0.0, 0.0))
                .map(panel)
                .toList())
        .notes(List.of(AWKWARD))
        .build();
  }

  public static byte[] write(FileFormat format, Object document) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      format.write(document, out, Context.quiet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
