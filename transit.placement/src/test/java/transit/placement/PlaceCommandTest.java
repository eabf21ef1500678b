package transit.placement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.placement.Scenarios.CONE;
import static transit.placement.Scenarios.channel;
import static transit.placement.Scenarios.chordHours;
import static transit.placement.Scenarios.disc;
import static transit.placement.Scenarios.strait;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.support.geodesy.GeodesicArc;
import transit.support.geometry.Angles;
import transit.support.geometry.Segment;
import transit.support.text.Decimals;

class PlaceCommandTest {
  private static final String ONE_STANDS = "'sensors': [{'at': [30, 4], 'name': 'A'}]";

  @TempDir private Path folder;

  private Owner on(String scenario) {
    return new Owner(folder).with("s.json", scenario);
  }

  private static List<Point> sites(Plan plan) {
    return plan.scenario().sensors().stream().map(Sensor::at).toList();
  }

  @ParameterizedTest
  @CsvSource({"2, 6, 20", "3, 4, 20"})
  void discsShutAnEmptyChannelEvenly(int discs, double radius, double width) {
    Plan plan =
        on(channel(width, disc(radius), ""))
            .place("s.json --no-bound --keep-off 20 --add " + discs);
    double best = chordHours(discs, radius, width);
    assertEquals(best, plan.exposure(), 0.01 * best);
  }

  @Test
  void discsThatStandBadlyAreMovedToShutIt() {
    String sensors = "'sensors': [{'at': [25, 3], 'name': 'A'}, {'at': [35, 12]}]";
    Plan plan =
        on(channel(20, disc(6), sensors)).place("s.json --no-bound --keep-off 20 --move A,1");
    assertEquals(chordHours(2, 6, 20), plan.exposure(), 0.01 * chordHours(2, 6, 20));
    assertEquals(List.of("A", ""), plan.scenario().sensors().stream().map(Sensor::name).toList());
  }

  @Test
  void aHoleInALineIsShutByTwoThoughOneGainsNothing() {
    String line =
        "'sensors': [{'at': [23, 2.5]}, {'at': [23, 7.5]}, {'at': [23, 22.5]}, {'at': [23, 27.5]}]";
    Owner commands = on(channel(30, disc(3), line));
    assertEquals(0, commands.place("s.json --no-bound --add 1").exposure());
    assertTrue(commands.told.toString().contains("no sites were found that raise"));
    assertEquals(
        chordHours(6, 3, 30), commands.place("s.json --no-bound --add 2").exposure(), 0.004);
  }

  /** Inversion about the sensor gives R²·2c/(v·|SA|·|SB|), which is greatest at a right angle. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LineString|[[-30, 6], [30, 6]]",
        "Polygon|[[[-30, 6], [30, 6], [30, 6.001], [-30, 6.001], [-30, 6]]]"
      })
  void anInverseSquareSensorOnALineLeavesTheMiddle(String type, String coordinates) {
    Plan plan =
        on("""
            {'format': 'transit-scenario/1', 'region': {'min': [-40, -40], 'max': [40, 40]},
             'start': [-10, 0], 'goal': [10, 0], 'speeds': [10], 'timeLimit': 20, 'sensors': [],
             'models': {'m': {'type': 'inverse-power', 'range': 2, 'exponent': 2}}}
            """)
            .with("cable.geojson", "{'type': '" + type + "', 'coordinates': " + coordinates + "}")
            .place("s.json --no-bound --add 1 --within cable.geojson");
    assertEquals(4.0 / 60, plan.exposure(), 0.002 * 4 / 60);
    assertEquals(8, Math.abs(sites(plan).get(0).x()), 0.4);
    assertEquals(6, sites(plan).get(0).y(), 0.0011);
  }

  @Test
  void listedSitesAreTheBestPairOfThemAll() {
    Random random = new Random(5);
    List<Point> listed =
        Stream.generate(() -> new Point(20 + random.nextInt(20), random.nextInt(21)))
            .limit(7)
            .toList();
    Owner commands =
        on(channel(20, CONE, ONE_STANDS))
            .with(
                "sites.csv",
                "name,x,y\nNear,1,10\n"
                    + IntStream.range(0, listed.size())
                        .mapToObj(i -> "P" + i + "," + listed.get(i).x() + "," + listed.get(i).y())
                        .collect(Collectors.joining("\n")));
    Scenario given = commands.scenario("s.json");
    double best = 0;
    for (int a = 0; a < listed.size(); a++) {
      for (int b = 0; b < a; b++) {
        List<Sensor> sensors = new ArrayList<>(given.sensors());
        Stream.of(a, b).forEach(i -> sensors.add(Sensor.builder(listed.get(i), "m").build()));
        best = Math.max(best, Owner.leastExposure(given.toBuilder().sensors(sensors).build()));
      }
    }
    Plan plan = commands.place("s.json --no-bound --add 2 --sites sites.csv");
    assertEquals(best, plan.exposure(), 0.002 * best);
    for (Sensor added : plan.scenario().sensors().subList(1, 3)) {
      assertEquals("P" + listed.indexOf(added.at()), added.name());
    }
    assertTrue(commands.told.toString().contains("left out 1 site"), commands.told.toString());
  }

  @Test
  void threadsChangeNothingAndTheFloorHolds() {
    Owner commands = on(channel(20, CONE, ONE_STANDS));
    Plan alone = commands.place("s.json --add 2 --threads 1 --out with.json");
    assertEquals(sites(alone), sites(commands.place("s.json --add 2 --threads 3")));
    assertEquals(
        alone.exposure(),
        Owner.leastExposure(commands.scenario("with.json")),
        0.002 * alone.exposure());
    double floor = alone.lowerBound().orElseThrow();
    assertTrue(floor > 0.9 * alone.exposure() && floor <= alone.exposure(), "floor " + floor);
    for (Point site : sites(alone)) {
      assertTrue(Segment.distance(site, new Point(0, 10)) >= 12, "a fifth of the way, " + site);
      assertTrue(Segment.distance(site, new Point(60, 10)) >= 12, "a fifth of the way, " + site);
    }
  }

  @Test
  void eachCountOfARangeGainsOnTheLast() {
    String text = on(channel(20, CONE, ONE_STANDS)).run("place s.json --add 1..3 --no-bound");
    List<String[]> rows =
        text.lines()
            .filter(line -> line.matches(" +\\d +[\\d.]+ +[\\d.]+"))
            .map(line -> line.strip().split(" +"))
            .toList();
    assertEquals(List.of("1", "2", "3"), rows.stream().map(row -> row[0]).toList(), text);
    assertTrue(rows.stream().allMatch(row -> Double.parseDouble(row[2]) > 0.05), text);
    assertTrue(text.contains("not proven best"), text);
  }

  @Test
  void sitesStayInTheWaterAndUseTheNarrows() {
    String banks =
        "'sensors': [], 'noGo': [{'polygon': [[33, -1], [37, -1], [37, 16], [33, 16]]}, {'polygon': [[33, 22], [37, 22], [37, 31], [33, 31]]}]";
    Plan plan = on(channel(30, disc(4), banks)).place("s.json --no-bound --add 1");
    Point site = sites(plan).get(0);
    assertTrue(site.x() <= 33 || site.x() >= 37 || (site.y() >= 16 && site.y() <= 22), "" + site);
    // From the middle, the route is seen along a bank, and from each corner straight out of the
    // disc.
    assertEquals((4 + 2 * (4 - Math.sqrt(13))) / 10, plan.exposure(), 0.002);
  }

  @Test
  void onTheEarthTheFilesReadBackAsTheSameSensors() throws IOException {
    Owner commands = on(strait(disc(6), Scenarios.BANKS));
    Plan plan =
        commands.place(
            "s.json --no-bound --keep-off 18 --add 2 --out a.csv --out a.geojson --out a.gpx");
    assertEquals(chordHours(2, 6, 17.826), plan.exposure(), 0.01 * plan.exposure());
    for (String file : List.of("a.csv", "a.geojson")) {
      Scenario read =
          commands
              .with("t.json", strait(disc(6), "'sensors': [{'file': '" + file + "'}]"))
              .scenario("t.json");
      for (int i = 0; i < 2; i++) {
        assertEquals("new" + (i + 1), read.sensors().get(i).name());
        assertEquals(
            0, GeodesicArc.distanceKm(sites(plan).get(i), read.sensors().get(i).at()), 1e-6);
      }
    }
    String gpx = Files.readString(folder.resolve("a.gpx"));
    assertTrue(
        gpx.contains("<wpt lat=\"" + Decimals.rounded(sites(plan).get(1).y(), 7) + "\""), gpx);
  }

  @Test
  void camerasOnTheBanksAreTurnedToFaceEachOther() {
    Plan plan =
        on(channel(10, Scenarios.DISC.formatted(12, ", 'fieldOfView': 30"), ""))
            .with("posts.csv", "x,y\n30,-1\n30,11\n45,40")
            .place("s.json --no-bound --add 2 --sites posts.csv");
    // Square across, each beam is 2·6·tan 15° wide in mid-channel, where the two coincide.
    assertTrue(plan.exposure() >= 0.99 * 1.2 * Math.tan(Math.toRadians(15)), "" + plan);
    for (Sensor camera : plan.scenario().sensors()) {
      double across = camera.at().y() < 0 ? 0 : 180;
      assertEquals(0, Angles.signed(camera.facing().orElseThrow() - across), 45, "" + camera);
    }
  }

  @Test
  void aSiteBehindAnOpaqueWallIsPassedOver() {
    String wall =
        "'sensors': [], 'noGo': [{'polygon': [[10, -0.6], [50, -0.6], [50, -0.2], [10, -0.2]], 'opaque': %s}]";
    String posts = "name,x,y\nBehind,30,-1\nClear,30,15";
    for (boolean opaque : List.of(false, true)) {
      Plan plan =
          on(channel(10, disc(16), wall.formatted(opaque)))
              .with("posts.csv", posts)
              .place("s.json --no-bound --add 1 --sites posts.csv");
      assertEquals(opaque ? "Clear" : "Behind", plan.scenario().sensors().get(0).name());
      assertEquals(0.2 * Math.sqrt(256 - (opaque ? 225 : 121)), plan.exposure(), 0.01);
    }
  }

  @Test
  void aPluginsModelIsAskedWhichWayItSees() {
    // With no time to spare the route is the line x = 10, which only the western site looks at.
    Plan plan =
        on("""
            {'format': 'transit-scenario/1', 'region': {'min': [6, 0], 'max': [14, 40]},
             'start': [10, 0], 'goal': [10, 40], 'speeds': [10], 'timeLimit': 4, 'sensors': [],
             'models': {'m': {'type': 'eastward'}}}
            """)
            .place("s.json --no-bound --refiner none --add 1");
    // ∫ (1 − r/6)·d/r along the line, at its greatest over the distance d.
    double best =
        IntStream.range(1, 600)
            .mapToDouble(i -> i / 100.0)
            .map(
                d ->
                    0.2
                        * d
                        * (Math.log((6 + Math.sqrt(36 - d * d)) / d) - Math.sqrt(36 - d * d) / 6))
            .max()
            .orElseThrow();
    assertEquals(best, plan.exposure(), 0.01 * best);
  }

  @Test
  void aCurrentSetsHowLongTheIntruderIsSeen() {
    String stream = "'sensors': [], 'current': {'east': 5, 'north': 0}";
    Plan plan = on(channel(10, disc(6), stream)).place("s.json --no-bound --keep-off 20 --add 1");
    // The chord is made good at 15 km/h in place of 10.
    assertEquals(chordHours(1, 6, 10) * 10 / 15, plan.exposure(), 0.01 * plan.exposure());
  }

  @Test
  void limitsOnLegsHoldForTheIntruder() {
    Plan plan = on(channel(20, CONE, ONE_STANDS)).place("s.json --no-bound --add 1 --max-legs 1");
    assertEquals(1, plan.legs().size());
    assertTrue(plan.exposure() > 0.8, "a cone on the one line is a triangle of 0.8 h: " + plan);
  }

  @Test
  void ctrlCKeepsTheBestSoFar() {
    Owner commands =
        on(channel(20, CONE, ONE_STANDS)).stoppingAt(status -> status.contains("tried"));
    String json = commands.run("place s.json --add 2..3 --json --out with.json");
    assertTrue(json.contains("\"cutShort\" : true"), json);
    assertTrue(commands.told.toString().contains("cut short"), commands.told.toString());
    Scenario saved = commands.scenario("with.json");
    assertEquals(3, saved.sensors().size());
    assertEquals(
        Owner.leastExposure(saved), ((Plan) commands.variable("_").orElseThrow()).exposure(), 1e-3);
  }

  @Test
  void withNoRouteThereIsNothingToPlaceAgainst() {
    assertEquals(3, on(channel(20, CONE, "")).exit("place s.json --add 1 --time-limit 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--threads 1|how many sensors to --add",
        "--add two|expected a count",
        "--add 3..1|must rise",
        "--add 101|at most 100",
        "--add 1 --model n|--model: unknown model",
        "--move B|--move: unknown sensor",
        "--move ship|follows a track",
        "--add 1 --keep-off -1|must not be negative",
        "--add 1 --keep-off 3h|--keep-off",
        "--add 1 --effort 0|--effort",
        "--add 1 --out a.gpx|on a plane",
        "--add 1 --out a.kml|valid: .csv",
        "--add 1 --out s.json|is an input",
        "--add 1 --sites none.csv|no such file",
        "--add 1 --sites one.csv --out one.csv|is an input",
        "--add 1 --within point.geojson|is a point",
        "--add 1 --with sensors=[] --keep-off 100|leaves no site",
        "--add 2 --with sensors=[] --sites one.csv|1 usable site, too few",
        "--add 1 --with sensors=[] --within near.geojson|see --keep-off"
      })
  void badInputIsRefusedByName(String arguments, String cause) {
    String ship =
        "'sensors': [{'name': 'ship', 'track': [{'time': 0, 'at': [9, 9]}, {'time': 1, 'at': [19, 9]}]}]";
    String message =
        on(channel(20, CONE, ship))
            .with("one.csv", "x,y\n30,10")
            .with("point.geojson", "{'type': 'Point', 'coordinates': [30, 10]}")
            .with(
                "near.geojson",
                "{'type': 'Polygon', 'coordinates': [[[1, 9], [2, 9], [2, 11], [1, 9]]]}")
            .refusal("place s.json " + arguments);
    assertTrue(message.contains(cause), message);
  }
}
