package transit.study.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import transit.api.Comparison;
import transit.study.batch.PaperResults.Measure;
import transit.study.compare.Summary;
import transit.support.text.Decimals;
import transit.support.text.TextTable;

/** Lays out a rerun as the paper's tables, with the published figures beside ours. Use it once. */
final class PaperSummary {
  private static final List<String> CAVEATS =
      List.of(
          "The detection curves are stand-ins for unpublished ones: compare trends, not digits.",
          "The published times are from a 2.4 GHz Pentium 4.",
          "best is the default pipeline on the second set, timed whole.",
          "Its improvement is on the 20x20 route, and in Table 3 its network is the lattice.");

  private static final List<Integer> COLUMNS =
      Stream.concat(PaperDesign.GRIDS.stream(), Stream.of(PaperResults.BEST)).toList();

  private final PaperResults results;
  private final List<String> lines = new ArrayList<>();
  private final List<Comparison.Panel> panels = new ArrayList<>();

  PaperSummary(PaperResults results) {
    this.results = results;
  }

  Summary summary(String title) {
    lines.addAll(List.of(title, "Published figures are in brackets."));
    table("Table 1. Switching points", "", Measure.SWITCHES);
    table("Table 2. Improvement on the network route", "%", Measure.IMPROVEMENT);
    table("Table 2. Time to refine", "s", Measure.SECONDS);
    table("Table 3. Network route above the best of the four", "%", Measure.NETWORK_ABOVE_BEST);
    table("Table 4. Refined route above the best of the four", "%", Measure.REFINED_ABOVE_BEST);
    tradeOff();
    List<String> findings = Findings.of(results);
    section("The paper's findings", findings);
    lines.add("");
    lines.addAll(CAVEATS);
    List<String> notes = Stream.concat(findings.stream(), CAVEATS.stream()).toList();
    return new Summary(lines, Comparison.builder(title, panels).notes(notes).build());
  }

  private void table(String title, String unit, Measure measure) {
    List<String> heads =
        COLUMNS.stream()
            .map(grid -> grid == PaperResults.BEST ? "best" : grid + "x" + grid)
            .toList();
    TextTable table = new TextTable("l" + "r".repeat(COLUMNS.size()));
    table.row(Stream.concat(Stream.of("alpha"), heads.stream()).toList());
    if (measure != Measure.SWITCHES) {
      for (int share : PaperDesign.LOOSENESS) {
        table.row(row(Decimals.plain(share / 100.0), measure, List.of(share)));
      }
    }
    List<Integer> all = PaperDesign.LOOSENESS;
    table.row(row("all", measure, all));
    section(unit.isEmpty() ? title : title + ", " + unit, table.lines());
    panels.add(
        new Comparison.Panel(
            title,
            unit,
            heads,
            List.of(
                Summary.series("this run", COLUMNS, grid -> results.mean(measure, grid, all)),
                Summary.series("published", COLUMNS, grid -> Published.mean(measure, grid, all)))));
  }

  private List<String> row(String name, Measure measure, List<Integer> looseness) {
    boolean seconds = measure == Measure.SECONDS;
    List<String> cells = new ArrayList<>(List.of(name));
    for (int grid : COLUMNS) {
      String ours = Summary.fixed(results.mean(measure, grid, looseness), seconds ? 3 : 2);
      String theirs = Summary.fixed(Published.mean(measure, grid, looseness), seconds ? 0 : 2);
      cells.add(grid == PaperResults.BEST ? ours : ours + " (" + theirs + ")");
    }
    return cells;
  }

  private void tradeOff() {
    List<TradeOff> all = new ArrayList<>(TradeOff.ofBackends(results));
    all.add(TradeOff.ofBest(results));
    TextTable table = new TextTable("lrrrrrrl");
    table.row(
        "optimiser",
        "runs",
        "converged",
        "improvement %",
        "seconds",
        "mean error",
        "worst error",
        "published");
    for (TradeOff one : all) {
      table.row(
          one.name(),
          Integer.toString(one.runs()),
          Long.toString(one.converged()),
          Summary.fixed(one.improvement(), 2),
          Summary.fixed(one.seconds(), 3),
          Summary.scientific(one.errors().mean()),
          Summary.scientific(one.errors().max()),
          one.claim());
    }
    section("The three-way trade-off: improvement, time and constraint error", table.lines());
    panels.add(
        Summary.panel("Trade-off: improvement", "%", all, TradeOff::name, TradeOff::improvement));
    panels.add(Summary.panel("Trade-off: time", "s", all, TradeOff::name, TradeOff::seconds));
    panels.add(
        Summary.panel(
            "Trade-off: constraint error", "", all, TradeOff::name, one -> one.errors().mean()));
  }

  private void section(String title, List<String> body) {
    lines.addAll(List.of("", title));
    body.forEach(line -> lines.add("  " + line));
  }
}
