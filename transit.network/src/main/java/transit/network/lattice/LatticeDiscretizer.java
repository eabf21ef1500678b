package transit.network.lattice;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Outcome;
import transit.api.Provider;
import transit.api.network.Discretizer;
import transit.api.network.DiscretizerRequest;
import transit.api.network.DiscretizerResult;
import transit.api.network.Network;
import transit.api.problem.Problem;
import transit.network.timed.SpaceTimeSearch;
import transit.network.timed.SteadyCurrentNetwork;
import transit.support.numerics.Parallel;

/**
 * A lattice with steps in 32 directions, on which a path is at most 1.3% longer than a straight
 * line.
 */
@Component(service = Discretizer.class)
@Provider(
    id = "lattice",
    description =
        "A lattice with 32 directions, joined to passes and to the corners of no-go areas",
    handles = {
      Feature.NO_GO_AREAS,
      Feature.EARTH,
      Feature.DIRECTIONAL_MODELS,
      Feature.SHADOWS,
      Feature.CURRENTS,
      Feature.TIME_VARYING,
      Feature.HOLDING
    })
public final class LatticeDiscretizer implements Discretizer {
  /** Below this many points, starting a thread costs more than it saves. */
  private static final int POINTS_WORTH_THREADS = 6000;

  @Override
  public DiscretizerResult discretize(DiscretizerRequest request, Context context) {
    Problem problem = request.problem();
    LatticePoints lattice = new LatticePoints(problem, request.cells());
    boolean[] open = new boolean[lattice.points()];
    int openPoints = 0;
    for (int point = 0; point < open.length; point++) {
      open[point] =
          lattice.isInReach(lattice.x(point), lattice.y(point))
              && problem.space().contains(lattice.x(point), lattice.y(point));
      openPoints += open[point] ? 1 : 0;
    }
    int threads = openPoints < POINTS_WORTH_THREADS ? 1 : context.threads();
    int half = LatticePoints.STEPS.length / 2;
    boolean symmetric = problem.legCosts().isSymmetric();
    StepLengths stepLengths = new StepLengths(problem, lattice, open);
    StepMeans stepMeans = new StepMeans(problem, lattice, open);
    List<double[]> lengths =
        Parallel.map(
            half,
            threads,
            step ->
                context.shouldStop() ? new double[0] : stepLengths.of(LatticePoints.STEPS[step]));
    List<double[][]> means =
        Parallel.map(
            symmetric ? half : 2 * half,
            threads,
            step ->
                context.shouldStop() ? new double[0][] : stepMeans.of(LatticePoints.STEPS[step]));
    if (context.shouldStop()) {
      return DiscretizerResult.builder(Outcome.STOPPED).build();
    }
    LatticeAssembly assembly =
        new LatticeAssembly(
            problem, lattice, new Links(problem, lattice, open), lengths, means, openPoints);
    Network network = network(problem, assembly, context);
    if (context.shouldStop() && network.expandedInTime()) {
      return DiscretizerResult.builder(Outcome.STOPPED).build();
    }
    return DiscretizerResult.builder(Outcome.SOLVED)
        .message(
            (lattice.columns - 1)
                + " x "
                + (lattice.rows - 1)
                + " cells, "
                + network.arcs()
                + (network.expandedInTime() ? " arcs on the best ways in time" : " arcs"))
        .network(network)
        .build();
  }

  private static Network network(Problem problem, LatticeAssembly assembly, Context context) {
    if (problem.legCosts().variesInTime()) {
      return new SpaceTimeSearch(problem, assembly.table(), context).network();
    }
    return problem.features().contains(Feature.CURRENTS)
        ? SteadyCurrentNetwork.of(problem, assembly.table())
        : assembly.build();
  }
}
