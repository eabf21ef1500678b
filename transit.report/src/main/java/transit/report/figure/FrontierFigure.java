package transit.report.figure;

import static transit.report.figure.Style.LEFT;
import static transit.report.figure.Style.RIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import transit.api.Frontier;
import transit.api.Plan;
import transit.api.Scenario;
import transit.report.drawing.Drawing;
import transit.report.drawing.Lettering;
import transit.report.drawing.Pen;
import transit.report.scene.Captions;
import transit.report.scene.DetectionField;
import transit.report.scene.FrontierAxis;
import transit.report.scene.MappedLeg;
import transit.report.scene.MappedPlan;
import transit.report.scene.Moment;
import transit.report.scene.Scene;
import transit.support.text.Figures;

/** The figure of a frontier: exposure against a limit, beside a map of each point's route. */
public final class FrontierFigure {

  private static final double SIDE = 344;
  private static final Pen CURVE = Pen.of(Palette.MUTED, 1.2);
  private static final Pen BOUND = Pen.of(Palette.CURVE, 1.2).dashed(4, 3.5);

  private static final Lettering NUMBER = Lettering.of(12, Palette.blue(1)).inBold();

  /** A route is numbered only where it is this part of the view away from the others. */
  private static final double APART = 0.02;

  private final Scene scene;
  private final FrontierAxis axis;
  private final List<MappedPlan> found;
  private final Drawing drawing;

  private FrontierFigure(Scene scene) {
    this.scene = scene;
    axis = FrontierAxis.of(scene);
    found =
        scene.plans().stream()
            .filter(mapped -> mapped.plan().status() == Plan.Status.FOUND)
            .toList();
    drawing = Style.titled(Captions.title(scene.scenario()));
  }

  /** Returns the figure of a scene's plans, which come shortest limit first. */
  public static Drawing of(Scene scene) {
    FrontierFigure figure = new FrontierFigure(scene);
    return figure.found.isEmpty() ? PlanFigure.of(scene) : figure.draw();
  }

  private Drawing draw() {
    axis.best(found).ifPresent(best -> Style.paragraph(drawing, advice(best), Style.BODY));
    double top = drawing.extend(32 + SIDE + Plot.BELOW + 4) + 32;
    Legend legend = new Legend(drawing, LEFT);
    for (int end : found.size() > 1 ? List.of(0, found.size() - 1) : List.of(0)) {
      double limit = limit(found.get(end).plan());
      legend.line(
          switch (axis.limit()) {
            case TIME -> "Limit of " + scene.quantities().time(limit);
            case LEGS -> "Limit of " + Figures.count((long) limit, "leg");
            case DEPARTURE -> "Delay of " + scene.quantities().time(limit);
          },
          pen(end));
    }
    if (found.stream().flatMap(mapped -> mapped.legs().stream()).anyMatch(MappedLeg::isHold)) {
      legend.hold();
    }
    chart(new Envelope(LEFT, LEFT + SIDE, top, top + SIDE), legend);

    Viewport viewport =
        Viewport.showing(scene.view(), new Envelope(RIGHT - SIDE, RIGHT, top, top + SIDE));
    map(viewport);
    if (scene.varies()) {
      legend.vessel();
    }
    legend.map(scene, viewport);
    scene.remarks().forEach(remark -> Style.paragraph(drawing, remark, Style.TICK));
    drawing.extend(Style.MARGIN / 2);
    return drawing;
  }

  private String advice(MappedPlan best) {
    Scenario scenario = best.plan().scenario();
    return "Best of these: "
        + (found.indexOf(best) + 1)
        + ", which leaves "
        + Captions.delay(scenario).map(delay -> "after " + delay).orElse("at once")
        + Captions.leaving(scenario).map(date -> ", at " + date).orElse("")
        + ", for an exposure of "
        + scene.quantities().time(best.plan().exposure())
        + ".";
  }

  private void chart(Envelope box, Legend legend) {
    List<Plan> plans = found.stream().map(MappedPlan::plan).toList();
    double most = plans.stream().mapToDouble(Plan::exposure).max().orElseThrow();
    // A departure with no route may lie between two that have one.
    List<Plan> shown =
        axis.limit() == Frontier.Limit.DEPARTURE
            ? scene.plans().stream().map(MappedPlan::plan).toList()
            : plans;
    double unit = scene.quantities().times().worth();
    TickScale limits =
        TickScale.between(limit(shown.get(0)), limit(shown.get(shown.size() - 1)), 6, axis.worth())
            .rounded();
    Plot plot = new Plot(drawing, box, limits, TickScale.between(0, most, 7, unit).rounded());
    drawing.text("(a) " + axis.heading(), box.getMinX(), box.getMinY() - 8, Style.HEADING);
    plot.drawY(Captions.heading("Exposure", scene.quantities().times()));
    plot.drawX(axis.title() + " (" + axis.symbol() + ")");
    LabelPlacer labels = new LabelPlacer(drawing, new Envelope(0, Style.WIDTH, 0, box.getMaxY()));
    List<Coordinate> bounds =
        plans.stream()
            .filter(plan -> plan.lowerBound().isPresent())
            .map(plan -> new Coordinate(limit(plan), plan.lowerBound().getAsDouble()))
            .toList();
    if (!bounds.isEmpty()) {
      drawing.stroke(plot.line(bounds.stream()), BOUND);
      legend.line("Proven lower bound", BOUND);
    }
    curve(plot, shown, legend);
    for (int i = 0; i < plans.size(); i++) {
      Coordinate at = plot.at(limit(plans.get(i)), plans.get(i).exposure());
      Style.dot(drawing, at, 4, pen(i).colour());
      labels.at(Integer.toString(i + 1), at.x + 5, Math.max(box.getMinY() + 5, at.y - 6), NUMBER);
    }
  }

  /** Joins neighbours that have routes, and crosses out on the axis those that have none. */
  private void curve(Plot plot, List<Plan> plans, Legend legend) {
    List<Coordinate> run = new ArrayList<>();
    for (Plan plan : plans) {
      if (plan.status() == Plan.Status.FOUND) {
        run.add(new Coordinate(limit(plan), plan.exposure()));
      } else {
        drawing.stroke(plot.line(run.stream()), CURVE);
        run.clear();
        Style.cross(drawing, plot.at(limit(plan), 0), Palette.ALARM);
      }
    }
    drawing.stroke(plot.line(run.stream()), CURVE);
    if (plans.size() > found.size()) {
      legend.noRoute();
    }
  }

  private void map(Viewport viewport) {
    boolean bySpeed = scene.field().map(DetectionField::dependsOnSpeed).orElse(false);

    MappedPlan shown = axis.best(found).orElse(found.get(0));
    Moment moment = Moment.of(shown, 1).get(0);
    int speed = scene.varies() ? moment.speed() : scene.speedsByExposure().get(0);
    String heading =
        "(b) Routes"
            + (scene.varies()
                ? ", " + moment.clock() + " into no. " + (found.indexOf(shown) + 1)
                : "")
            + (bySpeed ? "; field at " + scene.quantities().speed(scene.speeds().get(speed)) : "");
    drawing.text(
        Style.HEADING.fit(heading, SIDE + Style.MARGIN),
        viewport.box().getMinX(),
        viewport.box().getMinY() - 8,
        Style.HEADING);
    MapPanel panel =
        new MapPanel(drawing, scene, viewport, scene.lateness(shown.plan()) + moment.hours());
    panel.background(speed, true);
    for (int i = 0; i < found.size(); i++) {
      Pen pen = pen(i);
      panel.route(found.get(i).legs(), leg -> pen, 2.8);
    }
    moment.vessel().filter(place -> scene.varies()).ifPresent(panel::vessel);
    panel.foreground(List.of(), List.of());
    for (int i = 0; i < found.size(); i++) {
      String number = Integer.toString(i + 1);
      farthestFromOthers(found.get(i)).ifPresent(point -> panel.name(number, point, NUMBER));
    }
  }

  /** Returns the point of a route that is farthest from the other routes, if it stands apart. */
  private Optional<Coordinate> farthestFromOthers(MappedPlan mapped) {
    List<MappedLeg> others =
        found.stream()
            .filter(other -> !other.equals(mapped))
            .flatMap(other -> other.legs().stream())
            .toList();
    ToDoubleFunction<Coordinate> apart =
        point ->
            others.stream()
                .mapToDouble(other -> Distance.pointToSegmentString(point, other.line()))
                .min()
                .orElse(0);
    return mapped.legs().stream()
        .map(MappedLeg::line)
        .map(line -> LineSegment.midPoint(line[(line.length - 1) / 2], line[line.length / 2]))
        .map(point -> Map.entry(point, apart.applyAsDouble(point)))
        .filter(entry -> entry.getValue() > APART * scene.view().maxExtent())
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** The tightest limit has the darkest blue. */
  private Pen pen(int index) {
    return Pen.of(Palette.blue(1 - (double) index / Math.max(1, found.size() - 1)), 1.8);
  }

  private double limit(Plan plan) {
    return axis.value(plan);
  }
}
