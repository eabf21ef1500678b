package transit.bound.proof;

import static transit.bound.proof.Quadratics.lesser;

import java.util.Arrays;
import transit.api.Context;

/**
 * For the block of each open edge, a drift p, and a level and a plane w such that a short way d
 * anywhere in the block costs at least p·d + w·|d|. A block's lengths are scaled as a {@link
 * Link}'s are, by a power of two, and its costs inversely. Immutable.
 */
final class BlockPlanes {
  /** A plane rises by at most this many times its block's level over the longest step. */
  private static final double STEEPEST = 1.6;

  /** A level under this share of the most that counts is not worth a tilt. */
  private static final double NEGLIGIBLE = 2e-13;

  private static final int LEVEL = 0;
  private static final int CENTRE = 1;
  private static final int EAST = 2;
  private static final int NORTH = 3;
  private static final int SAVING = 4;
  private static final int STRIDE = 5;

  private final Mesh mesh;
  private final Rims rims;
  private final double ceiling;
  private final double[] numbers;
  private final double[] drifts;

  /** Fits the planes with no drift, under the least cost of a km at each node. */
  BlockPlanes(Mesh mesh, Rims rims, double ceiling, double[] costs, Context context) {
    this(mesh, rims, ceiling, new double[0]);
    int[] block = new int[Mesh.LARGEST_BLOCK];
    for (int edge = 0; edge < mesh.edges(); edge++) {
      Stopped.check(context, edge);
      if (mesh.isOpen(edge)) {
        fit(edge, costs, block, mesh.block(edge, block));
      }
    }
  }

  /**
   * Fits the planes for drifts, east and north for each edge. Any drifts are sound: a block in
   * which one is NaN, out of scale, or more than some motion costs, gets a plane that says nothing.
   */
  BlockPlanes(
      BlockPlanes like, NodeMotions motions, double price, double[] given, Context context) {
    this(like.mesh, like.rims, like.ceiling, new double[2 * like.mesh.edges()]);
    int[] block = new int[Mesh.LARGEST_BLOCK];
    double[] clearances = new double[mesh.nodes()];
    int[] askedFor = new int[mesh.nodes()];
    Arrays.fill(askedFor, Mesh.NONE);
    double[] unused = new double[2];
    for (int edge = 0; edge < mesh.edges(); edge++) {
      Stopped.check(context, edge);
      double east = given[2 * edge];
      double north = given[2 * edge + 1];
      boolean sound = mesh.isOpen(edge) && Math.abs(east) + Math.abs(north) <= mostCost(edge);
      int cells = sound ? mesh.block(edge, block) : 0;
      for (int i = 0; i < 4 * cells && sound; i++) {
        int node = mesh.corner(block[i >> 2], i & 3);
        if (askedFor[node] != edge) {
          askedFor[node] = edge;
          clearances[node] = motions.clearance(node, east, north, price, mostCost(edge), unused);
          sound = clearances[node] >= 0;
          clearances[node] = sound ? clearances[node] : 0;
        }
      }
      if (sound) {
        fit(edge, clearances, block, cells);
        drifts[2 * edge] = CellGrid.scale(mesh.edgeLevel(edge)) * east;
        drifts[2 * edge + 1] = CellGrid.scale(mesh.edgeLevel(edge)) * north;
      }
    }
  }

  private BlockPlanes(Mesh mesh, Rims rims, double ceiling, double[] drifts) {
    this.mesh = mesh;
    this.rims = rims;
    this.ceiling = ceiling;
    this.drifts = drifts;
    numbers = new double[STRIDE * mesh.edges()];
  }

  double level(int edge) {
    return numbers[STRIDE * edge + LEVEL];
  }

  /** Returns the plane's value at the middle of the edge. */
  double centre(int edge) {
    return numbers[STRIDE * edge + CENTRE];
  }

  double gradient(int edge, int axis) {
    return numbers[STRIDE * edge + EAST + axis];
  }

  /** Returns the factor of (g × v)² in what a path can gain by bending. */
  double saving(int edge) {
    return numbers[STRIDE * edge + SAVING];
  }

  double drift(int edge, int axis) {
    return drifts.length == 0 ? 0 : drifts[2 * edge + axis];
  }

  /** In its own block an edge's length is made to cost no more than the ceiling. */
  private double mostCost(int edge) {
    return ceiling / (CellGrid.scale(mesh.edgeLevel(edge)) * mesh.grid().shorterSide());
  }

  /**
   * Tilts a plane to the cost's gradient at the edge, and lowers it until it is under every corner
   * of the block's cells. Any tilt is true.
   */
  private void fit(int edge, double[] costs, int[] block, int cells) {
    int axis = edge & 1;
    int from = edge >> 1;
    int to = mesh.end(edge);
    double scale = CellGrid.scale(mesh.edgeLevel(edge));
    double most = mostCost(edge);
    double length = scale * mesh.grid().side(axis);
    double ahead = (lesser(most, costs[to]) - lesser(most, costs[from])) / length;
    double aside = 0.5 * (slope(costs, from, 1 - axis, most) + slope(costs, to, 1 - axis, most));
    double level = most;
    for (int i = 0; i < 4 * cells; i++) {
      level = lesser(level, costs[mesh.corner(block[i >> 2], i & 3)]);
    }
    int at = STRIDE * edge;
    numbers[at + LEVEL] = scale * level;
    numbers[at + CENTRE] = scale * level;
    double steepness = Math.sqrt(ahead * ahead + aside * aside) * scale * longestStep(edge);
    if (level < NEGLIGIBLE * most || steepness == 0) {
      return;
    }
    double share = lesser(1, STEEPEST * level / steepness);
    double east = share * (axis == 0 ? ahead : aside);
    double north = share * (axis == 0 ? aside : ahead);
    double centre = Double.POSITIVE_INFINITY;
    double dip = 0;
    for (int i = 0; i < cells; i++) {
      int first = mesh.corner(block[i], 0);
      double size = CellGrid.scale(mesh.level(block[i]));
      double byEast = east * size * mesh.grid().width();
      double byNorth = north * size * mesh.grid().height();
      double firstRise =
          east * mesh.offsetKm(from, first, 0)
              + north * mesh.offsetKm(from, first, 1)
              - 0.5 * share * ahead * length;
      for (int corner = 0; corner < 4; corner++) {
        double rise = firstRise + (corner & 1) * byEast + (corner >> 1) * byNorth;
        centre = lesser(centre, lesser(most, costs[mesh.corner(block[i], corner)]) - rise);
        dip = lesser(dip, rise);
      }
    }
    double pull = 0.5 * share * steepness;
    double spare = Math.sqrt(level * level - pull * pull);
    if (centre > level && centre + dip >= level - 2 * spare) {
      numbers[at + CENTRE] = scale * centre;
      numbers[at + EAST] = scale * scale * east;
      numbers[at + NORTH] = scale * scale * north;
      numbers[at + SAVING] = 1 / (12 * scale * (level + spare));
    }
  }

  private double longestStep(int edge) {
    double longest = 0;
    for (int step = rims.first(edge); step < rims.first(edge + 1); step++) {
      double own = rims.link(rims.kind(step)).longest;
      longest = own > longest ? own : longest;
    }
    return longest;
  }

  /** Returns the slope of the cost, cut off at some height, between the nodes beside a node. */
  private double slope(double[] costs, int node, int axis, double most) {
    int after = mesh.neighbour(node, axis, 0);
    int before = mesh.neighbour(node, axis, 1);
    after = after == Mesh.NONE ? node : after;
    before = before == Mesh.NONE ? node : before;
    return (lesser(most, costs[after]) - lesser(most, costs[before]))
        / mesh.offsetKm(before, after, axis);
  }
}
