package transit.app.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import transit.app.Launcher;
import transit.app.Result;

/** What users are told when plugins come, go, clash or fail. */
class SwapNewsTest {
  @TempDir static Path work;
  private static SamplePlugin sample;

  @TempDir private Path plugins;

  @BeforeAll
  static void compile() throws Exception {
    sample = new SamplePlugin(work);
  }

  private void drop(String name, byte[] jar) throws IOException {
    Files.move(
        Files.write(plugins.resolve("part"), jar),
        plugins.resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private static void await(Process shell, Writer in) throws IOException {
    in.write("echo ready\n");
    in.flush();
    assertEquals("ready", shell.inputReader(StandardCharsets.UTF_8).readLine());
  }

  @Test
  void theShellSaysOneLineForEachSwap() throws Exception {
    drop("a.jar", sample.jar("1.0.0"));
    Process shell = Launcher.transit("shell", "--plugins", plugins).start();
    try (Writer in = shell.outputWriter(StandardCharsets.UTF_8)) {
      await(shell, in);
      drop("a.jar", sample.jar("1.1.0"));
      await(shell, in);
      Files.delete(plugins.resolve("a.jar"));
      await(shell, in);
    }
    assertEquals(
        List.of(
            "plugin loaded: sample 1.0.0, with sample",
            "plugin replaced: sample 1.0.0 by 1.1.0, with sample",
            "plugin removed: sample 1.1.0"),
        Launcher.finish(shell).expect(0).err().lines().toList());
  }

  @Test
  void ofTwoVersionsTheNewerIsUsedAndNamed() throws Exception {
    drop("a.jar", sample.jar("1.9.0"));
    drop("b.jar", sample.jar("1.10.0"));
    drop("c.jar", sample.jar("1.10.0"));
    Result result =
        Launcher.run(Launcher.transit("providers", "cspp", "--plugins", plugins)).expect(0);
    assertTrue(result.err().contains("sample 1.10.0 is in use, not sample 1.9.0"), result.err());
    assertTrue(result.err().contains("c.jar is not in use: b.jar is in use"), result.err());
    assertTrue(
        result.out().matches("(?s).*sample +1.10.0[^(]*sample +1.9.0[^\n]*not used.*"),
        result.out());
  }

  @Test
  void aProviderThatCannotStartShowsItsCause() throws Exception {
    Path folder = Files.createDirectory(work.resolve("failing"));
    String source =
        """
        package sample;

        @org.osgi.service.component.annotations.Component
        @transit.api.Provider(id = "sample", description = "Fails")
        public final class Sample implements transit.api.network.CsppSolver {
          public Sample() {
            throw new IllegalStateException("no licence");
          }

          public transit.api.network.CsppResult solve(
              transit.api.network.CsppRequest request, transit.api.Context context) {
            return null;
          }
        }
        """;
    drop("a.jar", new SamplePlugin(folder, source).jar("1.0.0"));
    String cause = "IllegalStateException: no licence (Sample.java:7)";
    Result listed = Launcher.run(Launcher.transit("providers", "--plugins", plugins)).expect(0);
    assertTrue(listed.out().contains("cannot start: " + cause), listed.toString());
    Result planned =
        Launcher.run(
            Launcher.transit(
                "plan",
                "examples/four-sensors.json",
                "--cspp",
                "sample",
                "--no-bound",
                "--max-legs",
                2,
                "--plugins",
                plugins));
    assertTrue(planned.toString().contains("could not be started: " + cause), planned.toString());
  }
}
