package transit.shell.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamConsoleTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private StreamConsole console(boolean terminal) {
    return new StreamConsole(new PrintWriter(out), new PrintWriter(err), terminal);
  }

  @Test
  void controlCharactersReachNeitherStream() {
    String name = "Å\033[2J\r\n" + (char) 0x9B + (char) 0x202E + "b";
    console(false).print(List.of(name));
    console(false).tell("warning: " + name);
    assertEquals("Å?[2J  ??b", out.toString().strip());
    assertEquals("warning: Å?[2J  ??b", err.toString().strip());
  }

  @Test
  void progressIsErasedBeforeAResult() {
    StreamConsole console = console(true);
    console.progress("refining");
    console.drawProgress(2);
    console.print(List.of("done"));
    assertEquals("\r[2 s] refining\r" + " ".repeat(16) + "\r", err.toString());
  }

  @Test
  void progressIsForTerminalsOnly() {
    StreamConsole console = console(false);
    console.progress("refining");
    console.drawProgress(2);
    assertEquals("", err.toString());
  }
}
