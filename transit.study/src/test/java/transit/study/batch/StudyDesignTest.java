package transit.study.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.InputException;

class StudyDesignTest {
  private static final List<StudyRun> RUNS = paper(1, 30);

  @Test
  void thePaperHas480ProblemsForEachSqpAnd120AcrossTheGrids() {
    assertEquals(3 * 480 + 3 * 120 + 120, keys(RUNS).size());
    assertEquals(RUNS.size(), keys(RUNS).size());
    assertEquals(480, RUNS.stream().map(run -> run.key().scenario()).distinct().count());
  }

  @Test
  void theSeedDecidesTheLayoutsAndMoreLayoutsOnlyAdd() {
    assertEquals(fingerprints(RUNS.subList(0, 128)), fingerprints(paper(1, 2)));
    assertTrue(Collections.disjoint(fingerprints(RUNS), fingerprints(paper(2, 2))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 7})
  void shardsShareTheRunsEvenlyInWhateverOrderTheyAreListed(int count) {
    List<StudyRun> shuffled = new ArrayList<>(RUNS);
    Collections.shuffle(shuffled, new Random(count));
    List<StudyRun> all = new ArrayList<>();
    for (int index = 1; index <= count; index++) {
      List<StudyRun> part = Shard.parse(index + "/" + count).of(index % 2 == 0 ? RUNS : shuffled);
      assertEquals((double) RUNS.size() / count, part.size(), 1);
      long finest = part.stream().filter(run -> run.key().pipeline().contains("80")).count();
      assertEquals(0.25, (double) finest / part.size(), 0.1);
      all.addAll(part);
    }
    assertEquals(RUNS.size(), all.size());
    assertEquals(keys(RUNS), keys(all));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/4", "5/4", "1/0", "2", "-1/4", "1/99999999999", ""})
  void refusesAShardThatDoesNotExist(String text) {
    assertThrows(InputException.class, () -> Shard.parse(text));
  }

  @Test
  void namesFilesByAsLittleAsTellsThemApart() {
    List<Path> files =
        Stream.of("x/a.json", "y/a.json", "y/b.json", "./y/b.json").map(Path::of).toList();
    assertEquals(
        List.of("x/a.json", "y/a.json", "b.json"),
        List.copyOf(StudyCommand.byName(files).keySet()));
  }

  private static List<StudyRun> paper(int seed, int layouts) {
    // No planner is needed until a run's time limit is.
    return new PaperDesign(null, "60").study(seed, layouts).runs();
  }

  private static Set<RunKey> keys(List<StudyRun> runs) {
    return Set.copyOf(runs.stream().map(StudyRun::key).toList());
  }

  private static List<String> fingerprints(List<StudyRun> runs) {
    return runs.stream().map(StudyRun::fingerprint).toList();
  }
}
