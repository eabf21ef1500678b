package transit.study.batch;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import transit.api.Plan;
import transit.api.ProviderKind;
import transit.study.compare.Measures;
import transit.support.text.Decimals;
import transit.support.text.SpreadsheetText;
import transit.support.text.Text;

/** One finished run, as a line of a study's file. Immutable. */
final class StudyRow {
  static final String FORMAT = "transit-study/1";

  static final String HEADER =
      Arrays.stream(Column.values()).map(Column::title).collect(Collectors.joining(","));

  private final Map<Column, String> cells;

  StudyRow(Map<Column, String> cells) {
    this.cells = Map.copyOf(cells);
  }

  static StudyRow of(Study study, StudyRun run, Plan plan, String version) {
    Measures measures = new Measures(plan);
    Map<Column, String> cells = new EnumMap<>(Column.class);
    cells.put(Column.FORMAT, FORMAT);
    cells.put(Column.STUDY, study.kind());
    cells.put(Column.SEED, study.seed());
    cells.put(Column.SCENARIO, run.key().scenario());
    cells.put(Column.PIPELINE, run.key().pipeline());
    cells.put(Column.STATUS, Text.words(plan.status()));
    cells.put(Column.EXPOSURE, cell(measures.exposure()));
    cells.put(Column.TIME, cell(measures.time()));
    cells.put(Column.TIME_LIMIT, cell(plan.scenario().timeLimit()));
    cells.put(Column.LEGS, cell(measures.legs()));
    cells.put(Column.LOWER_BOUND, cell(measures.lowerBound()));
    cells.put(Column.NETWORK_EXPOSURE, cell(measures.networkExposure()));
    measures
        .stage(ProviderKind.REFINER)
        .ifPresent(stage -> cells.put(Column.REFINE_OUTCOME, Text.words(stage.outcome())));
    cells.put(Column.SWITCHES, cell(measures.switches()));
    cells.put(Column.ITERATIONS, cell(measures.iterations(ProviderKind.REFINER)));
    cells.put(Column.CONSTRAINT_ERROR, cell(measures.constraintError()));
    cells.put(Column.REFINE_SECONDS, cell(measures.seconds(ProviderKind.REFINER)));
    cells.put(Column.SECONDS, cell(plan.seconds()));
    cells.put(Column.MESSAGE, plan.message());
    cells.put(Column.VERSION, version);
    cells.put(
        Column.PROVIDERS,
        plan.stages().stream()
            .map(stage -> stage.provider() + "@" + stage.version())
            .distinct()
            .collect(Collectors.joining(" ")));
    cells.put(Column.JAVA, Runtime.version().toString());
    cells.put(Column.RUNS, Integer.toString(study.runs().size()));
    cells.put(Column.FINGERPRINT, run.fingerprint());
    return new StudyRow(cells);
  }

  RunKey key() {
    return new RunKey(text(Column.SCENARIO), text(Column.PIPELINE));
  }

  String text(Column column) {
    return cells.getOrDefault(column, "");
  }

  /** Returns a cell of one of {@link Column#NUMBERS}; NaN if it is empty. */
  double number(Column column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  /** The row as CSV, always on one line. */
  String line() {
    return Arrays.stream(Column.values())
        .map(
            column ->
                Column.NUMBERS.contains(column)
                    ? text(column)
                    : SpreadsheetText.cell(Text.harmless(text(column))))
        .collect(Collectors.joining(","));
  }

  private static String cell(double number) {
    return Double.isFinite(number) ? Decimals.plain(number) : "";
  }
}
