package transit.network.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import transit.api.Point;
import transit.api.Sensor;
import transit.api.problem.Problem;
import transit.support.geometry.Segment;

/**
 * Finds the passes between neighbouring sensors that stand too close for a lattice to rank: the
 * edges of their Gabriel graph, each at its quietest point.
 */
final class Passes {
  /** A lattice has points of its own in a pass that is wider than this many cells. */
  private static final double WIDEST_CELLS = 3;

  /** A sensor's passes are sought among this many of its nearest neighbours. */
  private static final int NEIGHBOURS = 6;

  /**
   * The quietest point is sought among this many between the two sensors, and then by a parabola.
   */
  private static final int SAMPLES = 7;

  /**
   * The square way through a pass ends at the first of these distances, in its widths, that is
   * quiet.
   */
  private static final double[] APPROACH_WIDTHS = {0.5, 0.7, 1, 1.5};

  /** Quiet is this share of the probability in the pass. */
  private static final double QUIETER = 0.05;

  private Passes() {}

  /**
   * The quietest point between two sensors.
   *
   * @param approaches the ends of the square way through, where the water beyond is far quieter
   */
  record Pass(Point at, List<Point> approaches) {}

  /** Returns the passes that a route could use in time, in a fixed order. */
  static List<Pass> of(Problem problem, LatticePoints lattice) {
    double widest = WIDEST_CELLS * lattice.cell();
    List<Point> sensors = new ArrayList<>();
    for (Sensor sensor : problem.scenario().sensors()) {
      sensors.add(problem.space().toChart(sensor.at()));
    }
    sensors = new ArrayList<>(new LinkedHashSet<>(sensors));
    sensors.sort(Comparator.comparingDouble(Point::x));
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    for (int one = 0; one < sensors.size(); one++) {
      List<Integer> near = nearest(one, sensors, widest);
      for (int rank = 0; rank < near.size(); rank++) {
        int other = near.get(rank);
        Point middle = Segment.between(sensors.get(one), sensors.get(other), 0.5);
        if (lattice.isInReach(middle.x(), middle.y())
            && isEmpty(middle, squared(middle, sensors.get(one)), near.subList(0, rank), sensors)) {
          pairs.add(List.of(Math.min(one, other), Math.max(one, other)));
        }
      }
    }
    List<Pass> passes = new ArrayList<>();
    for (List<Integer> pair : pairs) {
      quietest(problem, sensors.get(pair.get(0)), sensors.get(pair.get(1))).ifPresent(passes::add);
    }
    return passes;
  }

  /** Returns a sensor's nearest neighbours within a distance, nearest first. Sensors rise in x. */
  private static List<Integer> nearest(int one, List<Point> sensors, double withinKm) {
    Point here = sensors.get(one);
    List<Integer> near = new ArrayList<>();
    double limit = withinKm * withinKm;
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int other = one + direction;
          other >= 0
              && other < sensors.size()
              && Math.pow(sensors.get(other).x() - here.x(), 2) < limit;
          other += direction) {
        double squared = squared(here, sensors.get(other));
        if (squared < limit) {
          int rank = near.size();
          while (rank > 0 && squared(here, sensors.get(near.get(rank - 1))) > squared) {
            rank--;
          }
          near.add(rank, other);
          if (near.size() > NEIGHBOURS) {
            near.remove(NEIGHBOURS);
            limit = squared(here, sensors.get(near.get(NEIGHBOURS - 1)));
          }
        }
      }
    }
    return near;
  }

  private static boolean isEmpty(
      Point centre, double squaredRadius, List<Integer> others, List<Point> sensors) {
    for (int other : others) {
      if (squared(centre, sensors.get(other)) < squaredRadius) {
        return false;
      }
    }
    return true;
  }

  /** Returns the pass between two sensors, if the field dips there. */
  private static Optional<Pass> quietest(Problem problem, Point one, Point other) {
    double[] x = new double[SAMPLES + 2];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Point at = Segment.between(one, other, i / (SAMPLES + 1.0));
      x[i] = at.x();
      y[i] = at.y();
    }
    // The first values are those at the slowest speed, at which a pass is taken.
    double[] values = new double[problem.speeds().length * x.length];
    problem.field().probabilities(x.length, x, y, 0, values);
    int least = x.length / 2;
    for (int i = 0; i < x.length; i++) {
      least = values[i] < values[least] ? i : least;
    }
    if (least == 0
        || least == x.length - 1
        || values[least] >= Math.min(values[0], values[x.length - 1])) {
      return Optional.empty();
    }
    double bend = values[least - 1] - 2 * values[least] + values[least + 1];
    double shift =
        values[least] > 0 && bend > 0 ? (values[least - 1] - values[least + 1]) / (2 * bend) : 0;
    Point at = Segment.between(one, other, (least + shift) / (SAMPLES + 1));
    return Optional.of(new Pass(at, approaches(problem, at, one, other, values[least])));
  }

  private static List<Point> approaches(
      Problem problem, Point at, Point one, Point other, double inPass) {
    List<Point> approaches = new ArrayList<>();
    double[] values = new double[problem.speeds().length];
    for (int side = -1; side <= 1; side += 2) {
      for (double widths : APPROACH_WIDTHS) {
        double[] x = {at.x() + side * widths * (one.y() - other.y())};
        double[] y = {at.y() + side * widths * (other.x() - one.x())};
        problem.field().probabilities(1, x, y, 0, values);
        if (values[0] <= QUIETER * inPass) {
          approaches.add(new Point(x[0], y[0]));
          break;
        }
      }
    }
    return approaches;
  }

  private static double squared(Point a, Point b) {
    return (a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y());
  }
}
