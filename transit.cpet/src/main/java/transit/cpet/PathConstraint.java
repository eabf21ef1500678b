package transit.cpet;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.problem.Space;
import transit.support.geometry.Corridor;
import transit.support.geometry.Segment;

/** A constraint on where the route goes: a distance in km, with its limits. */
sealed interface PathConstraint {
  /** The waypoint that the distance is measured at. */
  int waypoint();

  double leastKm();

  double greatestKm();

  double distanceKm(ShootingTrajectory voyage);

  /**
   * Returns the fences for one leg of so many, whose ends may each move by a reach in x and in y.
   */
  static List<PathConstraint> round(
      Segment leg, int index, int legs, Space space, double reachKm, double clearanceKm) {
    Corridor corridor = new Corridor(leg, space, Math.sqrt(2) * reachKm, clearanceKm / 100);
    List<PathConstraint> fences = new ArrayList<>();
    for (Corridor.HalfPlane wall : corridor.walls()) {
      for (int end = Math.max(1, index); end <= Math.min(legs - 1, index + 1); end++) {
        fences.add(
            new Wall(
                end,
                wall.normalX(),
                wall.normalY(),
                wall.offset() + clearanceKm,
                Double.POSITIVE_INFINITY));
      }
    }
    for (Corridor.Pivot pivot : corridor.pivots(index == 0, index == legs - 1, 2 * clearanceKm)) {
      fences.add(new Pivot(index, pivot.corner(), pivot.side(), clearanceKm));
    }
    return fences;
  }

  /** Keeps the reach of a waypoint along a fixed unit vector between two limits. */
  record Wall(int waypoint, double normalX, double normalY, double leastKm, double greatestKm)
      implements PathConstraint {
    @Override
    public double distanceKm(ShootingTrajectory voyage) {
      return normalX * voyage.x(waypoint) + normalY * voyage.y(waypoint);
    }
  }

  /**
   * Keeps a corner to one side of the line of the leg that leaves a waypoint. Unlike a wall, it
   * lets a leg that touches the corner turn about it.
   *
   * @param side 1 for the left and -1 for the right
   */
  record Pivot(int waypoint, Point corner, int side, double leastKm) implements PathConstraint {
    @Override
    public double greatestKm() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double distanceKm(ShootingTrajectory voyage) {
      return side
          * voyage.across(
              waypoint, corner.x() - voyage.x(waypoint), corner.y() - voyage.y(waypoint));
    }

    /** Returns the derivative of the distance by the leg's heading. */
    double byHeading(ShootingTrajectory voyage) {
      return -side
          * voyage.along(
              waypoint, corner.x() - voyage.x(waypoint), corner.y() - voyage.y(waypoint));
    }
  }
}
