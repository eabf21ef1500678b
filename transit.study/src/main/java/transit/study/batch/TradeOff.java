package transit.study.batch;

import java.util.ArrayList;
import java.util.List;

/**
 * How one optimiser did on the three counts that the paper weighs.
 *
 * @param claim what the paper says of the code in whose manner it is written
 */
record TradeOff(
    String name,
    String claim,
    int runs,
    long converged,
    double improvement,
    double seconds,
    Sample errors) {

  /** Returns those of the three SQPs, in the order of {@link PaperDesign#BACKENDS}. */
  static List<TradeOff> ofBackends(PaperResults results) {
    List<String> claims =
        List.of("NLPQL: least time", "FFSQP: most accurate", "NPSOL: most improvement");
    List<TradeOff> all = new ArrayList<>();
    for (String backend : PaperDesign.BACKENDS) {
      all.add(
          of(
              backend,
              claims.get(all.size()),
              results.firstSet(backend),
              Column.REFINE_SECONDS,
              results));
    }
    return all;
  }

  static TradeOff ofBest(PaperResults results) {
    return of("best", "-", results.bestRuns(), Column.SECONDS, results);
  }

  private static TradeOff of(
      String name, String claim, List<StudyRow> rows, Column seconds, PaperResults results) {
    return new TradeOff(
        name,
        claim,
        rows.size(),
        rows.stream().filter(row -> row.text(Column.REFINE_OUTCOME).equals("solved")).count(),
        new Sample(rows.stream().mapToDouble(results::improvement)).mean(),
        new Sample(rows.stream().mapToDouble(row -> row.number(seconds))).mean(),
        new Sample(rows.stream().mapToDouble(row -> row.number(Column.CONSTRAINT_ERROR))));
  }
}
