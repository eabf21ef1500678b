package transit.shell.gogo;

import java.util.Collection;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import transit.shell.host.ShellState;

/** A Gogo session, as a command sees it. */
final class GogoState implements ShellState {
  /** The variable that leads from a session that was closed to the one that took its place. */
  static final String SUCCESSOR = ".transit.successor";

  private final CommandSession first;
  private final BooleanSupplier stopped;

  GogoState(CommandSession gogo, BooleanSupplier stopped) {
    first = gogo;
    this.stopped = stopped;
  }

  @Override
  public boolean stopped() {
    return stopped.getAsBoolean();
  }

  @Override
  public Set<String> variableNames() {
    // Names that begin with a dot are Gogo's own.
    return ((Collection<?>) current().get(".variables"))
        .stream()
            .map(String::valueOf)
            .filter(name -> !name.startsWith("."))
            .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public @Nullable Object variable(String name) {
    return current().get(name);
  }

  @Override
  public void setVariable(String name, Object value) {
    current().put(name, value);
  }

  private CommandSession current() {
    CommandSession gogo = first;
    while (gogo.get(SUCCESSOR) instanceof CommandSession next) {
      gogo = next;
    }
    return gogo;
  }
}
