package transit.api.format;

import transit.api.Plan;

/**
 * A document for the format {@code html}: a plan's page that a server keeps up to date, or an
 * update for such a page. Immutable.
 *
 * <p>The page may fetch from its own origin. Its function {@code showUpdate(html)} takes an update.
 */
public final class LivePage {
  private final Plan plan;
  private final Plan frame;
  private final Part part;
  private final String controls;

  private LivePage(Builder builder) {
    plan = builder.plan;
    frame = builder.frame;
    part = builder.part;
    controls = builder.controls;
  }

  public static Builder builder(Plan plan) {
    return new Builder(plan);
  }

  /** The plan to show. */
  public Plan plan() {
    return plan;
  }

  /**
   * The plan that sets the map's projection and extent. While it stays the same, an update does not
   * move the map. By default it is the plan to show.
   */
  public Plan frame() {
    return frame;
  }

  /** What is written; by default the whole page. */
  public Part part() {
    return part;
  }

  /** HTML that ends the whole page, after its own script. It is not escaped. */
  public String controls() {
    return controls;
  }

  /** What is written. */
  public enum Part {
    /** The whole page. */
    PAGE,
    /** An update. */
    UPDATE,
    /** A lighter update, for a page that already has this frame, region and no-go areas. */
    UPDATE_KEEPING_AREAS
  }

  /** Builds a {@link LivePage}. Not thread-safe. */
  public static final class Builder {
    private final Plan plan;
    private Plan frame;
    private Part part = Part.PAGE;
    private String controls = "";

    private Builder(Plan plan) {
      this.plan = plan;
      frame = plan;
    }

    public Builder frame(Plan frame) {
      this.frame = frame;
      return this;
    }

    public Builder part(Part part) {
      this.part = part;
      return this;
    }

    public Builder controls(String controls) {
      this.controls = controls;
      return this;
    }

    public LivePage build() {
      return new LivePage(this);
    }
  }
}
