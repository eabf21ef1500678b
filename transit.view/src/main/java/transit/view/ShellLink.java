package transit.view;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import transit.api.Plan;
import transit.api.Scenario;
import transit.api.command.Invocation;
import transit.view.session.MapSession;
import transit.view.session.Question;
import transit.view.session.Snapshot;

/** Keeps a map and the shell's variables in step. Not thread-safe. */
final class ShellLink {
  static final String SCENARIO = "mapScenario";
  static final String PLAN = "mapPlan";

  private final Invocation shell;
  private final MapSession session;

  /** The plans and scenarios that the variables held when they were last looked at. */
  private Map<String, Object> seen;

  ShellLink(Invocation shell, MapSession session) {
    this.shell = shell;
    this.session = session;
    seen = documents();
    tellShell();
  }

  /** Shows a plan or a scenario that a variable has newly taken, and sets the map's variables. */
  void exchange() {
    Map<String, Object> now = documents();
    Optional<Object> fresh = Optional.empty();
    for (Map.Entry<String, Object> variable : now.entrySet()) {
      Object value = variable.getValue();
      if (!value.equals(seen.get(variable.getKey()))
          && !isOwn(value)
          && (fresh.isEmpty() || value instanceof Plan)) {
        fresh = Optional.of(value);
      }
    }
    seen = now;
    fresh.ifPresent(this::show);
    tellShell();
  }

  private boolean isOwn(Object value) {
    return value.equals(seen.get(SCENARIO)) || value.equals(seen.get(PLAN));
  }

  private void show(Object document) {
    Question question = session.question();
    if (document instanceof Plan plan) {
      session.show(question.with(plan.scenario()), plan, true);
    } else {
      session.show(question.with((Scenario) document));
    }
  }

  private void tellShell() {
    set(SCENARIO, session.question().scenario());
    Snapshot shown = session.shown();
    if (shown.phase() != Snapshot.Phase.PREVIEW) {
      set(PLAN, shown.plan());
    }
  }

  private void set(String name, Object value) {
    if (!value.equals(seen.put(name, value))) {
      shell.setVariable(name, value);
    }
  }

  private Map<String, Object> documents() {
    Map<String, Object> documents = new HashMap<>();
    for (String name : shell.variableNames()) {
      shell
          .variable(name)
          .filter(value -> value instanceof Plan || value instanceof Scenario)
          .ifPresent(value -> documents.put(name, value));
    }
    return documents;
  }
}
