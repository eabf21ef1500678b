package transit.shell.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;
import transit.api.InputException;
import transit.api.command.ConsoleCommand;
import transit.api.command.Invocation;
import transit.support.command.Console;
import transit.support.components.ComponentFaults;
import transit.support.text.Suggestions;

/**
 * One call of a command. The services that it takes are released when it is closed. Thread-safe.
 */
public final class CommandRun implements Invocation, AutoCloseable {
  private final CommandHost host;
  private final StreamConsole streams;
  private final Path directory;
  private final @Nullable ShellState shell;
  private final Map<String, Object> ownVariables = new ConcurrentHashMap<>();
  private final Queue<Runnable> releases = new ConcurrentLinkedQueue<>();
  private volatile List<Object> arguments = List.of();
  private volatile boolean stopped;
  private volatile @Nullable Object result;

  /** The shell is null on the command line. */
  public CommandRun(
      CommandHost host, StreamConsole streams, Path folder, @Nullable ShellState shell) {
    this.host = host;
    this.streams = streams;
    // Names stay as typed, in messages too, until the user changes folder.
    directory = folder.equals(Path.of("").toAbsolutePath()) ? Path.of("") : folder;
    this.shell = shell;
  }

  public CommandHost host() {
    return host;
  }

  public StreamConsole streams() {
    return streams;
  }

  public Console console() {
    return new Console(this);
  }

  /** Starts the command of a name for these arguments, or refuses the name. */
  public ConsoleCommand start(String name, List<?> given) {
    arguments = List.copyOf(given);
    Commands commands = host.commands();
    ServiceReference<ConsoleCommand> reference =
        commands
            .find(name)
            .orElseThrow(
                () -> new InputException(Suggestions.unknown("command", name, commands.names())));
    ServiceObjects<ConsoleCommand> instances = host.bundles().getServiceObjects(reference);
    ConsoleCommand command = instances == null ? null : instances.getService();
    if (instances == null || command == null) {
      throw new IllegalStateException(
          "the command "
              + Suggestions.quote(name)
              + " could not be started"
              + ComponentFaults.whyNotStarted(host.bundles(), reference));
    }
    releases.add(
        () -> {
          // A command that was uninstalled while it ran has been released by the framework.
          if (reference.getBundle() != null) {
            instances.ungetService(command);
          }
        });
    return command;
  }

  /** Asks the command to finish with the best that it has. */
  public void stop() {
    stopped = true;
  }

  public @Nullable Object result() {
    return result;
  }

  @Override
  public void result(Object value) {
    result = value;
  }

  @Override
  public List<Object> arguments() {
    return arguments;
  }

  @Override
  public Path directory() {
    return directory;
  }

  @Override
  public void print(List<String> lines) {
    streams.print(lines);
  }

  @Override
  public void printVerbatim(String text) {
    streams.verbatim(text);
  }

  @Override
  public void tell(String message) {
    streams.tell(message);
  }

  @Override
  public void progress(String status) {
    streams.progress(status);
  }

  @Override
  public boolean showsProgress() {
    return streams.isTerminal();
  }

  @Override
  public boolean shouldStop() {
    return stopped || (shell != null && shell.stopped());
  }

  @Override
  public boolean inShell() {
    return shell != null;
  }

  @Override
  public Set<String> variableNames() {
    return shell == null ? Set.copyOf(ownVariables.keySet()) : shell.variableNames();
  }

  @Override
  public Optional<Object> variable(String name) {
    return Optional.ofNullable(shell == null ? ownVariables.get(name) : shell.variable(name));
  }

  @Override
  public void setVariable(String name, Object value) {
    if (shell == null) {
      ownVariables.put(name, value);
    } else {
      shell.setVariable(name, value);
    }
  }

  @Override
  public <T> T service(Class<T> type) {
    BundleContext bundles = host.bundles();
    ServiceReference<T> reference = bundles.getServiceReference(type);
    T service = reference == null ? null : bundles.getService(reference);
    if (service == null) {
      throw new IllegalStateException("no running bundle provides " + type.getName());
    }
    releases.add(() -> bundles.ungetService(reference));
    return service;
  }

  @Override
  public String version() {
    return host.bundles().getBundle().getVersion().toString();
  }

  @Override
  public void close() {
    for (Runnable release = releases.poll(); release != null; release = releases.poll()) {
      release.run();
    }
  }
}
