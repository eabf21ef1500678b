package transit.formats.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import transit.api.Leg;
import transit.api.ModelSpec;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.SensorShare;
import transit.api.Stage;
import transit.formats.Workbench;

/** The files that version 1.0 read and wrote. They never change: later versions must read them. */
final class SampleScenarios {
  static final Path FOLDER =
      Workbench.ROOT.resolve("transit.formats/src/test/resources/compatibility/1.0");

  private SampleScenarios() {}

  static void copyTo(Workbench bench, String subfolder) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.toList()) {
        bench.write(subfolder + file.getFileName(), Files.readAllBytes(file));
      }
    }
  }

  static Scenario scenario() {
    return scenario(FOLDER);
  }

  /**
   * Reads the sample in a folder, and says which settings name files, as the engine's check does.
   */
  static Scenario scenario(Path folder) {
    Scenario read = Workbench.read(folder.resolve("sound.json"), Scenario.class);
    Map<String, ModelSpec> models = new LinkedHashMap<>(read.models());
    models.put(
        "hydrophone", models.get("hydrophone").toBuilder().fileKeys(List.of("file")).build());
    return read.toBuilder().models(models).build();
  }

  /** Returns a plan of two legs, with every optional part. */
  static Plan plan(Scenario scenario) {
    Point turn = new Point(0.1 + 0.2, 1e-30);
    Route route =
        Route.builder(List.of(scenario.start(), turn, scenario.goal()))
            .speeds(List.of(8.0, 14.0))
            .holds(List.of(0.0, 0.0))
            .name("west")
            .build();
    Stage stage =
        Stage.builder("refine", "waypoint", Outcome.LIMIT_REACHED)
            .version("1.0.0")
            .message("</b>\"é\"\n")
            .exposure(1)
            .time(3)
            .seconds(0.01)
            .iterations(7)
            .constraintError(1e-9)
            .switches(2)
            .route(route)
            .build();
    return Plan.builder(scenario, Plan.Status.FOUND)
        .legs(
            List.of(
                Leg.builder(scenario.start(), turn, 8)
                    .heading(10)
                    .steer(15)
                    .distance(16)
                    .duration(2)
                    .exposure(1)
                    .detectionChance(0.5)
                    .build(),
                Leg.builder(turn, scenario.goal(), 14)
                    .heading(20)
                    .distance(14)
                    .duration(1)
                    .exposure(0.1)
                    .detectionChance(0.2)
                    .build()))
        .stages(List.of(Stage.builder("discretize", "lattice", Outcome.SOLVED).build(), stage))
        .alternatives(List.of(route))
        .shares(
            scenario.sensors().stream()
                .map(
                    sensor ->
                        SensorShare.builder(turn)
                            .exposure(0.1)
                            .closestDistance(3)
                            .closestTime(2)
                            .build())
                .toList())
        .violations(List.of("late"))
        .warnings(List.of("beware"))
        .message("cut short")
        .lowerBound(1)
        .seconds(0.5)
        .build();
  }
}
