package transit.engine.freespace;

import java.util.List;
import transit.api.Point;
import transit.api.Region;
import transit.api.problem.Space;
import transit.engine.chart.Chart;
import transit.engine.chart.GnomonicChart;
import transit.engine.surface.Box;

/** A box of the chart with nothing in it. */
public class OpenSpace implements Space {
  /** How far outside the box a point may lie, as rounding. */
  static final double EDGE_KM = 5e-10;

  final Chart chart;
  final Point start;
  final Point goal;
  private final Box box;
  private final Box allowed;

  /** Makes the space for a route between two points of the chart. */
  public OpenSpace(Chart chart, Box box, Point start, Point goal) {
    this.chart = chart;
    this.box = box;
    this.start = start;
    this.goal = goal;
    allowed = box.grown(EDGE_KM, EDGE_KM);
  }

  @Override
  public Region bounds() {
    return box.toRegion();
  }

  @Override
  public boolean contains(double x, double y) {
    return allowed.contains(x, y);
  }

  @Override
  public boolean isClear(double fromX, double fromY, double toX, double toY) {
    return allowed.contains(fromX, fromY) && allowed.contains(toX, toY);
  }

  @Override
  public boolean isForbidden(double minX, double minY, double maxX, double maxY) {
    return maxX < allowed.minX()
        || minX > allowed.maxX()
        || maxY < allowed.minY()
        || minY > allowed.maxY();
  }

  @Override
  public double[] edgesNear(double minX, double minY, double maxX, double maxY) {
    return new double[0];
  }

  @Override
  public double length(double fromX, double fromY, double toX, double toY) {
    return chart.quickLength(fromX, fromY, toX, toY);
  }

  @Override
  public void metric(double x, double y, double[] tensor) {
    chart.metric(x, y, tensor);
  }

  @Override
  public void leastMetric(double minX, double minY, double maxX, double maxY, double[] tensor) {
    chart.metric((minX + maxX) / 2, (minY + maxY) / 2, tensor);
    if (chart instanceof GnomonicChart central) {
      double scale = central.leastScale(minX, minY, maxX, maxY);
      for (int i = 0; i < 3; i++) {
        tensor[i] *= scale * scale;
      }
    }
  }

  @Override
  public List<Point> shortestWay() {
    return List.of(start, goal);
  }

  @Override
  public Point toChart(Point position) {
    return chart.toChart(position);
  }

  @Override
  public Point toPosition(Point onChart) {
    return chart.toPosition(onChart.x(), onChart.y());
  }
}
