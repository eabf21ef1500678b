package transit.study.batch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import transit.api.Comparison;
import transit.study.compare.Summary;
import transit.support.text.TextTable;

/** Sets each pipeline of a user's study against the best route that any found for each scenario. */
final class PipelineSummary {
  private static final String NOTE =
      "Percentages are above the least exposure that any pipeline found for each scenario,"
          + " over the scenarios where this one found a route.";

  private final Map<String, List<StudyRow>> byPipeline = new TreeMap<>();
  private final Map<String, Double> leastExposures = new HashMap<>();

  PipelineSummary(Collection<StudyRow> rows) {
    for (StudyRow row : rows) {
      byPipeline.computeIfAbsent(row.key().pipeline(), label -> new ArrayList<>()).add(row);
      if (!Double.isNaN(row.number(Column.EXPOSURE))) {
        leastExposures.merge(row.key().scenario(), row.number(Column.EXPOSURE), Math::min);
      }
    }
  }

  Summary summary(String title) {
    List<List<StudyRow>> pipelines = List.copyOf(byPipeline.values());
    TextTable table = new TextTable("lrrrrrrr");
    table.row(
        "pipeline",
        "runs",
        "routes",
        "mean exposure h",
        "mean above %",
        "worst above %",
        "mean legs",
        "median s");
    for (List<StudyRow> rows : pipelines) {
      table.row(
          label(rows),
          Integer.toString(rows.size()),
          Integer.toString(column(rows, Column.EXPOSURE).size()),
          Summary.significant(column(rows, Column.EXPOSURE).mean(), 5),
          Summary.fixed(above(rows).mean(), 2),
          Summary.fixed(above(rows).max(), 2),
          Summary.fixed(column(rows, Column.LEGS).mean(), 1),
          Summary.fixed(column(rows, Column.SECONDS).median(), 3));
    }
    List<String> lines = new ArrayList<>(List.of(title, ""));
    lines.addAll(table.lines());
    lines.addAll(List.of("", NOTE));
    List<Comparison.Panel> panels =
        List.of(
            new Comparison.Panel(
                "Exposure above the best found",
                "%",
                List.copyOf(byPipeline.keySet()),
                List.of(
                    Summary.series("mean", pipelines, rows -> above(rows).mean()),
                    Summary.series("worst", pipelines, rows -> above(rows).max()))),
            Summary.panel(
                "Median time",
                "s",
                pipelines,
                PipelineSummary::label,
                rows -> column(rows, Column.SECONDS).median()),
            Summary.panel(
                "Mean legs",
                "",
                pipelines,
                PipelineSummary::label,
                rows -> column(rows, Column.LEGS).mean()),
            Summary.panel(
                "Routes found",
                "",
                pipelines,
                PipelineSummary::label,
                rows -> column(rows, Column.EXPOSURE).size()));
    return new Summary(lines, Comparison.builder(title, panels).notes(List.of(NOTE)).build());
  }

  private Sample above(List<StudyRow> rows) {
    return new Sample(
        rows.stream()
            .mapToDouble(
                row ->
                    Summary.percentAbove(
                        row.number(Column.EXPOSURE),
                        leastExposures.getOrDefault(row.key().scenario(), Double.NaN))));
  }

  private static Sample column(List<StudyRow> rows, Column column) {
    return new Sample(rows.stream().mapToDouble(row -> row.number(column)));
  }

  private static String label(List<StudyRow> rows) {
    return rows.get(0).key().pipeline();
  }
}
