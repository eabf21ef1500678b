package transit.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Runs other people's programs in a folder. A test that lacks one is skipped. */
public final class Programs {
  private Programs() {}

  /** Skips the test unless a shell command succeeds. */
  public static void assume(String command) {
    assumeTrue(
        start(Path.of("."), command + " >/dev/null").onExit().join().exitValue() == 0,
        "needs " + command);
  }

  /** Runs a shell command, which must succeed. */
  public static void run(Path folder, String command) {
    Process process = start(folder, command);
    try {
      String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.onExit().join().exitValue(), command + "\n" + said);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Process start(Path folder, String command) {
    try {
      return new ProcessBuilder("sh", "-c", command)
          .directory(folder.toFile())
          .redirectErrorStream(true)
          .start();
    } catch (IOException e) {
      return Assumptions.abort("needs a POSIX shell");
    }
  }
}
