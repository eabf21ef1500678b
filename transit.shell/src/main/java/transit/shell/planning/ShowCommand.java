package transit.shell.planning;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Provider;
import transit.api.command.ConsoleCommand;
import transit.api.problem.Problem;
import transit.api.problem.Problems;
import transit.shell.host.CommandRun;
import transit.shell.host.Screen;
import transit.shell.map.TextMap;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.geometry.Sight;

/** Draws a plan in the terminal. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "show", description = "Draw the map and the route in the terminal.")
@Command(
    description =
        "A scenario is planned first, and so is a plan that comes with options. There is colour only on a terminal, and not if NO_COLOR is set.",
    footer = {
      "  transit show plan.json",
      "  transit show strait.json --with timeLimit=12 --width 60"
    })
public final class ShowCommand extends TransitCommand {
  @Parameters(paramLabel = "PLAN", description = "A plan or a scenario.")
  private Input input = Input.UNSET;

  @Option(
      names = "--width",
      paramLabel = "COLUMNS",
      description = "Default: what fits the terminal, or 80.")
  private @Nullable Integer width;

  @Mixin private PipelineOptions pipeline = new PipelineOptions();

  @Override
  protected int execute(Session session) {
    if (width != null && (width < Screen.NARROWEST || width > Screen.WIDEST)) {
      throw new InputException(
          "",
          "--width",
          "must be from " + Screen.NARROWEST + " to " + Screen.WIDEST + ", not " + width);
    }
    pipeline.options();
    Context context = session.context(pipeline.threads());
    PlanSource source = PlanSource.read(input, session, context);
    Plan plan = source.planned(pipeline, session, context);
    Screen screen =
        session.invocation() instanceof CommandRun run ? run.streams().screen() : Screen.PLAIN;
    List<String> lines =
        new TextMap(
                plan,
                problem(plan, session, context),
                width == null ? screen : screen.withWidth(width))
            .lines();
    session.console().verbatim(String.join(System.lineSeparator(), lines) + System.lineSeparator());
    session.result(plan);
    return source.plan().filter(plan::equals).isPresent() ? Exit.DONE : Exit.of(plan);
  }

  /** A saved plan outlives its plugins and its data files, and can be drawn without its field. */
  private static Optional<Problem> problem(Plan plan, Session session, Context context) {
    try {
      return Optional.of(
          session.service(Problems.class).open(Sight.only(plan.scenario()), Context.quiet()));
    } catch (RuntimeException e) {
      context.warn("the field is not drawn: " + Exit.message(e));
      return Optional.empty();
    }
  }
}
