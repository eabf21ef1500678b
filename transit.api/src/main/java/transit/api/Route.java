package transit.api;

import java.util.List;

/** Waypoints in the scenario's coordinates, and the speeds between them. Immutable. */
public final class Route {
  private final List<Point> waypoints;
  private final List<Double> speeds;
  private final List<Double> holds;
  private final String name;

  private Route(Builder builder) {
    waypoints = builder.waypoints;
    speeds = builder.speeds;
    holds = builder.holds;
    name = builder.name;
  }

  public static Builder builder(List<Point> waypoints) {
    return new Builder(waypoints);
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(waypoints);
    builder.speeds = speeds;
    builder.holds = holds;
    builder.name = name;
    return builder;
  }

  /** The waypoints, from first to last. */
  public List<Point> waypoints() {
    return waypoints;
  }

  /** The speed of each leg in km/h; empty if the route leaves them open. */
  public List<Double> speeds() {
    return speeds;
  }

  /**
   * For each leg, the hours for which it holds position; empty if none does. A leg that holds ends
   * where it begins, and its speed, if given, is 0. Every other leg has 0 here.
   */
  public List<Double> holds() {
    return holds;
  }

  /** The name, or an empty string. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return (name.isEmpty() ? "" : name + ": ")
        + Digits.count(waypoints.size(), "waypoint")
        + (waypoints.isEmpty()
            ? ""
            : ", "
                + Digits.of(waypoints.get(0))
                + " to "
                + Digits.of(waypoints.get(waypoints.size() - 1)));
  }

  /** Builds a {@link Route}. Not thread-safe. */
  public static final class Builder {
    private List<Point> waypoints;
    private List<Double> speeds = List.of();
    private List<Double> holds = List.of();
    private String name = "";

    private Builder(List<Point> waypoints) {
      this.waypoints = List.copyOf(waypoints);
    }

    public Builder waypoints(List<Point> waypoints) {
      this.waypoints = List.copyOf(waypoints);
      return this;
    }

    public Builder speeds(List<Double> speeds) {
      this.speeds = List.copyOf(speeds);
      return this;
    }

    public Builder holds(List<Double> holds) {
      this.holds = List.copyOf(holds);
      return this;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Route build() {
      return new Route(this);
    }
  }
}
