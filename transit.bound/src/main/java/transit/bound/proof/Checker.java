package transit.bound.proof;

import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.Point;
import transit.api.problem.Problem;

/**
 * Verifies certificates and keeps what they prove. Every number that the bound reports comes from
 * here, and nothing here trusts the code that builds the certificates.
 *
 * <p>It holds a mesh and this fact: a legal route either touches no cell outside the mesh, or has
 * at least the exposure {@code elsewhere}. Only {@link #verify} is thread-safe.
 */
public final class Checker {
  /** What a step may be out by, relative to the ceiling: the tolerance, and ample for rounding. */
  private static final double ERROR_PER_STEP = 1e-12;

  /** A label's shape stays within this many ceilings, so that its rounding is on that scale. */
  private static final double LARGEST_SHAPE = 4;

  /** The steps at a route's ends, and the last sums, count as this many more. */
  private static final int EXTRA_STEPS = 8;

  /** The coarsest cells are about this many. */
  private static final int FIRST_CELLS = 144;

  private final Problem problem;
  private final Context context;
  private final ReachableArea area;
  private final Quadtree tree;
  private final CellCostBounds cellCosts;
  private final Link[] links = Rims.noLinks();
  private @Nullable Mesh mesh;
  private @Nullable NodeCostBounds nodeCosts;
  private @Nullable NodeMotions motions;
  private @Nullable Rims rims;
  private double elsewhere = Double.POSITIVE_INFINITY;
  private double proven;

  public Checker(Problem problem, Context context) {
    this.problem = problem;
    this.context = context;
    area = new ReachableArea(problem);
    tree = new Quadtree(CellGrid.over(problem.space().bounds(), FIRST_CELLS), area);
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
      mesh = new Mesh(tree, problem.start(), problem.goal());
    }
    return mesh;
  }

  public CellCostBounds cellCosts() {
    cellCosts.update(context);
    return cellCosts;
  }

  public NodeCostBounds nodeCosts() {
    if (nodeCosts == null) {
      nodeCosts = new NodeCostBounds(mesh(), cellCosts());
    }
    return nodeCosts;
  }

  /** Whether the cost of a km can be shown to depend on the heading. */
  public boolean dependsOnHeading() {
    return cellCosts.hasCurrent() || cellCosts.hasHeadings();
  }

  public NodeMotions motions() {
    if (motions == null) {
      motions = new NodeMotions(nodeCosts(), cellCosts);
    }
    return motions;
  }

  /** Quarters a cell of the tree, if it is a kept leaf and not too small. Any choice is sound. */
  public void split(int leaf) {
    if (tree.canSplit(leaf)) {
      forgetMesh();
      tree.split(leaf);
    }
  }

  /** Returns the steps at a price of time, for proving an exposure of up to so many hours. */
  public StepCostBounds steps(double price, double exposure) {
    double ceiling = exposure + price * problem.scenario().timeLimit();
    require(price >= 0 && ceiling > 0 && Double.isFinite(ceiling), "its price is out of range");
    if (rims == null) {
      rims = new Rims(mesh(), links, context);
    }
    return new StepCostBounds(nodeCosts(), rims, price, ceiling, context);
  }

  /** Returns steps with the bounds for a drift in each edge's block too. Any drifts are sound. */
  public StepCostBounds withDrifts(StepCostBounds steps, double[] drifts) {
    require(steps.mesh().equals(mesh), "it is for another mesh");
    return new StepCostBounds(steps, motions(), drifts, context);
  }

  /** Checks every inequality of a certificate, or throws {@link Rejected}. */
  public Verified verify(EdgeLabels labels) {
    StepCostBounds steps = labels.steps();
    int edges = meshOf(labels).edges();
    for (int edge = 0; edge < edges; edge++) {
      double shape = Math.abs(labels.slope(edge)) + Math.abs(labels.bend(edge));
      require(
          shape <= LARGEST_SHAPE * steps.ceiling()
              && labels.middle(edge) >= -LARGEST_SHAPE * steps.ceiling(),
          "a label is out of range");
    }
    for (int edge : steps.edgesRound(labels.origin())) {
      require(
          labels.middle(edge) <= steps.allowedFromOrigin(labels, edge) + steps.tolerance(),
          "a label beside its origin is too high");
    }
    for (int edge = 0; edge < edges; edge++) {
      Stopped.check(context, edge);
      verifyRim(labels, edge);
    }
    return new Verified(labels);
  }

  /** Takes the bound that labels from the start prove, and returns it. */
  public double conclude(Verified fromStart) {
    EdgeLabels labels = from(problem.start(), fromStart);
    StepCostBounds steps = labels.steps();
    int last = mesh().cellOf(problem.goal());
    // A route that starts in the goal's cell need touch no edge at all.
    double cost = last == mesh().cellOf(problem.start()) ? 0 : steps.ceiling();
    for (int side = 0; side < mesh().sides(last); side++) {
      cost = Math.min(cost, steps.leastOnTo(labels, mesh().side(last, side), problem.goal()));
    }
    double exposure = Math.min(elsewhere, cost - deduction(steps));
    proven = Math.max(proven, exposure);
    return exposure;
  }

  /**
   * Takes the bound that needs no certificate. It is exact where the field is the same all over.
   */
  public void concludeUniform() {
    proven = Math.max(proven, UniformBound.of(problem));
  }

  /** Drops the cells that only routes with at least some exposure can touch. */
  public void prune(Verified fromStart, Verified fromGoal, double exposure) {
    EdgeLabels there = from(problem.start(), fromStart);
    EdgeLabels back = from(problem.goal(), fromGoal);
    require(
        there.steps().price() == back.steps().price()
            && there.steps().ceiling() == back.steps().ceiling(),
        "its halves are for different prices");
    double deduction = deduction(there.steps());
    Mesh old = mesh();
    for (int cell = 0; cell < old.cells(); cell++) {
      double through = leastThrough(cell, there, back) - deduction;
      if (through >= exposure
          && cell != old.cellOf(problem.start())
          && cell != old.cellOf(problem.goal())) {
        elsewhere = Math.min(elsewhere, through);
        forgetMesh();
        tree.drop(old.leaf(cell));
      }
    }
  }

  private void forgetMesh() {
    mesh = null;
    nodeCosts = null;
    motions = null;
    rims = null;
  }

  private static void verifyRim(EdgeLabels labels, int target) {
    StepCostBounds steps = labels.steps();
    Rims rim = steps.rims();
    double claimed = labels.middle(target) - steps.tolerance();
    for (int step = rim.first(target); step < rim.first(target + 1); step++) {
      int source = rim.source(step);
      if (labels.least(source) < steps.ceiling()) {
        require(
            steps.allowed(labels, rim.kind(step), source, target, claimed) >= claimed,
            "a label is too high");
      }
    }
  }

  /** A route that touches a cell from outside touches one of its sides. */
  private static double leastThrough(int cell, EdgeLabels there, EdgeLabels back) {
    Mesh cells = there.steps().mesh();
    double least = there.steps().ceiling();
    for (int side = 0; side < cells.sides(cell); side++) {
      int edge = cells.side(cell, side);
      double dip =
          Quadratics.least(
              there.slope(edge) + back.slope(edge), there.bend(edge) + back.bend(edge));
      least = Math.min(least, there.middle(edge) + back.middle(edge) + dip);
    }
    return least;
  }

  /**
   * Returns what to take from a route's cost to get its exposure: the price of all its time, and
   * the error of all its steps. Each step is as long as the smallest cell's side or more, so its
   * time and its cost limit them.
   */
  private double deduction(StepCostBounds steps) {
    double longestKm = Math.min(area.longestKm(), steps.ceiling() / steps.leastCost());
    double shortestKm = CellGrid.scale(mesh().finestLevel()) * tree.grid().shorterSide();
    double count = longestKm / shortestKm + EXTRA_STEPS;
    return steps.price() * problem.scenario().timeLimit()
        + count * ERROR_PER_STEP * steps.ceiling();
  }

  private EdgeLabels from(Point origin, Verified verified) {
    meshOf(verified.labels);
    require(verified.labels.origin().equals(origin), "it starts from the wrong end");
    return verified.labels;
  }

  private Mesh meshOf(EdgeLabels labels) {
    require(labels.steps().mesh().equals(mesh), "it is for another mesh");
    return labels.steps().mesh();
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

  /** Labels that passed. Only the checker makes these. */
  public static final class Verified {
    private final EdgeLabels labels;

    private Verified(EdgeLabels labels) {
      this.labels = labels;
    }
  }
}
