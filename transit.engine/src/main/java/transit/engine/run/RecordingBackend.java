package transit.engine.run;

import java.util.EnumMap;
import java.util.Map;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.ProviderKind;
import transit.api.Stage;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;
import transit.engine.registry.Registration;

/** Stands between a refiner and its NLP backend, to keep the backend's record. Thread-safe. */
final class RecordingBackend implements NlpBackend {
  private final RunState run;
  private final Registration backend;
  private final Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
  private int begun;
  private int ended;
  private int iterations;
  private long busySince;
  private long busyNanos;
  private String fault = "";

  RecordingBackend(RunState run) {
    this.run = run;
    backend = run.pipeline().get(ProviderKind.NLP);
  }

  @Override
  public NlpResult solve(NlpRequest request, Context refiners) {
    Context context = run.settings().apply(refiners, backend);
    double[] start = request.problem().start();
    begin();
    Attempt<NlpResult> attempt =
        Attempt.of(backend, NlpBackend.class, service -> service.solve(request, context));

    if (attempt.answer().isPresent() && !isPoint(attempt.answer().get().x(), start.length)) {
      attempt =
          Attempt.failed(Outcome.FAILED, "its answer is not " + start.length + " finite numbers");
    }
    Outcome failure = attempt.failure() == Outcome.WITHDRAWN ? Outcome.STOPPED : attempt.failure();
    NlpResult result =
        attempt.answer().isPresent()
            ? attempt.answer().get()
            : NlpResult.builder(failure, start).message(attempt.why()).build();
    end(result, failure == Outcome.FAILED ? attempt.why() : "");
    return result;
  }

  private synchronized void begin() {
    if (begun++ == ended) {
      busySince = System.nanoTime();
    }
  }

  private synchronized void end(NlpResult result, String why) {
    ended++;
    outcomes.put(result.outcome(), count(result.outcome()) + 1);
    iterations += result.iterations();
    // Programs solved side by side count once, since a stage reports wall time.
    if (begun == ended) {
      busyNanos += System.nanoTime() - busySince;
    }
    if (fault.isEmpty()) {
      fault = why;
    }
  }

  /** Returns the backend's record, given how the refiner's work ended. */
  synchronized Stage stage(Outcome refined) {
    Stage.Builder stage =
        backend.stage(Outcome.SOLVED).iterations(iterations).seconds(busyNanos / 1e9);
    int solved = count(Outcome.SOLVED);
    if (backend.isWithdrawn()) {
      stage.outcome(Outcome.WITHDRAWN);
    } else if (!fault.isEmpty()) {
      stage.outcome(Outcome.FAILED).message(fault);
    } else if (begun > ended) {
      stage.outcome(Outcome.STOPPED).message("it had not returned when the run ended");
    } else if (ended == 0) {
      stage
          .outcome(refined == Outcome.SOLVED ? refined : Outcome.STOPPED)
          .message("it was given no program");
    } else if (solved < ended) {
      // A refiner cuts short the programs of the candidates that it drops.
      stage
          .outcome(solved > 0 && refined == Outcome.SOLVED ? refined : commonestShortfall())
          .message("solved " + solved + " of " + ended + " programs");
    }
    return stage.build();
  }

  private int count(Outcome outcome) {
    return outcomes.getOrDefault(outcome, 0);
  }

  private Outcome commonestShortfall() {
    Outcome commonest = Outcome.STOPPED;
    for (Outcome outcome : Outcome.values()) {
      if (outcome != Outcome.SOLVED && count(outcome) > count(commonest)) {
        commonest = outcome;
      }
    }
    return commonest;
  }

  private static boolean isPoint(double[] x, int variables) {
    for (double value : x) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return x.length == variables;
  }
}
