package transit.placement;

import java.util.ArrayList;
import java.util.List;
import transit.api.Plan;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.placement.game.SiteSearch;
import transit.placement.sheet.Sheet;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.TextTable;

/** Words what {@code place} found. */
final class PlacementText {
  /** Beside a route that was all but unseen, a ratio says nothing. */
  private static final double LARGEST_RATIO = 1000;

  private final Placement placement;
  private final Scenario scenario;
  private final Figures figures;

  private PlacementText(Placement placement) {
    this.placement = placement;
    scenario = placement.before().scenario();
    figures = new Figures(scenario);
  }

  static List<String> of(Placement placement) {
    PlacementText text = new PlacementText(placement);
    List<String> lines = new ArrayList<>(text.summary());
    if (placement.counts().size() > 1) {
      lines.add("");
      lines.addAll(text.gains());
    }
    lines.add("");
    lines.addAll(text.sites());
    lines.add("");
    lines.add("These sites are the best that the search found. They are not proven best.");
    return lines;
  }

  /** Returns the headers of a position's two cells. */
  static List<String> axes(Scenario scenario) {
    String unit = " (" + new Figures(scenario).lengths().symbol() + ")";
    return scenario.geographic()
        ? List.of("Latitude", "Longitude")
        : List.of("x" + unit, "y" + unit);
  }

  private List<String> summary() {
    Plan after = placement.best().plan();
    double ratio = after.exposure() / placement.before().exposure();
    TextTable table = new TextTable("ll");
    table.row("Before", "the least exposure was " + figures.time(placement.before().exposure()));
    table.row(
        "After",
        "it is "
            + figures.time(after.exposure())
            + (ratio < LARGEST_RATIO
                ? ", " + Decimals.significant(ratio, 3) + " times as much"
                : ""));
    table.row(
        "Floor",
        after.lowerBound().orElse(0) > 0
            ? "proven: no route goes below " + floor(after) + " " + figures.times().symbol()
            : "none above 0 was proven");
    table.row(
        "Keep-off",
        figures.distance(placement.keepOffKm()) + " from the start and the goal (--keep-off)");
    List<String> lines =
        new ArrayList<>(scenario.name().isEmpty() ? List.of() : List.of(scenario.name()));
    lines.addAll(table.lines());
    return lines;
  }

  private List<String> gains() {
    String unit = " (" + figures.times().symbol() + ")";
    TextTable table = new TextTable("rrrr");
    table.row("Added", "Least exposure" + unit, "Gain" + unit, "Proven floor" + unit);
    double last = placement.before().exposure();
    for (SiteSearch.Found found : placement.counts()) {
      Plan plan = found.plan();
      table.row(
          String.valueOf(found.added()),
          Figures.number(figures.times().convert(plan.exposure())),
          Figures.number(figures.times().convert(plan.exposure() - last)),
          floor(plan));
      last = plan.exposure();
    }
    return table.lines();
  }

  private String floor(Plan plan) {
    return plan.lowerBound().isEmpty()
        ? ""
        : Figures.atLeast(figures.times().convert(plan.lowerBound().getAsDouble()));
  }

  private List<String> sites() {
    List<Sheet.Row> rows = placement.sheet().rows();
    List<Integer> moved = placement.brief().moved();
    boolean facings = rows.stream().anyMatch(row -> row.sensor().facing().isPresent());
    List<String> axes = axes(scenario);
    TextTable table = new TextTable("llrrrl");
    table.row(
        "Sensor",
        "Model",
        axes.get(0),
        axes.get(1),
        facings ? "Facing" : "",
        moved.isEmpty() ? "" : "Was at");
    for (int i = 0; i < rows.size(); i++) {
      Sensor sensor = rows.get(i).sensor();
      List<String> at = figures.cells(sensor.at());
      table.row(
          rows.get(i).name(),
          sensor.model(),
          at.get(0),
          at.get(1),
          sensor.facing().isPresent() ? Figures.course(sensor.facing().getAsDouble()) : "",
          i < moved.size() ? figures.position(scenario.sensors().get(moved.get(i)).at()) : "");
    }
    return table.lines();
  }
}
