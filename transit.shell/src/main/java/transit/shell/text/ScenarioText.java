package transit.shell.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.Difference;
import transit.api.NoGoArea;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.support.text.Figures;
import transit.support.text.Text;
import transit.support.text.TextTable;

/** What was understood of a scenario, as text. */
public final class ScenarioText {
  /** More than this of anything is counted, not listed; {@code check --json} has it all. */
  private static final int MOST_LISTED = 12;

  /** Beyond a century, hours are a way of saying "for ever". */
  private static final double MOST_DATED_HOURS = 876_000;

  private final Scenario scenario;
  private final Figures figures;
  private final TextTable table = new TextTable("ll");

  private ScenarioText(Scenario scenario) {
    this.scenario = scenario;
    figures = new Figures(scenario);
  }

  public static List<String> report(Scenario scenario) {
    ScenarioText text = new ScenarioText(scenario);
    text.voyage();
    text.limits();
    text.current();
    text.sensors();
    text.areas();
    scenario.notes().forEach(note -> text.table.row("Note", note));
    return text.table.lines();
  }

  /** Returns a line for each change between two scenarios. */
  public static List<String> changes(List<Difference.Change> changes) {
    List<String> lines =
        new ArrayList<>(changes.stream().limit(MOST_LISTED).map(Object::toString).toList());
    if (changes.size() > MOST_LISTED) {
      lines.add("and " + (changes.size() - MOST_LISTED) + " more changes");
    }
    return changes.isEmpty() ? List.of("The scenario is the same.") : lines;
  }

  private void voyage() {
    if (!scenario.name().isEmpty()) {
      table.row("Name", scenario.name());
    }
    table.row(
        "Positions",
        scenario.geographic()
            ? "on the Earth (WGS 84)"
            : figures.lengths().symbol() + " east and north on a plane");
    table.row(
        "Region",
        scenario
            .region()
            .map(box -> figures.position(box.min()) + " to " + figures.position(box.max()))
            .orElse("anywhere that can be reached in time"));
    table.row("Start", figures.position(scenario.start()));
    table.row("Goal", figures.position(scenario.goal()));
    table.row(
        "Speeds",
        String.join(
            ", ",
            scenario.speeds().stream()
                .map(speed -> speed == 0 ? "hold" : figures.speed(speed))
                .toList()));
    scenario
        .departure()
        .ifPresent(departure -> table.row("Departure", Figures.after(departure, 0) + " UTC"));
    if (scenario.delay() > 0) {
      table.row("Delay", delay(scenario));
    }
  }

  /** Returns how late the route begins, and when that is. */
  static String delay(Scenario scenario) {
    return new Figures(scenario).time(scenario.delay())
        + scenario
            .departure()
            .map(departure -> ", to " + Figures.after(departure, scenario.delay()) + " UTC")
            .orElse("");
  }

  private void current() {
    scenario.current().ifPresent(current -> table.row("Current", describe(current)));
  }

  private String describe(Current current) {
    CurrentField field = current.field();
    if (current.source().isEmpty()
        && Double.isInfinite(field.resolutionKm())
        && field.times().length == 0) {
      double[] velocity = new double[2];
      field.velocity(scenario.start().x(), scenario.start().y(), 0, velocity);
      return figures.speed(Math.hypot(velocity[0], velocity[1]))
          + " towards "
          + Figures.course(Math.toDegrees(Math.atan2(velocity[0], velocity[1])))
          + "°, everywhere";
    }
    Object file = current.source().get("file");
    return (file == null ? "" : Path.of(file.toString()).getFileName() + ", ")
        + (field.times().length == 0 ? "steady" : "varying in time")
        + "; water with no data is "
        + (current.missing() == Current.Missing.STILL ? "still" : "no-go");
  }

  private void limits() {
    table.row("Time limit", figures.time(scenario.timeLimit()));
    scenario.maxLegs().ifPresent(legs -> table.row("Most legs", Integer.toString(legs)));
    if (scenario.minLegTime() > 0) {
      table.row("Least leg time", figures.time(scenario.minLegTime()));
    }
    if (scenario.snapEnds() > 0) {
      table.row("Snap ends", figures.shortLength(scenario.snapEnds()));
    }
    scenario.lookInterval().ifPresent(hours -> table.row("Look interval", figures.interval(hours)));
  }

  private void sensors() {
    Map<String, Integer> uses = new HashMap<>();
    scenario.sensors().forEach(sensor -> uses.merge(sensor.model(), 1, Integer::sum));
    list(
        "Models",
        List.copyOf(scenario.models().entrySet()),
        model ->
            model.getKey()
                + ": "
                + model.getValue().type()
                + ", "
                + Text.count(uses.getOrDefault(model.getKey(), 0), "sensor")
                + (scenario.background().contains(model.getKey())
                    ? ", and everywhere as background"
                    : ""));
    list("Sensors", scenario.sensors(), this::describe);
  }

  private String describe(Sensor sensor) {
    List<String> parts = new ArrayList<>();
    sensor.facing().ifPresent(facing -> parts.add("facing " + Figures.course(facing) + "°"));
    sensor.settings().forEach((key, value) -> parts.add(key + " " + setting(value)));
    List<Sensor.Fix> track = sensor.track();
    if (!track.isEmpty()) {
      parts.add(
          "track of "
              + Text.count(track.size(), "point")
              + ", "
              + span(sensor, track.get(0).time(), track.get(track.size() - 1).time()));
    }
    List<Sensor.Interval> active = sensor.active();
    if (!active.isEmpty()) {
      parts.add(
          "active "
              + span(sensor, active.get(0).from(), active.get(0).to())
              + (active.size() > 1 ? " and " + Text.count(active.size() - 1, "more time") : ""));
    }
    sensor.period().ifPresent(period -> parts.add("every " + figures.time(period)));
    return Stream.of(
            figures.position(sensor.at()), sensor.model(), sensor.name(), String.join("; ", parts))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("  "));
  }

  /** Times that repeat have no date. */
  private String span(Sensor sensor, double fromHours, double toHours) {
    return scenario
        .departure()
        .filter(
            departure ->
                sensor.period().isEmpty() && Math.max(-fromHours, toHours) < MOST_DATED_HOURS)
        .map(
            departure ->
                "from "
                    + Figures.after(departure, fromHours)
                    + " to "
                    + Figures.after(departure, toHours))
        .orElse("from " + figures.time(fromHours) + " to " + figures.time(toHours));
  }

  private static String setting(Object value) {
    if (value instanceof List<?> list) {
      return "[" + Text.count(list.size(), "value") + "]";
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(part -> part.getKey() + ": " + setting(part.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return value instanceof Double number ? Figures.number(number) : value.toString();
  }

  private void areas() {
    list(
        "No-go areas",
        scenario.noGo(),
        area ->
            area(area)
                + (area.margin() > 0 ? ", margin " + figures.shortLength(area.margin()) : "")
                + (area.opaque() ? ", opaque" : ""));
  }

  /** Returns an area's name and size. */
  public static String area(NoGoArea area) {
    return (area.name().isEmpty() ? "" : area.name() + ": ")
        + (area.inverted() ? "all outside " : "")
        + Text.count(area.polygons().size(), "polygon");
  }

  private <T> void list(String heading, List<T> items, Function<T, String> describe) {
    table.row(heading, items.isEmpty() ? "none" : Integer.toString(items.size()));
    items.stream().limit(MOST_LISTED).forEach(item -> table.row("", describe.apply(item)));
    if (items.size() > MOST_LISTED) {
      table.row("", "and " + (items.size() - MOST_LISTED) + " more");
    }
  }
}
