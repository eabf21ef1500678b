package transit.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Ground that a route may touch but not enter. Immutable.
 *
 * <p>Edges are straight in the scenario's coordinates. Longitudes may run past ±180.
 */
public final class NoGoArea {
  private final List<Polygon> polygons;
  private final @Nullable Function<Region, Map<Cells, List<Polygon>>> unsafeCells;
  private final @Nullable Function<Region, List<Polygon>> byWindow;
  private final @Nullable Function<Region, List<Polygon>> tooShallow;
  private final String name;
  private final double margin;
  private final boolean inverted;
  private final boolean opaque;
  private final Map<String, Object> source;

  private NoGoArea(Builder builder) {
    polygons = builder.polygons;
    unsafeCells = builder.unsafeCells;
    byWindow = builder.byWindow;
    tooShallow = builder.tooShallow;
    name = builder.name;
    margin = builder.margin;
    inverted = builder.inverted;
    opaque = builder.opaque;
    source = builder.source;
  }

  public static Builder builder(List<Polygon> polygons) {
    return new Builder(polygons);
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(polygons);
    builder.unsafeCells = unsafeCells;
    builder.byWindow = byWindow;
    builder.tooShallow = tooShallow;
    builder.name = name;
    builder.margin = margin;
    builder.inverted = inverted;
    builder.opaque = opaque;
    builder.source = source;
    return builder;
  }

  /** The polygons, which may overlap. Of a very large chart, those near the start and the goal. */
  public List<Polygon> polygons() {
    return polygons;
  }

  /**
   * Returns polygons that are right at least within a window, whose longitudes rise and may run
   * past ±180. A very large chart is read for it, so this may be slow, or throw {@link
   * InputException}.
   */
  public List<Polygon> polygons(Region window) {
    return byWindow == null ? polygons : byWindow.apply(window);
  }

  /**
   * Returns the outlines of a depth grid's forbidden cells by their kind, at least within a window;
   * nothing for any other area. What is neither safe nor listed here has no known depth. The grid
   * is read again, so this may be slow, or throw {@link InputException}.
   */
  public Map<Cells, List<Polygon>> unsafeCells(Region window) {
    return unsafeCells == null ? Map.of() : unsafeCells.apply(window);
  }

  /**
   * Returns the outlines of a depth grid's cells that are known to be too shallow, dry ones
   * included; empty for any other area. They are read as {@link #unsafeCells} are, but traced as
   * one, so that no seam runs between the two kinds.
   */
  public Optional<List<Polygon>> tooShallow(Region window) {
    return tooShallow == null ? Optional.empty() : Optional.of(tooShallow.apply(window));
  }

  /** The name, or an empty string. */
  public String name() {
    return name;
  }

  /** How far to keep from the forbidden ground, in km. */
  public double margin() {
    return margin;
  }

  /** Whether the polygons are the safe water, and all else is forbidden. */
  public boolean inverted() {
    return inverted;
  }

  /**
   * Whether it hides the vessel from a sensor whose straight line passes through it. Grazing does
   * not block, nor does the margin, nor a cell of a depth grid whose depth is unknown. For a sensor
   * inside it, the line counts from where it first leaves.
   */
  public boolean opaque() {
    return opaque;
  }

  /**
   * The scenario's entry, in the values of {@link ModelSpec#settings()}, if the area came from a
   * file; else empty. It is saved in place of the polygons.
   */
  public Map<String, Object> source() {
    return source;
  }

  /** Why cells of a depth grid are forbidden. Later releases may add to these. */
  public enum Cells {
    /** They are under water, but too shallow. */
    SHALLOW,
    /** They are at or above the surface. */
    DRY,
    /**
     * They have no value, and lie between soundings of a grid that has no dry cell. Such a grid has
     * often had its land blanked out, but nothing is known of them.
     */
    GAP
  }

  /** Builds a {@link NoGoArea}. Not thread-safe. */
  public static final class Builder {
    private List<Polygon> polygons;
    private @Nullable Function<Region, Map<Cells, List<Polygon>>> unsafeCells;
    private @Nullable Function<Region, List<Polygon>> byWindow;
    private @Nullable Function<Region, List<Polygon>> tooShallow;
    private String name = "";
    private double margin;
    private boolean inverted;
    private boolean opaque;
    private Map<String, Object> source = Map.of();

    private Builder(List<Polygon> polygons) {
      this.polygons = List.copyOf(polygons);
    }

    public Builder polygons(List<Polygon> polygons) {
      this.polygons = List.copyOf(polygons);
      byWindow = null;
      return this;
    }

    /** Gives the thread-safe function behind {@link NoGoArea#polygons(Region)}. */
    public Builder byWindow(Function<Region, List<Polygon>> reader) {
      byWindow = reader;
      return this;
    }

    /** Gives the thread-safe reader behind {@link NoGoArea#unsafeCells}. */
    public Builder unsafeCells(Function<Region, Map<Cells, List<Polygon>>> reader) {
      unsafeCells = reader;
      return this;
    }

    /** Gives the thread-safe reader behind {@link NoGoArea#tooShallow}. */
    public Builder tooShallow(Function<Region, List<Polygon>> reader) {
      tooShallow = reader;
      return this;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder margin(double margin) {
      this.margin = margin;
      return this;
    }

    public Builder inverted(boolean inverted) {
      this.inverted = inverted;
      return this;
    }

    public Builder opaque(boolean opaque) {
      this.opaque = opaque;
      return this;
    }

    public Builder source(Map<String, Object> source) {
      this.source = Collections.unmodifiableMap(new LinkedHashMap<>(source));
      return this;
    }

    public NoGoArea build() {
      return new NoGoArea(this);
    }
  }
}
