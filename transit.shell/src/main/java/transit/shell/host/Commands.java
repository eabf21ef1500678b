package transit.shell.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.osgi.framework.ServiceReference;
import transit.api.command.ConsoleCommand;
import transit.support.osgi.BundleRelease;
import transit.support.osgi.ServiceLabels;
import transit.support.text.ReservedWords;
import transit.support.text.TextTable;

/**
 * The installed commands. They are bound by reference only, so listing them starts none.
 * Thread-safe.
 */
public final class Commands {
  /** The manual's order, in which the help lists them. Any others follow, by name. */
  private static final List<String> USUAL_ORDER =
      List.of(
          "plan",
          "edit",
          "diff",
          "show",
          "view",
          "evaluate",
          "export",
          "frontier",
          "check",
          "providers",
          "use",
          "compare",
          "study",
          "cspp",
          "new-plugin",
          "shell");

  private final List<ServiceReference<ConsoleCommand>> bound = new CopyOnWriteArrayList<>();

  void add(ServiceReference<ConsoleCommand> command) {
    if (!ReservedWords.COMMANDS.contains(ServiceLabels.id(command))) {
      bound.add(command);
    }
  }

  void remove(ServiceReference<ConsoleCommand> command) {
    bound.remove(command);
  }

  /** Returns the command that is in use among those with a name. */
  public Optional<ServiceReference<ConsoleCommand>> find(String name) {
    List<ServiceReference<ConsoleCommand>> named = new ArrayList<>();
    for (ServiceReference<ConsoleCommand> command : bound) {
      if (ServiceLabels.id(command).equals(name)) {
        named.add(command);
      }
    }
    return named.size() == 1 ? Optional.of(named.get(0)) : BundleRelease.inUse(named);
  }

  /** Returns the names, in the order of the help. */
  public List<String> names() {
    Set<String> installed = new TreeSet<>();
    bound.forEach(command -> installed.add(ServiceLabels.id(command)));
    return Stream.concat(USUAL_ORDER.stream().filter(installed::contains), installed.stream())
        .distinct()
        .toList();
  }

  /** Returns a line for each of some commands, with its description. */
  public List<String> table(List<String> names) {
    TextTable table = new TextTable("ll");
    for (String name : names) {
      find(name).ifPresent(command -> table.row("  " + name, ServiceLabels.description(command)));
    }
    return table.lines();
  }

  /** Returns the help for the command line as a whole. */
  List<String> overview() {
    List<String> lines = new ArrayList<>();
    lines.add("Transit plans the route and speeds with least exposure to a field of sensors.");
    lines.addAll(List.of("", "Usage: transit COMMAND [OPTIONS]", "", "Commands:"));
    lines.addAll(table(names()));
    lines.addAll(
        """

        Examples:
          transit plan examples/four-sensors.json --out plan.html
          transit help plan
          transit --version

        Exit codes: 0 done; 1 a fault; 2 bad input; 3 proven that no route exists;
        4 no route found, but one may exist.
        """
            .lines()
            .toList());
    return lines;
  }
}
