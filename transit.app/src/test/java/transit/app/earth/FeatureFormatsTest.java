package transit.app.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Sensor;
import transit.api.format.FeatureTable;
import transit.app.Launcher;
import transit.app.Result;
import transit.app.Transit;

/** Areas and sensors in each format, as GDAL writes them. */
class FeatureFormatsTest {
  /** An island with a lagoon, in which the voyage begins and ends, and an islet in the lagoon. */
  private static final String LAND =
      """
      {'type': 'FeatureCollection', 'features': [
       {'type': 'Feature', 'properties': {'name': 'Île', 'kind': 'land'}, 'geometry': {'type': 'MultiPolygon', 'coordinates': [
        [[[1.7, 52.5], [2.1, 52.5], [2.1, 52.7], [1.7, 52.7], [1.7, 52.5]],
         [[1.75, 52.57], [1.75, 52.63], [2.05, 52.63], [2.05, 52.57], [1.75, 52.57]]],
        [[[1.88, 52.58], [1.92, 52.58], [1.9, 52.615], [1.88, 52.58]]]]}},
       {'type': 'Feature', 'properties': {'name': 'Bay', 'kind': 'water'}, 'geometry': {'type': 'MultiPolygon', 'coordinates': [
        [[[1, 52], [3, 52], [3, 53], [1, 53], [1, 52]]]]}}]}
      """;

  private static final String SENSORS =
      """
      {'type': 'FeatureCollection', 'features': [
       {'type': 'Feature', 'properties': {'name': 'A', 'deployed': '2025-04-01'}, 'geometry': {'type': 'Point', 'coordinates': [1.84, 52.6]}},
       {'type': 'Feature', 'properties': {'name': 'A', 'deployed': '2024-04-01'}, 'geometry': {'type': 'Point', 'coordinates': [1.84, 52.605]}},
       {'type': 'Feature', 'properties': {'name': 'B', 'deployed': '2025-04-01'}, 'geometry': {'type': 'Point', 'coordinates': [1.96, 52.61]}}]}
      """;

  private static Transit transit;
  private static Plan expected;

  @TempDir static Path sources;

  @BeforeAll
  static void start() throws IOException {
    transit = Transit.start();
    Files.writeString(sources.resolve("land.geojson"), LAND.replace('\'', '"'));
    Files.writeString(sources.resolve("sensors.geojson"), SENSORS.replace('\'', '"'));
    expected = plan(sources, "geojson");
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  private static Path scenario(Path folder, String extension) throws IOException {
    String text =
        """
        {'format': 'transit-scenario/1', 'crs': 'EPSG:4326', 'start': [1.78, 52.6], 'goal': [2.02, 52.6],
         'speeds': ['10 kn'], 'timeLimit': '70 min', 'models': {'m': {'type': 'inverse-power', 'range': '1 km', 'exponent': 2}},
         'sensors': [{'file': 'sensors.EXT'}], 'noGo': [{'file': 'land.EXT', 'where': {'kind': 'land'}}]}
        """;
    return Files.writeString(
        folder.resolve("s.json"), text.replace('\'', '"').replace("EXT", extension));
  }

  private static Plan plan(Path folder, String extension) throws IOException {
    Result.of(transit, "plan", scenario(folder, extension), "--out", folder.resolve("plan.json"))
        .expect(0);
    return transit.documents().read(folder.resolve("plan.json"), Plan.class, Context.quiet());
  }

  @ParameterizedTest
  @CsvSource({
    "shp, -dim XY",
    "shp, -dim XYZM -segmentize 0.005 -t_srs EPSG:32631 -lco ENCODING=UTF-8",
    "shp.zip, -dim XYM -segmentize 0.005 -t_srs EPSG:3035",
    "kml, -f KML",
    "kmz, -f LIBKML"
  })
  void givesTheRouteOfItsGeoJson(String extension, String options, @TempDir Path folder)
      throws IOException {
    for (String name : List.of("land", "sensors")) {
      Outside.run(
          "",
          "ogr2ogr",
          Stream.concat(
                  Stream.of(options.split(" ", -1)),
                  Stream.of(
                      folder.resolve(name + "." + extension), sources.resolve(name + ".geojson")))
              .toArray());
    }
    Plan plan = plan(folder, extension);
    assertEquals(expected.exposure(), plan.exposure(), 0.002 * expected.exposure());
    assertEquals(expected.distance(), plan.distance(), 0.002 * expected.distance());
    assertEquals(List.of("A", "B"), plan.scenario().sensors().stream().map(Sensor::name).toList());
    assertEquals(List.of("Île"), plan.scenario().noGo().stream().map(NoGoArea::name).toList());
    assertEquals(List.of(), plan.scenario().warnings());
  }

  @Test
  void readsNaturalEarthAsGdalDoes(@TempDir Path folder) {
    Path shapefile = Outside.data("shapefiles/naturalearth_lowres.shp");
    Path converted = folder.resolve("world.geojson");
    Outside.run("", "ogr2ogr", "-lco", "SIGNIFICANT_FIGURES=17", converted, shapefile);
    FeatureTable own = transit.documents().read(shapefile, FeatureTable.class, Context.quiet());
    FeatureTable gdal = transit.documents().read(converted, FeatureTable.class, Context.quiet());
    assertEquals(gdal.columns(), own.columns());
    assertEquals(gdal.rows(), own.rows());
    for (int row = 0; row < own.rows(); row++) {
      for (int column = 0; column < own.columns().size(); column++) {
        assertEquals(gdal.text(row, column), own.text(row, column));
      }
      assertEquals(rings(gdal, row), rings(own, row));
    }
  }

  @ParameterizedTest
  @CsvSource({"kmz, doc.kml, 190", "zip, a.shp, 210"})
  void aZipBombIsRefusedInASmallHeap(
      String extension, String member, int megabytes, @TempDir Path folder) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("sensors." + extension)))) {
      out.putNextEntry(new ZipEntry(member));
      out.write("<kml><!--".getBytes(StandardCharsets.US_ASCII));
      byte[] megabyte = "x".repeat(1_000_000).getBytes(StandardCharsets.US_ASCII);
      for (int i = 0; i < megabytes; i++) {
        out.write(megabyte);
      }
    }
    ProcessBuilder process = Launcher.transit("check", scenario(folder, extension));
    process.environment().put("JAVA_OPTS", "-Xmx512m");
    String message = Launcher.run(process).expect(2).err();
    assertEquals(1, message.lines().count(), message);
    assertTrue(message.contains("sensors." + extension), message);
  }

  /** Each polygon's holes, and its points to a tenth of a millimetre. */
  private static List<String> rings(FeatureTable features, int row) {
    return features.shapes(row).stream()
        .map(
            shape ->
                shape.holes().size()
                    + " "
                    + shape.points().stream()
                        .map(
                            point ->
                                Math.round(point.x() * 1e9) + "," + Math.round(point.y() * 1e9))
                        .toList())
        .toList();
  }
}
