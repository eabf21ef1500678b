package transit.app.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.xml.sax.SAXException;
import transit.api.Context;
import transit.api.InputException;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Route;
import transit.api.Scenario;
import transit.app.Transit;

/** What the route formats write, as schemas and other programs see it. */
class ExportsTest {
  private static final String NAME = "=1+1 <b>Øst & \"Vest\"</b>, ]]>\u0007";

  /** South of the first leg's geodesic, and across its rhumb line. */
  private static final Envelope BANK = new Envelope(175, 179, 49, 50.25);

  private static Transit transit;
  private static Plan plan;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    transit = Transit.start();
    List<Point> waypoints =
        List.of(new Point(170, 50), new Point(-170, 50), new Point(180, 1e-7), new Point(179, -1));
    List<Point> bank =
        List.of(
            new Point(175, 49), new Point(179, 49), new Point(179, 50.25), new Point(175, 50.25));
    Scenario scenario =
        Scenario.builder(waypoints.get(0), waypoints.get(3), List.of(10.0, 25.0), 1000)
            .geographic(true)
            .name(NAME)
            .departure(Instant.parse("2027-03-01T06:00:00Z"))
            .noGo(List.of(NoGoArea.builder(List.of(new Polygon(bank, List.of()))).build()))
            .build();
    plan = evaluate(scenario, Route.builder(waypoints).speeds(List.of(10.0, 25.0, 10.0)).build());
  }

  private static Plan evaluate(Scenario scenario, Route route) {
    Plan scored = transit.planner().evaluate(scenario, route, Context.quiet());
    assertEquals(List.of(), scored.violations());
    return scored;
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  @ParameterizedTest
  @CsvSource({"gpx, gpx-1.1.xsd", "rtz, rtz-1.2.xsd"})
  void validatesAgainstTheSchema(String extension, String schema) throws IOException, SAXException {
    Point here = plan.scenario().start();
    Plan still =
        evaluate(
            plan.scenario().toBuilder().goal(here).build(), Route.builder(List.of(here)).build());
    for (Plan each : List.of(plan, still)) {
      SchemaFactory.newDefaultInstance()
          .newSchema(Outside.data("routes/" + schema).toFile())
          .newValidator()
          .validate(new StreamSource(write(each, extension).toFile()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpx", "rtz", "kml", "geojson", "csv"})
  void writesTheSamePlainNumbersInAnyLocale(String extension) throws IOException {
    String usual = Files.readString(write(plan, extension));
    assertFalse(Pattern.compile("\\d[eE][-+]\\d").matcher(usual).find());
    assertTrue(usual.contains("0.0000001"));
    String arrival =
        Instant.parse("2027-03-01T06:00:00Z")
            .plusSeconds(Math.round(3600 * plan.time()))
            .toString();
    assertTrue(usual.contains(arrival));
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertEquals(usual, Files.readString(write(plan, extension)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpx", "rtz", "geojson"})
  void readsBackTheLegsAndSpeeds(String extension) {
    Route read = transit.documents().read(write(plan, extension), Route.class, Context.quiet());
    // An RTZ route is named as its file is.
    String name = extension.equals("rtz") ? "route" : NAME;
    assertEquals(name.replace('\u0007', ' ').strip(), read.name().replace('\u0007', ' ').strip());
    Plan again = evaluate(plan.scenario(), read);
    assertEquals(plan.route().speeds(), again.route().speeds());
    assertEquals(plan.distance(), again.distance(), 1e-6);
  }

  @Test
  void addsPointsOnlyWhereARhumbLineWouldStray() {
    List<String[]> rows =
        Outside.run(
                "",
                "gpsbabel",
                "-r",
                "-i",
                "gpx",
                "-f",
                write(plan, "gpx"),
                "-o",
                "unicsv",
                "-F",
                "-")
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    List<String> names = rows.stream().map(row -> row[3].replace("\"", "")).toList();
    assertEquals(List.of("WP001", "WP002", "WP003"), names.subList(names.size() - 3, names.size()));
    assertTrue(rows.size() > 4 && rows.size() < 9, names::toString);
    Coordinate[] onMercator =
        rows.stream()
            .map(
                row ->
                    new Coordinate(
                        (Double.parseDouble(row[2]) + 360) % 360,
                        mercator(Double.parseDouble(row[1]))))
            .toArray(Coordinate[]::new);
    GeometryFactory shapes = new GeometryFactory();
    Envelope bank =
        new Envelope(
            BANK.getMinX(), BANK.getMaxX(), mercator(BANK.getMinY()), mercator(BANK.getMaxY()));
    assertFalse(shapes.createLineString(onMercator).intersects(shapes.toGeometry(bank)));
  }

  private static double mercator(double latitude) {
    return Math.log(Math.tan(Math.toRadians(45 + latitude / 2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "kml"})
  void cutsLinesAtTheAntimeridian(String extension) {
    String listing = Outside.run("", "ogrinfo", "-ro", "-al", write(plan, extension));
    assertTrue(listing.contains("Feature Count: 3"), listing);
    List<String> lines = listing.lines().filter(line -> line.contains("LINESTRING")).toList();
    assertTrue(
        lines
            .get(0)
            .matches(
                " *MULTILINESTRING \\(\\(170 50,.*,180[.0]* (50\\.4\\d+)\\),\\(-180 \\1,.*,-170 50\\)\\)"),
        lines.get(0));
    assertTrue(lines.get(1).matches(" *LINESTRING \\(-170 50(,-1[78][^,]+)+\\)"), lines.get(1));
    assertTrue(lines.get(2).matches(" *LINESTRING \\(180[^,]+(,179[^,]+)+\\)"), lines.get(2));
  }

  @Test
  void keepsANameAsTextInASpreadsheet() {
    String listing = Outside.run("", "ogrinfo", "-ro", "-al", write(plan, "csv"));
    assertTrue(listing.contains("Feature Count: 3"), listing);
    assertTrue(listing.contains("route (String) = '=1+1 <b>"), listing);
    assertTrue(listing.contains("to_lon (String) = -170\n"), listing);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpx", "rtz", "kml", "geojson"})
  void refusesAPlanarPlanAndOneWithNoRoute(String extension) {
    Point origin = new Point(0, 0);
    Point corner = new Point(3, 4);
    Scenario flat =
        Scenario.builder(origin, corner, List.of(5.0), 2)
            .region(new Region(origin, corner))
            .build();
    Plan planar = evaluate(flat, Route.builder(List.of(origin, corner)).build());
    assertTrue(
        assertThrows(InputException.class, () -> write(planar, extension))
            .getMessage()
            .contains("on a plane"));
    Plan none = Plan.builder(plan.scenario(), Plan.Status.INFEASIBLE).build();
    assertTrue(
        assertThrows(InputException.class, () -> write(none, extension))
            .getMessage()
            .contains("no route"));
    assertFalse(Files.exists(folder.resolve("route." + extension)));
    assertTrue(Files.exists(write(planar, "csv")));
  }

  private Path write(Plan written, String extension) {
    Path file = folder.resolve("route." + extension);
    transit.write(written, file);
    return file;
  }
}
