package transit.network.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import transit.support.numerics.NodeHeap;

/**
 * The best way from the start to each state that a good route can pass, with its exact time: an A*
 * search that the cost to go guides. A label's total is that of the best route through it, so
 * totals that are least among their neighbours mark the routes that are locally best.
 */
final class TimedLabels {
  /** A way round that costs this share more than the best is not worth refining. */
  private static final double MOST_EXCESS = 0.15;

  private static final int NONE = -1;

  private final ArcTable table;
  private final ArcDurations durations;
  private final ArcExposures exposures;
  private final CostToGo toGo;
  private final NodeHeap heap;
  private final int[] nodes;
  private final int[] parents;
  private final int[] moves;
  private final double[] times;
  private final double[] costs;
  private final double[] totals;
  private final boolean[] settled;
  private final double mostTotal;
  private final double restlessness;

  TimedLabels(ArcTable table, ArcDurations durations, ArcExposures exposures, CostToGo toGo) {
    this.table = table;
    this.durations = durations;
    this.exposures = exposures;
    this.toGo = toGo;
    int states = toGo.states();
    heap = new NodeHeap(states);
    nodes = new int[states];
    parents = new int[states];
    moves = new int[states];
    times = new double[states];
    costs = new double[states];
    totals = new double[states];
    settled = new boolean[states];
    Arrays.fill(totals, Double.POSITIVE_INFINITY);
    double best = toGo.at(table.start, 0);
    mostTotal = (1 + MOST_EXCESS) * best;
    restlessness = toGo.restlessness();
    offer(NONE, NONE, table.start, 0, 0, best);
    while (!heap.isEmpty()) {
      expand(heap.poll());
    }
  }

  /**
   * Returns the labels, best first, whose totals no neighbour beats within one of some windows of
   * time.
   */
  List<Integer> localBests(double windowHours) {
    List<List<Integer>> windows = new ArrayList<>();
    for (int label = 0; label < settled.length; label++) {
      int window = (int) (times[label] / windowHours);
      while (window >= windows.size()) {
        windows.add(new ArrayList<>());
      }
      if (settled[label]) {
        windows.get(window).add(label);
      }
    }
    List<Integer> bests = new ArrayList<>();
    double[] least = new double[table.nodes()];
    for (List<Integer> window : windows) {
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      window.forEach(label -> least[nodes[label]] = Math.min(least[nodes[label]], totals[label]));
      window.stream().filter(label -> isLeast(label, least)).forEach(bests::add);
    }
    bests.sort(Comparator.comparingDouble(label -> totals[label]));
    return bests;
  }

  /** Returns the moves from the start to a label, in the form of {@link TimedWay#move}. */
  List<Integer> movesTo(int label) {
    List<Integer> path = new ArrayList<>();
    for (int at = label; parents[at] != NONE; at = parents[at]) {
      path.add(moves[at]);
    }
    Collections.reverse(path);
    return path;
  }

  int node(int label) {
    return nodes[label];
  }

  double time(int label) {
    return times[label];
  }

  private boolean isLeast(int label, double[] least) {
    int node = nodes[label];
    for (int arc = table.firstArcs[node]; arc < table.firstArcs[node + 1]; arc++) {
      if (least[table.heads[arc]] < totals[label]) {
        return false;
      }
    }
    return totals[label] == least[node];
  }

  private void expand(int label) {
    settled[label] = true;
    int node = nodes[label];
    if (node == table.goal) {
      return;
    }
    double time = times[label];
    if (exposures.holding) {
      double cost = costs[label] + exposures.ofHold(node, time, toGo.step);
      offer(label, TimedWay.HOLD, node, time + toGo.step, cost, toGo.at(node, time + toGo.step));
    }
    for (int arc = table.firstArcs[node]; arc < table.firstArcs[node + 1]; arc++) {
      int head = table.heads[arc];
      for (int speed = exposures.speeds - 1; speed >= 0; speed--) {
        if (costs[label] + toGo.floor(head, time + durations.leastHours(arc, speed)) > mostTotal) {
          break;
        }
        double hours = durations.hours(arc, speed, time);
        double beyond = toGo.at(head, time + hours);
        if (costs[label] + beyond <= mostTotal && !settled[toGo.state(head, time + hours)]) {
          double cost = costs[label] + exposures.of(arc, speed, time, hours) + restlessness * hours;
          offer(label, exposures.speeds * arc + speed, head, time + hours, cost, beyond);
        }
      }
    }
  }

  private void offer(int parent, int move, int node, double time, double cost, double beyond) {
    double total = cost + beyond;
    if (!(total <= mostTotal)) {
      return;
    }
    int label = toGo.state(node, time);
    if (settled[label] || total >= totals[label]) {
      return;
    }
    if (Double.isInfinite(totals[label])) {
      heap.add(label, total);
    } else {
      heap.lower(label, total);
    }
    nodes[label] = node;
    parents[label] = parent;
    moves[label] = move;
    times[label] = time;
    costs[label] = cost;
    totals[label] = total;
  }
}
