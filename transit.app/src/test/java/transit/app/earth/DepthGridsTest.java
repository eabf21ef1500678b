package transit.app.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import transit.api.Context;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.Scenario;
import transit.api.format.FileFormat;
import transit.api.format.Grid;
import transit.app.Launcher;
import transit.app.Result;
import transit.app.Transit;

/** Depth grids, through the whole product. */
class DepthGridsTest {
  private static final String HARBOUR =
      """
      {"format": "transit-scenario/1", "crs": "EPSG:4326", "start": [4.97, 50.005], "goal": [5.04, 50.005],
       "speeds": ["6 kn"], "timeLimit": 1,
       "models": {"m": {"type": "inverse-power", "range": "200 m", "exponent": 3}},
       "sensors": [{"at": [5.005, 50.025]}], "noGo": [{"bathymetry": "FILE", "shallowerThan": "10 m"}]}
      """;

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

  private Path scenario(String template, Object grid) throws IOException {
    return Files.writeString(folder.resolve("s.json"), template.replace("FILE", grid.toString()));
  }

  private Path translated(Path source, String options, String name) {
    List<Object> arguments = new ArrayList<>(List.of(("-q " + options).split(" ", -1)));
    arguments.addAll(List.of(source, folder.resolve(name)));
    Outside.run("", "gdal_translate", arguments.toArray());
    return folder.resolve(name);
  }

  private static void assertSameRoute(Plan expected, Plan plan) {
    assertEquals(Plan.Status.FOUND, plan.status(), plan.message());
    assertEquals(expected.exposure(), plan.exposure(), 0.002 * expected.exposure());
    assertEquals(expected.distance(), plan.distance(), 0.002 * expected.distance());
  }

  /** One degree of sea round 5° E and 50° N, with a square island of 0.01° in the way. */
  private Path island() throws IOException {
    return Files.writeString(
        folder.resolve("island.asc"),
        "ncols 100\nnrows 100\nxllcorner 4.5\nyllcorner 49.5\ncellsize 0.01\n"
            + "-30 ".repeat(4950)
            + "5 "
            + "-30 ".repeat(5049));
  }

  @ParameterizedTest
  @CsvSource({
    "vertical-feet, 3",
    "z-scale, 3",
    "aux-xml-scale, 3",
    "unit-cm, 3",
    "mask, 3",
    "user-datum, 3",
    "units-key, 0",
    "nbits12, 3"
  })
  void aChartIsReadAsGdalReadsIt(String name, int exit) {
    Path scenario =
        Launcher.ROOT.resolve("transit.app/src/test/resources/grid-faults/" + name + "/s.json");
    Result.of(transit, "plan", scenario).expect(exit);
  }

  @Test
  void etopoGivesTheRouteOfEachOfItsConversions() throws IOException {
    Path etopo = Outside.data("bathymetry/etopo2022_west_mediterranean.nc");
    String bonifacio =
        HARBOUR
            .replace("4.97, 50.005", "8.6, 41.1")
            .replace("5.04, 50.005", "9.8, 41.2")
            .replace("5.005, 50.025", "9.2, 41.33")
            .replace("\"timeLimit\": 1", "\"timeLimit\": 11")
            .replace("200 m", "1 km");
    Plan expected = transit.plan(scenario(bonifacio, etopo));
    assertTrue(expected.legs().size() > 1, expected.message());
    for (Path grid :
        List.of(
            translated(etopo, "-of GTiff", "e.tif"),
            translated(etopo, "-of AAIGrid", "e.asc"),
            translated(etopo, "-of netCDF -co FORMAT=NC", "e3.nc"),
            translated(etopo, "-of netCDF -co FORMAT=NC2 -a_ullr 361 42 375 37", "e6.nc"))) {
      assertSameRoute(expected, transit.plan(scenario(bonifacio, grid)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-co FORMAT=NC4", "-co FORMAT=NC4 -co COMPRESS=DEFLATE"})
  void aHundredMillionCellsPlanInASmallHeapWithNoNoise(String options) throws IOException {
    Plan expected = transit.plan(scenario(HARBOUR, island()));
    Path large =
        translated(
            island(), "-ot Int16 -a_srs EPSG:4326 -outsize 10000 10000 " + options, "large.nc");
    Path saved = folder.resolve("plan.json");
    ProcessBuilder process = Launcher.transit("plan", scenario(HARBOUR, large), "--out", saved);
    process.environment().put("JAVA_OPTS", "-Xmx512m");
    String said = Launcher.run(process).expect(0).err();
    assertTrue(said.lines().allMatch(line -> line.startsWith("note: ")), said);
    assertSameRoute(expected, transit.documents().read(saved, Plan.class, Context.quiet()));
  }

  @Test
  void aWayRoundThatLiesFarOutsideTheFirstWindowIsFound() throws IOException {
    // A wall runs from the southern edge to 0.3° north of the voyage.
    String wall = "-30 ".repeat(50) + "5 " + "-30 ".repeat(49);
    Path whole =
        Files.writeString(
            folder.resolve("wall.asc"),
            "ncols 100\nnrows 100\nxllcorner 4.5\nyllcorner 49.5\ncellsize 0.01\n"
                + "-30 ".repeat(2000)
                + wall.repeat(80));
    Path large = translated(whole, "-ot Int16 -outsize 7100 7100 -co TILED=YES", "large.tif");
    String patient = HARBOUR.replace("\"timeLimit\": 1", "\"timeLimit\": 7");
    Plan expected = transit.plan(scenario(patient, whole));
    Scenario hurried =
        transit.documents().read(scenario(HARBOUR, large), Scenario.class, Context.quiet());
    Scenario longer = hurried.toBuilder().timeLimit(7).build();
    Planner planner = transit.planner();
    String late = planner.plan(hurried, PlanOptions.defaults(), Context.quiet()).message();
    assertTrue(late.contains("the least possible time is 5.98"), late);
    assertSameRoute(expected, planner.plan(longer, PlanOptions.defaults(), Context.quiet()));
    assertEquals(
        List.of("it takes"),
        planner.evaluate(hurried, expected.route(), Context.quiet()).violations().stream()
            .map(rule -> rule.substring(0, 8))
            .toList());
    for (Plan plan :
        planner.frontier(hurried, 2, PlanOptions.defaults(), Context.quiet()).plans()) {
      assertEquals(Plan.Status.FOUND, plan.status(), plan.message());
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "-180, 180"})
  void aRouteCrossesTheSeamOfAGridOfTheWorld(int west, int seam) throws IOException {
    Path text =
        Files.writeString(
            folder.resolve("w.asc"),
            "ncols 1080\nnrows 3\nxllcorner "
                + west
                + "\nyllcorner 49.5\ncellsize 0.333333\n"
                + "-30 ".repeat(3240));
    String across =
        HARBOUR.replace("4.97,", (seam - 0.03) + ",").replace("5.04,", (seam + 0.04) + ",");
    for (Path grid : List.of(text, translated(text, "-a_srs EPSG:4326", "w.nc"))) {
      Result.of(transit, "plan", scenario(across, grid)).expect(0);
    }
  }

  @Test
  void noOutputHoldsAnAbsolutePath() throws IOException {
    Path plan = Files.createDirectory(folder.resolve("out")).resolve("plan.json");
    Result printed =
        Result.of(transit, "plan", scenario(HARBOUR, island()), "--json", "--out", plan).expect(0);
    assertFalse(printed.out().contains("\"" + folder), printed.out());
    assertTrue(Files.readString(plan).contains("\"../island.asc\""));
    Result.of(transit, "export", plan, folder.resolve("copy.json")).expect(0);
    assertTrue(Files.readString(folder.resolve("copy.json")).contains("\"island.asc\""));
    Path redirected = Files.writeString(plan, printed.out());
    assertEquals(
        List.of(), transit.documents().read(redirected, Plan.class, Context.quiet()).warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"land.gpkg", "land.geojson", "land.dat"})
  void aGeoPackageOfFeaturesIsNamedWithACommandThatConvertsIt(String name) throws IOException {
    Path land =
        Files.writeString(
            folder.resolve("source.json"),
            "{\"type\": \"Polygon\", \"coordinates\": [[[5, 50], [5.01, 50], [5.01, 50.01], [5, 50.01], [5, 50]]]}");
    Outside.run("", "ogr2ogr", "-f", "GPKG", folder.resolve("made.gpkg"), land);
    Files.move(folder.resolve("made.gpkg"), folder.resolve(name));
    String sensors = HARBOUR.replace("{\"at\": [5.005, 50.025]}", "{\"file\": \"FILE\"}");
    String refusal = Result.of(transit, "check", scenario(sensors, name)).expect(2).err();
    assertTrue(refusal.contains("GeoPackage") && refusal.contains("ogr2ogr"), refusal);
    String areas =
        HARBOUR.replace("\"bathymetry\"", "\"file\"").replace(", \"shallowerThan\": \"10 m\"", "");
    refusal = Result.of(transit, "check", scenario(areas, name)).expect(2).err();
    Outside.run(
        "", "sh", "-c", "cd '" + folder + "' && " + refusal.substring(refusal.indexOf("ogr2ogr")));
    assertSameRoute(
        transit.plan(scenario(HARBOUR, island())),
        transit.plan(scenario(areas, "converted.geojson")));
  }

  @Test
  void aPluginAddsAReader() throws IOException {
    Path scenario = scenario(HARBOUR, Files.writeString(folder.resolve("sea.level"), "-30"));
    Result.of(transit, "plan", scenario).expect(2);
    ServiceRegistration<FileFormat> reader =
        transit
            .bundleContext()
            .registerService(
                FileFormat.class,
                new OneDepthFormat(),
                FrameworkUtil.asDictionary(
                    Map.of(
                        "transit.id",
                        "level",
                        "transit.description",
                        "One depth",
                        "transit.extensions",
                        new String[] {"level"})));
    try {
      Result.of(transit, "plan", scenario).expect(0);
      Files.writeString(folder.resolve("sea.level"), "-3");
      Result.of(transit, "plan", scenario).expect(3);
    } finally {
      reader.unregister();
    }
  }

  private static final class OneDepthFormat implements FileFormat {
    @Override
    public boolean reads(Class<?> type) {
      return type == Grid.class;
    }

    @Override
    public <T> T read(Path file, Class<T> type, Context context) throws IOException {
      Grid.Placement placement = new Grid.Placement(4, 2, 0, 49, 0, 2);
      return type.cast(new OneCell(1, 1, placement, Float.parseFloat(Files.readString(file))));
    }

    @Override
    public boolean writes(Class<?> type) {
      return false;
    }

    @Override
    public void write(Object document, OutputStream out, Context context) {
      throw new UnsupportedOperationException();
    }
  }

  private record OneCell(int columns, int rows, Grid.Placement placement, float value)
      implements Grid {
    @Override
    public float[] read(int firstColumn, int firstRow, int columns, int rows) {
      return new float[] {value};
    }
  }
}
