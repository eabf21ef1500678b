package transit.shell.planning;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.ProviderKind;
import transit.support.text.Figures;

/** Tells the reader of a long plan what a short one would cost. */
final class FewerLegs {
  /** More than this are a chore to steer. */
  private static final int MANY = 20;

  private static final int FEW = 10;

  /** The advice was not asked for, so it may take only as long as the plan did, within these. */
  private static final double FEWEST_SECONDS = 2;

  private static final double MOST_SECONDS = 6;

  private FewerLegs() {}

  /** Returns a line for a plan of many legs whose scenario sets no limit on them. */
  static Optional<String> advice(Plan plan, PlanOptions options, Planner planner, Context context) {
    if (plan.legs().size() <= MANY
        || plan.scenario().maxLegs().isPresent()
        || context.shouldStop()) {
      return Optional.empty();
    }
    Map<ProviderKind, String> providers = new HashMap<>(options.providers());
    providers.put(ProviderKind.BOUND, PlanOptions.NONE);
    Duration patience =
        Duration.ofMillis(
            (long) (1000 * Math.max(FEWEST_SECONDS, Math.min(MOST_SECONDS, plan.seconds()))));
    PlanOptions.Builder quick =
        options.toBuilder()
            .providers(providers)
            .noGap()
            .timeout(Collections.min(List.of(options.timeout(), patience)));

    try {
      Context silent = context.toBuilder().warnings(warning -> {}).build();
      PlanOptions limited = quick.build();
      Plan few = planner.plan(plan.scenario().toBuilder().maxLegs(FEW).build(), limited, silent);
      return Optional.of(
          words(
              plan,
              few,
              context.shouldStop() || 1000 * few.seconds() >= limited.timeout().toMillis()));
    } catch (InputException cannotLimitLegs) {
      return Optional.empty();
    }
  }

  static String words(Plan plan, Plan few, boolean cutShort) {
    if (few.status() != Plan.Status.FOUND) {
      return "A quick search found no route of "
          + FEW
          + " legs"
          + (few.message().isEmpty() ? "" : " (" + few.message() + ")")
          + "; frontier --over legs shows what fewer would cost.";
    }
    double more = few.exposure() - plan.exposure();
    String cost =
        more <= 0
            ? "no more exposure"
            : plan.exposure() > 0
                ? Figures.percent(more / plan.exposure()) + " more exposure"
                : "an exposure of " + new Figures(plan.scenario()).time(more);
    return (cutShort ? "A search that was cut short found " : "")
        + Figures.count(few.legs().size(), "leg")
        + (cutShort ? " for " : " would cost ")
        + cost
        + "; ask with --max-legs "
        + FEW
        + ".";
  }
}
