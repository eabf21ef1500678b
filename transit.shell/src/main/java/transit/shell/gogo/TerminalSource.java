package transit.shell.gogo;

import static org.apache.felix.gogo.jline.Shell.VAR_READER;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import transit.support.command.Console;
import transit.support.text.Text;

/** Statements typed at a terminal, with editing, history and completion. */
final class TerminalSource implements Source {
  private final Terminal terminal;
  private volatile @Nullable LineReader reader;

  TerminalSource() throws IOException {
    terminal =
        TerminalBuilder.builder()
            .name("transit")
            .system(true)
            .dumb(true)
            // Elsewhere stty serves, and needs no native library to be unpacked.
            .jna(System.getProperty("os.name").startsWith("Windows"))
            .jansi(false)
            .encoding(StandardCharsets.UTF_8)
            .nativeSignals(true)
            .build();
  }

  @Override
  public Optional<String> next(Interpreter interpreter) {
    LineReader lines = reader == null ? greet(interpreter) : reader;
    try {
      return Optional.of(lines.readLine("transit> "));
    } catch (UserInterruptException e) {
      return Optional.of("");
    } catch (EndOfFileException e) {
      return Optional.empty();
    }
  }

  private LineReader greet(Interpreter interpreter) {
    LineReader lines =
        LineReaderBuilder.builder()
            .appName("transit")
            .terminal(terminal)
            .parser(new CallParser())
            .completer(new Completion(interpreter))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .build();
    historyFile().ifPresent(file -> lines.setVariable(LineReader.HISTORY_FILE, file));
    terminal.handle(Terminal.Signal.INT, signal -> interpreter.interrupt());

    interpreter.define(VAR_READER, lines);
    terminal
        .writer()
        .println(
            "Transit "
                + interpreter.shell().version()
                + ". Type help; Tab completes; Ctrl-C stops a solve; Ctrl-D leaves.");
    reader = lines;
    return lines;
  }

  /** Returns the file for the history, unless there is nowhere to keep it. */
  private static Optional<Path> historyFile() {
    String state = Objects.requireNonNullElse(System.getenv("XDG_STATE_HOME"), "");
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    Path folder =
        (state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state)).resolve("transit");
    try {
      Files.createDirectories(folder);
      return Files.isWritable(folder) ? Optional.of(folder.resolve("history")) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public boolean interactive() {
    return true;
  }

  @Override
  public Terminal terminal() {
    return terminal;
  }

  @Override
  public void tell(Console console, String message) {
    LineReader lines = reader;
    if (lines == null) {
      console.tell(message);
    } else {
      lines.printAbove(Text.harmless(message));
    }
  }
}
