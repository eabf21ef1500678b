package transit.bound.proof;

import transit.api.Feature;
import transit.api.Point;
import transit.api.Region;
import transit.api.problem.Problem;

/** Tells the boxes that no legal route can touch: those ashore, and those too far for the time. */
final class ReachableArea {
  /** Routes are taken to be this much longer than the time allows, for rounding. */
  private static final double LONGER = 1 + 1e-9;

  private final Problem problem;
  private final boolean hasLand;

  /** No route that is on time is longer than this on the chart. */
  private final double longestKm;

  ReachableArea(Problem problem) {
    this.problem = problem;
    hasLand =
        problem.features().contains(Feature.NO_GO_AREAS)
            || problem.features().contains(Feature.EARTH);
    Region box = problem.space().bounds();
    int topSpeed = problem.speeds().length - 1;
    double[] corners = {box.min().x(), box.min().y(), box.max().x(), box.max().y()};
    longestKm =
        LONGER
            * problem.legCosts().reachKm(problem.scenario().timeLimit(), topSpeed)
            / CellCostBounds.leastStretch(problem.space(), corners, 0);
  }

  /** Takes min x, min y, max x and max y. A box within rounding of an end may always be touched. */
  boolean mayTouch(double[] box, double roundingKm) {
    double fromStart = distance(box, problem.start());
    double fromGoal = distance(box, problem.goal());
    return Math.min(fromStart, fromGoal) <= roundingKm
        || (fromStart + fromGoal <= longestKm
            && !(hasLand && problem.space().isForbidden(box[0], box[1], box[2], box[3])));
  }

  private static double distance(double[] box, Point point) {
    double east = Math.max(0, Math.max(box[0] - point.x(), point.x() - box[2]));
    double north = Math.max(0, Math.max(box[1] - point.y(), point.y() - box[3]));
    return Math.sqrt(east * east + north * north);
  }
}
