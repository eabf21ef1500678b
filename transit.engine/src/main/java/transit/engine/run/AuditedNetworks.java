package transit.engine.run;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import transit.api.Context;
import transit.api.Feature;
import transit.api.InputException;
import transit.api.Outcome;
import transit.api.ProviderKind;
import transit.api.network.CsppRequest;
import transit.api.network.CsppResult;
import transit.api.network.CsppSolver;
import transit.api.network.Network;
import transit.api.network.NetworkPath;
import transit.api.network.Networks;
import transit.engine.registry.ProviderFault;
import transit.engine.registry.Registration;
import transit.engine.registry.Registry;

/** Runs a CSPP solver outside any plan, and trusts it no more than a plan would. Thread-safe. */
public final class AuditedNetworks implements Networks {
  private final Registry registry;

  public AuditedNetworks(Registry registry) {
    this.registry = registry;
  }

  @Override
  public CsppResult solve(String id, CsppRequest request, Context caller) {
    Registration solver = registry.snapshot().choose(ProviderKind.CSPP, id);
    check(solver, request);
    RunSupervisor supervisor = new RunSupervisor(caller, ChronoUnit.FOREVER.getDuration());
    Context context =
        supervisor.context(List.of(solver)).toBuilder().settings(caller::setting).build();
    supervisor.waitOn(List.of(solver));
    CsppResult result =
        supervisor.supervise(
            () -> attempt(solver, request, context),
            () -> without(Outcome.STOPPED, solver.name() + " did not stop when asked to"));
    return solver.isWithdrawn()
        ? without(Outcome.WITHDRAWN, solver.name() + " was uninstalled")
        : result;
  }

  private static void check(Registration solver, CsppRequest request) {
    int resources = request.network().resources();
    if (request.limits().length != resources
        || Arrays.stream(request.limits()).anyMatch(Double::isNaN)) {
      throw new InputException(
          "the network needs a limit for each of its " + resources + " resources");
    }
    if (resources > 1 && !solver.handles(Feature.SEVERAL_RESOURCES)) {
      throw new InputException(
          solver.name() + " cannot handle several resources, and this network has " + resources);
    }
    Optional<String> unavailable = solver.unavailableReason();
    if (unavailable.isPresent()) {
      throw new InputException(solver.name() + " is unavailable: " + unavailable.get());
    }
  }

  private static CsppResult attempt(Registration solver, CsppRequest request, Context context) {
    try {
      CsppResult result = solver.service(CsppSolver.class).solve(request, context);
      return audit(Objects.requireNonNull(result, "it returned null"), request, solver.name());
    } catch (InputException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      return without(Outcome.LIMIT_REACHED, solver.name() + " ran out of memory");
    } catch (RuntimeException | Error e) {
      return without(Outcome.FAILED, solver.name() + " threw " + ProviderFault.describe(e));
    }
  }

  private static CsppResult audit(CsppResult result, CsppRequest request, String name) {
    boolean hasPath = result.path().isPresent();
    if (result.outcome() == (hasPath ? Outcome.INFEASIBLE : Outcome.SOLVED)) {
      String claim =
          hasPath ? "gave a path yet said there is none" : "claimed success with no path";
      return without(Outcome.REJECTED, name + " " + claim);
    }
    CsppResult.Builder audited =
        CsppResult.builder(result.outcome())
            .message(result.message())
            .iterations(result.iterations())
            .alternatives(
                result.alternatives().stream()
                    .flatMap(other -> retrace(other, request.network()).stream())
                    .toList());
    if (!hasPath) {
      return audited.build();
    }
    Optional<NetworkPath> path = retrace(result.path().get(), request.network());
    if (path.isEmpty()) {
      return without(Outcome.REJECTED, name + " gave a path of another network");
    }
    double[] limits = request.limits();
    for (int resource = 0; resource < limits.length; resource++) {
      if (path.get().use(resource) > limits[resource]) {
        return without(Outcome.REJECTED, name + " gave a path over limit " + (resource + 1));
      }
    }
    return audited.path(path.get()).optimal(result.optimal()).build();
  }

  /** Returns the same arcs in the network that was asked about, so that its amounts count. */
  private static Optional<NetworkPath> retrace(NetworkPath path, Network network) {
    try {
      return Optional.of(NetworkPath.of(network, path.arcs()));
    } catch (IllegalArgumentException notOfThisNetwork) {
      return Optional.empty();
    }
  }

  private static CsppResult without(Outcome outcome, String why) {
    return CsppResult.builder(outcome).message(why).build();
  }
}
