package transit.shell.planning;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.Frontier;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Provider;
import transit.api.Scenario;
import transit.api.command.ConsoleCommand;
import transit.shell.text.PlanText;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;

/** Shows what more time would buy. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(
    id = "frontier",
    description = "Show exposure against time limit, from fastest to quietest.")
@Command(
    footer = {
      "  transit frontier examples/four-sensors.json",
      "  transit frontier strait.json --points 20 --out frontier.html"
    })
public final class FrontierCommand extends TransitCommand {
  @Parameters(paramLabel = "FILE", description = "The scenario.")
  private Input input = Input.UNSET;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "How many time limits to plan for. Default: 9.")
  private int points = 9;

  @Mixin private PipelineOptions pipeline = new PipelineOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute(Session session) {
    PlanOptions options = pipeline.options();
    Context context = session.context(pipeline.threads());
    output.check(session, Frontier.class, List.of(input));
    Scenario scenario = pipeline.limited(input.read(Scenario.class, session, context));

    Frontier frontier = session.planner().frontier(scenario, points, options, context);
    List<Plan> plans = frontier.plans();
    session.console().notes((plans.isEmpty() ? scenario : plans.get(0).scenario()).notes());
    plans.forEach(plan -> plan.warnings().forEach(context::warn));
    int saved = output.deliver(session, frontier, () -> PlanText.frontier(frontier), context);
    if (plans.stream().anyMatch(plan -> plan.status() == Plan.Status.FOUND)) {
      return saved;
    }
    if (plans.isEmpty()) {
      session.console().error(input + ": stopped before any route was found");
      return Exit.NO_ROUTE;
    }
    Plan longest = plans.get(plans.size() - 1);
    session.console().error(input + ": " + longest.message());
    return Math.max(saved, Exit.of(longest));
  }
}
