package transit.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static transit.app.Samples.EXAMPLE;
import static transit.app.Samples.PLAIN;
import static transit.app.Samples.assertContains;
import static transit.app.Samples.number;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole process can show. */
class ProcessTest {
  @TempDir private Path folder;

  @Test
  void eightAtOnceAllSucceedAndLeaveNothingBehind() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path scenario = Files.writeString(folder.resolve("a.json"), PLAIN);
    List<Process> processes = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      ProcessBuilder builder = Launcher.transit("plan", scenario, "--no-bound", "--json");
      builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
      builder.environment().put("JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
      processes.add(builder.start());
    }
    for (Process process : processes) {
      Result result = Launcher.finish(process).expect(0);
      assertEquals("", result.err());
      assertTrue(result.out().startsWith("{"), result.out());
      assertEquals(0.5, number(result.out(), "exposure"), 1e-9);
    }
    assertEquals(List.of(), List.of(temporary.toFile().list()));
    assertEquals(1, folder.resolve("cache/transit").toFile().list().length);
  }

  @Test
  void argumentsArriveAsTypedInAnyFolderAndLocale() throws IOException {
    Files.writeString(folder.resolve("a.json"), PLAIN);
    // The shell spells the accent, since this JVM's own locale may not be able to.
    String script =
        """
        name="@ $(printf '\\303\\251')"' $x; (b) "*".json'
        mv a.json "$name" && "$0" plan "$name" --no-bound --out-dir . && test -f "${name%.json}.plan.json"
        """;
    ProcessBuilder builder =
        Launcher.program("sh", "-c", script, Launcher.HOME.resolve("bin/transit"))
            .directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
    builder
        .environment()
        .put("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR -XX:+UseParallelGC -Xmx64m");
    Result result = Launcher.run(builder).expect(0);
    assertContains(result.out(), "0.5 h", "°");
    assertEquals("", result.err());
  }

  @Test
  void aSignalEndsTheSolveAndKeepsTheBestRoute() throws Exception {
    Path plan = folder.resolve("plan.json");
    ProcessBuilder builder =
        Launcher.transit("plan", EXAMPLE, "--gap", 0, "--timeout", 200, "--out", plan);
    builder.environment().put("JAVA_OPTS", "-Dtransit.terminal=true");
    Process process = builder.start();
    StringBuilder progress = new StringBuilder();
    while (progress.indexOf("gap") < 0) {
      int next = process.getErrorStream().read();
      assertTrue(next >= 0, progress::toString);
      progress.append((char) next);
    }
    process.toHandle().destroy();
    assertContains(Launcher.finish(process).expect(0).out(), "Course", "stopped");
    assertTrue(number(Files.readString(plan), "exposure") > 0);
  }

  @Test
  void aCommandTakesItsOwnClassesFromTheArchiveAndStillRunsPlugins() throws IOException {
    Path plugins =
        Launcher.ROOT.resolve("transit.app/src/test/resources/compatibility/1.0/plugins");
    Path log = folder.resolve("classes.log");
    ProcessBuilder builder =
        Launcher.transit(
            "plan", plugins.resolve("scenario.json"), "--plugins", plugins, "--bound", "old-bound");
    builder.environment().put("JAVA_OPTS", "-Xlog:class+load:file=" + log);
    assertContains(Launcher.run(builder).expect(0).out(), "old-bound");
    assertTrue(
        Files.readAllLines(log).stream()
            .anyMatch(
                line -> line.matches(".* transit\\.engine\\..*Lambda.* shared objects file")));
  }

  @Test
  void aShippedBundleMayBeReplacedByAnotherFile() {
    String script =
        """
        cp -R "$0/bin" "$0/lib" "$0/bundles" . && mv bundles/jackson-core*.jar bundles/other.jar
        JAVA_OPTS=-Xshare:auto bin/transit check "$0/examples/four-sensors.json"
        """;
    Launcher.run(Launcher.program("sh", "-ec", script, Launcher.HOME).directory(folder.toFile()))
        .expect(0);
  }

  @Test
  void lostOutputIsAFailure() {
    File full = new File("/dev/full");
    assumeTrue(full.exists());
    assertContains(
        Launcher.run(Launcher.transit("check", EXAMPLE).redirectOutput(full)).expect(1).err(),
        "could not be written");
  }

  @Test
  void aWrongJavaHomeIsNamed() {
    ProcessBuilder builder = Launcher.transit("--version");
    builder.environment().put("JAVA_HOME", folder.toString());
    assertContains(Launcher.run(builder).expect(1).err(), "JAVA_HOME");
  }
}
