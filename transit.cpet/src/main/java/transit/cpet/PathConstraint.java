package transit.cpet;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.problem.Space;
import transit.api.problem.Track;
import transit.support.geometry.Corridor;

/** A constraint on where the route goes: a distance in km, with its limits. */
sealed interface PathConstraint {
  /** The waypoint that the distance is measured at. */
  int waypoint();

  double leastKm();

  double greatestKm();

  double distanceKm(ShootingTrajectory trajectory);

  /** Returns the corridor of one leg, whose ends may each move by a reach in x and in y. */
  static List<PathConstraint> corridor(
      Track track, int leg, Space space, double reachKm, double clearanceKm) {
    Corridor corridor = new Corridor(track, leg, space, Math.sqrt(2) * reachKm, clearanceKm / 100);
    List<PathConstraint> constraints = new ArrayList<>();
    for (Corridor.Wall wall : corridor.walls()) {
      constraints.add(
          new Wall(
              wall.waypoint(),
              wall.normalX(),
              wall.normalY(),
              wall.offset() + clearanceKm,
              Double.POSITIVE_INFINITY));
    }
    for (Corridor.Pivot pivot : corridor.pivots(2 * clearanceKm)) {
      constraints.add(new Pivot(pivot.leg(), pivot.corner(), pivot.side(), clearanceKm));
    }
    return constraints;
  }

  /** Keeps the projection of a waypoint on a fixed unit vector between two limits. */
  record Wall(int waypoint, double normalX, double normalY, double leastKm, double greatestKm)
      implements PathConstraint {
    @Override
    public double distanceKm(ShootingTrajectory trajectory) {
      return normalX * trajectory.x(waypoint) + normalY * trajectory.y(waypoint);
    }
  }

  /** A {@link Corridor.Pivot} of the leg that leaves a waypoint, in terms of its heading. */
  record Pivot(int waypoint, Point corner, int side, double leastKm) implements PathConstraint {
    @Override
    public double greatestKm() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double distanceKm(ShootingTrajectory trajectory) {
      return side
          * trajectory.across(
              waypoint, corner.x() - trajectory.x(waypoint), corner.y() - trajectory.y(waypoint));
    }

    /** Returns the derivative of the distance by the leg's heading. */
    double byHeading(ShootingTrajectory trajectory) {
      return -side
          * trajectory.along(
              waypoint, corner.x() - trajectory.x(waypoint), corner.y() - trajectory.y(waypoint));
    }
  }
}
