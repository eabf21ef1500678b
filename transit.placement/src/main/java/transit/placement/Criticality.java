package transit.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import transit.api.Context;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.DetectionModel;
import transit.api.problem.Problem;
import transit.api.problem.Problems;
import transit.support.geodesy.GeodesicArc;
import transit.support.geometry.Segment;
import transit.support.motion.SensorMotion;
import transit.support.numerics.Parallel;

/**
 * What the loss of each sensor gives away.
 *
 * @param exposure the least with every sensor
 * @param losses one for each sensor, the most critical first
 */
record Criticality(Scenario scenario, double exposure, List<Loss> losses) {
  /** Two integrals of one field may differ by this share, by the audit's own tolerance. */
  private static final double ROUNDING = 2e-6;

  /**
   * One sensor's loss.
   *
   * @param exposure the least without it; NaN if that could not be planned
   * @param lowerBound what is proven of that; NaN if nothing
   * @param inReach whether any route that is in time can come within its reach
   */
  record Loss(int sensor, double exposure, double lowerBound, boolean inReach) {}

  /** Plans without each sensor that could matter to a plan, which has a route. */
  static Criticality of(
      Plan whole, Planner planner, Problems problems, PlanOptions options, Context context) {
    Scenario scenario = whole.scenario();
    boolean[] inReach = inReach(scenario, problems);
    int[] matter =
        IntStream.range(0, inReach.length)
            .filter(i -> inReach[i] && whole.exposure() > 0)
            .toArray();
    Context each = Context.builder().stopWhen(context::shouldStop).build();
    AtomicInteger done = new AtomicInteger();
    List<Replan> replans =
        Parallel.map(
            matter.length,
            context.threads(),
            i -> {
              context.progress("without sensor " + done.incrementAndGet() + " of " + matter.length);
              return replan(whole, matter[i], planner, options, each);
            });
    double least = replans.stream().mapToDouble(Replan::withIt).reduce(whole.exposure(), Math::min);
    List<Loss> losses = new ArrayList<>();
    for (int i = 0; i < inReach.length; i++) {
      losses.add(new Loss(i, least, whole.lowerBound().orElse(Double.NaN), inReach[i]));
    }
    for (int i = 0; i < matter.length; i++) {
      Replan replan = replans.get(i);
      losses.set(
          matter[i],
          new Loss(matter[i], Math.min(least, replan.withoutIt), replan.lowerBound, true));
    }
    losses.sort(Comparator.comparingDouble(Loss::exposure));
    return new Criticality(scenario, least, losses);
  }

  /** Returns the share of the least exposure that a loss gives away. */
  double givenAway(Loss loss) {
    return exposure > 0 ? 1 - loss.exposure() / exposure : 0;
  }

  /** The exposure of the best route without a sensor, and of the same route with it. */
  private record Replan(double withoutIt, double withIt, double lowerBound) {}

  /**
   * Each route is scored against the other scenario too, so that no sensor is credited with the
   * planner's luck.
   */
  private static Replan replan(
      Plan whole, int sensor, Planner planner, PlanOptions options, Context context) {
    List<Sensor> others = new ArrayList<>(whole.scenario().sensors());
    others.remove(sensor);
    Scenario without = whole.scenario().toBuilder().sensors(others).build();
    Plan plan = context.shouldStop() ? null : planner.plan(without, options, context);
    if (plan == null || context.shouldStop() || plan.status() != Plan.Status.FOUND) {
      return new Replan(Double.NaN, whole.exposure(), Double.NaN);
    }
    double exposure = plan.exposure();
    double withIt = whole.exposure();
    if (exposure < withIt) {
      withIt = planner.evaluate(whole.scenario(), plan.route(), Context.quiet()).exposure();
      exposure = withIt <= exposure * (1 + ROUNDING) ? withIt : exposure;
    }
    if (whole.shares().isEmpty() || whole.shares().get(sensor).exposure() > 0) {
      exposure =
          Math.min(exposure, planner.evaluate(without, whole.route(), Context.quiet()).exposure());
    }
    return new Replan(exposure, withIt, plan.lowerBound().orElse(Double.NaN));
  }

  /**
   * A route that comes within r of a sensor is at least as long as the way from the start to the
   * sensor to the goal, less 2r. One that moves, or has settings of its own, is taken to be in
   * reach.
   */
  private static boolean[] inReach(Scenario scenario, Problems problems) {
    Problem problem = problems.open(scenario, Context.quiet());
    Map<String, DetectionModel> models = problems.models(scenario, Context.quiet());
    double longest = problem.legCosts().reachKm(scenario.timeLimit(), problem.speeds().length - 1);
    boolean[] inReach = new boolean[scenario.sensors().size()];
    for (int i = 0; i < inReach.length; i++) {
      Sensor sensor = scenario.sensors().get(i);
      DetectionModel model = Objects.requireNonNull(models.get(sensor.model()));
      double reach = scenario.speeds().stream().mapToDouble(model::reachKm).max().orElseThrow();
      double via =
          km(scenario, scenario.start(), sensor.at()) + km(scenario, sensor.at(), scenario.goal());
      inReach[i] =
          SensorMotion.moves(sensor) || !sensor.settings().isEmpty() || via - 2 * reach <= longest;
    }
    return inReach;
  }

  private static double km(Scenario scenario, Point from, Point to) {
    return scenario.geographic() ? GeodesicArc.distanceKm(from, to) : Segment.distance(from, to);
  }
}
