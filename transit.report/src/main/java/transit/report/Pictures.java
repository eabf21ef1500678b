package transit.report;

import transit.api.Comparison;
import transit.api.Context;
import transit.api.Difference;
import transit.api.Frontier;
import transit.api.Plan;
import transit.api.Planner;
import transit.api.problem.Problems;
import transit.report.drawing.Drawing;
import transit.report.figure.ComparisonFigure;
import transit.report.figure.FrontierFigure;
import transit.report.figure.PlanFigure;
import transit.report.scene.Scene;

/** What the three formats share: the documents that they show, and the figure of each. */
final class Pictures {
  private Pictures() {}

  static boolean shows(Class<?> type) {
    return type == Plan.class
        || type == Frontier.class
        || type == Comparison.class
        || type == Difference.class;
  }

  static Drawing figure(Object document, Planner planner, Problems problems, Context context) {
    if (document instanceof Comparison comparison) {
      return ComparisonFigure.of(comparison);
    }
    Scene scene = Scene.of(document, planner, problems, context);
    return document instanceof Frontier ? FrontierFigure.of(scene) : PlanFigure.of(scene);
  }
}
