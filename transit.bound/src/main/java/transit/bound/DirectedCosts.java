package transit.bound;

import transit.api.Feature;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.bound.proof.Hamiltonian;

/**
 * Estimates what a short way from each node costs and how long it takes, by its direction, at one
 * price. A way may be sailed as a zigzag, so the cost is made convex. Not thread-safe.
 *
 * <p>The directions are evenly spaced round a square, anticlockwise from its south-east corner, so
 * that looking one up needs no angle.
 */
final class DirectedCosts {
  private static final int PER_SIDE = 16;
  private static final int DIRECTIONS = 4 * PER_SIDE;

  /**
   * A way that the current closes, or nearly, is given this share of the speed. A potential cannot
   * follow the cliffs that the true costs would make.
   */
  static final double USUAL_HEADWAY = 0.3;

  /** But no more than this share of what the plan's route makes on its slowest leg. */
  private static final double SHARE_OF_SLOWEST = 0.8;

  private static final double[] EAST = new double[DIRECTIONS];
  private static final double[] NORTH = new double[DIRECTIONS];
  private static final double[] LENGTH = new double[DIRECTIONS];
  private static final double[] HEADING = new double[DIRECTIONS];

  static {
    for (int way = 0; way < DIRECTIONS; way++) {
      double along = 2.0 * (way % PER_SIDE) / PER_SIDE - 1;
      double sign = way < 2 * PER_SIDE ? 1 : -1;
      boolean upright = way / PER_SIDE % 2 == 0;
      EAST[way] = sign * (upright ? 1 : -along);
      NORTH[way] = sign * (upright ? along : 1);
      LENGTH[way] = Math.hypot(EAST[way], NORTH[way]);
      HEADING[way] = heading(EAST[way], NORTH[way]);
    }
  }

  private final NodeMotions motions;
  private final double price;
  private final double headway;
  private final float[] costs;
  private final float[] hours;
  private final int[] hull = new int[DIRECTIONS + 1];

  /** Takes the least share of its speed that the vessel is taken to make over the ground. */
  DirectedCosts(NodeMotions motions, int nodes, double price, double headway) {
    this.headway = headway;
    this.motions = motions;
    this.price = price;
    costs = new float[DIRECTIONS * nodes];
    hours = new float[costs.length];
    for (int node = 0; node < nodes; node++) {
      for (int speed = 0; speed < motions.speeds(); speed++) {
        sail(node, speed);
      }
      double current = Math.abs(motions.current(node, 0)) + Math.abs(motions.current(node, 1));
      if (motions.dependsOnHeading(node)
          || current > (1 - headway) * motions.throughWater(node, 0)) {
        tack(DIRECTIONS * node);
      }
    }
  }

  /** Returns the headway to assume, given a good route. */
  static double headway(Problem problem, Track track) {
    double headway = USUAL_HEADWAY;
    for (int leg = 0; leg < track.legs() && problem.features().contains(Feature.CURRENTS); leg++) {
      double[] ends = {track.x(leg), track.y(leg), track.x(leg + 1), track.y(leg + 1)};
      double hours =
          problem.legCosts().hours(ends[0], ends[1], ends[2], ends[3], track.speed(leg), 0);
      double km = problem.space().length(ends[0], ends[1], ends[2], ends[3]);
      double share = SHARE_OF_SLOWEST * km / (hours * problem.speeds()[track.speed(leg)]);
      headway = share > 0 && share < headway ? share : headway;
    }
    return headway;
  }

  double cost(int node, double east, double north) {
    return lookUp(costs, node, east, north);
  }

  double hours(int node, double east, double north) {
    return lookUp(hours, node, east, north);
  }

  private static double lookUp(float[] table, int node, double east, double north) {
    boolean upright = Math.abs(east) >= Math.abs(north);
    double out = upright ? east : north;
    if (out == 0) {
      return 0;
    }
    double along = (upright ? north : -east) / out;
    double place = PER_SIDE * ((upright ? 0.5 : 1.5) + (out > 0 ? 0 : 2) + 0.5 * along);
    int way = (int) place;
    double before = table[DIRECTIONS * node + (way & (DIRECTIONS - 1))];
    double after = table[DIRECTIONS * node + ((way + 1) & (DIRECTIONS - 1))];
    return Math.abs(out) * (before + (place - way) * (after - before));
  }

  /** Takes a speed wherever it is the cheapest so far. */
  private void sail(int node, int speed) {
    double east = motions.current(node, 0);
    double north = motions.current(node, 1);
    double through = motions.throughWater(node, speed);
    boolean still = east == 0 && north == 0;
    boolean byHeading = motions.dependsOnHeading(node);
    double probability = motions.probability(node, speed, 0);
    for (int way = 0, at = DIRECTIONS * node; way < DIRECTIONS; way++, at++) {
      double squared = LENGTH[way] * LENGTH[way];
      double across = east * NORTH[way] - north * EAST[way];
      double room = through * through * squared - across * across;
      double made = room < 0 ? 0 : east * EAST[way] + north * NORTH[way] + Math.sqrt(room);
      double least = headway * through * LENGTH[way];
      double time = squared / (made > least ? made : least);
      if (byHeading) {
        double heading =
            still ? HEADING[way] : heading(EAST[way] - east * time, NORTH[way] - north * time);
        int before = (int) heading;
        double from = motions.probability(node, speed, before % Hamiltonian.HEADINGS);
        double to = motions.probability(node, speed, (before + 1) % Hamiltonian.HEADINGS);
        probability = from + (heading - before) * (to - from);
      }
      float cost = (float) ((probability + price) * time);
      if (speed == 0 || cost < costs[at]) {
        costs[at] = cost;
        hours[at] = (float) time;
      }
    }
  }

  /** Graham's scan, from the cheapest way, drops each way that a zigzag of two others beats. */
  private void tack(int at) {
    int first = 0;
    for (int way = 1; way < DIRECTIONS; way++) {
      first = costs[at + way] * LENGTH[first] < costs[at + first] * LENGTH[way] ? way : first;
    }
    int size = 0;
    for (int step = 0; step <= DIRECTIONS; step++) {
      int way = (first + step) % DIRECTIONS;
      while (size > 1
          && cross(hull[size - 2], way) > 0
          && mix(costs, at, hull[size - 2], hull[size - 1], way) < costs[at + hull[size - 1]]) {
        size--;
      }
      hull[size++] = way;
    }
    for (int i = 1; i < size; i++) {
      for (int way = (hull[i - 1] + 1) % DIRECTIONS; way != hull[i]; way = (way + 1) % DIRECTIONS) {
        costs[at + way] = (float) mix(costs, at, hull[i - 1], way, hull[i]);
        hours[at + way] = (float) mix(hours, at, hull[i - 1], way, hull[i]);
      }
    }
  }

  /** Returns the value of a way that is made of the two on either side of it. */
  private static double mix(float[] table, int at, int before, int way, int after) {
    return (cross(way, after) * table[at + before] + cross(before, way) * table[at + after])
        / cross(before, after);
  }

  private static double cross(int one, int other) {
    return EAST[one] * NORTH[other] - NORTH[one] * EAST[other];
  }

  /** Returns a direction as a positive number of the {@link Hamiltonian}'s headings. */
  private static double heading(double east, double north) {
    return Hamiltonian.HEADINGS * (1 + Math.atan2(east, north) / (2 * Math.PI));
  }
}
