package transit.formats.areas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import transit.api.Scenario;
import transit.formats.Workbench;

class SafeWaterTest {
  private static final String HEADER =
      "ncols 3\nnrows 2\nxllcorner 10\nyllcorner 50\ncellsize 1\nNODATA_value -500\n";

  @TempDir Path folder;

  private Scenario read(String file, String keys) {
    return new Workbench(folder)
        .onEarth("", "{`bathymetry`: `" + file + "`, `shallowerThan`: `30 m`" + keys + "}");
  }

  private Scenario readText(String content, String keys) {
    new Workbench(folder).write("d.asc", content);
    return read("d.asc", keys);
  }

  private static Geometry water(Scenario scenario) {
    assertTrue(scenario.noGo().get(0).inverted());
    return SampleShapes.of(scenario.noGo().get(0).polygons());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "-30 -29.9 5\n-80 -80 -500\n",
        HEADER + "30 29.9 0\n80 80 -500\n",
        "NCOLS 3\r\nNROWS 2\r\nXLLCENTER 10,5\r\nYLLCENTER 50,5\r\nCELLSIZE 1\r\n -3e1 -29,9\r\n nan -80 -80 -9999\r\n",
        "nrows\t2\nncols\t3\nxllcorner 10\nyllcorner 50\ndx 1\ndy 1\n-30 -1 -1 -80 -80 -3.4e38"
      })
  void onlyCellsKnownToBeDeepEnoughAreSafe(String content) {
    Scenario scenario = readText(content, "");
    Geometry water = water(scenario);
    assertEquals(3, water.getArea());
    assertTrue(
        SampleShapes.covers(water, 10.5, 51.5)
            && SampleShapes.covers(water, 10.5, 50.5)
            && SampleShapes.covers(water, 11.5, 50.5));
    assertNoted(scenario.notes(), "inferred");
  }

  @Test
  void aDoubtfulSignIsAskedFor() {
    String content = HEADER + "40 90 90\n90 -40 -5\n";
    assertRefused(() -> readText(content, ""), "noGo[0]", "`positive`");
    assertEquals(1, water(readText(content, ", `positive`: `up`")).getArea());
    assertEquals(4, water(readText(content, ", `positive`: `down`")).getArea());
    assertNoted(readText(content, ", `positive`: `down`, `unit`: `ft`").warnings(), "no cell");
  }

  @Test
  void aProjectedGridNeedsItsSystem() {
    String content = "ncols 1\nnrows 1\nxllcorner 499000\nyllcorner -1000\ncellsize 2000\n-50";
    assertRefused(() -> readText(content, ""), "`crs`");
    new Workbench(folder).write("d.prj", "PROJCS[`WGS_1984_UTM_Zone_31N`,GEOGCS[`GCS_WGS_1984`]]");
    assertTrue(SampleShapes.covers(water(readText(content, "")), 3, 0));
    assertTrue(SampleShapes.covers(water(readText(content, ", `crs`: `EPSG:32632`")), 9, 0));
  }

  @Test
  void onAPlaneAGridIsInKilometresUnlessItNamesAUnit() {
    Workbench bench = new Workbench(folder);
    bench.write("d.asc", "ncols 2\nnrows 1\nxllcorner 400\nyllcorner -500\ncellsize 1000\n-50 -1");
    String scenario =
        "{`format`: `transit-scenario/1`, `region`: {`min`: [0, 0], `max`: [1, 1]}, `start`: [0, 0], `goal`: [1, 1],"
            + " `speeds`: [1], `timeLimit`: 9, `models`: {}, `sensors`: [],"
            + " `noGo`: [{`bathymetry`: `d.asc`, `shallowerThan`: `30 m`}]}";
    assertEquals(
        new Envelope(400, 1400, -500, 500), water(bench.scenario(scenario)).getEnvelopeInternal());
    bench.write("d.prj", "LOCAL_CS[`site`,LOCAL_DATUM[`site`,0],UNIT[`metre`,1]]");
    assertEquals(1, water(bench.scenario(scenario)).getArea(), 1e-12);
    assertRefused(() -> read("d.asc", ""), "`crs`");
    bench.write("d.prj", "PROJCS[`WGS_1984_UTM_Zone_31N`,GEOGCS[`GCS_WGS_1984`]]");
    assertRefused(() -> bench.scenario(scenario), "d.asc lies on the Earth");
  }

  @Test
  void theUnitAndTheDirectionComeFromAVerticalSystemThatTheUserGives() {
    String content = HEADER + "40 90 99\n99 -40 -5\n";
    assertEquals(2, water(readText(content, ", `crs`: `EPSG:4326+6358`")).getArea());
    assertRefused(() -> readText(content, ", `crs`: `EPSG:4326+9999`"), "EPSG:9999", "`unit`");
  }

  @Test
  void aGridOfTheWholeWorldHasNoGapAtItsSeam() {
    Geometry water =
        water(
            readText(
                "ncols 7\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 51.428\n" + "-50 ".repeat(7),
                ""));
    assertTrue(SampleShapes.covers(water, 359.999, 1));
  }

  @Test
  void saysWhatIsWrong() {
    assertRefused(() -> readText(HEADER + "1 2 3\n4 5\n", ""), "d.asc", "after 5 of the 6");
    assertRefused(() -> readText(HEADER + "1 2 3\n4 5 6 7\n", ""), "line 8", "more than the 6");
    assertRefused(() -> readText(HEADER + "1 2 3\n4 5x 6\n", ""), "line 8", "`5x`");
    assertRefused(() -> readText(HEADER.replace("3", "90000").replace("2", "90000"), ""), "limit");
    assertRefused(() -> readText("II*\0damaged", ""), "damaged");
    assertRefused(
        () -> new Workbench(folder).onEarth("", "{`bathymetry`: `d.asc`, `shallowerThan`: 30}"),
        "write `30 m`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ot Int16",
        "-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
        "-ot Float64 -co COMPRESS=LZW -co PREDICTOR=2 -co BLOCKYSIZE=7 -mo AREA_OR_POINT=Point",
        "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
        "-ot Int32 -b 1 -b 1 -co COMPRESS=PACKBITS",
        "-ot Float32 -of COG",
        "-ot Int16 -b 1 -b 1 -co INTERLEAVE=BAND -scale 0 1 0 10 -a_scale 0.1"
      })
  void everyKindOfGeoTiffMatchesItsAsciiGrid(String options) throws InterruptedException {
    Random random = new Random(3);
    StringBuilder cells =
        new StringBuilder(HEADER.replace("3", "37").replace("nrows 2", "nrows 23"));
    for (int i = 0; i < 37 * 23; i++) {
      cells
          .append(i % 17 == 0 ? -500 : 20 * random.nextInt(16) - 280)
          .append(i % 37 == 36 ? '\n' : ' ');
    }
    Geometry expected = water(readText(cells.toString(), ""));
    String command = "gdal_translate -q -a_srs EPSG:4326 " + options + " d.asc d.tif";
    try {
      assertEquals(
          0,
          new ProcessBuilder(command.split(" ", -1)).directory(folder.toFile()).start().waitFor());
    } catch (IOException e) {
      abort("GDAL is not installed");
    }
    assertTrue(expected.equalsExact(water(read("d.tif", "")), 1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "aleutians_marmap.asc, positive up, 190, 56, 205, 62",
    "florida_marmap.asc, positive up, -84.9833, 25.0167, -81.5167, 28.4833",
    "florida_offshore_crm.asc, positive up, -79.8, 29.5, -79.6, 29.5",
    "scotland_gebco_utm29n.tif, positive down, -5.6283, 56.5015, -5.817, 56.56"
  })
  void readsPublishedGrids(
      String name, String sign, double deepX, double deepY, double dryX, double dryY) {
    Scenario scenario = read(Workbench.outside("bathymetry/" + name), "");
    assertNoted(scenario.notes(), sign);
    assertTrue(water(scenario).isValid());
    assertTrue(SampleShapes.covers(water(scenario), deepX, deepY));
    assertFalse(SampleShapes.covers(water(scenario), dryX, dryY));
  }
}
