package transit.shell.planning;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.Provider;
import transit.api.Scenario;
import transit.api.command.ConsoleCommand;
import transit.shell.text.ScenarioText;
import transit.support.command.EditOptions;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;

/** Says what was understood of a scenario. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "check", description = "Say what was understood of a scenario, without solving it.")
@Command(
    footer = {"  transit check examples/four-sensors.json", "  transit check strait.json --json"})
public final class CheckCommand extends TransitCommand {
  @Parameters(paramLabel = "FILE", description = "The scenario.")
  private Input input = Input.UNSET;

  @Mixin private EditOptions edits = new EditOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute(Session session) {
    Context context = session.context(Runtime.getRuntime().availableProcessors());
    output.check(session, Scenario.class, List.of(input));
    Scenario scenario =
        session
            .planner()
            .check(edits.applyTo(input.read(Scenario.class, session, context), session), context);
    if (output.json()) {
      // The text has the notes in it; JSON has no place for them.
      session.console().notes(scenario.notes());
    }
    return output.deliver(session, scenario, () -> ScenarioText.report(scenario), context);
  }
}
