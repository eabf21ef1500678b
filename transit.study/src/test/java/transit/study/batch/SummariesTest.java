package transit.study.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import transit.api.Comparison;
import transit.study.batch.PaperResults.Measure;

class SummariesTest {
  private final Map<RunKey, StudyRow> rows = new LinkedHashMap<>();

  @Test
  void thePapersTablesFollowItsFormulas() {
    addProblem(20, new double[] {10, 9, 8, 8}, new double[] {5, 6, 4, 6});
    addProblem(40, new double[] {4, 4, 4, 4}, new double[] {3, 2, 2, 2});
    add(Rows.of("layout01-t20-g20", PaperDesign.BEST, Map.of(Column.EXPOSURE, 3, Column.LEGS, 12)));
    PaperResults results = new PaperResults(rows);
    List<Integer> all = PaperDesign.LOOSENESS;
    assertEquals(50, results.mean(Measure.IMPROVEMENT, 20, List.of(20)));
    assertEquals((50 + 25) / 2.0, results.mean(Measure.IMPROVEMENT, 20, all));
    assertEquals((25 + 0) / 2.0, results.mean(Measure.NETWORK_ABOVE_BEST, 20, all));
    assertEquals((25 + 50) / 2.0, results.mean(Measure.REFINED_ABOVE_BEST, 20, all));
    assertEquals(-25, results.mean(Measure.REFINED_ABOVE_BEST, PaperResults.BEST, all));
    assertEquals(70, results.mean(Measure.IMPROVEMENT, PaperResults.BEST, all));
    assertEquals(11, results.mean(Measure.SWITCHES, PaperResults.BEST, all));
    assertTrue(
        Findings.of(results)
            .containsAll(
                List.of(
                    "Holds: a finer grid needs more switching points.",
                    "Does not hold: refining gains less on a finer grid.",
                    "Holds: the finest grid does not give the best refined route.",
                    "Too few runs to say: augmented (NPSOL) improves most.")));
  }

  /** The paper's rows for all limits are the means of the rest, which checks our copy of them. */
  @Test
  void thePublishedTablesAddUp() {
    for (Measure measure : EnumSet.complementOf(EnumSet.of(Measure.SWITCHES))) {
      for (int grid : PaperDesign.GRIDS) {
        double mean =
            PaperDesign.LOOSENESS.stream()
                .mapToDouble(share -> Published.mean(measure, grid, List.of(share)))
                .average()
                .orElseThrow();
        double lastDigit = measure == Measure.SECONDS ? 0.6 : 0.01;
        assertEquals(Published.mean(measure, grid, PaperDesign.LOOSENESS), mean, lastDigit);
      }
    }
  }

  @Test
  void pipelinesAreSetAgainstTheBestRouteOfEachScenario() {
    add(Rows.of("a", "one", Map.of(Column.EXPOSURE, 2)));
    add(Rows.of("a", "two", Map.of(Column.EXPOSURE, 3)));
    add(Rows.of("silent", "one", Map.of(Column.EXPOSURE, 0)));
    add(Rows.of("silent", "two", Map.of(Column.EXPOSURE, 0)));
    add(Rows.of("hard", "one", Map.of(Column.EXPOSURE, 9)));
    add(Rows.of("hard", "two", Map.of()));
    List<Comparison.Panel> panels =
        new PipelineSummary(rows.values()).summary("").figures().panels();
    assertEquals(List.of(0.0, 25.0), panels.get(0).series().get(0).values());
    assertEquals(List.of(0.0, 50.0), panels.get(0).series().get(1).values());
    assertEquals(List.of(3.0, 2.0), panels.get(3).series().get(0).values());
  }

  private void addProblem(int looseness, double[] network, double[] refined) {
    for (int i = 0; i < network.length; i++) {
      add(
          Rows.of(
              PaperDesign.scenario("layout01", looseness, 20),
              PaperDesign.pipeline(PaperDesign.GRIDS.get(i), "augmented"),
              Map.of(
                  Column.NETWORK_EXPOSURE,
                  network[i],
                  Column.EXPOSURE,
                  refined[i],
                  Column.SWITCHES,
                  i)));
    }
  }

  private void add(StudyRow row) {
    rows.put(row.key(), row);
  }
}
