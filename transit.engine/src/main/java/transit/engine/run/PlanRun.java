package transit.engine.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.Feature;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.SensorShare;
import transit.api.Stage;
import transit.api.format.Documents;
import transit.api.network.Network;
import transit.api.problem.Field;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.engine.audit.AuditReport;
import transit.engine.model.Models;
import transit.engine.registry.ProviderFault;
import transit.engine.registry.Providers;
import transit.engine.registry.Registration;
import transit.support.text.Decimals;

/** One scenario planned once: prove, discretize, search, refine, bound. */
public final class PlanRun {
  private static final String ABANDONED =
      "it did not return within "
          + RunSupervisor.GRACE.toSeconds()
          + " s of being told to stop, and was abandoned";

  private final Scenario scenario;
  private final Providers providers;
  private final PlanOptions options;
  private final RunSupervisor supervisor;
  private final Context context;
  private final RunRecord runRecord;
  private final ProviderSettings settings;
  private final List<Registration> detection;
  private volatile @Nullable RefineStage refineStage;
  private volatile @Nullable SharedStages sharedStages;
  private volatile @Nullable PreparedScenario ready;
  private volatile boolean inModels;

  /** What later runs on the same scenario can reuse, whatever their time limits. */
  record SharedStages(
      PreparedScenario prepared,
      ChosenProviders pipeline,
      Field field,
      Network network,
      Stage discretized) {}

  public PlanRun(Scenario scenario, Providers providers, PlanOptions options, Context caller) {
    checkNumbers(options);
    this.scenario = scenario;
    this.providers = providers;
    this.options = options;
    supervisor = new RunSupervisor(caller, options.timeout());
    runRecord = new RunRecord(scenario, options);
    settings = new ProviderSettings(options.settings());
    Set<Registration> makers = new LinkedHashSet<>();
    for (ModelSpec model : scenario.models().values()) {
      providers.find(ProviderKind.DETECTION, model.type()).ifPresent(makers::add);
    }
    detection = List.copyOf(makers);
    context = supervisor.context(detection);
    supervisor.waitOn(detection);
  }

  /** Plans from nothing. */
  public Plan plan(Documents documents) {
    return supervise(() -> prepareAndSearch(documents));
  }

  /**
   * Plans on an earlier run's field and network, with a route of a neighbouring limit as a seed.
   */
  Plan planOn(SharedStages shared, List<Track> neighbours) {
    return supervise(
        () -> {
          PreparedScenario prepared = shared.prepared().withLimit(scenario.timeLimit());
          runRecord.scenario(prepared.scenario());
          RunState run = run(prepared, prepared.problem(shared.field()), shared.pipeline());
          neighbours.forEach(track -> runRecord.offer(run.audit(track)));
          if (run.problem().legCosts().variesInTime()) {
            // A network in space and time is made for one limit.
            new NetworkStages(run)
                .discretize(options.grid())
                .ifPresent(network -> search(run, network, neighbours));
          } else {
            runRecord.record(shared.discretized().toBuilder().seconds(0).build());
            search(run, shared.network(), neighbours);
          }
        });
  }

  Optional<SharedStages> sharedStages() {
    return Optional.ofNullable(sharedStages);
  }

  Optional<Track> bestTrack() {
    return runRecord.best().map(Candidate::track);
  }

  private Plan supervise(Runnable work) {
    return supervisor.supervise(
        () -> {
          try {
            work.run();
            shareExposure();
          } catch (ProviderFault fault) {
            cutOff("a detection model failed");
            runRecord.record(fault.stage());
          }
          return finish();
        },
        () -> {
          cutOff(ABANDONED);
          for (Registration provider : inModels ? detection : List.<Registration>of()) {
            runRecord.record(
                provider
                    .stage(Outcome.STOPPED)
                    .message("the run was abandoned while the models were being made ready")
                    .build());
          }
          return finish();
        });
  }

  private void shareExposure() {
    Optional<Candidate> best = runRecord.best();
    if (best.isPresent()) {
      AuditReport audit = best.get().audit();
      List<SensorShare> shares = supervisor.patiently(() -> audit.detail().shares(scenario));
      runRecord.shares(shares);
      PreparedScenario prepared = ready;
      if (prepared != null) {
        runRecord.scenario(
            supervisor.patiently(() -> SightNote.addedTo(prepared, audit.legs(), shares)));
      }
    }
  }

  private void cutOff(String why) {
    runRecord.cutOff(why);
    RefineStage unfinished = refineStage;
    if (unfinished != null) {
      unfinished.cutOff();
    }
  }

  private Plan finish() {
    for (Registration provider : detection) {
      if (provider.isWithdrawn()) {
        runRecord.record(provider.stage(Outcome.WITHDRAWN).build());
      }
    }
    return runRecord.plan(supervisor);
  }

  private void prepareAndSearch(Documents documents) {
    Models models = inModels(() -> new Models(scenario, providers, documents, context));
    runRecord.scenario(models.scenario());
    Set<Feature> needed = new TreeSet<>(PreparedScenario.features(models));
    options.tolerancePercent().ifPresent(chosen -> needed.add(Feature.LEG_TOLERANCE));
    ChosenProviders pipeline = new ChosenProviders(providers, options, needed, context);
    double chartBegan = supervisor.seconds();
    PreparedScenario prepared = PreparedScenario.of(models, context);
    runRecord.scenario(prepared.scenario());
    Optional<String> disproof = Feasibility.disproof(prepared);
    if (disproof.isPresent()) {
      runRecord.settle(Plan.Status.INFEASIBLE, disproof.get());
    } else if (Feasibility.isAlreadyThere(prepared)) {
      runRecord.settle(Plan.Status.FOUND, "the start is the goal");
      if (pipeline.has(ProviderKind.BOUND)) {
        runRecord.lowerBound(0);
      }
    } else if (!context.shouldStop()) {
      if (!scenario.noGo().isEmpty()) {
        runRecord.record(
            Stage.builder("chart", "engine", Outcome.SOLVED)
                .seconds(supervisor.seconds() - chartBegan)
                .build());
      }
      RunState run = run(prepared, inModels(prepared::problem), pipeline);
      Optional<Network> network = new NetworkStages(run).discretize(options.grid());
      if (network.isPresent()) {
        List<Stage> done = runRecord.stages();
        sharedStages =
            new SharedStages(
                prepared,
                pipeline,
                run.problem().field(),
                network.get(),
                done.get(done.size() - 1));
        search(run, network.get(), List.of());
        if (runRecord.best().isPresent() && !run.isOver()) {
          settings.warnOfUnread(context);
        }
      }
      if (runRecord.best().isEmpty() && !run.isOver()) {
        prepared.geography().chartLimit().ifPresent(runRecord::explain);
      }
    }
  }

  private void search(RunState run, Network network, List<Track> neighbours) {
    if (run.isOver()) {
      return;
    }
    List<Track> seeds = new ArrayList<>(new NetworkStages(run).solve(network));
    seeds.addAll(Math.min(1, seeds.size()), neighbours);
    if (run.pipeline().has(ProviderKind.REFINER) && !seeds.isEmpty() && !run.isOver()) {
      RefineStage stage = new RefineStage(run, options);
      refineStage = stage;
      stage.refine(seeds);
    }
    if (run.pipeline().has(ProviderKind.BOUND) && runRecord.best().isPresent() && !run.isOver()) {
      new BoundStage(run, refineStage).bound(options.gapPercent());
    }
  }

  /** Marks work outside any stage in which a detection provider may hang. */
  private <T> T inModels(Supplier<T> work) {
    inModels = true;
    T result = work.get();
    inModels = false;
    return result;
  }

  private RunState run(PreparedScenario prepared, Problem problem, ChosenProviders pipeline) {
    ready = prepared;
    return new RunState(prepared, problem, pipeline, detection, settings, supervisor, runRecord);
  }

  private static void checkNumbers(PlanOptions options) {
    if (options.timeout().isNegative() || options.timeout().isZero()) {
      throw new InputException("the timeout must be more than 0 s");
    }
    if (options.grid().orElse(1) < 1) {
      throw new InputException("the grid needs at least 1 cell");
    }
    double tolerance = options.tolerancePercent().orElse(0);
    if (!(tolerance >= 0 && tolerance <= 100)) {
      throw new InputException(
          "the tolerance must be from 0 to 100 percent, not " + Decimals.plain(tolerance));
    }
    double gap = options.gapPercent().orElse(0);
    if (!(gap >= 0 && gap <= 100)) {
      throw new InputException("the gap must be from 0 to 100 percent, not " + Decimals.plain(gap));
    }
  }
}
