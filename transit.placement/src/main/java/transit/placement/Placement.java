package transit.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import transit.api.Plan;
import transit.api.Scenario;
import transit.placement.game.Brief;
import transit.placement.game.SiteSearch;
import transit.placement.sheet.Sheet;

/**
 * What {@code place} found.
 *
 * @param counts the best sites for each number of new sensors, rising; at least one
 * @param countsLeft whether it was stopped before it reached some count
 */
record Placement(
    Brief brief, double keepOffKm, Plan before, List<SiteSearch.Found> counts, boolean countsLeft) {
  /** A gain below this share is the planner's own noise. */
  private static final double NO_GAIN = 1e-3;

  /** The sites for the most sensors. */
  SiteSearch.Found best() {
    return counts.get(counts.size() - 1);
  }

  boolean cutShort() {
    return countsLeft || counts.stream().anyMatch(SiteSearch.Found::cutShort);
  }

  /** Returns the indices, in the new scenario, of the new sensors. */
  List<Integer> added(SiteSearch.Found found) {
    return IntStream.range(brief.scenario().sensors().size(), found.scenario().sensors().size())
        .boxed()
        .toList();
  }

  /** The sensors of the best layout, those that were free to move first. */
  Sheet sheet() {
    Scenario after = best().scenario();
    List<Sheet.Row> rows =
        Stream.concat(brief.moved().stream(), added(best()).stream())
            .map(i -> new Sheet.Row(SheetFiles.name(after, i), after.sensors().get(i), List.of()))
            .toList();
    return new Sheet(after.geographic(), List.of(), rows);
  }

  /** What the owner should know before relying on the sites. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (cutShort()) {
      doubts.add(
          "the search was cut short, so these are the best sites so far, and another run may differ; a longer --timeout lets it finish");
    } else if (best().plan().exposure() <= before.exposure() * (1 + NO_GAIN)) {
      doubts.add(
          "no sites were found that raise the least exposure: a barrier gains nothing until its last gap is shut, so try more sensors");
    }
    return doubts;
  }
}
