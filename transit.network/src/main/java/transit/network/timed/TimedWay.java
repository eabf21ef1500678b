package transit.network.timed;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.problem.LegCosts;
import transit.support.geometry.Segment;

/** A path through space and time, sailed move by move with its true durations. Not thread-safe. */
final class TimedWay {
  /** The move that holds position for a step. Any other is {@code speeds * arc + speed}. */
  static final int HOLD = -2;

  /** Ways are the same if less than this share of their cost falls while they are apart. */
  private static final double TELLING_SHARE = 0.1;

  /** Ways are apart when they are this many cells from each other at one time. */
  private static final double APART_IN_CELLS = 2.5;

  /** An arrival at a node, with the speed, the hours and the cost of the move that led there. */
  record Visit(int node, double time, int speed, double hours, double cost) {}

  final List<Visit> visits = new ArrayList<>();

  private final ArcTable table;
  private final ArcDurations durations;
  private final ArcExposures exposures;
  private final LegCosts costs;
  private final CostToGo toGo;
  private Visit last;
  private double cost;

  TimedWay(
      ArcTable table,
      ArcDurations durations,
      ArcExposures exposures,
      LegCosts costs,
      CostToGo toGo) {
    this.table = table;
    this.durations = durations;
    this.exposures = exposures;
    this.costs = costs;
    this.toGo = toGo;
    last = new Visit(table.start, 0, 0, 0, 0);
    visits.add(last);
  }

  double cost() {
    return cost;
  }

  boolean hasArrived() {
    return last.node() == table.goal;
  }

  /** Makes a move, unless it turns out that it cannot be sailed. */
  boolean move(int move) {
    double time = last.time();
    if (move == HOLD) {
      double held = exposures.ofHold(last.node(), time, toGo.step);
      return add(new Visit(last.node(), time + toGo.step, 0, toGo.step, held));
    }
    int arc = move / exposures.speeds;
    int speed = move % exposures.speeds;
    int from = last.node();
    int to = table.heads[arc];
    double hours = costs.hours(table.x[from], table.y[from], table.x[to], table.y[to], speed, time);
    return Double.isFinite(hours)
        && add(new Visit(to, time + hours, speed, hours, exposures.of(arc, speed, time, hours)));
  }

  /** Goes on down the cost to go, and returns whether that leads to the goal. */
  boolean finish() {
    List<Integer> refused = new ArrayList<>();
    for (int left = toGo.states(); !hasArrived() && left > 0; left--) {
      int move = bestMove(refused);
      if (move == Integer.MIN_VALUE) {
        break;
      }
      if (move(move)) {
        refused.clear();
      } else {
        refused.add(move);
      }
    }
    return hasArrived();
  }

  /** Returns whether it is near a node at a time. */
  boolean passes(int node, double time) {
    return Segment.distance(at(time), point(node)) <= APART_IN_CELLS * table.cellKm;
  }

  boolean isSameAs(TimedWay other) {
    return costApartFrom(other) + other.costApartFrom(this) <= TELLING_SHARE * (cost + other.cost);
  }

  private double costApartFrom(TimedWay other) {
    return visits.stream()
        .filter(visit -> !other.passes(visit.node(), visit.time()))
        .mapToDouble(Visit::cost)
        .sum();
  }

  private Point at(double time) {
    for (int i = 1; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      if (visit.time() > time) {
        return Segment.between(
            point(visit.node()),
            point(visits.get(i - 1).node()),
            (visit.time() - time) / visit.hours());
      }
    }
    return point(last.node());
  }

  private Point point(int node) {
    return new Point(table.x[node], table.y[node]);
  }

  private boolean add(Visit visit) {
    visits.add(visit);
    last = visit;
    cost += visit.cost();
    return true;
  }

  /** If true durations have left no move on time, it is the one that is least late. */
  private int bestMove(List<Integer> refused) {
    int node = last.node();
    double time = last.time();
    double least =
        exposures.holding
            ? exposures.ofHold(node, time, toGo.step) + toGo.at(node, time + toGo.step)
            : Double.POSITIVE_INFINITY;
    int best = Double.isFinite(least) ? HOLD : Integer.MIN_VALUE;
    double mostSlack = Double.NEGATIVE_INFINITY;
    double restlessness = toGo.restlessness();
    for (int arc = table.firstArcs[node]; arc < table.firstArcs[node + 1]; arc++) {
      int head = table.heads[arc];
      for (int speed = 0; speed < exposures.speeds && !hasJustLeft(head); speed++) {
        int move = exposures.speeds * arc + speed;
        double hours = durations.hours(arc, speed, time);
        if (Double.isFinite(hours) && !refused.contains(move)) {
          double total =
              exposures.of(arc, speed, time, hours)
                  + restlessness * hours
                  + toGo.at(head, time + hours);
          double slack = toGo.slack(head, time + hours);
          if (total < least || (Double.isInfinite(least) && slack > mostSlack)) {
            least = total;
            mostSlack = slack;
            best = move;
          }
        }
      }
    }
    return best;
  }

  /** Arcs far shorter than a step could otherwise be sailed to and fro without end. */
  private boolean hasJustLeft(int node) {
    double since = last.time() - toGo.step / 2;
    for (int i = visits.size() - 1; i >= 0 && visits.get(i).time() > since; i--) {
      if (visits.get(i).node() == node) {
        return true;
      }
    }
    return false;
  }
}
