package transit.api;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;

/** How to plan: a named pipeline and what to change in it. Immutable. */
public final class PlanOptions {
  private final String pipeline;
  private final Map<ProviderKind, String> providers;
  private final OptionalInt grid;
  private final OptionalDouble gapPercent;
  private final OptionalDouble tolerancePercent;
  private final Duration timeout;
  private final Map<String, String> settings;

  private PlanOptions(Builder builder) {
    pipeline = builder.pipeline;
    providers = builder.providers;
    grid = builder.grid;
    gapPercent = builder.gapPercent;
    tolerancePercent = builder.tolerancePercent;
    timeout = builder.timeout;
    settings = builder.settings;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.pipeline = pipeline;
    builder.providers = providers;
    builder.grid = grid;
    builder.gapPercent = gapPercent;
    builder.tolerancePercent = tolerancePercent;
    builder.timeout = timeout;
    builder.settings = settings;
    return builder;
  }

  /** The named choice of providers: the id of a {@link Pipeline}, such as best or paper. */
  public String pipeline() {
    return pipeline;
  }

  /** Provider ids that replace the pipeline's own. A refiner or bound may be {@link #NONE}. */
  public Map<ProviderKind, String> providers() {
    return providers;
  }

  /** The cells along the longer side of the region; the discretizer chooses if empty. */
  public OptionalInt grid() {
    return grid;
  }

  /** The gap to the lower bound to prove, if more than the default effort is wanted. */
  public OptionalDouble gapPercent() {
    return gapPercent;
  }

  /** How much exposure may be given up for fewer legs, if not the usual 0.05%. */
  public OptionalDouble tolerancePercent() {
    return tolerancePercent;
  }

  /** How long one plan may take. */
  public Duration timeout() {
    return timeout;
  }

  /** Settings for providers, each keyed by a provider's id, a dot and the setting's name. */
  public Map<String, String> settings() {
    return settings;
  }

  /** The id that leaves a stage out. */
  public static final String NONE = "none";

  /** Returns the default options. */
  public static PlanOptions defaults() {
    return builder().build();
  }

  @Override
  public String toString() {
    return "pipeline "
        + pipeline
        + (providers.isEmpty()
            ? ""
            : " with " + String.join(", ", new TreeMap<>(providers).values()));
  }

  /** Builds a {@link PlanOptions}. Not thread-safe. */
  public static final class Builder {
    private String pipeline = "best";
    private Map<ProviderKind, String> providers = Map.of();
    private OptionalInt grid = OptionalInt.empty();
    private OptionalDouble gapPercent = OptionalDouble.empty();
    private OptionalDouble tolerancePercent = OptionalDouble.empty();
    private Duration timeout = Duration.ofSeconds(60);
    private Map<String, String> settings = Map.of();

    private Builder() {}

    public Builder pipeline(String pipeline) {
      this.pipeline = pipeline;
      return this;
    }

    public Builder providers(Map<ProviderKind, String> providers) {
      this.providers = Collections.unmodifiableMap(new LinkedHashMap<>(providers));
      return this;
    }

    public Builder grid(int grid) {
      this.grid = OptionalInt.of(grid);
      return this;
    }

    public Builder gapPercent(double gapPercent) {
      this.gapPercent = OptionalDouble.of(gapPercent);
      return this;
    }

    /** Takes back a gap to prove, as leaving out the bound needs. */
    public Builder noGap() {
      gapPercent = OptionalDouble.empty();
      return this;
    }

    public Builder tolerancePercent(double tolerancePercent) {
      this.tolerancePercent = OptionalDouble.of(tolerancePercent);
      return this;
    }

    public Builder timeout(Duration timeout) {
      this.timeout = timeout;
      return this;
    }

    public Builder settings(Map<String, String> settings) {
      this.settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
      return this;
    }

    public PlanOptions build() {
      return new PlanOptions(this);
    }
  }
}
