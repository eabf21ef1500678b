package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import transit.api.Context;
import transit.api.Point;
import transit.engine.chart.Chart;
import transit.engine.chart.GnomonicChart;
import transit.engine.surface.Box;
import transit.support.geometry.Segment;

/**
 * A box of the chart with land in it. A leg is clear if it keeps to the safe water. The few legs
 * for which that is no proof, being in a berth or long enough to stray on to land, are audited too.
 */
final class CoastalSpace extends OpenSpace {
  /** A leg of the shortest way is halved at most this often to keep its geodesic off the land. */
  private static final int MOST_HALVINGS = 12;

  private final FreeSpace freeSpace;
  private final ShoreIndex shore;
  private final FreeSpace.Berth[] berths;
  private final BiPredicate<Point, Point> legal;
  private final Lazy<List<Point>> shortestWay;

  /** Makes the space, given the audit's verdict on a leg between two positions. */
  CoastalSpace(
      Chart chart,
      Box box,
      Point start,
      Point goal,
      FreeSpace freeSpace,
      BiPredicate<Point, Point> legal,
      Context context) {
    super(chart, box, start, goal);
    this.freeSpace = freeSpace;
    this.legal = legal;
    shore = freeSpace.safe().shore();
    berths = freeSpace.berths().toArray(new FreeSpace.Berth[0]);
    shortestWay = new Lazy<>(() -> findShortestWay(context));
  }

  @Override
  public boolean contains(double x, double y) {
    return super.contains(x, y) && shore.contains(x, y);
  }

  @Override
  public boolean isClear(double fromX, double fromY, double toX, double toY) {
    return super.isClear(fromX, fromY, toX, toY)
        && shore.isClear(fromX, fromY, toX, toY)
        && (!isInDoubt(fromX, fromY, toX, toY)
            || legal.test(chart.toPosition(fromX, fromY), chart.toPosition(toX, toY)));
  }

  private boolean isInDoubt(double fromX, double fromY, double toX, double toY) {
    for (FreeSpace.Berth berth : berths) {
      Point centre = berth.centre();
      if (Segment.distance(fromX, fromY, toX, toY, centre.x(), centre.y()) < berth.radius()) {
        return true;
      }
    }
    if (chart instanceof GnomonicChart central) {
      double stray = central.stray(fromX, fromY, toX, toY);
      return stray > freeSpace.strayKm() && shore.comesWithin(fromX, fromY, toX, toY, stray);
    }
    return false;
  }

  @Override
  public boolean isForbidden(double minX, double minY, double maxX, double maxY) {
    return super.isForbidden(minX, minY, maxX, maxY)
        || freeSpace.isForbidden(minX, minY, maxX, maxY);
  }

  @Override
  public double[] edgesNear(double minX, double minY, double maxX, double maxY) {
    return shore.edgesNear(minX, minY, maxX, maxY);
  }

  @Override
  public List<Point> shortestWay() {
    return shortestWay.get();
  }

  private List<Point> findShortestWay(Context context) {
    List<Point> corners =
        ShortestWay.find(freeSpace.safe(), chart, start, goal, context::shouldStop);
    List<Point> way = new ArrayList<>();
    for (Point corner : corners) {
      if (way.isEmpty()) {
        way.add(corner);
      } else if (!extend(way, corner, MOST_HALVINGS)) {
        return List.of();
      }
    }
    return List.copyOf(way);
  }

  /** Extends a way straight to a point, in as many legs as it takes for each to be clear. */
  private boolean extend(List<Point> way, Point to, int halvings) {
    Point from = way.get(way.size() - 1);
    if (isClear(from.x(), from.y(), to.x(), to.y())) {
      way.add(to);
      return true;
    }
    return halvings > 0
        && extend(way, Segment.between(from, to, 0.5), halvings - 1)
        && extend(way, to, halvings - 1);
  }
}
