package transit.study.batch;

import java.util.EnumMap;
import java.util.Map;

/** Made-up rows. */
final class Rows {
  private Rows() {}

  static StudyRow of(String scenario, String pipeline, Map<Column, Object> more) {
    Map<Column, String> cells = new EnumMap<>(Column.class);
    cells.put(Column.FORMAT, StudyRow.FORMAT);
    cells.put(Column.STUDY, Study.CUSTOM);
    cells.put(Column.SCENARIO, scenario);
    cells.put(Column.PIPELINE, pipeline);
    cells.put(Column.FINGERPRINT, RunKey.fingerprint(scenario));
    more.forEach((column, value) -> cells.put(column, value.toString()));
    return new StudyRow(cells);
  }
}
