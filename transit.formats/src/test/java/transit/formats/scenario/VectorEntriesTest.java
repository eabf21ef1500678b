package transit.formats.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Scenario;
import transit.formats.Workbench;

class VectorEntriesTest {
  private static final String LAKE =
      "{`type`: `Polygon`, `coordinates`: [[[0, 0], [400, 0], [400, 300], [0, 0]]]}";
  private static final String MIXED =
      "{`safeWater`: [{`file`: `lake.geojson`}, {`polygon`: [[0, 0], [-1, 0], [0, `500 m`]]}], `name`: `Lake`, `margin`: `10 m`}";

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
    bench.write("lake.geojson", LAKE);
  }

  private Scenario onPlane(String sensors, String noGo) {
    return bench.scenario(
        "{`format`: `transit-scenario/1`, `region`: {`min`: [0, 0], `max`: [9, 9]}, `start`: [2, 1], `goal`: [9, 1], `speeds`: [10], `timeLimit`: 2, `models`: {`m`: {`type`: `constant`, `probability`: 0.1}}, `sensors`: ["
            + sensors
            + "], `noGo`: ["
            + noGo
            + "]}");
  }

  @Test
  void readsFilesOnAPlaneInKm() {
    bench.write("s.geojson", "{`type`: `MultiPoint`, `coordinates`: [[250, 120]]}");
    Scenario scenario = onPlane("{`file`: `s.geojson`}", "{`file`: `lake.geojson`}");
    assertEquals(new Point(250, 120), scenario.sensors().get(0).at());
    assertEquals(new Point(400, 300), scenario.noGo().get(0).polygons().get(0).ring().get(2));
    assertNoted(scenario.notes(), "1 no-go polygon, in km");
    assertEquals(List.of(), scenario.warnings());
  }

  @Test
  void keepsWhatIsOnTheEarthOffAPlane() {
    assertRefused(() -> onPlane("", "{`file`: `lake.geojson`, `crs`: 32631}"), "on the Earth");
    bench.write("utm.geojson", LAKE.replace("{", "{`crs`: `EPSG:32631`, "));
    assertRefused(() -> onPlane("", "{`file`: `utm.geojson`}"), "on the Earth");
    bench.write("a.kml", "<kml/>");
    assertRefused(() -> onPlane("{`file`: `a.kml`}", ""), "on the Earth");
  }

  @ParameterizedTest
  @ValueSource(strings = {MIXED, "{`file`: `lake.geojson`}"})
  void savesTheFileAndNotItsPolygons(String entry) throws IOException {
    Scenario scenario = onPlane("", entry);
    Path saved = bench.save("plan.json", SampleScenarios.plan(scenario));
    assertFalse(Files.readString(saved).contains("400,"));
    NoGoArea again = Workbench.read(saved, Plan.class).scenario().noGo().get(0);
    assertEquals(scenario.noGo().get(0).polygons(), again.polygons());
    assertEquals(entry.equals(MIXED), again.inverted());
    assertEquals(scenario.noGo().get(0).margin(), again.margin());

    bench.write("lake.geojson", LAKE + " ");
    assertNoted(Workbench.read(saved, Plan.class).scenario().warnings(), "has changed");
    Files.delete(bench.folder().resolve("lake.geojson"));
    Scenario lost = Workbench.read(saved, Plan.class).scenario();
    assertNoted(lost.warnings(), "is missing");
    assertFalse(lost.noGo().get(0).inverted());
    assertTrue(Workbench.json(lost).contains("lake.geojson"));
  }

  @Test
  void refusesWaterWithNoAreaAndFormatsThatItCannotRead() {
    bench.write("lake.geojson", LAKE.replace("Polygon", "MultiLineString"));
    assertRefused(() -> onPlane("", MIXED), "lake.geojson", "no polygon");
    assertRefused(() -> onPlane("", "{`safeWater`: [{`flie`: `a`}]}"), "did you mean `file`");
    bench.write("a.gpkg", "SQLite format 3");
    assertRefused(() -> onPlane("", "{`file`: `a.gpkg`}"), "GeoPackage", "ogr2ogr");
    assertRefused(() -> onPlane("{`file`: `a.gpkg`}", ""), "GeoPackage", "ogr2ogr");
  }
}
