package transit.app;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures of real plans, made inside Felix from the engine's own models. */
class PicturesTest {
  /** What a picture says when its own integral along the route is not the plan's exposure. */
  private static final String DISAGREES = "models as they are now";

  private static final String TRIAL =
      "Distance (m);Heard (%)\r\n50;99,5\r\n\r\n450;10\r\n250;50\r\n";

  private static final String ACROSS_THE_DATE_LINE =
      """
      {"format": "transit-scenario/1", "crs": "EPSG:4326",
       "start": [179.98, 60], "goal": [-179.98, 60], "speeds": [8], "timeLimit": 0.29,
       "models": {"m": {"type": "range-test", "file": "trial.csv"}},
       "sensors": [{"at": [180, 60.001], "model": "m", "name": "Øst"}]}
      """;

  private static final String BY_ASPECT =
      """
      {"format": "transit-scenario/1", "region": {"min": [0, 0], "max": [20, 10]},
       "start": [0, 2], "goal": [20, 2], "speeds": [8], "timeLimit": 4,
       "models": {"m": {"type": "sonar-equation", "sourceLevel": 140, "noiseLevel": 60,
         "detectionThreshold": 8, "pattern": {"aspect": [0, 90, 270], "gain": [0, -9, 9]}}},
       "sensors": [{"at": [7, 5], "model": "m", "name": "Øst"}]}
      """;

  private static final String OVER_A_GRID =
      """
      {"format": "transit-scenario/1", "crs": "EPSG:4326",
       "start": [0.02, 50.19], "goal": [0.28, 50.19], "speeds": ["9 kn"], "timeLimit": 2,
       "models": {}, "sensors": [], "noGo": [{"bathymetry": "depths.asc", "shallowerThan": "20 m"}]}
      """;

  private static Transit transit;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    transit = Transit.start();
  }

  @AfterAll
  static void stop() throws Exception {
    transit.close();
  }

  @Test
  void aDepthGridIsDrawnAsLandShallowsAndUnknownDepthInNauticalMiles() throws IOException {
    Files.writeString(
        folder.resolve("depths.asc"),
        "ncols 3\nnrows 3\nxllcorner 0\nyllcorner 50\ncellsize 0.1\nNODATA_value -500\n"
            + "9 -5 -500\n-50 -50 -50\n-50 -50 -50");
    Path file = Files.writeString(folder.resolve("scenario.json"), OVER_A_GRID);
    Path saved = folder.resolve("plan.json");
    Result.of(transit, "plan", file, "--refiner", "none", "--no-bound", "--out", saved).expect(0);
    for (String name : List.of("plan.html", "plan.svg")) {
      Result.of(transit, "export", saved, folder.resolve(name)).expect(0);
      String picture = Files.readString(folder.resolve(name));
      for (String words : List.of("Land<", "Too shallow<", "Unknown depth<", " nmi", "at 9 kn<")) {
        assertTrue(picture.contains(words), name + " lacks " + words);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {ACROSS_THE_DATE_LINE, BY_ASPECT})
  void aSavedPlanIsDrawnWithTheFieldThatItWasPlannedIn(String scenario) throws IOException {
    Files.writeString(folder.resolve("trial.csv"), TRIAL, StandardCharsets.UTF_16);
    Path file = Files.writeString(folder.resolve("scenario.json"), scenario);
    Path saved = Files.createDirectory(folder.resolve("elsewhere")).resolve("plan.json");
    Result.of(transit, "plan", file, "--refiner", "none", "--no-bound", "--out", saved).expect(0);
    for (String name : List.of("plan.html", "plan.svg")) {
      Result.of(transit, "export", saved, folder.resolve(name)).expect(0);
      String picture = Files.readString(folder.resolve(name));
      assertTrue(picture.contains("Probability of detection") && picture.contains("Øst"));
      assertFalse(picture.contains(DISAGREES) || picture.contains("is not drawn"));
    }
    Files.writeString(
        saved, Files.readString(saved).replaceFirst("range-test|sonar-equation", "gone"));
    Result.of(transit, "export", saved, folder.resolve("plan.svg")).expect(0);
    assertTrue(Files.readString(folder.resolve("plan.svg")).contains("is not drawn"));
  }
}
