package transit.bound.proof;

import java.util.Arrays;
import java.util.List;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;

/**
 * The exposure of the shortest way if the probability at each speed were its least anywhere. Unlike
 * a mesh, it sees a wall however thin.
 */
final class UniformBound {
  /** Lengths on the Earth are true to about 1e-7, and shortest ways on a plane to less. */
  private static final double ROUNDED_DOWN = 1 - 1e-6;

  private UniformBound() {}

  static double of(Problem problem) {
    Region region = problem.space().bounds();
    double[] box = {region.min().x(), region.min().y(), region.max().x(), region.max().y()};
    LegCosts costs = problem.legCosts();
    double[] least = new double[problem.speeds().length];
    problem.field().leastProbabilities(1, box, least);
    if (Arrays.stream(least).allMatch(probability -> probability == 0)) {
      return 0;
    }
    double lengthKm = ROUNDED_DOWN * shortestKm(problem);
    double limit = problem.scenario().timeLimit();
    // The least of a linear program with two constraints mixes at most two speeds.
    double exposure = Double.POSITIVE_INFINITY;
    for (int fast = 0; fast < least.length; fast++) {
      double spareKm = costs.reachKm(limit, fast) - lengthKm;
      if (spareKm >= 0) {
        exposure = Math.min(exposure, least[fast] * costs.leastHours(lengthKm, fast));
        for (int slow = 0; slow < fast && costs.reachKm(limit, slow) < lengthKm; slow++) {
          double slowHours = spareKm / (costs.reachKm(1, fast) - costs.reachKm(1, slow));
          exposure =
              Math.min(exposure, least[slow] * slowHours + least[fast] * (limit - slowHours));
        }
      }
    }
    return Double.isFinite(exposure) ? exposure : 0;
  }

  /** The space widens its areas on the Earth and for margins; its way is then not the shortest. */
  private static double shortestKm(Problem problem) {
    Scenario scenario = problem.scenario();
    boolean exact =
        !scenario.geographic() && scenario.noGo().stream().allMatch(area -> area.margin() == 0);
    List<Point> way =
        exact ? problem.space().shortestWay() : List.of(problem.start(), problem.goal());
    double lengthKm = 0;
    for (int i = 1; i < way.size(); i++) {
      lengthKm +=
          problem
              .space()
              .length(way.get(i - 1).x(), way.get(i - 1).y(), way.get(i).x(), way.get(i).y());
    }
    return lengthKm;
  }
}
