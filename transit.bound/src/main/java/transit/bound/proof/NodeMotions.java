package transit.bound.proof;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a vessel can move at each node, and the least that an hour of each costs, where
 * that depends on its heading. Every true motion in a cell is a mix of those at each of its
 * corners, and costs no less. Immutable.
 *
 * <p>At each speed the motions are the corners of a polygon round the circle of headings, and its
 * centre, all carried along by the current.
 */
public final class NodeMotions {
  /** The polygon has so many corners, and overstates a speed by at most 0.12%. */
  public static final int HEADINGS = 64;

  private static final double[] EAST = new double[HEADINGS];
  private static final double[] NORTH = new double[HEADINGS];

  static {
    double radius = 1 / Math.cos(Math.PI / HEADINGS);
    Arrays.setAll(EAST, heading -> radius * Math.sin(2 * Math.PI * heading / HEADINGS));
    Arrays.setAll(NORTH, heading -> radius * Math.cos(2 * Math.PI * heading / HEADINGS));
  }

  private final NodeCostBounds nodeCosts;
  private final int speeds;

  /** For each node, by speed and heading; null where heading makes no difference to it. */
  private final float[] @Nullable [] probabilities;

  NodeMotions(NodeCostBounds nodeCosts, CellCostBounds cellCosts) {
    this.nodeCosts = nodeCosts;
    Mesh mesh = nodeCosts.mesh();
    speeds = cellCosts.speeds();
    probabilities = new float[mesh.nodes()][];
    for (int cell = 0; cell < mesh.cells(); cell++) {
      for (int corner = 0; corner < 4 && cellCosts.hasHeadings(mesh.leaf(cell)); corner++) {
        if (probabilities[mesh.corner(cell, corner)] == null) {
          float[] fresh = new float[speeds * HEADINGS];
          Arrays.fill(fresh, 1);
          probabilities[mesh.corner(cell, corner)] = fresh;
        }
      }
    }
    for (int at = 0; at < 4 * mesh.cells(); at++) {
      float[] own = probabilities[mesh.corner(at >> 2, at & 3)];
      if (own != null) {
        cellCosts.lowerByHeading(mesh.leaf(at >> 2), at & 3, own);
      }
    }
  }

  public boolean dependsOnHeading(int node) {
    return probabilities[node] != null;
  }

  /** Returns the least probability on one of the headings, which run clockwise from north. */
  public double probability(int node, int speed, int heading) {
    float[] own = probabilities[node];
    return own == null ? nodeCosts.probability(node, speed) : own[speed * HEADINGS + heading];
  }

  /**
   * Returns the greatest r, up to some limit, such that an hour of any motion V at a node costs at
   * least p·V + r·|V|. It says nothing if it is negative.
   *
   * @param tightest receives the motion that allows no more, if there is one
   */
  public double clearance(
      int node, double pEast, double pNorth, double price, double limit, double[] tightest) {
    double east = nodeCosts.current(node, 0);
    double north = nodeCosts.current(node, 1);
    double doubt = nodeCosts.doubt(node);
    double drift = Math.sqrt(east * east + north * north) + doubt;
    double spare =
        price - pEast * east - pNorth * north - doubt * Math.sqrt(pEast * pEast + pNorth * pNorth);
    double least = limit;
    double quietest = 1;
    for (int speed = 0; speed < speeds; speed++) {
      double through = nodeCosts.throughWater(node, speed);
      double fastest = NORTH[0] * through + drift;
      if (!Double.isFinite(fastest)) {
        return Double.NEGATIVE_INFINITY;
      }
      for (int heading = 0; heading < HEADINGS; heading++) {
        double probability = probability(node, speed, heading);
        quietest = Quadratics.lesser(quietest, probability);
        double room =
            probability + spare - through * (pEast * EAST[heading] + pNorth * NORTH[heading]);
        if (room < 0 || room < least * fastest) {
          double x = east + through * EAST[heading];
          double y = north + through * NORTH[heading];
          double allowed = room / (Math.sqrt(x * x + y * y) + doubt);
          if (allowed < least) {
            least = allowed;
            tightest[0] = x;
            tightest[1] = y;
          }
        }
      }
    }
    if (quietest + spare < least * drift) {
      tightest[0] = east;
      tightest[1] = north;
      return (quietest + spare) / drift;
    }
    return least;
  }
}
