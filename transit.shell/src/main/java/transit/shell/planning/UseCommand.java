package transit.shell.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import transit.api.InputException;
import transit.api.PlanOptions;
import transit.api.Provider;
import transit.api.ProviderKind;
import transit.api.command.ConsoleCommand;
import transit.support.command.Exit;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.text.Suggestions;
import transit.support.text.Text;

/** Sets the pipeline and options that the shell's later commands start from. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "use", description = "In the shell, set the pipeline for the commands that follow.")
@Command(
    description =
        "A command's own options override these, and its own --pipeline sets them all aside. Alone, use says what is in use.",
    footer = {"  use paper --grid 20", "  use --nlp augmented --no-bound", "  use best"})
public final class UseCommand extends TransitCommand {
  @Parameters(arity = "0..1", paramLabel = "PIPELINE", description = "Default: best.")
  private @Nullable String name;

  @Mixin private PipelineOptions pipeline = new PipelineOptions();

  @Override
  protected int execute(Session session) {
    if (!session.returnsObjects()) {
      throw new InputException(
          "use lasts for a session of the shell; on the command line, give each command its options");
    }
    if (pipeline.changesScenario()) {
      throw new InputException(
          "use chooses how to plan, not what; edit changes a scenario and its limits");
    }
    if (name != null || pipeline.isGiven()) {
      List<String> words = new ArrayList<>(name == null ? List.of() : List.of("--pipeline", name));
      if (name != null && pipeline.words().contains("--pipeline")) {
        throw new InputException("use: name one pipeline");
      }
      words.addAll(pipeline.words());
      PlanOptions options = PipelineOptions.parse(words).options();
      check(session, Map.of(ProviderKind.PIPELINE, options.pipeline()));
      check(session, options.providers());
      session.invocation().setVariable(PipelineOptions.SESSION_VARIABLE, List.copyOf(words));
    }
    List<String> inUse = PipelineOptions.sessionWords(session);
    session
        .console()
        .print(
            "Planning with "
                + String.join(" ", inUse.isEmpty() ? List.of("--pipeline", "best") : inUse));
    return Exit.DONE;
  }

  private static void check(Session session, Map<ProviderKind, String> chosen) {
    chosen.forEach(
        (kind, id) -> {
          boolean optional = kind == ProviderKind.REFINER || kind == ProviderKind.BOUND;
          if (!session.ids(kind).contains(id) && !(optional && id.equals(PlanOptions.NONE))) {
            throw new InputException(Suggestions.unknown(Text.words(kind), id, session.ids(kind)));
          }
        });
  }
}
