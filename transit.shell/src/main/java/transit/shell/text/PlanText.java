package transit.shell.text;

import java.util.ArrayList;
import java.util.List;
import transit.api.Frontier;
import transit.api.Plan;
import transit.api.Scenario;
import transit.api.Stage;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.Text;
import transit.support.text.TextTable;

/** A plan as text: its totals, its legs and what each stage gained. */
public final class PlanText {
  private PlanText() {}

  /** Returns the whole report. */
  public static List<String> report(Plan plan) {
    List<String> lines = new ArrayList<>();
    if (!plan.scenario().name().isEmpty()) {
      lines.add(plan.scenario().name());
    }
    if (plan.status() == Plan.Status.FOUND) {
      lines.addAll(totals(plan));
    } else {
      lines.add(summary(plan));
    }
    if (!plan.legs().isEmpty()) {
      lines.add("");
      lines.addAll(new LegTable(plan).lines());
    }
    if (!plan.stages().isEmpty()) {
      lines.add("");
      lines.addAll(stages(plan));
    }
    return lines;
  }

  /** Returns one line. */
  public static String summary(Plan plan) {
    if (plan.status() != Plan.Status.FOUND) {
      return plan.status() == Plan.Status.INFEASIBLE ? "No route exists" : "No route was found";
    }
    String gap =
        plan.lowerBound().isPresent()
            ? ", proven gap " + Figures.gap(plan.exposure(), plan.lowerBound().getAsDouble())
            : "";
    return "exposure "
        + Figures.number(plan.exposure())
        + " h, time "
        + Figures.number(plan.time())
        + " h, "
        + Text.count(plan.legs().size(), "leg")
        + gap;
  }

  /** Returns a row for each plan of a frontier. */
  public static List<String> frontier(Frontier frontier) {
    TextTable table = new TextTable("rrrrrrr");
    boolean bounded = frontier.plans().stream().anyMatch(plan -> plan.lowerBound().isPresent());
    table.row(
        "Limit h", "Time h", "Exposure h", "Saved", "Length km", "Legs", bounded ? "Gap" : "");
    List<Plan> found =
        frontier.plans().stream().filter(plan -> plan.status() == Plan.Status.FOUND).toList();
    for (Plan plan : frontier.plans()) {
      int timePlaces = Figures.places(frontier.plans().get(0).scenario().timeLimit());
      String limit = Decimals.fixed(plan.scenario().timeLimit(), timePlaces);
      if (plan.status() != Plan.Status.FOUND) {
        table.row(limit, "no route");
        continue;
      }
      double most = found.get(0).exposure();
      table.row(
          limit,
          Decimals.fixed(plan.time(), timePlaces),
          Decimals.fixed(plan.exposure(), Figures.places(most)),
          saving(most, plan.exposure()),
          new Figures(plan.scenario()).length(plan.distance()),
          Integer.toString(plan.legs().size()),
          plan.lowerBound().isPresent()
              ? Figures.gap(plan.exposure(), plan.lowerBound().getAsDouble())
              : "");
    }
    return table.lines();
  }

  private static List<String> totals(Plan plan) {
    Scenario scenario = plan.scenario();
    TextTable table = new TextTable("ll");
    table.row("Exposure", Figures.number(plan.exposure()) + " h");
    plan.lowerBound()
        .ifPresent(
            bound ->
                table.row(
                    "Proven",
                    "no route can be more than "
                        + Figures.gap(plan.exposure(), bound)
                        + " better (lower bound "
                        + Figures.atLeast(bound)
                        + " h)"));
    plan.detectionChance()
        .ifPresent(
            chance ->
                table.row(
                    "Detection",
                    Figures.chance(chance) + " chance of being detected at least once"));
    table.row(
        "Time",
        Figures.number(plan.time())
            + " h of "
            + Figures.number(scenario.timeLimit())
            + " h allowed");
    table.row(
        "Distance",
        new Figures(scenario).distance(plan.distance())
            + " in "
            + Text.count(plan.legs().size(), "leg"));
    if (!plan.message().isEmpty()) {
      table.row("Note", plan.message());
    }
    plan.violations().forEach(violation -> table.row("Breaks", violation));
    return table.lines();
  }

  private static List<String> stages(Plan plan) {
    TextTable table = new TextTable("lllrrrl");
    table.row("Stage", "Provider", "Outcome", "Exposure", "Gain", "Seconds");
    int places = Figures.places(plan.exposure());
    double best = Double.NaN;
    for (Stage stage : plan.stages()) {
      String exposure = "";
      String gain = "";
      if (stage.exposure().isPresent()) {
        double reached = stage.exposure().getAsDouble();
        exposure = Decimals.fixed(reached, places);
        gain = reached < best ? saving(best, reached) : "";
        best = reached >= best ? best : reached;
      }
      table.row(
          stage.stage(),
          stage.provider(),
          Text.words(stage.outcome()),
          exposure,
          gain,
          Decimals.fixed(stage.seconds(), 3),
          stage.message());
    }
    return table.lines();
  }

  private static String saving(double before, double after) {
    return before > 0 ? Figures.percent(1 - after / before) : "";
  }
}
