package transit.shell.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Provider;
import transit.api.ProviderKind;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.command.ConsoleCommand;
import transit.shell.text.PlanText;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.text.Figures;
import transit.support.text.Text;

/** Scores a route that the user has, and sets the planned route beside it. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(
    id = "evaluate",
    description = "Score a route, and say how much the planned route would save.")
@Command(
    description = "Exits with 4 if the route breaks a rule. Speeds that it leaves open are chosen.",
    footer = {
      "  transit evaluate strait.json usual-route.gpx",
      "  transit evaluate strait.json plan.json --time-limit 12 --json"
    })
public final class EvaluateCommand extends TransitCommand {
  /** A saving below this is within the planner's own tolerance, and not worth a new route. */
  private static final double NEGLIGIBLE_SAVING = 5e-5;

  @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario.")
  private Input scenarioInput = Input.UNSET;

  @Parameters(
      index = "1",
      paramLabel = "ROUTE",
      description = "A saved plan, or a GPX, RTZ or GeoJSON route.")
  private Input routeInput = Input.UNSET;

  @Option(names = "--no-compare", description = "Only score the route; plan nothing.")
  private boolean noCompare;

  @Mixin private PipelineOptions pipeline = new PipelineOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute(Session session) {
    PlanOptions options = pipeline.options();
    Context context = session.context(pipeline.threads());
    output.check(session, Plan.class, List.of(scenarioInput, routeInput));
    Scenario scenario = pipeline.limited(scenarioInput.read(Scenario.class, session, context));
    if (noCompare && !pipeline.words().isEmpty()) {
      context.warn(
          "--no-compare plans nothing, so "
              + pipeline.words().get(0)
              + " has no effect on the route");
    }
    Route route = routeInput.read(Route.class, session, context);
    Plan scored = session.planner().evaluate(scenario, route, context);
    session.console().notes(scored.scenario().notes());
    scored.warnings().forEach(context::warn);
    if (!noCompare && scored.status() == Plan.Status.FOUND) {
      String comparison = compare(scored, scenario, options, session, context);
      String earlier = scored.message().isEmpty() ? "" : scored.message() + "; ";
      scored = scored.toBuilder().message(earlier + comparison).build();
    }
    Plan result = scored;
    int saved = output.deliver(session, result, () -> PlanText.report(result), context);
    if (!result.violations().isEmpty()) {
      session
          .console()
          .error(
              routeInput
                  + ": breaks "
                  + Text.count(result.violations().size(), "rule")
                  + ": "
                  + result.violations().get(0)
                  + (result.violations().size() > 1 ? "; ..." : ""));
    }
    return Math.max(saved, Exit.of(result));
  }

  private static String compare(
      Plan scored, Scenario scenario, PlanOptions options, Session session, Context context) {
    Map<ProviderKind, String> providers = new HashMap<>(options.providers());
    if (options.gapPercent().isEmpty()) {
      providers.putIfAbsent(ProviderKind.BOUND, PlanOptions.NONE);
    }
    Plan planned =
        session.planner().plan(scenario, options.toBuilder().providers(providers).build(), context);
    if (planned.status() != Plan.Status.FOUND) {
      return "there is no planned route to compare: " + planned.message();
    }
    double saving = scored.exposure() - planned.exposure();
    String exposure =
        "the planned route has exposure " + new Figures(scenario).time(planned.exposure());
    if (saving <= NEGLIGIBLE_SAVING * scored.exposure()) {
      return exposure
          + (scored.violations().isEmpty() ? " and would save nothing" : " and keeps the rules");
    }
    return exposure + " and would save " + Figures.percent(saving / scored.exposure());
  }
}
