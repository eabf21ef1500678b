package transit.shell.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Provider;
import transit.api.command.ConsoleCommand;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.numerics.Parallel;

/** Plans each scenario, several at a time. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "plan", description = "Plan the route with least exposure for each scenario.")
@Command(
    footer = {
      "  transit plan examples/four-sensors.json",
      "  transit plan strait.json --max-legs 8 --out route.gpx --out plan.html",
      "  transit plan strait.json --gap 0.5 --timeout 20",
      "  transit plan *.json --pipeline paper --grid 20 --out-dir plans"
    })
public final class PlanCommand extends TransitCommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A scenario.")
  private List<Input> inputs = new ArrayList<>();

  @Mixin private PipelineOptions pipeline = new PipelineOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Save each plan: a.json gives DIR/a.plan.json.")
  private @Nullable Path folder;

  @Override
  protected int execute(Session session) {
    PlanOptions options = pipeline.options();
    int threads = pipeline.threads();
    if (inputs.size() > 1 && !output.files().isEmpty()) {
      throw new InputException("--out takes one plan; for several scenarios use --out-dir");
    }
    output.check(session, Plan.class, inputs);
    List<Path> saved = folder == null ? List.of() : PlanFolder.prepare(folder, inputs, session);
    PlanPrinter printer = new PlanPrinter(session, inputs.size(), style());
    int workers = Math.min(threads, inputs.size());
    Parallel.forEach(
        inputs.size(),
        workers,
        index -> {
          List<Path> files = new ArrayList<>(output.files());
          if (!saved.isEmpty()) {
            files.add(saved.get(index));
          }
          PlanJob job = new PlanJob(session, inputs.get(index), inputs.size() > 1);
          job.run(pipeline, options, files, printer.context(threads / workers));
          printer.accept(index, job);
          if (inputs.size() == 1 && folder == null && style() == PlanPrinter.Style.REPORT) {
            job.plan()
                .flatMap(
                    plan ->
                        FewerLegs.advice(
                            plan, options, session.planner(), session.context(threads)))
                .ifPresent(advice -> session.console().print(List.of("", advice)));
          }
        });
    return printer.finish();
  }

  private PlanPrinter.Style style() {
    if (output.json()) {
      return PlanPrinter.Style.JSON;
    }
    return folder != null && inputs.size() > 1 ? PlanPrinter.Style.LINE : PlanPrinter.Style.REPORT;
  }
}
