package transit.app.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.app.Launcher;
import transit.app.Result;
import transit.app.Transit;

/** Small inputs in which a sensor, an area or a route is easily misplaced or lost. */
class PlacementFaultsTest {
  private static final Path FAULTS = Launcher.ROOT.resolve("transit.app/src/test/resources/faults");

  private static Transit transit;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    transit = Transit.start();
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  private static Scenario scenario(String fault) {
    return transit
        .documents()
        .read(FAULTS.resolve(fault + "/s.json"), Scenario.class, Context.quiet());
  }

  private static Result evaluate(String fault, Path route) {
    return Result.of(
        transit,
        "evaluate",
        FAULTS.resolve(fault + "/s.json"),
        FAULTS.resolve(fault).resolve(route));
  }

  @ParameterizedTest
  @CsvSource({"merc-5641, -40, -22.5", "poly-5880, -40, -22.5", "proj-eqdc, -29, 57.5"})
  void putsASensorWhereProjDoes(String fault, double longitude, double latitude) {
    Scenario scenario = scenario(fault);
    assertEquals(
        0, Geodesics.km(new Point(longitude, latitude), scenario.sensors().get(0).at()), 1e-4);
    assertEquals(List.of(), scenario.warnings());
  }

  @Test
  void readsTheHorizontalPartOfACompoundSystem() {
    Point corner = scenario("geojson-compound").noGo().get(0).polygons().get(0).ring().get(0);
    assertEquals(0, Geodesics.km(new Point(3, 50), corner), 1e-4);
  }

  @Test
  void shiftsARouteFromAnOldDatum() {
    evaluate("route-datum", Path.of("r.geojson")).expect(0);
  }

  @Test
  void takesAnUnmarkedRtzLegAsARhumbLineAndSaysSo() throws IOException {
    assertFalse(
        evaluate("rtz-default", Path.of("lox.rtz")).expect(4).toString().contains("is assumed"));
    assertTrue(
        evaluate("rtz-default", Path.of("r.rtz"))
            .expect(4)
            .toString()
            .contains("rhumb line (Loxodrome) is assumed for 1 leg"));
    String marked =
        Files.readString(FAULTS.resolve("rtz-default/lox.rtz")).replace("Loxodrome", "Orthodrome");
    evaluate("rtz-default", Files.writeString(folder.resolve("great.rtz"), marked)).expect(0);
  }

  @Test
  void readsTheOneRouteOfAContainer() throws IOException {
    evaluate("rtz-default", container("r.rtz", "__MACOSX/._r.rtz", "signature.txt")).expect(4);
    assertTrue(
        evaluate("rtz-default", container("a.rtz", "b.RTZ"))
            .expect(2)
            .err()
            .contains("\"a.rtz\", \"b.RTZ\""));
    assertTrue(
        evaluate("rtz-default", container("notes.txt")).expect(2).err().contains("holds none"));
  }

  @Test
  void aDamagedContainerIsReadOrRefused() throws IOException {
    byte[] whole = Files.readAllBytes(container("r.rtz"));
    Route sound = transit.documents().read(folder.resolve("a.rtzp"), Route.class, Context.quiet());
    Random random = new Random(5);
    for (int trial = 0; trial < 200; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
      Path file = Files.write(folder.resolve("a.rtzp"), damaged);
      try {
        assertEquals(
            sound.waypoints(),
            transit.documents().read(file, Route.class, Context.quiet()).waypoints());
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
      }
    }
  }

  @Test
  void countsBothStationsOfOneName() {
    assertEquals(
        Set.of(44.3, 44.5),
        scenario("same-station-name").sensors().stream()
            .map(sensor -> sensor.at().y())
            .collect(Collectors.toSet()));
  }

  @Test
  void plansOnALakeFromAFileAndOpensThePlanElsewhere() throws IOException {
    Path first = Files.createDirectory(folder.resolve("first"));
    for (String name : List.of("s.json", "lake.geojson")) {
      Files.copy(FAULTS.resolve("lake").resolve(name), first.resolve(name));
    }
    Result.of(transit, "plan", first.resolve("s.json"), "--out", first.resolve("plan.json"))
        .expect(0);
    Path moved = Files.move(first, folder.resolve("moved"));
    Plan plan = transit.documents().read(moved.resolve("plan.json"), Plan.class, Context.quiet());
    assertEquals(List.of(), plan.scenario().warnings());
    assertEquals(
        scenario("lake").noGo().get(0).polygons(), plan.scenario().noGo().get(0).polygons());
    Path ashore =
        Files.writeString(
            folder.resolve("ashore.geojson"),
            "{\"type\":\"LineString\",\"coordinates\":[[10.01,46.01],[10.05,46.03],[10.09,46.01]]}");
    evaluate("lake", ashore).expect(4);
  }

  /** Returns an RTZP file whose members all hold the route with an unmarked leg. */
  private Path container(String... members) throws IOException {
    Path file = folder.resolve("a.rtzp");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String member : members) {
        out.putNextEntry(new ZipEntry(member));
        Files.copy(FAULTS.resolve("rtz-default/r.rtz"), out);
      }
    }
    return file;
  }
}
