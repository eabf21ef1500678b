package transit.shell.host;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import transit.api.command.ConsoleCommand;
import transit.support.command.Exit;

/**
 * Holds the installed commands and plugins folders. It is also the command line, as a service that
 * the launcher can call through a type of the JDK.
 */
@Component(service = {ToolProvider.class, CommandHost.class})
public final class CommandHost implements ToolProvider {
  private final BundleContext bundles;
  private final Plugins plugins;
  private final Commands commands = new Commands();

  @Activate
  public CommandHost(BundleContext bundles) {
    this.bundles = bundles;
    plugins = new Plugins(bundles);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addCommand(ServiceReference<ConsoleCommand> command) {
    commands.add(command);
  }

  void removeCommand(ServiceReference<ConsoleCommand> command) {
    commands.remove(command);
  }

  public BundleContext bundles() {
    return bundles;
  }

  public Plugins plugins() {
    return plugins;
  }

  public Commands commands() {
    return commands;
  }

  @Override
  public String name() {
    return "transit";
  }

  @Override
  public int run(PrintWriter out, PrintWriter err, String... arguments) {
    StreamConsole streams = new StreamConsole(out, err, Boolean.getBoolean("transit.terminal"));
    CommandRun run = new CommandRun(this, streams, Path.of(""), null);
    if (arguments.length == 0) {
      plugins.scan(List.of(), run.console());
      commands.overview().forEach(streams::tell);
      return Exit.BAD_INPUT;
    }
    int exit = Dispatcher.run(arguments[0], List.of(arguments).subList(1, arguments.length), run);
    if (exit == Exit.DONE && streams.outputFailed()) {
      run.console().error("standard output could not be written");
      return Exit.FAULT;
    }
    return exit;
  }
}
