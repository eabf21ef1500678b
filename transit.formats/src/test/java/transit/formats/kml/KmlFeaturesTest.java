package transit.formats.kml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Scenario;
import transit.formats.SampleArchives;
import transit.formats.Workbench;

class KmlFeaturesTest {
  private static final String CHART =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Chart</name>
      <Style id="red"><LineStyle><color>ff0000ff</color></LineStyle></Style>
      <Folder><name>Land</name><Folder><name>Isles</name>
        <Placemark><name>Atoll &amp; rock</name><MultiGeometry>
          <Polygon><outerBoundaryIs><LinearRing><coordinates>0,0,9 5,0,9
            5, 5, 9 0,5 0,0</coordinates></LinearRing></outerBoundaryIs>
          <innerBoundaryIs><LinearRing><coordinates>1,1 2,1 2,2</coordinates></LinearRing></innerBoundaryIs>
          <innerBoundaryIs><LinearRing><coordinates>3,3 4,3 4,4</coordinates></LinearRing></innerBoundaryIs></Polygon>
          <MultiGeometry><Polygon><outerBoundaryIs><LinearRing><coordinates>7,0 8,0 8,1</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry>
        </MultiGeometry></Placemark></Folder></Folder>
      <Folder><name>Sensors</name>
        <Placemark><name>N1</name><ExtendedData><Data name="depth"><value>30</value></Data></ExtendedData>
          <Point><coordinates>-63.25,44.5,0</coordinates></Point></Placemark>
        <Placemark><name><![CDATA[N2]]></name><ExtendedData><SchemaData><SimpleData name="depth">12.5</SimpleData></SchemaData></ExtendedData>
          <Point><coordinates> -63.2,44.4 </coordinates></Point></Placemark>
      </Folder></Document></kml>
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private Scenario areas(String file, String keys) {
    return bench.onEarth("", "{`file`: `" + file + "`" + keys + "}");
  }

  private List<String> sensors(String keys) {
    return bench.onEarth("{`file`: `a.kml`, `model`: `near`" + keys + "}", "").sensors().stream()
        .map(sensor -> sensor.name() + " " + sensor.at().x() + " " + sensor.at().y())
        .toList();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String linkedTo(String target) {
    return CHART.replace(
        "</Document>",
        "<NetworkLink><Link><href>" + target + "</href></Link></NetworkLink></Document>");
  }

  @Test
  void readsPolygonsWithTheirHolesFromFolders() {
    bench.write("a.kml", CHART);
    NoGoArea atoll = areas("a.kml", ", `layer`: `land`").noGo().get(0);
    assertEquals("Atoll & rock", atoll.name());
    assertEquals(
        List.of(2, 0), atoll.polygons().stream().map(polygon -> polygon.holes().size()).toList());
    assertEquals(new Point(5, 5), atoll.polygons().get(0).ring().get(2));
    assertEquals(List.of(), areas("a.kml", ", `where`: {`folder`: `Isles`}").warnings());
    assertNoted(areas("a.kml", "").warnings(), "left out 2 shapes");
    assertRefused(() -> areas("a.kml", ", `layer`: `Lnad`"), "did you mean `Land`");
  }

  @Test
  void readsSensorsWithTheirExtendedData() {
    bench.write("a.kml", CHART.getBytes(StandardCharsets.UTF_16));
    assertEquals(List.of("N1 -63.25 44.5", "N2 -63.2 44.4"), sensors(", `layer`: `Sensors`"));
    assertEquals(List.of("N2 -63.2 44.4"), sensors(", `where`: {`depth`: {`max`: 20}}"));
    assertRefused(() -> sensors(""), "a.kml: line 5", "must be a Point");
  }

  @Test
  void matchesAnAccentHoweverItIsComposed() {
    bench.write("a.kml", CHART.replace("N1", "I\u0302le"));
    assertEquals(List.of("Île -63.25 44.5"), sensors(", `where`: {`name`: `île`}"));
  }

  @Test
  void neverFollowsALink() {
    bench.write("other.kml", CHART);
    bench.write("a.kml", linkedTo("other.kml"));
    assertRefused(() -> areas("a.kml", ""), "<NetworkLink>", "other.kml");
    assertEquals(1, areas("a.kml", ", `layer`: `Land`").noGo().size());
    bench.write("a.kmz", SampleArchives.zip(Map.of("doc.kml", bytes(linkedTo("other.kml")))));
    assertRefused(() -> areas("a.kmz", ""), "<NetworkLink>", "other.kml");
  }

  @Test
  void readsEachDocumentOfAnArchiveOnce() {
    byte[] second = bytes(CHART.replace("Atoll &amp; rock", "Reef"));
    bench.write(
        "a.kmz",
        SampleArchives.zip(
            Map.of(
                "doc.kml",
                bytes(linkedTo("layers/b.kml")),
                "layers/b.kml",
                second,
                "icon.png",
                new byte[9])));
    assertEquals(2, areas("a.kmz", "").noGo().size());
    bench.write("a.kmz", SampleArchives.zip(Map.of("doc.kml", bytes(CHART), "b.kml", second)));
    assertRefused(() -> areas("a.kmz", ""), "several documents", "b.kml");
    assertEquals("Reef", areas("a.kmz", ", `layer`: `b.kml`").noGo().get(0).name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-63.2,44.4 | -63,2,44,4 | line 16, <coordinates>",
        "-63.2,44.4 | -63.2 44.4 | expected longitude,latitude",
        "7,0 8,0 | 7,0,8,0 | expected longitude,latitude",
        "7,0 | NaN,0 | NaN",
        "7,0 | 7,100 | not a longitude and a latitude",
        "Polygon> | Poligon> | no geometry of KML",
        "innerBoundaryIs> | innerBoundary> | <innerBoundary>",
        "&amp; | &rock; | not well-formed"
      })
  void saysWhatIsWrong(String from, String to, String cause) {
    bench.write("a.kml", CHART.replace(from, to));
    assertRefused(() -> areas("a.kml", ""), "a.kml", cause);
  }

  @Test
  void refusesEndlessNesting() {
    bench.write("a.kml", "<kml>" + "<Folder>".repeat(10_000));
    assertRefused(() -> areas("a.kml", ""), "nested deeper");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.kml", "a.kmz"})
  void damageIsReadOrRefused(String name) {
    byte[] whole =
        name.endsWith("z") ? SampleArchives.zip(Map.of("doc.kml", bytes(CHART))) : bytes(CHART);
    SampleArchives.assertSurvivesDamage(bench, name, whole, () -> areas(name, ""));
  }
}
