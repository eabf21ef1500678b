package transit.api;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The answer to a scenario. It refers to no provider, so it outlives them all. Immutable. */
public final class Plan {
  private final Scenario scenario;
  private final Status status;
  private final String message;
  private final List<Leg> legs;
  private final List<SensorShare> shares;
  private final OptionalDouble lowerBound;
  private final List<Stage> stages;
  private final List<Route> alternatives;
  private final List<String> violations;
  private final List<String> warnings;
  private final double seconds;

  private Plan(Builder builder) {
    scenario = builder.scenario;
    status = builder.status;
    message = builder.message;
    legs = builder.legs;
    shares = builder.shares;
    lowerBound = builder.lowerBound;
    stages = builder.stages;
    alternatives = builder.alternatives;
    violations = builder.violations;
    warnings = builder.warnings;
    seconds = builder.seconds;
  }

  public static Builder builder(Scenario scenario, Status status) {
    return new Builder(scenario, status);
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(scenario, status);
    builder.message = message;
    builder.legs = legs;
    builder.shares = shares;
    builder.lowerBound = lowerBound;
    builder.stages = stages;
    builder.alternatives = alternatives;
    builder.violations = violations;
    builder.warnings = warnings;
    builder.seconds = seconds;
    return builder;
  }

  /** The scenario, as {@link Planner#check} gives it. */
  public Scenario scenario() {
    return scenario;
  }

  /** Whether there is a route. */
  public Status status() {
    return status;
  }

  /** More about the status, or an empty string. */
  public String message() {
    return message;
  }

  /** The legs; none if there is no route or the start is the goal. */
  public List<Leg> legs() {
    return legs;
  }

  /**
   * Each sensor's share of the exposure, in the order of the scenario's sensors. Empty without
   * legs, if a detection model failed or hung, and in a plan that the first release saved; {@link
   * Planner#evaluate} gives them for any route.
   */
  public List<SensorShare> shares() {
    return shares;
  }

  /** An exposure, in hours, that no legal route goes below. */
  public OptionalDouble lowerBound() {
    return lowerBound;
  }

  /** What each provider did, in order. */
  public List<Stage> stages() {
    return stages;
  }

  /** Other ways round that were tried. */
  public List<Route> alternatives() {
    return alternatives;
  }

  /** The rules that the route breaks. Only an evaluated route can break any. */
  public List<String> violations() {
    return violations;
  }

  /** What the user should know before relying on the plan. */
  public List<String> warnings() {
    return warnings;
  }

  /** The wall time from the parsed scenario to the finished plan. */
  public double seconds() {
    return seconds;
  }

  /** The integral over time of the probability of detection, in hours. Not itself a probability. */
  public double exposure() {
    return total(Leg::exposure);
  }

  /** The time that the route takes, in hours. */
  public double time() {
    return total(Leg::duration);
  }

  /** The length of the route, in km. */
  public double distance() {
    return total(Leg::distance);
  }

  /**
   * The chance of being detected at least once, if there is a route and the scenario gives the time
   * between independent looks: {@code 1 − ∏ (1 − c)} over each {@link Leg#detectionChance()} c.
   */
  public OptionalDouble detectionChance() {
    if (scenario.lookInterval().isEmpty() || (legs.isEmpty() && status != Status.FOUND)) {
      return OptionalDouble.empty();
    }
    double chance = 0;
    for (Leg leg : legs) {
      if (leg.detectionChance().isEmpty()) {
        return OptionalDouble.empty();
      }
      chance += (1 - chance) * leg.detectionChance().getAsDouble();
    }
    return OptionalDouble.of(chance);
  }

  /** The waypoints and speeds of the legs. */
  public Route route() {
    List<Point> waypoints = new ArrayList<>();
    waypoints.add(legs.isEmpty() ? scenario.start() : legs.get(0).from());
    List<Double> speeds = new ArrayList<>();
    for (Leg leg : legs) {
      waypoints.add(leg.to());
      speeds.add(leg.speed());
    }
    List<Double> holds =
        speeds.contains(0.0)
            ? legs.stream().map(leg -> leg.speed() == 0 ? leg.duration() : 0).toList()
            : List.of();
    return Route.builder(waypoints).speeds(speeds).holds(holds).name(scenario.name()).build();
  }

  // A plain sum in order, so that the time is the very number that the audit held to the limit.
  private double total(ToDoubleFunction<Leg> part) {
    double sum = 0;
    for (Leg leg : legs) {
      sum += part.applyAsDouble(leg);
    }
    return sum;
  }

  /** Whether there is a route. */
  public enum Status {
    /** There is a route. */
    FOUND,
    /** It is proven that no route exists. */
    INFEASIBLE,
    /** No route was found, but one may exist. */
    UNKNOWN
  }

  @Override
  public String toString() {
    if (status != Status.FOUND) {
      return status == Status.INFEASIBLE ? "no route exists" : "no route was found";
    }
    return "exposure "
        + Digits.of(exposure())
        + " h, time "
        + Digits.of(time())
        + " h, "
        + Digits.count(legs.size(), "leg");
  }

  /** Builds a {@link Plan}. Not thread-safe. */
  public static final class Builder {
    private Scenario scenario;
    private Status status;
    private String message = "";
    private List<Leg> legs = List.of();
    private List<SensorShare> shares = List.of();
    private OptionalDouble lowerBound = OptionalDouble.empty();
    private List<Stage> stages = List.of();
    private List<Route> alternatives = List.of();
    private List<String> violations = List.of();
    private List<String> warnings = List.of();
    private double seconds;

    private Builder(Scenario scenario, Status status) {
      this.scenario = scenario;
      this.status = status;
    }

    public Builder scenario(Scenario scenario) {
      this.scenario = scenario;
      return this;
    }

    public Builder status(Status status) {
      this.status = status;
      return this;
    }

    public Builder message(String message) {
      this.message = message;
      return this;
    }

    public Builder legs(List<Leg> legs) {
      this.legs = List.copyOf(legs);
      return this;
    }

    public Builder shares(List<SensorShare> shares) {
      this.shares = List.copyOf(shares);
      return this;
    }

    public Builder lowerBound(double lowerBound) {
      this.lowerBound = OptionalDouble.of(lowerBound);
      return this;
    }

    public Builder stages(List<Stage> stages) {
      this.stages = List.copyOf(stages);
      return this;
    }

    public Builder alternatives(List<Route> alternatives) {
      this.alternatives = List.copyOf(alternatives);
      return this;
    }

    public Builder violations(List<String> violations) {
      this.violations = List.copyOf(violations);
      return this;
    }

    public Builder warnings(List<String> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    public Builder seconds(double seconds) {
      this.seconds = seconds;
      return this;
    }

    public Plan build() {
      return new Plan(this);
    }
  }
}
