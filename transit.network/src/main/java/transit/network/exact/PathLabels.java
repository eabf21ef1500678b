package transit.network.exact;

import java.util.Arrays;

/**
 * Paths from the source, as columns of numbers, and for each node the Pareto front of those settled
 * there. Labels settle at a node in order of cost, so a front need compare only their uses; with
 * one resource it holds one label. Not thread-safe.
 */
final class PathLabels {
  static final int NONE = -1;

  private static final int FIRST_CAPACITY = 256;

  private final int resources;
  private final int most;
  private final int[] fronts;
  private int[] arcs = new int[0];
  private int[] parents = new int[0];
  private int[] nextInFront = new int[0];
  private double[] costs = new double[0];
  private double[] uses = new double[0];
  private int size;

  /** Makes room for labels that take, with their places in the queue, at most so many bytes. */
  PathLabels(int nodes, int resources, long bytes) {
    this.resources = resources;
    long each = 3L * Integer.BYTES + (1L + resources) * Double.BYTES + LabelQueue.BYTES_EACH;
    most = (int) Math.max(1, Math.min(bytes / each, Integer.MAX_VALUE / (resources + 2)));
    fronts = new int[nodes];
  }

  void clear() {
    size = 0;
    Arrays.fill(fronts, NONE);
  }

  boolean isFull() {
    return size == most;
  }

  /** Adds the path that extends a parent by an arc, and returns its label. */
  int add(int parent, int arc, double cost, double[] used) {
    if (size == arcs.length) {
      grow();
    }
    arcs[size] = arc;
    parents[size] = parent;
    costs[size] = cost;
    System.arraycopy(used, 0, uses, size * resources, resources);
    return size++;
  }

  /** Returns the last arc of a label's path, or {@link #NONE} for the empty path. */
  int arc(int label) {
    return arcs[label];
  }

  double cost(int label) {
    return costs[label];
  }

  void copyUses(int label, double[] into) {
    System.arraycopy(uses, label * resources, into, 0, resources);
  }

  /** Returns the arcs of a label's path, from the source. */
  int[] path(int label) {
    int count = 0;
    for (int at = label; parents[at] != NONE; at = parents[at]) {
      count++;
    }
    int[] path = new int[count];
    for (int at = label; parents[at] != NONE; at = parents[at]) {
      path[--count] = arcs[at];
    }
    return path;
  }

  /** Returns whether a label settled at a node uses no more of any resource. It ends all cycles. */
  boolean isDominated(int node, double[] used) {
    for (int label = fronts[node]; label != NONE; label = nextInFront[label]) {
      if (noMore(uses, label * resources, used, 0)) {
        return true;
      }
    }
    return false;
  }

  /** Puts a label in a node's front, in place of those that use no less of any resource. */
  void settle(int node, int label) {
    int last = label;
    for (int other = fronts[node]; other != NONE; other = nextInFront[other]) {
      if (!noMore(uses, label * resources, uses, other * resources)) {
        nextInFront[last] = other;
        last = other;
      }
    }
    nextInFront[last] = NONE;
    fronts[node] = label;
  }

  private boolean noMore(double[] these, int from, double[] those, int thoseFrom) {
    for (int resource = 0; resource < resources; resource++) {
      if (these[from + resource] > those[thoseFrom + resource]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    int capacity = (int) Math.min(most, Math.max(FIRST_CAPACITY, 2L * size));
    arcs = Arrays.copyOf(arcs, capacity);
    parents = Arrays.copyOf(parents, capacity);
    nextInFront = Arrays.copyOf(nextInFront, capacity);
    costs = Arrays.copyOf(costs, capacity);
    uses = Arrays.copyOf(uses, capacity * resources);
  }
}
