package transit.network.timed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import transit.api.Context;

/**
 * The least cost from each node at each time to the goal by a deadline: semi-Lagrangian dynamic
 * programming. A <em>state</em> is a node with a whole number of steps of slack, counted back from
 * the latest time that it can be left. So the deadline falls on a state at every node, and
 * interpolating between states does not blur it.
 */
final class CostToGo {
  /** Lateness of this share of a step is only the error of the durations. */
  static final double ROUNDING = 0.01;

  /** Sailing for all the time allowed is this share of the least cost dearer than holding. */
  private static final double RESTLESS_SHARE = 0.01;

  /** The hours between two states of a node. */
  final double step;

  private final double perHour;
  private final ArcTable table;
  private final ArcDurations durations;
  private final ArcExposures exposures;
  private final double[] latest;
  private final int[] firstStates;

  /** NaN until it is known. */
  private final double[] values;

  /** For each state, the least value of its node with no more slack; 0 until it is known. */
  private final double[] floors;

  /** The move that was best from each node's last state, which is likely to be good again. */
  private final int[] lastMoves;

  CostToGo(
      ArcTable table,
      ArcDurations durations,
      ArcExposures exposures,
      double[] earliest,
      double[] latest,
      double step) {
    this.table = table;
    this.durations = durations;
    this.exposures = exposures;
    this.latest = latest;
    this.step = step;
    perHour = 1 / step;
    firstStates = new int[table.nodes() + 1];
    for (int node = 0; node < table.nodes(); node++) {
      double slack = (latest[node] - earliest[node]) * perHour;
      firstStates[node + 1] = firstStates[node] + (slack > -1 ? (int) (slack + 2) : 0);
    }
    values = new double[firstStates[table.nodes()]];
    Arrays.fill(values, Double.NaN);
    floors = new double[values.length];
    lastMoves = new int[table.nodes()];
    Arrays.fill(lastMoves, -1);
  }

  /** Finds the values by rising slack, and nearest the goal first, since no arc gains slack. */
  void solve(Context context) {
    int[] nodes =
        IntStream.range(0, table.nodes())
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -latest[node]))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int slack = 0, left = nodes.length; left > 0 && !context.shouldStop(); slack++) {
      int kept = 0;
      for (int i = 0; i < left; i++) {
        int node = nodes[i];
        if (firstStates[node] + slack < firstStates[node + 1]) {
          int state = firstStates[node] + slack;
          values[state] = node == table.goal ? 0 : least(node, slack);
          floors[state] = slack == 0 ? values[state] : Math.min(values[state], floors[state - 1]);
          if (state + 1 < firstStates[node + 1]) {
            // Until it is known, the next state counts as this one.
            floors[state + 1] = floors[state];
          }
          nodes[kept++] = node;
        }
      }
      left = kept;
    }
  }

  /**
   * Returns a small cost for each hour under way, to use when paths are drawn. Without it, a vessel
   * that has time to spare wanders after the errors of interpolation, where it could hold.
   */
  double restlessness() {
    double least = at(table.start, 0);
    return exposures.holding && Double.isFinite(least)
        ? RESTLESS_SHARE * least / latest[table.goal]
        : 0;
  }

  int states() {
    return values.length;
  }

  /** Returns the state nearest to a time at which a node has a finite value. */
  int state(int node, double time) {
    int slack = (int) (slack(node, time) + 0.5);
    return Math.min(firstStates[node] + slack, firstStates[node + 1] - 1);
  }

  /** Returns the steps by which a time is before the latest for a node. */
  double slack(int node, double time) {
    return (latest[node] - time) * perHour;
  }

  /** Returns the cost from a node at a time; infinite if the goal is out of reach. */
  double at(int node, double time) {
    double slack = slack(node, time);
    int state = firstStates[node] + (int) slack;
    if (!(slack > -ROUNDING) || state < 0 || state >= firstStates[node + 1]) {
      return Double.POSITIVE_INFINITY;
    }
    double share = slack < 0 ? 0 : slack - (int) slack;
    double later = values[state];
    double earlier = state + 1 < firstStates[node + 1] ? values[state + 1] : later;
    double value = later + share * (earlier - later);
    if (value < Double.POSITIVE_INFINITY) {
      return value;
    }
    // An arc far shorter than a step may end beside a state that is not yet known.
    double nearest = share < 0.5 || Double.isNaN(earlier) ? later : earlier;
    return Double.isNaN(nearest) ? Double.POSITIVE_INFINITY : nearest;
  }

  private double least(int node, int slack) {
    double time = latest[node] - slack * step;
    double least =
        exposures.holding && slack > 0
            ? exposures.ofHold(node, time, step) + values[firstStates[node] + slack - 1]
            : Double.POSITIVE_INFINITY;
    int last = lastMoves[node];
    if (last >= 0) {
      least = lesser(least, node, last / exposures.speeds, last % exposures.speeds, time);
    }
    for (int arc = table.firstArcs[node]; arc < table.firstArcs[node + 1]; arc++) {
      for (int speed = exposures.speeds - 1; speed >= 0; speed--) {
        double hours = durations.leastHours(arc, speed);
        double floor = floor(table.heads[arc], time + hours);
        if (floor >= least) {
          break;
        }
        if (floor + exposures.least(arc, speed, hours) < least) {
          least = lesser(least, node, arc, speed, time);
        }
      }
    }
    return least;
  }

  /** Returns the cost by way of a move, if that is less than some other. */
  private double lesser(double other, int node, int arc, int speed, double time) {
    double hours = durations.hours(arc, speed, time);
    double beyond = at(table.heads[arc], time + hours);
    if (!(beyond + exposures.least(arc, speed, hours) < other)) {
      return other;
    }
    double total = beyond + exposures.of(arc, speed, time, hours);
    if (!(total < other)) {
      return other;
    }
    lastMoves[node] = exposures.speeds * arc + speed;
    return total;
  }

  /** Returns a cost that the one from a node does not go below, at a time or later. */
  double floor(int node, double time) {
    double slack = slack(node, time);
    int last = firstStates[node + 1] - 1;
    if (!(slack > -ROUNDING) || last < firstStates[node]) {
      return Double.POSITIVE_INFINITY;
    }
    return floors[Math.min(last, firstStates[node] + (int) slack + 1)];
  }
}
