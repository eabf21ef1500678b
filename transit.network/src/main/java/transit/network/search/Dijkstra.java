package transit.network.search;

import java.util.Arrays;
import java.util.Optional;
import transit.api.network.Network;
import transit.api.network.NetworkPath;
import transit.support.numerics.NodeHeap;

/**
 * Dijkstra's method (1959) for the arc weight {@code costWeight·cost + useWeight·use}. The tree
 * grows from its root, which is the source or, going backwards, the target. One instance serves any
 * number of searches without allocating, and answers questions about the last. Not thread-safe:
 * give each thread a {@link #copy()}.
 */
public final class Dijkstra {
  /** The parent of the root. */
  public static final int NONE = -1;

  private final Network network;
  private final Network graph;
  private final boolean backward;
  private final NodeHeap heap;
  private final double[] distances;
  private final int[] parents;
  private final int[] parentArcs;
  private final int[] order;
  private int[] gains = new int[0];
  private int settled;

  private Dijkstra(Network network, Network graph, boolean backward) {
    this.network = network;
    this.graph = graph;
    this.backward = backward;
    heap = new NodeHeap(network.nodes());
    distances = new double[network.nodes()];
    parents = new int[network.nodes()];
    parentArcs = new int[network.nodes()];
    order = new int[network.nodes()];
  }

  /** Returns a search for paths from the source. */
  public static Dijkstra forward(Network network) {
    return new Dijkstra(network, network, false);
  }

  /** Returns a search for paths to the target. It reverses a network that is not symmetric. */
  public static Dijkstra backward(Network network) {
    return new Dijkstra(network, Reversal.of(network), true);
  }

  /** Returns another search in the same direction, which shares the reversed network. */
  public Dijkstra copy() {
    return new Dijkstra(network, graph, backward);
  }

  /** Returns the lightest path from source to target, searching no further than it needs to. */
  public Optional<NetworkPath> shortestPath(double costWeight, double useWeight) {
    search(costWeight, useWeight, 0, farEnd());
    return path();
  }

  /** Finds the lightest path between the root and every node, weighing resource 0. */
  public void growTree(double costWeight, double useWeight) {
    search(costWeight, useWeight, 0, NONE);
  }

  /** Finds the lightest path between the root and every node, weighing the resource given. */
  public void growTree(double costWeight, double useWeight, int resource) {
    search(costWeight, useWeight, resource, NONE);
  }

  /**
   * As {@link #growTree}, but settles only the nodes through which a path from source to target
   * weighs no more than a given amount. The other search must hold a whole tree the other way, for
   * the same weights.
   */
  public void growTreeWithin(double costWeight, double useWeight, Dijkstra other, double heaviest) {
    begin(costWeight, useWeight);
    while (!heap.isEmpty()) {
      int node = heap.poll();
      if (distances[node] + other.distances[node] <= heaviest) {
        order[settled++] = node;
        relax(node, costWeight, useWeight, 0);
      }
    }
  }

  /** Returns the weight of a settled node's path; in a whole tree, infinity if it has none. */
  public double distance(int node) {
    return distances[node];
  }

  /** Returns the next node towards the root from a settled node, or {@link #NONE} at the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns the network's arc between a settled node, other than the root, and its parent. */
  public int arc(int node) {
    return backward
        ? Reversal.original(network, graph, parents[node], parentArcs[node])
        : parentArcs[node];
  }

  /** The number of nodes whose paths are final. */
  public int settled() {
    return settled;
  }

  /** Returns the settled nodes by rising distance, so parents come before their children. */
  public int settledNode(int rank) {
    return order[rank];
  }

  /** Returns the cost of each node's path; infinity for a node that is not settled. */
  public double[] costs() {
    double[] sums = zeroAtRoot();
    for (int rank = 1; rank < settled; rank++) {
      int node = order[rank];
      sums[node] = sums[parents[node]] + graph.cost(parentArcs[node]);
    }
    return sums;
  }

  /** Returns each node's path's use of a resource; infinity for a node that is not settled. */
  public double[] uses(int resource) {
    double[] sums = zeroAtRoot();
    for (int rank = 1; rank < settled; rank++) {
      int node = order[rank];
      sums[node] = sums[parents[node]] + graph.use(resource, parentArcs[node]);
    }
    return sums;
  }

  /** Returns the network's arcs between the root and a settled node, in the order of travel. */
  public int[] arcs(int node) {
    int count = 0;
    for (int at = node; parents[at] != NONE; at = parents[at]) {
      count++;
    }
    int[] arcs = new int[count];
    for (int at = node, step = 0; step < count; at = parents[at], step++) {
      arcs[backward ? step : count - 1 - step] = arc(at);
    }
    return arcs;
  }

  /** Returns the last search's path from source to target, if there is one. */
  public Optional<NetworkPath> path() {
    return distances[farEnd()] == Double.POSITIVE_INFINITY
        ? Optional.empty()
        : Optional.of(NetworkPath.of(network, arcs(farEnd())));
  }

  private void begin(double costWeight, double useWeight) {
    if (!(costWeight >= 0 && useWeight >= 0)) {
      throw new IllegalArgumentException("weights cannot be " + costWeight + " and " + useWeight);
    }
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[root()] = 0;
    parents[root()] = NONE;
    settled = 0;
    heap.clear();
    heap.add(root(), 0);
  }

  private void search(double costWeight, double useWeight, int resource, int last) {
    begin(costWeight, useWeight);
    while (!heap.isEmpty()) {
      int node = heap.poll();
      order[settled++] = node;
      if (node == last) {
        return;
      }
      relax(node, costWeight, useWeight, resource);
    }
  }

  // A method of its own, so that the JIT compiles it early in the very first search.
  private void relax(int node, double costWeight, double useWeight, int resource) {
    Network arcs = graph;
    double[] known = distances;
    double here = known[node];
    int first = arcs.firstArc(node);
    int end = arcs.firstArc(node + 1);
    if (gains.length < end - first + 1) {
      gains = new int[2 * (end - first + 1)];
    }
    // Which arcs gain is hard to predict, so they are picked out first, without a branch.
    int[] gaining = gains;
    int count = 0;
    for (int arc = first; arc < end; arc++) {
      double distance = here + (costWeight * arcs.cost(arc) + useWeight * arcs.use(resource, arc));
      gaining[count] = arc;
      count += (int) (Double.doubleToRawLongBits(distance - known[arcs.head(arc)]) >>> 63);
    }
    for (int i = 0; i < count; i++) {
      int arc = gaining[i];
      int head = arcs.head(arc);
      double distance = here + (costWeight * arcs.cost(arc) + useWeight * arcs.use(resource, arc));
      if (distance < known[head]) {
        if (known[head] == Double.POSITIVE_INFINITY) {
          heap.add(head, distance);
        } else {
          heap.lower(head, distance);
        }
        known[head] = distance;
        parents[head] = node;
        parentArcs[head] = arc;
      }
    }
  }

  private double[] zeroAtRoot() {
    double[] sums = new double[network.nodes()];
    Arrays.fill(sums, Double.POSITIVE_INFINITY);
    sums[root()] = 0;
    return sums;
  }

  private int root() {
    return backward ? network.target() : network.source();
  }

  private int farEnd() {
    return backward ? network.source() : network.target();
  }
}
