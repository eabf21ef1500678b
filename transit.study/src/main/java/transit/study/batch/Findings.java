package transit.study.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import transit.study.batch.PaperResults.Measure;

/** The paper's findings, each put to the test of a rerun's means. */
final class Findings {
  private final PaperResults results;
  private final List<String> verdicts = new ArrayList<>();

  private Findings(PaperResults results) {
    this.results = results;
  }

  /** Returns a sentence for each finding. */
  static List<String> of(PaperResults results) {
    Findings findings = new Findings(results);
    findings.judgeGrids();
    findings.judgeBackends(TradeOff.ofBackends(results));
    return findings.verdicts;
  }

  private void judgeGrids() {
    trend("a finer grid needs more switching points", byGrid(Measure.SWITCHES), 1);
    trend("refining gains less on a finer grid", byGrid(Measure.IMPROVEMENT), -1);
    trend("refining gains less as the time limit loosens", improvementByLimit(), -1);
    trend("refining takes longer on a finer grid", byGrid(Measure.SECONDS), 1);
    trend("a finer grid gives a better network route", byGrid(Measure.NETWORK_ABOVE_BEST), -1);
    double[] refined = byGrid(Measure.REFINED_ABOVE_BEST);
    judge(
        "the finest grid does not give the best refined route",
        refined,
        refined[refined.length - 1] > Arrays.stream(refined).min().orElseThrow());
    judge(
        "the coarsest grid gives the worst refined route",
        refined,
        refined[0] == Arrays.stream(refined).max().orElseThrow());
  }

  private void judgeBackends(List<TradeOff> backends) {
    least("line-search (NLPQL) takes the least time", backends, 0, TradeOff::seconds);
    least("feasible (FFSQP) is the most accurate", backends, 1, backend -> backend.errors().mean());
    least("augmented (NPSOL) improves most", backends, 2, backend -> -backend.improvement());
  }

  private void trend(String finding, double[] means, int sign) {
    judge(
        finding,
        means,
        IntStream.range(1, means.length).allMatch(i -> sign * (means[i] - means[i - 1]) > 0));
  }

  private void least(
      String finding, List<TradeOff> backends, int winner, ToDoubleFunction<TradeOff> figure) {
    double[] figures = backends.stream().mapToDouble(figure).toArray();
    judge(
        finding,
        figures,
        Arrays.stream(figures).filter(other -> other <= figures[winner]).count() == 1);
  }

  private void judge(String finding, double[] figures, boolean holds) {
    String verdict = holds ? "Holds" : "Does not hold";
    verdicts.add(
        (Arrays.stream(figures).anyMatch(Double::isNaN) ? "Too few runs to say" : verdict)
            + ": "
            + finding
            + ".");
  }

  private double[] byGrid(Measure measure) {
    return PaperDesign.GRIDS.stream()
        .mapToDouble(grid -> results.mean(measure, grid, PaperDesign.LOOSENESS))
        .toArray();
  }

  private double[] improvementByLimit() {
    return PaperDesign.LOOSENESS.stream()
        .mapToDouble(
            share ->
                StatUtils.mean(
                    PaperDesign.GRIDS.stream()
                        .mapToDouble(
                            grid -> results.mean(Measure.IMPROVEMENT, grid, List.of(share)))
                        .toArray()))
        .toArray();
  }
}
