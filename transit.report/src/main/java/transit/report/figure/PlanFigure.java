package transit.report.figure;

import static transit.report.figure.Style.LEFT;
import static transit.report.figure.Style.RIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import transit.api.Plan;
import transit.report.drawing.Drawing;
import transit.report.drawing.Lettering;
import transit.report.drawing.Pen;
import transit.report.scene.DetectionField;
import transit.report.scene.MappedExposure;
import transit.report.scene.MappedLeg;
import transit.report.scene.MappedPlan;
import transit.report.scene.MappedSensor;
import transit.report.scene.Scene;
import transit.report.scene.Words;
import transit.support.text.Figures;

/**
 * The figure of a plan: maps, and then probability and speed against time. There are maps at the
 * slowest and the fastest speed, or an overview and a close-up if the sensors are too small to see.
 */
public final class PlanFigure {

  /** A sensor whose field is a smaller part of the view than this needs a close-up. */
  private static final double TOO_SMALL = 0.012;

  /** A close-up is of use only if the route comes within this many of the sensor's reaches. */
  private static final double NEAR_MISS = 12;

  /** Maps of a view flatter than this go one above the other. */
  private static final double FLAT = 0.42;

  private static final int NAMED_SENSORS = 4;

  private final Scene scene;
  private final MappedPlan mapped;
  private final Drawing drawing;

  private PlanFigure(Scene scene) {
    this.scene = scene;
    mapped = scene.plans().get(0);
    drawing = Style.titled(Words.title(scene.scenario()));
  }

  /** Returns the figure of a scene's one plan. */
  public static Drawing of(Scene scene) {
    PlanFigure figure = new PlanFigure(scene);
    figure.summary();
    figure.legend(figure.maps());
    if (!figure.mapped.legs().isEmpty()) {
      TimeCharts.draw(figure.drawing, figure.mapped, figure::pen);
    }
    scene.remarks().forEach(remark -> Style.paragraph(figure.drawing, remark, Style.TICK));
    figure.drawing.extend(Style.MARGIN / 2);
    return figure.drawing;
  }

  private void summary() {
    Plan plan = mapped.plan();
    String cost =
        "Exposure "
            + Words.hours(plan.exposure())
            + Words.gap(plan).map(gap -> ", proven within " + gap + " of the least").orElse("");
    if (plan.detectionChance().isPresent()) {
      cost += " · chance of detection " + Figures.chance(plan.detectionChance().getAsDouble());
    }
    String passage =
        Words.hours(plan.time())
            + " of "
            + Words.hours(scene.scenario().timeLimit())
            + " allowed · "
            + Words.length(plan.distance())
            + " · "
            + Figures.count(plan.legs().size(), "leg");
    String both = cost + " · " + passage;
    List<String> lines =
        Style.BODY.width(both) < RIGHT - Style.MARGIN ? List.of(both) : List.of(cost, passage);
    Words.failure(plan)
        .map(List::of)
        .orElse(lines)
        .forEach(line -> Style.paragraph(drawing, line, Style.BODY));
    if (!plan.violations().isEmpty()) {
      String broken = "Breaks " + Figures.count(plan.violations().size(), "rule") + ": ";
      Style.paragraph(drawing, broken + plan.violations().get(0), Lettering.of(13, Palette.ALARM));
    }
  }

  /** What one map shows. */
  private record Shot(String heading, Envelope view, int speed) {}

  private List<Shot> shots() {
    int fastest = scene.speeds().size() - 1;
    boolean bySpeed = scene.field().map(DetectionField::dependsOnSpeed).orElse(false);
    IntFunction<String> at =
        speed -> bySpeed ? " at " + Words.speed(scene.speeds().get(speed), scene.scenario()) : "";
    Optional<MappedExposure.Share> tiny = costliest().findFirst().filter(this::needsCloseUp);
    if (tiny.isPresent()) {
      MappedExposure.Share share = tiny.get();
      Envelope around = closeUp(share);
      return List.of(
          new Shot("(a) The whole route", scene.view(), share.speed()),
          new Shot(
              "(b) Passing " + share.site().label() + at.apply(share.speed()),
              around,
              share.speed()));
    }
    return bySpeed
        ? List.of(
            new Shot("(a) Field" + at.apply(0), scene.view(), 0),
            new Shot("(b) Field" + at.apply(fastest), scene.view(), fastest))
        : List.of(new Shot("", scene.view(), 0));
  }

  /** Returns a square round the place where the route passes a sensor. */
  private Envelope closeUp(MappedExposure.Share share) {
    double half = Math.max(3 * visibleKm(share), 2 * share.closestKm());
    Coordinate at = LineSegment.midPoint(share.closest(), share.site().at());
    return new Envelope(at.x - half, at.x + half, at.y - half, at.y + half);
  }

  private Stream<MappedExposure.Share> costliest() {
    return mapped.exposure().stream().flatMap(exposure -> exposure.shares().stream());
  }

  private double visibleKm(MappedExposure.Share share) {
    return scene.field().orElseThrow().profile(share.site(), share.speed()).visibleKm();
  }

  private boolean needsCloseUp(MappedExposure.Share share) {
    return visibleKm(share) < TOO_SMALL * scene.view().maxExtent()
        && share.closestKm() < NEAR_MISS * visibleKm(share);
  }

  /** Draws the maps, and returns the viewport of the first. */
  private Viewport maps() {
    List<Shot> shots = shots();
    double shape = scene.view().getHeight() / scene.view().getWidth();
    boolean alike = shots.get(shots.size() - 1).view().equals(scene.view());
    int columns = alike && shape < FLAT ? 1 : shots.size();
    double gutter = alike ? 16 : Plot.BESIDE + 10;
    double width = (RIGHT - LEFT - gutter * (columns - 1)) / columns;
    double height =
        Math.max(alike ? 130 : 300, Math.min(shots.size() > columns ? 330 : 500, shape * width));
    double below = scene.scenario().geographic() ? 24 : Plot.BELOW;
    List<Viewport> viewports = new ArrayList<>();
    List<MapPanel> panels = new ArrayList<>();
    double top = 0;
    for (int i = 0; i < shots.size(); i++) {
      if (i % columns == 0) {
        double above = shots.size() > 1 ? 30 : 12;
        top = drawing.extend(above + height + below) + above;
      }
      double left = LEFT + (i % columns) * (width + gutter);
      Shot shot = shots.get(i);
      drawing.text(Style.HEADING.fit(shot.heading(), width), left, top - 8, Style.HEADING);
      viewports.add(
          Viewport.showing(shot.view(), new Envelope(left, left + width, top, top + height)));
      panels.add(map(viewports.get(i), shot.speed(), i % columns == 0 || !alike));
    }
    if (!alike) {
      panels.get(0).locator(viewports.get(1).view());
    }
    List<MappedSensor> named =
        costliest().limit(NAMED_SENSORS).map(MappedExposure.Share::site).toList();
    panels.forEach(panel -> panel.foreground(named));
    return viewports.get(0);
  }

  private MapPanel map(Viewport viewport, int speed, boolean labelLeft) {
    MapPanel panel = new MapPanel(drawing, scene, viewport);
    panel.background(speed, labelLeft);
    panel.lines(mapped.alternatives(), Style.ALTERNATIVE);
    panel.lines(mapped.network(), Style.NETWORK);
    panel.route(mapped.legs(), this::pen, 5.6);
    return panel;
  }

  private Pen pen(MappedLeg leg) {
    return Palette.speed(leg.speed(), scene.speeds().size());
  }

  private void legend(Viewport viewport) {
    Legend legend = new Legend(drawing, LEFT);
    for (int speed : mapped.legs().stream().map(MappedLeg::speed).distinct().sorted().toList()) {
      legend.line(
          "Route at " + Words.speed(scene.speeds().get(speed), scene.scenario()),
          Palette.speed(speed, scene.speeds().size()));
    }
    if (!mapped.network().isEmpty()) {
      legend.line("Network route", Style.NETWORK);
    }
    if (!mapped.alternatives().isEmpty()) {
      legend.line("Other ways tried", Style.ALTERNATIVE);
    }
    legend.map(scene, viewport);
  }
}
