package transit.placement.game;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import transit.api.Context;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.ProviderKind;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.detection.Coverage;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.placement.game.Trial.Effort;
import transit.support.command.Exit;
import transit.support.numerics.Parallel;

/**
 * The other player: the planner, and the pool of every route that it has taken. Layouts are
 * answered side by side, and their routes join the pool in order, so threads change nothing. Not
 * thread-safe.
 */
final class Intruder {

  /** The cells of a second opinion's network. In space and time, so many would cost too much. */
  private static final int FINE_GRID = 100;

  private static final String EXACT = "exact";

  /** Its memory bounds its work too, and unlike a timeout does so alike on every machine. */
  private static final String EXACT_MEGABYTES = "16";

  private final Brief brief;
  private final Planner planner;
  private final PlanOptions options;
  private final Space space;
  private final boolean variesInTime;
  private final Coverage field;
  private final double pieceKm;
  private final List<PooledRoute> pool = new ArrayList<>();
  private final Set<List<Object>> known = new HashSet<>();

  Intruder(
      Brief brief,
      Planner planner,
      PlanOptions options,
      Problem problem,
      Coverage field,
      double pieceKm) {
    this.brief = brief;
    this.planner = planner;
    this.options = options;
    space = problem.space();
    variesInTime = problem.legCosts().variesInTime();
    this.field = field;
    this.pieceKm = pieceKm;
  }

  /** The routes so far. It grows. */
  List<PooledRoute> pool() {
    return pool;
  }

  /** Returns the trial of each layout; none where no route was found, or time ran out. */
  List<Optional<Trial>> answer(List<SiteLayout> layouts, Effort effort, Context context) {
    Context each = silent(context, Math.max(1, context.threads() / Math.max(1, layouts.size())));
    List<Optional<Plan>> plans =
        Parallel.map(
            layouts.size(), context.threads(), i -> plan(brief.with(layouts.get(i)), effort, each));
    List<Optional<Trial>> trials = new ArrayList<>();
    for (int i = 0; i < layouts.size(); i++) {
      SiteLayout layout = layouts.get(i);
      trials.add(plans.get(i).map(plan -> remember(layout, plan, effort)));
    }
    return trials;
  }

  /** Adds a plan's route to the pool, and returns its trial. */
  Trial remember(SiteLayout layout, Plan plan, Effort effort) {
    Route route = plan.route();
    if (known.add(List.of(route.waypoints(), route.speeds(), route.holds()))) {
      pool.add(
          PooledRoute.of(new SampledRoute(plan, space, field, pieceKm), layout, plan.exposure()));
    }
    return new Trial(layout, plan, effort, pool);
  }

  /** Answers a trial with more effort, and returns whether there was time to. */
  boolean answerAgain(Trial trial, Effort effort, Context context) {
    Scenario scenario = brief.with(trial.layout());
    if (effort == Effort.CHECKED) {
      List<PlanOptions> others = secondOpinions();
      Context each = silent(context, 1);
      Parallel.map(
              others.size(), context.threads(), i -> planner.plan(scenario, others.get(i), each))
          .stream()
          .filter(plan -> plan.status() == Plan.Status.FOUND)
          .forEach(plan -> remember(trial.layout(), plan, effort));
      trial.answerAgain(trial.plan(), effort);
      return true;
    }
    Context told = effort == Effort.PROVEN ? context : silent(context, context.threads());
    Plan plan = planner.plan(scenario, options(effort), told);
    // A proof that was cut short is still a proof, but a search that was has found too little.
    boolean usable =
        plan.status() == Plan.Status.FOUND
            && (!context.shouldStop() || plan.lowerBound().isPresent());
    if (usable) {
      remember(trial.layout(), plan, effort);
      trial.answerAgain(plan, effort);
    }
    return usable;
  }

  /** Returns a trial's plan, with the pool's route in it if the planner overlooked that one. */
  Plan quietestPlan(Trial trial) {
    Plan plan = trial.plan();
    if (trial.value() >= plan.exposure() * (1 - SiteSearch.AGREEMENT)) {
      return plan;
    }
    Plan other = planner.evaluate(plan.scenario(), trial.quietest().route().route, Context.quiet());
    if (Exit.of(other) != Exit.DONE || other.exposure() >= plan.exposure()) {
      return plan;
    }
    return plan.toBuilder()
        .legs(other.legs())
        .shares(other.shares())
        .message("the search for sites met this route, which is quieter than the pipeline's own")
        .build();
  }

  /**
   * A search for the highest answer drifts to wherever the planner overlooks a route. So a leading
   * layout also meets a finer network, and labelling, which finds the routes that no price on time
   * makes the cheapest. Good sites breed those: they make a quiet way round a little too late.
   */
  private List<PlanOptions> secondOpinions() {
    PlanOptions full = options(Effort.FULL);
    List<PlanOptions> others = new ArrayList<>();
    if (!variesInTime && full.grid().orElse(0) < FINE_GRID) {
      others.add(full.toBuilder().grid(FINE_GRID).build());
    }
    if (planner.providers(ProviderKind.CSPP).stream().anyMatch(one -> one.id().equals(EXACT))) {
      Map<ProviderKind, String> providers = new LinkedHashMap<>(full.providers());
      providers.put(ProviderKind.CSPP, EXACT);
      Map<String, String> settings = new LinkedHashMap<>(full.settings());
      settings.putIfAbsent(EXACT + ".megabytes", EXACT_MEGABYTES);
      others.add(full.toBuilder().providers(providers).settings(settings).build());
    }
    return others;
  }

  private Optional<Plan> plan(Scenario scenario, Effort effort, Context context) {
    if (context.shouldStop()) {
      return Optional.empty();
    }
    Plan plan = planner.plan(scenario, options(effort), context);
    if (plan.status() != Plan.Status.FOUND && effort == Effort.ROUGH) {
      return plan(scenario, Effort.FULL, context);
    }
    return Optional.of(plan).filter(p -> p.status() == Plan.Status.FOUND && !context.shouldStop());
  }

  private PlanOptions options(Effort effort) {
    if (effort == Effort.PROVEN) {
      return options;
    }
    PlanOptions full = Pipelines.without(ProviderKind.BOUND, options);
    // Only a refiner keeps to limits on legs.
    boolean limited = brief.scenario().maxLegs().isPresent() || brief.scenario().minLegTime() > 0;
    return effort == Effort.FULL || limited ? full : Pipelines.without(ProviderKind.REFINER, full);
  }

  private static Context silent(Context context, int threads) {
    return Context.builder().threads(threads).stopWhen(context::shouldStop).build();
  }
}
