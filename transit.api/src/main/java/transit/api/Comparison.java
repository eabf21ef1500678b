package transit.api;

import java.util.List;

/**
 * The results of comparing providers or pipelines, as small tables of figures that a format may
 * print or draw. Immutable.
 */
public final class Comparison {
  private final String title;
  private final List<Panel> panels;
  private final List<String> notes;

  private Comparison(Builder builder) {
    title = builder.title;
    panels = builder.panels;
    notes = builder.notes;
  }

  public static Builder builder(String title, List<Panel> panels) {
    return new Builder(title, panels);
  }

  /** What was compared. */
  public String title() {
    return title;
  }

  /** The tables, in the order to show them. */
  public List<Panel> panels() {
    return panels;
  }

  /** What the reader should know about the figures. */
  public List<String> notes() {
    return notes;
  }

  /**
   * One measure, and so one chart: each series has a value for each category.
   *
   * @param unit the unit of every value, such as h, s or %; empty for a count
   */
  public record Panel(String title, String unit, List<String> categories, List<Series> series) {
    /** Copies the lists, and checks that they agree in length. */
    public Panel {
      categories = List.copyOf(categories);
      series = List.copyOf(series);
      for (Series one : series) {
        if (one.values().size() != categories.size()) {
          throw new IllegalArgumentException(one.name() + " needs a value for each category");
        }
      }
    }
  }

  /** A named run of values. NaN marks a value that is missing. */
  public record Series(String name, List<Double> values) {
    /** Copies the list. */
    public Series {
      values = List.copyOf(values);
    }
  }

  @Override
  public String toString() {
    return title + ": " + String.join(", ", panels.stream().map(Panel::title).toList());
  }

  /** Builds a {@link Comparison}. Not thread-safe. */
  public static final class Builder {
    private final String title;
    private final List<Panel> panels;
    private List<String> notes = List.of();

    private Builder(String title, List<Panel> panels) {
      this.title = title;
      this.panels = List.copyOf(panels);
    }

    public Builder notes(List<String> notes) {
      this.notes = List.copyOf(notes);
      return this;
    }

    public Comparison build() {
      return new Comparison(this);
    }
  }
}
