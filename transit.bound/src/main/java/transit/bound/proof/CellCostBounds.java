package transit.bound.proof;

import java.util.Arrays;
import java.util.BitSet;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Region;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.support.numerics.Parallel;

/**
 * For each kept leaf of a tree, a plane under the probability at each speed, and the least stretch
 * of the chart; and where they matter, a plane for each heading and a disc that holds the current.
 * The field is asked about a cell only once. Not thread-safe.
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

  /**
   * Covers the rounding of a plane that is kept in floats, and rises by no more than its centre.
   */
  private static final double ROUNDED_TO_FLOAT = 1 - 1e-6;

  private static final float[] NO_HEADINGS = {};

  private final Quadtree tree;
  private final Problem problem;
  private final double[] speeds;
  private final boolean hasCurrent;
  private final boolean byHeading;
  private final int stride;
  private final BitSet sampled = new BitSet();

  /** For each cell its numbers at each speed, then its stretch, and last any current. */
  private double[][] pages = new double[0][];

  /** For each cell, its planes by speed and heading, or none. */
  private float[][] headings = new float[0][];

  CellCostBounds(Quadtree tree, Problem problem) {
    this.tree = tree;
    this.problem = problem;
    speeds = problem.speeds();
    hasCurrent = problem.features().contains(Feature.CURRENTS);
    Region all = problem.space().bounds();
    double[] box = {all.min().x(), all.min().y(), all.max().x(), all.max().y()};
    byHeading = problem.field().leastPlanesByHeading(1, box, Hamiltonian.HEADINGS)[0].length > 0;
    stride = PER_SPEED * speeds.length + (hasCurrent ? 4 : 1);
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
    return speeds.length;
  }

  /** Returns a speed through the water, in km/h. */
  public double speed(int speed) {
    return speeds[speed];
  }

  /** Whether the cost of a km can be shown to depend on the heading. */
  public boolean dependsOnHeading() {
    return hasCurrent || byHeading;
  }

  /** The share of the kept leaves that have a plane for each heading. */
  public double shareByHeading() {
    return Arrays.stream(headings).filter(planes -> planes.length > 0).count()
        / (double) tree.kept();
  }

  /**
   * Returns the planes by speed and heading, as the field gives them; or none. Do not change them.
   */
  public float[] byHeading(int cell) {
    return byHeading ? headings[cell] : NO_HEADINGS;
  }

  /** Returns x (0), y (1) or the radius (2) of a disc that holds the current. */
  public double current(int cell, int part) {
    return hasCurrent ? number(cell, PER_SPEED * speeds.length + 1 + part) : 0;
  }

  /** Returns the least true km in a km of the chart. */
  public double stretch(int cell) {
    return number(cell, PER_SPEED * speeds.length);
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

  /** Returns the plane's value at a place in the box, whose sides are at -1 and 1. */
  public double probability(int cell, int speed, double x, double y) {
    return centre(cell, speed) + x * rise(cell, speed, 0) + y * rise(cell, speed, 1);
  }

  /** Returns the most km of the chart that a vessel makes in an hour. */
  double fastest(int cell) {
    double drift = Math.abs(current(cell, 0)) + Math.abs(current(cell, 1)) + current(cell, 2);
    return speeds[speeds.length - 1] / stretch(cell) + drift;
  }

  /** A box is a little wider than its cell, whose corners lie this share of a rise inside it. */
  double inside(int cell) {
    return 4 * tree.grid().roundingKm() / tree.grid().shorterSide() * (1 << tree.level(cell));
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
    if (byHeading) {
      float[][] old = headings;
      headings = new float[tree.size()][];
      Arrays.setAll(
          headings, cell -> cell < old.length && tree.isKept(cell) ? old[cell] : NO_HEADINGS);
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
    double[] looseness = new double[cells.length * speeds.length];
    double[] planes = new double[3 * looseness.length];
    problem.field().leastPlanes(cells.length, boxes, planes, looseness);
    for (int i = 0; i < cells.length; i++) {
      double[] page = pages[cells[i] >> PAGE_BITS];
      int at = first(cells[i]);
      for (int speed = 0; speed < speeds.length; speed++, at += PER_SPEED) {
        int from = speed * cells.length + i;
        page[at + CENTRE] = planes[3 * from];
        page[at + EAST] = planes[3 * from + 1];
        page[at + NORTH] = planes[3 * from + 2];
        page[at + LOOSENESS] = looseness[from];
      }
      page[at] = leastStretch(problem.space(), boxes, 4 * i);
    }
    if (hasCurrent) {
      sampleCurrents(cells, boxes);
    }
    if (byHeading) {
      sampleHeadings(cells, boxes);
    }
  }

  /** Where the field knows nothing of the current, it may be the strongest, in any direction. */
  private void sampleCurrents(int[] cells, double[] boxes) {
    double[] discs = new double[3 * cells.length];
    problem.field().currentLimits(cells.length, boxes, discs);
    double strongest = problem.legCosts().reachKm(1, 0) - speeds[0];
    for (int i = 0; i < cells.length; i++) {
      if (!Double.isFinite(discs[3 * i] + discs[3 * i + 1] + discs[3 * i + 2])) {
        Arrays.fill(discs, 3 * i, 3 * i + 2, 0);
        discs[3 * i + 2] = strongest > 0 ? strongest / stretch(cells[i]) : 0;
      }
      System.arraycopy(discs, 3 * i, pages[cells[i] >> PAGE_BITS], first(cells[i]) + stride - 3, 3);
    }
  }

  private void sampleHeadings(int[] cells, double[] boxes) {
    double[][] planes =
        problem.field().leastPlanesByHeading(cells.length, boxes, Hamiltonian.HEADINGS);
    for (int i = 0; i < cells.length; i++) {
      float[] kept = planes[i].length == 0 ? NO_HEADINGS : new float[planes[i].length];
      for (int at = 0; at < kept.length; at++) {
        kept[at] = (float) (at % 3 == 0 ? ROUNDED_TO_FLOAT * planes[i][at] : planes[i][at]);
      }
      headings[cells[i]] = kept;
    }
  }

  private double number(int cell, int index) {
    return pages[cell >> PAGE_BITS][first(cell) + index];
  }

  private int first(int cell) {
    return (cell & ((1 << PAGE_BITS) - 1)) * stride;
  }
}
