package transit.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import transit.api.Comparison;
import transit.api.Context;
import transit.api.Frontier;
import transit.api.Planner;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.api.format.LivePage;
import transit.api.problem.Problems;
import transit.report.page.ComparisonPage;
import transit.report.page.PlanPage;
import transit.report.scene.Scene;

/**
 * Writes a plan, a frontier, a difference or a comparison as one page that holds all that it needs.
 */
@Component(service = FileFormat.class)
@Provider(
    id = "html",
    description = "An interactive page that needs no network",
    extensions = {"html", "htm"})
public final class HtmlFormat implements FileFormat {
  private final Planner planner;
  private final Problems problems;

  /** Takes the services that audit a route and make a scenario's detection models. */
  @Activate
  public HtmlFormat(@Reference Planner planner, @Reference Problems problems) {
    this.planner = planner;
    this.problems = problems;
  }

  @Override
  public boolean writes(Class<?> type) {
    return Pictures.shows(type) || type == LivePage.class;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) throws IOException {
    out.write(page(document, context).getBytes(StandardCharsets.UTF_8));
  }

  private String page(Object document, Context context) {
    if (document instanceof Comparison comparison) {
      return ComparisonPage.of(comparison);
    }
    if (document instanceof LivePage live) {
      Scene scene = Scene.live(live, planner, problems, context);
      return live.part() == LivePage.Part.PAGE
          ? PlanPage.live(scene, live.controls())
          : PlanPage.update(scene, live.part() == LivePage.Part.UPDATE);
    }
    return PlanPage.of(
        Scene.of(document, planner, problems, context), document instanceof Frontier);
  }
}
