package transit.placement.game;

import java.util.Arrays;
import java.util.List;
import transit.api.Plan;

/** A layout that the planner has answered. Not thread-safe. */
final class Trial {
  /** How hard the planner tried. */
  enum Effort {
    /** The network's route, unrefined: legal, and a few times quicker to find. */
    ROUGH,
    /** The whole pipeline but for its bound. */
    FULL,
    /** That, and second opinions from other settings. */
    CHECKED,
    /** The whole pipeline. */
    PROVEN
  }

  private final SiteLayout layout;
  private final List<PooledRoute> pool;
  private Plan plan;
  private Effort effort;
  private double[] estimates = {};
  private int quietest;

  /** Takes the pool of all replies, which grows. */
  Trial(SiteLayout layout, Plan plan, Effort effort, List<PooledRoute> pool) {
    this.layout = layout;
    this.plan = plan;
    this.effort = effort;
    this.pool = pool;
  }

  SiteLayout layout() {
    return layout;
  }

  Plan plan() {
    return plan;
  }

  boolean had(Effort wanted) {
    return effort.compareTo(wanted) >= 0;
  }

  /** The effort after the greatest that it has had. */
  Effort nextEffort() {
    return switch (effort) {
      case ROUGH -> Effort.FULL;
      case FULL -> Effort.CHECKED;
      case CHECKED, PROVEN -> Effort.PROVEN;
    };
  }

  void answerAgain(Plan better, Effort greater) {
    plan = better;
    effort = greater;
  }

  /** The least exposure of any route met so far, which can only fall as the pool grows. */
  double value() {
    return Math.min(plan.exposure(), estimates()[quietest]);
  }

  /** The pool's quietest route against this layout. */
  PooledRoute quietest() {
    estimates();
    return pool.get(quietest);
  }

  /** The exposure of each route of the pool. Do not change them. */
  double[] estimates() {
    int known = estimates.length;
    if (known < pool.size()) {
      estimates = Arrays.copyOf(estimates, pool.size());
      for (int i = known; i < estimates.length; i++) {
        estimates[i] = pool.get(i).exposure(layout);
        quietest = estimates[i] < estimates[quietest] ? i : quietest;
      }
    }
    return estimates;
  }
}
