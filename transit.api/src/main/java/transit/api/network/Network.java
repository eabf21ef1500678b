package transit.api.network;

import java.util.Arrays;
import java.util.Objects;

/**
 * A directed graph whose arcs have a cost and use resources, none of them negative. Parallel arcs
 * are allowed. The arcs that leave a node are {@code firstArc(node)} up to, and not including,
 * {@code firstArc(node + 1)}. Immutable.
 */
public final class Network {
  private final int source;
  private final int target;
  private final boolean symmetric;
  private final boolean expandedInTime;
  private final int[] firstArcs;
  private final int[] heads;
  private final int[] labels;
  private final double[] costs;
  private final double[][] uses;
  private final double[] positions;

  private Network(Builder builder) {
    source = builder.source;
    target = builder.target;
    symmetric = builder.symmetric;
    expandedInTime = builder.expandedInTime;
    firstArcs = builder.firstArcs;
    heads = builder.heads;
    labels = builder.labels;
    costs = builder.costs;
    uses = builder.uses;
    positions = builder.positions;
  }

  /** Returns a builder. The arcs expected are only a hint, which saves growing. */
  public static Builder builder(int nodes, int resources, int expectedArcs) {
    return new Builder(nodes, resources, expectedArcs);
  }

  public int nodes() {
    return firstArcs.length - 1;
  }

  public int arcs() {
    return firstArcs[nodes()];
  }

  public int resources() {
    return uses.length;
  }

  public int source() {
    return source;
  }

  public int target() {
    return target;
  }

  /** Whether every arc is known to have a twin that runs back with the same cost, use and label. */
  public boolean symmetric() {
    return symmetric;
  }

  /** Whether each node is a place at a time, so that paths through the same places may differ. */
  public boolean expandedInTime() {
    return expandedInTime;
  }

  /** Returns the first arc that leaves a node; for {@link #nodes()} it is {@link #arcs()}. */
  public int firstArc(int node) {
    return firstArcs[node];
  }

  /** Returns the node that an arc enters. */
  public int head(int arc) {
    return heads[arc];
  }

  public double cost(int arc) {
    return costs[arc];
  }

  public double use(int resource, int arc) {
    return uses[resource][arc];
  }

  /** Returns what the builder noted on an arc. */
  public int label(int arc) {
    return labels[arc];
  }

  /** Whether the nodes have positions. */
  public boolean hasPositions() {
    return positions.length > 0;
  }

  public double x(int node) {
    return positions[2 * node];
  }

  public double y(int node) {
    return positions[2 * node + 1];
  }

  /** Builds one {@link Network}, which takes over its storage. Not thread-safe. */
  public static final class Builder {
    private final int[] firstArcs;
    private final double[][] uses;
    private int[] heads;
    private int[] labels;
    private double[] costs;
    private double[] positions = new double[0];
    private int source;
    private int target;
    private boolean symmetric;
    private boolean expandedInTime;
    private int lastTail;
    private int arcs;
    private boolean built;

    private Builder(int nodes, int resources, int expectedArcs) {
      int capacity = Math.max(expectedArcs, 1);
      firstArcs = new int[nodes + 1];
      heads = new int[capacity];
      labels = new int[capacity];
      costs = new double[capacity];
      uses = new double[resources][capacity];
      target = nodes - 1;
    }

    /** Sets the ends of the paths wanted; by default the first node and the last. */
    public Builder ends(int source, int target) {
      this.source = Objects.checkIndex(source, nodes());
      this.target = Objects.checkIndex(target, nodes());
      return this;
    }

    /** Promises {@link Network#symmetric()}, which lets solvers search backwards for free. */
    public Builder symmetric(boolean symmetric) {
      this.symmetric = symmetric;
      return this;
    }

    public Builder expandedInTime(boolean expandedInTime) {
      this.expandedInTime = expandedInTime;
      return this;
    }

    public Builder position(int node, double x, double y) {
      checkNotBuilt();
      if (positions.length == 0) {
        positions = new double[2 * nodes()];
      }
      positions[2 * node] = x;
      positions[2 * node + 1] = y;
      return this;
    }

    /** Adds an arc to a network of one resource. Arcs come in the order of their tails. */
    public Builder arc(int tail, int head, int label, double cost, double use) {
      checkResources(1);
      checkAmount(use);
      int arc = append(tail, head, label, cost);
      uses[0][arc] = use;
      return this;
    }

    /** Adds an arc with its use of each resource. Arcs come in the order of their tails. */
    public Builder arc(int tail, int head, int label, double cost, double[] use) {
      checkResources(use.length);
      for (double amount : use) {
        checkAmount(amount);
      }
      int arc = append(tail, head, label, cost);
      for (int resource = 0; resource < use.length; resource++) {
        uses[resource][arc] = use[resource];
      }
      return this;
    }

    public Network build() {
      checkNotBuilt();
      built = true;
      Arrays.fill(firstArcs, lastTail + 1, firstArcs.length, arcs);
      return new Network(this);
    }

    private int append(int tail, int head, int label, double cost) {
      checkNotBuilt();
      checkAmount(cost);
      Objects.checkIndex(head, nodes());
      if (tail != lastTail) {
        moveTo(tail);
      }
      if (arcs == heads.length) {
        grow();
      }
      heads[arcs] = head;
      labels[arcs] = label;
      costs[arcs] = cost;
      return arcs++;
    }

    private void moveTo(int tail) {
      if (Objects.checkIndex(tail, nodes()) < lastTail) {
        throw new IllegalArgumentException("an arc from " + tail + " follows one from " + lastTail);
      }
      Arrays.fill(firstArcs, lastTail + 1, tail + 1, arcs);
      lastTail = tail;
    }

    private void grow() {
      int capacity = arcs + arcs / 2 + 16;
      heads = Arrays.copyOf(heads, capacity);
      labels = Arrays.copyOf(labels, capacity);
      costs = Arrays.copyOf(costs, capacity);
      for (int resource = 0; resource < uses.length; resource++) {
        uses[resource] = Arrays.copyOf(uses[resource], capacity);
      }
    }

    private int nodes() {
      return firstArcs.length - 1;
    }

    private void checkResources(int given) {
      if (given != uses.length) {
        throw new IllegalArgumentException(given + " resources given, not " + uses.length);
      }
    }

    private void checkNotBuilt() {
      if (built) {
        throw new IllegalStateException("the network is already built");
      }
    }

    private static void checkAmount(double amount) {
      if (!(amount >= 0 && amount < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException("an arc's cost or use cannot be " + amount);
      }
    }
  }
}
