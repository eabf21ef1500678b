package transit.api;

import java.util.OptionalDouble;

/** A straight line, or a geodesic, sailed at one speed; at speed 0, a position held. Immutable. */
public final class Leg {
  private final Point from;
  private final Point to;
  private final double speed;
  private final double heading;
  private final OptionalDouble steer;
  private final double distance;
  private final double duration;
  private final double exposure;
  private final OptionalDouble detectionChance;

  private Leg(Builder builder) {
    from = builder.from;
    to = builder.to;
    speed = builder.speed;
    heading = builder.heading;
    steer = builder.steer;
    distance = builder.distance;
    duration = builder.duration;
    exposure = builder.exposure;
    detectionChance = builder.detectionChance;
  }

  public static Builder builder(Point from, Point to, double speed) {
    return new Builder(from, to, speed);
  }

  /** Where the leg begins. */
  public Point from() {
    return from;
  }

  /** Where the leg ends. */
  public Point to() {
    return to;
  }

  /** The speed through the water, in km/h. */
  public double speed() {
    return speed;
  }

  /** The initial course over the ground, in compass degrees. */
  public double heading() {
    return heading;
  }

  /** The initial heading through the water, in compass degrees, of a leg sailed in a current. */
  public OptionalDouble steer() {
    return steer;
  }

  /** The length over the ground, in km. */
  public double distance() {
    return distance;
  }

  /** The time that it takes, in hours. */
  public double duration() {
    return duration;
  }

  /** The integral over the leg of the probability of detection, in hours. */
  public double exposure() {
    return exposure;
  }

  /**
   * The chance of being detected at least once on this leg, if the scenario gives the time between
   * independent looks, τ. The leg is cut into spans of time d no longer than τ, and the chance is
   * {@code 1 − ∏ (1 − p) ^ (d / τ)}, where p is a span's mean probability of detection.
   */
  public OptionalDouble detectionChance() {
    return detectionChance;
  }

  @Override
  public String toString() {
    if (speed == 0) {
      return "hold at "
          + Digits.of(from)
          + ": "
          + Digits.of(duration)
          + " h, exposure "
          + Digits.of(exposure)
          + " h";
    }
    return Digits.of(from)
        + " to "
        + Digits.of(to)
        + " at "
        + Digits.of(speed)
        + " km/h: "
        + Digits.of(distance)
        + " km, "
        + Digits.of(duration)
        + " h, exposure "
        + Digits.of(exposure)
        + " h";
  }

  /** Builds a {@link Leg}. Not thread-safe. */
  public static final class Builder {
    private final Point from;
    private final Point to;
    private final double speed;
    private double heading;
    private OptionalDouble steer = OptionalDouble.empty();
    private double distance;
    private double duration;
    private double exposure;
    private OptionalDouble detectionChance = OptionalDouble.empty();

    private Builder(Point from, Point to, double speed) {
      this.from = from;
      this.to = to;
      this.speed = speed;
    }

    public Builder heading(double heading) {
      this.heading = heading;
      return this;
    }

    public Builder steer(double steer) {
      this.steer = OptionalDouble.of(steer);
      return this;
    }

    public Builder distance(double distance) {
      this.distance = distance;
      return this;
    }

    public Builder duration(double duration) {
      this.duration = duration;
      return this;
    }

    public Builder exposure(double exposure) {
      this.exposure = exposure;
      return this;
    }

    public Builder detectionChance(double detectionChance) {
      this.detectionChance = OptionalDouble.of(detectionChance);
      return this;
    }

    public Leg build() {
      return new Leg(this);
    }
  }
}
