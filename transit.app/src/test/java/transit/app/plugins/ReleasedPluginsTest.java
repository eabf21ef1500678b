package transit.app.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Stage;
import transit.app.Launcher;
import transit.app.Result;
import transit.app.Transit;

/**
 * Plugin jars of the first release run as they are. Their folder's README says how they were made.
 */
class ReleasedPluginsTest {
  private static final Path FOLDER =
      Launcher.ROOT.resolve("transit.app/src/test/resources/compatibility/1.0/plugins");
  private static final Path SCENARIO = FOLDER.resolve("scenario.json");

  private static Transit transit;

  @BeforeAll
  static void start() {
    transit = Transit.start(FOLDER);
    assertEquals(List.of(), transit.pluginProblems());
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  @ParameterizedTest
  @CsvSource({"DISCRETIZER, best", "CSPP, best", "REFINER, best", "NLP, paper", "BOUND, best"})
  void aStagePlansWithTheModelOfAnother(ProviderKind kind, String pipeline) {
    String id = "old-" + kind.name().toLowerCase(Locale.ROOT);
    Scenario scenario = transit.documents().read(SCENARIO, Scenario.class, Context.quiet());
    assertEquals(
        List.of("old-detection"),
        scenario.models().values().stream().map(ModelSpec::type).toList());
    Map<ProviderKind, String> providers =
        new HashMap<>(Map.of(ProviderKind.BOUND, PlanOptions.NONE));
    providers.put(kind, id);
    PlanOptions options = PlanOptions.builder().pipeline(pipeline).providers(providers).build();

    Plan plan = transit.planner().plan(scenario, options, Context.quiet());

    assertEquals(Plan.Status.FOUND, plan.status(), plan.message());
    assertEquals(List.of(), plan.violations());
    List<Outcome> outcomes =
        plan.stages().stream()
            .filter(stage -> stage.provider().equals(id))
            .map(Stage::outcome)
            .toList();
    assertFalse(outcomes.isEmpty(), id + " did not run");
    assertTrue(
        Set.of(Outcome.SOLVED, Outcome.LIMIT_REACHED).containsAll(outcomes), outcomes.toString());
  }

  @Test
  void theFormatWritesAPlan(@TempDir Path folder) throws IOException {
    Path route = folder.resolve("route.old-format");
    Result.of(transit, "plan", SCENARIO, "--no-bound", "--out", route).expect(0);
    assertTrue(Files.readString(route).contains("75.000000 40.000000"));
  }
}
