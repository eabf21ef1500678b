package transit.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.ProviderKind;
import transit.api.Stage;
import transit.api.bound.BoundRequest;
import transit.api.bound.BoundResult;
import transit.api.bound.Incumbent;
import transit.api.bound.LowerBound;
import transit.api.problem.Track;
import transit.engine.registry.Registration;
import transit.support.text.Decimals;

/** The stage that proves how close the route is to the best, and may find a better one. */
final class BoundStage {
  /** A bound may exceed the audited exposure by the audit's own error, and no more. */
  private static final double AUDIT_ERROR = 1e-6;

  private final RunState run;
  private final @Nullable RefineStage refineStage;
  private volatile boolean improved;
  private volatile boolean finished;

  BoundStage(RunState run, @Nullable RefineStage refineStage) {
    this.run = run;
    this.refineStage = refineStage;
  }

  void bound(OptionalDouble gapPercent) {
    if (!run.prepared().geography().holdsEveryRoute()) {
      run.warn(
          "no lower bound is given, since the time limit lets a route leave the chart; give a region or a shorter limit");
      return;
    }
    run.progress("proving a lower bound");
    Registration provider = run.pipeline().get(ProviderKind.BOUND);
    Optional<BoundResult> answer =
        run.stage(
            List.of(provider),
            LowerBound.class,
            (service, context) -> {
              BoundRequest.Builder request = BoundRequest.builder(run.problem(), new Best(context));
              gapPercent.ifPresent(percent -> request.gap(percent / 100));
              return service.bound(request.build(), context);
            });
    finished = true;
    if (answer.isEmpty()) {
      return;
    }
    BoundResult result = answer.get();
    Stage.Builder stage = provider.stage(result.outcome()).message(result.message());
    Candidate best = best();
    if (improved) {
      best.describe(stage);
    }
    if (result.value().isPresent()) {
      double value = result.value().getAsDouble();
      double exposure = best.audit().exposure();
      if (value <= exposure * (1 + AUDIT_ERROR)) {
        run.runRecord().lowerBound(Math.max(0, Math.min(value, exposure)));
      } else {
        stage
            .outcome(Outcome.REJECTED)
            .message(
                "it claims a bound of "
                    + Decimals.significant(value, 8)
                    + " h, but a legal route has "
                    + Decimals.significant(exposure, 8)
                    + " h");
      }
    }
    run.runRecord().end(stage);
  }

  private Candidate best() {
    return run.runRecord().best().orElseThrow();
  }

  private final class Best implements Incumbent {
    private final Context context;

    Best(Context context) {
      this.context = context;
    }

    @Override
    public Track track() {
      return best().track();
    }

    @Override
    public double exposure() {
      return best().audit().exposure();
    }

    @Override
    public boolean offer(Track seed) {
      if (finished || context.shouldStop() || Tracks.nonsense(seed, run.problem()).isPresent()) {
        return false;
      }
      Track track =
          refineStage == null ? seed : refineStage.refineAnother(seed, context).orElse(seed);
      if (Tracks.nonsense(track, run.problem()).isPresent()
          || !run.runRecord().offer(run.audit(track))) {
        return false;
      }
      improved = true;
      return true;
    }
  }
}
