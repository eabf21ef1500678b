package transit.formats.rcsp;

import java.util.Arrays;
import transit.api.network.CsppRequest;
import transit.api.network.Network;
import transit.support.text.Decimals;

/**
 * Reads one rcsp file: the numbers of vertices, arcs and resources; the lower and then the upper
 * limits; each vertex's uses; and each arc's ends, cost and uses. A vertex's uses are charged to
 * the arcs that enter it, and the first vertex's come off the limits.
 */
final class RcspReader {
  private static final int MOST_VERTICES = 5_000_000;
  private static final int MOST_ARCS = 20_000_000;
  private static final int MOST_RESOURCES = 1000;

  /** Lets uses of 0.1 and 0.2 keep a limit of 0.3, as the file's author means them to. */
  private static final double DECIMAL_SLACK = 1e-13;

  private final Numbers numbers;
  private final int vertices;
  private final int arcs;
  private final int resources;
  private final boolean[] fractional;

  RcspReader(Numbers numbers) {
    this.numbers = numbers;
    vertices = numbers.whole("the number of vertices", 1, MOST_VERTICES);
    arcs = numbers.whole("the number of arcs", 0, MOST_ARCS);
    resources = numbers.whole("the number of resources", 1, MOST_RESOURCES);
    if ((vertices + 2L) * resources + arcs * (3L + resources) > numbers.most()) {
      throw numbers.error(
          "the file is too short for " + vertices + " vertices and " + arcs + " arcs");
    }
    fractional = new boolean[resources];
  }

  CsppRequest read() {
    refuseLowerLimits();
    double[] limits = new double[resources];
    for (int resource = 0; resource < resources; resource++) {
      limits[resource] = numbers.next("an upper limit");
    }
    double[] vertexUses = new double[vertices * resources];
    for (int vertex = 0; vertex < vertices; vertex++) {
      readUses("a vertex's use", vertexUses, vertex);
    }
    Network network = readArcs(vertexUses);
    if (numbers.hasNext()) {
      throw numbers.error("there is more after the last of the " + arcs + " arcs");
    }
    for (int resource = 0; resource < resources; resource++) {
      double slack = fractional[resource] ? DECIMAL_SLACK * Math.abs(limits[resource]) : 0;
      limits[resource] = limits[resource] + slack - vertexUses[resource];
    }
    return CsppRequest.builder(network, limits).build();
  }

  private void refuseLowerLimits() {
    for (int resource = 1; resource <= resources; resource++) {
      double lower = numbers.next("a lower limit");
      if (lower > 0) {
        throw numbers.error(
            "lower limits are not supported, and resource "
                + resource
                + " has one of "
                + Decimals.plain(lower));
      }
    }
  }

  private Network readArcs(double[] vertexUses) {
    long[] byTail = new long[arcs];
    int[] heads = new int[arcs];
    double[] costs = new double[arcs];
    double[] arcUses = new double[arcs * resources];
    for (int arc = 0; arc < arcs; arc++) {
      long tail = numbers.whole("an arc's first vertex", 1, vertices) - 1L;
      byTail[arc] = (tail << Integer.SIZE) | arc;
      heads[arc] = numbers.whole("an arc's second vertex", 1, vertices) - 1;
      costs[arc] = numbers.amount("an arc's cost");
      readUses("an arc's use", arcUses, arc);
    }
    Arrays.sort(byTail);
    Network.Builder network = Network.builder(vertices, resources, arcs);
    double[] uses = new double[resources];
    for (long entry : byTail) {
      int arc = (int) entry;
      for (int resource = 0; resource < resources; resource++) {
        uses[resource] =
            arcUses[arc * resources + resource] + vertexUses[heads[arc] * resources + resource];
      }
      network.arc((int) (entry >> Integer.SIZE), heads[arc], arc, costs[arc], uses);
    }
    return network.build();
  }

  private void readUses(String what, double[] uses, int owner) {
    for (int resource = 0; resource < resources; resource++) {
      double use = numbers.amount(what);
      fractional[resource] |= use != Math.rint(use);
      uses[owner * resources + resource] = use;
    }
  }
}
