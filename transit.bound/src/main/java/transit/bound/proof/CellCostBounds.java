package transit.bound.proof;

import java.util.Arrays;
import java.util.BitSet;
import transit.api.Context;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.support.numerics.Parallel;

/**
 * For each kept leaf of a tree, a plane under the probability at each speed, and the least stretch
 * of the chart. The field is asked about a cell only once. Not thread-safe.
 */
public final class CellCostBounds {
  /**
   * The field is asked for about this many pairs of a cell and a sensor between looks at the clock.
   */
  private static final int PAIRS_PER_BATCH = 1 << 22;

  private static final int LARGEST_BATCH = 1024;

  /** Cells are stored in pages of two to this power, so that growing copies nothing. */
  private static final int PAGE_BITS = 10;

  private static final int CENTRE = 0;
  private static final int EAST = 1;
  private static final int NORTH = 2;
  private static final int LOOSENESS = 3;
  private static final int PER_SPEED = 4;

  private final Quadtree tree;
  private final Problem problem;
  private final double[] paces;
  private final int stride;
  private final BitSet sampled = new BitSet();

  /** For each cell its numbers at each speed, and last its stretch. */
  private double[][] pages = new double[0][];

  CellCostBounds(Quadtree tree, Problem problem) {
    this.tree = tree;
    this.problem = problem;
    paces = new double[problem.speeds().length];
    Arrays.setAll(paces, speed -> problem.legCosts().leastHours(1, speed));
    stride = PER_SPEED * paces.length + 1;
  }

  /** Returns the root of the least eigenvalue of the least metric in a box. */
  static double leastStretch(Space space, double[] boxes, int at) {
    double[] tensor = new double[3];
    space.leastMetric(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], tensor);
    double half = 0.5 * (tensor[0] - tensor[2]);
    double least = 0.5 * (tensor[0] + tensor[2]) - Math.sqrt(half * half + tensor[1] * tensor[1]);
    return least > 0 ? Math.sqrt(least) : 0;
  }

  public int speeds() {
    return paces.length;
  }

  /** Returns the hours that a true km takes at a speed. */
  public double pace(int speed) {
    return paces[speed];
  }

  /** Returns the least true km in a km of the chart. */
  public double stretch(int cell) {
    return number(cell, stride - 1);
  }

  /** Returns the plane's value at the centre of a cell. */
  public double centre(int cell, int speed) {
    return number(cell, PER_SPEED * speed + CENTRE);
  }

  /** Returns the plane's rise from the centre of a cell to its side along an axis. */
  public double rise(int cell, int speed, int axis) {
    return number(cell, PER_SPEED * speed + EAST + axis);
  }

  /** Returns about how far the probability rises above the plane. No proof rests on it. */
  public double looseness(int cell, int speed) {
    return number(cell, PER_SPEED * speed + LOOSENESS);
  }

  /** Asks the field about the kept leaves that are new. */
  void update(Context context) {
    int[] fresh = tree.leaves();
    int found = 0;
    for (int cell : fresh) {
      if (!sampled.get(cell)) {
        fresh[found++] = cell;
      }
    }
    int count = found;
    int known = pages.length;
    pages = Arrays.copyOf(pages, (tree.size() >> PAGE_BITS) + 1);
    for (int page = known; page < pages.length; page++) {
      pages[page] = new double[stride << PAGE_BITS];
    }
    int sensors = problem.scenario().sensors().size();
    int batch = Math.max(1, Math.min(LARGEST_BATCH, PAIRS_PER_BATCH / (1 + sensors)));
    Parallel.forEach(
        (count + batch - 1) / batch,
        context.threads(),
        index -> {
          Stopped.check(context);
          sample(Arrays.copyOfRange(fresh, index * batch, Math.min(count, (index + 1) * batch)));
        });
    sampled.set(0, tree.size());
  }

  private void sample(int[] cells) {
    double[] boxes = new double[4 * cells.length];
    for (int i = 0; i < cells.length; i++) {
      tree.box(cells[i], boxes, 4 * i);
    }
    double[] looseness = new double[cells.length * paces.length];
    double[] planes = new double[3 * looseness.length];
    problem.field().leastPlanes(cells.length, boxes, planes, looseness);
    for (int i = 0; i < cells.length; i++) {
      double[] page = pages[cells[i] >> PAGE_BITS];
      int at = first(cells[i]);
      for (int speed = 0; speed < paces.length; speed++, at += PER_SPEED) {
        int from = speed * cells.length + i;
        page[at + CENTRE] = planes[3 * from];
        page[at + EAST] = planes[3 * from + 1];
        page[at + NORTH] = planes[3 * from + 2];
        page[at + LOOSENESS] = looseness[from];
      }
      page[at] = leastStretch(problem.space(), boxes, 4 * i);
    }
  }

  private double number(int cell, int index) {
    return pages[cell >> PAGE_BITS][first(cell) + index];
  }

  private int first(int cell) {
    return (cell & ((1 << PAGE_BITS) - 1)) * stride;
  }
}
