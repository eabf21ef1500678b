package transit.engine.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import transit.support.geometry.Segment;

/**
 * The rays along which a sensor's sight jumps, and a ramp on their dark side. An optimiser cannot
 * feel a jump, and a route that keeps off the ramp is truly hidden. Immutable.
 */
public final class ShadowEdges {
  /** The numbers that {@link #ramp} gives: a value, and its derivatives by x, y, xx, xy and yy. */
  public static final int TERMS = 6;

  /** Two wedges whose ranges differ by less than this share meet at a corner of the shore. */
  private static final double SAME_RANGE = 1e-7;

  /** Within this many widths of the sensor, a ramp in any direction may be near. */
  private static final double NEAR_SENSOR = 4;

  private final Ray[] rays;
  private final AngleIndex angles;

  /**
   * One edge, along a unit vector from one range to another.
   *
   * @param darkSide 1 if the shadow is on its left, and -1 if on its right
   */
  public record Ray(double x, double y, double near, double far, int darkSide) {}

  /**
   * An edge runs on into the land that it meets, as far as a second horizon, so that its ramp does
   * not end in the water off a slanting shore.
   */
  ShadowEdges(Horizon horizon, Horizon inland, double reach) {

    List<Ray> found = new ArrayList<>();
    double[] at = new double[horizon.wedges()];
    for (int wedge = 0; wedge < horizon.wedges(); wedge++) {
      double angle = horizon.angles[wedge];
      double unit = Horizon.length(Horizon.alongX(angle), Horizon.alongY(angle));
      double before =
          unit
              / Math.max(
                  unit / reach,
                  horizon.nearness(Math.floorMod(wedge - 1, horizon.wedges()), angle));
      double after = unit / Math.max(unit / reach, horizon.nearness(wedge, angle));
      if (Math.abs(before - after) > SAME_RANGE * reach) {
        at[found.size()] = angle;
        int lit = Math.floorMod(inland.wedgeAt(angle) - (after < before ? 1 : 0), inland.wedges());
        double far = unit / Math.max(unit / reach, inland.nearness(lit, angle));
        found.add(
            new Ray(
                Horizon.alongX(angle) / unit,
                Horizon.alongY(angle) / unit,
                Math.min(before, after),
                far,
                after < before ? 1 : -1));
      }
    }
    rays = found.toArray(new Ray[0]);
    angles = new AngleIndex(Arrays.copyOf(at, rays.length));
  }

  public List<Ray> rays() {
    return List.of(rays);
  }

  /**
   * Fills how much of the sensor's sight leaks to a hidden point: 1 on an edge, falling smoothly to
   * 0 at a width from it. Returns whether any does.
   */
  public boolean ramp(double x, double y, double width, double[] terms) {
    double range = Horizon.length(x, y);
    double angle = Horizon.angle(x, y);
    int first = range > NEAR_SENSOR * width ? angles.firstAfter(angle - room(width, range)) : 0;
    int count =
        range > NEAR_SENSOR * width
            ? angles.firstAfter(angle + room(width, range)) - first
            : rays.length;
    Arrays.fill(terms, 0);
    for (int i = 0; i < count; i++) {
      addLeak(rays[Math.floorMod(first + i, rays.length)], x, y, width, terms);
    }
    return terms[0] > 0;
  }

  /**
   * Returns the angle that a width can span at a range; a diamond angle grows no faster than
   * radians.
   */
  private static double room(double width, double range) {
    return 1.1 * width / range;
  }

  /**
   * A ramp begins a little short of the corner that casts it, so that it is straight where a route
   * rounds that.
   */
  private static double begins(Ray ray, double width) {
    return Math.max(0, ray.near - 2 * width);
  }

  /** Combines the leak from one more edge with those so far, as independent chances. */
  private static void addLeak(Ray ray, double x, double y, double width, double[] terms) {
    double along = x * ray.x + y * ray.y;
    double foot = Math.max(begins(ray, width), Math.min(ray.far, along));
    boolean abreast = foot == along;
    double dx = x - foot * ray.x;
    double dy = y - foot * ray.y;
    if (dx * dx + dy * dy >= width * width) {
      return;
    }
    double distance = Horizon.length(dx, dy);
    double gx = distance > 0 ? dx / distance : -ray.y;
    double gy = distance > 0 ? dy / distance : ray.x;
    double u = distance / width;
    double shut = u * u * (3 - 2 * u);
    double first = 6 * u * (1 - u) / width;
    double second = (6 - 12 * u) / (width * width);
    // Beyond an end the level lines are circles.
    double bend = abreast ? 0 : 6 * (1 - u) / (width * width);
    double open = 1 - terms[0];
    terms[3] =
        terms[3] * shut + 2 * terms[1] * first * gx - open * (second * gx * gx + bend * gy * gy);
    terms[4] =
        terms[4] * shut
            + first * (terms[1] * gy + terms[2] * gx)
            - open * (second - bend) * gx * gy;
    terms[5] =
        terms[5] * shut + 2 * terms[2] * first * gy - open * (second * gy * gy + bend * gx * gx);
    terms[1] = terms[1] * shut - open * first * gx;
    terms[2] = terms[2] * shut - open * first * gy;
    terms[0] = 1 - open * shut;
  }

  /** Passes on each share of a segment at which it meets an edge, or the foot of an edge's ramp. */
  public void crossings(
      double ax, double ay, double bx, double by, double width, DoubleConsumer shares) {
    if (rays.length == 0) {
      return;
    }
    double nearest = Segment.distance(ax, ay, bx, by, 0, 0);
    int first = 0;
    int count = rays.length;
    if (nearest > NEAR_SENSOR * width) {
      boolean anticlockwise = ax * by - ay * bx >= 0;
      double from = anticlockwise ? Horizon.angle(ax, ay) : Horizon.angle(bx, by);
      double to = anticlockwise ? Horizon.angle(bx, by) : Horizon.angle(ax, ay);
      first = angles.firstAfter(from - room(width, nearest));
      count = angles.firstAfter((to < from - 1 ? to + 4 : to) + room(width, nearest)) - first;
    }
    for (int i = 0; i < count; i++) {
      Ray ray = rays[Math.floorMod(first + i, rays.length)];
      // The segment in the ray's own frame: along it, and to its dark side.
      double along = ray.x * ax + ray.y * ay;
      double aside = ray.darkSide * (ray.x * ay - ray.y * ax);
      double alongBy = ray.x * bx + ray.y * by - along;
      double asideBy = ray.darkSide * (ray.x * by - ray.y * bx) - aside;
      double begins = begins(ray, width);
      if (Math.max(along, along + alongBy) < begins - width
          || Math.min(along, along + alongBy) > ray.far + width) {
        continue;
      }
      for (int foot = 0; foot < 2; foot++) {
        double share = (foot * width - aside) / asideBy;
        if (share > 0
            && share < 1
            && along + share * alongBy >= begins
            && along + share * alongBy <= ray.far) {
          shares.accept(share);
        }
      }
      roundAnEnd(along - begins, aside, alongBy, asideBy, width, shares);
      roundAnEnd(along - ray.far, aside, alongBy, asideBy, width, shares);
    }
  }

  /** Passes on where a segment enters a circle round the origin, is nearest to it, and leaves. */
  private static void roundAnEnd(
      double x, double y, double dx, double dy, double width, DoubleConsumer shares) {
    double squared = dx * dx + dy * dy;
    double miss = x * dy - y * dx;
    if (miss * miss < width * width * squared) {
      double closest = -(x * dx + y * dy) / squared;
      double half = Math.sqrt(width * width * squared - miss * miss) / squared;
      for (int side = -1; side <= 1; side++) {
        double share = closest + side * half;
        if (share > 0 && share < 1) {
          shares.accept(share);
        }
      }
    }
  }
}
