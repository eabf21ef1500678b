package transit.app.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.Pipeline;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Stage;
import transit.api.command.ConsoleCommand;
import transit.api.command.Invocation;
import transit.api.refine.Refiner;
import transit.api.refine.RefinerResult;
import transit.app.Launcher;
import transit.app.Result;
import transit.app.Transit;

/** Commands, pipelines and declared settings that come from outside. */
class ContributionsTest {
  private static final Path SCENARIO = Launcher.ROOT.resolve("examples/four-sensors.json");

  private static Transit transit;
  private final List<ServiceRegistration<?>> registered = new ArrayList<>();

  private record Echo(String label) implements ConsoleCommand {
    @Override
    public int run(Invocation invocation) {
      if (invocation.arguments().contains("fail")) {
        throw new ArithmeticException("failed as asked");
      }
      invocation.print(List.of(label + invocation.arguments()));
      return 0;
    }

    @Override
    public List<String> help(Invocation invocation) {
      return List.of("Usage of " + label);
    }
  }

  @BeforeAll
  static void start() {
    transit = Transit.start();
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  @AfterEach
  void unregister() {
    registered.forEach(ServiceRegistration::unregister);
    registered.clear();
  }

  private <T> void register(Class<T> type, T service, String id, Map<String, Object> more) {
    Map<String, Object> properties = new HashMap<>(more);
    properties.putAll(Map.of("transit.id", id, "transit.description", "About " + id));
    registered.add(
        transit
            .bundleContext()
            .registerService(type, service, FrameworkUtil.asDictionary(properties)));
  }

  private static String out(Object... arguments) {
    return Result.of(transit, arguments).expect(0).out().strip();
  }

  private static void assertRefused(String cause, Object... arguments) {
    String said = Result.of(transit, arguments).expect(2).err();
    assertTrue(said.contains(cause), said);
  }

  @Test
  void aCommandIsListedExplainedRunOutrankedAndRemoved(@TempDir Path plugins) {
    register(ConsoleCommand.class, new Echo("first"), "say", Map.of());
    assertTrue(out("help").contains("About say"));
    assertEquals("Usage of first", out("help", "say"));
    assertEquals("Usage of first", out("say", "a", "-h"));
    assertEquals("first[a, --, --help]", out("say", "--plugins", plugins, "a", "--", "--help"));
    assertRefused("--plugins: needs the name of a folder", "say", "--plugins");
    assertTrue(Result.of(transit, "say", "fail").expect(1).err().contains("failed as asked"));

    register(ConsoleCommand.class, new Echo("second"), "say", Map.of(Constants.SERVICE_RANKING, 1));
    assertEquals("second[]", out("say"));
    unregister();
    assertRefused("unknown command \"say\"", "say");
  }

  @Test
  void listingCommandsStartsNone() throws Exception {
    assertTrue(out("help").contains("frontier"));
    for (ServiceReference<?> command :
        transit
            .bundleContext()
            .getServiceReferences(ConsoleCommand.class, "(transit.id=frontier)")) {
      assertNull(command.getUsingBundles());
    }
  }

  @Test
  void aPipelineIsListedAndTakesWhatItLeavesOutFromBest() {
    register(
        Pipeline.class,
        () -> Map.of(ProviderKind.CSPP, "exact", ProviderKind.BOUND, "none"),
        "mine",
        Map.of());
    assertTrue(out("providers", "pipeline").matches("(?s).*best.*mine.*About mine.*paper.*"));
    assertTrue(out("help", "plan").contains("About mine"));
    Scenario scenario = transit.documents().read(SCENARIO, Scenario.class, Context.quiet());
    Plan plan =
        transit
            .planner()
            .plan(
                scenario, PlanOptions.builder().pipeline("mine").grid(10).build(), Context.quiet());
    assertTrue(
        plan.stages().stream()
            .map(Stage::provider)
            .toList()
            .containsAll(List.of("lattice", "exact", "waypoint")));
    assertTrue(plan.lowerBound().isEmpty());
    unregister();
    assertRefused(
        "unknown pipeline \"mine\"; valid: best, paper", "plan", SCENARIO, "--pipeline", "mine");
  }

  @Test
  void aPipelineThatFailsIsNamed() {
    register(Pipeline.class, () -> null, "broken", Map.of());
    String said = Result.of(transit, "plan", SCENARIO, "--pipeline", "broken").expect(1).err();
    assertTrue(said.contains("broken failed: NullPointerException"), said);
  }

  @Test
  void declaredSettingsAreListedAndChecked() {
    for (String key : List.of("cpet.legs", "exact.megabytes", "feasible.search")) {
      assertTrue(out("providers").contains(key), key);
      assertTrue(out("help", "plan").contains(key), key);
    }
    assertFalse(out("help", "cspp").contains("cpet.legs"));
    Refiner idle =
        (request, context) ->
            RefinerResult.builder(Outcome.SOLVED).track(request.seeds().get(0)).build();
    register(
        Refiner.class,
        idle,
        "idle",
        Map.of("transit.settings", "rounds (whole number from 1 to 9) = 3: Rounds"));
    assertRefused(
        "idle.rounds: \"10\" is not a whole number from 1 to 9",
        "plan",
        SCENARIO,
        "--refiner",
        "idle",
        "--set",
        "idle.rounds=10");

    register(Refiner.class, idle, "careless", Map.of("transit.settings", "rounds: 3"));
    assertTrue(out("providers", "refiner").contains("unavailable: its setting \"rounds: 3\""));
    assertRefused("NAME (TYPE) = DEFAULT", "plan", SCENARIO, "--refiner", "careless");
  }
}
