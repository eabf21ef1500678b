package transit.network.exact;

import java.util.Arrays;
import transit.api.Context;
import transit.api.network.Network;
import transit.api.network.NetworkPath;

/**
 * Label setting in order of cost plus least cost to go, so the first label to reach the target is
 * the best. A label is dropped if it is dominated, cannot keep a limit, or has a bound above a
 * ceiling. The ceiling starts at the lower bound and rises from round to round, so a poor incumbent
 * or none does not let labels multiply. Not thread-safe.
 */
final class Labelling {
  /** How a search ended. */
  enum Ending {
    /** The incumbent is the best path or, if there is none, no path keeps the limits. */
    PROVEN,
    OUT_OF_EFFORT,
    OUT_OF_MEMORY,
    STOPPED;

    /** Whether better bounds would be of no use. */
    boolean isFinal() {
      return this == PROVEN || this == STOPPED;
    }
  }

  /** The least rise of the ceiling, as a share of the bound; less would be spent on rounding. */
  private static final double LEAST_RISE = 1e-7;

  private static final int LABELS_BETWEEN_STOP_CHECKS = 256;

  private final Network network;
  private final CostToGoBounds costToGo;
  private final BestPath incumbent;
  private final Context context;
  private final PathLabels labels;
  private final LabelQueue queue = new LabelQueue();
  private final double[] used;
  private final double[] usedNext;
  private double ceiling;
  private double leastDeferred;
  private double floor;
  private long arcsTried;
  private long settled;

  Labelling(
      Network network, CostToGoBounds costToGo, BestPath incumbent, long bytes, Context context) {
    this.network = network;
    this.costToGo = costToGo;
    this.incumbent = incumbent;
    this.context = context;
    labels = new PathLabels(network.nodes(), network.resources(), bytes);
    used = new double[network.resources()];
    usedNext = new double[network.resources()];
  }

  /** Searches until it has a proof, or has tried so many arcs. */
  Ending search(long mostArcs) {
    Arrays.fill(used, 0);
    double start = costToGo.bound(network.source(), 0, used, Double.POSITIVE_INFINITY);
    floor = Math.max(floor, start);
    // Without prices the order of the labels already puts off whatever a ceiling would.
    ceiling = costToGo.isPriced() ? floor * (1 + LEAST_RISE) : Double.POSITIVE_INFINITY;
    long lastWork = 0;
    arcsTried = 0;
    while (floor < incumbent.cost()) {
      long before = arcsTried;
      Ending ending = round(mostArcs);
      if (ending != Ending.PROVEN) {
        return ending;
      }
      floor = Math.min(leastDeferred, incumbent.cost());
      long work = arcsTried - before;
      // Rounds that hardly grow are wasted, so the ceiling then rises faster.
      ceiling = Math.max(floor, start + (work < 2 * lastWork ? 3 : 1.5) * (ceiling - start));
      lastWork = work;
    }
    return Ending.PROVEN;
  }

  /** A cost that no path within the limits goes below. */
  double floor() {
    return floor;
  }

  /** The labels settled, over all rounds. */
  long settled() {
    return settled;
  }

  /** Offers the incumbent the best path under the ceiling, if there is one. */
  private Ending round(long mostArcs) {
    leastDeferred = Double.POSITIVE_INFINITY;
    labels.clear();
    queue.clear();
    Arrays.fill(used, 0);
    queue.add(labels.add(PathLabels.NONE, PathLabels.NONE, 0, used), 0, 0);
    while (!queue.isEmpty()) {
      int label = queue.poll();
      int arc = labels.arc(label);
      int node = arc == PathLabels.NONE ? network.source() : network.head(arc);
      labels.copyUses(label, used);
      if (labels.isDominated(node, used)) {
        continue;
      }
      if (node == network.target()) {
        // The limits had slack on the way, so the incumbent may yet refuse the path.
        incumbent.offer(NetworkPath.of(network, labels.path(label)));
        if (incumbent.cost() <= labels.cost(label)) {
          return Ending.PROVEN;
        }
      }
      if (settled++ % LABELS_BETWEEN_STOP_CHECKS == 0 && context.shouldStop()) {
        return Ending.STOPPED;
      }
      if (arcsTried > mostArcs) {
        return Ending.OUT_OF_EFFORT;
      }
      labels.settle(node, label);
      if (!extend(node, label)) {
        return Ending.OUT_OF_MEMORY;
      }
    }
    return Ending.PROVEN;
  }

  /** Queues the label's promising extensions, and returns false if there is no room for one. */
  private boolean extend(int node, int label) {
    int end = network.firstArc(node + 1);
    arcsTried += end - network.firstArc(node);
    for (int arc = network.firstArc(node); arc < end; arc++) {
      int head = network.head(arc);
      if (!fits(arc, head)) {
        continue;
      }
      double cost = labels.cost(label) + network.cost(arc);
      double bound = costToGo.bound(head, cost, usedNext, ceiling);
      if (bound > ceiling) {
        leastDeferred = Math.min(leastDeferred, bound);
      } else if (bound < incumbent.cost() && !labels.isDominated(head, usedNext)) {
        if (labels.isFull()) {
          return false;
        }
        int next = labels.add(label, arc, cost, usedNext);
        queue.add(next, cost + costToGo.leastCost(head), usedNext[0]);
      }
    }
    return true;
  }

  private boolean fits(int arc, int head) {
    for (int resource = 0; resource < used.length; resource++) {
      usedNext[resource] = used[resource] + network.use(resource, arc);
      if (!costToGo.fits(head, resource, usedNext[resource])) {
        return false;
      }
    }
    return true;
  }
}
