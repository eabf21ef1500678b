package transit.app;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Starts Felix and hands the command line to the shell bundle. */
public final class Main {
  private static final int FAULT = 1;
  private static final int INTERRUPTED = 130;

  /** How long an interrupted command has to print and save the best that it has. */
  private static final int GRACE_SECONDS = 20;

  private final PrintWriter out = writer(FileDescriptor.out);
  private final PrintWriter err = writer(FileDescriptor.err);
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile @Nullable Container container;

  private Main() {}

  public static void main(String[] arguments) {
    Main main = new Main();
    Thread thread = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> main.finish(thread)));
    int code = main.run(arguments);
    main.exitCode.complete(code);
    System.exit(code);
  }

  private int run(String[] arguments) {
    // Standard output is for results, whatever a plugin or a library prints.
    System.setOut(System.err);
    // Since Java 9 a framework cannot load extension bundles unaided, and looking for aid is slow.
    System.getProperties().putIfAbsent("felix.extensions.disable", "true");

    if (windowsConsole().isPresent()) {
      // Elsewhere the launcher script finds these out, for each stream.
      System.getProperties().putIfAbsent("transit.terminal", "true");
      System.getProperties().putIfAbsent("transit.interactive", "true");
    }
    boolean shell = arguments.length > 0 && arguments[0].equals("shell");
    try {
      Installation installation = Installation.find();
      Container started =
          ReusedSaxParser.during(
              () ->
                  Container.start(
                      installation, shell ? Container.Mode.SHELL : Container.Mode.COMMAND));
      container = started;
      if (!shell) {
        started.provideCommand(arguments.length > 0 ? arguments[0] : "help", installation);
      }
      return started.service(ToolProvider.class).run(out, err, arguments);
    } catch (RuntimeException | Error e) {
      err.println("transit: " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
      return FAULT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Runs as the process ends. If a signal ends it, the command is asked to stop, and the process
   * keeps the command's exit code.
   */
  private void finish(Thread command) {
    boolean signalled = !exitCode.isDone();
    if (signalled) {
      command.interrupt();
      exitCode.completeOnTimeout(INTERRUPTED, GRACE_SECONDS, TimeUnit.SECONDS);
    }
    int code = exitCode.join();
    Container started = container;
    if (started != null) {
      started.abandon();
    }
    if (signalled) {
      Runtime.getRuntime().halt(code);
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    Charset charset = windowsConsole().map(Console::charset).orElse(StandardCharsets.UTF_8);
    return new PrintWriter(new FileOutputStream(stream), false, charset);
  }

  private static Optional<Console> windowsConsole() {
    return Installation.onWindows()
        ? Optional.ofNullable(System.console()).filter(Main::isTerminal)
        : Optional.empty();
  }

  /** Java 22 to 24 give a console for pipes and files too, and a method that tells them apart. */
  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
