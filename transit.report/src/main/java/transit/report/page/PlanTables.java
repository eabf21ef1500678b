package transit.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Scenario;
import transit.api.Stage;
import transit.report.figure.Palette;
import transit.report.scene.Captions;
import transit.report.scene.MappedExposure;
import transit.report.scene.MappedLeg;
import transit.report.scene.MappedPlan;
import transit.report.scene.MappedSensor;
import transit.report.scene.Scene;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;
import transit.support.text.Figures;

/** The text and tables of one plan. */
final class PlanTables {
  private static final int LISTED_SENSORS = 8;
  private static final int STAGE_DIGITS = 5;

  private final Html html;
  private final Scene scene;
  private final Scenario scenario;
  private final MappedPlan mapped;
  private final Plan plan;
  private final Figures figures;

  PlanTables(Html html, Scene scene, MappedPlan mapped) {
    this.html = html;
    this.scene = scene;
    this.mapped = mapped;
    plan = mapped.plan();
    scenario = plan.scenario();
    figures = new Figures(scenario);
  }

  void figures() {
    Captions.failure(plan)
        .ifPresentOrElse(
            why -> html.element("p", why, "class", "alert"),
            () -> html.element("dl", this::tiles, "class", "tiles"));
  }

  void alerts() {
    plan.violations()
        .forEach(rule -> html.element("p", "Breaks a rule: " + rule, "class", "alert"));
    plan.warnings().forEach(warning -> html.element("p", warning, "class", "alert warning"));
  }

  private void tiles() {
    tile("Exposure", figures.time(plan.exposure()), "probability × time");
    plan.lowerBound().ifPresent(this::proof);
    plan.detectionChance()
        .ifPresent(chance -> tile("Chance of detection", Figures.chance(chance), "at least once"));
    tile(
        "Time",
        scene.quantities().time(plan.time()),
        "of " + scene.quantities().time(scenario.timeLimit()) + " allowed");
    Captions.delay(scenario)
        .ifPresent(
            delay ->
                tile(
                    "Delay",
                    delay,
                    Captions.leaving(scenario).map(date -> "to " + date).orElse("before leaving")));
    tile(
        "Distance",
        scene.quantities().length(plan.distance()),
        "in " + Figures.count(plan.legs().size(), "leg"));
    mapped
        .exposure()
        .ifPresent(
            exposure ->
                tile(
                    "Peak probability",
                    Decimals.significant(exposure.peak(), 2),
                    "at the worst moment"));
  }

  private void proof(double bound) {
    DisplayUnit times = figures.times();
    if (Figures.isProven(plan)) {
      String least = Figures.atLeast(times.convert(bound)) + " " + times.symbol();
      tile("Proven gap", Figures.gap(plan.exposure(), bound), "no route is below " + least);
    } else {
      tile("Proven gap", "–", "no useful bound was proven");
    }
  }

  private void tile(String name, String value, String detail) {
    html.element("div", () -> html.element("dt", name).element("dd", value).element("dd", detail));
  }

  void sensors() {
    mapped
        .exposure()
        .filter(exposure -> !scene.sensors().isEmpty() || exposure.background() > 0)
        .ifPresent(this::sensors);
  }

  private void sensors(MappedExposure exposure) {
    double total = exposure.hours();
    List<MappedExposure.Share> listed =
        exposure.shares().stream()
            .filter(share -> total == 0 || share.hours() > 0)
            .limit(LISTED_SENSORS)
            .toList();
    int others = scene.sensors().size() - listed.size();
    double rest =
        exposure.shares().stream()
            .skip(listed.size())
            .mapToDouble(MappedExposure.Share::hours)
            .sum();
    Runnable rows =
        () -> {
          listed.forEach(share -> sensor(share, total));
          if (exposure.background() > 0) {
            html.element(
                "tr",
                () -> {
                  html.cells("Background");
                  share(exposure.background() / total);
                  html.cells("");
                });
          }
        };
    html.card(
        total > 0 ? "Sensors that cost most" : "Nearest sensors",
        () -> {
          html.table("sensors", List.of("Sensor", "Share", "Nearest"), rows);
          if (total > 0 && others > 0) {
            String text =
                Figures.count(others, "other sensor") + ": " + Figures.percent(rest / total);
            html.element("p", text, "class", "note");
          }
        });
  }

  private void sensor(MappedExposure.Share share, double total) {
    MappedSensor sensor = share.sensor();
    double part = total > 0 ? share.hours() / total : 0;
    html.element(
        "tr",
        () -> {
          html.element(
              "td", () -> html.element("button", sensor.label(), "title", "Show on the map"));
          share(part);
          html.cells(scene.quantities().length(share.closestKm()));
        },
        "data-sensor",
        Integer.toString(sensor.index()),
        "data-hours",
        Decimals.significant(share.closestTime(), 6),
        "data-near",
        Decimals.significant(share.closestKm(), 3));
  }

  private void share(double part) {
    html.element(
        "td", Figures.percent(part), "class", "bar", "style", "--part:" + Decimals.fixed(part, 3));
  }

  private boolean steers() {
    return plan.legs().stream().anyMatch(leg -> leg.steer().isPresent());
  }

  PlanTables legs() {
    if (!plan.legs().isEmpty()) {
      List<String> headings =
          new ArrayList<>(
              List.of(
                  "Leg",
                  scenario.geographic() || figures.lengths().worth() != 1 ? "To" : "To (km)",
                  steers() ? "Course" : "Heading",
                  "Speed",
                  Captions.heading("Distance", scene.quantities().lengths()),
                  "Duration",
                  "Elapsed",
                  Captions.heading("Exposure", scene.quantities().times())));
      if (steers()) {
        headings.add(headings.indexOf("Speed"), "Steer");
      }
      double most = plan.legs().stream().mapToDouble(Leg::exposure).max().orElseThrow();
      Runnable rows = () -> IntStream.range(0, plan.legs().size()).forEach(i -> leg(i, most));
      html.card(Figures.count(plan.legs().size(), "leg"), () -> html.table("legs", headings, rows));
    }
    return this;
  }

  private void leg(int index, double most) {
    MappedLeg mappedLeg = mapped.legs().get(index);
    Leg leg = mappedLeg.leg();
    String tint =
        MapKey.tint(
            (mappedLeg.isHold() ? Palette.HOLD : Palette.speed(mappedLeg.speed(), scene.speeds()))
                .colour());
    Runnable speed =
        () ->
            html.text(scene.quantities().speed(leg.speed()))
                .element(
                    "i",
                    "",
                    "class",
                    mappedLeg.isHold() ? "symbol hold" : "symbol route",
                    "style",
                    tint);

    String part = "--part:" + Decimals.fixed(most > 0 ? leg.exposure() / most : 0, 3);
    html.element(
        "tr",
        () -> {
          html.element(
              "td", () -> html.element("button", "" + (index + 1), "title", "Show on the map"));
          html.cells(
              figures.position(leg.to()),
              mappedLeg.isHold() ? "hold" : Figures.course(leg.heading()) + "°");
          if (steers()) {
            html.cells(
                leg.steer().isPresent() ? Figures.course(leg.steer().getAsDouble()) + "°" : "");
          }
          html.element("td", speed);
          html.cells(
              figures.length(figures.lengths().convert(leg.distance())),
              Figures.clock(leg.duration()),
              Figures.clock(mappedLeg.begins() + leg.duration()));
          html.element(
              "td",
              Decimals.fixed(
                  figures.times().convert(leg.exposure()),
                  Figures.places(figures.times().convert(plan.exposure()))),
              "class",
              "bar",
              "style",
              part);
        },
        "data-leg",
        Integer.toString(index));
  }

  PlanTables stages() {
    if (!plan.stages().isEmpty()) {
      List<String> headings =
          List.of(
              "Stage",
              "Provider",
              "Outcome",
              Captions.heading("Exposure", scene.quantities().times()),
              Captions.heading("Time", scene.quantities().times()),
              "Took (ms)",
              "Remarks");
      html.card(
          "Stages", () -> html.table("stages", headings, () -> plan.stages().forEach(this::stage)));
    }
    return this;
  }

  private void stage(Stage stage) {
    html.element(
        "tr",
        () ->
            html.cells(
                stage.stage(),
                (stage.provider() + " " + stage.version()).strip(),
                stage.outcome().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                Captions.figure(
                    figures.times().convert(stage.exposure().orElse(Double.NaN)), STAGE_DIGITS),
                Captions.figure(
                    figures.times().convert(stage.time().orElse(Double.NaN)), STAGE_DIGITS),
                Decimals.fixed(1000 * stage.seconds(), 1),
                stage.message()));
  }

  void notes() {
    List<String> notes = new ArrayList<>(scenario.notes());
    if (plan.status() == Plan.Status.FOUND && !plan.message().isEmpty()) {
      notes.add(0, plan.message());
    }
    html.notes(notes);
  }
}
