package transit.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.InputException;
import transit.api.command.ConsoleCommand;
import transit.support.text.ReservedWords;

/** What every {@link ConsoleCommand} must do. {@code provider()} is asked anew for each call. */
@ConsumerType
public abstract class CommandConformance extends Conformance<ConsoleCommand> {
  private static final int HIGHEST_EXIT_CODE = 4;

  protected CommandConformance() {}

  /** Returns arguments with which the command succeeds. */
  protected abstract List<Object> arguments();

  /** Returns what stands in for the services that the command asks its invocation for. */
  protected List<Object> services() {
    return List.of();
  }

  /** Its name is not one that the shell answers itself. */
  @Test
  public final void hasAFreeName() {
    assertFalse(
        ReservedWords.COMMANDS.contains(label().id()),
        "the shell answers " + label().id() + " itself");
  }

  /** Its help names it, and is returned, not printed. */
  @Test
  public final void explainsItself() {
    RecordedInvocation call = call(List.of("--help"), false);
    List<String> help = provider().help(call);
    assertTrue(
        help.stream().anyMatch(line -> line.contains(label().id())),
        "the help must name the command");
    assertEquals("", call.output(), "the help must be returned, not printed");
  }

  /** It succeeds, and prints through its invocation only, so that pipes and redirection work. */
  @Test
  public final void runsAndLeavesStandardOutputAlone() throws IOException {
    PrintStream standard = System.out;
    ByteArrayOutputStream stray = new ByteArrayOutputStream();
    System.setOut(new PrintStream(stray, true, StandardCharsets.UTF_8));
    try {
      assertEquals(0, provider().run(call(arguments(), false)), "the exit code");
    } finally {
      System.setOut(standard);
    }
    assertEquals("", stray.toString(StandardCharsets.UTF_8), "printed on System.out");
  }

  /** An option that it does not know is bad input, and no result is printed. */
  @Test
  public final void refusesAnUnknownOption() {
    List<Object> arguments = new ArrayList<>(arguments());
    arguments.add("--no-such-option");
    RecordedInvocation call = call(arguments, false);
    assertThrows(InputException.class, () -> provider().run(call));
    assertEquals("", call.output(), "printed before the refusal");
  }

  /** After Ctrl-C it still ends with one of the exit codes. */
  @Test
  public final void endsWhenStopped() throws IOException {
    int exit = provider().run(call(arguments(), true));
    assertTrue(exit >= 0 && exit <= HIGHEST_EXIT_CODE, "the exit code " + exit + " has no meaning");
  }

  /** Completion takes any unfinished line, and prints nothing. */
  @Test
  public final void completesUnfinishedLines() {
    for (String begun : List.of("", "-", "--", "no/such/")) {
      for (List<Object> before : List.of(List.<Object>of(), List.<Object>of("--no-such-option"))) {
        RecordedInvocation call = call(before, false);
        assertNotNull(provider().complete(call, begun));
        assertEquals("", call.output(), "printed while completing");
      }
    }
  }

  private RecordedInvocation call(List<Object> arguments, boolean stopped) {
    return new RecordedInvocation(arguments, services(), stopped);
  }
}
