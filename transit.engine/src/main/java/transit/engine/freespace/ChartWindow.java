package transit.engine.freespace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Scenario;
import transit.engine.chart.Chart;
import transit.engine.chart.ChartExtent;
import transit.engine.chart.FlatChart;
import transit.engine.chart.GnomonicChart;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.engine.surface.Plane;
import transit.engine.surface.Surface;

/**
 * One look at a scenario's ground: the whole region of a plane, or as much of the Earth as routes
 * of up to some length can reach. Its costly parts are made when first needed. Thread-safe.
 */
final class ChartWindow {
  /** A window lies this share of its size outside what it must show. */
  private static final double WINDOW_ROOM = 0.01;

  /** Even a route that goes nowhere gets an extent for routes this long. */
  private static final double LEAST_LENGTH_KM = 0.1;

  private final Scenario scenario;
  private final Point start;
  private final Point goal;
  private final Surface surface;
  private final Chart chart;
  private final @Nullable ChartExtent extent;
  private final Lazy<Ground> ground = new Lazy<>(this::makeGround);
  private final Lazy<FreeSpace> freeSpace = new Lazy<>(this::makeFreeSpace);
  private final Lazy<WaterBody> possibleInDetail = new Lazy<>(this::drawInDetail);

  /** Makes a window for routes between two positions, which need not be the scenario's ends. */
  ChartWindow(Scenario scenario, Point start, Point goal, double lengthKm) {
    this.scenario = scenario;
    this.start = start;
    this.goal = goal;
    if (scenario.geographic()) {
      surface = new Ellipsoid();
      Surface.Line direct = surface.line(start, goal);
      GnomonicChart central = new GnomonicChart(direct.at(direct.lengthKm() / 2));
      double length = Math.max(LEAST_LENGTH_KM, Math.max(lengthKm, direct.lengthKm()));
      chart = central;
      extent = ChartExtent.of(central, start, goal, length);
    } else {
      surface = new Plane();
      chart = new FlatChart();
      extent = null;
    }
  }

  private ChartWindow(ChartWindow ends, ChartExtent extent) {
    scenario = ends.scenario;
    start = ends.start;
    goal = ends.goal;
    surface = ends.surface;
    chart = extent.chart();
    this.extent = extent;
  }

  /** Returns the widest windows that hold the ends and lie to the left and the right of them. */
  List<ChartWindow> toEitherSide() {
    return ChartExtent.toEitherSide(start, goal).stream()
        .map(aside -> new ChartWindow(this, aside))
        .toList();
  }

  /** Returns the widest margin of a scenario. */
  static double widestMarginKm(Scenario scenario) {
    double widest = 0;
    for (NoGoArea area : scenario.noGo()) {
      widest = Math.max(widest, area.margin());
    }
    return widest;
  }

  Surface surface() {
    return surface;
  }

  Chart chart() {
    return chart;
  }

  /** What it shows of the chart. */
  Box box() {
    return extent != null ? extent.box() : Box.of(scenario.region().orElseThrow());
  }

  /** Every route no longer than this lies in the box. */
  double coveredKm() {
    return extent != null ? extent.coveredKm() : Double.POSITIVE_INFINITY;
  }

  /** Whether no other window would show more. */
  boolean isFull() {
    return extent == null || extent.full();
  }

  Ground ground() {
    return ground.get();
  }

  FreeSpace freeSpace() {
    return freeSpace.get();
  }

  /** Water that holds all that is legal, coves included. On a surveyed coast it is slow to draw. */
  WaterBody possibleInDetail() {
    return possibleInDetail.get();
  }

  /** Returns a window for routes of up to a length. */
  ChartWindow widened(double lengthKm) {
    return new ChartWindow(scenario, start, goal, lengthKm);
  }

  private Ground makeGround() {
    double margin = widestMarginKm(scenario);
    Box shown = extent != null ? Box.around(extent.outline(margin)) : box().grown(margin, margin);
    double room = WINDOW_ROOM * Math.max(shown.width(), shown.height());
    Box window = shown.grown(room, extent != null ? WINDOW_ROOM * shown.height() : room);
    return new Ground(scenario, surface, window, surface.distance(start, goal));
  }

  private FreeSpace makeFreeSpace() {
    return drawing().freeSpace(start, goal);
  }

  private WaterBody drawInDetail() {
    return ground().coves().isEmpty()
        ? freeSpace().possible().get()
        : drawing().possibleInDetail(start, goal);
  }

  private WaterDrawing drawing() {
    List<Point> outline = extent != null ? extent.outline(widestMarginKm(scenario)) : List.of();
    return new WaterDrawing(ground(), surface, chart, box(), outline);
  }
}
