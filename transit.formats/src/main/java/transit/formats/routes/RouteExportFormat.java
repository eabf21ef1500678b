package transit.formats.routes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import transit.api.Context;
import transit.api.Plan;
import transit.api.format.FileFormat;
import transit.api.problem.Problems;

/** A format that writes a plan's route on the Earth. */
abstract class RouteExportFormat implements FileFormat {
  /** Faster than any vessel, in knots or km/h: a larger number in a file is a mistake. */
  static final double MOST_SPEED = 100_000;

  /** A century: a longer hold in a file is a mistake. */
  static final double MOST_HOLD_HOURS = 876_000;

  private final String title;
  private final Problems problems;

  RouteExportFormat(String title, Problems problems) {
    this.title = title;
    this.problems = problems;
  }

  @Override
  public final boolean writes(Class<?> type) {
    return type == Plan.class;
  }

  @Override
  public final void write(Object document, OutputStream out, Context context) throws IOException {
    write(new ExportedRoute((Plan) document, title, problems, context), out);
  }

  @Override
  public final void write(Object document, OutputStream out, Path file, Context context)
      throws IOException {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    write(new ExportedRoute((Plan) document, title, problems, context), stem, out);
  }

  /** Writes to a file with a name, less its extension, for which most formats have no use. */
  void write(ExportedRoute voyage, String fileStem, OutputStream out) throws IOException {
    write(voyage, out);
  }

  abstract void write(ExportedRoute voyage, OutputStream out) throws IOException;
}
