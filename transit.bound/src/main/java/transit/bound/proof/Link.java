package transit.bound.proof;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to reach an edge, the target, from the rim of its block. The block is the six cells that
 * touch the target, and its rim is ten edges, each at least a cell's side away.
 *
 * <p>A point of the source is its middle plus s times its run, and a point of the target likewise
 * with t, for s and t from -1/2 to 1/2. The step between them is told in the source's frame: {@code
 * along + t·alongByT − s·length} beside it, and {@code across + t·acrossByT} away from it.
 */
public final class Link {
  /** The axes along which the two edges run: 0 is x and 1 is y. */
  public final int targetAxis;

  public final int sourceAxis;

  /** The source's first node, in cells from the target's. */
  public final int east;

  public final int north;

  /** The source's middle, in km from the target's. */
  final double x;

  final double y;

  final double length;
  final double targetLength;
  final double along;
  final double alongByT;
  final double across;
  final double acrossByT;
  final double shortest;
  final double longest;

  /** The range of the sine of a step's angle from the source's normal. */
  final double leastSine;

  final double mostSine;

  private Link(CellGrid grid, int targetAxis, int sourceAxis, int ahead, int aside) {
    this.targetAxis = targetAxis;
    this.sourceAxis = sourceAxis;
    east = targetAxis == 0 ? ahead : aside;
    north = targetAxis == 0 ? aside : ahead;
    x = (east + 0.5 * (targetAxis - sourceAxis)) * grid.width();
    y = (north + 0.5 * (sourceAxis - targetAxis)) * grid.height();
    length = grid.side(sourceAxis);
    targetLength = grid.side(targetAxis);
    double away = sourceAxis == 0 ? -y : -x;
    along = sourceAxis == 0 ? -x : -y;
    across = Math.abs(away);
    alongByT = sourceAxis == targetAxis ? targetLength : 0;
    acrossByT = sourceAxis == targetAxis ? 0 : Math.copySign(targetLength, away);
    double nearest = across - 0.5 * Math.abs(acrossByT);
    double farthest = across + 0.5 * Math.abs(acrossByT);
    double from = along - 0.5 * (length + alongByT);
    double to = along + 0.5 * (length + alongByT);
    // Every source of a rim has a point straight across from the target.
    shortest = nearest;
    longest = Math.hypot(Math.max(-from, to), farthest);
    leastSine = from / Math.hypot(from, nearest);
    mostSine = to / Math.hypot(to, nearest);
  }

  /** Returns the ten links to an edge along each axis. */
  static List<Link> all(CellGrid grid) {
    List<Link> links = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      for (int ahead = -1; ahead <= 1; ahead++) {
        links.add(new Link(grid, axis, axis, ahead, -1));
        links.add(new Link(grid, axis, axis, ahead, 1));
      }
      for (int aside = -1; aside <= 0; aside++) {
        links.add(new Link(grid, axis, 1 - axis, -1, aside));
        links.add(new Link(grid, axis, 1 - axis, 2, aside));
      }
    }
    return links;
  }
}
