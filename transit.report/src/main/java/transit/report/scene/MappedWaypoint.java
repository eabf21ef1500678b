package transit.report.scene;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/**
 * A waypoint on the map.
 *
 * @param number that of the leg which ends there, as in tables and exported routes
 * @param outwards the direction of the outside of the turn, in radians anticlockwise from x
 * @param turn the change of course, in radians
 */
public record MappedWaypoint(
    int number, Coordinate at, double outwards, double turn, boolean changesSpeed) {
  /** Returns the waypoints between legs: changes of speed first, and then the sharpest turns. */
  public static List<MappedWaypoint> between(List<MappedLeg> legs) {
    // A hold has a mark of its own, and no direction.
    return IntStream.range(1, legs.size())
        .filter(i -> !legs.get(i - 1).isHold() && !legs.get(i).isHold())
        .mapToObj(i -> of(i, legs.get(i - 1), legs.get(i)))
        .sorted(
            Comparator.comparing(MappedWaypoint::changesSpeed)
                .thenComparingDouble(MappedWaypoint::turn)
                .reversed())
        .toList();
  }

  private static MappedWaypoint of(int number, MappedLeg before, MappedLeg after) {
    Coordinate at = after.line()[0];
    double arrives = Angle.angle(before.line()[before.line().length - 2], at);
    double left = Angle.normalize(Angle.angle(at, after.line()[1]) - arrives);
    double outwards = arrives + left / 2 - Math.copySign(Math.PI / 2, left);
    return new MappedWaypoint(
        number, at, outwards, Math.abs(left), before.speed() != after.speed());
  }
}
