package transit.shell.planning;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Scenario;
import transit.shell.text.PlanText;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;

/** Plans one scenario and saves the plan. In a batch it keeps its messages until its turn. */
final class PlanJob {
  private final Session session;
  private final Input input;
  private final boolean inBatch;
  private final Set<String> messages = Collections.synchronizedSet(new LinkedHashSet<>());
  private @Nullable Plan plan;
  private int exit;
  private boolean skipped;

  PlanJob(Session session, Input input, boolean inBatch) {
    this.session = session;
    this.input = input;
    this.inBatch = inBatch;
  }

  void run(PipelineOptions limits, PlanOptions options, List<Path> files, Context shared) {
    if (inBatch && session.stopped()) {
      skipped = true;
      exit = Exit.NO_ROUTE;
      return;
    }
    Context context = shared.toBuilder().warnings(warning -> say("warning: ", warning)).build();
    try {
      Scenario scenario = limits.limited(input.read(Scenario.class, session, context));
      scenario.notes().forEach(note -> say("note: ", note));
      Plan made = session.planner().plan(scenario, options, context);
      plan = made;
      made.scenario().notes().forEach(note -> say("note: ", note));
      made.warnings().forEach(context::warn);
      if (made.status() != Plan.Status.FOUND) {
        say("transit: ", named(made.message().isEmpty() ? PlanText.summary(made) : made.message()));
      }
      exit = Exit.of(made);
      save(made, files, context);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      if (!inBatch) {
        throw e;
      }
      say("transit: ", Exit.message(e));
      exit = Exit.of(e);
    }
  }

  /** Without a route only the formats that can say so are written; a GPX file, say, cannot. */
  private void save(Plan made, List<Path> files, Context context) {
    boolean found = made.status() == Plan.Status.FOUND;
    String label = found ? "transit: " : "warning: ";
    exit =
        Math.max(
            exit, OutputOptions.write(session, made, files, context, error -> say(label, error)));
  }

  private void say(String label, String message) {
    String line = label + (inBatch ? named(message) : message);
    if (messages.add(line) && !inBatch) {
      session.console().tell(line);
    }
  }

  private String named(String message) {
    return message.startsWith(input.toString()) ? message : input + ": " + message;
  }

  Input input() {
    return input;
  }

  Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /** The messages that have waited for this job's turn. */
  List<String> heldMessages() {
    return inBatch ? List.copyOf(messages) : List.of();
  }

  int exit() {
    return exit;
  }

  /** Whether the command was stopped before this job began. */
  boolean skipped() {
    return skipped;
  }
}
