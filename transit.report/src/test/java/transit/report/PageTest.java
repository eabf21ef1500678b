package transit.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.interactions.WheelInput;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.DetectionModel;
import transit.api.detection.RangeModel;
import transit.api.format.LivePage;
import transit.report.figure.Palette;
import transit.report.scene.MappedArea;

class PageTest {
  /** Reads from a copy, since the browser logs advice about a canvas that is read twice. */
  private static final String READ_PIXEL =
      """
      (pixel) => {
        const copy = new OffscreenCanvas(1, 1).getContext('2d');
        copy.drawImage(map.canvas, ...pixel.map((part) => -Math.floor(part)));
        const [red, green, blue] = copy.getImageData(0, 0, 1, 1).data;
        return (red << 16) | (green << 8) | blue;
      }
      """;

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingIsLoggedOrFetched() {
    assertEquals(List.of(), browser.log());
    assertEquals(0, browser.number("performance.getEntriesByType('resource').length"));
  }

  private Path write(Object document, DetectionModel model) throws IOException {
    return Files.write(
        folder.resolve("page.html"),
        SamplePlans.write(
            new HtmlFormat(SamplePlans.engine(model), SamplePlans.engine(model)), document));
  }

  private void open(Object document) throws IOException {
    browser.open(write(document, SamplePlans.CONE), 1280, 900);
  }

  private static Actions actions() {
    return new Actions(browser.driver(), Duration.ZERO);
  }

  /** Returns the colour on the map at a position of the scenario. */
  private static int colourAt(double x, double y) {
    String pixel = "map.viewport.toScreen(...projection.toMap(" + x + ", " + y + "))";
    return (int) browser.number("(" + READ_PIXEL + ")(" + pixel + ")");
  }

  private static double kmPerPixel() {
    return browser.number("map.viewport.km");
  }

  @ParameterizedTest
  @MethodSource("transit.report.FigureTest#documents")
  void everyKindOfDocumentFitsAPhoneAndKeepsNamesAsText(Object document) throws IOException {
    browser.open(write(document, SamplePlans.CONE), 360, 740);
    assertEquals(360, browser.number("document.documentElement.scrollWidth"));
    assertEquals(0, browser.number("document.querySelectorAll('b').length"));
    assertFalse(browser.text("main").matches("(?s).*(NaN|undefined|Infinity).*"));
  }

  @Test
  void itRecoversFromAWindowTooSmallToDrawIn() throws IOException {
    browser.open(write(SamplePlans.frontier(), SamplePlans.CONE), 20, 20);
    browser.resize(1280, 900);
    assertEquals(Palette.speed(1, 2).colour(), colourAt(21, 29));
  }

  @Test
  void itDrawsThePlan() throws IOException {
    open(SamplePlans.full());
    assertEquals(SamplePlans.AWKWARD, browser.text("h1"));
    assertEquals(
        SamplePlans.AWKWARD,
        browser.value("document.querySelector('[data-sensor] button').textContent"));
    assertTrue(
        browser.text(".tiles").matches("(?s).*Proven gap\\s2.0\\d%.*"), browser.text(".tiles"));
    assertEquals(Palette.speed(0, 2).colour(), colourAt(10, 23));
    assertEquals(Palette.speed(1, 2).colour(), colourAt(30, 23));
    assertEquals(Palette.fill(MappedArea.Kind.AREA), colourAt(13, 2.5));
    assertFalse(browser.find("#player").isDisplayed());
  }

  @Test
  void theSwitchesChangeTheField() throws IOException {
    open(SamplePlans.full());
    // At 7 km the cone gives 0.125 when slow and 0.56 when fast.
    assertEquals(Palette.FIELD.get(4), colourAt(15.8, 14.4));
    browser.find("#speeds button:last-child").click();
    assertEquals(Palette.FIELD.get(7), colourAt(15.8, 14.4));
    browser.find("[data-layer=field]").click();
    assertEquals(Palette.FIELD.get(0), colourAt(15.8, 14.4));
    for (String layer : List.of("network", "alternatives", "sensors", "waypoints")) {
      Object before = browser.value("map.canvas.toDataURL()");
      browser.find("[data-layer=" + layer + "]").click();
      assertFalse(before.equals(browser.value("map.canvas.toDataURL()")), layer);
    }
  }

  @Test
  void itOpensOnTheSpeedThatCarriesMostExposure() throws IOException {
    open(SamplePlans.exposedWhenFast());
    assertEquals("16 km/h", browser.text("#speeds [aria-pressed=true]"));
    assertEquals(Palette.FIELD.get(7), colourAt(15.8, 14.4));
  }

  @Test
  void waypointsAreNumberedWhereThereIsRoom() throws IOException {
    open(SamplePlans.zigzag());
    assertEquals(12, browser.number("map.numbered.length"));
    browser.resize(340, 900);
    browser.find("#map").sendKeys("-", "-", "-");
    assertTrue(browser.number("map.numbered.length") < 12);
  }

  @Test
  void aButtonShowsTheCloseUpOfASmallSensor() throws IOException {
    Plan plan = SamplePlans.plan(SamplePlans.square().build()).build();
    browser.open(write(plan, SamplePlans.shortRange(0.1)), 1280, 900);
    browser.find("#close-up").click();
    assertEquals(Palette.FIELD.get(7), colourAt(20.028, 20.028));
  }

  @Test
  void anUpdateChangesThePlanAndLeavesTheViewAndTheAreas() throws IOException {
    Plan first = SamplePlans.full();
    open(LivePage.builder(first).build());
    browser.find("#map").sendKeys(Keys.ARROW_LEFT);
    Object view = browser.value("map.viewport.box");
    Scenario moved =
        first.scenario().toBuilder().sensors(List.of(SamplePlans.sensor(30, 12))).build();
    LivePage update =
        LivePage.builder(SamplePlans.plan(moved, new Point(9, 32), new Point(31, 32)).build())
            .frame(first)
            .part(LivePage.Part.UPDATE_KEEPING_AREAS)
            .build();
    String html = Files.readString(write(update, SamplePlans.CONE));
    browser.driver().executeScript("showUpdate(arguments[0])", html);
    assertEquals(view, browser.value("map.viewport.box"));
    assertTrue(browser.text("main").contains("in 3 legs"));
    assertEquals(Palette.speed(1, 2).colour(), colourAt(20, 32));
    assertEquals(Palette.FIELD.get(0), colourAt(18, 18));
    assertEquals(Palette.FIELD.get(7), colourAt(32.26, 14.26));
    assertEquals(Palette.fill(MappedArea.Kind.AREA), colourAt(13, 2.5));
  }

  @Test
  void aPageAnswersInTheUnitsThatWereTyped() throws IOException {
    open(SamplePlans.nautical(SamplePlans.plan(SamplePlans.square().build()).build()));
    actions().moveToElement(browser.find("#map")).perform();
    assertTrue(
        browser.text("#readout").matches(".*at 4.32 kn.*\\(10.\\d+, 10.\\d+\\) nmi"),
        browser.text("#readout"));
    assertEquals("5 nmi", browser.text("#scale"));
    assertEquals(5 * 1.852, browser.number("byId('scale').offsetWidth") * kmPerPixel(), 0.1);
    assertTrue(browser.text("#timeline").contains("Time (min)"));
    assertTrue(browser.text(".legs").contains("21.598"), browser.text(".legs"));
    assertFalse(browser.text("body").contains("km"), browser.text("body"));
  }

  @Test
  void aDifferenceLaysTheEarlierPlanOverTheLater() throws IOException {
    open(SamplePlans.difference());
    assertEquals(Palette.speed(1, 2).colour(), colourAt(21, 9));
    assertEquals(Palette.EARLIER, colourAt(20, 14));
    assertTrue(browser.text("aside").contains("+50.0%"));
    browser.find("[data-layer=overlay]").click();
    assertFalse(Palette.EARLIER == colourAt(20, 14));
  }

  @Test
  void aConstantFieldAtTheEdgeOfABandLiesInThatBand() throws IOException {
    browser.open(write(SamplePlans.full(), (RangeModel) (km, speed) -> 0.1), 1280, 900);
    assertEquals(Palette.FIELD.get(4), colourAt(15.8, 14.4));
  }

  @Test
  void thePageAndTheFigureAgreeOnTheEarth() throws IOException {
    open(SamplePlans.pacific());
    assertEquals(Palette.fill(MappedArea.Kind.AREA), colourAt(-179.55, 51.72));
    // A twentieth of a degree of latitude is 5.563 km here.
    assertEquals(
        1 - 5.563 / 8, browser.number("field.at(...projection.toMap(-179.9, 52.15), 0)"), 1e-3);
    assertEquals(52.1, browser.number("projection.toPosition(...scene.sensors[0])[1]"), 1e-5);
  }

  @Test
  void mouseAndKeyboardPanAndZoom() throws IOException {
    open(SamplePlans.full());
    double first = kmPerPixel();
    actions()
        .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(browser.find("#map")), 0, -240)
        .perform();
    assertEquals(first / 2, kmPerPixel(), 1e-9);
    actions().dragAndDropBy(browser.find("#map"), 100, 0).perform();
    assertEquals(-100, browser.number("map.viewport.x / map.viewport.km"), 2);
    browser.find("#map").sendKeys("0", "+", Keys.ARROW_UP);
    assertTrue(kmPerPixel() < first && browser.number("map.viewport.y") > 0);
    browser.find("#zoom-fit").click();
    assertEquals(first, kmPerPixel(), 1e-9);
    browser.find("[data-leg='1']").click();
    assertEquals(10, browser.number("map.viewport.x"), 1e-3);
  }

  @Test
  void twoFingersZoom() throws IOException {
    browser.open(write(SamplePlans.full(), SamplePlans.CONE), 390, 1200);
    double first = kmPerPixel();
    PointerInput.Origin middle = PointerInput.Origin.fromElement(browser.find("#map"));
    List<Sequence> fingers = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger" + side);
      fingers.add(
          new Sequence(finger, 0)
              .addAction(finger.createPointerMove(Duration.ZERO, middle, 30 * side, 0))
              .addAction(finger.createPointerDown(0))
              .addAction(finger.createPointerMove(Duration.ofMillis(50), middle, 90 * side, 0))
              .addAction(finger.createPointerUp(0)));
    }
    browser.driver().perform(fingers);
    assertEquals(3, first / kmPerPixel(), 0.1);
  }

  @Test
  void theMapAndTheChartPointAtEachOther() throws IOException {
    open(SamplePlans.plan(SamplePlans.square().build()).build());
    actions().moveToElement(browser.find("#map"), (int) Math.round(4 / kmPerPixel()), 0).perform();
    // 24 km from the start at 8 km/h, and halfway down the cone.
    assertEquals(3, browser.number("timeline.hours"), 0.03);
    assertTrue(
        browser.text("#readout").matches(".*leg 1 at 8 km/h · probability 0\\.(4[789]|5).*"),
        browser.text("#readout"));
    actions().moveToElement(browser.find("#timeline"), -200, 0).perform();
    assertEquals(0xffd23f, colourAt(8 * browser.number("timeline.hours"), 20));
  }

  @Test
  void aPointOfAFrontierChoosesItsRoute() throws IOException {
    open(SamplePlans.frontier());
    browser.find(".point").click();
    assertTrue(browser.text("main").contains("in 2 legs"));
    assertEquals(Palette.speed(0, 2).colour(), colourAt(10, 23));
    browser.find(".point").sendKeys(Keys.ARROW_RIGHT);
    assertTrue(
        browser.text("main").contains("in 3 legs") && !browser.text("main").contains("in 2 legs"));
    assertEquals(Palette.speed(1, 2).colour(), colourAt(21, 29));
  }

  private void open(SampleWatch watch) throws IOException {
    byte[] page =
        SamplePlans.write(new HtmlFormat(SampleWatch.ENGINE, SampleWatch.ENGINE), watch.plan());
    browser.open(Files.write(folder.resolve("watch.html"), page), 1280, 900);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFieldIsTheAuditsInShadowsSectorsAndTime(boolean geographic) throws IOException {
    SampleWatch watch = new SampleWatch(geographic);
    open(watch);
    // The sensor's rays are cast one way for a point, and another for a picture.
    String worst =
        """
        const [hours, truths] = arguments;
        goToMoment(hours);
        const grid = field.grid([-25, -25, 25, 25], 1, 0.1);
        return Math.max(...truths.flatMap(([x, y, truth]) => {
          const at = projection.toMap(x, y);
          return [field.at(...at, 1), 1 - grid.miss(...at)].map((drawn) => Math.abs(drawn - truth));
        }));
        """;
    for (double hours : new double[] {0.4, 4.3}) {
      List<List<Double>> truths =
          watch.truths(hours).stream()
              .map(truth -> List.of(truth.at().x(), truth.at().y(), truth.probability()))
              .toList();
      assertEquals(
          0, ((Number) browser.driver().executeScript(worst, hours, truths)).doubleValue(), 0.01);
    }
  }

  @Test
  void theSliderPlaysTheVesselAndThePatrol() throws IOException {
    open(new SampleWatch(false));
    // It steers 14.5° into the current, and so makes √60 km/h.
    assertTrue(
        browser.text(".legs").matches("(?s).*Course Steer.*090.0° 104.5°.*hold.*"),
        browser.text(".legs"));
    assertTrue(browser.text("table.sensors").contains("Background"));
    browser.find("#time").click();
    double hours = browser.number("player.hours");
    assertEquals((40 / Math.sqrt(60) + 1) / 2, hours, 0.05);
    assertEquals(Palette.VESSEL, colourAt(20, 20));
    assertTrue(
        browser.text("#readout").matches(".*holding position.*current 2 km/h to 000°.*"),
        browser.text("#readout"));
    assertTrue(browser.text("#player").contains("2024-06-30 10:0"), browser.text("#player"));
    // With the delay, the patrol has just begun its second round, at 16 km/h.
    assertEquals(
        4 + 16 * (hours - 3),
        browser.number("projection.toPosition(...scene.sensors[0])[1]"),
        1e-3);
    browser.find("#play").click();
    browser.await("player.hours > " + (hours + 0.01));
    browser.find("#play").click();
    assertEquals(browser.number("player.hours"), browser.number("map.hours"));
  }

  @Test
  void tenThousandSensorsThatAllDifferAreEachDrawnWithTheirOwnReach() throws IOException {
    List<Sensor> sensors = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      Point at = new Point(0.2 + 0.4 * (i % 100), 0.2 + 0.4 * Math.floorDiv(i, 100));
      sensors.add(Sensor.builder(at, "cone").settings(Map.of("range", 0.1 + i * 1e-5)).build());
    }
    Scenario scenario =
        new SampleWatch(false)
            .scenario().toBuilder().sensors(sensors).background(List.of()).noGo(List.of()).build();
    byte[] page =
        SamplePlans.write(
            new HtmlFormat(SampleWatch.ENGINE, SampleWatch.ENGINE),
            Plan.builder(scenario, Plan.Status.UNKNOWN).build());
    assertTrue(page.length < 5_000_000);
    browser.open(Files.write(folder.resolve("many.html"), page), 1280, 900);
    assertEquals(0.5, browser.number("field.at(...projection.toMap(0.25, 0.2), 1)"), 0.02);
    assertEquals(0.75, browser.number("field.at(...projection.toMap(39.85, 39.8), 1)"), 0.02);
  }

  @Test
  void manyLongTailsLeaveNoFalseBlots() throws IOException {
    Plan none = Plan.builder(SamplePlans.scattered(1000), Plan.Status.UNKNOWN).build();
    browser.open(write(none, SamplePlans.TAILED), 1280, 900);
    String meanError =
        """
      ((grid) => Array.from({ length: 500 }, (_, i) => [i / 14 - 18, ((i * 7.77) % 36) - 18])
        .reduce((sum, at) => sum + Math.abs(1 - grid.miss(...at) - field.at(...at, 0)), 0) / 500
      )(field.grid(scene.view, 0, 0.03))
      """;
    assertEquals(0, browser.number(meanError), 0.01);
  }

  @Test
  void tenThousandSensorsMakeASmallPageThatStillWorks() throws IOException {
    Path page =
        write(SamplePlans.plan(SamplePlans.scattered(10_000)).build(), SamplePlans.shortRange(0.1));
    assertTrue(Files.size(page) < 5_000_000);
    browser.open(page, 1280, 900);
    browser.find("[data-sensor]").click();
    String sensor = "scene.sensors[document.querySelector('[data-sensor]').dataset.sensor]";
    double x = 20 + browser.number(sensor + "[0]");
    double y = 20 + browser.number(sensor + "[1]");
    // A tenth of the way down its cone, and on the side away from the route.
    assertTrue(Palette.FIELD.indexOf(colourAt(x, y + Math.copySign(0.012, y - 20))) >= 8);
  }
}
