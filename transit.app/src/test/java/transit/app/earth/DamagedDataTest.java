package transit.app.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.app.Result;
import transit.app.Transit;

/** Files that GDAL wrote and that were then damaged, as a command answers them. */
class DamagedDataTest {
  private static final int TRIALS = Integer.getInteger("transit.trials", 30);

  private static final String LAND =
      """
      {"type": "Feature", "properties": {"name": "Holm"},
       "geometry": {"type": "Polygon", "coordinates": [[[1.4, 1.7], [1.6, 1.7], [1.5, 1.9], [1.4, 1.7]]]}}
      """;

  private static final String DEPTHS =
      "ncols 3\nnrows 3\nxllcorner 0\nyllcorner 0\ncellsize 1\n-50 -5 -50\n-50 -50 -50\n-50 -50 -50\n";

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

  @ParameterizedTest
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @CsvSource({
    "a.shp, a.shp, -dim XY",
    "a.shp, a.dbf, -dim XY",
    "a.shp.zip, a.shp.zip, -dim XY",
    "a.kml, a.kml, -f KML",
    "a.kmz, a.kmz, -f LIBKML",
    "a.nc, a.nc, -co FORMAT=NC",
    "a.nc, a.nc, -co FORMAT=NC4 -co COMPRESS=DEFLATE"
  })
  void eachIsReadOrRefusedInOneMessage(String name, String part, String options)
      throws IOException {
    Path scenario = scenario(name, options);
    Result.of(transit, "check", scenario).expect(0);
    byte[] whole = Files.readAllBytes(folder.resolve(part));
    Random random = new Random(13);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] damaged =
          Arrays.copyOf(
              whole, trial % 3 == 0 ? 1 + random.nextInt(whole.length - 1) : whole.length);
      for (int slips = trial % 3 * 2; slips > 0; slips--) {
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      }
      Files.write(folder.resolve(part), damaged);
      Result result = Result.of(transit, "check", scenario);
      // Damage to a value gives another chart, in which there may be no route.
      if (result.exit() != 0 && result.exit() != 3) {
        List<String> lines = result.expect(2).err().lines().toList();
        assertEquals(1, lines.size(), result::toString);
        assertTrue(lines.get(0).matches("transit: .*a\\.\\w+.*"), result::toString);
        refused++;
      }
    }
    assertTrue(refused >= TRIALS / 4, refused + " were refused");
  }

  private Path scenario(String name, String options) throws IOException {
    boolean grid = name.endsWith(".nc");
    List<Object> arguments = new ArrayList<>(List.of(options.split(" ", -1)));
    Path file = folder.resolve(name);
    arguments.addAll(
        grid
            ? List.of(
                "-a_srs", "EPSG:4326", Files.writeString(folder.resolve("in.asc"), DEPTHS), file)
            : List.of(file, Files.writeString(folder.resolve("in.geojson"), LAND)));
    Outside.run("", grid ? "gdal_translate" : "ogr2ogr", arguments.toArray());
    String entry = grid ? "'bathymetry': 'NAME', 'shallowerThan': '10 m'" : "'file': 'NAME'";
    String text =
        """
        {'format': 'transit-scenario/1', 'crs': 'EPSG:4326', 'start': [1.2, 1.5], 'goal': [1.8, 1.5], 'speeds': [10],
         'timeLimit': 8, 'models': {'m': {'type': 'constant', 'probability': 0.1}}, 'sensors': [{'at': [1.5, 1.4]}],
         'noGo': [{ENTRY}]}
        """;
    return Files.writeString(
        folder.resolve("s.json"),
        text.replace("ENTRY", entry).replace("NAME", name).replace('\'', '"'));
  }
}
