package transit.report;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import transit.api.Context;
import transit.api.Planner;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.api.problem.Problems;
import transit.report.drawing.PngCanvas;

/** Writes the figure of a plan, a frontier, a difference or a comparison as PNG. */
@Component(service = FileFormat.class)
@Provider(id = "png", description = "A figure for a paper, as pixels", extensions = "png")
public final class PngFormat implements FileFormat {
  private final Planner planner;
  private final Problems problems;

  /** Takes the services that audit a route and make a scenario's detection models. */
  @Activate
  public PngFormat(@Reference Planner planner, @Reference Problems problems) {
    this.planner = planner;
    this.problems = problems;
  }

  @Override
  public boolean writes(Class<?> type) {
    return Pictures.shows(type);
  }

  @Override
  public void write(Object document, OutputStream out, Context context) throws IOException {
    PngCanvas.write(Pictures.figure(document, planner, problems, context), out);
  }
}
