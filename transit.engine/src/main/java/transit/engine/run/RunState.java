package transit.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import transit.api.Context;
import transit.api.Route;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.engine.audit.Auditor;
import transit.engine.audit.Lateness;
import transit.engine.registry.Registration;

/**
 * What the stages of one run share.
 *
 * @param detection the providers of the scenario's models, on which every stage depends
 */
record RunState(
    PreparedScenario world,
    Problem problem,
    ChosenProviders pipeline,
    List<Registration> detection,
    ProviderSettings settings,
    RunSupervisor watch,
    RunRecord ledger) {

  /** Whether it is too late to begin more work. */
  boolean isOver() {
    return watch.context(detection).shouldStop();
  }

  /**
   * Begins a stage and calls its provider. If there is no answer the stage is ended here; otherwise
   * the caller ends it.
   */
  <S, R> Optional<R> stage(
      List<Registration> providers, Class<S> type, BiFunction<S, Context, R> call) {
    Registration provider = providers.get(0);
    ledger.begin(provider);
    watch.waitOn(withDetection(providers));
    Attempt<R> attempt = attempt(providers, type, call);
    watch.waitOn(detection);
    if (attempt.answer().isEmpty()) {
      ledger.end(provider.stage(attempt.failure()).message(attempt.why()));
      ledger.explain(provider.name() + " gave up: " + attempt.why());
    }
    return attempt.answer();
  }

  /** Calls the first of some providers, and stops it if any of them is withdrawn. */
  <S, R> Attempt<R> attempt(
      List<Registration> providers, Class<S> type, BiFunction<S, Context, R> call) {
    Registration provider = providers.get(0);
    Context context = settings.apply(watch.context(withDetection(providers)), provider);
    return Attempt.of(provider, type, service -> call.apply(service, context));
  }

  void progress(String status) {
    watch.context(List.of()).progress(status);
  }

  void warn(String warning) {
    watch.context(List.of()).warn(warning);
  }

  /** Audits a track that is not {@link Tracks#nonsense}. */
  Candidate audit(Track track) {
    return watch.patiently(
        () -> {
          Route route =
              Lateness.mend(
                  Tracks.toRoute(track, problem), world.scenario(), world.geography().surface());
          return new Candidate(track, route, world.auditor().audit(route, Auditor.ROUNDING));
        });
  }

  /** Keeps other ways round for pictures, unaudited. */
  void keepAlternatives(List<Track> tracks) {
    List<Route> routes = new ArrayList<>();
    for (Track track : tracks) {
      if (Tracks.nonsense(track, problem).isEmpty()) {
        routes.add(Tracks.toRoute(track, problem));
      }
    }
    if (!routes.isEmpty()) {
      ledger.alternatives(routes);
    }
  }

  private List<Registration> withDetection(List<Registration> providers) {
    List<Registration> all = new ArrayList<>(providers);
    all.addAll(detection);
    return all;
  }
}
