package transit.bound;

import java.util.OptionalDouble;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Outcome;
import transit.api.bound.BoundRequest;
import transit.api.bound.Incumbent;
import transit.api.problem.Problem;
import transit.bound.proof.Checker;
import transit.bound.proof.Stopped;
import transit.support.text.Decimals;
import transit.support.text.Figures;

/** Decides when to refine the mesh, when to branch and when to end. Not thread-safe. */
final class MeshRefinement {
  /** With no gap asked for, the work ends at this one. */
  private static final double QUICK_GAP = 0.02;

  /** Or when its certificates would come to more cells than this: a count, so that runs repeat. */
  private static final long QUICK_WORK = 100_000;

  /** A coast is resolved only to first order, so there a gap wider than this gets more work. */
  private static final double COASTAL_GAP = 0.1;

  private static final long COASTAL_WORK = 1_000_000;

  /** That work goes on while each halving leaves no more than this share of the gap. */
  private static final double CLOSING = 0.75;

  /** The price is first sought on a mesh of at least this many cells. */
  private static final int FIRST_CELLS = 600;

  /** A round holds about this much for each cell, with room for the collector. */
  private static final long BYTES_PER_CELL = 1000;

  private static final long MOST_CELLS = 4_000_000;

  /**
   * Cells are dropped only well within the gap, so that the mesh's sides stay clear of the route.
   */
  private static final double SHARE_OF_GAP = 0.125;

  /** Branching goes as near the gap as it can. */
  private static final double SHARE_OF_GAP_IN_BRANCHES = 0.99;

  /** A branching that leaves more of the cells than this has changed nothing that matters. */
  private static final double MOST_CELLS_LEFT = 0.75;

  /** A halving that closes less than this share of the gap that is left has stalled. */
  private static final double SLOW_GAIN = 0.02;

  private final Problem problem;
  private final Incumbent incumbent;
  private final Context context;
  private final boolean quick;
  private final double gap;
  private final Checker checker;
  private final Prover prover;
  private long mostWork;
  private double latest = Double.NEGATIVE_INFINITY;

  MeshRefinement(BoundRequest request, Context context) {
    problem = request.problem();
    incumbent = request.incumbent();
    this.context = context;
    quick = request.gap().isEmpty();
    gap = request.gap().orElse(QUICK_GAP);
    mostWork = quick ? QUICK_WORK : Long.MAX_VALUE;
    checker = new Checker(problem, context);
    prover = new Prover(problem, incumbent, checker, context);
  }

  /** The exposure that no legal route goes below. */
  double proven() {
    return checker.proven();
  }

  /** The size of the cells now. */
  double cellKm() {
    return checker.mesh().grid().longerSide();
  }

  Outcome run() {
    try {
      checker.concludeUniform();
      return isProven() ? Outcome.SOLVED : refineUntilDone();
    } catch (Stopped e) {
      return isProven() ? Outcome.SOLVED : Outcome.STOPPED;
    }
  }

  private Outcome refineUntilDone() {
    while (checker.mesh().cells() < FIRST_CELLS && checker.mesh().canRefine()) {
      checker.refine();
    }
    prover.findPrice();
    int slowHalvings = 0;
    while (canRefine()) {
      prover.refine();
      double before = latest;
      prove();
      double gain = latest - before;
      if (quick) {
        mostWork = isClosingOnACoast(before) ? COASTAL_WORK : QUICK_WORK;
      }
      // All finer meshes will gain under half of what this one did; more has another cause.
      if (!isProven() && shortfall() > 0.5 * gain) {
        branch();
      }
      if (isProven() || (quick && !canAfford(4))) {
        return Outcome.SOLVED;
      }
      slowHalvings = isSlow(latest - before) ? slowHalvings + 1 : 0;
      if (slowHalvings == 2) {
        return quick ? Outcome.SOLVED : Outcome.STALLED;
      }
    }
    return quick ? Outcome.SOLVED : Outcome.LIMIT_REACHED;
  }

  private void prove() {
    latest =
        prover.prove(
            gap, canAfford(2) ? OptionalDouble.of(aim(SHARE_OF_GAP)) : OptionalDouble.empty());
    context.progress(
        "proving: gap "
            + Figures.percent(1 - proven() / incumbent.exposure())
            + " with cells of "
            + Decimals.significant(cellKm(), 2)
            + " km");
  }

  private void branch() {
    while (!isProven() && canAfford(2)) {
      int cells = checker.mesh().cells();
      prover.branch(aim(SHARE_OF_GAP_IN_BRANCHES), mostWork - cells);
      if (checker.mesh().cells() > MOST_CELLS_LEFT * cells) {
        return;
      }
      prove();
    }
  }

  private boolean isClosingOnACoast(double before) {
    double exposure = incumbent.exposure();
    return problem.features().contains(Feature.NO_GO_AREAS)
        && proven() < (1 - COASTAL_GAP) * exposure
        && exposure - latest < CLOSING * (exposure - before);
  }

  private boolean isSlow(double gain) {
    boolean resolved =
        cellKm() <= problem.field().resolutionKm() || !problem.field().unboundedModels().isEmpty();
    return resolved && gain < Math.max(SLOW_GAIN * shortfall(), 0.25 * gap * incumbent.exposure());
  }

  private boolean isProven() {
    return shortfall() <= 0;
  }

  private double shortfall() {
    return aim(1) - proven();
  }

  /** Returns the exposure that lies a share of the gap below the incumbent's. */
  private double aim(double share) {
    return (1 - share * gap) * incumbent.exposure();
  }

  private boolean canAfford(int meshes) {
    return prover.work() + (long) meshes * checker.mesh().cells() <= mostWork;
  }

  private boolean canRefine() {
    long mostCells = Math.min(MOST_CELLS, Runtime.getRuntime().maxMemory() / BYTES_PER_CELL);
    return checker.mesh().canRefine() && 4L * checker.mesh().cells() <= mostCells;
  }
}
