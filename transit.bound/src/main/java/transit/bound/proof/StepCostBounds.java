package transit.bound.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import transit.api.Context;
import transit.api.Point;

/**
 * The least that a step to an edge can cost, by any path within the edge's block, at one price of
 * time. These are the inequalities that a certificate must keep; docs/methods/bound.md proves them.
 * Immutable.
 *
 * <p>Each block has a drift p, a level, and a plane w with gradient g: see {@link BlockPlanes}. A
 * path whose chord is v costs at least p·v + |v|·(w at the chord's middle − saving·(g × v)²), where
 * the last term is the most that bending towards lower cost can gain. Where heading matters a block
 * has such planes for several drifts, and the highest bound counts.
 */
public final class StepCostBounds {
  /** An edge near an end of the route is taken in this many pieces, each at its nearest. */
  private static final int PIECES = 32;

  /** A label may be this much too high, relative to the ceiling. The checker allows for it. */
  private static final double TOLERANCE = 2e-13;

  private final Mesh mesh;
  private final double price;
  private final double ceiling;
  private final Rims rims;
  private final double leastCost;

  /** The planes with no drift. */
  private final BlockPlanes blocks;

  private final BlockPlanes[] drifting;

  /**
   * Takes the price of an hour, and a cost so high that nothing need be proven beyond it. That
   * ceiling is the scale of all rounding.
   */
  StepCostBounds(
      NodeCostBounds nodeCosts, Rims rims, double price, double ceiling, Context context) {
    mesh = nodeCosts.mesh();
    this.rims = rims;
    this.price = price;
    this.ceiling = ceiling;
    double[] costs = new double[mesh.nodes()];
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < costs.length; node++) {
      costs[node] = nodeCosts.cost(node, nodeCosts.cheapestSpeed(node, price), price);
      least = Math.min(least, costs[node]);
    }
    leastCost = least;
    blocks = new BlockPlanes(mesh, rims, ceiling, costs, context);
    drifting = new BlockPlanes[0];
  }

  /** Adds the planes for some drifts to other steps. */
  StepCostBounds(StepCostBounds steps, NodeMotions motions, double[] drifts, Context context) {
    mesh = steps.mesh;
    rims = steps.rims;
    price = steps.price;
    ceiling = steps.ceiling;
    leastCost = steps.leastCost;
    blocks = steps.blocks;
    drifting = Arrays.copyOf(steps.drifting, steps.drifting.length + 1);
    drifting[steps.drifting.length] = new BlockPlanes(blocks, motions, price, drifts, context);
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

  /**
   * Returns the cost of an edge's length in its dearer direction, as its block's planes have it.
   */
  public double costAlong(int edge) {
    double cost = blocks.centre(edge);
    for (BlockPlanes planes : drifting) {
      double own = planes.centre(edge) + Math.abs(planes.drift(edge, edge & 1));
      cost = Math.max(cost, Math.min(own, ceiling / mesh.grid().shorterSide()));
    }
    return cost * mesh.grid().side(edge & 1);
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
    double allowed =
        labels.least(source) + blocks.level(target) * link.shortest - labels.rise(target);
    for (int i = 0; i <= drifting.length && allowed < enough; i++) {
      BlockPlanes planes = i < drifting.length ? drifting[i] : blocks;
      allowed = Math.max(allowed, allowedByPlane(planes, labels, link, source, target));
    }
    return allowed;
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
    return blocks.level(edge) * Math.max(0, distance) / scale;
  }

  /**
   * For any unit vector m and its normal n, |v| ≥ m·v + (n·v)² / 2·longest. With that the source's
   * label, plus the step, less the target's shape, is a quadratic in s and t. Any m will do; the
   * closest is the way that the best step goes. Below, c is g × v.
   */
  private static double allowedByPlane(
      BlockPlanes planes, EdgeLabels labels, Link link, int source, int target) {
    double east = planes.gradient(target, 0);
    double north = planes.gradient(target, 1);
    double w = planes.centre(target) + 0.5 * (east * link.x + north * link.y);
    double wByS = 0.5 * planes.gradient(target, link.sourceAxis) * link.length;
    double wByT = 0.5 * planes.gradient(target, link.targetAxis) * link.targetLength;
    double wLeast = w - 0.5 * (Math.abs(wByS) + Math.abs(wByT));
    if (wLeast <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    // The drift's part is linear. From the goal, a route takes the step from target to source.
    double way = labels.isFromStart() ? 1 : -1;
    double drift = -way * (planes.drift(target, 0) * link.x + planes.drift(target, 1) * link.y);
    double sourceSlope =
        labels.slope(source) - way * planes.drift(target, link.sourceAxis) * link.length;
    double targetSlope =
        labels.slope(target) - way * planes.drift(target, link.targetAxis) * link.targetLength;
    double sine = (sourceSlope + wByS * link.between) / (w * link.length);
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
    double j = planes.saving(target) * link.longest;
    return labels.middle(source)
        + drift
        + w * m
        + k * n * n
        - j * c * c
        + Quadratics.least(
            w * mByS + wByS * m + 2 * (k * n * nByS - j * c * cByS) + sourceSlope,
            w * mByT + wByT * m + 2 * (k * n * nByT - j * c * cByT) - targetSlope,
            wByS * mByS + k * nByS * nByS - j * cByS * cByS + labels.bend(source),
            wByS * mByT + wByT * mByS + 2 * (k * nByS * nByT - j * cByS * cByT),
            wByT * mByT + k * nByT * nByT - j * cByT * cByT - labels.bend(target));
  }
}
