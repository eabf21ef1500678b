package transit.report.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import transit.api.Frontier;
import transit.api.Plan;

/**
 * What a frontier's exposure is drawn against.
 *
 * @param symbol the unit that values are written in
 * @param worth the value that one of that unit stands for
 */
public record FrontierAxis(Frontier.Limit limit, String title, String symbol, double worth) {
  public static FrontierAxis of(Scene scene) {
    Frontier.Limit limit =
        Frontier.builder(scene.plans().stream().map(MappedPlan::plan).toList()).build().over();
    return switch (limit) {
      case TIME ->
          new FrontierAxis(
              limit,
              "Time limit",
              scene.quantities().times().symbol(),
              scene.quantities().times().worth());
      case LEGS -> new FrontierAxis(limit, "Leg limit", "legs", 1);
      case DEPARTURE ->
          new FrontierAxis(
              limit,
              "Delay",
              scene.quantities().times().symbol(),
              scene.quantities().times().worth());
    };
  }

  public double value(Plan plan) {
    return switch (limit) {
      case TIME -> plan.scenario().timeLimit();
      case DEPARTURE -> plan.scenario().delay();
      case LEGS -> plan.scenario().maxLegs().orElse(plan.legs().size());
    };
  }

  /** Returns the plan to point out: over departures the best, as exposure may rise and fall. */
  public Optional<MappedPlan> best(List<MappedPlan> plans) {
    return plans.stream()
        .filter(
            mapped ->
                limit == Frontier.Limit.DEPARTURE && mapped.plan().status() == Plan.Status.FOUND)
        .min(Comparator.comparingDouble(mapped -> mapped.plan().exposure()));
  }

  public String heading() {
    return "Exposure against " + title.toLowerCase(Locale.ROOT);
  }
}
