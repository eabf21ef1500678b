package transit.engine.freespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import transit.api.Point;
import transit.engine.chart.Chart;
import transit.support.geometry.Segment;

/**
 * The exact shortest way through a {@link WaterBody}: A* over the corners of the land, whose
 * visibility graph is never built. A shortest way is taut, so a leg matters only if it is tangent
 * to the land at both ends and bends round the corner that it leaves (Rohnert, 1986); only such
 * legs are tested against the shore. The search is confined to an ellipse, which grows until it
 * holds a way.
 */
final class ShortestWay {
  /** The first ellipse allows this much more than the direct distance. */
  private static final double FIRST_DETOUR = 0.02;

  private static final double DETOUR_GROWTH = 4;

  /** Directions whose sine differs by less than this are taken as in line. */
  private static final double IN_LINE = 1e-7;

  private static final int START = 0;
  private static final int GOAL = 1;

  private final ShoreIndex shore;
  private final Chart chart;
  private final Corner[] corners;
  private final BooleanSupplier stop;

  /** A corner, with the unit directions of the edges to it and from it; 0 for an end of the way. */
  private record Corner(
      double x, double y, double inX, double inY, double outX, double outY, double toGoal) {
    /** Returns whether a line through the corner leaves the land all on one side. */
    boolean isTangent(double dx, double dy) {
      double in = inX * dy - inY * dx;
      double out = outX * dy - outY * dx;
      return in * out <= 0
          || Math.min(in * in, out * out) <= IN_LINE * IN_LINE * (dx * dx + dy * dy);
    }

    /** Returns a number that is positive if the land is left of a tangent, negative if right. */
    double landSide(double dx, double dy) {
      return dx * (outY - inY) - dy * (outX - inX);
    }
  }

  private record Entry(double estimate, int corner) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int order = Double.compare(estimate, other.estimate);
      return order != 0 ? order : Integer.compare(corner, other.corner);
    }
  }

  private ShortestWay(ShoreIndex shore, Chart chart, Corner[] corners, BooleanSupplier stop) {
    this.shore = shore;
    this.chart = chart;
    this.corners = corners;
    this.stop = stop;
  }

  /** Returns the corners of the way, with both ends; empty if there is none or it was stopped. */
  static List<Point> find(
      WaterBody sea, Chart chart, Point start, Point goal, BooleanSupplier stop) {
    if (!sea.isJoined()) {
      return List.of();
    }
    if (sea.shore().isClear(start.x(), start.y(), goal.x(), goal.y())) {
      return List.of(start, goal);
    }
    double direct = chart.quickLength(start.x(), start.y(), goal.x(), goal.y());
    List<Corner> all = new ArrayList<>();
    all.add(new Corner(start.x(), start.y(), 0, 0, 0, 0, direct));
    all.add(new Corner(goal.x(), goal.y(), 0, 0, 0, 0, 0));
    for (double[] ring : sea.joining()) {
      addCorners(withoutBays(ring, sea.shore(), start, goal), chart, goal, all);
    }
    for (double detour = FIRST_DETOUR; ; detour *= DETOUR_GROWTH) {
      double longest = direct * (1 + detour);
      List<Corner> within = new ArrayList<>();
      for (Corner corner : all) {
        if (chart.quickLength(start.x(), start.y(), corner.x, corner.y) + corner.toGoal
            <= longest) {
          within.add(corner);
        }
      }
      boolean last = within.size() == all.size();
      List<Point> way =
          new ShortestWay(sea.shore(), chart, within.toArray(new Corner[0]), stop)
              .search(last ? Double.MAX_VALUE : longest);
      if (last || !way.isEmpty() || stop.getAsBoolean()) {
        return way;
      }
    }
  }

  /** Returns a ring less its bays: no shortest way enters one that holds neither of its ends. */
  private static List<Point> withoutBays(double[] ring, ShoreIndex shore, Point start, Point goal) {
    return RingSimplifier.fill(
        ring,
        (before, vertex, after) ->
            Segment.side(before, vertex, after) > 0
                && !isInTriangle(start, before, vertex, after)
                && !isInTriangle(goal, before, vertex, after)
                && !shore.comesWithin(before.x(), before.y(), after.x(), after.y(), 0));
  }

  /** Returns whether a point is in an anticlockwise triangle, or touches it. */
  private static boolean isInTriangle(Point point, Point a, Point b, Point c) {
    return isLeftOrOn(a, b, point) && isLeftOrOn(b, c, point) && isLeftOrOn(c, a, point);
  }

  private static boolean isLeftOrOn(Point a, Point b, Point point) {
    return Segment.side(a, b, point) >= 0 || Segment.distance(a, b, point) < JtsAreas.SEAM;
  }

  /** Adds the vertices at which the land juts into the water. */
  private static void addCorners(List<Point> ring, Chart chart, Point goal, List<Corner> corners) {
    for (int at = 0; at < ring.size(); at++) {
      Point before = ring.get((at + ring.size() - 1) % ring.size());
      Point after = ring.get((at + 1) % ring.size());
      double x = ring.get(at).x();
      double y = ring.get(at).y();
      double inX = x - before.x();
      double inY = y - before.y();
      double outX = after.x() - x;
      double outY = after.y() - y;
      if (inX * outY < inY * outX) {
        double in = Math.sqrt(inX * inX + inY * inY);
        double out = Math.sqrt(outX * outX + outY * outY);
        double toGoal = chart.quickLength(x, y, goal.x(), goal.y());
        corners.add(new Corner(x, y, inX / in, inY / in, outX / out, outY / out, toGoal));
      }
    }
  }

  private List<Point> search(double longest) {
    double[] reached = new double[corners.length];
    Arrays.fill(reached, Double.POSITIVE_INFINITY);
    int[] parents = new int[corners.length];
    boolean[] settled = new boolean[corners.length];
    PriorityQueue<Entry> queue = new PriorityQueue<>();
    reached[START] = 0;
    queue.add(new Entry(0, START));
    while (!queue.isEmpty() && !stop.getAsBoolean()) {
      int here = queue.remove().corner;
      if (here == GOAL) {
        return trace(parents);
      }
      if (settled[here]) {
        continue;
      }
      settled[here] = true;
      Corner from = corners[here];
      for (int next = GOAL; next < corners.length; next++) {
        Corner to = corners[next];
        if (settled[next] || !isTaut(corners[parents[here]], from, to)) {
          continue;
        }
        double length = reached[here] + chart.quickLength(from.x, from.y, to.x, to.y);
        if (length < reached[next]
            && length + to.toGoal <= Math.min(longest, reached[GOAL])
            && !shore.comesWithin(from.x, from.y, to.x, to.y, 0)) {
          reached[next] = length;
          parents[next] = here;
          queue.add(new Entry(length + to.toGoal, next));
        }
      }
    }
    return List.of();
  }

  private static boolean isTaut(Corner before, Corner from, Corner to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    if (!from.isTangent(dx, dy) || !to.isTangent(dx, dy) || (dx == 0 && dy == 0)) {
      return false;
    }
    double cameX = from.x - before.x;
    double cameY = from.y - before.y;
    double turn = cameX * dy - cameY * dx;
    return turn * from.landSide(cameX, cameY) >= 0
        || Math.abs(turn) <= IN_LINE * (cameX * dx + cameY * dy);
  }

  private List<Point> trace(int[] parents) {
    List<Point> way = new ArrayList<>();
    for (int at = GOAL; at != START; at = parents[at]) {
      way.add(new Point(corners[at].x, corners[at].y));
    }
    way.add(new Point(corners[START].x, corners[START].y));
    Collections.reverse(way);
    return List.copyOf(way);
  }
}
