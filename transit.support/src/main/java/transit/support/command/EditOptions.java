package transit.support.command;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import transit.api.Scenario;
import transit.api.format.ScenarioEditor;

/** The option that changes a scenario before use: a picocli mixin. */
public final class EditOptions {
  @Option(
      names = "--with",
      paramLabel = "PATH=VALUE",
      description = "Change the scenario first, as edit does: timeLimit=12. Repeatable.")
  private List<String> edits = new ArrayList<>();

  /** Whether there is nothing to change. */
  public boolean isEmpty() {
    return edits.isEmpty();
  }

  /** Returns the changed scenario. */
  public Scenario applyTo(Scenario scenario, Session session) {
    return edits.isEmpty()
        ? scenario
        : session.service(ScenarioEditor.class).edit(scenario, edits, session.context(1));
  }
}
