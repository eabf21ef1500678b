package transit.api.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The extension point for a command. Its {@link transit.api.Provider#id()} is the word that users
 * type, and its description is its line in the help. It is started only to run, to be explained or
 * to be completed. Thread-safe, unless its service has the prototype scope, which gives each call
 * an instance of its own.
 */
@ConsumerType
public interface ConsoleCommand {
  /**
   * Does the work, on a thread that Ctrl-C does not interrupt. Bad input or usage is thrown as an
   * {@link transit.api.InputException}.
   *
   * @return the exit code: 0 done, 1 a fault, 2 bad input, 3 proven that no route exists, 4 no
   *     route found
   */
  int run(Invocation invocation) throws IOException;

  /** Returns the lines of its help. The arguments hold {@code --help} or {@code -h}. */
  List<String> help(Invocation invocation);

  /**
   * Returns the words that may follow the arguments, or empty to have the names of files offered.
   * The shell drops those that do not fit what has been begun.
   */
  default Optional<List<String>> complete(Invocation invocation, String begun) {
    return Optional.empty();
  }
}
