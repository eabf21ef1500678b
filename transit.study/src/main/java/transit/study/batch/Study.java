package transit.study.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import transit.api.InputException;

/**
 * Runs that belong in one file.
 *
 * @param kind {@link #PAPER} or {@link #CUSTOM}
 * @param seed what the scenarios were drawn from, or an empty string
 */
record Study(String kind, String seed, List<StudyRun> runs) {
  static final String PAPER = "paper";
  static final String CUSTOM = "custom";

  /** Returns the kind and seed of the study that a row belongs to, for a message. */
  static String name(StudyRow row) {
    return name(row.text(Column.STUDY), row.text(Column.SEED));
  }

  /** Refuses rows that were written for another study, or for a run that has since changed. */
  void checkResumes(Map<RunKey, StudyRow> rows, Path file) {
    for (StudyRow row : rows.values()) {
      if (!name(row).equals(name(kind, seed))) {
        throw changed(file, "it holds " + name(row) + ", not " + name(kind, seed));
      }
    }
    for (StudyRun run : runs) {
      StudyRow row = rows.get(run.key());
      if (row != null && !row.text(Column.FINGERPRINT).equals(run.fingerprint())) {
        throw changed(file, "the scenario or the timeout of " + run.key() + " has changed");
      }
    }
  }

  private static String name(String kind, String seed) {
    return "a " + kind + " study" + (seed.isEmpty() ? "" : " with seed " + seed);
  }

  private static InputException changed(Path file, String cause) {
    return new InputException(
        file.toString(),
        "",
        "cannot resume: " + cause + "; delete the file or name another with --out");
  }
}
