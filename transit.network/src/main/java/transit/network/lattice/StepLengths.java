package transit.network.lattice;

import java.util.Arrays;
import transit.api.Feature;
import transit.api.problem.Problem;
import transit.api.problem.Space;

/** The true length of every step of a lattice that is navigable. */
final class StepLengths {
  /** The length of a step that cannot be taken. */
  static final double BLOCKED = -1;

  /** The Earth's radius, over which the chart's metric changes. */
  private static final double METRIC_SCALE_KM = 6371;

  private final LatticePoints lattice;
  private final Space space;
  private final boolean[] open;
  private final boolean obstructed;

  /** The metric at each point; empty on a plane. */
  private final double[][] metrics;

  StepLengths(Problem problem, LatticePoints lattice, boolean[] open) {
    this.lattice = lattice;
    this.open = open;
    space = problem.space();
    boolean curved = problem.features().contains(Feature.EARTH);
    obstructed = curved || problem.features().contains(Feature.NO_GO_AREAS);
    metrics = new double[curved ? lattice.points() : 0][3];
    for (int point = 0; point < metrics.length; point++) {
      space.metric(lattice.x(point), lattice.y(point), metrics[point]);
    }
  }

  /** Returns the lengths by the point that the step leaves. Thread-safe. */
  double[] of(int[] step) {
    double dx = step[0] * lattice.cellWidth;
    double dy = step[1] * lattice.cellHeight;
    double onChart = Math.sqrt(dx * dx + dy * dy);
    int offset = lattice.offset(step[0], step[1]);
    double[] lengths = new double[lattice.points()];
    Arrays.fill(lengths, BLOCKED);
    for (int row = Math.max(0, -step[1]);
        row < Math.min(lattice.rows, lattice.rows - step[1]);
        row++) {
      for (int column = Math.max(0, -step[0]);
          column < Math.min(lattice.columns, lattice.columns - step[0]);
          column++) {
        int from = lattice.offset(column, row);
        int to = from + offset;
        if (open[from] && open[to] && (!obstructed || isClear(from, to))) {
          lengths[from] =
              metrics.length == 0 ? onChart : trueLength(metrics[from], metrics[to], dx, dy);
        }
      }
    }
    return lengths;
  }

  private boolean isClear(int from, int to) {
    return space.isClear(lattice.x(from), lattice.y(from), lattice.x(to), lattice.y(to));
  }

  /**
   * The trapezoidal rule, rounded up by more than its error so that a path on time here truly is.
   */
  private static double trueLength(double[] from, double[] to, double dx, double dy) {
    double length =
        Math.sqrt(
            ((from[0] + to[0]) * dx * dx
                    + 2 * (from[1] + to[1]) * dx * dy
                    + (from[2] + to[2]) * dy * dy)
                / 2);
    return length * (1 + 1e-6 + length * length / (METRIC_SCALE_KM * METRIC_SCALE_KM));
  }
}
