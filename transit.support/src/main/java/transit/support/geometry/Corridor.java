package transit.support.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import transit.api.Point;
import transit.api.problem.Space;
import transit.api.problem.Track;

/**
 * The constraints that keep one whole leg of a track off the no-go areas while its ends move a
 * limited way. Two segments that do not cross have a line between them, so each edge nearby gets
 * one: a fixed wall if it is nearest to an end of the leg, and otherwise the leg's own line, by
 * pivots at its corners.
 */
public final class Corridor {

  /** An edge, and the shortest segment from it to the leg. */
  private record Gap(Segment edge, Segment bridge, double km) {}

  /**
   * A half-plane for a waypoint: normal·waypoint is at least the offset. The normal has length 1.
   */
  public record Wall(int waypoint, double normalX, double normalY, double offset) {
    /** Returns how far inside the half-plane a point lies. */
    public double room(double x, double y) {
      return normalX * x + normalY * y - offset;
    }

    private double room(Point point) {
      return room(point.x(), point.y());
    }
  }

  /**
   * A corner that must stay to one side of a leg's line: 1 for the left and -1 for the right.
   * Unlike a wall, it lets a leg that touches the corner turn about it.
   */
  public record Pivot(int leg, Point corner, int side) {}

  private final int index;
  private final int legs;

  private final Segment leg;
  private final double gapKm;
  private final double touchingKm;
  private final List<Wall> walls = new ArrayList<>();
  private final List<Point> leftCorners = new ArrayList<>();
  private final List<Point> rightCorners = new ArrayList<>();

  /**
   * Finds the corridor of a clear leg whose ends may each move so far. Nearer than touching, the
   * direction from an edge to the leg is rounding.
   */
  public Corridor(Track track, int index, Space space, double reachKm, double touchingKm) {
    this.index = index;
    legs = track.legs();
    leg = TrackGeometry.segment(track, index);
    this.touchingKm = touchingKm;
    List<Gap> gaps = gapsWithin(space, reachKm);
    gapKm = gaps.isEmpty() ? Double.POSITIVE_INFINITY : gaps.get(0).km();
    for (Gap gap : gaps) {
      if (!isWalledOff(gap.edge())) {
        separate(gap);
      }
    }
  }

  /** The distance to the nearest edge in reach; infinite if there is none. */
  public double gapKm() {
    return gapKm;
  }

  /** Returns the walls of the leg's ends, but for the start and the goal, which do not move. */
  public List<Wall> walls() {
    List<Wall> onEnds = new ArrayList<>();
    for (Wall wall : walls) {
      for (int end = Math.max(1, index); end <= Math.min(legs - 1, index + 1); end++) {
        onEnds.add(new Wall(end, wall.normalX(), wall.normalY(), wall.offset()));
      }
    }
    return onEnds;
  }

  /** Returns the pivots, less those near the start or the goal, which may lie on an edge. */
  public List<Pivot> pivots(double nearKm) {
    List<Pivot> pivots = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      for (Point corner : facingHull(side > 0 ? leftCorners : rightCorners, side)) {
        boolean atFrom = index == 0 && Segment.distance(corner, leg.from()) < nearKm;
        boolean atTo = index == legs - 1 && Segment.distance(corner, leg.to()) < nearKm;
        if (!atFrom && !atTo) {
          pivots.add(new Pivot(index, corner, side));
        }
      }
    }
    return pivots;
  }

  /** Returns the edges that the leg could reach, nearest first. */
  private List<Gap> gapsWithin(Space space, double reachKm) {
    double[] edges =
        space.edgesNear(
            Math.min(leg.from().x(), leg.to().x()) - reachKm,
            Math.min(leg.from().y(), leg.to().y()) - reachKm,
            Math.max(leg.from().x(), leg.to().x()) + reachKm,
            Math.max(leg.from().y(), leg.to().y()) + reachKm);
    List<Gap> gaps = new ArrayList<>();
    for (int i = 0; i < edges.length; i += 4) {
      Segment edge =
          new Segment(new Point(edges[i], edges[i + 1]), new Point(edges[i + 2], edges[i + 3]));
      Segment bridge =
          shorter(
              shorter(
                  new Segment(edge.nearestTo(leg.from()), leg.from()),
                  new Segment(edge.nearestTo(leg.to()), leg.to())),
              shorter(
                  new Segment(edge.from(), leg.nearestTo(edge.from())),
                  new Segment(edge.to(), leg.nearestTo(edge.to()))));
      if (squaredLength(edge) > 0 && squaredLength(bridge) <= reachKm * reachKm) {
        gaps.add(new Gap(edge, bridge, Math.sqrt(squaredLength(bridge))));
      }
    }
    gaps.sort(Comparator.comparingDouble(Gap::km));
    return gaps;
  }

  private static Segment shorter(Segment first, Segment second) {
    return squaredLength(second) < squaredLength(first) ? second : first;
  }

  // A surveyed coast puts thousands of edges in reach of each leg, so no root is taken to compare.
  private static double squaredLength(Segment segment) {
    double dx = segment.to().x() - segment.from().x();
    double dy = segment.to().y() - segment.from().y();
    return dx * dx + dy * dy;
  }

  private boolean isWalledOff(Segment edge) {
    for (Wall wall : walls) {
      if (wall.room(edge.from()) <= touchingKm && wall.room(edge.to()) <= touchingKm) {
        return true;
      }
    }
    return false;
  }

  private void separate(Gap gap) {
    Segment edge = gap.edge();
    Point near = gap.bridge().from();
    Point onLeg = gap.bridge().to();
    boolean touches = gap.km() < touchingKm;
    boolean atCorner = near.equals(edge.from()) || near.equals(edge.to());
    boolean inWater = edge.across(leg.from()) > -touchingKm && edge.across(leg.to()) > -touchingKm;
    if (inWater && (touches || !atCorner)) {
      // The edge's own line is known far more exactly than a short bridge's direction.
      addWall(near, edge.from().y() - edge.to().y(), edge.to().x() - edge.from().x());
    } else if (!touches && (onLeg.equals(leg.from()) || onLeg.equals(leg.to()))) {
      addWall(near, onLeg.x() - near.x(), onLeg.y() - near.y());
    } else {
      boolean left = leg.across(edge.from()) + leg.across(edge.to()) > 0;
      (left ? leftCorners : rightCorners).addAll(List.of(edge.from(), edge.to()));
    }
  }

  private void addWall(Point through, double towardsX, double towardsY) {
    double length = Math.hypot(towardsX, towardsY);
    double normalX = towardsX / length;
    double normalY = towardsY / length;
    walls.add(new Wall(index, normalX, normalY, normalX * through.x() + normalY * through.y()));
  }

  /** Returns the corners that a line would meet first, by Andrew's monotone chain. */
  private List<Point> facingHull(List<Point> corners, int side) {
    List<Point> hull = new ArrayList<>();
    for (Point corner :
        corners.stream().distinct().sorted(Comparator.comparingDouble(leg::along)).toList()) {
      while (hull.size() > 1
          && side * new Segment(hull.get(hull.size() - 2), hull.get(hull.size() - 1)).across(corner)
              <= 0) {
        hull.remove(hull.size() - 1);
      }
      hull.add(corner);
    }
    return hull;
  }
}
