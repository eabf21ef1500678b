package transit.study.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.InputException;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.text.Text;

/** Joins the files of a study's shards, and summarises them. */
@Command(
    name = "merge",
    description = "Join the files of one study, each run once, and summarise them.",
    footer = {
      "  transit study merge study-*-of-8.csv --out all.csv --out all.html",
      "  transit study merge all.csv"
    })
public final class MergeCommand extends TransitCommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A study's .csv file.")
  private List<Path> files = new ArrayList<>();

  @Mixin private StudyOutput output = new StudyOutput();

  private final Map<RunKey, StudyRow> rows = new LinkedHashMap<>();

  @Override
  protected int execute(Session session) {
    Context context = session.context(1);
    output.check(session, files.stream().map(Input::new).toList());
    files.forEach(file -> take(StudyFile.read(file, context), file));
    if (rows.isEmpty()) {
      throw new InputException("the files hold no runs");
    }
    output.rowsFile().ifPresent(path -> write(path, context));
    int runs =
        rows.values().stream().mapToInt(row -> (int) row.number(Column.RUNS)).max().orElse(0);
    int exit = output.summarise(session, sorted(), runs);
    if (rows.size() < runs) {
      session
          .console()
          .error(
              "the files lack "
                  + Text.count(runs - rows.size(), "run")
                  + " of "
                  + runs
                  + "; a shard is missing or unfinished");
      return Math.max(exit, Exit.NO_ROUTE);
    }
    return exit;
  }

  /** Adds to the file, so whatever it already holds is kept. */
  private void write(Path path, Context context) {
    try (StudyFile merged = StudyFile.open(path, context)) {
      Map<RunKey, StudyRow> held = merged.rows();
      take(held.values(), path);
      rows.putAll(held);
      sorted().values().stream().filter(row -> !held.containsKey(row.key())).forEach(merged::add);
    }
  }

  private void take(Collection<StudyRow> more, Path file) {
    for (StudyRow row : more) {
      StudyRow earlier = rows.putIfAbsent(row.key(), row);
      String study = Study.name(rows.values().iterator().next());
      if (!Study.name(row).equals(study)) {
        throw new InputException(
            file.toString(), "", "holds " + Study.name(row) + ", which cannot join " + study);
      }
      if (earlier != null
          && !earlier.text(Column.FINGERPRINT).equals(row.text(Column.FINGERPRINT))) {
        throw new InputException(
            file.toString(),
            "",
            "its run of " + row.key() + " had another scenario or timeout than an earlier row's");
      }
    }
  }

  private Map<RunKey, StudyRow> sorted() {
    Map<RunKey, StudyRow> sorted = new TreeMap<>(RunKey.BY_NAME);
    sorted.putAll(rows);
    return sorted;
  }
}
