package transit.app.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import transit.report.Browser;

/** The live map of a shell, in Chromium. */
@Timeout(300)
class LiveMapTest {
  private static final String AWKWARD = "</script><b>&x <!-- $(y)";

  /**
   * The limit allows only the straight run of 40 km at 10 km/h, and a sensor is a cone of radius 4
   * km. So a sensor on the line costs the area of a triangle, 0.4 h.
   */
  private static final String CHANNEL =
      """
      {"format": "transit-scenario/1", "name": "%1$s",
       "region": {"min": [0, 0], "max": [40, 30]}, "start": [0, 15], "goal": [40, 15],
       "speeds": [10], "timeLimit": 4,
       "models": {"%1$s": {"type": "table", "range": [0, 4], "probability": {"10": [1, 0]}}},
       "sensors": [{"at": [20, 25], "model": "%1$s", "name": "%1$s"}]}
      """
          .formatted(AWKWARD);

  private static final String STRAIT =
      """
      {"format": "transit-scenario/1", "name": "Strait", "crs": "EPSG:4326",
       "start": [179.8, 10], "goal": [-179.8, 10], "speeds": ["10 kn"], "timeLimit": "240 min",
       "maxLegs": 6,
       "models": {"m": {"type": "table", "range": [0, 4], "probability": {"10 kn": [1, 0]}}},
       "sensors": [{"file": "sensors.csv", "model": "m"}], "noGo": [{"file": "island.geojson"}]}
      """;

  private static final String ISLAND =
      """
      {"type": "Polygon", "coordinates":
        [[[179.85, 9.97], [179.9, 9.97], [179.9, 10.03], [179.85, 10.03], [179.85, 9.97]]]}
      """;

  @TempDir private static Path folder;
  private static Browser browser;
  private static RunningTransit shell;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser();
    Files.writeString(folder.resolve("channel.json"), CHANNEL);
    Files.writeString(folder.resolve("strait.json"), STRAIT);
    Files.writeString(folder.resolve("island.geojson"), ISLAND);
    Files.writeString(
        folder.resolve("sensors.csv"), "name,lon,lat\nA,179.95,10.05\nB,-179.9,9.95\n");
    shell = new RunningTransit("shell");
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      shell.close();
    }
  }

  @AfterEach
  void noScriptFailedAndNoTextBecameMarkup() {
    assertEquals(0, browser.number("document.querySelectorAll('b').length"));
    browser.driver().get("about:blank");
    shell.type("view --stop");
    List<String> log = browser.log();
    assertTrue(
        log.stream().allMatch(line -> line.contains("Failed to load resource")), log.toString());
  }

  private static void open(String file, int width) {
    String printed = shell.type("view '" + folder.resolve(file) + "'");
    browser.open(RunningTransit.addressIn(printed), width, 1000);
    awaitDone();
  }

  private static void awaitDone() {
    browser.await("document.body.dataset.phase === 'done'");
  }

  private static Actions mouse() {
    return new Actions(browser.driver(), Duration.ZERO);
  }

  private static Actions pointAt(Actions actions, double x, double y) {
    String pixel = "map.viewport.toScreen(...projection.toMap(" + x + ", " + y + "))";
    return actions.moveToLocation(
        (int)
            Math.round(
                browser.number("map.canvas.getBoundingClientRect().left + " + pixel + "[0]")),
        (int)
            Math.round(
                browser.number("map.canvas.getBoundingClientRect().top + " + pixel + "[1]")));
  }

  private static void click(double x, double y) {
    pointAt(mouse(), x, y).click().perform();
  }

  private static void press(String selector) {
    browser.find(selector).click();
    awaitDone();
  }

  private static void enter(String selector, String text) {
    browser.find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text, Keys.ENTER);
    awaitDone();
  }

  private static double exposure() {
    return browser.number("map.plan.exposure");
  }

  /** Types a statement until it prints some text, since the shell's variables follow the map. */
  private static void awaitInShell(String statement, String text) throws InterruptedException {
    while (!shell.type(statement).contains(text)) {
      Thread.sleep(50);
    }
  }

  private static Path download(String button, Path into) throws InterruptedException {
    browser
        .driver()
        .executeCdpCommand(
            "Browser.setDownloadBehavior",
            Map.of("behavior", "allow", "downloadPath", into.getParent().toString()));
    browser.find(button).click();
    while (into.toFile().length() == 0) {
      Thread.sleep(50);
    }
    return into;
  }

  @Test
  void theRouteFollowsADragAndTheProofFollowsItsEnd() throws InterruptedException {
    open("channel.json", 1300);
    assertEquals(AWKWARD, browser.text("h1"));
    assertEquals(0, exposure());
    Object frame = browser.value("JSON.stringify(map.canvas.getBoundingClientRect())");

    pointAt(pointAt(mouse(), 20, 25).clickAndHold(), 20, 15).perform();
    browser.await("map.plan.exposure > 0");
    assertEquals(0.4, exposure(), 0.005);
    assertEquals(1, browser.number("field.at(...projection.toMap(20, 15), 0)"), 0.03);
    assertTrue(browser.text("#figures").contains("follows when you let go"));
    assertEquals(frame, browser.value("JSON.stringify(map.canvas.getBoundingClientRect())"));

    mouse().release().perform();
    awaitDone();
    assertTrue(browser.text("#figures").contains("no route is below 0."));
    awaitInShell("echo exposure ($mapPlan exposure)", "exposure 0.39");

    press("#undo");
    browser.await("map.plan.exposure === 0");
    press("#redo");
    browser.await("map.plan.exposure > 0");
  }

  @Test
  void escapeGivesUpADrag() {
    open("channel.json", 1300);
    pointAt(pointAt(mouse(), 20, 25).clickAndHold(), 20, 15).perform();
    browser.await("map.plan.exposure > 0");
    mouse().sendKeys(Keys.ESCAPE).release().perform();
    browser.await("map.plan.exposure === 0");
    assertFalse(browser.find("#undo").isEnabled());
  }

  @Test
  void aFingerDragsTheGoalOnAPhone() {
    open("channel.json", 390);
    assertEquals(390, browser.number("document.documentElement.scrollWidth"));
    Actions finger = mouse().setActivePointer(PointerInput.Kind.TOUCH, "finger");
    pointAt(pointAt(finger, 40, 15).clickAndHold(), 30, 15).release().perform();
    awaitDone();
    assertEquals(30, browser.number("projection.toPosition(...scene.goal)[0]"), 0.3);
    assertEquals(3, browser.number("timeline.total"), 0.05);
  }

  @Test
  void sensorsAndAreasAreAddedAndRemovedAndTheLimitsHold() {
    open("channel.json", 1300);
    press("[data-tool=sensor]");
    click(10, 15);
    click(30, 15);
    awaitDone();
    assertEquals(0.8, exposure(), 0.01);
    press("[data-tool=remove]");
    click(10, 15);
    awaitDone();
    assertEquals(0.4, exposure(), 0.005);

    press("[data-tool=area]");
    for (int[] corner : new int[][] {{8, 10}, {12, 10}, {12, 19}, {8, 19}, {8, 10}}) {
      click(corner[0], corner[1]);
    }
    awaitDone();
    assertTrue(browser.text("#figures").startsWith("No route exists"), browser.text("#figures"));
    browser.find("#limit-slider").sendKeys(Keys.END);
    awaitDone();
    assertEquals(0, exposure());
    assertTrue(browser.number("map.plan.legs.length") > 2);
    enter("#legs", "2");
    assertEquals(2, browser.number("map.plan.legs.length"));
    browser.find("#legs-slider").sendKeys(Keys.END);
    awaitDone();
    assertTrue(browser.number("map.plan.legs.length") > 2);

    press("[data-tool=remove]");
    click(10, 12);
    awaitDone();
    assertFalse(browser.text("#area-key").contains("No-go area"));
  }

  @Test
  void theButtonPlacesSensorsAsOneEditWhileItsBundleRuns() {
    open("channel.json", 1300);
    browser.find("#place").click();
    browser.await("scene.sensors.length === 3");
    awaitDone();
    // Two cones on the one line, apart.
    assertEquals(0.8, exposure(), 0.01);
    press("#undo");
    browser.await("scene.sensors.length === 1");
    enter("#place-count", "1000");
    browser.find("#place").click();
    browser.await("byId('place-error').textContent.includes('at most 100')");

    shell.type("felix:stop transit.placement");
    browser.await("byId('placing').classList.contains('off')");
    // Gogo's start takes only a bundle's number.
    String listed = shell.type("lb -s transit.placement");
    shell.type("felix:start " + listed.replaceFirst("(?s).*?(\\d+)\\|Resolved.*", "$1"));
    browser.await("!byId('placing').classList.contains('off')");
  }

  @Test
  void errorsShowInPlaceAndTheMapGoesOn() {
    open("channel.json", 1300);
    enter("#limit", "0");
    assertTrue(browser.text("#limit-error").contains("must be positive"));
    assertEquals("4", browser.find("#limit").getDomProperty("value"));

    press("[data-kind=refiner] [value=none]");
    enter("#legs", "3");
    assertTrue(browser.text("#figures").contains("cannot handle a limit on the number of legs"));
    press("[data-kind=refiner] [value=waypoint]");
    press("[data-kind=cspp] [value=alpha-sweep]");
    assertTrue(browser.text(".stages").contains("alpha-sweep"));

    browser.find("#format [value=gpx]").click();
    browser.find("#export").click();
    browser.await("byId('file-error').checkVisibility()");

    shell.type("view --stop");
    browser.await("byId('map-error').innerText.includes('The map is closed')");
  }

  @Test
  void aPlanMadeAtThePromptAppearsAndCanBeUndone() {
    open("channel.json", 1300);
    shell.type("p = plan examples/four-sensors.json --refiner none --no-bound");
    browser.await("document.title === 'Four sensors'");
    assertEquals(Double.parseDouble(shell.type("$p exposure")), exposure(), 1e-4);
    assertEquals(2, browser.number("all('#speeds button').length"));
    assertTrue(browser.number("map.viewport.box[3] - map.viewport.box[1]") > 80);
    press("#undo");
    browser.await("scene.sensors.length === 1");
    assertEquals(AWKWARD, browser.text("h1"));
  }

  @Test
  void onTheEarthASensorFromAFileMovesAndTheFilesAreDownloads(@TempDir Path downloads)
      throws Exception {
    open("strait.json", 1300);
    assertTrue(browser.text("#area-key").contains("Land"));
    assertEquals("240", browser.find("#limit").getDomProperty("value"));
    enter("#limit", "210");
    assertEquals(3.5, browser.number("map.plan.limit"), 1e-9);
    Object before = browser.value("map.plan.legs");
    pointAt(pointAt(mouse(), 179.95, 10.05).clickAndHold(), -179.97, 10.01).release().perform();
    awaitDone();
    assertNotEquals(before, browser.value("map.plan.legs"));
    assertEquals(1, browser.number("scene.areas.length"));
    assertTrue(browser.number("map.plan.legs.length") <= 6);

    Path saved = download("#save", downloads.resolve("strait.json"));
    String typed = Files.readString(saved);
    assertTrue(typed.contains("island.geojson") && typed.contains("[\"10 kn\"]"), typed);
    assertTrue(typed.contains("\"210 min\""), typed);
    shell.type("export $mapPlan '" + downloads.resolve("shell.gpx") + "'");
    assertEquals(
        Files.readString(downloads.resolve("shell.gpx")).split("<rtept", -1).length,
        Files.readString(download("#export", downloads.resolve("strait-route.gpx")))
            .split("<rtept", -1)
            .length);

    shell.type("view --stop");
    open(saved.toString(), 1300);
    assertEquals(1, browser.number("scene.areas.length"));
    String moved = "projection.toPosition(...scene.sensors.find((sensor) => sensor[2] === 'A'))";
    assertEquals(180.03, (browser.number(moved + "[0]") + 360) % 360, 0.002);
  }
}
