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
    PreparedScenario prepared,
    Problem problem,
    ChosenProviders pipeline,
    List<Registration> detection,
    ProviderSettings settings,
    RunSupervisor supervisor,
    RunRecord runRecord) {

  /** Whether it is too late to begin more work. */
  boolean isOver() {
    return supervisor.context(detection).shouldStop();
  }

  /**
   * Begins a stage and calls its provider. If there is no answer the stage is ended here; otherwise
   * the caller ends it.
   */
  <S, R> Optional<R> stage(
      List<Registration> providers, Class<S> type, BiFunction<S, Context, R> call) {
    Registration provider = providers.get(0);
    runRecord.begin(provider);
    supervisor.waitOn(withDetection(providers));
    Attempt<R> attempt = attempt(providers, type, call);
    supervisor.waitOn(detection);
    if (attempt.answer().isEmpty()) {
      runRecord.end(provider.stage(attempt.failure()).message(attempt.why()));
      runRecord.explain(provider.name() + " gave up: " + attempt.why());
    }
    return attempt.answer();
  }

  /** Calls the first of some providers, and stops it if any of them is withdrawn. */
  <S, R> Attempt<R> attempt(
      List<Registration> providers, Class<S> type, BiFunction<S, Context, R> call) {
    Registration provider = providers.get(0);
    Context context = settings.apply(supervisor.context(withDetection(providers)), provider);
    return Attempt.of(provider, type, service -> call.apply(service, context));
  }

  void progress(String status) {
    supervisor.context(List.of()).progress(status);
  }

  void warn(String warning) {
    supervisor.context(List.of()).warn(warning);
  }

  /** Audits a track that is not {@link Tracks#nonsense}. */
  Candidate audit(Track track) {
    return supervisor.patiently(
        () -> {
          Route route =
              Lateness.mend(
                  Tracks.toRoute(track, problem),
                  prepared.scenario(),
                  prepared.geography().surface());
          return new Candidate(track, route, prepared.auditor().audit(route, Auditor.ROUNDING));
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
      runRecord.alternatives(routes);
    }
  }

  private List<Registration> withDetection(List<Registration> providers) {
    List<Registration> all = new ArrayList<>(providers);
    all.addAll(detection);
    return all;
  }
}
