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
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changing a scenario, comparing plans and drawing them, from the command line and the shell. */
class WhatIfTest {
  private static Transit transit;

  @TempDir private Path folder;
  private Path plain;

  @BeforeAll
  static void start() {
    transit = Transit.start();
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  @BeforeEach
  void writeTheScenario() throws IOException {
    plain = Files.writeString(folder.resolve("plain.json"), PLAIN);
  }

  private static Result run(Object... arguments) {
    return Result.of(transit, arguments);
  }

  private Object[] words(String line) {
    List<Object> words = new ArrayList<>();
    for (String word : line.split(" ", -1)) {
      words.add(word.contains(".json") || word.contains(".csv") ? folder.resolve(word) : word);
    }
    return words.toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plan plain.json",
        "check plain.json",
        "frontier plain.json",
        "compare plain.json",
        "study plain.json --out s.csv",
        "evaluate plain.json plain.json",
        "show plain.json",
        "diff plain.json",
        "edit plain.json",
        "view plain.json"
      })
  void everyCommandThatReadsAScenarioTakesEdits(String line) {
    assertContains(
        run(words(line + " --with timeLimt=3")).expect(2).err(), "did you mean \"timeLimit\"");
  }

  @Test
  void editsChangeWhatIsPlanned() throws IOException {
    String plan =
        run("plan", plain, "--with", "speeds=[25]", "--with=models.m.probability=0.3", "--json")
            .expect(0)
            .out();
    assertEquals(0.3 * 50 / 25, number(plan, "exposure"), 1e-9);
    run(words("study plain.json --pipeline best --no-bound --with speeds=[40] --out s.csv"))
        .expect(0);
    assertContains(Files.readString(folder.resolve("s.csv")), "1.25");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compare plain.json no.json",
        "cspp plain.json no.json",
        "check plain.json no.json",
        "frontier plain.json no.json",
        "show plain.json no.json",
        "diff plain.json plain.json no.json",
        "evaluate plain.json plain.json no.json",
        "shell a b"
      })
  void anArgumentTooManyIsRefused(String line) {
    assertContains(run(words(line)).expect(2).err(), "one argument too many");
  }

  @Test
  void whatStandsBeforeASubcommandOrAfterVersionIsRefused() {
    assertContains(run("study", "--no-bound", "paper").expect(2).err(), "study paper takes only");
    assertContains(run("--version", "plan").expect(2).err(), "takes no arguments");
  }

  @Test
  void aModelsFileIsFoundFromWhereTheScenarioIsSaved() throws IOException {
    Files.writeString(folder.resolve("curve.csv"), "range (km),probability\n0,0.5\n5,0.2\n9,0\n");
    Path saved = Files.createDirectory(folder.resolve("out")).resolve("new.json");
    run("edit", plain, "models.m={type:table,file:curve.csv}", "timeLimit=400 min", "--out", saved)
        .expect(0);
    assertContains(Files.readString(saved), "\"../curve.csv\"", "\"400 min\"");
    run("edit", saved, "maxLegs=3", "--out", saved).expect(0);
    assertContains(run("check", saved).expect(0).out(), "400 min", "Most legs");
  }

  @Test
  void aBadEditSavesNothing() throws IOException {
    assertContains(
        run("edit", plain, "models.m.probabilty=1", "--out", plain).expect(2).err(),
        "did you mean \"probability\"");
    assertEquals(PLAIN, Files.readString(plain));
  }

  @Test
  void answersAreInTheUnitsThatWereTyped() {
    Path made = folder.resolve("made.json");
    run(
            "edit",
            "start=[0,0]",
            "goal=[10 nmi,0]",
            "speeds=[5 kn]",
            "timeLimit=150 min",
            "lookInterval=30 min",
            "region={min:[0,-9],max:[20 nmi,9]}",
            "models.m={type:constant,probability:0.1}",
            "sensors+=[1,1]",
            "--out",
            made)
        .expect(0);
    assertContains(run("check", made).out(), "5 kn", "30 min", "(10, 0) nmi");
    Path plan = folder.resolve("plan.json");
    String report = run("plan", made, "--out", plan).expect(0).out();
    assertContains(report, "Exposure   12 min", "120 min of 150 min", "10 nmi in 1 leg");
    assertFalse(report.contains("km"), report);
    assertContains(run("show", plan).expect(0).out(), "exposure 12 min", "at 5 kn");
    assertContains(
        run("plan", made, "--with", "timeLimit=1").expect(3).err(),
        "limit of 60 min",
        "120.000 min (10 nmi at 5 kn)");
    assertContains(
        run("evaluate", made, plan, "--time-limit", "100 min").expect(4).out(),
        "20 min over the time limit of 100 min");
    assertEquals(2.5, number(run("check", made, "--json").out(), "timeLimit"));
  }

  @Test
  void diffGivesTheChangeAndItsEffect() {
    Path before = folder.resolve("before.json");
    run("plan", plain, "--out", before).expect(0);
    assertContains(
        run("diff", before, "--with", "speeds=[20]").expect(0).out(),
        "speeds: from [10 km/h] to [20 km/h]",
        "-0.25 h",
        "-50.0%",
        "The track is the same.");
    // The goal (30, 40) lies 24 km from the line to (0, 40), but 30 km from its end.
    assertContains(
        run("diff", before, "--with", "goal=[0,40]").expect(0).out(),
        "moves by up to 30 km, near (30, 40)");
    assertContains(run("diff", before, "--time-limit", 1).expect(0).out(), "After: no route meets");
    assertContains(
        run("diff", before, plain, "--json").expect(0).out(),
        "transit-difference/1",
        "\"changes\": []");
    assertContains(run("diff", before).expect(2).err(), "give a second plan");
  }

  @Test
  void aBadFileIsFaultedAsWhatItClaimsToBe() throws IOException {
    Path plan = Files.writeString(folder.resolve("p.json"), "{\"format\": \"transit-plan/1\"}");
    assertContains(run("show", plan).expect(2).err(), "\"scenario\" is missing");
    Files.writeString(plain, PLAIN.replace("\"format\"", "\"fromat\""));
    assertContains(run("show", plain).expect(2).err(), "did you mean \"format\"");
  }

  @Test
  void anEmptyArgumentIsTakenForAnUnsetVariable() {
    assertContains(run("plan", "").expect(2).err(), "plan: FILE is empty; is a variable not set?");
    assertContains(run("plan", plain, "--max-legs", "").expect(2).err(), "--max-legs is empty");
  }

  @Test
  void showDrawsEachThingInItsPlaceWithNoColour() {
    String map =
        run(
                "show",
                plain,
                "--width",
                32,
                "--no-bound",
                "--with",
                "noGo+=[[20,0],[30,0],[30,10],[20,10]]")
            .expect(0)
            .out();
    List<String> rows = map.lines().filter(line -> line.startsWith("|")).toList();
    // A column is 1 km, and a row 2 km.
    assertEquals(20, rows.size(), map);
    assertEquals("|S* " + "=".repeat(17) + "#".repeat(10) + "|", rows.get(19), map);
    assertEquals('@', rows.get(17).charAt(6), map);
    assertEquals(5, rows.stream().filter(row -> row.contains("#")).count(), map);
    assertTrue(rows.get(0).endsWith("G|"), map);
    assertTrue(map.lines().allMatch(line -> line.length() <= 32 && line.matches("[ -~]*")), map);
  }

  @Test
  void showCrossesTheAntimeridian() {
    String map =
        run(
                "show",
                plain,
                "--no-bound",
                "--with",
                "crs=EPSG:4326",
                "--with",
                "region=null",
                "--with",
                "start=[179.8,50]",
                "--with",
                "goal=[-179.8,50]",
                "--with",
                "sensors=[{at:[-179.9,50.03]}]",
                "--with",
                "noGo+=[[179.9,49.95],[180.1,49.95],[180.1,49.98],[179.9,49.98]]")
            .expect(0)
            .out();
    assertTrue(
        map.matches(
            "(?s).*\\|={53}@=+\\|.*\\|={8} S\\*[^|]{55,60}\\*G ={8}\\|.*\\|={24}#{30}={24}\\|.*"),
        map);
  }

  @Test
  void aLongPlanSaysWhatAShortOneWouldCost() {
    assertContains(run("plan", EXAMPLE, "--no-bound").expect(0).out(), "ask with --max-legs 10");
    assertFalse(
        run("plan", EXAMPLE, "--no-bound", "--tolerance", "5%")
            .expect(0)
            .out()
            .contains("--max-legs"));
    assertContains(run("plan", EXAMPLE, "--tolerance", -1).expect(2).err(), "--tolerance");
  }

  @Test
  void aFrontierOverDeparturesNamesTheBestTimeToLeave() throws IOException {
    Path csv = folder.resolve("departures.csv");
    // The sensor detects half the time anywhere, and sleeps from 10 h to 30 h.
    String out =
        run(
                "frontier",
                plain,
                "--over",
                "departure",
                "--window",
                "2024-06-30T00:00Z..30",
                "--points",
                3,
                "--no-bound",
                "--with",
                "departure=2024-06-30",
                "--with",
                "sensors[0].active=[[0,10],[30,60]]",
                "--out",
                csv)
            .expect(0)
            .out();
    assertContains(out, "leave after 15 h, at 2024-06-30 15:00:00 UTC, for an exposure of 0 h");
    assertContains(Files.readAllLines(csv).get(2), ",,15,2024-06-30T15:00:00Z,found,0,");
    assertContains(run("frontier", plain, "--window", 3).expect(2).err(), "needs --over departure");
  }

  @Test
  void showDrawsShadowsPatrolsAndTheCurrent() {
    String map =
        run(
                "show",
                plain,
                "--width",
                32,
                "--no-bound",
                "--refiner",
                "none",
                "--with",
                "current={east:0,north:1}",
                "--with",
                "noGo+={polygon:[[20,4],[22,4],[22,12],[20,12]],opaque:true}",
                "--with",
                "sensors=[{track:[{time:-2,at:[4.5,7]},{time:-1,at:[15.5,7]}]},{track:[{time:0,at:[2,37]},{time:1,at:[9,37]}],active:[[50,60]]}]")
            .expect(0)
            .out();
    List<String> rows = map.lines().filter(line -> line.startsWith("|")).toList();
    // A column is 1 km, and a row 2 km.
    assertTrue(rows.get(16).matches(".{16}@={4}%%[^=]+"), map);
    assertTrue(rows.get(1).matches("\\|..\\+{7}o.*"), map);
    assertContains(map, "% opaque", "current, up to 1 km/h");
  }

  @Test
  void aFrontierGoesOverLegs() {
    assertContains(
        run("frontier", EXAMPLE, "--over", "legs", "--points", 2, "--no-bound").expect(0).out(),
        "Most legs");
    assertContains(
        run("frontier", EXAMPLE, "--over", "departure").expect(2).err(), "no varying current");
  }

  @Test
  void theShellTakesEditsAsTypedAndItsObjectsBehave() {
    String script =
        """
        x = 7
        s = edit plain.json sensors+={"at": [$x, 6], "name": "a $b"} sensors[0].at=[1,2]
        $s sensors
        use paper --grid 8
        echo ((((plan $s) stages) get 0) provider) ((((plan $s --pipeline best) stages) get 0) provider)
        use best
        p = (plan $s --with speeds=[10 km/h] --no-bound)
        echo legs (($p legs) size)
        $p legs
        $p exposre
        providers | head -1
        """;
    Result result =
        Launcher.run(Launcher.transit("shell").directory(folder.toFile()), script).expect(2);
    assertContains(
        result.out(),
        "m at [1, 2]\na $b: m at [7, 6]",
        "grid lattice",
        "legs 1",
        "[0, 0] to [30, 40] at 10 km/h");
    assertTrue(result.out().endsWith("\ndetection\n"), result.out());
    assertEquals(1, result.err().lines().count(), result.err());
    assertContains(result.err(), "line 10: unknown method \"exposre\"; did you mean \"exposure\"?");
  }

  @Test
  void everyCommandOfTheShellAnswersHelp() {
    String names =
        "help version exit quit history format new type set tac jobs fg bg each if not throw try until while break continue cat echo grep sort sleep cd pwd ls head tail clear wc date lb install start stop update uninstall refresh headers use";
    Result result =
        Launcher.run(Launcher.transit("shell"), "help " + names.replace(" ", "\necho NEXT\nhelp "))
            .expect(0);
    assertEquals("", result.err());
    String[] answers = result.out().split("NEXT", -1);
    for (int i = 0; i < answers.length; i++) {
      assertContains(answers[i], names.split(" ", -1)[i] + " ");
    }
  }
}
