package transit.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import transit.api.Point;
import transit.api.Region;
import transit.api.Route;
import transit.api.network.Network;
import transit.api.network.NetworkPath;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.support.geometry.Segment;
import transit.support.geometry.TrackGeometry;

/** Turns paths into tracks, and tracks into routes. */
final class Tracks {
  /** The sine of a turn that is only the rounding of the nodes' positions. */
  private static final double STRAIGHT = 1e-10;

  /** A leg shorter than this share of the chart has no heading, and is dropped. */
  private static final double NO_LENGTH = 1e-12;

  /**
   * An end that misses by less than this share of the chart is moved; the audit judges the rest.
   */
  private static final double NEAR_END = 1e-4;

  private Tracks() {}

  /** Returns a path as a track, with collinear arcs of one speed merged. */
  static Track of(Network network, NetworkPath path) {
    int[] arcs = path.arcs();
    double[] x = new double[arcs.length + 1];
    double[] y = new double[arcs.length + 1];
    int[] speeds = new int[arcs.length];
    x[0] = network.x(network.source());
    y[0] = network.y(network.source());
    double[] holds = new double[arcs.length + 1];
    int legs = 0;
    for (int arc : arcs) {
      double toX = network.x(network.head(arc));
      double toY = network.y(network.head(arc));
      if (toX == x[legs] && toY == y[legs]) {
        holds[legs] += network.expandedInTime() ? network.use(0, arc) : 0;
        continue;
      }
      boolean goesOn =
          legs > 0
              && holds[legs] == 0
              && speeds[legs - 1] == network.label(arc)
              && isStraight(
                  x[legs] - x[legs - 1], y[legs] - y[legs - 1], toX - x[legs], toY - y[legs]);
      if (!goesOn) {
        speeds[legs++] = network.label(arc);
      }
      x[legs] = toX;
      y[legs] = toY;
    }
    return Track.of(
            Arrays.copyOf(x, legs + 1), Arrays.copyOf(y, legs + 1), Arrays.copyOf(speeds, legs))
        .withHolds(Arrays.copyOf(holds, legs));
  }

  /** Returns what keeps a track from being a route of the problem at all, if anything. */
  static Optional<String> nonsense(Track track, Problem problem) {
    int speeds = problem.speeds().length;
    for (int i = 0; i <= track.legs(); i++) {
      if (!Double.isFinite(track.x(i)) || !Double.isFinite(track.y(i))) {
        return Optional.of("waypoint " + i + " is at (" + track.x(i) + ", " + track.y(i) + ")");
      }
      if (i < track.legs() && (track.speed(i) < 0 || track.speed(i) >= speeds)) {
        return Optional.of("leg " + (i + 1) + " has the speed index " + track.speed(i));
      }
      if (i < track.legs()
          && track.hold(i) != 0
          && !(track.hold(i) > 0
              && Double.isFinite(track.hold(i))
              && problem.scenario().speeds().contains(0.0))) {
        return Optional.of("it holds position for " + track.hold(i) + " h before leg " + (i + 1));
      }
    }
    double near = NEAR_END * span(problem);
    if (track.legs() == 0) {
      return Optional.of("it has no legs");
    }
    if (distance(track, 0, problem.start()) > near) {
      return Optional.of("it does not begin at the start");
    }
    if (distance(track, track.legs(), problem.goal()) > near) {
      return Optional.of("it does not end at the goal");
    }
    return Optional.empty();
  }

  /** Returns a track that is not nonsense as a route from the exact start to the exact goal. */
  static Route toRoute(Track track, Problem problem) {
    double[] allowed = problem.speeds();
    double noLength = NO_LENGTH * span(problem);
    List<Point> waypoints = new ArrayList<>(List.of(problem.scenario().start()));
    List<Double> speeds = new ArrayList<>();
    List<Double> holds = new ArrayList<>();
    Point last = new Point(track.x(0), track.y(0));
    boolean moved = false;
    for (int i = 1; i <= track.legs(); i++) {
      int legs = speeds.size();
      if (track.hold(i - 1) > 0 && legs > 0 && holds.get(legs - 1) > 0) {
        holds.set(legs - 1, holds.get(legs - 1) + track.hold(i - 1));
      } else if (track.hold(i - 1) > 0) {
        waypoints.add(waypoints.get(legs));
        speeds.add(0.0);
        holds.add(track.hold(i - 1));
      }
      if (distance(track, i, last) > noLength || (i == track.legs() && !moved)) {
        moved = true;
        holds.add(0.0);
        last = new Point(track.x(i), track.y(i));
        waypoints.add(problem.space().toPosition(last));
        speeds.add(allowed[track.speed(i - 1)]);
      }
    }
    // To hold at the goal is to have arrived.
    int legs = holds.get(holds.size() - 1) > 0 ? holds.size() - 1 : holds.size();
    waypoints.set(legs, problem.scenario().goal());
    return Route.builder(waypoints.subList(0, legs + 1))
        .speeds(speeds.subList(0, legs))
        .holds(speeds.contains(0.0) ? holds.subList(0, legs) : List.of())
        .build();
  }

  private static boolean isStraight(double ax, double ay, double bx, double by) {
    return Math.abs(ax * by - ay * bx) < STRAIGHT * (ax * bx + ay * by);
  }

  private static double distance(Track track, int waypoint, Point point) {
    return Segment.distance(TrackGeometry.waypoint(track, waypoint), point);
  }

  private static double span(Problem problem) {
    Region box = problem.space().bounds();
    return Math.max(box.max().x() - box.min().x(), box.max().y() - box.min().y());
  }
}
