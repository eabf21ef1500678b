package transit.bound.proof;

import java.util.Arrays;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Point;
import transit.api.Region;
import transit.api.problem.Problem;

/** Makes meshes that leave out only the cells which no legal route can touch. */
final class MeshPruner {
  private static final int FIRST_CELLS = 144;

  /** Routes are taken to be this much longer than the time allows, for rounding. */
  private static final double LONGER = 1 + 1e-9;

  private final Problem problem;
  private final Context context;
  private final boolean hasLand;
  private final double longestKm;

  MeshPruner(Problem problem, Context context) {
    this.problem = problem;
    this.context = context;
    hasLand =
        problem.features().contains(Feature.NO_GO_AREAS)
            || problem.features().contains(Feature.EARTH);
    Region box = problem.space().bounds();
    int topSpeed = problem.speeds().length - 1;
    double[] corners = {box.min().x(), box.min().y(), box.max().x(), box.max().y()};
    longestKm =
        LONGER
            * problem.legCosts().reachKm(problem.scenario().timeLimit(), topSpeed)
            / NodeCostBounds.leastStretch(problem.space(), corners, 0);
  }

  /** No route that is on time is longer than this on the chart. */
  double longestKm() {
    return longestKm;
  }

  Mesh coarsest() {
    CellGrid grid = CellGrid.over(problem.space().bounds(), FIRST_CELLS);
    Cells cells = new Cells(grid, grid.columns() * grid.rows());
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        cells.consider(column, row);
      }
    }
    return cells.mesh();
  }

  /**
   * Quarters each cell. Neighbours stay close in the numbering, which the field is quickest with.
   */
  Mesh refined(Mesh mesh) {
    Cells cells = new Cells(mesh.grid().halved(), 4 * mesh.cells());
    for (int cell = 0; cell < mesh.cells(); cell++) {
      Stopped.check(context, cell);
      for (int quarter = 0; quarter < 4; quarter++) {
        cells.consider(2 * mesh.column(cell) + (quarter & 1), 2 * mesh.row(cell) + (quarter >> 1));
      }
    }
    return cells.mesh();
  }

  /** The cells of one grid that were kept so far. */
  private final class Cells {
    private final CellGrid grid;
    private final int[] columns;
    private final int[] rows;
    private final double[] box = new double[4];
    private final Point start = problem.start();
    private final Point goal = problem.goal();
    private int count;

    Cells(CellGrid grid, int most) {
      this.grid = grid;
      columns = new int[most];
      rows = new int[most];
    }

    void consider(int column, int row) {
      grid.box(column, row, box, 0);
      double fromStart = distance(start);
      double fromGoal = distance(goal);
      if (Math.min(fromStart, fromGoal) <= grid.roundingKm()
          || (fromStart + fromGoal <= longestKm
              && !(hasLand && problem.space().isForbidden(box[0], box[1], box[2], box[3])))) {
        columns[count] = column;
        rows[count++] = row;
      }
    }

    Mesh mesh() {
      return new Mesh(grid, Arrays.copyOf(columns, count), Arrays.copyOf(rows, count));
    }

    private double distance(Point point) {
      double east = Math.max(0, Math.max(box[0] - point.x(), point.x() - box[2]));
      double north = Math.max(0, Math.max(box[1] - point.y(), point.y() - box[3]));
      return Math.sqrt(east * east + north * north);
    }
  }
}
