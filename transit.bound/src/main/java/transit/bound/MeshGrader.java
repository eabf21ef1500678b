package transit.bound;

import java.util.Arrays;
import transit.api.Context;
import transit.api.bound.Incumbent;
import transit.api.problem.Problem;
import transit.bound.proof.CellCostBounds;
import transit.bound.proof.Checker;
import transit.bound.proof.Mesh;
import transit.bound.proof.Quadtree;
import transit.bound.proof.Stopped;

/**
 * Spends cells where they buy the most. It weighs each cell's error by how much the cell matters to
 * the best routes, and splits the worst first, so that the errors end up about equal. No proof
 * rests on it. Not thread-safe.
 */
final class MeshGrader {
  /** Estimates can be wrong about what matters, so every cell keeps this much weight. */
  private static final double LEAST_WEIGHT = 0.1;

  /**
   * A weight falls by e to this power for each whole gap that routes through the cell cost more.
   */
  private static final double FALL_WITH_DETOUR = 2.5;

  /** An error below this share of the exposure is not worth a split. */
  private static final double NEGLIGIBLE = 1e-9;

  /** A mesh with this share of the cells wanted has enough. */
  private static final double ENOUGH = 0.95;

  /** Errors are ranked by their exponent and this many bits more. */
  private static final int RANK_BITS = 2;

  /** A pass splits errors within a factor of three, so that their quarters may be next. */
  private static final int RANKS_PER_PASS = 6;

  private final Problem problem;
  private final Incumbent incumbent;
  private final Checker checker;
  private final Quadtree tree;
  private final CellErrors cellErrors;
  private final Context context;
  private float[] weights = new float[0];
  private float[] errors = new float[0];
  private int weighed;
  private double worst;

  MeshGrader(Problem problem, Incumbent incumbent, Checker checker, Context context) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.checker = checker;
    this.context = context;
    tree = checker.tree();
    cellErrors = new CellErrors(problem, incumbent, tree);
  }

  /** The most that a path is thought to lose in any one cell, after the last refinement. */
  double worstError() {
    return worst;
  }

  /** Splits all cells until there are at least so many. */
  void refineEvenly(int cells) {
    for (int size = 0; tree.kept() < cells && tree.size() > size; ) {
      size = tree.size();
      Arrays.stream(tree.leaves()).forEach(checker::split);
    }
  }

  /**
   * Weighs the cells of the present mesh by the estimates from both ends. Their sum shows a detour.
   * Half their difference rises at the full cost on a way through, and not at all in a dead end.
   *
   * @param gapHours how far the bound on this mesh is below the incumbent
   */
  void weigh(ValueFunction there, ValueFunction back, double gapHours) {
    Mesh mesh = checker.mesh();
    CellCostBounds costs = checker.cellCosts();
    inheritWeights();
    double best = there.costTo(problem.goal());
    for (int cell = 0; cell < mesh.cells(); cell++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      double through = Double.POSITIVE_INFINITY;
      for (int corner = 0; corner < 4; corner++) {
        int node = mesh.corner(cell, corner);
        double progress = 0.5 * (there.cost(node) - back.cost(node));
        least = Math.min(least, progress);
        most = Math.max(most, progress);
        through = Math.min(through, there.cost(node) + back.cost(node));
      }
      int leaf = mesh.leaf(cell);
      double weight =
          Math.min(1, (most - least) / cellErrors.crossing(costs, leaf, there.price()))
              * Math.exp(-FALL_WITH_DETOUR * Math.max(0, through - best) / gapHours);
      // The weight of a cell that is cut off is NaN.
      weights[leaf] = (float) (weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT);
    }
  }

  /** Splits the worst cells until there are about so many, or none is worth it. */
  void refine(int cells, double price) {
    for (int rated = 0; rated < tree.size(); ) {
      Stopped.check(context);
      int[] leaves = tree.leaves();
      int[] counts = rate(leaves, rated, price);
      rated = tree.size();
      if (leaves.length < ENOUGH * cells && worst > NEGLIGIBLE * incumbent.exposure()) {
        int lowest = lowestRank(counts, (cells - leaves.length) / 3);
        for (int i = 0; i < leaves.length && tree.kept() < cells / ENOUGH; i++) {
          Stopped.check(context, i);
          if (rank(leaves[i]) >= lowest) {
            checker.split(leaves[i]);
          }
        }
      }
    }
  }

  /** Estimates the errors of the leaves from some number on, and counts all leaves by rank. */
  private int[] rate(int[] leaves, int first, double price) {
    CellCostBounds costs = checker.cellCosts();
    inheritWeights();
    int[] counts = new int[1 << (8 + RANK_BITS)];
    worst = 0;
    for (int leaf : leaves) {
      if (leaf >= first) {
        errors[leaf] = tree.canSplit(leaf) ? (float) cellErrors.error(costs, leaf, price) : 0;
      }
      worst = Math.max(worst, errors[leaf]);
      counts[rank(leaf)]++;
    }
    return counts;
  }

  /** A float has 23 bits after its exponent, and positive floats are in the order of their bits. */
  private int rank(int leaf) {
    float error = errors[leaf] * weights[leaf];
    return error > 0 ? Float.floatToRawIntBits(error) >> (23 - RANK_BITS) : 0;
  }

  private static int lowestRank(int[] counts, int splits) {
    int top = counts.length - 1;
    while (top > 1 && counts[top] == 0) {
      top--;
    }
    int lowest = top;
    int taken = counts[top];
    while (taken < splits && lowest > Math.max(1, top - RANKS_PER_PASS)) {
      taken += counts[--lowest];
    }
    return lowest;
  }

  private void inheritWeights() {
    if (weights.length < tree.size()) {
      weights = Arrays.copyOf(weights, 2 * tree.size());
      errors = Arrays.copyOf(errors, weights.length);
    }
    for (; weighed < tree.size(); weighed++) {
      weights[weighed] = tree.level(weighed) == 0 ? 1 : weights[tree.parent(weighed)];
    }
  }
}
