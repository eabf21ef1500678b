package transit.support.geometry;

import java.util.ArrayList;
import java.util.Arrays;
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
  /** The corners abeam of a leg are thinned out in this many stretches of it. */
  private static final int STRETCHES = 64;

  /**
   * A half-plane for a waypoint: normal·waypoint is at least the offset. The normal has length 1.
   */
  public record Wall(int waypoint, double normalX, double normalY, double offset) {
    /** Returns how far inside the half-plane a point lies. */
    public double room(double x, double y) {
      return normalX * x + normalY * y - offset;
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
  private final double lengthKm;
  private final double eastward;
  private final double northward;

  /**
   * A coast puts thousands of edges in reach of a leg, so they stay as {@link Space} gives them.
   */
  private final double[] edges;

  private final double[] gapsKm;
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
    lengthKm = leg.length();
    eastward = (leg.to().x() - leg.from().x()) / lengthKm;
    northward = (leg.to().y() - leg.from().y()) / lengthKm;
    edges =
        space.edgesNear(
            Math.min(leg.from().x(), leg.to().x()) - reachKm,
            Math.min(leg.from().y(), leg.to().y()) - reachKm,
            Math.max(leg.from().x(), leg.to().x()) + reachKm,
            Math.max(leg.from().y(), leg.to().y()) + reachKm);
    gapsKm = new double[edges.length / 4];
    int[] offEnds = new int[gapsKm.length];
    int[] abeam = new int[gapsKm.length];
    int offEndCount = 0;
    int abeamCount = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < gapsKm.length; edge++) {
      boolean isAbeam = measure(edge, reachKm);
      if (gapsKm[edge] <= reachKm) {
        least = Math.min(least, gapsKm[edge]);
        if (isAbeam) {
          abeam[abeamCount++] = edge;
        } else {
          offEnds[offEndCount++] = edge;
        }
      }
    }
    gapKm = least;
    separateNearestFirst(offEnds, offEndCount);
    for (Wall wall : walls) {
      abeamCount = dropWalledOff(abeam, abeamCount, wall);
    }
    addCorners(abeam, abeamCount);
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

  /**
   * Sets an edge's distance from the leg, or infinity if it is plainly out of reach. Returns
   * whether it is abeam: between the leg's ends and clear to one side, so that it can only give
   * pivots.
   */
  private boolean measure(int edge, double reachKm) {
    int at = 4 * edge;
    double fromAcross = across(at);
    double toAcross = across(at + 2);
    double aside =
        fromAcross * toAcross > 0 ? Math.min(Math.abs(fromAcross), Math.abs(toAcross)) : 0;
    if (aside > reachKm || (edges[at] == edges[at + 2] && edges[at + 1] == edges[at + 3])) {
      gapsKm[edge] = Double.POSITIVE_INFINITY;
      return false;
    }
    if (aside >= touchingKm
        && aside > 0
        && Math.min(along(at), along(at + 2)) > 0
        && Math.max(along(at), along(at + 2)) < lengthKm) {
      gapsKm[edge] = aside;
      return true;
    }
    gapsKm[edge] =
        Math.min(
            Math.min(fromLeg(at), fromLeg(at + 2)),
            Math.min(fromEdge(at, leg.from()), fromEdge(at, leg.to())));
    return false;
  }

  /**
   * Each wall hides most of the edges that are left, so the nearest is sought anew and none are
   * sorted.
   */
  private void separateNearestFirst(int[] open, int count) {
    int left = count;
    while (left > 0) {
      int nearest = 0;
      for (int i = 1; i < left; i++) {
        nearest = gapsKm[open[i]] < gapsKm[open[nearest]] ? i : nearest;
      }
      int edge = open[nearest];
      open[nearest] = open[--left];
      int wallsBefore = walls.size();
      separate(new Segment(corner(4 * edge), corner(4 * edge + 2)));
      if (walls.size() > wallsBefore) {
        left = dropWalledOff(open, left, walls.get(wallsBefore));
      }
    }
  }

  /** Moves the edges that are not behind a wall to the front, and returns their number. */
  private int dropWalledOff(int[] open, int count, Wall wall) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int at = 4 * open[i];
      if (!(wall.room(edges[at], edges[at + 1]) <= touchingKm
          && wall.room(edges[at + 2], edges[at + 3]) <= touchingKm)) {
        open[kept++] = open[i];
      }
    }
    return kept;
  }

  /**
   * Adds the corners of edges that are abeam. One that has a nearer corner both ahead and astern is
   * not on the facing hull, and comparing stretches of the leg finds nearly all of those.
   */
  private void addCorners(int[] abeam, int count) {
    for (int side = -1; side <= 1 && count > 0; side += 2) {
      double[] astern = new double[STRETCHES + 2];
      Arrays.fill(astern, Double.POSITIVE_INFINITY);
      for (int i = 0; i < 2 * count; i++) {
        int at = 4 * abeam[i / 2] + 2 * (i % 2);
        if (side * across(at) > 0) {
          astern[stretch(at)] = Math.min(astern[stretch(at)], side * across(at));
        }
      }
      double[] ahead = astern.clone();
      for (int i = 1; i <= STRETCHES; i++) {
        astern[i] = Math.min(astern[i], astern[i - 1]);
        ahead[STRETCHES + 1 - i] = Math.min(ahead[STRETCHES + 1 - i], ahead[STRETCHES + 2 - i]);
      }
      for (int i = 0; i < 2 * count; i++) {
        int at = 4 * abeam[i / 2] + 2 * (i % 2);
        double aside = side * across(at);
        if (aside > 0 && aside < Math.max(astern[stretch(at) - 1], ahead[stretch(at) + 1])) {
          (side > 0 ? leftCorners : rightCorners).add(corner(at));
        }
      }
    }
  }

  /** Returns the stretch that a corner is abeam of, from 1. */
  private int stretch(int at) {
    return 1 + Math.min(STRETCHES - 1, (int) (along(at) / lengthKm * STRETCHES));
  }

  private Point corner(int at) {
    return new Point(edges[at], edges[at + 1]);
  }

  private double along(int at) {
    return (edges[at] - leg.from().x()) * eastward + (edges[at + 1] - leg.from().y()) * northward;
  }

  private double across(int at) {
    return (edges[at + 1] - leg.from().y()) * eastward - (edges[at] - leg.from().x()) * northward;
  }

  private double fromLeg(int at) {
    return Segment.distance(
        leg.from().x(), leg.from().y(), leg.to().x(), leg.to().y(), edges[at], edges[at + 1]);
  }

  private double fromEdge(int at, Point point) {
    return Segment.distance(
        edges[at], edges[at + 1], edges[at + 2], edges[at + 3], point.x(), point.y());
  }

  private static Segment shorter(Segment first, Segment second) {
    return second.length() < first.length() ? second : first;
  }

  private void separate(Segment edge) {
    Segment bridge =
        shorter(
            shorter(
                new Segment(edge.nearestTo(leg.from()), leg.from()),
                new Segment(edge.nearestTo(leg.to()), leg.to())),
            shorter(
                new Segment(edge.from(), leg.nearestTo(edge.from())),
                new Segment(edge.to(), leg.nearestTo(edge.to()))));
    Point near = bridge.from();
    Point onLeg = bridge.to();
    boolean touches = bridge.length() < touchingKm;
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
