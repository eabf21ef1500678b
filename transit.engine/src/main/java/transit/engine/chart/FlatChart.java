package transit.engine.chart;

import transit.api.Point;

/** The chart of a planar scenario: the plane itself. */
public final class FlatChart implements Chart {
  @Override
  public boolean isFlat() {
    return true;
  }

  @Override
  public Point toChart(Point position) {
    return position;
  }

  @Override
  public Point toPosition(double x, double y) {
    return new Point(x, y);
  }

  @Override
  public double quickLength(double fromX, double fromY, double toX, double toY) {
    double dx = toX - fromX;
    double dy = toY - fromY;
    return Math.sqrt(dx * dx + dy * dy);
  }

  @Override
  public void metric(double x, double y, double[] tensor) {
    tensor[0] = 1;
    tensor[1] = 0;
    tensor[2] = 1;
  }
}
