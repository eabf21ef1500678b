package transit.formats.routes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Route;
import transit.support.geodesy.GeodesicArc;

/** A route as it is read, point by point. Points that an export added are taken out again. */
final class RouteDraft {
  /** An added point that is farther than this from its leg has been moved, and so is kept. */
  private static final double UNMOVED_KM = 1e-5;

  private final List<Point> points = new ArrayList<>();
  private final List<OptionalDouble> speeds = new ArrayList<>();
  private final BitSet added = new BitSet();

  /** Adds a point, with the speed on the way to it and whether an export added it. */
  void add(Point point, OptionalDouble speed, boolean wasAdded) {
    added.set(points.size(), wasAdded);
    points.add(point);
    speeds.add(speed);
  }

  int size() {
    return points.size();
  }

  Point last() {
    return points.get(points.size() - 1);
  }

  /** Returns the route. It has speeds only if every leg has one. */
  Route build(Path file, String name, Context context) {
    if (points.isEmpty()) {
      throw new InputException(file.toString(), "", "its route has no points");
    }
    List<Point> waypoints = new ArrayList<>(points.subList(0, 1));
    List<Double> given = new ArrayList<>();
    int kept = 0;
    for (int index = 1; index < points.size(); index++) {
      if (!isSpare(kept, index)) {
        waypoints.add(points.get(index));
        speeds.get(index).ifPresent(given::add);
        kept = index;
      }
    }
    int legs = waypoints.size() - 1;
    if (!given.isEmpty() && given.size() < legs) {
      context.warn(
          file
              + ": only "
              + given.size()
              + " of its "
              + legs
              + " legs have a speed, so none is used");
      given.clear();
    }
    return Route.builder(waypoints).speeds(given).name(name).build();
  }

  private boolean isSpare(int kept, int index) {
    int next = added.nextClearBit(index);
    return next > index
        && next < points.size()
        && speeds.get(index).equals(speeds.get(index + 1))
        && liesOn(new GeodesicArc(points.get(kept), points.get(next)), index, next);
  }

  private boolean liesOn(GeodesicArc leg, int from, int to) {
    return leg.offsetKm(points.get(from)) < UNMOVED_KM
        && leg.offsetKm(points.get(to - 1)) < UNMOVED_KM;
  }
}
