package transit.shell.planning;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.Difference;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Provider;
import transit.api.command.ConsoleCommand;
import transit.api.format.ScenarioEditor;
import transit.shell.text.DifferenceText;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;

/** Sets two plans side by side. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "diff", description = "Say what changed between two plans, and what that did.")
@Command(
    description =
        "A scenario is planned first. With options, the second is planned anew; --with and the limits change only the second.",
    footer = {
      "  transit diff before.plan.json after.plan.json --out change.html",
      "  transit diff strait.json --with timeLimit=12"
    })
public final class DiffCommand extends TransitCommand {
  @Parameters(index = "0", paramLabel = "BEFORE", description = "A plan or a scenario.")
  private Input first = Input.UNSET;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "AFTER",
      description = "Another. Default: the first, as the options change it.")
  private @Nullable Input second;

  @Mixin private PipelineOptions pipeline = new PipelineOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute(Session session) {
    if (second == null && !pipeline.isGiven()) {
      throw new InputException("diff: give a second plan, or a change such as --with timeLimit=12");
    }
    pipeline.options();
    Context context = session.context(pipeline.threads());
    output.check(
        session,
        Difference.class,
        Stream.concat(Stream.of(first), Stream.ofNullable(second)).toList());
    PlanSource one = PlanSource.read(first, session, context);
    PlanSource other = second == null ? one : PlanSource.read(second, session, context);
    Plan after = other.planned(pipeline, session, context);
    // With one scenario and no edit, the options are the change.
    boolean optionsDiffer = second == null && !pipeline.changesScenario();
    Plan before =
        one.unchanged(
            optionsDiffer ? PipelineOptions.parse(PipelineOptions.sessionWords(session)) : pipeline,
            session,
            context);
    List<Difference.Change> changes =
        session.service(ScenarioEditor.class).changes(before.scenario(), after.scenario());
    Difference difference = Difference.builder(before, after).changes(changes).build();
    return output.deliver(session, difference, () -> DifferenceText.report(difference), context);
  }
}
