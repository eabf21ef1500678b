package transit.network.timed;

import java.util.Arrays;
import transit.support.numerics.NodeHeap;

/**
 * The earliest that each node can be reached, and the latest that it can be left, by Dijkstra's
 * method at the top speed. Where the tide closes an arc, the vessel is taken to wait for it.
 */
final class TimeWindows {
  /** Rounds of the fixed point that finds when to leave, so as to arrive at a given time. */
  private static final int ROUNDS = 4;

  final double[] earliest;

  private final ArcTable table;
  private final ArcDurations durations;
  private final int top;
  private final double waitHours;
  private final double lastHours;
  private final int[] arrivals;

  /** A closed arc is tried again at intervals, until the last time. */
  TimeWindows(ArcTable table, ArcDurations durations, int top, double waitHours, double lastHours) {
    this.table = table;
    this.durations = durations;
    this.top = top;
    this.waitHours = durations.isSteady() ? Double.POSITIVE_INFINITY : waitHours;
    this.lastHours = lastHours;
    earliest = new double[table.nodes()];
    arrivals = new int[table.nodes()];
    Arrays.fill(earliest, Double.POSITIVE_INFINITY);
    earliest[table.start] = 0;
    NodeHeap heap = new NodeHeap(table.nodes());
    for (heap.add(table.start, 0); !heap.isEmpty(); ) {
      int node = heap.poll();
      for (int arc = table.firstArcs[node]; arc < table.firstArcs[node + 1]; arc++) {
        int head = table.heads[arc];
        if (earliest[head] > earliest[node]
            && improve(heap, earliest, head, arrival(arc, earliest[node]))) {
          arrivals[head] = arc;
        }
      }
    }
  }

  /** The arcs of the fastest path, which must exist. */
  int[] fastest() {
    int count = 0;
    for (int node = table.goal; node != table.start; node = table.tails[arrivals[node]]) {
      count++;
    }
    int[] arcs = new int[count];
    for (int node = table.goal; node != table.start; node = table.tails[arrivals[node]]) {
      arcs[--count] = arrivals[node];
    }
    return arcs;
  }

  /** Returns the latest time at each node from which the goal is reached by a deadline. */
  double[] latest(double deadline) {
    int[] lastInto = new int[table.nodes()];
    int[] nextInto = new int[table.arcs];
    Arrays.fill(lastInto, -1);
    for (int arc = 0; arc < table.arcs; arc++) {
      nextInto[arc] = lastInto[table.heads[arc]];
      lastInto[table.heads[arc]] = arc;
    }
    // The heap puts the least first, so times are negated.
    double[] negated = new double[table.nodes()];
    Arrays.fill(negated, Double.POSITIVE_INFINITY);
    negated[table.goal] = -deadline;
    NodeHeap heap = new NodeHeap(table.nodes());
    for (heap.add(table.goal, -deadline); !heap.isEmpty(); ) {
      int node = heap.poll();
      for (int arc = lastInto[node]; arc >= 0; arc = nextInto[arc]) {
        if (negated[table.tails[arc]] > negated[node]) {
          improve(heap, negated, table.tails[arc], -departure(arc, -negated[node]));
        }
      }
    }
    return Arrays.stream(negated).map(time -> -time).toArray();
  }

  private static boolean improve(NodeHeap heap, double[] keys, int node, double key) {
    if (!(key < keys[node])) {
      return false;
    }
    if (Double.isInfinite(keys[node])) {
      heap.add(node, key);
    } else {
      heap.lower(node, key);
    }
    keys[node] = key;
    return true;
  }

  private double arrival(int arc, double ready) {
    double time = ready;
    double hours = durations.hours(arc, top, time);
    while (Double.isInfinite(hours) && time + waitHours < lastHours) {
      time += waitHours;
      hours = durations.hours(arc, top, time);
    }
    return time + hours;
  }

  private double departure(int arc, double due) {
    if (durations.isSteady()) {
      return due - durations.hours(arc, top, 0);
    }
    double time = due;
    for (int round = 0; round < ROUNDS; round++) {
      double hours = durations.hours(arc, top, time);
      if (Double.isInfinite(hours)) {
        break;
      }
      time = due - hours;
    }
    // Where the tide is near the vessel's speed, that need not converge.
    for (; time > earliest[table.tails[arc]] - waitHours; time -= waitHours) {
      if (time + durations.hours(arc, top, time) <= due + CostToGo.ROUNDING * waitHours) {
        return time;
      }
    }
    return Double.NEGATIVE_INFINITY;
  }
}
