package transit.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A detection model as a scenario describes it. Immutable. */
public final class ModelSpec {
  private final String type;
  private final Map<String, Object> settings;
  private final List<String> fileKeys;

  private ModelSpec(Builder builder) {
    type = builder.type;
    settings = builder.settings;
    fileKeys = builder.fileKeys;
  }

  public static Builder builder(String type) {
    return new Builder(type);
  }

  /** The id of the detection provider. */
  public String type() {
    return type;
  }

  /**
   * The other keys, as in JSON: each value is a String, Double, Boolean, or an unmodifiable List or
   * Map of such values.
   */
  public Map<String, Object> settings() {
    return settings;
  }

  /**
   * The settings that name files, nested ones as {@code loss.file}. Only the model's provider knows
   * them, so they are filled in by {@link Planner#check}.
   */
  public List<String> fileKeys() {
    return fileKeys;
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    return new Builder(type).settings(settings).fileKeys(fileKeys);
  }

  @Override
  public String toString() {
    return settings.isEmpty() ? type : type + " " + settings;
  }

  /** Builds a {@link ModelSpec}. Not thread-safe. */
  public static final class Builder {
    private final String type;
    private Map<String, Object> settings = Map.of();
    private List<String> fileKeys = List.of();

    private Builder(String type) {
      this.type = type;
    }

    public Builder settings(Map<String, Object> settings) {
      this.settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
      return this;
    }

    public Builder fileKeys(List<String> fileKeys) {
      this.fileKeys = List.copyOf(fileKeys);
      return this;
    }

    public ModelSpec build() {
      return new ModelSpec(this);
    }
  }
}
