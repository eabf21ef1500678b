package transit.engine.run;

import java.util.List;
import java.util.Optional;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.api.Stage;
import transit.api.problem.Track;
import transit.api.refine.Refiner;
import transit.api.refine.RefinerRequest;
import transit.api.refine.RefinerResult;
import transit.engine.registry.Registration;

/** The stage that turns rough routes into a good one, with its NLP backend. */
final class RefineStage {
  private final RunState run;
  private final PlanOptions options;
  private final Registration refiner;
  private final List<Registration> providers;
  private final RecordingBackend backend;
  private volatile boolean underWay;

  RefineStage(RunState run, PlanOptions options) {
    this.options = options;
    this.run = run;
    refiner = run.pipeline().get(ProviderKind.REFINER);
    providers = List.of(refiner, run.pipeline().get(ProviderKind.NLP));
    backend = new RecordingBackend(run);
  }

  void refine(List<Track> seeds) {
    run.progress("refining the route");
    underWay = true;
    Optional<RefinerResult> answer =
        run.stage(
            providers,
            Refiner.class,
            (service, context) -> service.refine(request(seeds), context));
    answer.ifPresent(this::judge);
    run.runRecord()
        .record(backend.stage(answer.isPresent() ? answer.get().outcome() : Outcome.FAILED));
    underWay = false;
  }

  /** Records the backend's part in a refinement that will never end. */
  void cutOff() {
    if (underWay) {
      run.runRecord().record(backend.stage(Outcome.STOPPED));
    }
  }

  /** Refines one more seed, outside any stage, and stops when the one who asks must stop. */
  Optional<Track> refineAnother(Track seed, Context asker) {
    return run.attempt(
            providers,
            Refiner.class,
            (service, context) ->
                service.refine(
                    request(List.of(seed)),
                    context.toBuilder().stopWhen(asker::shouldStop).progress(status -> {}).build()))
        .answer()
        .flatMap(RefinerResult::track);
  }

  private RefinerRequest request(List<Track> seeds) {
    RefinerRequest.Builder request = RefinerRequest.builder(run.problem(), seeds, backend);
    options.tolerancePercent().ifPresent(percent -> request.tolerance(percent / 100));
    return request.build();
  }

  private void judge(RefinerResult result) {
    Stage.Builder stage =
        refiner.stage(result.outcome()).message(result.message()).iterations(result.iterations());
    if (Double.isFinite(result.constraintError())) {
      stage.constraintError(result.constraintError());
    }
    result.switches().ifPresent(stage::switches);
    if (result.track().isPresent()) {
      refusal(result.track().get(), stage)
          .ifPresent(why -> stage.outcome(Outcome.REJECTED).message(why));
    } else {
      String why = result.message().isEmpty() ? "" : ": " + result.message();
      run.runRecord().explain(refiner.name() + " reached no route within the limits" + why);
    }
    run.runRecord().end(stage);
    run.keepAlternatives(result.alternatives());
  }

  /** Offers a legal track to the run's record, or returns what is wrong with it. */
  private Optional<String> refusal(Track track, Stage.Builder stage) {
    Optional<String> nonsense = Tracks.nonsense(track, run.problem());
    if (nonsense.isPresent()) {
      return nonsense;
    }
    Candidate candidate = run.audit(track);
    if (!candidate.audit().isLegal()) {
      return Optional.of(candidate.audit().violations().get(0));
    }
    candidate.describe(stage);
    run.runRecord().offerRefined(candidate);
    return Optional.empty();
  }
}
