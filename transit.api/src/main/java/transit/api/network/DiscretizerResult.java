package transit.api.network;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import transit.api.Outcome;

/** What a {@link Discretizer} answers. Immutable. */
public final class DiscretizerResult {
  private final Outcome outcome;
  private final String message;
  private final @Nullable Network network;

  private DiscretizerResult(Builder builder) {
    outcome = builder.outcome;
    message = builder.message;
    network = builder.network;
  }

  public static Builder builder(Outcome outcome) {
    return new Builder(outcome);
  }

  /** How the work ended. */
  public Outcome outcome() {
    return outcome;
  }

  /** Why it ended so, or an empty string. */
  public String message() {
    return message;
  }

  /**
   * The network: node positions are on the chart, cost is exposure, resource 0 is hours, and an
   * arc's label is the index of its speed. If it is {@linkplain Network#expandedInTime expanded in
   * time}, an arc between two nodes at one position holds it for its hours.
   */
  public Optional<Network> network() {
    return Optional.ofNullable(network);
  }

  /** Builds a {@link DiscretizerResult}. Not thread-safe. */
  public static final class Builder {
    private final Outcome outcome;
    private String message = "";
    private @Nullable Network network;

    private Builder(Outcome outcome) {
      this.outcome = outcome;
    }

    public Builder message(String message) {
      this.message = message;
      return this;
    }

    public Builder network(Network network) {
      this.network = network;
      return this;
    }

    public DiscretizerResult build() {
      return new DiscretizerResult(this);
    }
  }
}
