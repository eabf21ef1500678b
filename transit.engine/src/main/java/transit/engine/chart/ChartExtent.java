package transit.engine.chart;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.engine.surface.Surface;
import transit.support.geometry.Angles;
import transit.support.geometry.Segment;

/**
 * The part of a chart of the Earth that is worth drawing: a box that holds every route of up to
 * some length.
 *
 * @param box the box, on the chart
 * @param coveredKm every route no longer than this lies in the box
 * @param full whether the chart can show no more
 */
public record ChartExtent(GnomonicChart chart, Box box, double coveredKm, boolean full) {
  /** The ends of a route may be this far apart, which puts each 70 degrees from the centre. */
  public static final double LONGEST_CROSSING_KM = 15_500;

  /** A chart reaches this far from its centre, or farther if the ends need the room. */
  private static final double USUAL_RADIUS = Math.toRadians(50);

  private static final double ROOM_BEYOND_ENDS = Math.toRadians(20);
  private static final double GREATEST_RADIUS = Math.toRadians(78);

  /** An outline lies this much of the box's size outside it, which covers its coarse drawing. */
  private static final double OUTLINE_ROOM = 0.02;

  private static final double OUTLINE_STEP_DEGREES = 1;

  /** Ends the halving of a side of the outline that runs right over a pole. */
  private static final int OUTLINE_DEPTH = 24;

  /**
   * Returns the extent for routes of up to a length. Seen from the chart's eye they lie in a
   * spherical ellipse with the ends as its foci, and that is an ellipse on the chart.
   */
  public static ChartExtent of(GnomonicChart chart, Point start, Point goal, double lengthKm) {
    double[] from = angles(chart, start);
    double[] to = angles(chart, goal);
    double offCentre = Math.hypot(from[0] + to[0], from[1] + to[1]);
    double focus = Math.hypot(from[0], from[1]);
    double limit = Math.min(GREATEST_RADIUS, Math.max(USUAL_RADIUS, focus + ROOM_BEYOND_ENDS));
    double wanted = lengthKm / 2 / Ellipsoid.LEAST_RADIUS_KM + offCentre;
    double major = Math.min(limit, wanted);
    double along = chart.radiusKm() * Math.tan(major);
    double across =
        chart.radiusKm()
            * Math.sqrt(Math.sin(major + focus) * Math.sin(major - focus))
            / Math.cos(major);
    double direction = Math.atan2(from[1], from[0]);
    double halfWidth = Math.hypot(along * Math.cos(direction), across * Math.sin(direction));
    double halfHeight = Math.hypot(along * Math.sin(direction), across * Math.cos(direction));
    boolean full = wanted > limit;
    double covered = full ? 2 * (limit - offCentre) * Ellipsoid.LEAST_RADIUS_KM : lengthKm;
    return new ChartExtent(
        chart, new Box(-halfWidth, -halfHeight, halfWidth, halfHeight), covered, full);
  }

  /**
   * Returns a full chart to each side of the line between two positions, as far out as leaves the
   * ends their room; none if they have no room to spare.
   */
  public static List<ChartExtent> toEitherSide(Point start, Point goal) {
    Surface.Line direct = new Ellipsoid().line(start, goal);
    GnomonicChart between = new GnomonicChart(direct.at(direct.lengthKm() / 2));
    double[] from = angles(between, start);
    double focus = Math.hypot(from[0], from[1]);
    double toEnds = GREATEST_RADIUS - ROOM_BEYOND_ENDS;
    if (focus >= toEnds) {
      return List.of();
    }
    // The spherical theorem of Pythagoras gives the angle between the two centres.
    double asideKm = between.radiusKm() * Math.tan(Math.acos(Math.cos(toEnds) / Math.cos(focus)));
    double direction = Math.atan2(from[1], from[0]);
    List<ChartExtent> extents = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      GnomonicChart chart =
          new GnomonicChart(
              between.toPosition(
                  -side * asideKm * Math.sin(direction), side * asideKm * Math.cos(direction)));
      double half = chart.radiusKm() * Math.tan(GREATEST_RADIUS);
      extents.add(
          new ChartExtent(
              chart,
              new Box(-half, -half, half, half),
              ROOM_BEYOND_ENDS * Ellipsoid.LEAST_RADIUS_KM,
              true));
    }
    return extents;
  }

  /** Returns a position's direction on the chart, scaled to its angle from the centre. */
  private static double[] angles(GnomonicChart chart, Point position) {
    Point point = chart.toChart(position);
    double distance = Math.hypot(point.x(), point.y());
    double scale = distance == 0 ? 0 : Math.atan(distance / chart.radiusKm()) / distance;
    return new double[] {scale * point.x(), scale * point.y()};
  }

  /**
   * Returns a ring of longitudes and latitudes round the box and all within a margin of it. Its
   * longitudes run on past 180; a ring round a pole overlaps itself a little, so that it leaves no
   * slit, and is closed along that pole's latitude.
   */
  public List<Point> outline(double marginKm) {
    double tangent = Math.hypot(box.maxX(), box.maxY()) / chart.radiusKm();
    double room = (OUTLINE_ROOM * box.magnitude() + 2 * marginKm) * (1 + tangent * tangent);
    List<Point> corners = box.grown(room, room).corners();
    Point centre = chart.toPosition(0, 0);
    Point first = chart.toPosition(corners.get(0).x(), corners.get(0).y());
    List<Point> ring = new ArrayList<>();
    ring.add(new Point(Angles.near(first.x(), centre.x()), first.y()));
    for (int side = 0; side < 4; side++) {
      trace(corners.get(side), corners.get((side + 1) % 4), 0, ring);
    }
    double begins = ring.get(0).x();
    double ends = Angles.near(begins, ring.remove(ring.size() - 1).x());
    if (ends != begins) {
      double pole = Math.copySign(90, centre.y());
      double past = ends + Math.copySign(OUTLINE_STEP_DEGREES, ends - begins);
      ring.addAll(
          List.of(
              new Point(ends, first.y()),
              new Point(past, first.y()),
              new Point(past, pole),
              new Point(begins, pole)));
    }
    return ring;
  }

  private void trace(Point from, Point to, int depth, List<Point> ring) {
    Point last = ring.get(ring.size() - 1);
    Point position = chart.toPosition(to.x(), to.y());
    Point next = new Point(Angles.near(position.x(), last.x()), position.y());
    double step = Math.max(Math.abs(next.x() - last.x()), Math.abs(next.y() - last.y()));
    if (depth < 2 || (step > OUTLINE_STEP_DEGREES && depth < OUTLINE_DEPTH)) {
      Point middle = Segment.between(from, to, 0.5);
      trace(from, middle, depth + 1, ring);
      trace(middle, to, depth + 1, ring);
    } else {
      ring.add(next);
    }
  }
}
