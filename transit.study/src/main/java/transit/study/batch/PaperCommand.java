package transit.study.batch;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import transit.api.InputException;
import transit.support.command.Session;
import transit.support.command.TransitCommand;

/** Reruns the paper's experiment. */
@Command(
    name = "paper",
    description = "Rerun the study of Caccetta, Loosen and Rehbock, on stand-in detection curves.",
    footer = {
      "  transit study paper",
      "  transit study paper --seed 7 --layouts 5 --out paper.csv --out paper.html"
    })
public final class PaperCommand extends TransitCommand {
  @Option(names = "--seed", paramLabel = "N", description = "Draws the layouts. Default: 1.")
  private int seed = 1;

  @Option(names = "--layouts", paramLabel = "N", description = "Layouts of sensors. Default: 30.")
  private int layouts = 30;

  @Mixin private RunOptions options = new RunOptions();
  @Mixin private StudyOutput output = new StudyOutput();

  @Override
  protected int execute(Session session) {
    if (layouts < 1 || layouts > PaperDesign.MOST_LAYOUTS) {
      throw new InputException(
          "", "--layouts", "must be from 1 to " + PaperDesign.MOST_LAYOUTS + ", not " + layouts);
    }
    output.check(session, List.of());
    Study study = new PaperDesign(session.planner(), options.timeout()).study(seed, layouts);
    return new StudyRunner(session, study).run(options, output, "study-paper-seed" + seed);
  }
}
