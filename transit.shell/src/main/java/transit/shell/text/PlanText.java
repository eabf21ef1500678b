package transit.shell.text;

import java.util.ArrayList;
import java.util.List;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Stage;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;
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
        Figures.isProven(plan)
            ? ", proven gap " + gap(plan)
            : plan.lowerBound().isPresent() ? ", no useful bound" : "";
    Figures figures = new Figures(plan.scenario());
    return "exposure "
        + figures.time(plan.exposure())
        + ", time "
        + figures.time(plan.time())
        + ", "
        + Text.count(plan.legs().size(), "leg")
        + gap;
  }

  /** Returns a table's cell for the proven gap; empty if the plan has no bound. */
  static String gap(Plan plan) {
    return Figures.isProven(plan)
        ? Figures.gap(plan.exposure(), plan.lowerBound().orElseThrow())
        : plan.lowerBound().isPresent() ? "unproven" : "";
  }

  private static List<String> totals(Plan plan) {
    Figures figures = new Figures(plan.scenario());
    TextTable table = new TextTable("ll");
    table.row("Exposure", figures.time(plan.exposure()));
    Figures.proof(plan)
        .ifPresent(
            proof -> {
              String bound =
                  " (lower bound "
                      + Figures.atLeast(figures.times().convert(plan.lowerBound().orElseThrow()))
                      + " "
                      + figures.times().symbol()
                      + ")";
              table.row(
                  Figures.isProven(plan)
                      ? List.of("Proven", proof.substring(proof.indexOf(": ") + 2) + bound)
                      : List.of("Bound", proof));
            });
    plan.detectionChance()
        .ifPresent(
            chance ->
                table.row(
                    "Detection",
                    Figures.chance(chance) + " chance of being detected at least once"));
    table.row(
        "Time",
        figures.time(plan.time())
            + " of "
            + figures.time(plan.scenario().timeLimit())
            + " allowed"
            + held(plan, figures));
    if (plan.scenario().delay() > 0) {
      table.row("Delay", ScenarioText.delay(plan.scenario()));
    }
    table.row(
        "Distance",
        figures.distance(plan.distance()) + " in " + Text.count(plan.legs().size(), "leg"));
    if (!plan.message().isEmpty()) {
      table.row("Note", plan.message());
    }
    plan.violations().forEach(violation -> table.row("Breaks", violation));
    return table.lines();
  }

  static double heldHours(Plan plan) {
    return plan.legs().stream().filter(leg -> leg.speed() == 0).mapToDouble(Leg::duration).sum();
  }

  private static String held(Plan plan, Figures figures) {
    double hours = heldHours(plan);
    return hours > 0 ? ", with " + figures.time(hours) + " holding position" : "";
  }

  private static List<String> stages(Plan plan) {
    TextTable table = new TextTable("lllrrrl");
    table.row("Stage", "Provider", "Outcome", "Exposure", "Gain", "Seconds");
    DisplayUnit times = new Figures(plan.scenario()).times();
    int places = Figures.places(times.convert(plan.exposure()));
    double best = Double.NaN;
    for (Stage stage : plan.stages()) {
      String exposure = "";
      String gain = "";
      if (stage.exposure().isPresent()) {
        double reached = stage.exposure().getAsDouble();
        exposure = Decimals.fixed(times.convert(reached), places);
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

  static String saving(double before, double after) {
    return before > 0 ? Figures.percent(1 - after / before) : "";
  }
}
