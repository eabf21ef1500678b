package transit.app.view;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.app.Launcher;

/** A process that a test reads from and types to while it runs. */
public final class RunningTransit implements AutoCloseable {
  /** A process that is still there after this long is ended, so that a read cannot hang. */
  private static final int LIFE_MINUTES = 10;

  private static final String END = "end of the answer";

  private final Process process;
  private final BufferedReader out;
  private final PrintStream in;

  public RunningTransit(Object... arguments) throws IOException {
    process = Launcher.transit(arguments).redirectErrorStream(true).start();
    out = process.inputReader(StandardCharsets.UTF_8);
    in = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
    var unused =
        process
            .onExit()
            .completeOnTimeout(process, LIFE_MINUTES, TimeUnit.MINUTES)
            .thenAccept(Process::destroyForcibly);
  }

  /** Returns the map's address in what was printed. */
  public static String addressIn(String printed) {
    Matcher address = Pattern.compile("http://\\S+").matcher(printed);
    if (!address.find()) {
      throw new AssertionError("no address in: " + printed);
    }
    return address.group();
  }

  /** Returns what is printed up to and with a line that holds some text. */
  public String readThrough(String text) {
    StringBuilder read = new StringBuilder();
    try {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        read.append(line).append('\n');
        if (line.contains(text)) {
          return read.toString();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new AssertionError("the process ended after: " + read);
  }

  /** Types a statement to a shell, and returns what it printed. */
  public String type(String statement) {
    in.println(statement);
    in.println("echo '" + END + "'");
    return readThrough(END).replace(END, "").strip();
  }

  /** Ends the process as Ctrl-C would, and returns its exit code. */
  public int stop() {
    process.toHandle().destroy();
    return process.onExit().join().exitValue();
  }

  @Override
  public void close() {
    in.close();
    stop();
  }
}
