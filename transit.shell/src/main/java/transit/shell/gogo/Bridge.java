package transit.shell.gogo;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import transit.shell.host.CommandHost;
import transit.shell.host.CommandRun;
import transit.shell.host.Dispatcher;
import transit.shell.host.Screen;
import transit.shell.host.StreamConsole;

/** Runs our commands as Gogo's: with its streams, its folder and its exit status. Thread-safe. */
final class Bridge {
  /** The variable by which Transit's own shell gives its bridge; other shells have none. */
  static final String VARIABLE = ".transit.bridge";

  /** The variable by which Transit's own shell gives a way to measure its screen. */
  static final String SCREEN = ".transit.screen";

  private final CommandHost host;
  private final BooleanSupplier shellStopped;
  private final Map<CommandRun, Job> running = new ConcurrentHashMap<>();
  private final AtomicInteger highestExit = new AtomicInteger();
  private final AtomicReference<@Nullable Object> shown = new AtomicReference<>();
  private volatile boolean stopping;

  Bridge(CommandHost host, BooleanSupplier shellStopped) {
    this.host = host;
    this.shellStopped = shellStopped;
  }

  /** Begins a call of a command in a Gogo session. */
  CommandRun begin(StreamConsole streams, CommandSession gogo) {
    return new CommandRun(host, streams, gogo.currentDir(), new GogoState(gogo, shellStopped));
  }

  @Nullable Object execute(String name, List<Object> arguments, CommandSession gogo) {
    if (stopping || shellStopped.getAsBoolean()) {
      throw new CancellationException("Ctrl-C also ends the rest of the line");
    }
    Process process = Process.Utils.current();
    boolean terminal =
        Boolean.getBoolean("transit.terminal") && process.isTty(2) && inForeground(process.job());
    CommandRun run =
        begin(
            new StreamConsole(
                writer(process.out()), writer(process.err()), terminal, screen(process, gogo)),
            gogo);
    running.put(run, process.job());
    try {
      int exit = Dispatcher.run(name, arguments, run);
      record(exit, gogo);
      process.error(exit);
    } finally {
      running.remove(run);
    }
    shown.set(run.result());
    // Gogo would send the object down a pipe as text, after the text that the command printed.
    List<Process> pipeline = process.job().processes();
    return process.equals(pipeline.get(pipeline.size() - 1)) ? run.result() : null;
  }

  void beginStatement() {
    stopping = false;
    shown.set(null);
  }

  /** Whether the last command has printed the object already. It says so once. */
  boolean wasShown(Object result) {
    return shown.compareAndSet(result, null);
  }

  /** Stops the commands in the foreground, and returns whether any was not yet stopping. */
  boolean stopRunning() {
    stopping = true;
    boolean any = false;
    for (Map.Entry<CommandRun, Job> command : running.entrySet()) {
      if (inForeground(command.getValue()) && !command.getKey().shouldStop()) {
        command.getKey().stop();
        any = true;
      }
    }
    return any;
  }

  boolean isRunning() {
    return !running.isEmpty();
  }

  void record(int exit, CommandSession gogo) {
    gogo.put("status", exit);
    highestExit.accumulateAndGet(exit, Math::max);
  }

  int highestExit() {
    return highestExit.get();
  }

  private static Screen screen(Process process, CommandSession gogo) {
    return process.isTty(1)
            && gogo.get(SCREEN) instanceof Supplier<?> measure
            && measure.get() instanceof Screen screen
        ? screen
        : Screen.PLAIN;
  }

  private static boolean inForeground(Job job) {
    return job.status() == Job.Status.Foreground
        && (job.parent() == null || inForeground(job.parent()));
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(stream, false, StandardCharsets.UTF_8);
  }
}
