package transit.shell.host;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import transit.support.text.Text;

/**
 * Where a command prints: results to one stream; progress, warnings and errors to the other.
 * Control characters never reach either. Thread-safe.
 */
public final class StreamConsole {
  /** Narrow enough for any terminal; a line that wrapped could not be redrawn. */
  private static final int STATUS_WIDTH = 76;

  /** The terminal echoes Ctrl-C after the line of progress, as two more characters to erase. */
  private static final int ECHO_WIDTH = 2;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final @Nullable Screen screen;
  private volatile String status = "";
  private int drawn;

  /** Takes the two streams, and whether errors go to a terminal, where progress is shown. */
  public StreamConsole(PrintWriter out, PrintWriter err, boolean terminal) {
    this(out, err, terminal, null);
  }

  /** Takes the screen of the results too, if it is not the process's own. */
  public StreamConsole(
      PrintWriter out, PrintWriter err, boolean terminal, @Nullable Screen screen) {
    this.screen = screen;
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  /** Prints lines of results. */
  public synchronized void print(List<String> lines) {
    erase();
    lines.forEach(line -> out.println(Text.harmless(line)));
    out.flush();
  }

  /** Prints results, such as JSON, exactly as they are. */
  public synchronized void verbatim(String text) {
    erase();
    out.print(text);
    out.flush();
  }

  /** Prints a line that is no result. */
  public synchronized void tell(String message) {
    erase();
    err.println(Text.harmless(message));
    err.flush();
  }

  /** Sets the line of progress, which is shown on a terminal if the work takes long. Cheap. */
  public void progress(String line) {
    status = line;
  }

  /** The screen that results go to. */
  public Screen screen() {
    return screen == null ? Screen.ofProcess() : screen;
  }

  boolean isTerminal() {
    return terminal;
  }

  /** Draws the line of progress, with the seconds that the command has taken. */
  public synchronized void drawProgress(long seconds) {
    if (terminal && !status.isEmpty()) {
      String line = Text.harmless("[" + seconds + " s] " + status);
      line = line.substring(0, Math.min(line.length(), STATUS_WIDTH));
      err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
      err.flush();
      drawn = line.length();
    }
  }

  /** Removes the line of progress. */
  public synchronized void erase() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn + ECHO_WIDTH) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  /** Returns whether results were lost, as to a full disk or a closed pipe. */
  public boolean outputFailed() {
    return out.checkError();
  }
}
