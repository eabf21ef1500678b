package transit.shell.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import transit.api.Frontier;
import transit.api.Plan;
import transit.api.Scenario;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;
import transit.support.text.Figures;
import transit.support.text.TextTable;

/** A frontier as text: a row for each plan, and over departures the best time to leave. */
public final class FrontierText {
  private final List<Plan> plans;
  private final List<Plan> found;
  private final Frontier.Limit over;
  private final Figures figures;
  private final DisplayUnit times;
  private final int timePlaces;
  private final boolean dated;

  private FrontierText(Frontier frontier) {
    plans = frontier.plans();
    found = plans.stream().filter(plan -> plan.status() == Plan.Status.FOUND).toList();
    over = frontier.over();
    Scenario first = plans.get(0).scenario();
    figures = new Figures(first);
    times = figures.times();
    timePlaces = Figures.places(times.convert(first.timeLimit()));
    dated = over == Frontier.Limit.DEPARTURE && first.departure().isPresent();
  }

  public static List<String> of(Frontier frontier) {
    if (frontier.plans().isEmpty()) {
      return List.of();
    }
    FrontierText text = new FrontierText(frontier);
    List<String> lines = new ArrayList<>(text.table());
    if (text.over == Frontier.Limit.DEPARTURE && !text.found.isEmpty()) {
      lines.addAll(List.of("", text.advice()));
    }
    return lines;
  }

  private List<String> table() {
    TextTable table = new TextTable("rrrrrrrr");
    table.row(
        switch (over) {
          case TIME -> "Limit " + times.symbol();
          case LEGS -> "Most legs";
          case DEPARTURE -> "Delay " + times.symbol();
        },
        dated ? "Leave UTC" : "",
        "Time " + times.symbol(),
        "Exposure " + times.symbol(),
        "Saved",
        "Length " + figures.lengths().symbol(),
        "Legs",
        plans.stream().anyMatch(plan -> plan.lowerBound().isPresent()) ? "Gap" : "");
    double most = found.stream().mapToDouble(Plan::exposure).max().orElse(0);
    for (Plan plan : plans) {
      Scenario scenario = plan.scenario();
      String leave = dated ? leaving(scenario) : "";
      if (plan.status() != Plan.Status.FOUND) {
        table.row(limit(scenario), leave, "no route");
        continue;
      }
      table.row(
          limit(scenario),
          leave,
          time(plan.time()),
          Decimals.fixed(times.convert(plan.exposure()), Figures.places(times.convert(most))),
          PlanText.saving(most, plan.exposure()),
          figures.length(figures.lengths().convert(plan.distance())),
          Integer.toString(plan.legs().size()),
          PlanText.gap(plan));
    }
    return table.lines();
  }

  private String limit(Scenario scenario) {
    OptionalInt legs = scenario.maxLegs();
    return switch (over) {
      case TIME -> time(scenario.timeLimit());
      case LEGS -> legs.isPresent() ? Integer.toString(legs.getAsInt()) : "any";
      case DEPARTURE -> time(scenario.delay());
    };
  }

  private String time(double hours) {
    return Decimals.fixed(times.convert(hours), timePlaces);
  }

  private static String leaving(Scenario scenario) {
    return Figures.after(scenario.departure().orElseThrow(), scenario.delay());
  }

  /** Of equal departures, the earliest is best. */
  private String advice() {
    Plan best = found.stream().min(Comparator.comparingDouble(Plan::exposure)).orElseThrow();
    Scenario scenario = best.scenario();
    String wait = scenario.delay() > 0 ? "after " + figures.time(scenario.delay()) : "at once";
    return "Best of these: leave "
        + wait
        + (dated ? ", at " + leaving(scenario) + " UTC" : "")
        + ", for an exposure of "
        + figures.time(best.exposure())
        + ".";
  }
}
