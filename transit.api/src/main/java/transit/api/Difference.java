package transit.api;

import java.util.List;

/** Two plans, and what changed from the scenario of one to that of the other. Immutable. */
public final class Difference {
  private final Plan before;
  private final Plan after;
  private final List<Change> changes;

  private Difference(Builder builder) {
    before = builder.before;
    after = builder.after;
    changes = builder.changes;
  }

  public static Builder builder(Plan before, Plan after) {
    return new Builder(before, after);
  }

  /** The first plan, which may have no route. */
  public Plan before() {
    return before;
  }

  /** The second plan, which may have no route. */
  public Plan after() {
    return after;
  }

  /** What differs between the scenarios. */
  public List<Change> changes() {
    return changes;
  }

  @Override
  public String toString() {
    return "from " + before + " to " + after;
  }

  /**
   * A value that differs. Both sides are text for people, and empty where the value is absent.
   *
   * @param path its place in the scenario, such as {@code sensors.N1.at}
   */
  public record Change(String path, String before, String after) {
    @Override
    public String toString() {
      if (before.isEmpty() || after.isEmpty()) {
        return path + (before.isEmpty() ? ": added " + after : ": dropped " + before);
      }
      return path + ": from " + before + " to " + after;
    }
  }

  /** Builds a {@link Difference}. Not thread-safe. */
  public static final class Builder {
    private final Plan before;
    private final Plan after;
    private List<Change> changes = List.of();

    private Builder(Plan before, Plan after) {
      this.before = before;
      this.after = after;
    }

    public Builder changes(List<Change> changes) {
      this.changes = List.copyOf(changes);
      return this;
    }

    /**
     * Returns the value; one plan on a plane and one on the Earth are an {@link InputException}.
     */
    public Difference build() {
      if (before.scenario().geographic() != after.scenario().geographic()) {
        throw new InputException("a plan on a plane cannot be compared with one on the Earth");
      }
      return new Difference(this);
    }
  }
}
