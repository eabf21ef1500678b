package transit.bound;

import java.util.BitSet;
import transit.api.Feature;
import transit.api.Point;
import transit.api.bound.Incumbent;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.bound.proof.CellCostBounds;
import transit.bound.proof.CellGrid;
import transit.bound.proof.Hamiltonian;
import transit.bound.proof.Quadtree;
import transit.support.geometry.TrackGeometry;

/**
 * Estimates how much of a path's cost a certificate loses in one cell. Each term has the order of
 * the loss that it stands for, and a factor that need only be roughly right. Not thread-safe.
 */
final class CellErrors {
  /** The field's curvature is paid for twice: under a cell's plane, and where planes meet. */
  private static final double CURVATURE = 2;

  /** Times the square of the cost's relative change over a cell: what paths gain by bending. */
  private static final double BENDING = 0.1;

  /**
   * Times the square of the angle that a cell takes up from an end: parabolas do not fit a cone.
   */
  private static final double FANNING = 0.04;

  /** The share of a cell's cost that a path saves by cutting across the land in it. */
  private static final double CUTTING = 0.05;

  /** A plane that is fitted under steps lies about this share of its rise below the field. */
  private static final double STAIRS = 0.7;

  /** The plan's route is sampled at about this many points at most. */
  private static final int MOST_SAMPLES = 2000;

  private final Problem problem;
  private final Quadtree tree;
  private final boolean hasLand;
  private final double usualProbability;
  private final BitSet asked = new BitSet();
  private final BitSet onShore = new BitSet();
  private final double[] box = new double[4];

  CellErrors(Problem problem, Incumbent incumbent, Quadtree tree) {
    this.problem = problem;
    this.tree = tree;
    hasLand = problem.features().contains(Feature.NO_GO_AREAS);
    usualProbability =
        Math.max(
            usualProbability(problem, incumbent.track()),
            incumbent.exposure() / problem.scenario().timeLimit());
  }

  /** Returns the hours lost in a leaf. Good routes avoid the loud ones, so those count for less. */
  double error(CellCostBounds costs, int leaf, double price) {
    int speed = cheapestSpeed(costs, leaf, price);
    double km = sideKm(leaf);
    double rate = costs.centre(leaf, speed) + price;
    double east = costs.rise(leaf, speed, 0);
    double north = costs.rise(leaf, speed, 1);
    double change = 2 * Math.sqrt(east * east + north * north);
    double cutting = hasLand && isOnShore(leaf) ? CUTTING : 0;
    double doubt = Math.min(1, costs.current(leaf, 2) / costs.speed(speed));
    tree.box(leaf, box, 0);
    double fromEnd = Math.min(squaredKm(problem.start()), squaredKm(problem.goal()));
    double lost =
        CURVATURE * costs.looseness(leaf, speed)
            + BENDING * change * Math.min(1, change / rate)
            + rate * (FANNING * km * km / Math.max(km * km, fromEnd) + cutting + doubt);
    double byHeading = lostByHeading(costs.byHeading(leaf), speed, price);
    return (lost * quietness(rate, price) + byHeading) * km / costs.speed(speed);
  }

  /** Returns the mean over the headings of how far their planes lie below the field. */
  private double lostByHeading(float[] planes, int speed, double price) {
    double lost = 0;
    int end = Math.min(planes.length, 3 * Hamiltonian.HEADINGS * (speed + 1));
    for (int at = 3 * Hamiltonian.HEADINGS * speed; at < end; at += 3) {
      lost +=
          (Math.abs(planes[at + 1]) + Math.abs(planes[at + 2]))
              * quietness(planes[at] + price, price);
    }
    return STAIRS * lost / Hamiltonian.HEADINGS;
  }

  private double quietness(double rate, double price) {
    double loudness = rate / (usualProbability + price);
    return 1 / (1 + loudness * loudness);
  }

  /** Returns about the most that it truly costs to cross a leaf. */
  double crossing(CellCostBounds costs, int leaf, double price) {
    int speed = cheapestSpeed(costs, leaf, price);
    double rate = costs.centre(leaf, speed) + costs.looseness(leaf, speed) + price;
    return rate / costs.speed(speed) * sideKm(leaf);
  }

  private double sideKm(int leaf) {
    return CellGrid.scale(tree.level(leaf)) * tree.grid().longerSide();
  }

  private double squaredKm(Point end) {
    double east = 0.5 * (box[0] + box[2]) - end.x();
    double north = 0.5 * (box[1] + box[3]) - end.y();
    return east * east + north * north;
  }

  /** A cell can meet the shore only if its parent does, so few are asked about. */
  private boolean isOnShore(int cell) {
    if (!asked.get(cell)) {
      asked.set(cell);
      if ((tree.level(cell) == 0 || isOnShore(tree.parent(cell))) && meetsShore(cell)) {
        onShore.set(cell);
      }
    }
    return onShore.get(cell);
  }

  private boolean meetsShore(int cell) {
    tree.box(cell, box, 0);
    double[] edges = problem.space().edgesNear(box[0], box[1], box[2], box[3]);
    double halfWidth = 0.5 * (box[2] - box[0]);
    double halfHeight = 0.5 * (box[3] - box[1]);
    for (int at = 0; at < edges.length; at += 4) {
      double east = edges[at + 2] - edges[at];
      double north = edges[at + 3] - edges[at + 1];
      double aside =
          east * (box[1] + halfHeight - edges[at + 1]) - north * (box[0] + halfWidth - edges[at]);
      if (Math.abs(aside) <= Math.abs(east) * halfHeight + Math.abs(north) * halfWidth) {
        return true;
      }
    }
    return false;
  }

  private static int cheapestSpeed(CellCostBounds costs, int leaf, double price) {
    int cheapest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int speed = 0; speed < costs.speeds(); speed++) {
      double cost = (costs.centre(leaf, speed) + price) / costs.speed(speed);
      if (cost < least) {
        least = cost;
        cheapest = speed;
      }
    }
    return cheapest;
  }

  /** Returns the mean probability along a track, weighted by itself, so where exposure is had. */
  private static double usualProbability(Problem problem, Track track) {
    double stepKm =
        Math.max(problem.field().resolutionKm(), TrackGeometry.length(track) / MOST_SAMPLES);
    double sum = 0;
    double squares = 0;
    for (int leg = 0; leg < track.legs(); leg++) {
      double east = track.x(leg + 1) - track.x(leg);
      double north = track.y(leg + 1) - track.y(leg);
      double km = Math.hypot(east, north);
      int count = 1 + (int) (km / stepKm);
      double[] x = new double[count];
      double[] y = new double[count];
      for (int i = 0; i < count; i++) {
        x[i] = track.x(leg) + east * (i + 0.5) / count;
        y[i] = track.y(leg) + north * (i + 0.5) / count;
      }
      double[] found = new double[count * problem.speeds().length];
      problem.field().probabilities(count, x, y, Math.toDegrees(Math.atan2(east, north)), found);
      for (int i = 0; i < count; i++) {
        double probability = found[track.speed(leg) * count + i];
        sum += km / count * probability;
        squares += km / count * probability * probability;
      }
    }
    return sum > 0 ? squares / sum : 0;
  }
}
