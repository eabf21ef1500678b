package transit.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A sensor, which stands or follows a track. Its times are hours from the scenario's departure.
 * Immutable.
 */
public final class Sensor {
  private final Point at;
  private final String model;
  private final String name;
  private final OptionalDouble facing;
  private final Map<String, Object> settings;
  private final List<Fix> track;
  private final List<Interval> active;
  private final OptionalDouble period;

  private Sensor(Builder builder) {
    at = builder.at;
    model = builder.model;
    name = builder.name;
    facing = builder.facing;
    settings = builder.settings;
    track = builder.track;
    active = builder.active;
    period = builder.period;
  }

  public static Builder builder(Point at, String model) {
    return new Builder(at, model);
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(at, model);
    builder.name = name;
    builder.facing = facing;
    builder.settings = settings;
    builder.track = track;
    builder.active = active;
    builder.period = period;
    return builder;
  }

  /** The position, in the scenario's coordinates; that of the first fix, if it has a track. */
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

  /** The way that it looks, in compass degrees. It does not turn with a track. */
  public OptionalDouble facing() {
    return facing;
  }

  /**
   * The settings of its model that differ for this sensor, as in {@link ModelSpec#settings()}. A
   * nested object changes only the keys that it names.
   */
  public Map<String, Object> settings() {
    return settings;
  }

  /**
   * Its fixes, by rising time; empty if it stands. It moves evenly between them, along geodesics on
   * the Earth, and rests before the first and after the last.
   */
  public List<Fix> track() {
    return track;
  }

  /** When it detects; empty if always. */
  public List<Interval> active() {
    return active;
  }

  /** The hours after which its track and its times of activity repeat. */
  public OptionalDouble period() {
    return period;
  }

  @Override
  public String toString() {
    return (name.isEmpty() ? "" : name + ": ")
        + model
        + (track.isEmpty() ? " at " : " on a track from ")
        + Digits.of(at)
        + (facing.isPresent() ? ", facing " + Digits.of(facing.getAsDouble()) : "");
  }

  /** Where a sensor is at a time. */
  public record Fix(double time, Point at) {}

  /** From one time to a later one, both included. */
  public record Interval(double from, double to) {}

  /** Builds a {@link Sensor}. Not thread-safe. */
  public static final class Builder {
    private Point at;
    private String model;
    private String name = "";
    private OptionalDouble facing = OptionalDouble.empty();
    private Map<String, Object> settings = Map.of();
    private List<Fix> track = List.of();
    private List<Interval> active = List.of();
    private OptionalDouble period = OptionalDouble.empty();

    private Builder(Point at, String model) {
      this.at = at;
      this.model = model;
    }

    /** Makes it stand at a position, with no track. */
    public Builder at(Point at) {
      this.at = at;
      track = List.of();
      return this;
    }

    public Builder model(String model) {
      this.model = model;
      return this;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder facing(double facing) {
      this.facing = OptionalDouble.of(facing);
      return this;
    }

    public Builder settings(Map<String, Object> settings) {
      this.settings =
          settings.isEmpty()
              ? Map.of()
              : Collections.unmodifiableMap(new LinkedHashMap<>(settings));
      return this;
    }

    /** Gives it a track, whose first fix becomes its position. */
    public Builder track(List<Fix> track) {
      this.track = List.copyOf(track);
      at = track.isEmpty() ? at : track.get(0).at();
      return this;
    }

    public Builder active(List<Interval> active) {
      this.active = List.copyOf(active);
      return this;
    }

    public Builder period(double period) {
      this.period = OptionalDouble.of(period);
      return this;
    }

    public Sensor build() {
      return new Sensor(this);
    }
  }
}
