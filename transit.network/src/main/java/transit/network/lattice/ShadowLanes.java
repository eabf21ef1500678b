package transit.network.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import transit.api.Point;
import transit.api.problem.Problem;
import transit.support.geometry.Segment;

/**
 * Nodes along the dark side of the edges of shadows. The best routes run there, and a shadow may be
 * narrower than a cell.
 */
final class ShadowLanes {
  /** The nodes of a lane are about this many cells apart. */
  private static final double SPACING_CELLS = 3;

  /**
   * The lanes have at most this many nodes for each point of the lattice; the longest come first.
   */
  private static final double MOST_NODES_A_POINT = 0.15;

  /** A lane is of use where it has no more than this share of the probability across the edge. */
  private static final double QUIETER = 0.85;

  private ShadowLanes() {}

  /** Returns the lanes, each as its nodes in order. */
  static List<List<Point>> of(Problem problem, LatticePoints lattice) {
    double[] edges = problem.field().shadowEdges();
    double spacing = SPACING_CELLS * lattice.cell();
    List<Point[]> lines = new ArrayList<>();
    for (int at = 0; at < edges.length; at += 4) {
      Point[] line = {new Point(edges[at], edges[at + 1]), new Point(edges[at + 2], edges[at + 3])};
      if (Segment.distance(line[0], line[1]) > spacing) {
        lines.add(line);
      }
    }
    lines.sort(Comparator.comparingDouble(line -> -Segment.distance(line[0], line[1])));
    List<List<Point>> lanes = new ArrayList<>();
    double left = MOST_NODES_A_POINT * lattice.points();
    for (int i = 0; i < lines.size() && left > 0; i++) {
      List<Point> lane = along(problem, lattice, lines.get(i)[0], lines.get(i)[1], spacing);
      lanes.add(lane);
      left -= lane.size();
    }
    return lanes;
  }

  private static List<Point> along(
      Problem problem, LatticePoints lattice, Point from, Point to, double spacing) {
    double length = Segment.distance(from, to);
    double aside = problem.field().shadowRampKm() / length;
    double darkX = aside * (from.y() - to.y());
    double darkY = aside * (to.x() - from.x());
    int steps = (int) Math.min(lattice.points(), Math.ceil(length / spacing));
    double[] values = new double[2 * problem.speeds().length];
    List<Point> lane = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      Point edge = Segment.between(from, to, (double) step / steps);
      double[] x = {edge.x() + darkX, edge.x() - darkX};
      double[] y = {edge.y() + darkY, edge.y() - darkY};
      if (lattice.isInReach(x[0], y[0]) && problem.space().contains(x[0], y[0])) {
        problem.field().probabilities(2, x, y, 0, values);
        if (values[values.length - 2] < QUIETER * values[values.length - 1]) {
          lane.add(new Point(x[0], y[0]));
        }
      }
    }
    return lane;
  }
}
