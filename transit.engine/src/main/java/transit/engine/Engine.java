package transit.engine;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import transit.api.Context;
import transit.api.Frontier;
import transit.api.Pipeline;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.Point;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.detection.Coverage;
import transit.api.detection.DetectionModel;
import transit.api.format.Documents;
import transit.api.problem.Problem;
import transit.api.problem.Problems;
import transit.engine.audit.TrueCoverage;
import transit.engine.evaluate.Evaluation;
import transit.engine.files.FormatDocuments;
import transit.engine.freespace.Geography;
import transit.engine.model.Models;
import transit.engine.model.Plausibility;
import transit.engine.pipeline.BestPipeline;
import transit.engine.pipeline.PaperPipeline;
import transit.engine.registry.Registry;
import transit.engine.run.FrontierRun;
import transit.engine.run.PlanRun;
import transit.engine.run.PreparedScenario;
import transit.engine.run.RunSupervisor;
import transit.engine.surface.Surface;

/** The planner, over the providers of a {@link Registry}. It needs no OSGi. Thread-safe. */
public class Engine implements Planner, Problems {
  private final Registry registry;
  private final Documents documents;

  /** Adds the built-in pipelines to the registry. */
  public Engine(Registry registry) {
    this(registry, List.of(new BestPipeline(), new PaperPipeline()));
  }

  Engine(Registry registry, List<Pipeline> pipelines) {
    this.registry = registry;
    documents = new FormatDocuments(registry);
    for (Pipeline pipeline : pipelines) {
      registry.add(pipeline, 0);
    }
  }

  /** Returns an engine over instances whose classes carry {@link Provider}. */
  public static Engine of(Object... providers) {
    Registry registry = new Registry();
    for (Object provider : providers) {
      registry.add(provider, 0);
    }
    return new Engine(registry);
  }

  public Registry registry() {
    return registry;
  }

  public Documents documents() {
    return documents;
  }

  @Override
  public Plan plan(Scenario scenario, PlanOptions options, Context context) {
    return new PlanRun(scenario, registry.snapshot(), options, context).plan(documents);
  }

  @Override
  public Frontier frontier(Scenario scenario, int points, PlanOptions options, Context context) {
    return new FrontierRun(scenario, registry.snapshot(), documents, options, context)
        .trace(points);
  }

  @Override
  public Frontier frontierOverLegs(
      Scenario scenario, int points, PlanOptions options, Context context) {
    return new FrontierRun(scenario, registry.snapshot(), documents, options, context)
        .traceLegs(points);
  }

  @Override
  public Frontier frontierOverDepartures(
      Scenario scenario,
      double firstDelay,
      double lastDelay,
      int points,
      PlanOptions options,
      Context context) {
    return new FrontierRun(scenario, registry.snapshot(), documents, options, context)
        .traceDepartures(firstDelay, lastDelay, points);
  }

  @Override
  public Plan evaluate(Scenario scenario, Route route, Context caller) {
    RunSupervisor supervisor = new RunSupervisor(caller, ChronoUnit.FOREVER.getDuration());
    Context context = supervisor.context(List.of());
    return supervisor.supervise(
        () ->
            new Evaluation(PreparedScenario.of(make(scenario, context), context))
                .score(route)
                .warnings(supervisor.warnings())
                .seconds(supervisor.seconds())
                .build(),
        () ->
            Plan.builder(scenario, Plan.Status.UNKNOWN)
                .message("the evaluation was interrupted")
                .build());
  }

  @Override
  public Scenario check(Scenario scenario, Context context) {
    Models models = make(scenario, context);
    Plausibility.warn(models, Surface.of(scenario), context);
    return Geography.of(models.scenario(), context).scenario();
  }

  @Override
  public List<ProviderInfo> providers(ProviderKind kind) {
    return registry.snapshot().describe(kind);
  }

  @Override
  public Problem open(Scenario scenario, Context context) {
    return PreparedScenario.of(make(scenario, context), context).problem();
  }

  @Override
  public Map<String, DetectionModel> models(Scenario scenario, Context context) {
    return make(scenario, context).views();
  }

  @Override
  public Coverage coverage(Scenario scenario, Context context) {
    Models models = make(scenario, context);
    return new TrueCoverage(models, Geography.of(models.scenario(), context));
  }

  @Override
  public double[] probabilitiesAlong(Scenario scenario, Route route, Context context) {
    return new Evaluation(PreparedScenario.of(make(scenario, context), context)).profile(route);
  }

  @Override
  public BiPredicate<Point, Point> legality(Scenario scenario, Context context) {
    Geography geography = Geography.of(scenario, context);
    return (from, to) -> geography.trespass(from, to).isEmpty();
  }

  private Models make(Scenario scenario, Context context) {
    return new Models(scenario, registry.snapshot(), documents, context);
  }
}
