package transit.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import transit.api.Feature;
import transit.api.Outcome;
import transit.api.ProviderKind;
import transit.api.Stage;
import transit.api.network.CsppRequest;
import transit.api.network.CsppResult;
import transit.api.network.CsppSolver;
import transit.api.network.Discretizer;
import transit.api.network.DiscretizerRequest;
import transit.api.network.DiscretizerResult;
import transit.api.network.Network;
import transit.api.network.NetworkPath;
import transit.api.problem.Space;
import transit.api.problem.Track;
import transit.engine.audit.AuditReport;
import transit.engine.registry.Registration;

/** The stages that find rough routes: discretize, then solve the constrained shortest path. */
final class NetworkStages {
  /** Enough ways round for a refiner to find the best among them, and few enough to try. */
  private static final int ALTERNATIVES = 12;

  private final RunState run;
  private final Registration discretizer;
  private final Registration solver;

  NetworkStages(RunState run) {
    this.run = run;
    discretizer = run.pipeline().get(ProviderKind.DISCRETIZER);
    solver = run.pipeline().get(ProviderKind.CSPP);
  }

  Optional<Network> discretize(OptionalInt cells) {
    run.progress("building the network");
    DiscretizerRequest.Builder request = DiscretizerRequest.builder(run.problem());
    cells.ifPresent(request::cells);
    Optional<DiscretizerResult> answer =
        run.stage(
            List.of(discretizer),
            Discretizer.class,
            (service, context) -> service.discretize(request.build(), context));
    if (answer.isEmpty()) {
      return Optional.empty();
    }
    DiscretizerResult result = answer.get();
    Optional<Network> network = result.network();
    if (network.isPresent() && (!network.get().hasPositions() || network.get().resources() != 1)) {
      run.runRecord()
          .end(
              discretizer
                  .stage(Outcome.REJECTED)
                  .message("a network needs positions, and time as its one resource"));
      return Optional.empty();
    }
    run.runRecord().end(discretizer.stage(result.outcome()).message(result.message()));
    if (network.isEmpty()) {
      run.runRecord().explain(discretizer.name() + " made no network" + because(result.message()));
    }
    return network;
  }

  /**
   * Offers the network's best path to the run's record, and returns seeds for a refiner, best
   * first.
   */
  List<Track> solve(Network network) {
    run.progress("searching the network");
    double[] limits = {run.prepared().scenario().timeLimit()};
    CsppRequest request =
        CsppRequest.builder(network, limits)
            .alternatives(run.pipeline().has(ProviderKind.REFINER) ? ALTERNATIVES : 0)
            .build();
    Optional<CsppResult> answer =
        run.stage(
            List.of(solver),
            CsppSolver.class,
            (service, context) -> service.solve(request, context));
    if (answer.isEmpty()) {
      return List.of();
    }
    CsppResult result = answer.get();
    Stage.Builder stage =
        solver.stage(result.outcome()).message(result.message()).iterations(result.iterations());
    List<Track> seeds = new ArrayList<>();
    if (result.path().isPresent()) {
      judge(network, result.path().get(), stage).ifPresent(seeds::add);
    } else {
      run.runRecord()
          .explain(
              solver.name()
                  + " found no path within the time limit on the network of "
                  + discretizer.name()
                  + "; try a finer grid or another discretizer");
    }
    List<Track> others = new ArrayList<>();
    for (NetworkPath path : result.alternatives()) {
      if (isOf(network, path)) {
        Track track = Tracks.of(network, path);
        if (Tracks.nonsense(track, run.problem()).isEmpty()) {
          others.add(track);
        }
      }
    }
    run.runRecord().end(stage);
    run.keepAlternatives(others);
    seeds.addAll(others);
    return seeds;
  }

  /** Audits the solver's path, and returns it if it will do as a seed. */
  private Optional<Track> judge(Network network, NetworkPath path, Stage.Builder stage) {
    if (!isOf(network, path)) {
      stage.outcome(Outcome.REJECTED).message("its path is of another network");
      return Optional.empty();
    }
    Track track = Tracks.of(network, path);
    Optional<String> nonsense = Tracks.nonsense(track, run.problem());
    if (nonsense.isPresent()) {
      rejectNetwork(nonsense.get());
      return Optional.empty();
    }
    Candidate candidate = run.audit(track);
    AuditReport audit = candidate.audit();
    if (run.problem().features().contains(Feature.CURRENTS) && isOnlyMistimed(track, audit)) {
      // A network samples the current coarsely, and a refiner can mend what that gets wrong.
      stage.message("in the true current, " + audit.violations().get(0));
      run.runRecord().explain("the network's best path is not legal in the true current");
      return Optional.of(track);
    }
    if (!audit.trespasses().isEmpty()) {
      rejectNetwork(audit.trespasses().get(0));
      return Optional.empty();
    }
    if (audit.lateness().isEmpty()) {
      candidate.describe(stage);
      run.runRecord().offer(candidate);
      run.runRecord().explain("no route within the limits on legs was reached");
    } else if (path.use(0) > run.prepared().scenario().timeLimit()) {
      stage.outcome(Outcome.REJECTED).message(audit.lateness().get(0));
    } else {
      rejectNetwork(audit.lateness().get(0));
    }
    return Optional.of(track);
  }

  private boolean isOnlyMistimed(Track track, AuditReport audit) {
    Space space = run.problem().space();
    for (int leg = 0; leg < track.legs(); leg++) {
      if (!space.isClear(track.x(leg), track.y(leg), track.x(leg + 1), track.y(leg + 1))) {
        return false;
      }
    }
    return !audit.trespasses().isEmpty() || !audit.lateness().isEmpty();
  }

  /** The solver kept to the arcs that it was given, so what is wrong is the network. */
  private void rejectNetwork(String why) {
    for (Stage stage : run.runRecord().stages()) {
      if (stage.provider().equals(discretizer.id())) {
        run.runRecord()
            .record(
                stage.toBuilder()
                    .outcome(Outcome.REJECTED)
                    .message("on its best path, " + why)
                    .build());
      }
    }
  }

  private static boolean isOf(Network network, NetworkPath path) {
    try {
      NetworkPath.of(network, path.arcs());
      return true;
    } catch (IllegalArgumentException notOfThisNetwork) {
      return false;
    }
  }

  private static String because(String message) {
    return message.isEmpty() ? "" : ": " + message;
  }
}
