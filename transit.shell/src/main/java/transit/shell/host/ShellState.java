package transit.shell.host;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shell that a command runs in. Thread-safe. */
public interface ShellState {
  /** Whether the whole shell is being stopped. */
  boolean stopped();

  Set<String> variableNames();

  @Nullable Object variable(String name);

  void setVariable(String name, Object value);
}
