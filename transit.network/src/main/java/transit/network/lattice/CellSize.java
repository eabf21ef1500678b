package transit.network.lattice;

import java.util.Arrays;
import transit.api.Feature;
import transit.api.InputException;
import transit.api.Region;
import transit.api.problem.Field;
import transit.api.problem.Problem;

/** Chooses the side of a lattice's cells, in km. */
final class CellSize {
  /** The lattice only has to tell the ways round apart, so it can be coarser than the field. */
  private static final double CELL_IN_RESOLUTIONS = 2.5;

  private static final int LEAST_CELLS = 22;

  /** The field's resolution says nothing of the current, or of sensors that move or sleep. */
  private static final int CELLS_FOR_MOTION = 36;

  static final int MOST_CELLS = 2000;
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

  private CellSize() {}

  /** Returns the side for some cells along a box's longer side, or refuses too many. */
  static double asked(Problem problem, Region box, int cells) {
    double longer = Math.max(width(box), height(box));
    double shorter = Math.min(width(box), height(box));
    double cell = longer / cells;
    double most = 2 * mostNodes(problem);
    if ((longer / cell + 1) * (shorter / cell + 1) > most) {
      int fit = (int) (0.95 * Math.sqrt(most * longer / Math.max(cell, shorter)));
      throw new InputException(
          "a lattice of "
              + cells
              + " cells is too large; the most for this scenario is about "
              + fit);
    }
    return cell;
  }

  /** Returns a side that suits the field, within a budget of nodes. */
  static double chosen(Problem problem, Region box) {
    double longer = Math.max(width(box), height(box));
    int leastCells = hasMotion(problem) ? CELLS_FOR_MOTION : LEAST_CELLS;
    double wanted =
        problem.features().contains(Feature.NO_GO_AREAS)
            ? 0
            : Math.min(CELL_IN_RESOLUTIONS * problem.field().resolutionKm(), longer / leastCells);
    double forSensors = (double) NODES_PER_SENSOR * problem.scenario().sensors().size();
    double nodes = Math.min(mostNodes(problem), Math.max(budget(problem, box), forSensors));
    return Math.max(
        wanted, Math.max(Math.sqrt(width(box) * height(box) / nodes), longer / MOST_CELLS));
  }

  private static double budget(Problem problem, Region box) {
    if (problem.features().contains(Feature.NO_GO_AREAS)) {
      return problem.legCosts().variesInTime() ? TIMED_COASTAL_NODES : COASTAL_NODES;
    }
    if (hasMotion(problem)) {
      return MOVING_NODES;
    }
    double widest = WIDEST_CELL * typicalResolutionKm(problem.field(), box);
    return Math.max(
        USUAL_NODES, Math.min(FINE_NODES, width(box) * height(box) / (widest * widest)));
  }

  /** Returns the median over the parts of a box, which one small sensor does not move. */
  private static double typicalResolutionKm(Field field, Region box) {
    double width = width(box) / PARTS_ACROSS;
    double height = height(box) / PARTS_ACROSS;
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
    return (double) MOST_ARCS / (LatticePoints.STEPS.length * Math.max(2, problem.speeds().length));
  }

  private static double width(Region box) {
    return box.max().x() - box.min().x();
  }

  private static double height(Region box) {
    return box.max().y() - box.min().y();
  }
}
