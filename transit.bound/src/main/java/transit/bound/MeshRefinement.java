package transit.bound;

import transit.api.Context;
import transit.api.Outcome;
import transit.api.bound.BoundRequest;
import transit.api.bound.Incumbent;
import transit.bound.proof.Checker;
import transit.bound.proof.Stopped;
import transit.support.text.Figures;

/** Decides when to refine the mesh, when to branch and when to end. Not thread-safe. */
final class MeshRefinement {
  /** With no gap asked for, the work ends at this one. */
  private static final double QUICK_GAP = 0.02;

  /** Within this gap the quick bound does not branch, which takes many certificates. */
  private static final double NOT_WORTH_BRANCHING = 0.03;

  /**
   * The quick bound also ends when its certificates would come to more cells than this: a count, so
   * that runs repeat.
   */
  private static final long QUICK_WORK = 100_000;

  /** A wide gap that is closing is worth more: this many cells times the gap, up to a limit. */
  private static final double WORK_PER_GAP = 3_000_000;

  private static final double MOST_QUICK_WORK = 1_200_000;

  /** A gap is closing while each round leaves no more than this share of it. */
  private static final double CLOSING = 0.75;

  /** The price is first sought on an even mesh of at least this many cells. */
  private static final int EVEN_CELLS = 400;

  /** The first certificate has about this many. */
  private static final int FIRST_CELLS = 6000;

  /** A round multiplies the cells that are left by a factor between these. */
  private static final double LEAST_GROWTH = 1.7;

  private static final double MOST_GROWTH = 4;

  /** A round that may be the last aims at this share of the gap, so that it seldom just misses. */
  private static final double SHARE_OF_GAP_TO_REACH = 0.8;

  /** A round holds about this much for each cell, with room for the collector. */
  private static final long BYTES_PER_CELL = 800;

  /** And this much more where cost depends on the heading. */
  private static final long BYTES_PER_DIRECTED_CELL = 700;

  /** A cell with a plane for each heading holds this much more at each speed. */
  private static final long BYTES_FOR_HEADINGS = 1300;

  /** And it is this many cells' more work. */
  private static final double WORK_FOR_HEADINGS = 3;

  /** And this much stays for each cell that there ever was. */
  private static final long BYTES_PER_PAST_CELL = 150;

  private static final long MOST_CELLS = 4_000_000;

  /**
   * Cells are dropped only well within the gap, so that the mesh's sides stay clear of the route.
   */
  private static final double SHARE_OF_GAP = 0.125;

  /** Branching goes as near the gap as it can. */
  private static final double SHARE_OF_GAP_IN_BRANCHES = 0.99;

  /** A branching that leaves more of the cells than this has changed nothing that matters. */
  private static final double MOST_CELLS_LEFT = 0.75;

  /** A round that closes less than this share of the gap that is left has stalled. */
  private static final double SLOW_GAIN = 0.02;

  /** The quick bound ends after one round that closes less than this share. */
  private static final double NOT_WORTH_A_ROUND = 0.1;

  private final Incumbent incumbent;
  private final Context context;
  private final boolean quick;
  private final double gap;
  private final Checker checker;
  private final Prover prover;
  private final int speeds;
  private final long bytesPerCell;
  private double shareByHeading;
  private boolean closing = true;
  private double latest = Double.NEGATIVE_INFINITY;

  MeshRefinement(BoundRequest request, Context context) {
    incumbent = request.incumbent();
    this.context = context;
    quick = request.gap().isEmpty();
    gap = request.gap().orElse(QUICK_GAP);
    checker = new Checker(request.problem(), context);
    prover = new Prover(request.problem(), incumbent, checker, gap, quick, context);
    speeds = request.problem().speeds().length;
    bytesPerCell =
        BYTES_PER_CELL + (request.problem().legCosts().isSymmetric() ? 0 : BYTES_PER_DIRECTED_CELL);
  }

  /** The exposure that no legal route goes below. */
  double proven() {
    return checker.proven();
  }

  /** The number of cells now. */
  int cells() {
    return checker.tree().kept();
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
    prover.begin(EVEN_CELLS);
    prover.refine(FIRST_CELLS);
    int slowRounds = 0;
    while (true) {
      double before = latest;
      prove();
      closing =
          prover.isBlind()
              || prover.estimatesAreClosing()
              || gapOf(latest) < CLOSING * gapOf(before);
      // All finer meshes will gain under half of what this one did; more has another cause.
      if (shortfall() > 0.5 * (latest - before) && prover.mayGainByBranching()) {
        branch();
      }
      boolean futile =
          quick
              && !closing
              && prover.isResolved()
              && latest - before < NOT_WORTH_A_ROUND * shortfall();
      if (isProven() || futile || !canAfford(LEAST_GROWTH)) {
        return Outcome.SOLVED;
      }
      if (!fitsInMemory()) {
        return quick ? Outcome.SOLVED : Outcome.LIMIT_REACHED;
      }
      slowRounds = isSlow(latest - before) ? slowRounds + 1 : 0;
      if (slowRounds == 2 || !prover.refine(nextCells())) {
        return quick ? Outcome.SOLVED : Outcome.STALLED;
      }
    }
  }

  private void prove() {
    int cells = cells();
    shareByHeading = checker.cellCosts().shareByHeading();
    boolean last = !canAfford(1 + LEAST_GROWTH) || !fitsInMemory();
    latest = prover.prove(aim(SHARE_OF_GAP), last);
    context.progress(
        "proving: gap " + Figures.percent(gapOf(proven())) + " with " + cells + " cells");
  }

  private void branch() {
    while (!isProven() && canAfford(2) && !(quick && gapOf(proven()) < NOT_WORTH_BRANCHING)) {
      int cells = cells();
      prover.branch(aim(SHARE_OF_GAP_IN_BRANCHES), mostWork() - cells);
      if (cells() > MOST_CELLS_LEFT * cells) {
        return;
      }
      prove();
    }
  }

  /** The gap falls about as the cells grow in number. */
  private int nextCells() {
    double needed = gapOf(proven()) / (SHARE_OF_GAP_TO_REACH * gap);
    double growth = Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, needed));
    long most = Math.min(mostCells(), mostWork() - prover.work());
    return (int) Math.min((long) (growth * cells()), most);
  }

  private boolean isSlow(double gain) {
    return prover.isResolved()
        && gain < Math.max(SLOW_GAIN * shortfall(), 0.25 * gap * incumbent.exposure());
  }

  private boolean isProven() {
    return shortfall() <= 0;
  }

  private double shortfall() {
    return aim(1) - proven();
  }

  private double gapOf(double bound) {
    return 1 - bound / incumbent.exposure();
  }

  /** Returns the exposure that lies a share of the gap below the incumbent's. */
  private double aim(double share) {
    return (1 - share * gap) * incumbent.exposure();
  }

  private boolean canAfford(double meshes) {
    return prover.work() + meshes * cells() <= mostWork();
  }

  private long mostWork() {
    double earned = closing ? Math.min(MOST_QUICK_WORK, WORK_PER_GAP * gapOf(proven())) : 0;
    return quick
        ? (long) (Math.max(QUICK_WORK, earned) / (1 + WORK_FOR_HEADINGS * shareByHeading))
        : Long.MAX_VALUE;
  }

  private boolean fitsInMemory() {
    return LEAST_GROWTH * cells() <= mostCells();
  }

  private long mostCells() {
    long bytes = Runtime.getRuntime().maxMemory() - BYTES_PER_PAST_CELL * checker.tree().size();
    double perCell = bytesPerCell + shareByHeading * speeds * BYTES_FOR_HEADINGS;
    return Math.min(MOST_CELLS, (long) (bytes / perCell));
  }
}
