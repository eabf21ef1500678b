package transit.api;

/** A sensor at a fixed position. Immutable. */
public final class Sensor {
  private final Point at;
  private final String model;
  private final String name;

  private Sensor(Builder builder) {
    at = builder.at;
    model = builder.model;
    name = builder.name;
  }

  public static Builder builder(Point at, String model) {
    return new Builder(at, model);
  }

  /** The position, in the scenario's coordinates. */
  public Point at() {
    return at;
  }

  /** The name of its entry in {@link Scenario#models()}. */
  public String model() {
    return model;
  }

  /** The name, or an empty string. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return (name.isEmpty() ? "" : name + ": ") + model + " at " + Digits.of(at);
  }

  /** Builds a {@link Sensor}. Not thread-safe. */
  public static final class Builder {
    private final Point at;
    private final String model;
    private String name = "";

    private Builder(Point at, String model) {
      this.at = at;
      this.model = model;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Sensor build() {
      return new Sensor(this);
    }
  }
}
