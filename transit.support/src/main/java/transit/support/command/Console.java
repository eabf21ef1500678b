package transit.support.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import transit.api.command.Invocation;

/** Words what a command prints: results, notes, warnings and errors. Thread-safe. */
public final class Console {
  private final Invocation invocation;

  public Console(Invocation invocation) {
    this.invocation = invocation;
  }

  /** Prints a line of results. */
  public void print(String line) {
    print(List.of(line));
  }

  /** Prints lines of results. */
  public void print(List<String> lines) {
    invocation.print(lines);
  }

  /** Prints results, such as JSON, exactly as they are. */
  public void verbatim(String text) {
    invocation.printVerbatim(text);
  }

  /** Prints something that is no result and no cause for concern. */
  public void tell(String message) {
    invocation.tell(message);
  }

  /** Prints what was inferred from the user's files. */
  public void notes(List<String> notes) {
    notes.forEach(note -> tell("note: " + note));
  }

  /** Prints a warning. */
  public void warn(String warning) {
    tell("warning: " + warning);
  }

  /** Prints an error. */
  public void error(String message) {
    tell("transit: " + message);
  }

  /** Reports something thrown in one line, and returns its exit code. */
  public int report(Throwable thrown) {
    error(Exit.message(thrown));
    if (Boolean.getBoolean("transit.debug")) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      trace.toString().lines().forEach(this::tell);
    }
    return Exit.of(thrown);
  }

  /** Sets the line of progress, which is shown on a terminal if the work takes long. Cheap. */
  public void progress(String line) {
    invocation.progress(line);
  }

  /** Prints a line of progress for a log, where there is no terminal to draw it on. */
  public void logProgress(String line) {
    if (!invocation.showsProgress()) {
      tell(line);
    }
  }
}
