package transit.study.batch;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import transit.study.compare.Summary;

/**
 * The rows of the paper's study, as the means that its tables report. Missing runs are left out.
 */
final class PaperResults {
  /** Stands for the best pipeline where a grid is asked for. */
  static final int BEST = 0;

  /** What the tables of the second set measure. */
  enum Measure {
    SWITCHES,
    IMPROVEMENT,
    SECONDS,
    NETWORK_ABOVE_BEST,
    REFINED_ABOVE_BEST
  }

  private static final StudyRow MISSING = new StudyRow(Map.of());

  private final Map<RunKey, StudyRow> rows;
  private final List<String> layouts;

  PaperResults(Map<RunKey, StudyRow> rows) {
    this.rows = rows;
    layouts =
        rows.keySet().stream().map(key -> PaperDesign.layoutOf(key.scenario())).distinct().toList();
  }

  /** Returns a mean of the second set, for a grid or {@link #BEST}, over some time limits. */
  double mean(Measure measure, int grid, List<Integer> looseness) {
    return new Sample(
            problems(looseness, PaperDesign.COARSEST)
                .mapToDouble(problem -> figure(measure, problem, grid)))
        .mean();
  }

  /** Returns the first set's runs with one backend. */
  List<StudyRow> firstSet(String backend) {
    return PaperDesign.GRIDS.stream()
        .flatMap(
            grid ->
                problems(PaperDesign.LOOSENESS, grid)
                    .map(
                        problem ->
                            rows.get(new RunKey(problem, PaperDesign.pipeline(grid, backend)))))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the runs of the best pipeline. */
  List<StudyRow> bestRuns() {
    return rows.values().stream()
        .filter(row -> row.key().pipeline().equals(PaperDesign.BEST))
        .toList();
  }

  /**
   * Returns how much less exposure a run has than its network route, in percent. The best pipeline
   * is set against the route of the coarsest grid, since its own network is another.
   */
  double improvement(StudyRow run) {
    boolean best = run.key().pipeline().equals(PaperDesign.BEST);
    StudyRow network = best ? row(run.key().scenario(), PaperDesign.COARSEST) : run;
    return -Summary.percentAbove(
        run.number(Column.EXPOSURE), network.number(Column.NETWORK_EXPOSURE));
  }

  private double figure(Measure measure, String problem, int grid) {
    StudyRow run = row(problem, grid);
    return switch (measure) {
      case SWITCHES -> grid == BEST ? run.number(Column.LEGS) - 1 : run.number(Column.SWITCHES);
      case IMPROVEMENT -> improvement(run);
      case SECONDS -> run.number(grid == BEST ? Column.SECONDS : Column.REFINE_SECONDS);
      case NETWORK_ABOVE_BEST -> aboveBestGrid(run, problem, Column.NETWORK_EXPOSURE);
      case REFINED_ABOVE_BEST -> aboveBestGrid(run, problem, Column.EXPOSURE);
    };
  }

  private double aboveBestGrid(StudyRow run, String problem, Column column) {
    double least = Double.POSITIVE_INFINITY;
    for (int grid : PaperDesign.GRIDS) {
      // A missing grid makes this NaN, so a problem counts only once all four have run.
      least = Math.min(least, row(problem, grid).number(column));
    }
    return Summary.percentAbove(run.number(column), least);
  }

  private StudyRow row(String problem, int grid) {
    String pipeline =
        grid == BEST
            ? PaperDesign.BEST
            : PaperDesign.pipeline(grid, PaperDesign.SECOND_SET_BACKEND);
    return rows.getOrDefault(new RunKey(problem, pipeline), MISSING);
  }

  private Stream<String> problems(List<Integer> looseness, int limitGrid) {
    return layouts.stream()
        .flatMap(
            layout ->
                looseness.stream().map(share -> PaperDesign.scenario(layout, share, limitGrid)));
  }
}
