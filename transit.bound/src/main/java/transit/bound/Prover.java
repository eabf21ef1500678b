package transit.bound;

import java.util.function.BinaryOperator;
import transit.api.Context;
import transit.api.bound.Incumbent;
import transit.api.problem.Problem;
import transit.bound.proof.Checker;
import transit.bound.proof.Mesh;
import transit.bound.proof.PricedPotential;
import transit.support.numerics.Parallel;

/** Builds certificates on the checker's present mesh, and hands them in. Not thread-safe. */
final class Prover {
  /**
   * Equal shares of the two value functions leave the most room for their errors, and so prove the
   * most.
   */
  private static final double EVEN_SHARE = 0.5;

  /** More of its own value function shows more of what a detour costs, and so drops more cells. */
  private static final double PRUNING_LEAN = 0.45;

  /**
   * But it also loses more of the whole cost, so it leans half as far where all the time costs this
   * many times the exposure.
   */
  private static final double DEAR_TIME = 5;

  /** Above this gap a mesh is too coarse to end the proof, and serves only to drop cells. */
  private static final double COARSE_GAP = 0.1;

  /**
   * While the estimates leave a gap this wide, a certificate would prove and drop next to nothing.
   */
  private static final double HOPELESS_GAP = 0.4;

  /** A round without certificates is this many times less work. */
  private static final int MARCHES_PER_CERTIFICATE = 3;

  /** No cell of a mesh that resolves the field loses more than this share of the gap. */
  private static final double RESOLVED = 0.003;

  /** Multiples of the best price at which a rival way round may be ruled out. */
  private static final double[] OTHER_PRICES = {1.3, 1 / 1.3, 2, 0.5, 5, 0.2, 25, 0.01};

  /** Another price is worth a certificate if it is expected to drop this share of the cells. */
  private static final double WORTH_DROPPING = 0.1;

  /**
   * Potentials that rule out a rival aim higher than they must, by this many times their usual
   * loss.
   */
  private static final double ROOM_FOR_LOSS = 2;

  /** The price may miss this share of the gap that the round is expected to leave. */
  private static final double PRICE_TOLERANCE = 0.05;

  /** And a potential may be too steep by what costs this share of it. */
  private static final double STEEPNESS_TOLERANCE = 0.05;

  /** Mending gets this many times the patience whenever it is much to blame, up to a limit. */
  private static final double PATIENCE_GROWTH = 4;

  private static final double MOST_PATIENCE = 16;

  /** A certificate is never expected to lose more than this share of its estimate. */
  private static final double MOST_LOSS = 0.05;

  /** An estimate's gap has stalled if a finer mesh leaves more than this share of it. */
  private static final double STALLED = 0.5;

  /** Branching ends after this many certificates that dropped far fewer cells than expected. */
  private static final int MOST_FAILURES = 2;

  /** A mesh that is to grow by more than this factor is weighed again half way. */
  private static final double LONG_REFINEMENT = 3;

  /** The gap falls as the number of cells to this power, as most errors are of second order. */
  private static final double GAIN_BY_CELLS = 0.9;

  private final Problem problem;
  private final Incumbent incumbent;
  private final Context context;
  private final Checker checker;
  private final PrimalHeuristic heuristic;
  private final MeshGrader grader;
  private final double limit;
  private final double targetGap;
  private final boolean quick;
  private double price;
  private double loss;
  private double expectedGap = 1;
  private double estimatedGap = 1;
  private double earlierEstimatedGap = 1;
  private double priceFactor = 2;
  private double patience = 1;
  private long work;

  Prover(
      Problem problem,
      Incumbent incumbent,
      Checker checker,
      double targetGap,
      boolean quick,
      Context context) {
    this.problem = problem;
    this.quick = quick;
    this.targetGap = targetGap;
    this.incumbent = incumbent;
    this.checker = checker;
    this.context = context;
    heuristic = new PrimalHeuristic(problem, incumbent);
    grader = new MeshGrader(problem, incumbent, checker, context);
    limit = problem.scenario().timeLimit();
    price = incumbent.exposure() / limit;
  }

  /** The cells of all the rounds so far; those with no certificate count for less. */
  long work() {
    return work;
  }

  /** Finds the best price on an even mesh, which is too coarse to be worth a certificate. */
  void begin(int cells) {
    grader.refineEvenly(cells);
    findPrice(new DualPriceSearch(marching(), problem, loss));
  }

  /** A duality gap is at most the price of all the time, and stays in the estimates on any mesh. */
  boolean mayGainByBranching() {
    return price * limit > 0.5 * gapHours() && !estimatesAreClosing() && !isBlind();
  }

  /** Where the field has just come into view, the certificates lag a round behind the estimates. */
  boolean estimatesAreClosing() {
    return estimatedGap <= STALLED * earlierEstimatedGap;
  }

  /** Returns whether the mesh is still too coarse to see much of the field. */
  boolean isBlind() {
    return estimatedGap > HOPELESS_GAP && !isResolved();
  }

  /** Returns whether no one cell is to blame for much of the gap. */
  boolean isResolved() {
    return grader.worstError() < RESOLVED * gapHours();
  }

  /** Refines the mesh to about so many cells, and returns whether any was worth splitting. */
  boolean refine(int cells) {
    double before = checker.tree().kept();
    int size = checker.tree().size();
    earlierEstimatedGap = estimatedGap;
    // Estimates from a coarse mesh tell little of which cells matter.
    if (expectedGap > COARSE_GAP && cells > LONG_REFINEMENT * before) {
      grader.refine((int) Math.sqrt(before * cells), price);
      FastMarching marching = marching();
      grader.weigh(
          marching.march(problem.start(), price),
          marching.march(problem.goal(), price),
          gapHours());
    }
    grader.refine(cells, price);
    double gain = Math.pow(Math.max(1, checker.tree().kept() / before), GAIN_BY_CELLS);
    loss /= gain;
    expectedGap /= gain;
    return checker.tree().size() > size;
  }

  /**
   * Proves a bound at the best price, and returns it. Unless that is within the gap, it then drops
   * the cells that only routes with at least the exposure aimed at can touch. On a mesh that is
   * still blind it only weighs the cells, and returns what was proven before.
   *
   * @param last whether no finer mesh is expected, so that all that counts is this bound
   */
  double prove(double aim, boolean last) {
    FastMarching marching = marching();
    DualPriceSearch search = new DualPriceSearch(marching, problem, loss);
    ValueFunction there = findPrice(search);
    ValueFunction back = marching.march(problem.goal(), price);
    boolean reaches = there.reaches(problem.goal());
    if (reaches) {
      estimatedGap = 1 - (there.costTo(problem.goal()) - price * limit) / incumbent.exposure();
      if (!last && isBlind()) {
        grader.weigh(there, back, gapHours());
        work += checker.tree().kept() / MARCHES_PER_CERTIFICATE;
        expectedGap = 1;
        return checker.proven();
      }
      // A certificate loses no more than about as much again as the estimate.
      expectedGap = Math.max(0, Math.min(expectedGap, 2 * estimatedGap));
    }
    work += checker.tree().kept();
    boolean coarse = !last && expectedGap > COARSE_GAP;
    double bound = checker.conclude(certify(there.against(back, EVEN_SHARE), patience));
    if (!last && gapHours() > targetGap * incumbent.exposure()) {
      grader.weigh(there, back, incumbent.exposure() - bound);
      double share =
          EVEN_SHARE + PRUNING_LEAN / (1 + price * limit / (DEAR_TIME * incumbent.exposure()));
      prune(there, back, (own, other) -> own.against(other, share), aim);
    }
    if (reaches) {
      learn(there.costTo(problem.goal()), bound);
      if (!coarse && !problem.legCosts().variesInTime()) {
        search.bracketEnds().forEach(end -> heuristic.consider(end, marching.nodeCosts()));
      }
    }
    return bound;
  }

  /**
   * Branches on the way round, where no one price suits all: a cell is dropped if, at some price of
   * its own, the routes through it have at least the exposure aimed at.
   */
  void branch(double aim, long mostWork) {
    int failures = 0;
    for (double factor : OTHER_PRICES) {
      int cells = checker.tree().kept();
      if (failures == MOST_FAILURES || work + cells > mostWork) {
        return;
      }
      FastMarching marching = marching();
      ValueFunction there = marching.march(problem.start(), factor * price);
      ValueFunction back = marching.march(problem.goal(), factor * price);
      double enough = (aim + there.price() * limit) / (1 - loss);
      double ample = enough + ROOM_FOR_LOSS * expectedGap * incumbent.exposure();
      if (mayDropEnough(there, back, enough)) {
        prune(there, back, (own, other) -> own.towardsCostly(other, enough, ample), aim);
        work += cells;
        failures += cells - checker.tree().kept() < WORTH_DROPPING / 4 * cells ? 1 : 0;
      }
    }
  }

  private FastMarching marching() {
    return new FastMarching(checker, DirectedCosts.headway(problem, incumbent.track()), context);
  }

  private double gapHours() {
    return incumbent.exposure() - checker.proven();
  }

  private ValueFunction findPrice(DualPriceSearch search) {
    double exposure = incumbent.exposure();
    ValueFunction best =
        search.run(
            price,
            priceFactor,
            exposure,
            PRICE_TOLERANCE * Math.min(COARSE_GAP, expectedGap) * exposure);
    price = best.price();
    priceFactor = 1.1;
    return best;
  }

  private boolean mayDropEnough(ValueFunction there, ValueFunction back, double enough) {
    Mesh mesh = checker.mesh();
    int costly = 0;
    for (int cell = 0; cell < mesh.cells(); cell++) {
      costly += there.cost(mesh.corner(cell, 0)) + back.cost(mesh.corner(cell, 0)) > enough ? 1 : 0;
    }
    return costly > WORTH_DROPPING * mesh.cells();
  }

  /** Notes how far a certificate fell below its estimate, and takes more pains if that matters. */
  private void learn(double estimate, double bound) {
    double lost = Math.max(0, estimate - price * limit - bound);
    loss = lost > 0 ? Math.min(MOST_LOSS, lost / estimate) : 0;
    expectedGap = Math.min(1, lost / incumbent.exposure());
    if (expectedGap > Math.max(0.5 * targetGap, 0.5 * estimatedGap)) {
      patience = Math.min(MOST_PATIENCE, PATIENCE_GROWTH * patience);
    }
  }

  /**
   * Drops cells by potentials for the ways from the start and to the goal, each a blend of both.
   */
  private void prune(
      ValueFunction there, ValueFunction back, BinaryOperator<ValueFunction> blend, double aim) {
    // A quick bound has few rounds to come, in which the cells dropped could repay the pains.
    double effort = quick ? 1 : patience;
    PricedPotential[] both = new PricedPotential[2];
    Parallel.forEach(
        both.length,
        context.threads(),
        end ->
            both[end] =
                certify(end == 0 ? blend.apply(there, back) : blend.apply(back, there), effort));
    checker.prune(both[0], both[1], aim);
  }

  private PricedPotential certify(ValueFunction estimate, double effort) {
    double exposure = incumbent.exposure();
    double tolerance =
        STEEPNESS_TOLERANCE
            * Math.max(0.5 * targetGap, Math.min(COARSE_GAP, estimatedGap))
            * exposure
            / limit;
    return checker.verify(
        new PotentialBuilder(
                checker.mesh(), checker.cellCosts(), estimate.price(), tolerance, effort, context)
            .build(
                estimate.towardsGoal(2 * (exposure + estimate.price() * limit)),
                estimate.differences(),
                problem.start(),
                problem.goal()));
  }
}
