package transit.formats.shapefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;
import static transit.formats.shapefile.SampleShapefile.ascii;
import static transit.formats.shapefile.SampleShapefile.square;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.NoGoArea;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.formats.SampleArchives;
import transit.formats.Workbench;
import transit.formats.text.ZipArchive;

class ShapefileTest {
  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private static Map<String, byte[]> islands(String stem) {
    return new SampleShapefile(5)
        .add("Atoll", 5, square(1, 1, -3), square(0, 0, 5), square(2, 2, 1))
        .add("*Sunk", 9, square(10, 0, 1))
        .add("Nothing", 0)
        .add("Île", 20, square(20, 0, 1))
        .files(stem);
  }

  private Scenario areas(String file, String keys) {
    return bench.onEarth("", "{`file`: `" + file + "`" + keys + "}");
  }

  private static List<String> names(Scenario scenario) {
    return scenario.noGo().stream().map(NoGoArea::name).toList();
  }

  /** Each polygon as the least x of its outer ring, followed by that of each hole. */
  private List<List<Double>> nesting(double[]... rings) {
    new SampleShapefile(5).add("a", 0, rings).files("a").forEach(bench::write);
    return areas("a.shp", "").noGo().get(0).polygons().stream()
        .map(
            polygon ->
                Stream.concat(Stream.of(polygon.ring()), polygon.holes().stream())
                    .map(ring -> ring.get(0).x())
                    .toList())
        .toList();
  }

  @Test
  void readsNamesAndFiltersButNotDeletedRecords() {
    islands("a").forEach(bench::write);
    assertEquals(List.of("Atoll", "Île"), names(areas("a.shp", "")));
    assertEquals(List.of(), areas("a.shp", "").warnings());
    assertEquals(List.of("Île"), names(areas("a.shp", ", `where`: {`depth`: {`min`: 6}}")));
    assertEquals(List.of("Atoll"), names(areas("a.shp", ", `where`: {`depth`: `5`}")));
  }

  @Test
  void givesEachHoleToTheSmallestRingRoundIt() {
    List<List<Double>> expected = List.of(List.of(0.0, 1.0), List.of(2.0, 3.0));
    assertEquals(
        expected, nesting(square(3, 3, -1), square(0, 0, 9), square(1, 1, -7), square(2, 2, 5)));
    assertEquals(
        expected, nesting(square(3, 3, 1), square(0, 0, -9), square(1, 1, 7), square(2, 2, -5)));
    assertEquals(List.of(List.of(0.0), List.of(20.0)), nesting(square(0, 0, 9), square(20, 0, -1)));
    assertEquals(List.of(List.of(0.0), List.of(1.0)), nesting(square(0, 0, 9), square(1, 1, 1)));
    assertEquals(
        List.of(List.of(0.0, 0.0)),
        nesting(square(0, 0, 9), new double[] {0, 4, 2, 3, 2, 5, 0, 4}));
  }

  @Test
  void findsItsPartsInAnyLetterCase() {
    islands("a").forEach((name, bytes) -> bench.write(name.toUpperCase(Locale.ROOT), bytes));
    assertEquals(List.of("Atoll", "Île"), names(areas("A.SHP", "")));
  }

  @ParameterizedTest
  @CsvSource({"1251, Оle", "ANSI 1251, Оle", "88595, Юle", "ISO-8859-1, Île", "'', Île"})
  void decodesNamesAsTheCpgFileSays(String page, String name) {
    islands("a").forEach(bench::write);
    bench.write("a.cpg", page + "\r\n");
    assertEquals(name, names(areas("a.shp", "")).get(1));
  }

  @Test
  void saysWhatIsMissingOrForeign() throws IOException {
    islands("a").forEach(bench::write);
    assertRefused(() -> areas("a.dbf", ""), "name its .shp");
    assertRefused(() -> areas("a.shp", ", `layer`: `a`"), "no layers");
    bench.write("a.cpg", "Klingon");
    assertRefused(() -> areas("a.shp", ""), "a.cpg", "Klingon");
    Files.delete(bench.folder().resolve("a.cpg"));
    bench.write("a.prj", SampleShapefile.WGS84.replace("WGS_1984", "Atlantis"));
    assertRefused(() -> areas("a.shp", ""), "a.shp", "D_Atlantis");
    assertEquals(2, areas("a.shp", ", `crs`: 4326").noGo().size());
    bench.write("a.dbf", new SampleShapefile(5).add("one", 1).files("b").get("b.dbf"));
    assertRefused(() -> areas("a.shp", ""), "a.dbf", "1 record", "has 4");
    for (String part : List.of("a.dbf", "a.prj", "a.shx")) {
      Files.delete(bench.folder().resolve(part));
    }
    assertNoted(areas("a.shp", "").warnings(), "no .dbf");
    assertNoted(areas("a.shp", "").warnings(), "names no coordinate system");
  }

  @Test
  void takesTheRecordsThatTheIndexPointsTo() {
    Map<String, byte[]> files =
        new SampleShapefile(1)
            .add("old", 1, new double[] {-63, 44})
            .add("new", 1, new double[] {-63, 45})
            .files("a");
    Map<String, byte[]> one =
        new SampleShapefile(1).add("moved", 1, new double[] {0, 0}).files("a");
    System.arraycopy(files.get("a.shx"), 108, one.get("a.shx"), 100, 8);
    one.put("a.shp", files.get("a.shp"));
    one.forEach(bench::write);
    List<Sensor> sensors = bench.onEarth("{`file`: `a.shp`, `model`: `near`}", "").sensors();
    assertEquals(
        List.of("moved 45.0"),
        sensors.stream().map(sensor -> sensor.name() + " " + sensor.at().y()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.dbf", "a.prj", "a.cpg"})
  void aChangedSidecarChangesTheSavedHash(String part) throws IOException {
    islands("a").forEach(bench::write);
    bench.write("a.cpg", "1252");
    Path saved = bench.save("saved.json", areas("a.shp", ""));
    Files.delete(bench.folder().resolve("a.shx"));
    assertEquals(List.of(), Workbench.read(saved, Scenario.class).warnings());
    Files.writeString(bench.folder().resolve(part), " ", StandardOpenOption.APPEND);
    assertNoted(Workbench.read(saved, Scenario.class).warnings(), "has changed");
  }

  @Test
  void choosesALayerOfAnArchive() {
    Map<String, byte[]> files = islands("charts/land");
    files.put("__MACOSX/charts/._land.shp", ascii("not a shapefile"));
    bench.write("a.ZIP", SampleArchives.zip(files));
    assertEquals(List.of("Atoll", "Île"), names(areas("a.ZIP", "")));
    files.putAll(new SampleShapefile(5).add("Reef", 1, square(0, 0, 1)).files("charts\\reefs"));
    files.putAll(islands("old/land"));
    bench.write("a.zip", SampleArchives.zip(files));
    assertRefused(() -> areas("a.zip", ""), "`layer`", "charts/land, charts/reefs, old/land");
    assertEquals(List.of("Reef"), names(areas("a.zip", ", `layer`: `REEFS`")));
    assertRefused(() -> areas("a.zip", ", `layer`: `land`"), "charts/land, old/land");
    assertEquals(2, areas("a.zip", ", `layer`: `old/land.shp`").noGo().size());
    assertRefused(() -> areas("a.zip", ", `layer`: `wrecks`"), "unknown layer");
    bench.write("a.zip", SampleArchives.zip(Map.of("notes.txt", ascii("none"))));
    assertRefused(() -> areas("a.zip", ""), "holds no shapefile");
  }

  @Test
  void refusesAnArchiveThatUnpacksToMoreThanItMayOrSays() {
    Map<String, byte[]> files = islands("a");
    files.put("a.dbf", new byte[3_000_000]);
    Path file = bench.write("a.zip", SampleArchives.zip(files));
    try (ZipArchive archive = new ZipArchive(file, 2)) {
      assertRefused(() -> archive.bytes("a.dbf"), "limit of 2 MB");
    }
    ByteBuffer zip = ByteBuffer.wrap(SampleArchives.zip(files)).order(ByteOrder.LITTLE_ENDIAN);
    int directory = zip.getInt(zip.limit() - 6);
    for (int size : new int[] {100, 150_000_000}) {
      bench.write("a.zip", zip.putInt(directory + 24, size).array());
      assertRefused(() -> areas("a.zip", ""), "a.zip", "damaged");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.shp", "a.shx", "a.dbf", "a.prj", "a.zip"})
  void damageIsReadOrRefused(String name) {
    Map<String, byte[]> files = islands("a");
    files.put("a.zip", SampleArchives.zip(files));
    files.forEach(bench::write);
    SampleArchives.assertSurvivesDamage(
        bench,
        name,
        files.get(name),
        () -> areas(name.endsWith("zip") ? name : "a.shp", ", `where`: {`depth`: {`min`: 0}}"));
  }

  @Test
  void readsNaturalEarth() {
    Scenario world = areas(Workbench.outside("shapefiles/naturalearth_lowres.shp"), "");
    assertEquals(177, world.noGo().size());
    assertTrue(names(world).contains("Côte d'Ivoire"));
    List<String> holed =
        world.noGo().stream()
            .filter(
                area -> area.polygons().stream().anyMatch(polygon -> !polygon.holes().isEmpty()))
            .map(NoGoArea::name)
            .toList();
    assertEquals(List.of("South Africa"), holed);
  }
}
