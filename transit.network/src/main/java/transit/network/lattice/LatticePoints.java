package transit.network.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import transit.api.Feature;
import transit.api.InputException;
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

  /** The lattice only has to tell the ways round apart, so it can be coarser than the field. */
  private static final double CELL_IN_RESOLUTIONS = 2.5;

  /** The field can be interpolated between points that are this many of its resolutions apart. */
  static final double SPACING = 3.3;

  private static final int LEAST_CELLS = 22;

  /** The field's resolution says nothing of the current, or of sensors that move or sleep. */
  private static final int CELLS_FOR_MOTION = 36;

  private static final int MOST_CELLS = 2000;
  private static final int USUAL_NODES = 1000;

  /**
   * Cells wider than this many resolutions rank the ways round poorly, so a fine field gets more
   * nodes.
   */
  private static final double WIDEST_CELL = 8;

  private static final int PARTS_ACROSS = 5;
  private static final int FINE_NODES = 4000;
  private static final int MOVING_NODES = 2000;

  /** Passages between no-go areas are features too, and of no known size. */
  private static final int COASTAL_NODES = 8000;

  /** In time, each node is searched many times over. */
  private static final int TIMED_COASTAL_NODES = 3000;

  private static final int NODES_PER_SENSOR = 4;

  /** At 24 bytes each, this many arcs fit a 512 MB heap with room to search. */
  private static final int MOST_ARCS = 6_500_000;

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
        Math.max(major / MOST_CELLS, Math.sqrt(Math.max(0, major * major - dy * dy)));
    double halfHeight =
        Math.max(major / MOST_CELLS, Math.sqrt(Math.max(0, major * major - dx * dx)));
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
            ? Math.max(width, height) / cells.getAsInt()
            : chooseCell(problem, box, width, height);
    if (cells.isPresent() && (width / cell + 1) * (height / cell + 1) > 2.0 * mostNodes(problem)) {
      throw new InputException(
          "a lattice of "
              + cells.getAsInt()
              + " cells is too large; the most for this scenario is about "
              + (int)
                  (0.95
                      * Math.sqrt(
                          2.0
                              * mostNodes(problem)
                              * Math.max(width, height)
                              / Math.max(cell, Math.min(width, height)))));
    }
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

  private static double chooseCell(Problem problem, Region box, double width, double height) {
    double longer = Math.max(width, height);
    int leastCells = hasMotion(problem) ? CELLS_FOR_MOTION : LEAST_CELLS;
    double wanted =
        problem.features().contains(Feature.NO_GO_AREAS)
            ? 0
            : Math.min(CELL_IN_RESOLUTIONS * problem.field().resolutionKm(), longer / leastCells);
    double budget = budget(problem, box, width * height);
    double nodes =
        Math.min(
            mostNodes(problem),
            Math.max(budget, (double) NODES_PER_SENSOR * problem.scenario().sensors().size()));
    return Math.max(wanted, Math.max(Math.sqrt(width * height / nodes), longer / MOST_CELLS));
  }

  private static double budget(Problem problem, Region box, double area) {
    if (problem.features().contains(Feature.NO_GO_AREAS)) {
      return problem.legCosts().variesInTime() ? TIMED_COASTAL_NODES : COASTAL_NODES;
    }
    double widest = WIDEST_CELL * typicalResolutionKm(problem.field(), box);
    return hasMotion(problem)
        ? MOVING_NODES
        : Math.max(USUAL_NODES, Math.min(FINE_NODES, area / (widest * widest)));
  }

  /** Returns the median over the parts of a box, which one small sensor does not move. */
  private static double typicalResolutionKm(Field field, Region box) {
    double width = (box.max().x() - box.min().x()) / PARTS_ACROSS;
    double height = (box.max().y() - box.min().y()) / PARTS_ACROSS;
    double[] resolutions = new double[PARTS_ACROSS * PARTS_ACROSS];
    for (int part = 0; part < resolutions.length; part++) {
      double x = box.min().x() + part % PARTS_ACROSS * width;
      double y = box.min().y() + Math.floorDiv(part, PARTS_ACROSS) * height;
      resolutions[part] = field.resolutionKm(x, y, x + width, y + height);
    }
    Arrays.sort(resolutions);
    return resolutions[resolutions.length / 2];
  }

  private static boolean hasMotion(Problem problem) {
    return problem.legCosts().variesInTime() || problem.features().contains(Feature.CURRENTS);
  }

  private static double mostNodes(Problem problem) {
    return (double) MOST_ARCS / (STEPS.length * Math.max(2, problem.speeds().length));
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
