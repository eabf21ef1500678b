package transit.support.numerics;

/** Tolerances on which several bundles must agree. */
public final class Tolerances {
  /**
   * The share of exposure that a plan may give up for fewer legs. The refiner spends it, and the
   * engine must allow it, or it would prefer the seed with its many legs.
   */
  public static final double WORTH_FEWER_LEGS = 5e-4;

  private Tolerances() {}
}
