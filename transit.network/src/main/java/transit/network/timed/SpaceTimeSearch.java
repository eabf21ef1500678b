package transit.network.timed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import transit.api.Context;
import transit.api.Point;
import transit.api.network.Network;
import transit.api.problem.Problem;

/**
 * Finds the ways round on a lattice whose costs vary in time. The lattice expanded in time would
 * have millions of arcs, so only the locally best paths through it are kept as a network.
 */
public final class SpaceTimeSearch {
  /** The pairs of a node and a time that are searched, at the most. */
  private static final int MOST_STATES = 200_000;

  private static final int LEAST_STEPS = 16;
  private static final int MOST_STEPS = 200;

  /** The field and the current are sampled at no fewer times than this. */
  private static final int LEAST_SLICES = 48;

  /** The table of the sensors that vary holds no more values than this. */
  private static final double MOST_VALUES = 8e6;

  /** A slice stands for this many of the samples that a refiner would take. */
  private static final double SAMPLES_PER_SLICE = 4;

  /** This share of the limit is kept in hand in a current, for the error of the durations. */
  private static final double CURRENT_MARGIN = 2e-3;

  /** Where steps must be long, a deadline this many times nearer the least time is tried too. */
  private static final double SHORTER = 4;

  /** A window of time for local bests lasts as long as a few cells take, or a few steps. */
  private static final double WINDOW = 3;

  private static final int MOST_WAYS = 12;
  private static final int MOST_TRACED = 60;

  private final Problem problem;
  private final ArcTable table;
  private final Context context;
  private final double cellHours;
  private final int mostSteps;
  private final List<TimedWay> ways = new ArrayList<>();

  public SpaceTimeSearch(Problem problem, ArcTable table, Context context) {
    this.problem = problem;
    this.table = table;
    this.context = context;
    double[] speeds = problem.speeds();
    cellHours = table.cellKm / speeds[speeds.length - 1];
    mostSteps = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, MOST_STATES / table.nodes()));
  }

  /** Returns the ways as chains of arcs from the start to the goal. */
  public Network network() {
    double deadline = problem.scenario().timeLimit();
    while (deadline > 0 && !context.shouldStop()) {
      deadline = search(deadline);
    }
    ways.sort(Comparator.comparingDouble(TimedWay::cost));
    return chains();
  }

  /** Adds the ways that keep a deadline, and returns the next one to try, or 0. */
  private double search(double deadline) {
    TimeSlices slices = slices(deadline, deadline / cellHours, 2 * mostSteps);
    ArcDurations durations = new ArcDurations(problem, table, slices);
    int top = problem.speeds().length - 1;
    TimeWindows windows = new TimeWindows(table, durations, top, 1 / slices.perHour(), deadline);
    double least = windows.earliest[table.goal];
    if (Double.isInfinite(least)) {
      return 0;
    }
    double due = Math.max(least, deadline * (durations.isStill() ? 1 : 1 - CURRENT_MARGIN));
    double slack = Math.max(due - least, cellHours);
    double step = Math.max(slack / mostSteps, Math.min(cellHours, slack / LEAST_STEPS));
    ArcExposures exposures = new ArcExposures(problem, table, slicesForSensors(deadline), context);
    // The cost to go forgives a little lateness, and the limit does not.
    double[] latest = windows.latest(due - CostToGo.ROUNDING * step);
    CostToGo toGo = new CostToGo(table, durations, exposures, windows.earliest, latest, step);
    toGo.solve(context);
    if (Double.isFinite(toGo.at(table.start, 0)) && !context.shouldStop()) {
      addLocalBests(durations, exposures, toGo);
    }
    TimedWay fastest = new TimedWay(table, durations, exposures, problem.legCosts(), toGo);
    for (int arc : windows.fastest()) {
      if (!fastest.move(exposures.speeds * arc + top)) {
        break;
      }
    }
    if (fastest.finish()) {
      ways.add(fastest);
    }
    return step > SHORTER / 2 * cellHours ? least + slack / SHORTER : 0;
  }

  private static TimeSlices slices(double deadline, double wanted, double most) {
    return TimeSlices.over(deadline, (int) Math.max(LEAST_SLICES, Math.min(most, wanted)));
  }

  /** A small, fast sensor must not slip between two slices. */
  private TimeSlices slicesForSensors(double deadline) {
    Point from = problem.start();
    Point to = problem.goal();
    int samples = problem.legCosts().samples(from.x(), from.y(), to.x(), to.y(), 0, deadline);
    double most = MOST_VALUES / (problem.speeds().length + 1) / Math.max(1, table.probes());
    return slices(deadline, Math.max(deadline / cellHours, samples / SAMPLES_PER_SLICE), most);
  }

  private void addLocalBests(ArcDurations durations, ArcExposures exposures, CostToGo toGo) {
    TimedLabels labels = new TimedLabels(table, durations, exposures, toGo);
    List<TimedWay> traced = new ArrayList<>();
    List<TimedWay> kept = new ArrayList<>();
    for (int label : labels.localBests(WINDOW * Math.max(cellHours, toGo.step))) {
      if (traced.size() == MOST_TRACED || kept.size() == MOST_WAYS) {
        break;
      }
      if (traced.stream().noneMatch(way -> way.passes(labels.node(label), labels.time(label)))) {
        TimedWay way = new TimedWay(table, durations, exposures, problem.legCosts(), toGo);
        for (int move : labels.movesTo(label)) {
          if (!way.move(move)) {
            break;
          }
        }
        if (way.finish()) {
          traced.add(way);
          if (kept.stream().noneMatch(way::isSameAs)) {
            kept.add(way);
          }
        }
      }
    }
    ways.addAll(kept);
  }

  /** Node 0 is the start and node 1 the goal; each way's other nodes follow in turn. */
  private Network chains() {
    int nodes = 2 + ways.stream().mapToInt(way -> way.visits.size() - 2).sum();
    Network.Builder network = Network.builder(nodes, 1, nodes + ways.size());
    network.position(0, table.x[table.start], table.y[table.start]);
    network.position(1, table.x[table.goal], table.y[table.goal]);
    int next = 2;
    for (TimedWay way : ways) {
      addArc(network, 0, next, way, 1);
      next += way.visits.size() - 2;
    }
    int node = 2;
    for (TimedWay way : ways) {
      for (int i = 1; i < way.visits.size() - 1; i++, node++) {
        int place = way.visits.get(i).node();
        network.position(node, table.x[place], table.y[place]);
        addArc(network, node, node + 1, way, i + 1);
      }
    }
    return network.ends(0, 1).expandedInTime(true).build();
  }

  private static void addArc(Network.Builder network, int tail, int head, TimedWay way, int visit) {
    TimedWay.Visit move = way.visits.get(visit);
    boolean arrives = visit == way.visits.size() - 1;
    network.arc(tail, arrives ? 1 : head, move.speed(), move.cost(), move.hours());
  }
}
