package transit.placement.game;

/**
 * A route that the planner took against some layout. It is legal against every layout, so its
 * exposure is an upper bound on each one's least.
 *
 * @param baseHours its exposure to the sensors that stay, corrected so that the estimate is the
 *     planner's own figure at the layout that it answered
 */
record PooledRoute(SampledRoute route, double baseHours) {
  /** Sampling errs by less than this share; a larger excess is the edge of a shadow, misjudged. */
  private static final double MOST_CORRECTION = 0.02;

  static PooledRoute of(SampledRoute route, SiteLayout answered, double exposure) {
    return new PooledRoute(
        route, Math.max(exposure - answered.added(route), -MOST_CORRECTION * exposure));
  }

  double exposure(SiteLayout layout) {
    return Math.max(0, baseHours + layout.added(route));
  }
}
