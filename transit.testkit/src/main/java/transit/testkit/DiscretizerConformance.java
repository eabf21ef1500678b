package transit.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Outcome;
import transit.api.network.Discretizer;
import transit.api.network.DiscretizerRequest;
import transit.api.network.DiscretizerResult;
import transit.api.network.Network;
import transit.api.problem.Problem;

/** What every {@link Discretizer} must do. */
@ConsumerType
public abstract class DiscretizerConformance extends Conformance<Discretizer> {
  private static final int CELLS = 24;
  private static final int MANY_CELLS = 400;

  /** An arc's cost may come from a few samples: this share off, or this much probability. */
  private static final double COST_ERROR = 0.15;

  private static final double PROBABILITY_ERROR = 0.01;
  private static final double TIME_ERROR = 1e-9;

  /** On the Earth an arc's time may be an estimate: too long by this share, but never too short. */
  private static final double EARTH_EXCESS = 1e-4;

  /** And in a current, by this share. */
  private static final double CURRENT_EXCESS = 5e-3;

  /** For subclasses. */
  protected DiscretizerConformance() {}

  /** Every arc is navigable, takes its true time, and costs about its exposure. */
  @Test
  public final void makesTrueArcs() {
    for (SampleProblem problem : problemsWithMotion()) {
      Network network = network(problem, Context.quiet());
      assertEquals(
          problem.legCosts().variesInTime(),
          network.expandedInTime(),
          problem.where() + ": a network is expanded in time if, and only if, costs vary in time");
      double[] times = leastTimes(network);
      for (Arc arc : arcs(network)) {
        // An arc that no path reaches has no time.
        if (Double.isFinite(times[arc.tail()]) || !network.expandedInTime()) {
          assertTrueArc(problem, network, arc, times[arc.tail()]);
        }
      }
    }
  }

  /** Where there is time for a detour of half as much again, some path is on time. */
  @Test
  public final void joinsTheStartToTheGoal() {
    for (SampleProblem problem : problemsWithMotion()) {
      Network network = network(problem, Context.quiet());
      assertTrue(
          SampleProblem.isAt(
              problem.start(), network.x(network.source()), network.y(network.source())),
          problem.where() + ": the source is not at the start");
      assertTrue(
          SampleProblem.isAt(
              problem.goal(), network.x(network.target()), network.y(network.target())),
          problem.where() + ": the target is not at the goal");
      double least = leastTimes(network)[network.target()];
      assertTrue(
          least <= problem.scenario().timeLimit(),
          problem.where() + ": the fastest path takes " + least + " h, which is late");
    }
  }

  /** A network that is called symmetric has a twin for every arc. */
  @Test
  public final void isSymmetricIfItSaysSo() {
    for (SampleProblem problem : problemsWithMotion()) {
      Network network = network(problem, Context.quiet());
      Set<Arc> arcs = new HashSet<>(network.symmetric() ? arcs(network) : List.of());
      for (Arc arc : arcs) {
        assertTrue(
            arcs.contains(arc.reversed()),
            () ->
                problem.where() + ": the network is called symmetric, but " + arc + " has no twin");
      }
    }
  }

  /** It returns soon after the stop condition trips, and does not call that a failure. */
  @Test
  public final void stopsPromptly() {
    DiscretizerRequest request =
        DiscretizerRequest.builder(SampleProblem.bell()).cells(MANY_CELLS).build();
    Discretizer provider = provider();
    DiscretizerResult result = Trials.stopped(context -> provider.discretize(request, context));
    assertTrue(
        result.network().isPresent() || result.outcome() == Outcome.STOPPED,
        "told to stop, it gave no network and the outcome " + result.outcome());
  }

  /** It gives the same network whatever the threads. */
  @Test
  public final void isThreadSafe() {
    Discretizer provider = provider();
    Trials.assertRepeatable(
        context ->
            provider
                .discretize(request(SampleProblem.bell()), context)
                .network()
                .map(DiscretizerConformance::arcs));
  }

  private record Arc(int tail, int head, int speed, float cost, float hours) {
    Arc reversed() {
      return new Arc(/* tail= */ head, /* head= */ tail, speed, cost, hours);
    }
  }

  private static void assertTrueArc(SampleProblem problem, Network network, Arc arc, double start) {
    double[] ends = {
      network.x(arc.tail()), network.y(arc.tail()), network.x(arc.head()), network.y(arc.head())
    };
    Supplier<String> where = () -> problem.where() + ": the arc " + Arrays.toString(ends);
    assertTrue(
        problem.space().isClear(ends[0], ends[1], ends[2], ends[3]),
        () -> where.get() + " is not clear");
    if (network.expandedInTime() && ends[0] == ends[2] && ends[1] == ends[3] && arc.hours() > 0) {
      assertTrue(
          problem.features().contains(Feature.HOLDING), () -> where.get() + " holds position");
      assertCost(problem.held(start, arc.hours()), arc, where);
      return;
    }
    assertTrue(
        arc.speed() >= 0 && arc.speed() < problem.speeds().length,
        () -> where.get() + " has a label that is no index into speeds()");
    double hours = problem.hours(arc.speed(), ends);
    double excess =
        problem.features().contains(Feature.CURRENTS)
            ? CURRENT_EXCESS * hours
            : problem.features().contains(Feature.EARTH) ? EARTH_EXCESS * hours : 0;
    assertEquals(
        hours + excess / 2,
        arc.hours(),
        excess / 2 + Math.ulp(arc.hours()) + TIME_ERROR,
        () -> where.get() + " does not use its duration in hours");
    assertCost(problem.exposure(arc.speed(), start, ends), arc, where);
  }

  private static void assertCost(double exposure, Arc arc, Supplier<String> where) {
    assertEquals(
        exposure,
        arc.cost(),
        COST_ERROR * exposure + PROBABILITY_ERROR * arc.hours(),
        () -> where.get() + " does not cost its exposure");
  }

  private static DiscretizerRequest request(Problem problem) {
    return DiscretizerRequest.builder(problem).cells(CELLS).build();
  }

  private Network network(SampleProblem problem, Context context) {
    DiscretizerResult result = provider().discretize(request(problem), context);
    Trials.assertExplained(result.outcome(), result.message(), problem.where());
    assertTrue(result.network().isPresent(), problem.where() + ": it gave no network");
    Network network = result.network().get();
    assertTrue(network.hasPositions(), "the nodes need positions");
    assertEquals(1, network.resources(), "time must be the one resource");
    return network;
  }

  private static List<Arc> arcs(Network network) {
    List<Arc> arcs = new ArrayList<>();
    for (int node = 0; node < network.nodes(); node++) {
      for (int arc = network.firstArc(node); arc < network.firstArc(node + 1); arc++) {
        arcs.add(
            new Arc(
                node,
                network.head(arc),
                network.label(arc),
                (float) network.cost(arc),
                (float) network.use(0, arc)));
      }
    }
    return arcs;
  }

  /** Bellman and Ford's method. */
  private static double[] leastTimes(Network network) {
    double[] hours = new double[network.nodes()];
    Arrays.fill(hours, Double.POSITIVE_INFINITY);
    hours[network.source()] = 0;
    List<Arc> arcs = arcs(network);
    boolean shortened = true;
    while (shortened) {
      shortened = false;
      for (Arc arc : arcs) {
        if (hours[arc.tail()] + arc.hours() < hours[arc.head()]) {
          hours[arc.head()] = hours[arc.tail()] + arc.hours();
          shortened = true;
        }
      }
    }
    return hours;
  }
}
