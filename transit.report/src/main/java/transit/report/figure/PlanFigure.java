package transit.report.figure;

import static transit.report.figure.Style.LEFT;
import static transit.report.figure.Style.RIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;
import transit.api.Plan;
import transit.report.drawing.Drawing;
import transit.report.drawing.Lettering;
import transit.report.drawing.Pen;
import transit.report.scene.Captions;
import transit.report.scene.CloseUp;
import transit.report.scene.DetectionField;
import transit.report.scene.MappedExposure;
import transit.report.scene.MappedLeg;
import transit.report.scene.MappedPlan;
import transit.report.scene.MappedSensor;
import transit.report.scene.Moment;
import transit.report.scene.Quantities;
import transit.report.scene.Scene;
import transit.support.text.Figures;

/**
 * The figure of a plan or a difference: maps, and then probability and speed against time. There
 * are maps at the two speeds that carry most exposure, or an overview and a close-up if the sensors
 * are too small to see. A scene that changes in time is shown at two moments.
 */
public final class PlanFigure {

  /** Maps of a view flatter than this go one above the other. */
  private static final double FLAT = 0.42;

  /** The same where the scene changes in time, and so has more marks to find room for. */
  private static final double FLAT_IF_VARYING = 0.55;

  private static final int NAMED_SENSORS = 4;

  private final Scene scene;
  private final MappedPlan mapped;
  private final Drawing drawing;

  private PlanFigure(Scene scene) {
    this.scene = scene;
    mapped = scene.plans().get(0);
    drawing = Style.titled(Captions.title(scene.scenario()));
  }

  /** Returns the figure of a scene's one plan. */
  public static Drawing of(Scene scene) {
    PlanFigure figure = new PlanFigure(scene);
    figure.summary();
    figure.legend(figure.maps());
    if (!figure.mapped.legs().isEmpty()) {
      TimeCharts.draw(figure.drawing, scene, figure::pen);
    }
    scene.remarks().forEach(remark -> Style.paragraph(figure.drawing, remark, Style.TICK));
    figure.drawing.extend(Style.MARGIN / 2);
    return figure.drawing;
  }

  private void summary() {
    Plan plan = mapped.plan();
    Captions.failure(plan).ifPresent(why -> Style.paragraph(drawing, why, Style.BODY));
    if (scene.overlay().isPresent()) {
      DifferenceTable.draw(drawing, scene.overlay().orElseThrow());
    } else if (plan.status() == Plan.Status.FOUND) {
      Style.paragraph(drawing, figures(plan), Style.BODY);
      Figures.proof(plan).ifPresent(proof -> Style.paragraph(drawing, proof + ".", Style.BODY));
    }
    if (!plan.violations().isEmpty()) {
      String broken = "Breaks " + Figures.count(plan.violations().size(), "rule") + ": ";
      Style.paragraph(drawing, broken + plan.violations().get(0), Lettering.of(13, Palette.ALARM));
    }
  }

  private String figures(Plan plan) {
    Quantities quantities = scene.quantities();
    List<String> parts = new ArrayList<>();
    parts.add("Exposure " + quantities.time(plan.exposure()));
    plan.detectionChance()
        .ifPresent(chance -> parts.add("chance of detection " + Figures.chance(chance)));
    parts.add(
        quantities.time(plan.time())
            + " of "
            + quantities.time(scene.scenario().timeLimit())
            + " allowed");
    parts.add(quantities.length(plan.distance()));
    parts.add(Figures.count(plan.legs().size(), "leg"));
    Captions.delay(plan.scenario())
        .ifPresent(
            delay ->
                parts.add(
                    "delayed by "
                        + delay
                        + Captions.leaving(plan.scenario())
                            .map(date -> ", to " + date)
                            .orElse("")));
    return String.join(" · ", parts);
  }

  /** What one map shows. */
  private record MapChoice(String heading, Envelope view, int speed, Moment moment) {}

  private Moment moment(double hours) {
    return new Moment(mapped, hours, Optional.empty());
  }

  private List<MapChoice> choices() {
    boolean bySpeed = scene.field().map(DetectionField::dependsOnSpeed).orElse(false);
    IntFunction<String> at =
        speed -> bySpeed ? " at " + scene.quantities().speed(scene.speeds().get(speed)) : "";
    Optional<CloseUp> closeUp = CloseUp.of(scene, mapped);
    if (closeUp.isPresent()) {
      int speed = closeUp.get().speed();
      Moment moment = moment(closeUp.get().hours());
      String passing = "(b) Passing " + closeUp.get().sensor().label() + at.apply(speed);
      String whole = "(a) The whole route" + (scene.varies() ? ", at " + moment.clock() : "");
      return List.of(
          new MapChoice(whole, scene.view(), speed, moment),
          new MapChoice(passing, closeUp.get().view(), speed, moment));
    }
    if (scene.varies()) {
      List<MapChoice> choices = new ArrayList<>();
      for (Moment moment : Moment.of(mapped, 2)) {
        String heading =
            (choices.isEmpty() ? "(a) At " : "(b) At ")
                + moment.clock()
                + (bySpeed
                    ? " and " + scene.quantities().speed(scene.speeds().get(moment.speed()))
                    : "")
                + moment.nearest().map(sensor -> ", nearest " + sensor.label()).orElse("");
        choices.add(new MapChoice(heading, scene.view(), moment.speed(), moment));
      }
      return choices;
    }
    if (!bySpeed) {
      return List.of(new MapChoice("", scene.view(), 0, moment(0)));
    }
    List<Integer> speeds = scene.speedsByExposure();
    return List.of(
        new MapChoice(
            "(a) Field" + at.apply(speeds.get(0)), scene.view(), speeds.get(0), moment(0)),
        new MapChoice(
            "(b) Field" + at.apply(speeds.get(1)), scene.view(), speeds.get(1), moment(0)));
  }

  /** Draws the maps, and returns the viewport of the first. */
  private Viewport maps() {
    List<MapChoice> choices = choices();
    double shape = scene.view().getHeight() / scene.view().getWidth();
    boolean alike = choices.get(choices.size() - 1).view().equals(scene.view());
    int columns = alike && shape < (scene.varies() ? FLAT_IF_VARYING : FLAT) ? 1 : choices.size();
    double gutter = alike ? 16 : Plot.BESIDE + 10;
    double width = (RIGHT - LEFT - gutter * (columns - 1)) / columns;
    double height =
        Math.max(alike ? 130 : 300, Math.min(choices.size() > columns ? 330 : 500, shape * width));
    double below = scene.scenario().geographic() ? 24 : Plot.BELOW;
    List<Viewport> viewports = new ArrayList<>();
    List<MapPanel> panels = new ArrayList<>();
    double top = 0;
    for (int i = 0; i < choices.size(); i++) {
      if (i % columns == 0) {
        double above = choices.size() > 1 ? 30 : 12;
        top = drawing.extend(above + height + below) + above;
      }
      double left = LEFT + (i % columns) * (width + gutter);
      MapChoice choice = choices.get(i);
      drawing.text(Style.HEADING.fit(choice.heading(), width), left, top - 8, Style.HEADING);
      viewports.add(
          Viewport.showing(choice.view(), new Envelope(left, left + width, top, top + height)));
      panels.add(map(viewports.get(i), choice, i % columns == 0 || !alike));
    }
    if (!alike) {
      panels.get(0).locator(viewports.get(1).view());
    }
    List<MappedSensor> named =
        mapped.shares().stream().limit(NAMED_SENSORS).map(MappedExposure.Share::sensor).toList();
    panels.get(0).foreground(alike ? named : List.of(), mapped.legs());
    panels.stream().skip(1).forEach(panel -> panel.foreground(named, mapped.legs()));

    return viewports.get(0);
  }

  private MapPanel map(Viewport viewport, MapChoice choice, boolean labelLeft) {
    MapPanel panel = new MapPanel(drawing, scene, viewport, choice.moment().hours());
    panel.background(choice.speed(), labelLeft);
    panel.lines(mapped.alternatives(), Style.ALTERNATIVE);
    panel.lines(mapped.network(), Style.NETWORK);
    // A sensor whose closest approach is now has its own mark there.
    panel.passes(
        mapped.passes().stream()
            .filter(pass -> pass.closestTime() != choice.moment().hours())
            .toList());
    panel.route(mapped.legs(), this::pen, 5.6);
    choice.moment().vessel().filter(place -> scene.varies()).ifPresent(panel::vessel);
    return panel;
  }

  private Pen pen(MappedLeg leg) {
    return leg.isHold() ? Palette.HOLD : Palette.speed(leg.speed(), scene.speeds());
  }

  private void legend(Viewport viewport) {
    Legend legend = new Legend(drawing, LEFT);
    for (int speed :
        mapped.legs().stream()
            .filter(leg -> !leg.isHold())
            .map(MappedLeg::speed)
            .distinct()
            .sorted()
            .toList()) {
      legend.line(
          "Route at " + scene.quantities().speed(scene.speeds().get(speed)),
          Palette.speed(speed, scene.speeds()));
    }
    if (mapped.legs().stream().anyMatch(MappedLeg::isHold)) {
      legend.hold();
    }
    if (scene.varies() && !mapped.legs().isEmpty()) {
      legend.vessel();
    }
    if (!mapped.passes().isEmpty()) {
      legend.pass();
    }
    scene.overlay().ifPresent(legend::overlay);
    if (!mapped.network().isEmpty()) {
      legend.line("Network route", Style.NETWORK);
    }
    if (!mapped.alternatives().isEmpty()) {
      legend.line("Other ways tried", Style.ALTERNATIVE);
    }
    if (mapped.legs().size() > 1) {
      legend.waypoint();
    }
    legend.map(scene, viewport);
  }
}
