package transit.shell.gogo;

import static org.apache.felix.gogo.jline.Shell.VAR_TERMINAL;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import transit.shell.host.CommandRun;
import transit.shell.host.Screen;
import transit.support.command.Exit;
import transit.support.text.Suggestions;

/**
 * Reads, runs and prints. Gogo's own loop is not used: on Ctrl-C it abandons a command and its
 * result, it has no exit codes, and it runs any profile that lies in the working directory.
 */
final class Interpreter implements AutoCloseable {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*;)?\\s*[\\w.]+\\s+=\\s[^;]*");

  private final CommandRun shell;
  private final Source source;
  private final CommandProcessor processor;
  private final Bridge bridge;
  private final GogoCommands ownCommands;
  private volatile CommandSession gogo;
  private volatile boolean jobInterrupted;
  private volatile @Nullable Integer chosenExit;

  Interpreter(CommandRun shell, Source source) {
    this.shell = shell;
    this.source = source;
    processor = shell.service(CommandProcessor.class);
    bridge = new Bridge(shell.host(), shell::shouldStop);
    ownCommands = new GogoCommands(shell.host(), processor, bridge, this::exit);
    if (source.interactive()) {
      ownCommands.addHistory();
    }
    gogo = openSession();
    gogo.put(VAR_TERMINAL, source.terminal());
    gogo.put(Bridge.VARIABLE, bridge);
    gogo.put(Bridge.SCREEN, (Supplier<Screen>) this::screen);
    gogo.put("SCOPE", "transit:gogo:felix:*");
  }

  /** Runs statements until there are no more, and returns the exit code. */
  int run() throws IOException {
    while (chosenExit == null && !shell.shouldStop()) {
      Optional<String> statement = source.next(this);
      if (statement.isEmpty()) {
        break;
      }
      execute(statement.get());
    }
    return exitCode();
  }

  /** The code given to {@code exit}; else, for a script, the highest of its commands'. */
  int exitCode() {
    return Objects.requireNonNullElse(
        chosenExit, source.interactive() ? Exit.DONE : bridge.highestExit());
  }

  /** Ctrl-C: a solve stops and keeps its best route. A second one, or any other job, is cut off. */
  void interrupt() {
    Job job = gogo.foregroundJob();
    if (job != null && !bridge.stopRunning()) {
      jobInterrupted = true;
      job.interrupt();
    }
  }

  boolean hasCommandRunning() {
    return bridge.isRunning();
  }

  CommandRun shell() {
    return shell;
  }

  Bridge bridge() {
    return bridge;
  }

  CommandSession gogo() {
    return gogo;
  }

  Methods methods() {
    return new Methods(gogo::get);
  }

  void define(String variable, Object value) {
    gogo.put(variable, value);
  }

  /** Returns the names in one of Gogo's lists, such as {@code .commands}. */
  List<String> names(String list) {
    return ((Collection<?>) gogo.get(list)).stream().map(Object::toString).sorted().toList();
  }

  /** Returns the commands with their scopes. Gogo's own list keeps those that have gone. */
  List<String> scopedCommands() {
    return names(".commands").stream().filter(name -> gogo.get(name) != null).toList();
  }

  /** Returns the commands that users would look for, without their scopes. */
  Set<String> commands() {
    Set<String> commands = new TreeSet<>();
    scopedCommands().forEach(name -> commands.add(name.substring(name.indexOf(':') + 1)));
    return commands;
  }

  @Override
  public void close() {
    ownCommands.close();
    gogo.close();
  }

  private void execute(String statement) {
    bridge.beginStatement();
    shell.host().plugins().scan(List.of(), shell.console());
    String escaped = EditQuoting.escape(statement);

    try {
      Object result = gogo.execute(escaped);
      if (result != null && !bridge.wasShown(result) && !ASSIGNMENT.matcher(statement).matches()) {
        shell.console().print(gogo.format(result, Converter.INSPECT).toString().lines().toList());
      }
      if (result != null) {
        gogo.put("_", result);
      }
    } catch (Exception e) {
      report(e, escaped);
    }
    // What the statement itself installed or stopped is told before the next prompt.
    shell.host().plugins().report(shell.console()::tell);
    if (jobInterrupted) {
      jobInterrupted = false;
      reopenSession();
    }
  }

  private void report(Exception fault, String statement) {
    if (chosenExit != null || jobInterrupted || fault instanceof CancellationException) {
      return;
    }
    String cause = Objects.requireNonNullElse(fault.getMessage(), fault.toString());
    if (fault instanceof CommandNotFoundException unknown) {
      String hint =
          Suggestions.nearest(unknown.getCommand(), commands())
              .map(near -> "did you mean " + Suggestions.quote(near) + "? ")
              .orElse("");
      cause =
          "unknown command "
              + Suggestions.quote(unknown.getCommand())
              + "; "
              + hint
              + "help lists them";
    } else if (fault instanceof NoSuchFileException) {
      cause += ": no such file or folder";
    } else if (fault instanceof IllegalArgumentException) {
      cause = methods().explain(cause, statement);
    } else if (fault instanceof UnsupportedOperationException && fault.getMessage() == null) {
      cause = "this cannot be changed; edit gives a changed scenario";
    }
    shell.console().error(source.place() + cause);
    bridge.record(Exit.BAD_INPUT, gogo);
  }

  private Screen screen() {
    Terminal terminal = source.terminal();
    return source.interactive()
        ? Screen.ofTerminal(terminal.getWidth(), terminal.getHeight())
        : shell.streams().screen();
  }

  private void exit(OptionalInt code) {
    chosenExit = code.orElse(exitCode());
  }

  private CommandSession openSession() {
    return processor.createSession(
        source.terminal().input(), unclosable(FileDescriptor.out), unclosable(FileDescriptor.err));
  }

  /** A thread that is interrupted while it writes closes the session's channel for good. */
  private void reopenSession() {
    CommandSession fresh = openSession();
    names(".variables").forEach(name -> fresh.put(name, gogo.get(name)));
    fresh.currentDir(gogo.currentDir());
    gogo.put(GogoState.SUCCESSOR, fresh);
    gogo.close();
    gogo = fresh;
  }

  private static PrintStream unclosable(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8) {
      @Override
      public void close() {
        flush();
      }
    };
  }
}
