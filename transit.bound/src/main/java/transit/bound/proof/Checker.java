package transit.bound.proof;

import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.problem.Problem;

/**
 * Verifies certificates and keeps what they prove. Every number that the bound reports comes from
 * here, and nothing here trusts the code that builds the certificates.
 *
 * <p>It holds a mesh and this fact: a legal route either touches no cell outside the mesh, or has
 * at least the exposure {@code elsewhere}. Only {@link #verify} is thread-safe.
 */
public final class Checker {
  /** The price of all the time is raised by this factor, for the rounding of the last sums. */
  private static final double ROUNDED_UP = 1 + 1e-12;

  /** The coarsest cells are about this many. */
  private static final int FIRST_CELLS = 144;

  private final Problem problem;
  private final Context context;
  private final Quadtree tree;
  private final CellCostBounds cellCosts;
  private @Nullable Mesh mesh;
  private double elsewhere = Double.POSITIVE_INFINITY;
  private double proven;

  public Checker(Problem problem, Context context) {
    this.problem = problem;
    this.context = context;
    tree =
        new Quadtree(
            CellGrid.over(problem.space().bounds(), FIRST_CELLS), new ReachableArea(problem));
    cellCosts = new CellCostBounds(tree, problem);
  }

  /** The exposure that no legal route goes below. */
  public double proven() {
    return proven;
  }

  public Quadtree tree() {
    return tree;
  }

  public Mesh mesh() {
    if (mesh == null) {
      cellCosts.update(context);
      mesh = new Mesh(tree, problem.start(), problem.goal());
    }
    return mesh;
  }

  public CellCostBounds cellCosts() {
    if (mesh == null) {
      cellCosts.update(context);
    }
    return cellCosts;
  }

  /** Quarters a cell of the tree, if it is a kept leaf and not too small. Any choice is sound. */
  public void split(int leaf) {
    if (tree.canSplit(leaf)) {
      mesh = null;
      tree.split(leaf);
    }
  }

  /** Finds the least price of time at which a potential holds, or throws {@link Rejected}. */
  public PricedPotential verify(Potential potential) {
    require(potential.mesh().equals(mesh), "it is for another mesh");
    PricedPotential priced = new PricedPotential(potential.copy(), cellCosts, context);
    require(Double.isFinite(priced.price()), "it is out of range");
    return priced;
  }

  /** Takes the bound that a potential proves, and returns it. */
  public double conclude(PricedPotential priced) {
    double exposure = Math.min(elsewhere, fromEnds(priced, priced));
    proven = Math.max(proven, exposure);
    return exposure;
  }

  /**
   * Takes the bound that needs no certificate. It is exact where the field is the same all over.
   */
  public void concludeUniform() {
    proven = Math.max(proven, UniformBound.of(problem));
  }

  /**
   * Drops the cells that only routes with at least some exposure can touch. One potential bounds a
   * route as far as a cell, and another from there on.
   */
  public void prune(PricedPotential before, PricedPotential after, double exposure) {
    double fromEnds = fromEnds(before, after);
    double[] first = new double[Potential.CONTROLS];
    double[] second = new double[Potential.CONTROLS];
    Mesh old = mesh();
    for (int cell = 0; cell < old.cells(); cell++) {
      before.potential.coefficients(cell, first);
      after.potential.coefficients(cell, second);
      double through = Double.POSITIVE_INFINITY;
      for (int control = 0; control < Potential.CONTROLS; control++) {
        through = Math.min(through, fromEnds + first[control] - second[control]);
      }
      if (through >= exposure
          && cell != old.cellOf(problem.start())
          && cell != old.cellOf(problem.goal())) {
        elsewhere = Math.min(elsewhere, through);
        mesh = null;
        tree.drop(old.leaf(cell));
      }
    }
  }

  /** Returns one potential at the goal, less another at the start and the price of all the time. */
  private double fromEnds(PricedPotential before, PricedPotential after) {
    require(
        before.potential.mesh().equals(mesh) && after.potential.mesh().equals(mesh),
        "it is for another mesh");
    return after.atLeast(problem.goal())
        - before.atMost(problem.start())
        - ROUNDED_UP * Math.max(before.price(), after.price()) * problem.scenario().timeLimit();
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new Rejected(fault);
    }
  }

  /** A certificate is not true. What was proven before it still holds. */
  public static final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Rejected(String fault) {
      super("the checker rejected a certificate: " + fault);
    }
  }
}
