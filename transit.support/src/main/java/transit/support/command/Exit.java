package transit.support.command;

import java.util.Set;
import transit.api.InputException;
import transit.api.Outcome;
import transit.api.Plan;

/** The exit codes. With several results, the highest counts. */
public final class Exit {
  /** Done; a route was found. */
  public static final int DONE = 0;

  /** A fault of ours or of a provider, and no route. */
  public static final int FAULT = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  /** It is proven that no route exists. */
  public static final int INFEASIBLE = 3;

  /** No legal route was found, but one may exist. */
  public static final int NO_ROUTE = 4;

  private static final Set<Outcome> FAULTS =
      Set.of(Outcome.FAILED, Outcome.REJECTED, Outcome.WITHDRAWN);

  private Exit() {}

  /** Returns the code for a plan. */
  public static int of(Plan plan) {
    if (plan.status() == Plan.Status.FOUND) {
      return plan.violations().isEmpty() ? DONE : NO_ROUTE;
    }
    if (plan.status() == Plan.Status.INFEASIBLE) {
      return INFEASIBLE;
    }
    return plan.stages().stream().anyMatch(stage -> FAULTS.contains(stage.outcome()))
        ? FAULT
        : NO_ROUTE;
  }

  /** Returns the code for something thrown. */
  public static int of(Throwable thrown) {
    return thrown instanceof InputException ? BAD_INPUT : FAULT;
  }

  /** Returns the one message that tells the user of something thrown. */
  public static String message(Throwable thrown) {
    if (thrown instanceof InputException) {
      return String.valueOf(thrown.getMessage());
    }
    if (thrown instanceof OutOfMemoryError) {
      return "out of memory; allow more, for example with JAVA_OPTS=-Xmx4g";
    }
    // Our own faults, and the engine's reports of providers' faults, are worded to be shown.
    boolean worded =
        thrown.getMessage() != null
            && (thrown.getClass() == IllegalStateException.class
                || thrown.getClass().getName().startsWith("transit."));
    return (worded ? thrown.getMessage() : thrown)
        + " (JAVA_OPTS=-Dtransit.debug=true shows where)";
  }
}
