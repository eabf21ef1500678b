package transit.shell.planning;

import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.Frontier;
import transit.api.InputException;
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
import transit.support.text.Suggestions;

/** Shows what more time, or more legs, would buy. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(
    id = "frontier",
    description = "Show exposure against the time limit or the number of legs.")
@Command(
    footer = {
      "  transit frontier examples/four-sensors.json",
      "  transit frontier strait.json --over legs",
      "  transit frontier strait.json --points 20 --out frontier.html"
    })
public final class FrontierCommand extends TransitCommand {
  @Parameters(paramLabel = "FILE", description = "The scenario.")
  private Input input = Input.UNSET;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "How many limits to plan for. Default: 9.")
  private int points = 9;

  @Option(
      names = "--over",
      paramLabel = "time|legs",
      description = "What the exposure is traded against. Default: time.")
  private String over = "time";

  @Mixin private PipelineOptions pipeline = new PipelineOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute(Session session) {
    boolean overLegs = isOverLegs();
    PlanOptions options = pipeline.options();
    Context context = session.context(pipeline.threads());
    output.check(session, Frontier.class, List.of(input));
    Scenario scenario = pipeline.limited(input.read(Scenario.class, session, context));

    Frontier frontier =
        overLegs
            ? session.planner().frontierOverLegs(scenario, points, options, context)
            : session.planner().frontier(scenario, points, options, context);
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

  private boolean isOverLegs() {
    String limit = over.toLowerCase(Locale.ROOT);
    if (limit.equals("departure")) {
      throw new InputException(
          "", "--over", "a frontier over the departure is not supported; valid: time, legs");
    }
    if (!limit.equals("time") && !limit.equals("legs")) {
      throw new InputException(
          "", "--over", Suggestions.unknown("value", over, List.of("time", "legs")));
    }
    return limit.equals("legs");
  }
}
