package transit.shell.gogo;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import transit.shell.host.CommandRun;
import transit.support.command.Exit;

/** Runs Gogo on a terminal, a pipe or a script, and watches the plugins folder meanwhile. */
final class Shell {
  /** A change shows within two polls; commands do not wait for one, but look for themselves. */
  private static final long POLL_MILLIS = 250;

  private Shell() {}

  /** Runs until the input ends, and returns the exit code. */
  static int run(CommandRun session, Optional<Path> script) throws IOException {
    try (Source source = open(script);
        Interpreter interpreter = new Interpreter(session, source)) {
      FutureTask<Integer> work = new FutureTask<>(interpreter::run);
      // A daemon, since a read of standard input cannot be interrupted.
      Thread thread = new Thread(work, "transit-gogo");
      thread.setDaemon(true);
      thread.start();
      while (thread.isAlive()) {
        if (session.shouldStop() && !interpreter.hasCommandRunning()) {
          return interpreter.exitCode();
        }
        session.host().plugins().poll(line -> source.tell(session.console(), line));
        thread.join(POLL_MILLIS);
      }
      return work.get();
    } catch (ExecutionException e) {
      return session.console().report(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Exit.FAULT;
    }
  }

  private static Source open(Optional<Path> script) throws IOException {
    if (script.isPresent()) {
      return ScriptSource.of(script.get());
    }
    if (Boolean.getBoolean("transit.interactive")) {
      return new TerminalSource();
    }
    return new ScriptSource(
        "",
        new BufferedReader(
            new InputStreamReader(new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8)));
  }
}
