package transit.api;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What one provider did for a plan. Immutable. */
public final class Stage {
  private static final Map<ProviderKind, String> NAMES =
      Map.of(
          ProviderKind.DETECTION,
          "detection",
          ProviderKind.DISCRETIZER,
          "discretize",
          ProviderKind.CSPP,
          "cspp",
          ProviderKind.REFINER,
          "refine",
          ProviderKind.NLP,
          "nlp",
          ProviderKind.BOUND,
          "bound");

  private final String stage;
  private final String provider;
  private final Outcome outcome;
  private final String version;
  private final String message;
  private final OptionalDouble exposure;
  private final OptionalDouble time;
  private final double seconds;
  private final OptionalInt iterations;
  private final OptionalDouble constraintError;
  private final OptionalInt switches;
  private final @Nullable Route route;

  private Stage(Builder builder) {
    stage = builder.stage;
    provider = builder.provider;
    outcome = builder.outcome;
    version = builder.version;
    message = builder.message;
    exposure = builder.exposure;
    time = builder.time;
    seconds = builder.seconds;
    iterations = builder.iterations;
    constraintError = builder.constraintError;
    switches = builder.switches;
    route = builder.route;
  }

  public static Builder builder(String stage, String provider, Outcome outcome) {
    return new Builder(stage, provider, outcome);
  }

  /** Returns a builder for the work of a provider of some kind. */
  public static Builder builder(ProviderKind kind, String provider, Outcome outcome) {
    return new Builder(
        NAMES.getOrDefault(kind, kind.name().toLowerCase(Locale.ROOT)), provider, outcome);
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(stage, provider, outcome);
    builder.version = version;
    builder.message = message;
    builder.exposure = exposure;
    builder.time = time;
    builder.seconds = seconds;
    builder.iterations = iterations;
    builder.constraintError = constraintError;
    builder.switches = switches;
    builder.route = route;
    return builder;
  }

  /**
   * The kind of work: discretize, cspp, refine, nlp or bound; chart, for preparing the no-go areas;
   * or detection, for a model at fault.
   */
  public String stage() {
    return stage;
  }

  /** The kind of provider that did the work; empty for work that is no provider's. */
  public Optional<ProviderKind> kind() {
    for (Map.Entry<ProviderKind, String> name : NAMES.entrySet()) {
      if (name.getValue().equals(stage)) {
        return Optional.of(name.getKey());
      }
    }
    return Optional.empty();
  }

  /** The provider's id. */
  public String provider() {
    return provider;
  }

  /** How it ended. */
  public Outcome outcome() {
    return outcome;
  }

  /** The version of the provider's bundle. */
  public String version() {
    return version;
  }

  /** Why it ended so, or an empty string. */
  public String message() {
    return message;
  }

  /** The audited exposure of its route, in hours. */
  public OptionalDouble exposure() {
    return exposure;
  }

  /** The audited time of its route, in hours. */
  public OptionalDouble time() {
    return time;
  }

  /** The wall time that it took. */
  public double seconds() {
    return seconds;
  }

  /** The iterations that it took, where the provider counts them. */
  public OptionalInt iterations() {
    return iterations;
  }

  /** The largest violation of a constraint in its answer, before any repair. */
  public OptionalDouble constraintError() {
    return constraintError;
  }

  /** The switching points that it worked with. */
  public OptionalInt switches() {
    return switches;
  }

  /** Its route, if legal. A network's route may break the limits on legs. */
  public Optional<Route> route() {
    return Optional.ofNullable(route);
  }

  @Override
  public String toString() {
    return stage()
        + " by "
        + provider()
        + ": "
        + outcome().name().toLowerCase(Locale.ROOT).replace('_', ' ')
        + (exposure().isPresent() ? ", exposure " + Digits.of(exposure().getAsDouble()) + " h" : "")
        + (message().isEmpty() ? "" : "; " + message());
  }

  /** Builds a {@link Stage}. Not thread-safe. */
  public static final class Builder {
    private String stage;
    private String provider;
    private Outcome outcome;
    private String version = "";
    private String message = "";
    private OptionalDouble exposure = OptionalDouble.empty();
    private OptionalDouble time = OptionalDouble.empty();
    private double seconds;
    private OptionalInt iterations = OptionalInt.empty();
    private OptionalDouble constraintError = OptionalDouble.empty();
    private OptionalInt switches = OptionalInt.empty();
    private @Nullable Route route;

    private Builder(String stage, String provider, Outcome outcome) {
      this.stage = stage;
      this.provider = provider;
      this.outcome = outcome;
    }

    public Builder stage(String stage) {
      this.stage = stage;
      return this;
    }

    public Builder provider(String provider) {
      this.provider = provider;
      return this;
    }

    public Builder outcome(Outcome outcome) {
      this.outcome = outcome;
      return this;
    }

    public Builder version(String version) {
      this.version = version;
      return this;
    }

    public Builder message(String message) {
      this.message = message;
      return this;
    }

    public Builder exposure(double exposure) {
      this.exposure = OptionalDouble.of(exposure);
      return this;
    }

    public Builder time(double time) {
      this.time = OptionalDouble.of(time);
      return this;
    }

    public Builder seconds(double seconds) {
      this.seconds = seconds;
      return this;
    }

    public Builder iterations(int iterations) {
      this.iterations = OptionalInt.of(iterations);
      return this;
    }

    public Builder constraintError(double constraintError) {
      this.constraintError = OptionalDouble.of(constraintError);
      return this;
    }

    public Builder switches(int switches) {
      this.switches = OptionalInt.of(switches);
      return this;
    }

    public Builder route(Route route) {
      this.route = route;
      return this;
    }

    public Stage build() {
      return new Stage(this);
    }
  }
}
