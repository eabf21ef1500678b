package transit.api.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** One call of a command: what it was given, where it prints and when to stop. Thread-safe. */
@ProviderType
public interface Invocation {
  /**
   * What follows the command's name, without {@code --plugins DIR}. Each is a String or, in the
   * shell, an object such as a plan. A list stands as its elements.
   */
  List<Object> arguments();

  /** The folder that the user's names of files start from; the empty path is the process's own. */
  Path directory();

  /** Prints lines of results on standard output, with control characters made harmless. */
  void print(List<String> lines);

  /** Prints results, such as JSON, on standard output exactly as they are. */
  void printVerbatim(String text);

  /** Prints a note, a warning or an error as one line on standard error. */
  void tell(String message);

  /** Says, in a short line that replaces the last, what is being done. Cheap. */
  void progress(String status);

  /** Whether progress can be seen, which takes a terminal. */
  boolean showsProgress();

  /** Whether Ctrl-C was pressed, so that the command should finish with the best that it has. */
  boolean shouldStop();

  /** Whether it runs in a shell, where its result is kept and the process outlives it. */
  boolean inShell();

  /** Sets the object that the command returns in a shell. */
  void result(Object value);

  /** The names of the shell's variables. Variables can still be used once the command has ended. */
  Set<String> variableNames();

  /** Returns a variable. In Transit's own shell {@code _} is the last statement's result. */
  Optional<Object> variable(String name);

  /** Sets a variable. Outside a shell, only this invocation sees it. */
  void setVariable(String name, Object value);

  /**
   * Returns a service, such as the {@link transit.api.Planner}, that is held until the command
   * ends.
   *
   * @throws IllegalStateException if no running bundle provides it
   */
  <T> T service(Class<T> type);

  /** The version of Transit. */
  String version();
}
