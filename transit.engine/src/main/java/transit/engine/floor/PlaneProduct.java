package transit.engine.floor;

/**
 * Combines the sensors' planes on one patch. The chance of going unseen is at most ∏(u − g·d) ≤
 * U·exp(−z), where U = ∏u and z = Σ g·d / u; and exp(−z) ≤ 1 − z + Z²(1/2 + Z/4) wherever |z| ≤ Z ≤
 * 1. Not thread-safe.
 */
final class PlaneProduct {
  /** Results are lowered by this much for their rounding, which grows with the sensors in reach. */
  static final double ROUNDED_DOWN = 1 - 1e-10;

  private double level;
  private double centre;
  private double east;
  private double north;
  private double looseness;

  void loosen(double own) {
    looseness += own;
  }

  void add(double ownLevel, double ownCentre, double ownEast, double ownNorth) {
    double unseen = 1 - centre;
    level += (1 - level) * ownLevel;
    east = east * (1 - ownCentre) + unseen * ownEast;
    north = north * (1 - ownCentre) + unseen * ownNorth;
    centre += unseen * ownCentre;
  }

  /**
   * Writes the plane, or the level where that is better, starts afresh, and returns its looseness.
   */
  double finish(double[] out, int at) {
    double rise = Math.abs(east) + Math.abs(north);
    double z = rise / (1 - centre);
    double height = centre - rise * z * (0.5 + 0.25 * z);
    boolean tilted = z >= 0 && z <= 1 && height > level && height > rise;
    out[at] = ROUNDED_DOWN * (tilted ? height : level);
    out[at + 1] = tilted ? ROUNDED_DOWN * east : 0;
    out[at + 2] = tilted ? ROUNDED_DOWN * north : 0;
    double lost = Math.min(1, looseness) * (1 - level) + Math.max(0, centre - out[at]);
    looseness = 0;
    level = 0;
    centre = 0;
    east = 0;
    north = 0;
    return lost;
  }
}
