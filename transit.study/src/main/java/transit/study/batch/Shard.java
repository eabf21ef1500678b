package transit.study.batch;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.InputException;
import transit.support.text.Suggestions;

/** One of several equal parts of a study, counted from 1. */
record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(1, 1);

  static Shard parse(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
    int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    if (index < 1 || index > Integer.parseInt(parts.group(2))) {
      throw new InputException(
          "", "--shard", "expected I/N with I from 1 to N, not " + Suggestions.quote(text));
    }
    return new Shard(index, Integer.parseInt(parts.group(2)));
  }

  /**
   * Returns this part's runs, in their order. They are dealt in the order of their digests, so each
   * part gets its share of slow runs, however each machine happens to list the files.
   */
  List<StudyRun> of(List<StudyRun> runs) {
    List<String> digests = runs.stream().map(Shard::digest).sorted().toList();
    Set<String> mine = new HashSet<>();
    for (long place = index - 1L; place < digests.size(); place += count) {
      mine.add(digests.get((int) place));
    }
    return runs.stream().filter(run -> mine.contains(digest(run))).toList();
  }

  /** Returns the name of a file for this part's rows. */
  String fileName(String stem) {
    return count == 1 ? stem + ".csv" : stem + "-" + index + "-of-" + count + ".csv";
  }

  private static String digest(StudyRun run) {
    return RunKey.fingerprint(run.key().scenario() + "\n" + run.key().pipeline());
  }
}
