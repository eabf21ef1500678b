package transit.network.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import transit.api.Point;
import transit.api.Region;
import transit.api.problem.Field;
import transit.api.problem.Problem;
import transit.api.problem.Space;

/**
 * The points of a lattice, numbered row by row. It covers the box round the ellipse that a route
 * can reach in time, within a budget of points. Finer features of the field have {@link
 * CellRasters} and {@link Passes}.
 */
final class LatticePoints {
  /** The longest step along an axis, in cells. Three gives 32 directions. */
  static final int REACH = 3;

  /** The east and north of each step; step i + 16 undoes step i. */
  static final int[][] STEPS = steps();

  /** The field can be interpolated between points that are this many of its resolutions apart. */
  static final double SPACING = 3.3;

  final int columns;
  final int rows;
  final double cellWidth;
  final double cellHeight;
  final Region box;

  private final Point start;
  private final Point goal;
  private final double longestKm;

  LatticePoints(Problem problem, OptionalInt cells) {
    start = problem.start();
    goal = problem.goal();
    int topSpeed = problem.speeds().length - 1;
    Region bounds = problem.space().bounds();
    longestKm =
        problem.legCosts().reachKm(problem.scenario().timeLimit(), topSpeed)
            * stretch(problem.space());
    double major = longestKm / 2;
    double dx = (goal.x() - start.x()) / 2;
    double dy = (goal.y() - start.y()) / 2;
    double halfWidth =
        Math.max(major / CellSize.MOST_CELLS, Math.sqrt(Math.max(0, major * major - dy * dy)));
    double halfHeight =
        Math.max(major / CellSize.MOST_CELLS, Math.sqrt(Math.max(0, major * major - dx * dx)));
    box =
        new Region(
            new Point(
                Math.max(bounds.min().x(), start.x() + dx - halfWidth),
                Math.max(bounds.min().y(), start.y() + dy - halfHeight)),
            new Point(
                Math.min(bounds.max().x(), start.x() + dx + halfWidth),
                Math.min(bounds.max().y(), start.y() + dy + halfHeight)));
    double width = box.max().x() - box.min().x();
    double height = box.max().y() - box.min().y();
    double cell =
        cells.isPresent()
            ? CellSize.asked(problem, box, cells.getAsInt())
            : CellSize.chosen(problem, box);
    columns = 1 + (int) Math.max(1, Math.round(width / cell));
    rows = 1 + (int) Math.max(1, Math.round(height / cell));
    cellWidth = width / (columns - 1);
    cellHeight = height / (rows - 1);
  }

  int points() {
    return columns * rows;
  }

  /** The longer side of a cell. */
  double cell() {
    return Math.max(cellWidth, cellHeight);
  }

  /** Whether its points are close enough for the field everywhere. */
  boolean resolves(Field field) {
    return cell() <= SPACING * field.resolutionKm();
  }

  double x(int point) {
    return Math.min(box.max().x(), box.min().x() + point % columns * cellWidth);
  }

  double y(int point) {
    return Math.min(
        box.max().y(), box.min().y() + (double) Math.floorDiv(point, columns) * cellHeight);
  }

  /** Returns what a step adds to a point's number. */
  int offset(int east, int north) {
    return north * columns + east;
  }

  /** Returns whether a step from a column and row stays on the lattice. */
  boolean holds(int column, int row) {
    return column >= 0 && column < columns && row >= 0 && row < rows;
  }

  /** Returns whether a route through a place could be on time. */
  boolean isInReach(double x, double y) {
    return distance(start, x, y) + distance(goal, x, y) <= longestKm;
  }

  private static double distance(Point from, double x, double y) {
    return Math.sqrt((x - from.x()) * (x - from.x()) + (y - from.y()) * (y - from.y()));
  }

  /** Returns the most that the chart lengthens anything. */
  private static double stretch(Space space) {
    Region bounds = space.bounds();
    double[] g = new double[3];
    space.leastMetric(bounds.min().x(), bounds.min().y(), bounds.max().x(), bounds.max().y(), g);
    return 1 / Math.sqrt((g[0] + g[2]) / 2 - Math.hypot((g[0] - g[2]) / 2, g[1]));
  }

  private static int[][] steps() {
    List<int[]> steps = new ArrayList<>();
    for (int north = 0; north <= REACH; north++) {
      for (int east = north == 0 ? 1 : -REACH; east <= REACH; east++) {
        boolean repeatsShorter =
            (east % 2 == 0 && north % 2 == 0) || (east % 3 == 0 && north % 3 == 0);
        if (!repeatsShorter) {
          steps.add(new int[] {east, north});
        }
      }
    }
    for (int[] step : List.copyOf(steps)) {
      steps.add(new int[] {-step[0], -step[1]});
    }
    return steps.toArray(new int[0][]);
  }
}
