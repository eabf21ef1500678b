package transit.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A scenario's current. Immutable.
 *
 * <p>A leg stays straight over the ground at one speed s through the water, and the vessel heads up
 * to keep on it. With the current's parts a along the leg and c across it, the speed over the
 * ground is a + √(s² − c²). A leg on which that is anywhere not real and positive is illegal.
 */
public final class Current {
  private final CurrentField field;
  private final Missing missing;
  private final Map<String, Object> source;

  private Current(Builder builder) {
    field = builder.field;
    missing = builder.missing;
    source = builder.source;
  }

  public static Builder builder(CurrentField field) {
    return new Builder(field);
  }

  /** The velocities. */
  public CurrentField field() {
    return field;
  }

  /** What the water is outside the field's coverage. */
  public Missing missing() {
    return missing;
  }

  /**
   * The scenario's entry, in the values of {@link ModelSpec#settings()}, if the field came from a
   * file; else empty. Without one, only a uniform current can be saved.
   */
  public Map<String, Object> source() {
    return source;
  }

  @Override
  public String toString() {
    return source.isEmpty() ? field.toString() : source.toString();
  }

  /** What water with no data is taken for. */
  public enum Missing {
    /** A route may not enter it. */
    NO_GO,
    /** It does not move. */
    STILL
  }

  /** Builds a {@link Current}. Not thread-safe. */
  public static final class Builder {
    private final CurrentField field;
    private Missing missing = Missing.NO_GO;
    private Map<String, Object> source = Map.of();

    private Builder(CurrentField field) {
      this.field = field;
    }

    public Builder missing(Missing missing) {
      this.missing = missing;
      return this;
    }

    public Builder source(Map<String, Object> source) {
      this.source = Collections.unmodifiableMap(new LinkedHashMap<>(source));
      return this;
    }

    public Current build() {
      return new Current(this);
    }
  }
}
