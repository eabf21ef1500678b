package transit.testkit;

import java.util.List;
import transit.api.Point;
import transit.api.Region;
import transit.api.problem.Space;

/**
 * A square of water, which may have an island across the straight way. Unless its metric is flat,
 * it lies on the equator.
 */
record SampleSpace(boolean hasIsland, SampleMetric metric) implements Space {
  static final Region REGION = new Region(new Point(-60, -60), new Point(60, 60));
  static final Point START = new Point(-50, 3);
  static final Point GOAL = new Point(50, 3);

  /** The island's corners, clockwise, so that the water is on the left of each edge. */
  static final List<Point> ISLAND =
      List.of(new Point(-11, -26), new Point(-11, 17), new Point(13, 17), new Point(13, -26));

  /** A leg may cut this far into the land, as in the engine. */
  private static final double TOUCH_KM = 2e-9;

  private static final double KM_PER_DEGREE = 111;

  private static final Region LAND =
      new Region(
          new Point(-11 + TOUCH_KM, -26 + TOUCH_KM), new Point(13 - TOUCH_KM, 17 - TOUCH_KM));

  @Override
  public Region bounds() {
    return REGION;
  }

  @Override
  public boolean contains(double x, double y) {
    return isClear(x, y, x, y);
  }

  @Override
  public boolean isClear(double fromX, double fromY, double toX, double toY) {
    double farthest =
        Math.max(
            Math.max(Math.abs(fromX), Math.abs(fromY)), Math.max(Math.abs(toX), Math.abs(toY)));
    if (!(farthest <= REGION.max().x() + TOUCH_KM)) {
      return false;
    }
    int sides = 0;
    for (double x : new double[] {LAND.min().x(), LAND.max().x()}) {
      for (double y : new double[] {LAND.min().y(), LAND.max().y()}) {
        sides += (int) Math.signum((toX - fromX) * (y - fromY) - (toY - fromY) * (x - fromX));
      }
    }
    // A leg misses a box if an axis parts them, or if all the corners lie on one side of it.
    return !hasIsland
        || Math.abs(sides) == 4
        || Math.max(fromX, toX) < LAND.min().x()
        || Math.min(fromX, toX) > LAND.max().x()
        || Math.max(fromY, toY) < LAND.min().y()
        || Math.min(fromY, toY) > LAND.max().y();
  }

  @Override
  public boolean isForbidden(double minX, double minY, double maxX, double maxY) {
    return hasIsland
        && minX > LAND.min().x()
        && maxX < LAND.max().x()
        && minY > LAND.min().y()
        && maxY < LAND.max().y();
  }

  @Override
  public double[] edgesNear(double minX, double minY, double maxX, double maxY) {
    double[] edges = new double[hasIsland ? 4 * ISLAND.size() : 0];
    for (int i = 0; i < edges.length; i += 2) {
      Point corner = ISLAND.get((i + 2) / 4 % ISLAND.size());
      edges[i] = corner.x();
      edges[i + 1] = corner.y();
    }
    return edges;
  }

  @Override
  public double length(double fromX, double fromY, double toX, double toY) {
    return metric.length(toX - fromX, toY - fromY);
  }

  @Override
  public void metric(double x, double y, double[] tensor) {
    tensor[0] = metric.xx();
    tensor[1] = metric.xy();
    tensor[2] = metric.yy();
  }

  @Override
  public void leastMetric(double minX, double minY, double maxX, double maxY, double[] tensor) {
    metric(minX, minY, tensor);
  }

  @Override
  public List<Point> shortestWay() {
    return hasIsland ? List.of(START, ISLAND.get(1), ISLAND.get(2), GOAL) : List.of(START, GOAL);
  }

  @Override
  public Point toChart(Point position) {
    return onEarth()
        ? metric.toChart(new Point(position.x() * KM_PER_DEGREE, position.y() * KM_PER_DEGREE))
        : position;
  }

  @Override
  public Point toPosition(Point onChart) {
    Point km = metric.toTrue(onChart);
    return onEarth() ? new Point(km.x() / KM_PER_DEGREE, km.y() / KM_PER_DEGREE) : onChart;
  }

  boolean onEarth() {
    return !metric.equals(SampleMetric.FLAT);
  }
}
