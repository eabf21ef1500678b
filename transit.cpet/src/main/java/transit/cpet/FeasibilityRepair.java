package transit.cpet;

import java.util.Optional;
import transit.api.Point;
import transit.api.Region;
import transit.api.problem.Problem;
import transit.api.problem.Track;

/**
 * Turns a backend's answer, which meets its constraints only to a tolerance, into a route that ends
 * exactly at the goal, stays in the region, has no leg of zero length and is on time.
 */
final class FeasibilityRepair {
  /** Lateness is mended to this share under the limit, which no order of summing can undo. */
  private static final double SPARE = 1e-11;

  /** A route later than this share of the limit is not late by rounding; its shape is kept. */
  private static final double SLIGHTLY_LATE = 1e-4;

  private final Problem problem;
  private final ProblemScales scales;
  private final double targetHours;

  FeasibilityRepair(Problem problem, ProblemScales scales) {
    this.problem = problem;
    this.scales = scales;
    targetHours = problem.scenario().timeLimit() * (1 - SPARE);
  }

  /** Returns the track joined to the goal and tidied, or empty if that is not clear. */
  Optional<EditableTrack> joined(Track track) {
    EditableTrack route = new EditableTrack(problem, track);
    Region box = problem.space().bounds();
    for (int waypoint = 1; waypoint < route.legs(); waypoint++) {
      Point point = route.point(waypoint);
      route.move(
          waypoint,
          new Point(
              Math.max(box.min().x(), Math.min(box.max().x(), point.x())),
              Math.max(box.min().y(), Math.min(box.max().y(), point.y()))));
    }
    route.move(route.legs(), problem.goal());
    if (!Double.isFinite(route.chartKm())) {
      return Optional.empty();
    }
    route.tidy(scales.negligibleKm());
    return Optional.of(route).filter(EditableTrack::isClear);
  }

  /** Returns a clear route made on time, or empty if even the top speed is too slow for it. */
  Optional<EditableTrack> onTime(EditableTrack route) {
    double lateHours = route.hours() - targetHours;
    if (lateHours <= 0) {
      return Optional.of(route);
    }
    if (Double.isInfinite(lateHours)) {
      return Optional.empty();
    }
    boolean slightly = lateHours < SLIGHTLY_LATE * targetHours;
    return heldLess(route, lateHours)
        .or(() -> slightly ? straightened(route) : Optional.empty())
        .or(() -> spedUp(route));
  }

  /** Shortens the last hold that will do. In a tide, a minute less there need not gain a minute. */
  private Optional<EditableTrack> heldLess(EditableTrack route, double lateHours) {
    for (int leg = route.legs() - 1; leg >= 0; leg--) {
      if (route.hold(leg) > 2 * lateHours) {
        EditableTrack sooner = route.copy();
        sooner.setHold(leg, route.hold(leg) - 2 * lateHours);
        if (sooner.hours() <= targetHours) {
          return Optional.of(sooner);
        }
      }
    }
    return Optional.empty();
  }

  /** Moves one waypoint a little along a leg, which cuts the corner and adds no leg. */
  private Optional<EditableTrack> straightened(EditableTrack route) {
    for (double km = scales.clearanceKm(); km < 10 * SLIGHTLY_LATE * scales.lengthKm(); km *= 4) {
      for (int leg = 0; leg < route.legs(); leg++) {
        double share = km / route.leg(leg).length();
        for (int end = Math.max(1, leg);
            share < 0.5 && end <= Math.min(route.legs() - 1, leg + 1);
            end++) {
          EditableTrack moved = route.copy();
          moved.move(end, route.leg(leg).at(end == leg ? share : 1 - share));
          if (moved.hours() <= targetHours && moved.isClear()) {
            return Optional.of(moved);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Takes slow legs at the top speed, the last of them only in part. */
  private Optional<EditableTrack> spedUp(EditableTrack late) {
    EditableTrack route = late.copy();
    int top = problem.speeds().length - 1;
    for (int leg = 0; leg < route.legs() && route.hours() > targetHours; leg++) {
      if (route.speed(leg) < top) {
        double savedHours = route.hours(leg, route.speed(leg)) - route.hours(leg, top);
        double least = scales.idleKm() / route.leg(leg).length();
        double share = (route.hours() - targetHours) / savedHours + least;
        if (share > 0 && share < 1 - least) {
          route.split(leg, share);
        }
        route.setSpeed(leg, top);
      }
    }
    route.tidy(scales.negligibleKm());
    return Optional.of(route).filter(found -> found.hours() <= targetHours && found.isClear());
  }
}
