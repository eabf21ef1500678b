package transit.formats.routes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.BiPredicate;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;
import transit.api.Context;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.format.FileFormat;
import transit.api.problem.Problems;
import transit.formats.Workbench;
import transit.formats.scenario.JsonFormat;

/** A route that leaves late, holds twice and sails in a current, in each format. */
class HoldsTest {
  private static final Point START = new Point(5, 60);
  private static final Point TURN = new Point(5, 60.1);
  private static final Point GOAL = new Point(5.2, 60.1);
  private static final Problems OPEN_WATER =
      (Problems)
          Proxy.newProxyInstance(
              Problems.class.getClassLoader(),
              new Class<?>[] {Problems.class},
              (self, method, arguments) -> (BiPredicate<Point, Point>) (from, to) -> true);
  private static final Plan PLAN =
      Plan.builder(
              Scenario.builder(START, GOAL, List.of(0.0, 9.26), 9)
                  .geographic(true)
                  .departure(Instant.parse("2027-03-01T06:00:00Z"))
                  .delay(2)
                  .build(),
              Plan.Status.FOUND)
          .legs(
              List.of(
                  Leg.builder(START, START, 0).duration(0.25).build(),
                  Leg.builder(START, TURN, 9.26).steer(350).distance(11.112).duration(1).build(),
                  Leg.builder(TURN, TURN, 0).duration(1.5).build(),
                  Leg.builder(TURN, GOAL, 9.26)
                      .heading(90)
                      .steer(101)
                      .distance(11.112)
                      .duration(2)
                      .build()))
          .build();

  @TempDir Path folder;

  private static FileFormat format(String extension) {
    return switch (extension) {
      case "gpx" -> new GpxFormat(OPEN_WATER);
      case "rtz" -> new RtzFormat(OPEN_WATER);
      case "kml" -> new KmlFormat(OPEN_WATER);
      case "geojson" -> new GeoJsonFormat(OPEN_WATER);
      case "csv" -> new LegTableFormat();
      default -> new JsonFormat();
    };
  }

  private static String written(String extension) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format(extension).write(PLAN, out, Context.quiet());
    return out.toString(StandardCharsets.UTF_8).replace('"', '`');
  }

  private Route read(String extension, String text) throws IOException {
    return format(extension)
        .read(
            new Workbench(folder).write("route." + extension, text), Route.class, Context.quiet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpx", "rtz", "geojson", "json"})
  void readsBackHoldsAndSpeedsThroughTheWater(String extension) throws IOException {
    Route route = read(extension, written(extension));
    assertEquals(List.of(START, START, TURN, TURN, GOAL), route.waypoints());
    assertEquals(List.of(0.0, 9.26, 0.0, 9.26), route.speeds());
    assertEquals(List.of(0.25, 0.0, 1.5, 0.0), route.holds());
    assertEquals(route.holds(), PLAN.route().holds());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gpx|<desc>Hold position for 1:30:00</desc>|Steer 101.0 at first, 5 kn through the water",
        "rtz|eta=`2027-03-01T09:15:00Z` stay=`PT1H30M` etd=`2027-03-01T10:45:00Z` speed=`6`|speed=`3`",
        "kml|Hold position for 1:30:00|Course 090.0 at 3 kn for 2:00:00. Steer 101.0",
        "geojson|`type`: `Point`|`steer`: 101",
        "csv|3,60.1,5,60.1,5,,,0,0,0,0,1.5,2.75,|,90,101,9.26,5,"
      })
  void saysWhenToHoldWhatToSteerAndWhenItArrives(String extension, String hold, String steer)
      throws IOException {
    String text = written(extension);
    for (String part : List.of(hold, steer, "2027-03-01T10:45:00Z", "2027-03-01T12:45:00Z")) {
      assertTrue(text.contains(part), part + " is not in " + text);
    }
  }

  @ParameterizedTest
  @CsvSource({"gpx, gpx-1.1.xsd", "rtz, rtz-1.2.xsd"})
  void validatesAgainstTheSchema(String extension, String schema) throws IOException, SAXException {
    SchemaFactory.newDefaultInstance()
        .newSchema(Path.of(Workbench.outside("routes/" + schema)).toFile())
        .newValidator()
        .validate(
            new StreamSource(new Workbench(folder).write("route", written(extension)).toFile()));
  }

  @Test
  void aSpeedThatWasChangedOnTheEcdisWins() throws IOException {
    Route route = read("rtz", written("rtz").replace(" speed=`3`", " speed=`4`"));
    assertEquals(4 * 1.852, route.speeds().get(3), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"P1DT30M, 24.5", "P0Y0M0DT2H0M0S, 2", "01:15, 1.25", "00:45:00, 0.75"})
  void readsAStayAsOthersWriteIt(String stay, double hours) throws IOException {
    assertEquals(hours, read("rtz", written("rtz").replace("PT1H30M", stay)).holds().get(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"P1M", "-PT1H", "soon", "P999999999999999D"})
  void refusesAStayThatIsNoTime(String stay) {
    assertRefused(
        () -> read("rtz", written("rtz").replace("PT1H30M", stay)), "line ", "stay must be");
  }

  @Test
  void keepsHoldsWhereSpeedsAreLeftOpen() throws IOException {
    Route route = read("gpx", written("gpx").replace("speedKmh", "other"));
    assertEquals(List.of(), route.speeds());
    assertEquals(List.of(0.25, 0.0, 1.5, 0.0), route.holds());
  }
}
