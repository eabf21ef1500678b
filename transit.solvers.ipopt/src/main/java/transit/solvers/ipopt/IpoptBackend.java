package transit.solvers.ipopt;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import transit.api.Availability;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.Provider;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;

/**
 * The interior-point solver Ipopt (Wächter and Biegler, 2006), called through its C interface. No
 * native code is loaded until it is first asked for.
 */
@Component(service = {NlpBackend.class, Availability.class})
@Provider(id = "ipopt", description = "The interior-point solver Ipopt, if it is installed")
public final class IpoptBackend implements NlpBackend, Availability {
  /** The environment variable that names the library, where the system does not find it. */
  static final String LIBRARY_VARIABLE = "TRANSIT_IPOPT";

  /** Ipopt's linear solver, MUMPS, keeps global state, so solves take turns. */
  private static final ReentrantLock TURN = new ReentrantLock(true);

  /** A literal is one object in all class loaders, so an updated bundle waits for the old one. */
  private static final Object NATIVE_STATE = "transit.solvers.ipopt: MUMPS";

  private static final long POLL_MILLISECONDS = 10;

  private final Map<String, String> environment;
  private @Nullable IpoptInstallation installation;

  /** Uses the library that the environment names, or else the system's, conda's or Homebrew's. */
  public IpoptBackend() {
    this(System.getenv());
  }

  IpoptBackend(Map<String, String> environment) {
    this.environment = environment;
  }

  @Override
  public Optional<String> unavailableReason() {
    return installation().problem();
  }

  @Override
  public NlpResult solve(NlpRequest request, Context context) {
    IpoptLibrary library = installation().library();
    if (library == null) {
      return unsolved(request, Outcome.FAILED, unavailableReason().orElseThrow());
    }
    if (!awaitTurn(context)) {
      return unsolved(request, Outcome.STOPPED, "stopped");
    }
    try {
      synchronized (NATIVE_STATE) {
        return new IpoptRun(library, request).solve(context);
      }
    } finally {
      TURN.unlock();
    }
  }

  private synchronized IpoptInstallation installation() {
    if (installation == null) {
      installation = IpoptInstallation.find(environment);
    }
    return installation;
  }

  private static boolean awaitTurn(Context context) {
    try {
      while (!context.shouldStop()) {
        if (TURN.tryLock(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
          return true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private static NlpResult unsolved(NlpRequest request, Outcome outcome, String message) {
    return NlpResult.builder(outcome, request.problem().start()).message(message).build();
  }
}
