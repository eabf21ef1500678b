package transit.network.grid;

import java.util.Locale;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Feature;
import transit.api.InputException;
import transit.api.Outcome;
import transit.api.Provider;
import transit.api.network.Discretizer;
import transit.api.network.DiscretizerRequest;
import transit.api.network.DiscretizerResult;
import transit.api.network.Network;
import transit.api.problem.Problem;
import transit.network.search.Dijkstra;
import transit.network.timed.ArcTable;
import transit.network.timed.SpaceTimeSearch;

/**
 * The network of Caccetta, Loosen and Rehbock (2007): a rectangular grid with four neighbours, and
 * an arc for each speed that costs less than every faster one. Parallel arcs stand in for the
 * paper's dummy nodes.
 *
 * <p>A current can close all four headings. So in a current, and where costs vary in time, the
 * neighbours are doubled until a path is on time.
 */
@Component(service = Discretizer.class)
@Provider(
    id = "grid",
    description = "The paper's rectangular grid, with four neighbours",
    handles = {
      Feature.NO_GO_AREAS,
      Feature.EARTH,
      Feature.DIRECTIONAL_MODELS,
      Feature.SHADOWS,
      Feature.CURRENTS,
      Feature.TIME_VARYING,
      Feature.HOLDING
    })
public final class GridDiscretizer implements Discretizer {
  private static final int DEFAULT_CELLS = 20;
  private static final int MOST_CELLS = 1000;

  /** Holds the network and its making to about 400 MB, however many speeds there are. */
  private static final long MOST_ARCS = 8_100_000;

  @Override
  public DiscretizerResult discretize(DiscretizerRequest request, Context context) {
    Problem problem = request.problem();
    GridNodes nodes = nodes(problem, request.cells().orElse(DEFAULT_CELLS));
    boolean mayWiden =
        problem.features().contains(Feature.CURRENTS) || problem.legCosts().variesInTime();
    for (int neighbours = GridEdges.LEAST_NEIGHBOURS; ; neighbours *= 2) {
      GridEdges edges = new GridEdges(nodes, neighbours, problem.space(), context);
      EdgeCosts costs = new EdgeCosts(problem, nodes, edges, context);
      if (context.shouldStop()) {
        return stopped();
      }
      Network network =
          problem.legCosts().variesInTime()
              ? new SpaceTimeSearch(problem, table(problem, nodes, edges, costs), context).network()
              : steady(problem.speeds().length, nodes, edges, costs);
      if (network.expandedInTime() && context.shouldStop()) {
        return stopped();
      }
      boolean widest =
          neighbours == GridEdges.MOST_NEIGHBOURS
              || arcs(problem, nodes, 2 * neighbours) > MOST_ARCS;
      if (!mayWiden || widest || hasPathOnTime(network, problem)) {
        return DiscretizerResult.builder(Outcome.SOLVED)
            .message(
                nodes.columns()
                    + " x "
                    + nodes.rows()
                    + " cells"
                    + (neighbours == GridEdges.LEAST_NEIGHBOURS
                        ? ""
                        : ", " + neighbours + " neighbours"))
            .network(network)
            .build();
      }
    }
  }

  private static DiscretizerResult stopped() {
    return DiscretizerResult.builder(Outcome.STOPPED)
        .message("stopped before the grid was measured")
        .build();
  }

  private static boolean hasPathOnTime(Network network, Problem problem) {
    return Dijkstra.forward(network)
        .shortestPath(0, 1)
        .filter(fastest -> fastest.use(0) <= problem.scenario().timeLimit())
        .isPresent();
  }

  private static ArcTable table(
      Problem problem, GridNodes nodes, GridEdges edges, EdgeCosts costs) {
    double[] x = IntStream.range(0, nodes.count()).mapToDouble(nodes::x).toArray();
    double[] y = IntStream.range(0, nodes.count()).mapToDouble(nodes::y).toArray();
    double[][] means = new double[problem.speeds().length][1];
    ArcTable.Cells cells =
        new ArcTable.Cells(problem.space().bounds(), nodes.columns(), nodes.rows());
    ArcTable table =
        new ArcTable(cells, x, y, nodes.source(), nodes.target(), means.length, 2 * edges.count());
    for (int way : waysByTail(nodes, edges)) {
      for (int speed = 0; speed < means.length; speed++) {
        means[speed][0] = costs.exposure(way, speed) / costs.duration(way, speed);
      }
      int tail = edges.tail(way);
      int head = edges.head(way);
      table.add(tail, head, problem.space().length(x[tail], y[tail], x[head], y[head]), means, 0);
    }
    return table.finish();
  }

  private static Network steady(int speeds, GridNodes nodes, GridEdges edges, EdgeCosts costs) {
    Network.Builder network =
        Network.builder(nodes.count(), 1, 2 * edges.count() * speeds)
            .ends(nodes.source(), nodes.target())
            .symmetric(costs.symmetric());
    for (int node = 0; node < nodes.count(); node++) {
      network.position(node, nodes.x(node), nodes.y(node));
    }
    for (int way : waysByTail(nodes, edges)) {
      double least = Double.POSITIVE_INFINITY;
      for (int speed = speeds - 1; speed >= 0; speed--) {
        double exposure = costs.exposure(way, speed);
        // Written so that a cost that is not a number reaches the builder, which refuses it.
        if (!(exposure >= least) && !Double.isInfinite(costs.duration(way, speed))) {
          least = exposure;
          network.arc(
              edges.tail(way), edges.head(way), speed, exposure, costs.duration(way, speed));
        }
      }
    }
    return network.build();
  }

  private static GridNodes nodes(Problem problem, int cells) {
    if (cells < 1 || cells > MOST_CELLS) {
      throw new InputException("the grid must have 1 to " + MOST_CELLS + " cells, not " + cells);
    }
    GridNodes nodes =
        new GridNodes(problem.space().bounds(), cells, problem.start(), problem.goal());
    long arcs = arcs(problem, nodes, GridEdges.LEAST_NEIGHBOURS);
    if (arcs > MOST_ARCS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "a grid of %d cells with %d speeds has %,d arcs, over the limit of %,d;"
                  + " use fewer cells",
              cells,
              problem.speeds().length,
              arcs,
              MOST_ARCS));
    }
    return nodes;
  }

  private static long arcs(Problem problem, GridNodes nodes, int neighbours) {
    return (long) neighbours * nodes.corners() * problem.speeds().length;
  }

  private static int[] waysByTail(GridNodes nodes, GridEdges edges) {
    int[] ways = new int[2 * edges.count()];
    int[] next = new int[nodes.count() + 1];
    for (int way = 0; way < ways.length; way++) {
      next[edges.tail(way) + 1]++;
    }
    for (int node = 0; node < nodes.count(); node++) {
      next[node + 1] += next[node];
    }
    for (int way = 0; way < ways.length; way++) {
      ways[next[edges.tail(way)]++] = way;
    }
    return ways;
  }
}
