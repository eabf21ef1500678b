package transit.app.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import transit.api.Context;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.app.Launcher;
import transit.app.Result;
import transit.app.Transit;

/** Small scenarios whose answer is easily wrong, or of no help, without a word of warning. */
class VoyageFaultsTest {
  private static final Path FAULTS = Launcher.ROOT.resolve("transit.app/src/test/resources/faults");
  private static final String LAND = "land/ne_50m_land.geojson.gz";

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

  /** Returns a copy of a scenario that finds the world's land. */
  private Path withLand(String fault) throws IOException {
    Files.copy(Outside.data(LAND), folder.resolve("land.geojson.gz"));
    String text = Files.readString(FAULTS.resolve(fault + "/s.json"));
    return Files.writeString(
        folder.resolve("s.json"), text.replace("../../data/" + LAND, "land.geojson.gz"));
  }

  /** Returns what a command prints as JSON. */
  private Plan plan(Object... arguments) throws IOException {
    Path printed =
        Files.writeString(
            folder.resolve("plan.json"), Result.of(transit, arguments).expect(0).out());
    return transit.documents().read(printed, Plan.class, Context.quiet());
  }

  @Test
  void goesRoundTheCapeAtLeastAsWellAsAKnownRoute() throws IOException {
    List<Point> known =
        transit
            .documents()
            .read(FAULTS.resolve("round-the-cape/cape.geojson"), Route.class, Context.quiet())
            .waypoints();
    double knownKm = 0;
    for (int leg = 1; leg < known.size(); leg++) {
      knownKm += Geodesics.km(known.get(leg - 1), known.get(leg));
    }
    Plan plan = plan("plan", withLand("round-the-cape"), "--timeout", 600, "--json");
    assertTrue(plan.distance() <= knownKm, plan.distance() + " km");
    assertTrue(
        plan.route().waypoints().stream().anyMatch(at -> at.y() < -34.7), "south of Agulhas");
  }

  @Test
  void bothRemediesForAStartInHarbourWork() throws IOException {
    Path scenario = withLand("harbour-start");
    String message = Result.of(transit, "plan", scenario).expect(3).err();
    Matcher remedies =
        Pattern.compile("open water at (\\[.*]); .*\"snapEnds\": \"(.*)\"").matcher(message);
    assertTrue(remedies.find(), message);
    Plan moved =
        plan("plan", scenario, "--with", "start=" + remedies.group(1), "--no-bound", "--json");
    Plan snapped =
        plan("plan", scenario, "--with", "snapEnds=" + remedies.group(2), "--no-bound", "--json");
    assertEquals(moved.scenario().start(), snapped.route().waypoints().get(0));
    assertTrue(snapped.warnings().stream().anyMatch(warning -> warning.contains("was moved")));
    // It lies just beyond the margin of 200 m, and the port is some 20 m inside this coast.
    assertEquals(0.22, Geodesics.km(new Point(-63.583333, 44.65), moved.scenario().start()), 0.02);
  }

  @Test
  void warnsThatABareFrequencyIsInKilohertz() {
    String said =
        Result.of(transit, "plan", FAULTS.resolve("bare-frequency/s.json"), "--no-bound")
            .expect(0)
            .err();
    assertTrue(said.contains("warning: models.m.frequency: 500 is read as kHz"), said);
  }

  @Test
  void aWarningStandsUnderWarningsAndNotUnderNotes() {
    String json =
        Result.of(
                transit, "plan", FAULTS.resolve("warning-in-notes/s.json"), "--no-bound", "--json")
            .expect(0)
            .out();
    assertTrue(list(json, "warnings").contains("spans over 180"), json);
    assertFalse(list(json, "notes").contains("spans over 180"), json);
  }

  private static String list(String json, String key) {
    Matcher list = Pattern.compile("\"" + key + "\": \\[([^]]*)]").matcher(json);
    assertTrue(list.find(), key);
    return list.group(1);
  }
}
