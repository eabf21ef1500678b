package transit.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.app.Samples.EXAMPLE;
import static transit.app.Samples.PLAIN;
import static transit.app.Samples.assertContains;
import static transit.app.Samples.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import transit.api.Context;
import transit.api.Frontier;

/** Each command on good input, inside one Felix. */
class CommandsTest {
  private static Transit transit;

  @TempDir private Path folder;

  @BeforeAll
  static void start() {
    transit = Transit.start();
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  private static Result run(Object... arguments) {
    return Result.of(transit, arguments);
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void planPrintsTheLegsAndTheStages() throws IOException {
    String out = run("plan", file("a.json", PLAIN)).expect(0).out().replaceAll(" +", " ");
    assertContains(
        out,
        "Exposure 0.5 h",
        "1 036.9 10 50.000 5:00:00 30.000 40.000",
        "no route has ",
        "cspp lagrangian");
  }

  @Test
  void optionsReplaceTheScenariosLimits() {
    String json =
        run(
                "plan",
                EXAMPLE,
                "--json",
                "--no-bound",
                "--time-limit",
                "720 min",
                "--max-legs=3",
                "--min-leg-time",
                "1")
            .expect(0)
            .out();
    assertEquals(12, number(json, "timeLimit"));
    assertEquals(3, number(json, "maxLegs"));
    assertEquals(1, number(json, "minLegTime"));
    assertFalse(json.contains("lowerBound"));
  }

  @Test
  void aBatchKeepsItsOrderAndOutlivesABadFile() throws IOException {
    Path late = file("late.json", PLAIN.replace("\"timeLimit\": 8", "\"timeLimit\": 4"));
    Path plans = folder.resolve("new/plans");
    Result result =
        run(
                "plan",
                EXAMPLE,
                file("bad.json", "{"),
                late,
                file("b.json", PLAIN),
                "--threads",
                4,
                "--out-dir",
                plans)
            .expect(3);
    assertEquals(
        Stream.of(EXAMPLE, late, folder.resolve("b.json")).map(Path::toString).toList(),
        result.out().lines().map(line -> line.substring(0, line.indexOf(": "))).toList());
    assertContains(result.err(), "bad.json", "late.json");
    assertContains(Files.readString(plans.resolve("late.plan.json")), "infeasible");
    assertEquals(0.5, number(Files.readString(plans.resolve("b.plan.json")), "exposure"), 1e-9);
    assertFalse(Files.exists(plans.resolve("bad.plan.json")));
  }

  @Test
  void severalPlansAsJsonAreOneArray() throws IOException {
    Path a = file("a.json", PLAIN);
    Path both = file("both.json", run("plan", a, a, "--json").expect(0).out());
    assertEquals(2, transit.documents().read(both, Frontier.class, Context.quiet()).plans().size());
  }

  @Test
  void aSavedPlanIsExportedAndEvaluated() throws IOException {
    Path saved = folder.resolve("plan.json");
    run("plan", EXAMPLE, "--no-bound", "--out", saved).expect(0);
    run("export", saved, folder.resolve("legs.csv"), folder.resolve("plan.svg")).expect(0);
    assertContains(Files.readString(folder.resolve("plan.svg")), "<svg");
    String scored = run("evaluate", EXAMPLE, saved, "--json").expect(0).out();
    assertEquals(number(Files.readString(saved), "exposure"), number(scored, "exposure"), 1e-9);
    assertContains(scored, "would save nothing");
  }

  @Test
  void evaluateGivesTheSavingAndTheBrokenRules() throws IOException {
    Path scenario = file("a.json", PLAIN);
    Path stairs = folder.resolve("stairs.json");
    run("plan", scenario, "--pipeline", "paper", "--refiner", "none", "--grid", 4, "--out", stairs)
        .expect(0);
    // Along the axes it is 70 km and not 50.
    assertContains(run("evaluate", scenario, stairs).expect(0).out(), "0.7 h", "would save 28.6%");
    Result late = run("evaluate", scenario, stairs, "--time-limit", 6).expect(4);
    assertContains(late.out(), "Breaks");
    assertContains(late.err(), "breaks 1 rule");
  }

  @Test
  void whatCheckPrintsAsJsonIsAScenario() throws IOException {
    Path knots = file("a.json", PLAIN.replace("[10]", "[\"10 kn\"]"));
    assertContains(run("check", knots).expect(0).out(), "10 kn", "constant, 1 sensor");
    String once = run("check", knots, "--json").expect(0).out();
    assertEquals(once, run("check", file("b.json", once), "--json").expect(0).out());
  }

  @Test
  void aFrontierIsPrintedSavedAndExported() {
    Path saved = folder.resolve("frontier.json");
    Result result = run("frontier", EXAMPLE, "--points", 3, "--no-bound", "--out", saved).expect(0);
    assertEquals(1 + 3, result.out().lines().count(), result.out());
    run("export", saved, folder.resolve("frontier.html")).expect(0);
    assertTrue(Files.exists(folder.resolve("frontier.html")));
  }

  @Test
  void providersAreListedByKind() {
    assertContains(
        run("providers").expect(0).out(), "detection", "  table", "  lattice", "  waypoint");
    assertFalse(run("providers", "nlp").expect(0).out().contains("lattice"));
  }

  @Test
  void everyCommandHasHelpWithExamplesAndAPlaceInTheManual() throws IOException {
    String manual = Files.readString(Launcher.ROOT.resolve("docs/commands.md"));
    List<String> commands =
        run("--help")
            .expect(0)
            .out()
            .lines()
            .dropWhile(line -> !line.equals("Commands:"))
            .skip(1)
            .takeWhile(line -> !line.isEmpty())
            .map(line -> line.strip().split(" ", 2)[0])
            .toList();
    assertTrue(commands.contains("plan"));
    for (String command : commands) {
      assertContains(
          run("help", command).expect(0).out(), "Usage: transit " + command, "Examples:");
      assertContains(manual, "`" + command);
    }
    Pattern.compile("--[a-z-]+")
        .matcher(run("plan", "--help").out())
        .results()
        .forEach(option -> assertContains(manual, "`" + option.group()));
  }
}
