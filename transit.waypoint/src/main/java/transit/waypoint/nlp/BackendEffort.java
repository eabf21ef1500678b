package transit.waypoint.nlp;

import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.nlp.NlpResult;
import transit.api.refine.RefinerResult;

/** What the backend has done for one request. Thread-safe. */
public final class BackendEffort {
  private int iterations;
  private double constraintError;
  private boolean solvedAny;
  private @Nullable NlpResult unsolved;

  synchronized void count(NlpResult result) {
    iterations += result.iterations();
    if (result.outcome() == Outcome.SOLVED) {
      solvedAny = true;
      constraintError = Math.max(constraintError, result.constraintError());
    } else if (unsolved == null || result.outcome().compareTo(unsolved.outcome()) > 0) {
      unsolved = result;
    }
  }

  /** Counts the last answer as good, whatever the backend made of it. */
  synchronized void accept() {
    solvedAny = true;
  }

  /**
   * Begins a result. It counts as solved if any program was, since those of poor seeds may fail
   * harmlessly.
   */
  public synchronized RefinerResult.Builder report(Context context) {
    NlpResult worst = solvedAny ? null : unsolved;
    Outcome outcome =
        context.shouldStop()
            ? Outcome.STOPPED
            : worst == null
                ? Outcome.SOLVED
                : worst.outcome() == Outcome.INFEASIBLE ? Outcome.STALLED : worst.outcome();
    return RefinerResult.builder(outcome)
        .message(worst == null ? "" : "the backend solved no program: " + worst.message())
        .iterations(iterations)
        .constraintError(constraintError);
  }
}
