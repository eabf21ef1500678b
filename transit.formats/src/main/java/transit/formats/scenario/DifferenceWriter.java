package transit.formats.scenario;

import java.util.Map;
import transit.api.Difference;

/** Turns the difference of two plans into {@code transit-difference/1}. */
final class DifferenceWriter {
  private DifferenceWriter() {}

  static Map<String, Object> tree(Difference difference, RelativePaths paths) {
    return new Fields()
        .put("format", "transit-difference/1")
        .put("changes", difference.changes().stream().map(DifferenceWriter::change).toList())
        .put("before", PlanWriter.tree(difference.before(), paths))
        .put("after", PlanWriter.tree(difference.after(), paths))
        .map();
  }

  private static Map<String, Object> change(Difference.Change change) {
    return new Fields()
        .put("path", change.path())
        .optional("before", change.before())
        .optional("after", change.after())
        .map();
  }
}
