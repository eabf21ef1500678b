package transit.shell.gogo;

import java.io.IOException;
import java.util.Optional;
import org.jline.terminal.Terminal;
import transit.support.command.Console;

/** Where the shell's statements come from. */
interface Source extends AutoCloseable {
  /** Returns the next whole statement, which may span lines, or empty at the end. */
  Optional<String> next(Interpreter interpreter) throws IOException;

  /** Returns where the last statement stands, to put before a message; empty at a terminal. */
  default String place() {
    return "";
  }

  /** Whether a person is typing, so that a failed command is not the shell's failure. */
  default boolean interactive() {
    return false;
  }

  /**
   * Where Gogo's commands, such as {@code ls} and {@code cat}, find the screen and the keyboard.
   */
  Terminal terminal();

  /** Prints a message that comes at any time, perhaps while a line is being typed. */
  default void tell(Console console, String message) {
    console.tell(message);
  }

  @Override
  default void close() throws IOException {
    terminal().close();
  }
}
