package transit.bound.proof;

import java.util.BitSet;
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

  private final Problem problem;
  private final Context context;
  private final MeshPruner pruner;
  private Mesh mesh;
  private @Nullable NodeCostBounds nodeCosts;
  private double elsewhere = Double.POSITIVE_INFINITY;
  private double proven;

  public Checker(Problem problem, Context context) {
    this.problem = problem;
    this.context = context;
    pruner = new MeshPruner(problem, context);
    mesh = pruner.coarsest();
  }

  /** The exposure that no legal route goes below. */
  public double proven() {
    return proven;
  }

  public Mesh mesh() {
    return mesh;
  }

  public NodeCostBounds nodeCosts() {
    if (nodeCosts == null) {
      nodeCosts = NodeCostBounds.sample(mesh, problem, context);
    }
    return nodeCosts;
  }

  /** Halves the sides of the cells. */
  public void refine() {
    mesh = pruner.refined(mesh);
    nodeCosts = null;
  }

  /** Returns the steps at a price of time, for proving an exposure of up to so many hours. */
  public StepCostBounds steps(double price, double exposure) {
    double ceiling = exposure + price * problem.scenario().timeLimit();
    require(price >= 0 && ceiling > 0 && Double.isFinite(ceiling), "its price is out of range");
    return new StepCostBounds(nodeCosts(), price, ceiling, context);
  }

  /** Checks every inequality of a certificate, or throws {@link Rejected}. */
  public Verified verify(EdgeLabels labels) {
    StepCostBounds steps = labels.steps();
    require(steps.mesh().equals(mesh), "it is for another mesh");
    for (int edge = 0; edge < mesh.edges(); edge++) {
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
    Link[] links = steps.links().toArray(new Link[0]);
    for (int edge = 0; edge < mesh.edges(); edge++) {
      Stopped.check(context, edge);
      if (mesh.isOpen(edge)) {
        verifyRim(labels, links, edge);
      }
    }
    return new Verified(labels);
  }

  /** Takes the bound that labels from the start prove, and returns it. */
  public double conclude(Verified fromStart) {
    EdgeLabels labels = from(problem.start(), fromStart);
    StepCostBounds steps = labels.steps();
    int last = mesh.cellOf(problem.goal());
    // A route that starts in the goal's cell need touch no edge at all.
    double cost = last == mesh.cellOf(problem.start()) ? 0 : steps.ceiling();
    for (int edge : mesh.sides(last)) {
      if (edge != Mesh.NONE) {
        cost = Math.min(cost, steps.leastOnTo(labels, edge, problem.goal()));
      }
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
    require(there.steps().equals(back.steps()), "its halves are for different prices");
    double deduction = deduction(there.steps());
    BitSet kept = new BitSet();
    kept.set(mesh.cellOf(problem.start()));
    kept.set(mesh.cellOf(problem.goal()));
    for (int cell = 0; cell < mesh.cells(); cell++) {
      double through = leastThrough(cell, there, back) - deduction;
      if (through >= exposure && !kept.get(cell)) {
        elsewhere = Math.min(elsewhere, through);
      } else {
        kept.set(cell);
      }
    }
    nodeCosts = nodeCosts().keeping(kept);
    mesh = nodeCosts.mesh();
  }

  private void verifyRim(EdgeLabels labels, Link[] links, int target) {
    StepCostBounds steps = labels.steps();
    double claimed = labels.middle(target) - steps.tolerance();
    for (Link link : links) {
      if (link.targetAxis == (target & 1)) {
        int source =
            mesh.openEdge(mesh.nodeFrom(target >> 1, link.east, link.north), link.sourceAxis);
        if (source != Mesh.NONE && labels.least(source) < steps.ceiling()) {
          require(
              steps.allowed(labels, link, source, target, claimed) >= claimed,
              "a label is too high");
        }
      }
    }
  }

  /** A route that touches a cell from outside touches one of its sides. */
  private double leastThrough(int cell, EdgeLabels there, EdgeLabels back) {
    double least = there.steps().ceiling();
    for (int edge : mesh.sides(cell)) {
      if (edge != Mesh.NONE) {
        double dip =
            Quadratics.least(
                there.slope(edge) + back.slope(edge), there.bend(edge) + back.bend(edge));
        least = Math.min(least, there.middle(edge) + back.middle(edge) + dip);
      }
    }
    return least;
  }

  /**
   * Returns what to take from a route's cost to get its exposure: the price of all its time, and
   * the error of all its steps. Each step is at least a side long, so its time and its cost limit
   * them.
   */
  private double deduction(StepCostBounds steps) {
    double longestKm = Math.min(pruner.longestKm(), steps.ceiling() / steps.leastCost());
    double count = longestKm / mesh.grid().shorterSide() + EXTRA_STEPS;
    return steps.price() * problem.scenario().timeLimit()
        + count * ERROR_PER_STEP * steps.ceiling();
  }

  private EdgeLabels from(Point origin, Verified verified) {
    require(verified.labels.steps().mesh().equals(mesh), "it is for another mesh");
    require(verified.labels.origin().equals(origin), "it starts from the wrong end");
    return verified.labels;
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
