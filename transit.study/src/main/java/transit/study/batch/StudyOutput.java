package transit.study.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import transit.api.Comparison;
import transit.api.InputException;
import transit.study.compare.Summary;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.Session;
import transit.support.text.Text;

/** The options that say where a study's rows and its summary go: a picocli mixin. */
final class StudyOutput {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "A CSV file takes a row for each run, and is resumed if it exists; "
              + "HTML, SVG, PNG and JSON take the summary. Repeatable.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--json", description = "Print the summary as JSON.")
  private boolean json;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Refuses now, before any work, what could not be written later. */
  void check(Session session, List<Input> inputs) {
    refuseArgumentsBeforeSubcommand();
    if (files.stream().filter(StudyOutput::isCsv).count() > 1) {
      throw new InputException("", "--out", "name one .csv file for the rows, not several");
    }
    charts().forEach(file -> session.documents().checkWritable(Comparison.class, file));
    OutputOptions.refuseOverwriting(charts(), inputs);
  }

  Optional<Path> rowsFile() {
    return files.stream().filter(StudyOutput::isCsv).findFirst();
  }

  /** Whether a summary was asked for in so many words. */
  boolean wantsSummary() {
    return json || !charts().isEmpty();
  }

  /** Summarises rows, which are all of one study, and returns the exit code. */
  int summarise(Session session, Map<RunKey, StudyRow> rows, int runs) {
    if (rows.isEmpty()) {
      return Exit.DONE;
    }
    StudyRow any = rows.values().iterator().next();
    String count =
        rows.size() < runs
            ? "only " + rows.size() + " of " + runs + " runs"
            : Text.count(rows.size(), "run");
    Summary summary =
        any.text(Column.STUDY).equals(Study.PAPER)
            ? new PaperSummary(new PaperResults(rows))
                .summary("The paper's study: seed " + any.text(Column.SEED) + ", " + count)
            : new PipelineSummary(rows.values()).summary("Study of " + count);
    return summary.deliver(session, json, charts());
  }

  /** In {@code study --out a.csv paper} the option is the parent's, and would go unheeded. */
  private void refuseArgumentsBeforeSubcommand() {
    CommandSpec self = Objects.requireNonNull(command);
    if (self.parent() != null
        && !self.parent().commandLine().getParseResult().matchedArgs().isEmpty()) {
      throw new InputException("study: " + self.name() + " must come first, before its options");
    }
  }

  private List<Path> charts() {
    return files.stream().filter(file -> !isCsv(file)).toList();
  }

  private static boolean isCsv(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
  }
}
