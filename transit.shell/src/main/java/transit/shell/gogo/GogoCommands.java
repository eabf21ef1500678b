package transit.shell.gogo;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import transit.api.InputException;
import transit.shell.host.CommandHost;
import transit.shell.host.Commands;
import transit.support.text.Suggestions;

/** Registers what only Transit's own shell needs, such as help and exit, while it is open. */
final class GogoCommands implements AutoCloseable {
  private static final String SHELL_HELP =
      """
      Commands return objects and take them:
        p = plan examples/four-sensors.json --max-legs 6
        $p exposure
        q = plan $p --with timeLimit=12
        diff $p $q
        show $q
        export $q plan.html
      $status is the last command's exit code.

      Bundles: lb, install, start, update, stop, uninstall, refresh, headers
      Others:  cd, ls, cat, grep, echo, each, if, history, exit [CODE]
      Type help COMMAND for a command's options.
      """;

  /** For the commands that have no help of their own. */
  private static final Map<String, String> BRIEF_HELP =
      Map.of(
          "help", "help [COMMAND] - list the commands, or explain one",
          "version", "version - print the version of Transit",
          "exit", "exit [CODE] - leave the shell",
          "quit", "quit [CODE] - leave the shell",
          "history", "history - list the lines that were typed at a terminal",
          "format", "format [OBJECT] - print an object, or the last result",
          "new", "new CLASS [ARGUMENT...] - make an object of a Java class",
          "type", "type NAME - say what a command is, and where it comes from");

  private final BundleContext bundles;
  private final Commands commands;
  private final Bridge bridge;
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  GogoCommands(
      CommandHost host, CommandProcessor processor, Bridge bridge, Consumer<OptionalInt> exit) {
    bundles = host.bundles();
    commands = host.commands();
    this.bridge = bridge;
    command("version", (gogo, arguments) -> bridge.execute("version", arguments, gogo));
    command("help", this::help);
    command("exit", (gogo, arguments) -> leave(arguments, exit));
    command("quit", (gogo, arguments) -> leave(arguments, exit));
    for (String name : List.of("install", "start", "update")) {
      command(name, (gogo, arguments) -> felix(name, gogo, arguments));
    }
    register("gogo", new Builtin(), "format new set tac type jobs fg bg");
    register("gogo", new Procedural(), "each if not throw try until while break continue");
    Posix posix = new Posix(processor);
    register("gogo", posix, "cat echo grep sort sleep cd pwd ls head tail clear wc date");
    for (String name : List.of("head", "tail")) {
      command(name, (gogo, arguments) -> lines(posix, name, gogo, arguments));
    }
    BundleContext system = bundles.getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext();
    registrations.add(bundles.registerService(Converter.class, new Converters(system), null));
  }

  /** Adds the command that only a terminal can serve. */
  void addHistory() {
    register("gogo", new Builtin(), "history");
  }

  /** Gogo's head and tail know {@code -n 3}, but not the {@code -3} that people type. */
  private static @Nullable Object lines(
      Posix posix, String name, CommandSession gogo, List<Object> arguments) {
    List<String> words = new ArrayList<>(List.of(name));
    for (Object argument : arguments) {
      String word = String.valueOf(argument);
      boolean count = word.matches("-\\d+") && !words.get(words.size() - 1).matches("-[nc]");
      words.addAll(count ? List.of("-n", word.substring(1)) : List.of(word));
    }
    posix._main(gogo, words.toArray(String[]::new));
    return null;
  }

  /** Felix's commands want URLs and ids; users also type a jar's path or a bundle's name. */
  private @Nullable Object felix(String name, CommandSession gogo, List<Object> arguments)
      throws Exception {
    List<Object> translated = new ArrayList<>();
    for (Object argument : arguments) {
      String word = String.valueOf(argument);
      File jar =
          new File(word).isAbsolute() ? new File(word) : new File(gogo.currentDir().toFile(), word);
      Optional<String> id =
          Stream.of(bundles.getBundles())
              .filter(bundle -> word.equals(bundle.getSymbolicName()))
              .map(bundle -> Long.toString(bundle.getBundleId()))
              .findFirst();
      translated.add(
          word.endsWith(".jar") && jar.isFile()
              ? jar.toURI().toString()
              : id.isPresent() ? id.get() : argument);
    }
    if (gogo.get("felix:" + name) instanceof Function command) {
      return command.execute(gogo, translated);
    }
    throw new InputException(name + " needs the bundle of Gogo's commands, which is stopped");
  }

  private @Nullable Object help(CommandSession gogo, List<Object> arguments) throws Exception {
    if (arguments.isEmpty()) {
      List<String> names = commands.names().stream().filter(name -> !name.equals("shell")).toList();
      return "Commands:\n" + String.join("\n", commands.table(names)) + "\n\n" + SHELL_HELP;
    }
    String name = String.valueOf(arguments.get(0));
    String bare = name.replaceFirst("^(transit|gogo):", "");
    if (commands.find(bare).isEmpty()) {
      if (BRIEF_HELP.containsKey(bare)) {
        return BRIEF_HELP.get(bare);
      }
      if (bare.matches("\\w+") && gogo.get("gogo:" + bare) != null) {
        // Gogo prints these as errors.
        return gogo.execute("gogo:" + bare + " --help 2>&1");
      }
      if (gogo.get(name.contains(":") ? name : "*:" + name) != null
          && gogo.get("felix:help") instanceof Function felix) {
        return felix.execute(gogo, arguments);
      }
    }
    arguments.set(0, name.replaceFirst("^transit:", ""));
    return bridge.execute("help", arguments, gogo);
  }

  private static Object leave(List<Object> arguments, Consumer<OptionalInt> exit) {
    String code = String.join(" ", arguments.stream().map(String::valueOf).toList());
    if (!code.matches("\\d{0,3}")) {
      throw new InputException("exit takes a code from 0 to 255, not " + Suggestions.quote(code));
    }
    exit.accept(code.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(code)));
    throw new CancellationException("exit also ends the rest of the line");
  }

  private void command(String name, Function function) {
    register("transit", function, name);
  }

  private void register(String scope, Object service, String names) {
    registrations.add(register(bundles, scope, service, names));
  }

  /** Registers a service as Gogo's commands of some names, which spaces part. */
  static ServiceRegistration<?> register(
      BundleContext bundles, String scope, Object service, String names) {
    Map<String, Object> properties =
        Map.of(
            CommandProcessor.COMMAND_SCOPE,
            scope,
            CommandProcessor.COMMAND_FUNCTION,
            names.split(" ", -1));
    return bundles.registerService(Object.class, service, FrameworkUtil.asDictionary(properties));
  }

  @Override
  public void close() {
    registrations.forEach(ServiceRegistration::unregister);
  }
}
