package transit.shell.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.Frontier;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Provider;
import transit.api.command.ConsoleCommand;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;

/** Writes a saved plan, or an object of the shell, in other formats. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "export", description = "Write a plan in the format of a file's extension.")
@Command(
    footer = {
      "  transit export plan.json route.gpx",
      "  transit export plan.json legs.csv plan.html"
    })
public final class ExportCommand extends TransitCommand {
  @Parameters(
      index = "0",
      paramLabel = "PLAN",
      description = "A saved plan or frontier; in the shell, also an object.")
  private Input input = Input.UNSET;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "A file to write; `providers format` lists the formats.")
  private List<Path> files = new ArrayList<>();

  @Override
  protected int execute(Session session) {
    Context context = session.context(Runtime.getRuntime().availableProcessors());
    OutputOptions.refuseOverwriting(files, List.of(input));
    Object document = input.object().orElseGet(() -> read(session, context));
    if (document instanceof Plan plan) {
      plan.warnings().forEach(context::warn);
    }
    files.forEach(file -> session.documents().checkWritable(document.getClass(), file));
    return OutputOptions.write(session, document, files, context, session.console()::error);
  }

  private Object read(Session session, Context context) {
    try {
      return input.read(Plan.class, session, context);
    } catch (InputException notAPlan) {
      try {
        return input.read(Frontier.class, session, context);
      } catch (InputException notAFrontier) {
        notAPlan.addSuppressed(notAFrontier);
        throw notAPlan;
      }
    }
  }
}
