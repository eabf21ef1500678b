package transit.study.compare;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Comparison;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.Provider;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.command.ConsoleCommand;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.text.Figures;

/** Plans one scenario with each provider of a stage, one at a time so that times compare. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "compare", description = "Run the installed providers of a stage side by side.")
@Command(
    footer = {
      "  transit compare examples/four-sensors.json --pipeline paper",
      "  transit compare strait.json --stage cspp --grid 80 --out solvers.html"
    })
public final class CompareCommand extends TransitCommand {
  /** A first run pays for loading and compiling code, so runs this short are repeated. */
  private static final double SHORT_SECONDS = 2;

  private static final int REPEATS = 2;

  @Parameters(paramLabel = "FILE", description = "A scenario.")
  private Input input = Input.UNSET;

  @Option(
      names = "--stage",
      paramLabel = "KIND",
      description = "discretizer, cspp, refiner, nlp or bound. Default: nlp.")
  private Contest.Kind kind = Contest.Kind.NLP;

  @Mixin private PipelineOptions pipeline = new PipelineOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute(Session session) {
    PlanOptions options = options();
    output.check(session, Comparison.class, List.of(input));
    Context context = session.context(pipeline.threads());
    Scenario scenario = pipeline.limited(input.read(Scenario.class, session, context));
    Planner planner = session.planner();
    session.console().notes(planner.check(scenario, context).notes());
    Contest contest = runEach(planner, scenario, options, context);
    repeatShortRuns(contest, planner, scenario, options, context);
    String name = scenario.name().isEmpty() ? input.toString() : scenario.name();
    int written =
        contest
            .summary(name + ", pipeline " + options.pipeline())
            .deliver(session, output.json(), output.files());
    return Math.max(
        written, contest.plans().stream().mapToInt(Exit::of).min().orElse(Exit.NO_ROUTE));
  }

  private PlanOptions options() {
    PlanOptions options = pipeline.options();
    Map<ProviderKind, String> chosen = options.providers();
    if (pipeline.providers().containsKey(kind.providers())) {
      throw new InputException(
          "--stage "
              + kind
              + " runs every "
              + kind
              + " provider; choose none, or compare another stage");
    }
    if (kind == Contest.Kind.NLP && PlanOptions.NONE.equals(chosen.get(ProviderKind.REFINER))) {
      throw new InputException("--refiner none uses no NLP backend; choose another --stage");
    }
    boolean boundWanted =
        kind == Contest.Kind.BOUND
            || chosen.containsKey(ProviderKind.BOUND)
            || options.gapPercent().isPresent();
    return boundWanted ? options : with(options, ProviderKind.BOUND, PlanOptions.NONE);
  }

  private Contest runEach(
      Planner planner, Scenario scenario, PlanOptions options, Context context) {
    Contest contest = new Contest(kind, new Figures(scenario).times());
    Set<String> met = new HashSet<>();
    InputException refusal = null;
    for (ProviderInfo provider : planner.providers(kind.providers())) {
      String id = provider.id();
      if (!met.add(id)) {
        continue;
      }
      if (context.shouldStop() || provider.unavailableReason().isPresent()) {
        contest.excuse(id, provider.unavailableReason().orElse("stopped"));
        continue;
      }
      try {
        contest.enter(id, plan(planner, scenario, options, id, context));
      } catch (InputException e) {
        refusal = e;
        contest.excuse(id, Exit.message(e));
      }
    }
    if (met.isEmpty()) {
      throw new InputException("no " + kind + " provider is installed");
    }
    if (refusal != null && contest.ids().isEmpty()) {
      throw refusal;
    }
    return contest;
  }

  private void repeatShortRuns(
      Contest contest, Planner planner, Scenario scenario, PlanOptions options, Context context) {
    List<String> ids = contest.ids();
    List<Plan> first = contest.plans();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      for (int i = 0; i < ids.size() && !context.shouldStop(); i++) {
        if (first.get(i).seconds() < SHORT_SECONDS) {
          Plan again = plan(planner, scenario, options, ids.get(i), context);
          if (!context.shouldStop()) {
            contest.enter(ids.get(i), again);
          }
        }
      }
    }
  }

  private Plan plan(
      Planner planner, Scenario scenario, PlanOptions options, String id, Context context) {
    Context named =
        context.toBuilder().progress(status -> context.progress(id + ": " + status)).build();
    named.progress("starting");
    return planner.plan(scenario, with(options, kind.providers(), id), named);
  }

  private static PlanOptions with(PlanOptions options, ProviderKind kind, String id) {
    Map<ProviderKind, String> providers = new LinkedHashMap<>(options.providers());
    providers.put(kind, id);
    return options.toBuilder().providers(providers).build();
  }
}
