package transit.bound.proof;

/**
 * How an edge of a rim, the source, lies to the edge whose rim it is, the target. Lengths are in km
 * as they would be if the target were a side of a coarsest cell, so one link serves at every level.
 *
 * <p>A point of the source is its middle plus s times its run, and a point of the target likewise
 * with t, for s and t from -1/2 to 1/2. The step between them is told in the source's frame: {@code
 * along + t·alongByT − s·length} beside it, and {@code across + t·acrossByT} away from it.
 */
final class Link {
  /** The axes along which the two edges run: 0 is x and 1 is y. */
  final int targetAxis;

  final int sourceAxis;

  /** The source's middle, from the target's. */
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

  /** The step between the middles. */
  final double between;

  /** The range of the sine of a step's angle from the source's normal. */
  final double leastSine;

  final double mostSine;

  /** Takes the source's first node from the target's, and its length, in the target's cells. */
  Link(CellGrid grid, int targetAxis, int sourceAxis, double east, double north, double size) {
    this.targetAxis = targetAxis;
    this.sourceAxis = sourceAxis;
    x = (east + 0.5 * (size * (1 - sourceAxis) - (1 - targetAxis))) * grid.width();
    y = (north + 0.5 * (size * sourceAxis - targetAxis)) * grid.height();
    length = size * grid.side(sourceAxis);
    targetLength = grid.side(targetAxis);
    double away = sourceAxis == 0 ? -y : -x;
    along = sourceAxis == 0 ? -x : -y;
    across = Math.abs(away);
    alongByT = sourceAxis == targetAxis ? targetLength : 0;
    acrossByT = sourceAxis == targetAxis ? 0 : Math.copySign(targetLength, away);
    double nearest = Math.max(0, across - 0.5 * Math.abs(acrossByT));
    double farthest = across + 0.5 * Math.abs(acrossByT);
    double from = along - 0.5 * (length + alongByT);
    double to = along + 0.5 * (length + alongByT);
    shortest = Math.hypot(Math.max(0, Math.max(from, -to)), nearest);
    longest = Math.hypot(Math.max(-from, to), farthest);
    between = Math.hypot(x, y);
    leastSine = sine(from, from < 0 ? nearest : farthest);
    mostSine = sine(to, to > 0 ? nearest : farthest);
  }

  private static double sine(double along, double across) {
    return Math.sin(Math.atan2(along, across));
  }
}
