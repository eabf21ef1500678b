package transit.api;

import java.util.List;
import java.util.Locale;

/** Exposure against a limit. Immutable. */
public final class Frontier {
  private final List<Plan> plans;

  private Frontier(Builder builder) {
    plans = builder.plans;
  }

  public static Builder builder(List<Plan> plans) {
    return new Builder(plans);
  }

  /**
   * A plan for each limit, tightest limit first, so that exposure never rises; or for each
   * departure, earliest first.
   */
  public List<Plan> plans() {
    return plans;
  }

  /** The limit that differs from plan to plan; the time limit if none does. */
  public Limit over() {
    if (plans.stream().map(plan -> plan.scenario().delay()).distinct().count() > 1) {
      return Limit.DEPARTURE;
    }
    return plans.stream().map(plan -> plan.scenario().maxLegs()).distinct().count() > 1
        ? Limit.LEGS
        : Limit.TIME;
  }

  /** What exposure is traded against. Later releases may add more. */
  public enum Limit {
    /** {@link Scenario#timeLimit()}. */
    TIME,
    /** {@link Scenario#maxLegs()}. */
    LEGS,
    /** {@link Scenario#delay()}. */
    DEPARTURE
  }

  @Override
  public String toString() {
    return Digits.count(plans.size(), "plan") + " over " + over().name().toLowerCase(Locale.ROOT);
  }

  /** Builds a {@link Frontier}. Not thread-safe. */
  public static final class Builder {
    private final List<Plan> plans;

    private Builder(List<Plan> plans) {
      this.plans = List.copyOf(plans);
    }

    public Frontier build() {
      return new Frontier(this);
    }
  }
}
