package transit.engine.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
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

  private final Ray[] rays;
  private final double[] angles;

  /**
   * One edge, along a unit vector from one range to another.
   *
   * @param darkSide 1 if the shadow is on its left, and -1 if on its right
   */
  public record Ray(double x, double y, double near, double far, int darkSide) {}

  ShadowEdges(Horizon horizon, double reach) {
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
        found.add(
            new Ray(
                Horizon.alongX(angle) / unit,
                Horizon.alongY(angle) / unit,
                Math.min(before, after),
                Math.max(before, after),
                after < before ? 1 : -1));
      }
    }
    rays = found.toArray(new Ray[0]);
    angles = Arrays.copyOf(at, rays.length);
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
    int next = firstAfter(Horizon.angle(x, y));
    boolean leaks = false;
    for (int step = -1; step <= 1; step += 2) {
      Ray ray = nearestLit(step > 0 ? next : next - 1, step, x, y, range, width);
      if (ray != null) {
        if (!leaks) {
          Arrays.fill(terms, 0);
        }
        leaks = true;
        addLeak(ray, x, y, range, width, terms);
      }
    }
    return leaks;
  }

  /** Turns one way from a point to the first ray that is lit at its range, if one is near. */
  private @Nullable Ray nearestLit(
      int first, int step, double x, double y, double range, double width) {
    for (int i = 0; i < rays.length; i++) {
      Ray ray = rays[Math.floorMod(first + step * i, rays.length)];
      double aside = step * (x * ray.y - y * ray.x);
      boolean abreast = x * ray.x + y * ray.y > 0 && aside >= 0;
      if ((abreast ? aside : range) >= width) {
        return null;
      }
      if (ray.far >= range) {
        return ray;
      }
    }
    return null;
  }

  /** Combines one more leak with those so far, as independent chances. */
  private static void addLeak(
      Ray ray, double x, double y, double range, double width, double[] terms) {
    double aside = ray.x * y - ray.y * x;
    boolean abreast = x * ray.x + y * ray.y > 0;
    double distance = abreast ? Math.abs(aside) : range;
    double gx = abreast ? -Math.signum(aside) * ray.y : range > 0 ? x / range : 0;
    double gy = abreast ? Math.signum(aside) * ray.x : range > 0 ? y / range : 0;
    double u = distance / width;
    double shut = u * u * (3 - 2 * u);
    double first = 6 * u * (1 - u) / width;
    double second = (6 - 12 * u) / (width * width);
    // Behind the sensor the distance is the range, whose level lines bend.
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
    if (nearest > 4 * width) {
      boolean anticlockwise = ax * by - ay * bx >= 0;
      double from = anticlockwise ? Horizon.angle(ax, ay) : Horizon.angle(bx, by);
      double to = anticlockwise ? Horizon.angle(bx, by) : Horizon.angle(ax, ay);
      // A diamond angle grows no faster than radians do.
      double room = 1.1 * width / nearest;
      double begins = (from - room + 4) % 4;
      double ends = (to + room) % 4;
      first = firstAfter(begins);
      count = firstAfter(ends) - first + (ends < begins ? rays.length : 0);
    } else if (nearest < width) {
      roundTheSensor(ax, ay, bx - ax, by - ay, width, shares);
    }
    for (int i = 0; i < count; i++) {
      Ray ray = rays[(first + i) % rays.length];
      double before = ray.darkSide * (ray.x * ay - ray.y * ax);
      double after = ray.darkSide * (ray.x * by - ray.y * bx);
      for (int foot = 0; foot < 2; foot++) {
        double share = (foot * width - before) / (after - before);
        double along = ray.x * (ax + share * (bx - ax)) + ray.y * (ay + share * (by - ay));
        if (share > 0
            && share < 1
            && along >= Math.max(0, ray.near - 2 * width)
            && along <= ray.far) {
          shares.accept(share);
        }
      }
    }
  }

  private static void roundTheSensor(
      double x, double y, double dx, double dy, double width, DoubleConsumer shares) {
    double squared = dx * dx + dy * dy;
    double closest = -(x * dx + y * dy) / squared;
    double half = Math.sqrt(closest * closest - (x * x + y * y - width * width) / squared);
    for (int side = -1; side <= 1; side++) {
      double share = closest + side * half;
      if (share > 0 && share < 1) {
        shares.accept(share);
      }
    }
  }

  private int firstAfter(double angle) {
    int found = Arrays.binarySearch(angles, angle);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
