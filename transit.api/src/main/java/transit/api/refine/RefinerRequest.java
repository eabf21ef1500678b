package transit.api.refine;

import java.util.List;
import java.util.OptionalDouble;
import transit.api.nlp.NlpBackend;
import transit.api.problem.Problem;
import transit.api.problem.Track;

/** What a {@link Refiner} is asked. Immutable. */
public final class RefinerRequest {
  private final Problem problem;
  private final List<Track> seeds;
  private final NlpBackend backend;
  private final OptionalDouble tolerance;

  private RefinerRequest(Builder builder) {
    problem = builder.problem;
    seeds = builder.seeds;
    backend = builder.backend;
    tolerance = builder.tolerance;
  }

  public static Builder builder(Problem problem, List<Track> seeds, NlpBackend backend) {
    return new Builder(problem, seeds, backend);
  }

  /** The problem. */
  public Problem problem() {
    return problem;
  }

  /**
   * At least one first guess, best first. Each keeps clear of no-go areas, but may be late or break
   * the leg limits.
   */
  public List<Track> seeds() {
    return seeds;
  }

  /** The backend that solves the refiner's programs. */
  public NlpBackend backend() {
    return backend;
  }

  /**
   * The share of exposure to give up for fewer legs, if the user has chosen one. Only a refiner
   * that handles {@link transit.api.Feature#LEG_TOLERANCE} is given it.
   */
  public OptionalDouble tolerance() {
    return tolerance;
  }

  /** Builds a {@link RefinerRequest}. Not thread-safe. */
  public static final class Builder {
    private final Problem problem;
    private final List<Track> seeds;
    private final NlpBackend backend;
    private OptionalDouble tolerance = OptionalDouble.empty();

    private Builder(Problem problem, List<Track> seeds, NlpBackend backend) {
      this.problem = problem;
      this.seeds = List.copyOf(seeds);
      this.backend = backend;
    }

    public Builder tolerance(double tolerance) {
      this.tolerance = OptionalDouble.of(tolerance);
      return this;
    }

    public RefinerRequest build() {
      return new RefinerRequest(this);
    }
  }
}
