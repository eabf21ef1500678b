package transit.shell.planning;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.Scenario;
import transit.api.command.ConsoleCommand;
import transit.api.format.ScenarioEditor;
import transit.shell.text.ScenarioText;
import transit.support.command.EditOptions;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;

/** Changes a scenario, or makes one, and saves it as it was typed. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "edit", description = "Change a scenario, or make one from nothing.")
@Command(
    description = {
      "A value is JSON, or else text; null drops what the path names. LIST+=VALUE adds to a list, and LIST-=VALUE drops from it. The file is left as it is unless --out names it."
    },
    footer = {
      "  transit edit strait.json 'timeLimit=90 min' maxLegs=8 --out quick.json",
      "  transit edit strait.json 'sensors[0].at=[40,41]' sensors-=N2",
      "  transit edit strait.json 'sensors+=[20,30]' 'noGo+=[[0,9],[9,9],[9,0]]'",
      "  transit edit 'start=[0,0]' 'goal=[9,9]' 'speeds=[8]' timeLimit=2 \\",
      "    'region={min:[0,0],max:[9,9]}' --out new.json"
    })
public final class EditCommand extends TransitCommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario or a plan. Without one, the edits start from nothing.")
  private @Nullable Object first;

  @Parameters(index = "1..*", paramLabel = "PATH=VALUE", description = "An edit.")
  private List<String> edits = new ArrayList<>();

  @Mixin private EditOptions with = new EditOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute(Session session) {
    Context context = session.context(Runtime.getRuntime().availableProcessors());
    ScenarioEditor editor = session.service(ScenarioEditor.class);
    if (first == null) {
      throw new InputException(
          "edit: give a scenario, or the edits that make one; see transit help edit");
    }
    List<Input> inputs = new ArrayList<>();
    if (first instanceof String word && isEdit(word, session)) {
      edits.add(0, word);
    } else {
      inputs.add(new Input(first instanceof String name ? session.path(name) : first));
    }
    Optional<PlanSource> source =
        inputs.stream().findFirst().map(input -> PlanSource.read(input, session, context));
    // Saving over the scenario is what editing is for; a plan would be lost.
    output.check(
        session, Scenario.class, source.flatMap(PlanSource::plan).isPresent() ? inputs : List.of());
    Optional<Scenario> before = source.map(PlanSource::scenario);
    Scenario after =
        before.isPresent()
            ? editor.edit(with.applyTo(before.get(), session), edits, context)
            : with.applyTo(editor.create(edits, context), session);
    Scenario checked = session.planner().check(after, context);
    session.result(after);
    if (output.json()) {
      ByteArrayOutputStream json = new ByteArrayOutputStream();
      editor.write(after, json, context);
      session.console().verbatim(json.toString(StandardCharsets.UTF_8));
    } else if (before.isEmpty()) {
      session.console().print(ScenarioText.report(checked));
    } else if (!edits.isEmpty() || !with.isEmpty() || output.files().isEmpty()) {
      session
          .console()
          .print(ScenarioText.changes(editor.changes(understood(before.get(), session), checked)));
    }
    if (output.files().isEmpty() && !output.json() && !session.returnsObjects()) {
      session.console().notes(List.of("nothing was saved; --out FILE saves the scenario"));
    }
    for (Path file : output.files()) {
      editor.save(after, file, context);
      session.console().print(output.json() ? List.of() : List.of("Saved as " + file));
    }
    return Exit.DONE;
  }

  private static boolean isEdit(String word, Session session) {
    return word.contains("=")
        && !new File(session.invocation().directory().toAbsolutePath().toFile(), word).exists()
        && !new File(word).isAbsolute();
  }

  /** The edits may be what mends the scenario. */
  private static Scenario understood(Scenario scenario, Session session) {
    try {
      return session.planner().check(scenario, Context.quiet());
    } catch (InputException unusable) {
      return scenario;
    }
  }
}
