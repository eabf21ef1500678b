package transit.app;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell as a person uses it, typed at through a private tmux server. */
class TerminalTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @TempDir private Path folder;

  private String tmux(Object... arguments) {
    Stream<Object> options = Stream.of("-u", "-f", "/dev/null", "-S", folder.resolve("socket"));
    ProcessBuilder builder =
        Launcher.program("tmux", Stream.concat(options, Stream.of(arguments)).toArray());
    builder.environment().put("XDG_STATE_HOME", folder.toString());
    return Launcher.run(builder).out();
  }

  private void type(String keys, String key, String awaited) throws InterruptedException {
    tmux("send-keys", "--", keys, key);
    Instant deadline = Instant.now().plus(PATIENCE);
    String screen = "";
    while (!Pattern.compile(awaited).matcher(screen).find()) {
      assertTrue(Instant.now().isBefore(deadline), "no " + awaited + " on:\n" + screen);
      Thread.sleep(50);
      screen = tmux("capture-pane", "-p");
    }
  }

  @Test
  void tabCompletesCtrlCKeepsTheRouteAndHistoryIsSaved() throws Exception {
    assumeTrue(Launcher.run(Launcher.program("sh", "-c", "command -v tmux")).exit() == 0);
    tmux("new-session", "-d", "-x", 160, "-y", 120, Launcher.HOME.resolve("bin/transit"), "shell");
    try {
      type("", "", "transit>");
      type("p = fronti", "Tab", "p = frontier");
      type("", "C-u", "transit>\\s*$");
      type("p = plan", "Space", "p = plan");
      type("examples/four-s", "Tab", "four-sensors.json");
      type("--discretiz", "Tab", "--discretizer");
      type("lat", "Tab", "lattice");
      type("--gap 0 --timeout 200", "Enter", "\\[\\d+ s].*gap");
      type("", "C-c", "(?s)Course.*stopped.*transit>");
      type("echo kept ($p status)", "Enter", "(?s)kept FOUND.*transit>");
      type("$p expos", "Tab", "\\$p exposure");
      type("", "C-u", "(?s)kept FOUND.*transit>\\s*$");
      type("($p scenario) timeL", "Tab", "scenario\\) timeLimit");
      type("", "C-u", "(?s)kept FOUND.*transit>\\s*$");
      type("", "Up", "(?s)kept FOUND.*transit> echo kept");
      Samples.assertContains(
          Files.readString(folder.resolve("transit/history")), "p = plan examples");
    } finally {
      tmux("kill-server");
    }
  }
}
