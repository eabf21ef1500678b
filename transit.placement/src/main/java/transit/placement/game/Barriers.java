package transit.placement.game;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import transit.api.Point;
import transit.api.Region;
import transit.api.detection.Coverage;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.support.geometry.Segment;

/**
 * Finds the lines that a route must cross, or would pay to go round. A sensor anywhere else is
 * simply avoided, however well it covers the routes met so far. Points are on the chart.
 */
final class Barriers {
  /** The straight barriers, spread along the shortest way. */
  private static final int SECTIONS = 5;

  /** The directions in which a barrier or a gate is tried. */
  private static final int DIRECTIONS = 12;

  /** The points that stand for a line while it is chosen, and once it is. */
  private static final int ROUGH_POINTS = 60;

  private static final int FINE_POINTS = 1200;

  /** The places along a route at which a gate is sought. */
  private static final int STATIONS = 24;

  /** Water where the standing sensors are this sure is as good as a shore to a gate. */
  private static final double COVERED = 0.2;

  /** A line is given no more candidates than this. */
  private static final int MOST_CANDIDATES = 24;

  private final Problem problem;
  private final Space space;
  private final Coverage field;
  private final List<Point> standing;
  private final double widthKm;
  private final double spanKm;

  /** The most by which start to a point to goal can measure, on the chart. */
  private final double detour;

  /** Takes the narrowest sensor's width, and the longest line that all of them could watch. */
  Barriers(Problem problem, Coverage field, double widthKm, double spanKm) {
    this.problem = problem;
    this.field = field;
    this.widthKm = widthKm;
    this.spanKm = spanKm;
    space = problem.space();
    standing = problem.scenario().sensors().stream().map(s -> space.toChart(s.at())).toList();
    double reachKm =
        problem.legCosts().reachKm(problem.scenario().timeLimit(), problem.speeds().length - 1);
    detour = reachKm * stretch(problem.start(), problem.goal());
  }

  /**
   * The open water along a line.
   *
   * @param points evenly spaced but for where the line is ashore; none if it is too long to watch
   */
  record Barrier(List<Point> points, double km) {
    /** Returns the point a share of the way along its open water. */
    Point at(double share) {
      return points.get(Math.min(points.size() - 1, (int) (share * points.size())));
    }

    boolean exists() {
      return !points.isEmpty();
    }
  }

  /** Returns the circle round the start or the goal. */
  Barrier ring(Point end, double radiusKm) {
    List<Point> circle = new ArrayList<>();
    for (int i = 0; i < FINE_POINTS; i++) {
      double angle = 2 * Math.PI * (i + 0.5) / FINE_POINTS;
      circle.add(toward(end, angle, radiusKm * stretch(end, toward(end, angle, radiusKm))));
    }
    // An arc must be listed from one of its ends.
    int shut = 0;
    while (shut < circle.size() && isOpen(circle.get(shut))) {
      shut++;
    }
    Collections.rotate(circle, -shut);
    return barrier(circle, 2 * Math.PI * radiusKm / FINE_POINTS);
  }

  /** Returns the narrowest straight barriers between the start and the goal. */
  List<Barrier> sections() {
    List<Point> way = space.shortestWay();
    List<Barrier> sections = new ArrayList<>();
    for (int i = 1; i <= SECTIONS && way.size() > 1; i++) {
      Point through = along(way, i / (SECTIONS + 1.0));
      double narrowest = Double.POSITIVE_INFINITY;
      double best = Double.NaN;
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        double angle = Math.PI * direction / DIRECTIONS;
        Point ahead = toward(through, angle, 1);
        if (Segment.side(through, ahead, problem.start())
                * Segment.side(through, ahead, problem.goal())
            < 0) {
          double km = section(through, angle, ROUGH_POINTS).km();
          best = km < narrowest ? angle : best;
          narrowest = Math.min(narrowest, km);
        }
      }
      if (narrowest <= spanKm) {
        sections.add(section(through, best, FINE_POINTS));
      }
    }
    return sections.stream().filter(Barrier::exists).toList();
  }

  /** Returns candidates along a barrier. */
  List<Point> candidates(Barrier barrier) {
    int count =
        barrier.exists() ? (int) Math.min(MOST_CANDIDATES, 1 + 2 * barrier.km() / widthKm) : 0;
    return IntStream.range(0, count).mapToObj(i -> barrier.at((i + 0.5) / count)).toList();
  }

  /**
   * Returns candidates where a route is hemmed in: across its narrowest gate, and where it is
   * loudest, from there to the two nearest sensors. Beside one of those, it may serve two gaps.
   */
  List<Point> passes(SampledRoute route, Predicate<Point> allowed) {
    List<Point> candidates = new ArrayList<>();
    int[] pieces = piecesWhere(route, allowed);
    if (pieces.length == 0) {
      return candidates;
    }
    int loudest = pieces[0];
    for (int piece : pieces) {
      loudest = route.standing[piece] > route.standing[loudest] ? piece : loudest;
    }
    if (route.standing[loudest] > 0) {
      Point pass = route.onChart(loudest);
      candidates.add(pass);
      standing.stream()
          .sorted(Comparator.comparingDouble(sensor -> Segment.distance(sensor, pass)))
          .limit(2)
          .filter(sensor -> Segment.distance(sensor, pass) < spanKm)
          .forEach(
              sensor -> candidates.addAll(List.of(Segment.between(pass, sensor, 0.5), sensor)));
    }
    // Where time or land leaves no room to dodge, one sensor is a barrier by itself.
    for (int i = pieces.length / STATIONS / 2;
        i < pieces.length;
        i += 1 + pieces.length / STATIONS) {
      if (gate(route, pieces[i], widthKm / 2, 2 * widthKm).km() <= 2 * widthKm) {
        candidates.add(route.onChart(pieces[i]));
      }
    }
    narrowestGate(route, pieces).ifPresent(gate -> candidates.addAll(candidates(gate)));
    return candidates;
  }

  /** Returns the shortest line across a route that ends at shore or cover, if it can be watched. */
  Optional<Barrier> narrowestGate(SampledRoute route, Predicate<Point> allowed) {
    return narrowestGate(route, piecesWhere(route, allowed));
  }

  private Optional<Barrier> narrowestGate(SampledRoute route, int[] pieces) {
    double step = Math.max(widthKm / 2, spanKm / ROUGH_POINTS);
    int apart = 1 + pieces.length / STATIONS;
    IntStream stations = IntStream.range(0, pieces.length).filter(i -> i % apart == apart / 2);
    return narrowest(route, stations.map(i -> pieces[i]), step)
        .flatMap(
            rough ->
                narrowest(
                    route,
                    Arrays.stream(pieces)
                        .filter(
                            piece ->
                                Math.abs(piece - rough.piece) < apart
                                    && (piece - rough.piece) % (1 + apart / 8) == 0),
                    step / 4))
        .map(Gate::line);
  }

  private static int[] piecesWhere(SampledRoute route, Predicate<Point> allowed) {
    return IntStream.range(0, route.pieces).filter(i -> allowed.test(route.onChart(i))).toArray();
  }

  private record Gate(int piece, Barrier line) {}

  /**
   * Returns the middle one of the narrowest gates at some pieces, if any is narrow enough to watch.
   */
  private Optional<Gate> narrowest(SampledRoute route, IntStream pieces, double step) {
    List<Gate> ties = new ArrayList<>();
    double least = spanKm;
    for (int piece : pieces.toArray()) {
      Barrier line = gate(route, piece, step, least);
      if (line.km() < least) {
        least = line.km();
        ties.clear();
      }
      if (line.km() <= least) {
        ties.add(new Gate(piece, line));
      }
    }
    return ties.isEmpty() ? Optional.empty() : Optional.of(ties.get(ties.size() / 2));
  }

  /** Returns the line square across a route, as far as shore or cover, or just over a length. */
  private Barrier gate(SampledRoute route, int piece, double step, double mostKm) {
    double angle =
        Math.atan2(route.x[piece] - route.x[piece + 1], route.y[piece + 1] - route.y[piece]);
    double speed = problem.scenario().speeds().get(route.speed[piece]);
    Deque<Point> points = new ArrayDeque<>(List.of(route.onChart(piece)));
    for (int side = -1; side <= 1; side += 2) {
      for (int i = 1; points.size() * step <= mostKm; i++) {
        Point point = toward(route.onChart(piece), angle, side * i * step);
        if (!isOpen(point)
            || field.probability(
                    space.toPosition(point), speed, route.heading[piece], route.time[piece])
                > COVERED) {
          break;
        }
        if (side < 0) {
          points.addFirst(point);
        } else {
          points.addLast(point);
        }
      }
    }
    return new Barrier(List.copyOf(points), points.size() * step);
  }

  /** The line is cut to the chart's box first, so that a channel's sides are met exactly. */
  private Barrier section(Point through, double angle, int count) {
    Region box = space.bounds();
    double[] span = {-detour / 2, detour / 2};
    clip(span, Math.cos(angle), box.min().x() - through.x(), box.max().x() - through.x());
    clip(span, Math.sin(angle), box.min().y() - through.y(), box.max().y() - through.y());
    double step = (span[1] - span[0]) / count;
    List<Point> line = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      line.add(toward(through, angle, span[0] + (i + 0.5) * step));
    }
    return barrier(line, step);
  }

  private static void clip(double[] span, double rate, double least, double most) {
    if (rate != 0) {
      span[0] = Math.max(span[0], Math.min(least / rate, most / rate));
      span[1] = Math.min(span[1], Math.max(least / rate, most / rate));
    }
  }

  private Barrier barrier(List<Point> line, double step) {
    List<Point> open = line.stream().filter(this::isOpen).toList();
    double km = open.size() * step;
    return new Barrier(km <= spanKm ? open : List.of(), km);
  }

  /** Whether a point is in the water, and near enough for a route to pass it in time. */
  private boolean isOpen(Point point) {
    return Segment.distance(problem.start(), point) + Segment.distance(point, problem.goal())
            <= detour
        && space.contains(point.x(), point.y());
  }

  /** Returns a line's length on the chart over its true length. */
  private double stretch(Point from, Point to) {
    double km = space.length(from.x(), from.y(), to.x(), to.y());
    return km > 0 ? Segment.distance(from, to) / km : 1;
  }

  private static Point toward(Point from, double angle, double distance) {
    return new Point(from.x() + distance * Math.cos(angle), from.y() + distance * Math.sin(angle));
  }

  private static Point along(List<Point> way, double share) {
    double left = 0;
    for (int i = 1; i < way.size(); i++) {
      left += share * Segment.distance(way.get(i - 1), way.get(i));
    }
    for (int i = 1; i < way.size(); i++) {
      double length = Segment.distance(way.get(i - 1), way.get(i));
      if (left < length) {
        return Segment.between(way.get(i - 1), way.get(i), left / length);
      }
      left -= length;
    }
    return way.get(way.size() - 1);
  }
}
