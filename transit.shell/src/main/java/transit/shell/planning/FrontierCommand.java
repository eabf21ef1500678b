package transit.shell.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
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
import transit.shell.text.FrontierText;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.text.Suggestions;
import transit.support.text.Text;

/** Shows what more time, more legs or another departure would buy. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "frontier", description = "Show exposure against time limit, legs or departure.")
@Command(
    footer = {
      "  transit frontier examples/four-sensors.json",
      "  transit frontier strait.json --over legs",
      "  transit frontier strait.json --over departure --window 12h",
      "  transit frontier strait.json --points 20 --out frontier.html"
    })
public final class FrontierCommand extends TransitCommand {
  @Parameters(paramLabel = "FILE", description = "The scenario.")
  private Input input = Input.UNSET;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "How many limits or departures to plan for. Default: 9.")
  private int points = 9;

  @Option(
      names = "--over",
      paramLabel = "time|legs|departure",
      description = "What the exposure is traded against. Default: time.")
  private String over = "time";

  @Option(
      names = "--window",
      paramLabel = "LENGTH|FROM..TO",
      description =
          "The departures to try, in hours or dates. Default: the longest period, track or schedule, within the forecast.")
  private @Nullable String window;

  @Mixin private PipelineOptions pipeline = new PipelineOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute(Session session) {
    Frontier.Limit limit = limit();
    PlanOptions options = pipeline.options();
    Context context = session.context(pipeline.threads());
    output.check(session, Frontier.class, List.of(input));
    Scenario scenario = pipeline.limited(input.read(Scenario.class, session, context));

    Frontier frontier =
        switch (limit) {
          case TIME -> session.planner().frontier(scenario, points, options, context);
          case LEGS -> session.planner().frontierOverLegs(scenario, points, options, context);
          case DEPARTURE -> {
            DepartureWindow delays =
                window == null
                    ? DepartureWindow.suiting(scenario)
                    : DepartureWindow.parse(window, scenario);
            yield session
                .planner()
                .frontierOverDepartures(
                    scenario, delays.first(), delays.last(), points, options, context);
          }
        };
    List<Plan> plans = frontier.plans();
    session.console().notes((plans.isEmpty() ? scenario : plans.get(0).scenario()).notes());
    plans.stream().flatMap(plan -> plan.warnings().stream()).distinct().forEach(context::warn);
    int saved = output.deliver(session, frontier, () -> FrontierText.of(frontier), context);
    if (plans.stream().anyMatch(plan -> plan.status() == Plan.Status.FOUND)) {
      return saved;
    }
    if (plans.isEmpty()) {
      session.console().error(input + ": stopped before any route was found");
      return Exit.NO_ROUTE;
    }
    Plan last = plans.get(plans.size() - 1);
    // What is proven of one departure says nothing of another.
    Plan weakest =
        plans.stream()
            .filter(
                plan -> limit == Frontier.Limit.DEPARTURE && plan.status() == Plan.Status.UNKNOWN)
            .findFirst()
            .orElse(last);
    session.console().error(input + ": " + weakest.message());
    return Math.max(saved, Exit.of(weakest));
  }

  private Frontier.Limit limit() {
    List<String> words = Arrays.stream(Frontier.Limit.values()).map(Text::words).toList();
    if (!words.contains(over.toLowerCase(Locale.ROOT))) {
      throw new InputException("", "--over", Suggestions.unknown("value", over, words));
    }
    Frontier.Limit limit = Frontier.Limit.valueOf(over.toUpperCase(Locale.ROOT));
    if (window != null && limit != Frontier.Limit.DEPARTURE) {
      throw new InputException("", "--window", "it needs --over departure");
    }
    return limit;
  }
}
