package transit.bound.proof;

import java.util.ArrayList;
import java.util.List;
import transit.api.Context;
import transit.api.Point;

/**
 * The least that a step to an edge can cost, by any path within the edge's block, at one price of
 * time. These are the inequalities that a certificate must keep; docs/methods/bound.md proves them.
 * Immutable.
 *
 * <p>Each block has a level and a plane w that lie below the true cost of a km. A path whose chord
 * is v costs at least |v|·(w at the chord's middle − saving·|v|²), where the saving is the most
 * that bending towards lower cost can gain.
 */
public final class StepCostBounds {
  /** A path's mean distance from its chord is at most this times √(length² − chord²). */
  private static final double MEAN_BULGE = Math.PI / 8;

  /** No step is longer than this many times a cell's longer side: √5, rounded up. */
  private static final double LONGEST_STEP = 2.237;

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
  private final List<Link> links;
  private final double[] costs;
  private final double[] blocks;
  private final double leastCost;

  /**
   * Takes the price of an hour, and a cost so high that nothing need be proven beyond it. A whole
   * side of a cell is made to cost no more than that, so the ceiling is the scale of all rounding.
   */
  StepCostBounds(NodeCostBounds nodeCosts, double price, double ceiling, Context context) {
    mesh = nodeCosts.mesh();
    this.price = price;
    this.ceiling = ceiling;
    links = Link.all(mesh.grid());
    costs = new double[mesh.nodes()];
    double mostCost = ceiling / mesh.grid().shorterSide();
    double least = mostCost;
    for (int node = 0; node < costs.length; node++) {
      costs[node] =
          Math.min(mostCost, nodeCosts.cost(node, nodeCosts.cheapestSpeed(node, price), price));
      least = Math.min(least, costs[node]);
    }
    leastCost = least;
    blocks = new double[STRIDE * mesh.edges()];
    double[] corners = new double[12];
    for (int edge = 0; edge < mesh.edges(); edge++) {
      Stopped.check(context, edge);
      if (mesh.isOpen(edge)) {
        gather(edge, corners);
        fit(edge, corners);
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

  public List<Link> links() {
    return links;
  }

  /** Returns the cost of a km at the middle of an edge, as its block's plane has it. */
  public double cost(int edge) {
    return blocks[STRIDE * edge + CENTRE];
  }

  /** The least cost of a km anywhere on the mesh. */
  double leastCost() {
    return leastCost;
  }

  /**
   * Returns a middle for the target, with its present shape, that every step by a link upholds. It
   * stops looking for a higher one once it has one that is high enough.
   */
  public double allowed(EdgeLabels labels, Link link, int source, int target, double enough) {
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
    for (int ahead = -1; ahead <= 1; ahead++) {
      for (int aside = 0; aside <= 1; aside++) {
        edges.add(mesh.openEdge(mesh.nodeFrom(cell, ahead, aside), 0));
        edges.add(mesh.openEdge(mesh.nodeFrom(cell, aside, ahead), 1));
      }
    }
    edges.removeAll(List.of(Mesh.NONE));
    return edges;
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
    double east = point.x() - grid.x(mesh.column(edge >> 1));
    double north = point.y() - grid.y(mesh.row(edge >> 1));
    double t = (axis == 0 ? east : north) / grid.side(axis) - 0.5;
    double ahead = grid.side(axis) * Math.max(0, Math.max(from - t, t - to));
    double aside = axis == 0 ? north : east;
    double distance = Math.sqrt(ahead * ahead + aside * aside) - 2 * grid.roundingKm();
    return blocks[STRIDE * edge + LEVEL] * Math.max(0, distance);
  }

  /**
   * For any unit vector m and its normal n, |v| ≥ m·v + (n·v)² / 2·longest. With that the source's
   * label, plus the step, less the target's shape, is a quadratic in s and t. Any m will do; the
   * way that the source's slope points is the closest.
   */
  private double allowedByPlane(EdgeLabels labels, Link link, int source, int target) {
    int at = STRIDE * target;
    double w =
        blocks[at + CENTRE]
            + 0.5 * (blocks[at + EAST] * link.x + blocks[at + NORTH] * link.y)
            - blocks[at + SAVING] * link.longest * link.longest;
    double wByS = 0.5 * blocks[at + EAST + link.sourceAxis] * link.length;
    double wByT = 0.5 * blocks[at + EAST + link.targetAxis] * link.targetLength;
    double wLeast = w - 0.5 * (Math.abs(wByS) + Math.abs(wByT));
    if (wLeast <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double sine = labels.slope(source) / (link.length * cost(source));
    sine = sine > link.mostSine ? link.mostSine : sine > link.leastSine ? sine : link.leastSine;
    double cosine = Math.sqrt(1 - sine * sine);
    double m = sine * link.along + cosine * link.across;
    double mByS = -sine * link.length;
    double mByT = sine * link.alongByT + cosine * link.acrossByT;
    double n = cosine * link.along - sine * link.across;
    double nByS = -cosine * link.length;
    double nByT = cosine * link.alongByT - sine * link.acrossByT;
    double k = 0.5 * wLeast / link.longest;
    return labels.middle(source)
        + w * m
        + k * n * n
        + Quadratics.least(
            w * mByS + wByS * m + 2 * k * n * nByS + labels.slope(source),
            w * mByT + wByT * m + 2 * k * n * nByT - labels.slope(target),
            wByS * mByS + k * nByS * nByS + labels.bend(source),
            wByS * mByT + wByT * mByS + 2 * k * nByS * nByT,
            wByT * mByT + k * nByT * nByT - labels.bend(target));
  }

  /** Fills a block's nodes in four rows of three along the edge; a missing one is infinite. */
  private void gather(int edge, double[] corners) {
    int column = mesh.column(edge >> 1);
    int row = mesh.row(edge >> 1);
    for (int ahead = -1, i = 0; ahead <= 2; ahead++) {
      for (int aside = -1; aside <= 1; aside++) {
        int node =
            (edge & 1) == 0
                ? mesh.node(column + ahead, row + aside)
                : mesh.node(column + aside, row + ahead);
        corners[i++] = node == Mesh.NONE ? Double.POSITIVE_INFINITY : costs[node];
      }
    }
  }

  /**
   * Tilts a plane to the cost's gradient at the edge, and lowers it until it is under every node.
   */
  private void fit(int edge, double[] corners) {
    double byAhead = corners[7] - corners[4];
    double byAside = 0.5 * (slopeAside(corners, 4) + slopeAside(corners, 7));
    double level = Double.POSITIVE_INFINITY;
    double centre = Double.POSITIVE_INFINITY;
    for (int ahead = 0, i = 0; ahead < 4; ahead++) {
      for (int aside = -1; aside <= 1; aside++, i++) {
        double under = corners[i] - byAhead * (ahead - 1.5) - byAside * aside;
        level = corners[i] < level ? corners[i] : level;
        centre = under < centre ? under : centre;
      }
    }
    int axis = edge & 1;
    int at = STRIDE * edge;
    blocks[at + LEVEL] = level;
    blocks[at + CENTRE] = level;
    double ahead = byAhead / mesh.grid().side(axis);
    double aside = byAside / mesh.grid().side(1 - axis);
    double lowest = centre - 1.5 * Math.abs(byAhead) - Math.abs(byAside);
    double pullSquared = MEAN_BULGE * MEAN_BULGE * (ahead * ahead + aside * aside);
    double longest = LONGEST_STEP * mesh.grid().longerSide();
    double spare = lowest * lowest - pullSquared * longest * longest;
    if (lowest > 0 && spare > 0 && centre > level) {
      blocks[at + CENTRE] = centre;
      blocks[at + EAST + axis] = ahead;
      blocks[at + NORTH - axis] = aside;
      blocks[at + SAVING] = pullSquared / (lowest + Math.sqrt(spare));
    }
  }

  private static double slopeAside(double[] corners, int middle) {
    if (corners[middle - 1] == Double.POSITIVE_INFINITY) {
      return corners[middle + 1] - corners[middle];
    }
    return corners[middle + 1] == Double.POSITIVE_INFINITY
        ? corners[middle] - corners[middle - 1]
        : 0.5 * (corners[middle + 1] - corners[middle - 1]);
  }
}
