package transit.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.bound.Fixtures.box;
import static transit.bound.Fixtures.model;
import static transit.bound.Fixtures.sensor;
import static transit.bound.Fixtures.square;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.bound.BoundRequest;
import transit.api.problem.Problem;
import transit.api.problem.Space;

/** Bounds where cost depends on heading, sight or time, against brute force and closed forms. */
class HeadingsAndTimeTest {
  private static final int HEADINGS = 64;

  /** The share of an exact value that is proven when the incumbent is a little poorer. */
  private static double share(Scenario scenario, double exact) {
    BoundRequest request = Fixtures.request(scenario, 1.01 * exact).gap(0.06).build();
    double share = new MeshBound().bound(request, Context.quiet()).value().orElseThrow() / exact;
    assertTrue(share <= 1 + 1e-9, "the bound is " + share + " times the least exposure");
    return share;
  }

  private static Scenario.Builder crossing(double limit, double probability) {
    return square(new Point(10, 40), new Point(70, 40), List.of(10.0), limit)
        .models(Map.of("m", model("constant", Map.of("probability", probability))))
        .sensors(List.of(sensor(40, 40, "m")));
  }

  private static Scenario.Builder diagonal(boolean earth, Point from, double span, double limit) {
    Point to = new Point(from.x() + span, from.y() + span);
    Scenario.Builder scenario = Scenario.builder(from, to, List.of(10.0), limit).geographic(earth);
    return earth ? scenario : scenario.region(new Region(from, to));
  }

  /** Returns the length, and the courses at either end. */
  private static double[] line(boolean earth, Point from, Point to) {
    if (earth) {
      GeodesicData line = Geodesic.WGS84.Inverse(from.y(), from.x(), to.y(), to.x());
      return new double[] {line.s12 / 1000, line.azi1, line.azi2};
    }
    double course = Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y()));
    return new double[] {Math.hypot(to.x() - from.x(), to.y() - from.y()), course, course};
  }

  /** The columns: whether on the Earth, the start, the span, the model's scale and its sway. */
  @ParameterizedTest
  @CsvSource({
    "false, 0, 0, 100, 30, 0",
    "false, 0, 0, 100, 30, 0.5",
    "true, -63, 44, 1, 40, 0",
    "true, 170, 75, 6, 200, 0.5",
    "true, -40, 10, 30, 1500, 0"
  })
  void staysJustBelowTheFieldOnEveryHeading(
      boolean earth, double x, double y, double span, double scaleKm, double sway) {
    Random random = new Random(11);
    Supplier<Point> anywhere =
        () -> new Point(x + span * random.nextDouble(), y + span * random.nextDouble());
    List<Sensor> sensors =
        Stream.generate(anywhere).limit(3).map(at -> sensor(at.x(), at.y(), "m")).toList();
    Problem problem =
        Fixtures.open(
            diagonal(earth, new Point(x, y), span, scaleKm / 2)
                .models(Map.of("m", model("lobed", Map.of("scale", scaleKm, "sway", sway))))
                .sensors(sensors)
                .build());
    Space space = problem.space();
    int close = 0;
    for (int box = 0; box < 40; box++) {
      Point middle = space.toChart(box < 3 ? sensors.get(box).at() : anywhere.get());
      double half = scaleKm * (box % 2 == 0 ? 0.003 : 0.3 * random.nextDouble());
      double[] sides = {middle.x() - half, middle.y() - half, middle.x() + half, middle.y() + half};
      double[] planes = problem.field().leastPlanesByHeading(1, sides, HEADINGS)[0];
      double[] anyHeading = new double[3];
      problem.field().leastPlanes(1, sides, anyHeading);
      for (int sample = 0; sample < 100; sample++) {
        double s = random.nextInt(9) / 4.0 - 1;
        double t = random.nextInt(8) / 3.5 - 1;
        int first = random.nextInt(HEADINGS);
        double share = random.nextDouble();
        double east = 0;
        double north = 0;
        double least = 0;
        for (int i = 0; i < 2; i++) {
          int heading = (first + i) % HEADINGS;
          double weight = i == 0 ? 1 - share : share;
          east += 1e-3 * weight * Math.sin(2 * Math.PI * heading / HEADINGS);
          north += 1e-3 * weight * Math.cos(2 * Math.PI * heading / HEADINGS);
          least +=
              weight
                  * (planes[3 * heading]
                      + s * planes[3 * heading + 1]
                      + t * planes[3 * heading + 2]);
        }
        Point at = new Point(middle.x() + s * half, middle.y() + t * half);
        Point vessel = space.toPosition(at);
        double bow =
            line(earth, vessel, space.toPosition(new Point(at.x() + east, at.y() + north)))[1];
        double unseen = 1;
        for (Sensor sensor : sensors) {
          double[] sight = line(earth, sensor.at(), vessel);
          unseen *=
              1 - new Lobed(scaleKm, sway).probability(sight[0], sight[1], sight[2] + 180 - bow);
        }
        assertTrue(least <= 1 - unseen, least + " for " + (1 - unseen));
        assertTrue(anyHeading[0] + s * anyHeading[1] + t * anyHeading[2] <= 1 - unseen);
        close += box % 2 == 0 && least > 0.88 * (1 - unseen) ? 1 : 0;
      }
    }
    assertTrue(close > 1500, close + " of 2000 samples in the small boxes were close");
  }

  @ParameterizedTest
  @CsvSource({"false, 0, 0, 50, 5", "true, -63, 44, 1, 10", "true, 100, 70, 8, 100"})
  void holdsTheCurrentInADiscOnTheChart(boolean earth, double x, double y, double span, double km) {
    Shear current = new Shear(new Point(x, y), 2 / span, 0);
    Problem problem =
        Fixtures.open(
            diagonal(earth, new Point(x, y), span, 2 * km)
                .current(Current.builder(current).build())
                .build());
    Space space = problem.space();
    Random random = new Random(4);
    double[] disc = new double[3];
    double[] water = new double[2];
    for (int trial = 0; trial < 300; trial++) {
      Point corner =
          space.toChart(new Point(x + span * random.nextDouble(), y + span * random.nextDouble()));
      double side = km * (trial % 2 == 0 ? 0.01 : random.nextDouble());
      problem
          .field()
          .currentLimits(
              1, new double[] {corner.x(), corner.y(), corner.x() + side, corner.y() + side}, disc);
      Point at =
          new Point(corner.x() + side * random.nextInt(2), corner.y() + side * random.nextInt(2));
      Point from = space.toPosition(at);
      current.velocity(from.x(), from.y(), 0, water);
      Point to = new Point(from.x() + 1e-3 * water[0], from.y() + 1e-3 * water[1]);
      if (earth) {
        double course = Math.toDegrees(Math.atan2(water[0], water[1]));
        GeodesicData drift =
            Geodesic.WGS84.Direct(from.y(), from.x(), course, Math.hypot(water[0], water[1]));
        to = new Point(drift.lon2, drift.lat2);
      }
      Point there = space.toChart(to);
      double off =
          Math.hypot(1e3 * (there.x() - at.x()) - disc[0], 1e3 * (there.y() - at.y()) - disc[1]);
      assertTrue(
          off <= disc[2] + 1e-7 && (trial % 2 == 1 || disc[2] < 0.02), off + " for " + disc[2]);
    }
  }

  /** The columns: the current, and the speed that it leaves over the ground. */
  @ParameterizedTest
  @CsvSource({"0, 6, 8", "-8, 0, 2", "14, 0, 24"})
  void provesTheTimeOfACrossingInACurrent(double east, double north, double ground) {
    Current current = Current.builder(CurrentField.uniform(east, north)).build();
    double hours = 60 / ground;
    assertTrue(share(crossing(1.5 * hours, 1).current(current).build(), hours) > 0.94);
  }

  /** With the sensor far to the north, the best zigzag has two headings, found here by trial. */
  @Test
  void provesTheBestZigzag() {
    Lobed model = new Lobed(1e9, 0);
    double perKm = Double.POSITIVE_INFINITY;
    for (int left = -89; left < 90; left++) {
      for (int right = 90; right < left + 180; right++) {
        double a = Math.toRadians(left);
        double b = Math.toRadians(right);
        double cost =
            -Math.cos(b) * model.probability(1e7, 0, -left)
                + Math.cos(a) * model.probability(1e7, 0, -right);
        perKm = Math.min(perKm, cost / Math.sin(b - a) / 10);
      }
    }
    Scenario scenario =
        crossing(60, 1)
            .models(Map.of("m", model("lobed", Map.of("scale", 1e9, "sway", 0.0))))
            .sensors(List.of(sensor(40, 1e7, "m")))
            .build();
    assertTrue(share(scenario, 60 * perKm) > 0.94);
  }

  /** The camera watches the middle half of a channel's length across all its width. */
  @Test
  void countsASensorOnlyWhereItLooks() {
    Scenario scenario =
        crossing(8, 1)
            .region(new Region(new Point(0, 40), new Point(80, 50)))
            .models(Map.of("m", model("constant", Map.of("probability", 0.5, "fieldOfView", 90.0))))
            .sensors(List.of(Sensor.builder(new Point(40, 25), "m").facing(0).build()))
            .build();
    assertTrue(share(scenario, 0.5 * 30 / 10) > 0.94);
  }

  /** With no time to spare, the vessel is at x = 10 + 10 t. */
  @Test
  void countsASensorOnlyWhileItIsAwakeAndNear() {
    Sensor sleeper =
        Sensor.builder(new Point(40, 40), "m").active(List.of(new Sensor.Interval(1, 4))).build();
    assertEquals(0.9, quick(crossing(6.0001, 0.5).sensors(List.of(sleeper)).build(), 1.5), 0.1);
    List<Sensor.Fix> track =
        List.of(new Sensor.Fix(0, new Point(70, 40)), new Sensor.Fix(6, new Point(10, 40)));
    Scenario passing =
        crossing(6.0001, 0.5)
            .models(Map.of("m", model("constant", Map.of("probability", 0.5, "maxRange", 20.0))))
            .sensors(List.of(Sensor.builder(new Point(70, 40), "m").track(track).build()))
            .build();
    assertEquals(0.9, quick(passing, 1), 0.1);
  }

  /** Holding until it sleeps avoids it, so nothing may be proven. */
  @Test
  void provesNothingWhereWaitingAvoidsTheSensor() {
    Sensor sleeper =
        Sensor.builder(new Point(40, 40), "m").active(List.of(new Sensor.Interval(0, 2))).build();
    Scenario scenario =
        crossing(8.1, 1)
            .speeds(List.of(0.0, 10.0))
            .region(new Region(new Point(0, 35), new Point(80, 45)))
            .models(Map.of("m", model("constant", Map.of("probability", 0.5, "maxRange", 29.0))))
            .sensors(List.of(sleeper))
            .build();
    assertEquals(0, quick(scenario, 1));
  }

  private static double quick(Scenario scenario, double exposure) {
    BoundRequest request = Fixtures.request(scenario, exposure).gap(0.2).build();
    return new MeshBound().bound(request, Context.quiet()).value().orElseThrow() / exposure;
  }
}
