package transit.shell.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.ListIterator;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import transit.api.InputException;
import transit.api.command.ConsoleCommand;
import transit.support.command.Exit;
import transit.support.command.Session;

/** Runs a command line, for the launcher and for Gogo alike. */
public final class Dispatcher {
  /** Work that is over sooner than this shows no progress, which would only flicker. */
  private static final long PROGRESS_MILLIS = 400;

  private static final Set<String> HELP = Set.of("--help", "-h", "help");
  private static final String PLUGINS = "--plugins";

  private Dispatcher() {}

  /**
   * Runs a command and returns its exit code. Interrupting the caller stops the command, which has
   * a thread of its own so that the interruption cannot break the writing of a file.
   */
  public static int run(String name, List<?> arguments, CommandRun run) {
    AtomicInteger exit = new AtomicInteger(Exit.FAULT);
    Thread worker = new Thread(() -> exit.set(guarded(name, arguments, run)), "transit-" + name);
    worker.setDaemon(true);
    long began = System.nanoTime();
    worker.start();
    while (worker.isAlive()) {
      try {
        worker.join(PROGRESS_MILLIS);
        if (worker.isAlive()) {
          run.streams().drawProgress(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began));
        }
      } catch (InterruptedException e) {
        run.stop();
      }
    }
    run.streams().erase();
    return exit.get();
  }

  private static int guarded(String name, List<?> arguments, CommandRun run) {
    try (run) {
      return dispatch(name, arguments, run);
    } catch (IOException | RuntimeException | Error e) {
      return run.console().report(e);
    }
  }

  private static int dispatch(String name, List<?> given, CommandRun run) throws IOException {
    List<Object> arguments = new ArrayList<>();
    flatten(given, arguments);
    List<Path> plugins = takePluginsFolders(arguments, run);
    String wanted = name;
    if (HELP.contains(name) && !arguments.isEmpty()) {
      wanted = String.valueOf(arguments.remove(0));
      options(arguments).add("--help");
    }
    if (Set.of("--version", "-V", "version").contains(wanted)) {
      if (arguments.stream().anyMatch(argument -> !HELP.contains(argument.toString()))) {
        throw new InputException(wanted + " takes no arguments");
      }
      run.console().print("transit " + run.version());
      return Exit.DONE;
    }
    if (name.equals("shell")) {
      run.host().plugins().announce();
    }
    run.host().plugins().scan(plugins, run.console());
    if (HELP.contains(wanted)) {
      run.print(run.host().commands().overview());
      return Exit.DONE;
    }
    ConsoleCommand command = run.start(wanted, arguments);
    if (options(arguments).contains("--help") || options(arguments).contains("-h")) {
      run.print(command.help(run));
      return Exit.DONE;
    }
    return command.run(run);
  }

  /** Gogo passes numbers, paths and lists as objects; a command gets them as the words they are. */
  private static void flatten(Collection<?> given, List<Object> arguments) {
    for (Object argument : given) {
      if (argument == null) {
        throw new InputException("an argument has no value; is a variable not set?");
      } else if (argument instanceof Collection<?> several) {
        flatten(several, arguments);
      } else {
        boolean word =
            argument instanceof CharSequence
                || argument instanceof Number
                || argument instanceof Boolean
                || argument instanceof Path
                || argument instanceof File;
        arguments.add(word ? argument.toString() : argument);
      }
    }
  }

  /** The folder may hold the command itself, so the option is read before the command is known. */
  private static List<Path> takePluginsFolders(List<Object> arguments, CommandRun run) {
    List<Path> folders = new ArrayList<>();
    for (ListIterator<Object> words = options(arguments).listIterator(); words.hasNext(); ) {
      Object argument = words.next();
      if (argument instanceof String word && word.startsWith(PLUGINS + "=")) {
        words.remove();
        folders.add(new Session(run).path(word.substring(PLUGINS.length() + 1)));
      } else if (argument.equals(PLUGINS)) {
        words.remove();
        if (!(words.hasNext() && words.next() instanceof String named)) {
          throw new InputException("", PLUGINS, "needs the name of a folder");
        }
        words.remove();
        folders.add(new Session(run).path(named));
      }
    }
    return folders;
  }

  /** Returns a view of the arguments before {@code --}, after which nothing is an option. */
  private static List<Object> options(List<Object> arguments) {
    int end = arguments.indexOf("--");
    return end < 0 ? arguments : arguments.subList(0, end);
  }
}
