package transit.report.figure;

import static transit.report.figure.Style.LEFT;
import static transit.report.figure.Style.RIGHT;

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
import transit.report.drawing.Drawing;
import transit.report.drawing.Lettering;
import transit.report.drawing.Pen;
import transit.report.scene.Captions;
import transit.report.scene.DetectionField;
import transit.report.scene.FrontierAxis;
import transit.report.scene.MappedLeg;
import transit.report.scene.MappedPlan;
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
    double top = drawing.extend(32 + SIDE + Plot.BELOW + 4) + 32;
    Legend legend = new Legend(drawing, LEFT);
    for (int end : found.size() > 1 ? List.of(0, found.size() - 1) : List.of(0)) {
      double limit = limit(found.get(end).plan());
      legend.line(
          "Limit of "
              + (axis.limit() == Frontier.Limit.LEGS
                  ? Figures.count((long) limit, "leg")
                  : scene.quantities().time(limit)),
          pen(end));
    }
    chart(new Envelope(LEFT, LEFT + SIDE, top, top + SIDE), legend);

    Viewport viewport =
        Viewport.showing(scene.view(), new Envelope(RIGHT - SIDE, RIGHT, top, top + SIDE));
    map(viewport);
    legend.map(scene, viewport);
    scene.remarks().forEach(remark -> Style.paragraph(drawing, remark, Style.TICK));
    drawing.extend(Style.MARGIN / 2);
    return drawing;
  }

  private void chart(Envelope box, Legend legend) {
    List<Plan> plans = found.stream().map(MappedPlan::plan).toList();
    double most = plans.stream().mapToDouble(Plan::exposure).max().orElseThrow();
    double unit = scene.quantities().times().worth();
    TickScale limits =
        TickScale.between(limit(plans.get(0)), limit(plans.get(plans.size() - 1)), 6, axis.worth())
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
    drawing.stroke(
        plot.line(plans.stream().map(p -> new Coordinate(limit(p), p.exposure()))), CURVE);
    for (int i = 0; i < plans.size(); i++) {
      Coordinate at = plot.at(limit(plans.get(i)), plans.get(i).exposure());
      Style.dot(drawing, at, 4, pen(i).colour());
      labels.at(Integer.toString(i + 1), at.x + 5, at.y - 6, NUMBER);
    }
  }

  private void map(Viewport viewport) {
    boolean bySpeed = scene.field().map(DetectionField::dependsOnSpeed).orElse(false);
    int speed = scene.speedsByExposure().get(0);
    String heading =
        "(b) Routes"
            + (bySpeed ? "; field at " + scene.quantities().speed(scene.speeds().get(speed)) : "");
    drawing.text(heading, viewport.box().getMinX(), viewport.box().getMinY() - 8, Style.HEADING);
    MapPanel panel = new MapPanel(drawing, scene, viewport);
    panel.background(speed, true);
    for (int i = 0; i < found.size(); i++) {
      Pen pen = pen(i);
      panel.route(found.get(i).legs(), leg -> pen, 2.8);
    }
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
