package transit.network.lattice;

import java.util.Arrays;
import java.util.List;
import transit.api.network.Network;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.network.timed.ArcTable;

/** Puts the steps and the links of a lattice together as a network. */
final class LatticeAssembly {
  private static final int HALF = LatticePoints.STEPS.length / 2;

  private final LatticePoints lattice;
  private final Links links;
  private final LinkCosts linkCosts;
  private final LegCosts legCosts;
  private final int speeds;
  private final double[] x;
  private final double[] y;
  private final double[][] lengths;
  private final double[][][] means;
  private final int[] offsets = new int[HALF];
  private final int mostArcs;

  /** Takes an arc, whose mean probabilities are at an index. */
  private interface ArcSink {
    void add(int tail, int head, double km, double[][] meansBySpeed, int index);
  }

  /**
   * Takes the lengths of the first half of the steps, and the means of that half too or, if
   * direction matters, of all.
   */
  LatticeAssembly(
      Problem problem,
      LatticePoints lattice,
      Links links,
      List<double[]> lengths,
      List<double[][]> means,
      int openPoints) {
    this.lattice = lattice;
    this.links = links;
    this.lengths = lengths.toArray(new double[0][]);
    this.means = means.toArray(new double[0][][]);
    legCosts = problem.legCosts();
    speeds = problem.speeds().length;
    x = new double[links.nodes()];
    y = new double[links.nodes()];
    for (int node = 0; node < x.length; node++) {
      x[node] = links.x(node);
      y[node] = links.y(node);
    }
    linkCosts = new LinkCosts(problem, links);
    Arrays.setAll(
        offsets,
        step -> lattice.offset(LatticePoints.STEPS[step][0], LatticePoints.STEPS[step][1]));
    mostArcs = openPoints * LatticePoints.STEPS.length + linkCosts.tails.length;
  }

  /** Returns the network in still water, past sensors that stand. */
  Network build() {
    Network.Builder network = Network.builder(links.nodes(), 1, mostArcs * speeds);
    for (int node = 0; node < links.nodes(); node++) {
      network.position(node, x[node], y[node]);
    }
    forEachArc(
        (tail, head, km, bySpeed, index) -> addArcs(network, tail, head, km, bySpeed, index));
    return network.ends(links.start(), links.goal()).symmetric(means.length == HALF).build();
  }

  /** Returns the arcs for a search that adds the current and the sensors that vary. */
  ArcTable table() {
    ArcTable.Cells cells = new ArcTable.Cells(lattice.box, lattice.columns - 1, lattice.rows - 1);
    ArcTable table = new ArcTable(cells, x, y, links.start(), links.goal(), speeds, mostArcs);
    forEachArc(table::add);
    return table.finish();
  }

  private void forEachArc(ArcSink sink) {
    for (int node = 0, link = 0; node < links.nodes(); node++) {
      if (node < lattice.points()) {
        addSteps(node, sink);
      }
      for (; link < linkCosts.tails.length && linkCosts.tails[link] == node; link++) {
        sink.add(node, linkCosts.heads[link], linkCosts.lengths[link], linkCosts.means, link);
      }
    }
  }

  private void addSteps(int point, ArcSink sink) {
    for (int step = 0; step < HALF; step++) {
      if (lengths[step][point] != StepLengths.BLOCKED) {
        sink.add(point, point + offsets[step], lengths[step][point], means[step], point);
      }
      int behind = point - offsets[step];
      if (behind >= 0
          && behind < lattice.points()
          && lengths[step][behind] != StepLengths.BLOCKED) {
        boolean twin = means.length == HALF;
        sink.add(
            point,
            behind,
            lengths[step][behind],
            means[twin ? step : step + HALF],
            twin ? behind : point);
      }
    }
  }

  /** Adds an arc for each speed that costs less than every faster one. */
  private void addArcs(
      Network.Builder network,
      int tail,
      int head,
      double length,
      double[][] meansBySpeed,
      int index) {
    double least = Double.POSITIVE_INFINITY;
    for (int speed = speeds - 1; speed >= 0; speed--) {
      double hours =
          legCosts.hoursGivenLength(length, x[tail], y[tail], x[head], y[head], speed, 0);
      double cost = meansBySpeed[speed][index] * hours;
      if (cost < least) {
        least = cost;
        network.arc(tail, head, speed, cost, hours);
      }
    }
  }
}
