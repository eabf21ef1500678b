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
import transit.support.geometry.Angles;

/** A route as it is read, point by point. Points that an export added are taken out again. */
final class RouteDraft {
  /** An added point that is farther than this from its leg has been moved, and so is kept. */
  private static final double UNMOVED_KM = 1e-5;

  /** Ends that differ by no more than this, in degrees or km, are joined. */
  private static final double JOINED = 1e-7;

  private final List<Point> points = new ArrayList<>();
  private final List<OptionalDouble> speeds = new ArrayList<>();
  private final List<Double> holds = new ArrayList<>();
  private final BitSet added = new BitSet();

  /** Adds a point, with the speed on the way to it and whether an export added it. */
  void add(Point point, OptionalDouble speed, boolean wasAdded) {
    added.set(points.size(), wasAdded);
    points.add(point);
    speeds.add(speed);
    holds.add(0.0);
  }

  /** Adds a hold at the last point. */
  void hold(double hours) {
    if (hours > 0) {
      added.clear(points.size() - 1);
      holds.set(points.size() - 1, holds.get(points.size() - 1) + hours);
    }
  }

  /** Returns whether there is a last point, and it is at a position. */
  boolean endsAt(Point position) {
    return !points.isEmpty()
        && Math.hypot(Angles.signed(position.x() - last().x()), position.y() - last().y())
            <= JOINED;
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
    List<Point> waypoints = new ArrayList<>();
    List<Double> given = new ArrayList<>();
    List<Double> held = new ArrayList<>();
    int kept = 0;
    for (int index = 0; index < points.size(); index++) {
      if (index > 0 && isSpare(kept, index)) {
        continue;
      }
      kept = index;
      waypoints.add(points.get(index));
      if (index > 0) {
        speeds.get(index).ifPresent(given::add);
        held.add(0.0);
      }
      if (holds.get(index) > 0) {
        waypoints.add(points.get(index));
        given.add(0.0);
        held.add(holds.get(index));
      }
    }
    long holding = held.stream().filter(hours -> hours > 0).count();
    if (given.size() < held.size()) {
      if (given.size() > holding) {
        context.warn(
            file
                + ": only "
                + (given.size() - holding)
                + " of its "
                + (held.size() - holding)
                + " legs have a speed, so none is used");
      }
      given.clear();
    }
    return Route.builder(waypoints)
        .speeds(given)
        .holds(holding > 0 ? held : List.of())
        .name(name)
        .build();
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
