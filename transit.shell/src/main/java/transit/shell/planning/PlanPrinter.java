package transit.shell.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import transit.api.Context;
import transit.api.Plan;
import transit.shell.text.PlanText;
import transit.support.command.Console;
import transit.support.command.Input;
import transit.support.command.Session;

/** Prints finished jobs in the order of their files, whichever finishes first. Thread-safe. */
final class PlanPrinter {
  /** How each plan is shown. */
  enum Style {
    REPORT,
    LINE,
    JSON
  }

  private final Session session;
  private final Console console;
  private final int count;
  private final Style style;
  private final Map<Integer, PlanJob> waiting = new HashMap<>();
  private final List<Plan> kept = new ArrayList<>();
  private int next;
  private int shown;
  private int skipped;
  private int exit;

  PlanPrinter(Session session, int count, Style style) {
    this.session = session;
    this.console = session.console();
    this.count = count;
    this.style = style;
  }

  /** Returns a context for a job, whose progress also says how far the batch has come. */
  Context context(int threads) {
    return session.context(threads).toBuilder()
        .progress(
            status ->
                console.progress(
                    count == 1 ? status : done() + " of " + count + " done; " + status))
        .build();
  }

  private synchronized int done() {
    return next + waiting.size();
  }

  synchronized void accept(int index, PlanJob finished) {
    waiting.put(index, finished);
    for (PlanJob job = waiting.remove(next); job != null; job = waiting.remove(next)) {
      next++;
      exit = Math.max(exit, job.exit());
      skipped += job.skipped() ? 1 : 0;
      job.heldMessages().forEach(console::tell);
      if (job.plan().isPresent()) {
        show(job.input(), job.plan().get());
      }
    }
  }

  /** Ends the output and returns the highest exit code. */
  synchronized int finish() {
    if (style == Style.JSON && count > 1) {
      console.verbatim(shown == 0 ? "[]\n" : "\n]\n");
    }
    if (skipped > 0) {
      console.error("stopped; " + skipped + " of " + count + " scenarios were not planned");
    }
    if (!kept.isEmpty()) {
      session.result(count == 1 ? kept.get(0) : List.copyOf(kept));
    }
    return exit;
  }

  private void show(Input input, Plan plan) {
    if (style == Style.JSON) {
      String json = session.json(plan).strip();
      console.verbatim(count == 1 ? json + "\n" : (shown == 0 ? "[\n" : ",\n") + json);
    } else if (style == Style.LINE) {
      console.print(input + ": " + PlanText.summary(plan));
    } else {
      if (count > 1) {
        console.print(shown == 0 ? List.of("== " + input) : List.of("", "== " + input));
      }
      console.print(PlanText.report(plan));
    }
    shown++;
    if (session.returnsObjects()) {
      kept.add(plan);
    }
  }
}
