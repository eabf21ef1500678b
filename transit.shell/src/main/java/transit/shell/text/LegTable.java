package transit.shell.text;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Point;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;
import transit.support.text.Figures;
import transit.support.text.TextTable;

/**
 * The table to steer by: each row is a leg's course, speed and length, and where it ends. In a
 * current the course is over the ground, and the speed and what to steer are through the water.
 */
final class LegTable {
  private final Plan plan;
  private final Figures figures;
  private final boolean geographic;
  private final Optional<DisplayUnit> otherSpeeds;
  private final Optional<Instant> departure;

  LegTable(Plan plan) {
    this.plan = plan;
    figures = new Figures(plan.scenario());
    geographic = plan.scenario().geographic();
    departure = plan.scenario().departure();
    otherSpeeds = figures.otherSpeeds();
  }

  List<String> lines() {
    TextTable table = new TextTable("r".repeat(13));
    boolean current = plan.legs().stream().anyMatch(leg -> leg.steer().isPresent());
    String arrive = departure.isPresent() ? "Arrive" : "";
    table.row(
        "Leg",
        "Course",
        current ? "Steer" : "",
        otherSpeeds.isPresent() ? "Speed" : "",
        "Speed",
        earth("Length"),
        "Length",
        "Time",
        geographic ? "To latitude" : "To x",
        geographic ? "To longitude" : "To y",
        "Elapsed",
        arrive,
        "Exposure");
    String degrees = geographic ? "°T" : "°";
    String unit = geographic ? "" : figures.lengths().symbol();
    table.row(
        "",
        degrees,
        current ? degrees : "",
        otherSpeeds.map(DisplayUnit::symbol).orElse(""),
        figures.speeds().symbol(),
        earth(figures.otherLengths().symbol()),
        figures.lengths().symbol(),
        "h:m:s",
        unit,
        unit,
        "h:m:s",
        departure.isPresent() ? "UTC" : "",
        figures.times().symbol());
    table.row(ending(List.of("start", "", "", "", "", "", "", ""), plan.legs().get(0).from(), 0));
    int exposurePlaces = Figures.places(figures.times().convert(plan.exposure()));
    double elapsed = 0;
    int number = 0;
    for (Leg leg : plan.legs()) {
      elapsed += leg.duration();
      List<String> row = ending(steering(++number, leg), leg.to(), elapsed);
      row.add(Decimals.fixed(figures.times().convert(leg.exposure()), exposurePlaces));
      table.row(row);
    }
    return table.lines();
  }

  private List<String> steering(int number, Leg leg) {
    double speed = figures.speeds().convert(leg.speed());
    return List.of(
        Integer.toString(number),
        leg.speed() == 0 ? "hold" : Figures.course(leg.heading()),
        leg.steer().isPresent() ? Figures.course(leg.steer().getAsDouble()) : "",
        otherSpeeds.map(unit -> Decimals.fixed(unit.convert(leg.speed()), 1)).orElse(""),
        geographic ? Decimals.fixed(speed, 1) : Figures.number(speed),
        earth(figures.length(figures.otherLengths().convert(leg.distance()))),
        figures.length(figures.lengths().convert(leg.distance())),
        Figures.clock(leg.duration()));
  }

  private List<String> ending(List<String> steering, Point end, double elapsed) {
    List<String> row = new ArrayList<>(steering);
    row.addAll(figures.cells(end));
    row.add(Figures.clock(elapsed));
    row.add(
        departure.map(start -> Figures.after(start, plan.scenario().delay() + elapsed)).orElse(""));
    return row;
  }

  private String earth(String cell) {
    return geographic ? cell : "";
  }
}
