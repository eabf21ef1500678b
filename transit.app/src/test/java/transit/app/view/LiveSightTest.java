package transit.app.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;
import transit.report.Browser;

/** The live map's edits of what sensors see. */
class LiveSightTest {
  /**
   * The limit allows only the straight run. The camera sees at any range, for 45° either side of
   * its facing, and stands 10 km north of the route.
   */
  private static final String WATCH =
      """
      {"format": "transit-scenario/1", "region": {"min": [0, 0], "max": [40, 30]},
       "start": [0, 15], "goal": [40, 15], "speeds": [10], "timeLimit": 4,
       "models": {"camera": {"type": "constant", "probability": 0.5, "fieldOfView": 90}},
       "sensors": [{"at": [20, 25], "model": "camera", "facing": 0}],
       "noGo": [{"polygon": [[20, 19], [27, 19], [27, 21], [20, 21]]}]}
      """;

  @Test
  void aCameraIsTurnedToTheRouteAndHalfOfItsViewIsBlocked(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("watch.json"), WATCH);
    try (Browser browser = new Browser();
        RunningTransit shell = new RunningTransit("shell")) {
      browser.open(
          RunningTransit.addressIn(shell.type("view '" + file + "' --no-bound --refiner none")),
          1300,
          1000);
      browser.await("document.body.dataset.phase === 'done'");
      assertEquals(0, browser.number("map.plan.exposure"));

      Actions mouse = new Actions(browser.driver(), Duration.ZERO);
      pointAt(browser, mouse, "Tools.turner(0).pointIn(scene)").clickAndHold();
      pointAt(browser, mouse, "projection.toMap(20, 5)").release().perform();
      browser.await("document.body.dataset.phase === 'done' && map.plan.exposure > 0");
      // It sees 20 km of the route, which take 2 h.
      assertEquals(1, browser.number("map.plan.exposure"), 0.01);

      browser.find("[data-tool=opaque]").click();
      pointAt(browser, mouse, "projection.toMap(24, 20)").click().perform();
      browser.await("document.body.dataset.phase === 'done' && map.plan.exposure < 0.9");
      assertEquals(0.5, browser.number("map.plan.exposure"), 0.02);
      assertEquals(0, browser.number("field.at(...projection.toMap(24, 15), 0)"));
      assertEquals(0.5, browser.number("field.at(...projection.toMap(16, 15), 0)"), 1e-3);
      assertEquals(List.of(), browser.log());
    }
  }

  /** Moves the mouse to the point of the map that an expression gives. */
  private static Actions pointAt(Browser browser, Actions mouse, String point) {
    String pixel = "map.viewport.toScreen(..." + point + ")";
    return mouse.moveToLocation(
        (int)
            Math.round(
                browser.number("map.canvas.getBoundingClientRect().left + " + pixel + "[0]")),
        (int)
            Math.round(
                browser.number("map.canvas.getBoundingClientRect().top + " + pixel + "[1]")));
  }
}
