package transit.shell.gogo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandSession;
import org.junit.jupiter.api.Test;

class GogoStateTest {
  private final CommandProcessorImpl processor = new CommandProcessorImpl(null);

  private CommandSession session() {
    return processor.createSession(
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        OutputStream.nullOutputStream());
  }

  @Test
  void variablesAreTheSessionsAndFollowItWhenItIsReopened() {
    CommandSession first = session();
    GogoState state = new GogoState(first, () -> false);
    first.put("p", 1);
    first.put(".hidden", 2);
    assertEquals(Set.of("p"), state.variableNames());
    assertEquals(1, state.variable("p"));
    assertNull(state.variable("q"));

    CommandSession second = session();
    first.put(GogoState.SUCCESSOR, second);
    first.close();
    state.setVariable("q", 3);
    assertEquals(3, second.get("q"));
  }
}
