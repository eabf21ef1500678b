package transit.shell.gogo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.command.ConsoleCommand;
import transit.shell.host.CommandRun;
import transit.support.command.Session;
import transit.support.command.TransitCommand;

/** Opens Gogo. It names no Gogo type itself, for the help must describe it where Gogo is absent. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "shell", description = "Open the Gogo shell, or run a script in it.")
@Command(
    description = "There the commands take and return objects, and plugins can be swapped.",
    footer = {
      "  transit shell --plugins my-plugins",
      "  transit shell nightly.gogo",
      "  echo 'p = plan a.json; export $p route.gpx' | transit shell"
    })
public final class ShellCommand extends TransitCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCRIPT",
      description = "Commands to run, in place of standard input.")
  private @Nullable Path script;

  @Override
  protected int execute(Session session) throws IOException {
    if (!(session.invocation() instanceof CommandRun run)
        || run.inShell()
        || !hasGogo(run.host().bundles())) {
      throw new InputException("the shell opens only from the command line");
    }
    return Shell.run(run, Optional.ofNullable(script));
  }

  private static boolean hasGogo(BundleContext bundles) {
    return bundles.getBundle().adapt(BundleWiring.class).getRequiredWires(null).stream()
        .anyMatch(
            wire -> "org.apache.felix.gogo.runtime".equals(wire.getProvider().getSymbolicName()));
  }
}
