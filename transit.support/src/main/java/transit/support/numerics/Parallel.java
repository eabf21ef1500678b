package transit.support.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs numbered jobs on several threads, with results that do not depend on how many. */
public final class Parallel {
  private Parallel() {}

  /** Returns the results of jobs 0 to count - 1, in that order. */
  public static <T> List<T> map(int count, int threads, IntFunction<T> job) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, threads, index -> results.set(index, job.apply(index)));
    return results;
  }

  /** Runs jobs 0 to count - 1, on this thread too, and rethrows the first failure. */
  public static void forEach(int count, int threads, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int index = next.getAndIncrement();
                index < count;
                index = next.getAndIncrement()) {
              job.accept(index);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    // A pool's threads would outlive the call and pin the class loader of an uninstalled bundle.
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      Thread helper = new Thread(worker, "transit-worker");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    worker.run();
    helpers.forEach(Parallel::await);
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException e) {
      throw e;
    }
    if (thrown instanceof Error e) {
      throw e;
    }
  }

  private static void await(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
