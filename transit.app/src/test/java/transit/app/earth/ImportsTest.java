package transit.app.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Route;
import transit.app.Transit;

/** Routes as other programs write them. */
class ImportsTest {
  private static final String TWO_POINTS = "<rtept lat='1' lon='2'/><rtept lat='3.5' lon='4'/>";
  private static final List<Point> THE_TWO = List.of(new Point(2, 1), new Point(4, 3.5));

  private static Transit transit;

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  @BeforeAll
  static void start() {
    transit = Transit.start();
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  @ParameterizedTest
  @CsvSource({
    "opencpn_bothnia.gpx, 13, 65.547729337, 22.333685415",
    "garmin_basecamp.gpx, 2, 39.97386971488595, -105.49896240234375",
    "expertgps.gpx, 46, 42.43095, -71.107628",
    "gpxpy_route.gpx, 55, 45.2787641494, 13.7266552448",
    "RTZ1.0MandatoryElementsAndAttributes.rtz, 6, 34.25855, -56.39596667",
    "JPNGO_STLAW_BASE_RTZ.rtz, 6, 34.25855, -56.39596667",
    "DefaultWaypoint.rtz, 12, 47.5666666667, -5.0533333333",
    "RTZ1.1AllOptionalElementsAndAttributes.rtz, 6, 36.4846, -118.1806",
    "RTZ1.2AllOptionalElementsAndAttributes.rtz, 6, 36.4846, -118.1806"
  })
  void readsPublishedRoutes(String name, int points, double firstLat, double lastLon) {
    Route route = read(Outside.data("routes/" + name));
    int added =
        warnings.stream()
            .filter(text -> !text.contains("is assumed"))
            .mapToInt(
                text -> Integer.parseInt(text.replaceAll(".*: (\\d+) points were added.*", "$1")))
            .sum();
    assertEquals(points + added, route.waypoints().size());
    assertEquals(firstLat, route.waypoints().get(0).y(), 1e-8);
    assertEquals(lastLon, route.waypoints().get(points + added - 1).x(), 1e-8);
    assertEquals(name.contains("AllOptional") ? points + added - 1 : 0, route.speeds().size());
    route.speeds().forEach(speed -> assertEquals(20 * 1.852, speed, 1e-9));
  }

  @Test
  void followsAnRtzRhumbLineAndTakesSpeedsById() throws IOException {
    Route route =
        read(
            "a.rtz",
            """
            <route><waypoints>
              <defaultWaypoint><leg geometryType="Loxodrome"/></defaultWaypoint>
              <waypoint id="7"><position lat="60" lon="170"/></waypoint>
              <waypoint id="0"><position lat="60" lon="-170"/></waypoint>
              <waypoint id="1"><position lat="60" lon="-150"/><leg geometryType="Orthodrome"/></waypoint>
            </waypoints><schedules><schedule><manual>
              <scheduleElement waypointId="1" speed="5"/><scheduleElement waypointId="0" speed="10"/>
            </manual></schedule></schedules></route>
            """);
    int legs = route.speeds().size();
    double km = 0;
    for (int leg = 0; leg < legs - 1; leg++) {
      km += Geodesics.km(route.waypoints().get(leg), route.waypoints().get(leg + 1));
      assertEquals(18.52, route.speeds().get(leg), 1e-9);
    }
    assertEquals(20 * 55.800, km, 0.02, "a degree of the 60th parallel is 55.800 km");
    assertEquals(new Point(-170, 60), route.waypoints().get(legs - 1));
    assertEquals(9.26, route.speeds().get(legs - 1), 1e-9);
  }

  @Test
  void readsFilesAsPeopleSaveThem() throws IOException {
    Path wide = folder.resolve("wide.GPX");
    Files.writeString(
        wide,
        "\n<?xml version='1.0' encoding='UTF-8'?><gpx><rte>"
            + TWO_POINTS.replace('.', ',')
            + "</rte></gpx>",
        StandardCharsets.UTF_16);
    assertEquals(THE_TWO, read(wide).waypoints());
    String track =
        "<gpx><rte/><trk><trkseg>" + TWO_POINTS.replace("rtept", "trkpt") + "</trkseg></trk></gpx>";
    assertEquals(THE_TWO, read("a.gpx", track).waypoints());
    assertEquals(
        THE_TWO,
        read("a.json", "{'type':'LineString','coordinates':[[2,1,0],[4,3.5,0]]}").waypoints());
    assertEquals(
        THE_TWO,
        read("a.geojson", "{'type':'MultiPoint','coordinates':[[2,1],[4,3.5]]}").waypoints());
    String feature =
        "{'type':'Feature','properties':{'Speed':'10 kn'},'geometry':{'type':'LineString','coordinates':[[2,1],[4,3.5]]}}";
    assertEquals(18.52, read("a.geojson", feature).speeds().get(0), 1e-9);
  }

  @Test
  void keepsAnAddedPointThatWasMoved() throws IOException {
    String route =
        "<gpx><rte><rtept lat='0' lon='0'/><rtept lat='LAT' lon='1'><name>WP000.1</name></rtept><rtept lat='0' lon='2'/></rte></gpx>";
    assertEquals(2, read("a.gpx", route.replace("LAT", "0")).waypoints().size());
    assertEquals(3, read("a.gpx", route.replace("LAT", "0.0001")).waypoints().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gpx | <gpx><rte><rtept lat='91' lon='0'/></rte></gpx> | line 1, <rtept>: lat must be from -90 to 90
          gpx | <gpx><rte><rtept lat='NaN' lon='0'/></rte></gpx> | lat must be a number
          gpx | <gpx><rte><rtept lat='1'/></rte></gpx> | lon is missing
          gpx | <gpx><rte><rtept lat='1' lon='2'/> | not well-formed
          gpx | <gpx><wpt lat='1' lon='2'/></gpx> | no route or track
          gpx | <gpx><rte><rtept/></rte><rte><rtept/></rte></gpx> | holds 2 routes
          gpx | <kml/> | is not GPX
          rtz | <route><waypoints><defaultWaypoint><leg geometryType='Great'/></defaultWaypoint></waypoints></route> | unknown geometryType
          rtzp | <route/> | zip archive
          rtz | <route><waypoints/></route> | no points
          rtz | <route><waypoints><waypoint/></waypoints></route> | has no <position>
          geojson | {'type':'Polygon','coordinates':[]} | holds no route
          geojson | {'type':'MultiLineString','coordinates':[[[0,0],[1,1]],[[2,2],[3,3]]]} | one unbroken line
          """)
  void saysWhatIsWrong(String extension, String content, String cause) {
    String message =
        assertThrows(InputException.class, () -> read("bad." + extension, content)).getMessage();
    assertTrue(message.contains("bad." + extension) && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[<!ENTITY name SYSTEM 'TEXT'>]", "SYSTEM 'DTD'"})
  void resolvesNoExternalEntity(String declaration) throws IOException {
    Path text = Files.writeString(folder.resolve("name.txt"), "from outside");
    Path dtd = Files.writeString(folder.resolve("name.dtd"), "<!ENTITY name 'from outside'>");
    String gpx =
        "<!DOCTYPE gpx "
            + declaration
                .replace("DTD", dtd.toUri().toString())
                .replace("TEXT", text.toUri().toString())
            + "><gpx><rte><name>&name;</name>"
            + TWO_POINTS
            + "</rte></gpx>";
    String seen;
    try {
      seen = read("a.gpx", gpx).name();
    } catch (InputException e) {
      seen = e.getMessage();
    }
    assertFalse(seen.contains("from outside"), seen);
  }

  private Route read(String name, String content) throws IOException {
    return read(Files.writeString(folder.resolve(name), content.replace('\'', '"')));
  }

  private Route read(Path file) {
    return transit
        .documents()
        .read(file, Route.class, Context.builder().warnings(warnings::add).build());
  }
}
