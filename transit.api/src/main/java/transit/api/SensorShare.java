package transit.api;

/**
 * What one sensor costs a route, and how near the route comes to it. Immutable.
 *
 * <p>At each moment the probability of detection is shared among the sensors in proportion to their
 * hazards, −ln(1 − p), which add as independent chances do. So the shares sum to the plan's
 * exposure, and equal sensors share equally.
 */
public final class SensorShare {
  private final double exposure;
  private final double closestDistance;
  private final double closestTime;
  private final Point closestAt;

  private SensorShare(Builder builder) {
    exposure = builder.exposure;
    closestDistance = builder.closestDistance;
    closestTime = builder.closestTime;
    closestAt = builder.closestAt;
  }

  /** Returns a builder, given the point of the route that is nearest to the sensor. */
  public static Builder builder(Point closestAt) {
    return new Builder(closestAt);
  }

  /** Its part of the exposure, in hours. */
  public double exposure() {
    return exposure;
  }

  /** The range at the closest approach, in km. */
  public double closestDistance() {
    return closestDistance;
  }

  /** The hours from the departure to the closest approach. */
  public double closestTime() {
    return closestTime;
  }

  /** Where the vessel is at the closest approach. */
  public Point closestAt() {
    return closestAt;
  }

  @Override
  public String toString() {
    return "exposure "
        + Digits.of(exposure())
        + " h; closest "
        + Digits.of(closestDistance())
        + " km, after "
        + Digits.of(closestTime())
        + " h";
  }

  /** Builds a {@link SensorShare}. Not thread-safe. */
  public static final class Builder {
    private final Point closestAt;
    private double exposure;
    private double closestDistance;
    private double closestTime;

    private Builder(Point closestAt) {
      this.closestAt = closestAt;
    }

    public Builder exposure(double exposure) {
      this.exposure = exposure;
      return this;
    }

    public Builder closestDistance(double closestDistance) {
      this.closestDistance = closestDistance;
      return this;
    }

    public Builder closestTime(double closestTime) {
      this.closestTime = closestTime;
      return this;
    }

    public SensorShare build() {
      return new SensorShare(this);
    }
  }
}
