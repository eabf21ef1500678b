package transit.bound.proof;

import static transit.bound.proof.Quadratics.lesser;

import java.util.ArrayList;
import java.util.List;
import transit.api.Context;
import transit.api.Point;

/**
 * The least that a step to an edge can cost, by any path within the edge's block, at one price of
 * time. These are the inequalities that a certificate must keep; docs/methods/bound.md proves them.
 * Immutable.
 *
 * <p>Each block has a level and a plane w, with gradient g, that lie below the true cost of a km. A
 * path whose chord is v costs at least |v|·(w at the chord's middle − saving·(g × v)²), where the
 * last term is the most that bending towards lower cost can gain. A block's lengths are scaled as a
 * {@link Link}'s are, by a power of two, and its costs inversely.
 */
public final class StepCostBounds {
  /** A plane rises by at most this many times its block's level over the longest step. */
  private static final double STEEPEST = 1.6;

  /** An edge near an end of the route is taken in this many pieces, each at its nearest. */
  private static final int PIECES = 32;

  /** A label may be this much too high, relative to the ceiling. The checker allows for it. */
  private static final double TOLERANCE = 2e-13;

  private static final int LEVEL = 0;
  private static final int CENTRE = 1;
  private static final int EAST = 2;
  private static final int NORTH = 3;
  private static final int SAVING = 4;
  private static final int STRIDE = 5;

  private final Mesh mesh;
  private final double price;
  private final double ceiling;
  private final Rims rims;
  private final double[] costs;
  private final double[] blocks;
  private final double leastCost;

  /**
   * Takes the price of an hour, and a cost so high that nothing need be proven beyond it. In its
   * own block an edge's length is made to cost no more than that, so the ceiling is the scale of
   * all rounding.
   */
  StepCostBounds(
      NodeCostBounds nodeCosts, Rims rims, double price, double ceiling, Context context) {
    mesh = nodeCosts.mesh();
    this.rims = rims;
    this.price = price;
    this.ceiling = ceiling;
    costs = new double[mesh.nodes()];
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < costs.length; node++) {
      costs[node] = nodeCosts.cost(node, nodeCosts.cheapestSpeed(node, price), price);
      least = Math.min(least, costs[node]);
    }
    leastCost = least;
    blocks = new double[STRIDE * mesh.edges()];
    int[] block = new int[Mesh.LARGEST_BLOCK];
    for (int edge = 0; edge < mesh.edges(); edge++) {
      Stopped.check(context, edge);
      if (mesh.isOpen(edge)) {
        fit(edge, block);
      }
    }
  }

  public Mesh mesh() {
    return mesh;
  }

  public double price() {
    return price;
  }

  public double ceiling() {
    return ceiling;
  }

  /** How much too high a label may be. */
  public double tolerance() {
    return TOLERANCE * ceiling;
  }

  public Rims rims() {
    return rims;
  }

  /** Returns the cost of an edge's length, as its block's plane has it. */
  public double costAlong(int edge) {
    return blocks[STRIDE * edge + CENTRE] * mesh.grid().side(edge & 1);
  }

  /** The least cost of a km anywhere on the mesh. */
  double leastCost() {
    return leastCost;
  }

  /**
   * Returns a middle for the target, with its present shape, that every step from an edge of its
   * rim upholds. It stops looking for a higher one once it has one that is high enough.
   */
  public double allowed(EdgeLabels labels, int kind, int source, int target, double enough) {
    Link link = rims.link(kind);
    double byLevel =
        labels.least(source)
            + blocks[STRIDE * target + LEVEL] * link.shortest
            - labels.rise(target);
    return byLevel >= enough
        ? byLevel
        : Math.max(byLevel, allowedByPlane(labels, link, source, target));
  }

  /** Returns the open edges whose blocks hold the cell of the start or the goal. */
  public List<Integer> edgesRound(Point end) {
    List<Integer> edges = new ArrayList<>();
    int cell = mesh.cellOf(end);
    for (int node = 0; node < mesh.nodes(); node++) {
      if (mesh.cellAt(node, 0) == cell
          || mesh.cellAt(node, 1) == cell
          || mesh.cellAt(node, 2) == cell
          || mesh.cellAt(node, 3) == cell) {
        for (int axis = 0; axis < 2; axis++) {
          edges.add(2 * node + axis);
          edges.add(2 * mesh.neighbour(node, axis, 1) + axis);
        }
      }
    }
    return edges.stream().filter(edge -> edge >= 0 && mesh.isOpen(edge)).distinct().toList();
  }

  /** Returns a middle for one of the edges round the origin that every step from there upholds. */
  public double allowedFromOrigin(EdgeLabels labels, int edge) {
    double allowed = Double.POSITIVE_INFINITY;
    for (int piece = 0; piece < PIECES; piece++) {
      double from = (double) piece / PIECES - 0.5;
      double to = from + 1.0 / PIECES;
      double rise = -Quadratics.least(-labels.slope(edge), -labels.bend(edge), from, to);
      allowed = Math.min(allowed, leastBetween(labels.origin(), edge, from, to) - rise);
    }
    return allowed;
  }

  /** Returns the least of an edge's label plus the step from there to a point in its block. */
  double leastOnTo(EdgeLabels labels, int edge, Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (int piece = 0; piece < PIECES; piece++) {
      double from = (double) piece / PIECES - 0.5;
      double to = from + 1.0 / PIECES;
      double dip = Quadratics.least(labels.slope(edge), labels.bend(edge), from, to);
      least = Math.min(least, labels.middle(edge) + dip + leastBetween(point, edge, from, to));
    }
    return least;
  }

  private double leastBetween(Point point, int edge, double from, double to) {
    CellGrid grid = mesh.grid();
    int axis = edge & 1;
    double scale = CellGrid.scale(mesh.edgeLevel(edge));
    double east = point.x() - mesh.x(edge >> 1);
    double north = point.y() - mesh.y(edge >> 1);
    double length = scale * grid.side(axis);
    double t = (axis == 0 ? east : north) / length - 0.5;
    double ahead = length * Math.max(0, Math.max(from - t, t - to));
    double aside = axis == 0 ? north : east;
    double distance = Math.sqrt(ahead * ahead + aside * aside) - 2 * grid.roundingKm();
    return blocks[STRIDE * edge + LEVEL] * Math.max(0, distance) / scale;
  }

  /**
   * For any unit vector m and its normal n, |v| ≥ m·v + (n·v)² / 2·longest. With that the source's
   * label, plus the step, less the target's shape, is a quadratic in s and t. Any m will do; the
   * closest is the way that the best step goes. Below, c is g × v.
   */
  private double allowedByPlane(EdgeLabels labels, Link link, int source, int target) {
    int at = STRIDE * target;
    double east = blocks[at + EAST];
    double north = blocks[at + NORTH];
    double w = blocks[at + CENTRE] + 0.5 * (east * link.x + north * link.y);
    double wByS = 0.5 * blocks[at + EAST + link.sourceAxis] * link.length;
    double wByT = 0.5 * blocks[at + EAST + link.targetAxis] * link.targetLength;
    double wLeast = w - 0.5 * (Math.abs(wByS) + Math.abs(wByT));
    if (wLeast <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double sine = (labels.slope(source) + wByS * link.between) / (w * link.length);
    sine = sine > link.mostSine ? link.mostSine : sine > link.leastSine ? sine : link.leastSine;
    double cosine = Math.sqrt(1 - sine * sine);
    double m = sine * link.along + cosine * link.across;
    double mByS = -sine * link.length;
    double mByT = sine * link.alongByT + cosine * link.acrossByT;
    double n = cosine * link.along - sine * link.across;
    double nByS = -cosine * link.length;
    double nByT = cosine * link.alongByT - sine * link.acrossByT;
    double k = 0.5 * wLeast / link.longest;
    double c = north * link.x - east * link.y;
    double cByS = (link.sourceAxis == 0 ? north : -east) * link.length;
    double cByT = (link.targetAxis == 0 ? -north : east) * link.targetLength;
    double j = blocks[at + SAVING] * link.longest;
    return labels.middle(source)
        + w * m
        + k * n * n
        - j * c * c
        + Quadratics.least(
            w * mByS + wByS * m + 2 * (k * n * nByS - j * c * cByS) + labels.slope(source),
            w * mByT + wByT * m + 2 * (k * n * nByT - j * c * cByT) - labels.slope(target),
            wByS * mByS + k * nByS * nByS - j * cByS * cByS + labels.bend(source),
            wByS * mByT + wByT * mByS + 2 * (k * nByS * nByT - j * cByS * cByT),
            wByT * mByT + k * nByT * nByT - j * cByT * cByT - labels.bend(target));
  }

  /**
   * Tilts a plane to the cost's gradient at the edge, and lowers it until it is under every corner
   * of the block's cells. Any tilt is true.
   */
  private void fit(int edge, int[] block) {
    int axis = edge & 1;
    int from = edge >> 1;
    int to = mesh.end(edge);
    double scale = CellGrid.scale(mesh.edgeLevel(edge));
    double most = ceiling / (scale * mesh.grid().shorterSide());
    double length = scale * mesh.grid().side(axis);
    double ahead = (lesser(most, costs[to]) - lesser(most, costs[from])) / length;
    double aside = 0.5 * (slope(from, 1 - axis, most) + slope(to, 1 - axis, most));
    int cells = mesh.block(edge, block);
    double level = most;
    for (int i = 0; i < 4 * cells; i++) {
      level = lesser(level, costs[mesh.corner(block[i >> 2], i & 3)]);
    }
    int at = STRIDE * edge;
    blocks[at + LEVEL] = scale * level;
    blocks[at + CENTRE] = scale * level;
    double steepness = Math.sqrt(ahead * ahead + aside * aside) * scale * longestStep(edge);
    if (level < TOLERANCE * most || steepness == 0) {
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
      blocks[at + CENTRE] = scale * centre;
      blocks[at + EAST] = scale * scale * east;
      blocks[at + NORTH] = scale * scale * north;
      blocks[at + SAVING] = 1 / (12 * scale * (level + spare));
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
  private double slope(int node, int axis, double most) {
    int after = mesh.neighbour(node, axis, 0);
    int before = mesh.neighbour(node, axis, 1);
    after = after == Mesh.NONE ? node : after;
    before = before == Mesh.NONE ? node : before;
    return (lesser(most, costs[after]) - lesser(most, costs[before]))
        / mesh.offsetKm(before, after, axis);
  }
}
