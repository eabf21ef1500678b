package transit.shell.planning;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.Scenario;
import transit.shell.command.Input;
import transit.shell.command.OutputOptions;
import transit.shell.command.Session;
import transit.shell.command.TransitCommand;
import transit.shell.text.ScenarioText;

/** Says what was understood of a scenario. */
@Command(
    name = "check",
    description = "Say what was understood of a scenario, without solving it.",
    footer = {"  transit check examples/four-sensors.json", "  transit check strait.json --json"})
public final class CheckCommand extends TransitCommand {
  @Parameters(paramLabel = "FILE", description = "The scenario.")
  private Input input = Input.UNSET;

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) {
    Context context = session.context(Runtime.getRuntime().availableProcessors());
    output.check(session, Scenario.class, List.of(input));
    Scenario scenario =
        session.planner().check(input.read(Scenario.class, session, context), context);
    if (output.json()) {
      // The text has the notes in it; JSON has no place for them.
      session.console().notes(scenario.notes());
    }
    return output.deliver(session, scenario, () -> ScenarioText.report(scenario), context);
  }
}
