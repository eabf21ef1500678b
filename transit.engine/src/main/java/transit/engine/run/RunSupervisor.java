package transit.engine.run;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.engine.registry.Registration;
import transit.support.text.Decimals;

/**
 * Runs work on a thread of its own, tells it when to stop, and gives up on it if it does not. It
 * also gathers the work's warnings. Thread-safe.
 */
public final class RunSupervisor {
  /** How long a provider has to return once its stop condition has tripped. */
  static final Duration GRACE = Duration.ofSeconds(2);

  /** An audit cannot stop half way, and without it a provider's last route would be lost. */
  private static final Duration AUDIT_GRACE = Duration.ofSeconds(20);

  private static final long POLL_MILLIS = 10;

  private final Context caller;
  private final Duration timeout;
  private final long timeoutNanos;
  private final long startNanos = System.nanoTime();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final AtomicInteger audits = new AtomicInteger();
  private final AtomicInteger steps = new AtomicInteger();
  private volatile List<Registration> atWork = List.of();
  private volatile boolean interrupted;
  private volatile boolean over;

  public RunSupervisor(Context caller, Duration timeout) {
    this.caller = caller;
    this.timeout = timeout;
    this.timeoutNanos = TimeUnit.NANOSECONDS.convert(timeout);
  }

  /** Returns a context that stops with the run, or when one of some providers is withdrawn. */
  public Context context(List<Registration> providers) {
    return Context.builder()
        .threads(caller.threads())
        .stopWhen(() -> over || isStopped() || isAnyWithdrawn(providers))
        .progress(this::progress)
        .warnings(this::warn)
        .build();
  }

  /** Says whose withdrawal bounds the wait from now on. */
  void waitOn(List<Registration> providers) {
    atWork = providers;
    steps.incrementAndGet();
  }

  /** Returns the result of an audit, which is given longer to finish than a provider is. */
  <T> T patiently(Supplier<T> audit) {
    audits.incrementAndGet();
    try {
      return audit.get();
    } finally {
      steps.incrementAndGet();
      audits.decrementAndGet();
    }
  }

  boolean isStopped() {
    return interrupted || isTimedOut() || caller.shouldStop();
  }

  /** Names what stopped the run. */
  String cause() {
    double seconds = timeout.getSeconds() + timeout.getNano() / 1e9;
    return isTimedOut()
        ? "the timeout of " + Decimals.significant(seconds, 6) + " s"
        : "an interruption";
  }

  public double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the work's result, or throws what it threw; or else what the fallback gives. */
  public <T> T supervise(Supplier<T> work, Supplier<T> ifAbandoned) {
    AtomicReference<@Nullable T> result = new AtomicReference<>();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    // A pool's thread would outlive the run, and its locals could pin an uninstalled bundle.
    Thread worker =
        new Thread(
            () -> {
              try {
                result.set(work.get());
              } catch (RuntimeException | Error e) {
                failure.set(e);
              }
            },
            "transit-run");
    worker.setDaemon(true);
    worker.start();
    try {
      if (!await(worker)) {
        return ifAbandoned.get();
      }
    } finally {
      over = true;
      worker.interrupt();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException e) {
      throw e;
    }
    if (thrown instanceof Error e) {
      throw e;
    }
    return Objects.requireNonNull(result.get());
  }

  private boolean await(Thread worker) {
    int step = -1;
    long patientSince = System.nanoTime();
    while (true) {
      try {
        worker.join(POLL_MILLIS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
      if (!worker.isAlive()) {
        return true;
      }
      Duration grace = audits.get() > 0 ? AUDIT_GRACE : GRACE;
      if (step != steps.get() || !(isStopped() || isAnyWithdrawn(atWork))) {
        step = steps.get();
        patientSince = System.nanoTime();
      } else if (System.nanoTime() - patientSince > grace.toNanos()) {
        return false;
      }
    }
  }

  private boolean isTimedOut() {
    return System.nanoTime() - startNanos >= timeoutNanos;
  }

  private void progress(String status) {
    if (!over) {
      caller.progress(status);
    }
  }

  private void warn(String warning) {
    if (!over && remember(warning)) {
      caller.warn(warning);
    }
  }

  private synchronized boolean remember(String warning) {
    return warnings.add(warning);
  }

  private static boolean isAnyWithdrawn(List<Registration> providers) {
    for (int i = 0; i < providers.size(); i++) {
      if (providers.get(i).isWithdrawn()) {
        return true;
      }
    }
    return false;
  }
}
