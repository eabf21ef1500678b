package transit.bound.proof;

import java.util.Arrays;

/**
 * The most by which an hour of sailing in a cell can climb a gradient p, beyond the exposure that
 * it takes: the greatest p·V − P over the velocities V over the ground, each with its probability
 * P. This is convex in p and the position together, and never too low. Not thread-safe.
 */
public final class Hamiltonian {
  /**
   * A polygon with so many corners stands for the circle of headings. It is 0.12% wider at most.
   */
  public static final int HEADINGS = 64;

  private static final double[] EAST = new double[HEADINGS];
  private static final double[] NORTH = new double[HEADINGS];

  static {
    double radius = 1 / Math.cos(Math.PI / HEADINGS);
    Arrays.setAll(EAST, heading -> radius * Math.sin(2 * Math.PI * heading / HEADINGS));
    Arrays.setAll(NORTH, heading -> radius * Math.cos(2 * Math.PI * heading / HEADINGS));
  }

  private final CellCostBounds costs;

  /** The numbers of the cell that was last entered. */
  private final double[] throughWater;

  private final double[] planes;
  private float[] byHeading = {};
  private double inside;
  private double currentEast;
  private double currentNorth;
  private double doubt;

  /** The last gradient asked about, and the speed and any heading that gave its value. */
  private final double[] gradient = new double[2];

  private int bestSpeed;
  private int bestHeading;

  public Hamiltonian(CellCostBounds costs) {
    this.costs = costs;
    throughWater = new double[costs.speeds()];
    planes = new double[3 * costs.speeds()];
  }

  /** Makes it answer for a leaf of the tree. */
  public void enter(int leaf) {
    inside = 1 - costs.inside(leaf);
    byHeading = costs.byHeading(leaf);
    currentEast = costs.current(leaf, 0);
    currentNorth = costs.current(leaf, 1);
    doubt = costs.current(leaf, 2);
    for (int speed = 0; speed < throughWater.length; speed++) {
      throughWater[speed] = costs.speed(speed) / costs.stretch(leaf);
      planes[3 * speed] = costs.centre(leaf, speed);
      planes[3 * speed + 1] = costs.rise(leaf, speed, 0);
      planes[3 * speed + 2] = costs.rise(leaf, speed, 1);
    }
  }

  /** Returns the value at the place of one of a {@link Potential}'s coefficients. */
  public double at(int control, double pEast, double pNorth) {
    gradient[0] = pEast;
    gradient[1] = pNorth;
    double x = inside * (control % 3 - 1);
    double y = inside * (control < 3 ? -1 : control < 6 ? 0 : 1);
    double steepness = Math.sqrt(pEast * pEast + pNorth * pNorth);
    double own =
        byHeading.length == 0 ? onAnyHeading(x, y, steepness) : byHeading(x, y, pEast, pNorth);
    return own + pEast * currentEast + pNorth * currentNorth + doubt * steepness;
  }

  /** Returns the velocity along an axis that gave the last value. No proof rests on it. */
  public double velocity(int axis) {
    double steepness = Math.sqrt(gradient[0] * gradient[0] + gradient[1] * gradient[1]);
    double uphill = steepness > 0 ? gradient[axis] / steepness : 0;
    double ahead = byHeading.length == 0 ? uphill : (axis == 0 ? EAST : NORTH)[bestHeading];
    return throughWater[bestSpeed] * ahead
        + (axis == 0 ? currentEast : currentNorth)
        + doubt * uphill;
  }

  private double onAnyHeading(double x, double y, double steepness) {
    double most = Double.NEGATIVE_INFINITY;
    for (int speed = 0, at = 0; speed < throughWater.length; speed++, at += 3) {
      double gain =
          throughWater[speed] * steepness - (planes[at] + x * planes[at + 1] + y * planes[at + 2]);
      if (gain > most) {
        most = gain;
        bestSpeed = speed;
      }
    }
    return most;
  }

  private double byHeading(double x, double y, double pEast, double pNorth) {
    double most = Double.NEGATIVE_INFINITY;
    for (int speed = 0, at = 0; speed < throughWater.length; speed++) {
      for (int heading = 0; heading < HEADINGS; heading++, at += 3) {
        // A vessel may make less way on the chart than the most, so it is not sure to descend.
        double climb = throughWater[speed] * (pEast * EAST[heading] + pNorth * NORTH[heading]);
        double gain =
            (climb < 0 ? 0 : climb)
                - (byHeading[at] + x * byHeading[at + 1] + y * byHeading[at + 2]);
        if (gain > most) {
          most = gain;
          bestSpeed = speed;
          bestHeading = heading;
        }
      }
    }
    return most;
  }
}
