package transit.support.geometry;

import transit.api.Point;

/** A straight piece of a leg or of a coast. The static forms allocate nothing, for hot loops. */
public record Segment(Point from, Point to) {
  public double length() {
    return distance(from, to);
  }

  /** Returns how far along the line, from the start, a point lies. */
  public double along(Point point) {
    return ((to.x() - from.x()) * (point.x() - from.x())
            + (to.y() - from.y()) * (point.y() - from.y()))
        / length();
  }

  /** Returns how far to the left of the line a point lies. */
  public double across(Point point) {
    return side(from, to, point) / length();
  }

  /** Returns the point at a share of the way. */
  public Point at(double share) {
    return between(from, to, share);
  }

  /** Returns the nearest point of the segment; exactly an end, if it is one. */
  public Point nearestTo(Point point) {
    double share =
        nearestShare(
            to.x() - from.x(), to.y() - from.y(), point.x() - from.x(), point.y() - from.y());
    return share >= 1 ? to : share > 0 ? at(share) : from;
  }

  public double distanceTo(Point point) {
    return distance(from, to, point);
  }

  /** Returns the point a share of the way from one point to another. */
  public static Point between(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  /** Returns twice the area of the triangle a, b, p: positive if p is left of the line a to b. */
  public static double side(double ax, double ay, double bx, double by, double px, double py) {
    return (bx - ax) * (py - ay) - (by - ay) * (px - ax);
  }

  public static double side(Point a, Point b, Point p) {
    return side(a.x(), a.y(), b.x(), b.y(), p.x(), p.y());
  }

  public static double distance(Point a, Point b) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    return Math.sqrt(dx * dx + dy * dy);
  }

  public static double distance(Point a, Point b, Point p) {
    return distance(a.x(), a.y(), b.x(), b.y(), p.x(), p.y());
  }

  /** Returns the distance from p to the segment a to b. */
  public static double distance(double ax, double ay, double bx, double by, double px, double py) {
    double dx = bx - ax;
    double dy = by - ay;
    double share = nearestShare(dx, dy, px - ax, py - ay);
    double offX = ax + share * dx - px;
    double offY = ay + share * dy - py;
    return Math.sqrt(offX * offX + offY * offY);
  }

  /** Returns the distance between the segments a to b and c to d, in three dimensions. */
  public static double distanceInSpace(double[] a, double[] b, double[] c, double[] d) {
    double[] u = minus(b, a);
    double[] v = minus(d, c);
    double[] w = minus(a, c);
    double uu = dot(u, u);
    double uv = dot(u, v);
    double vv = dot(v, v);
    // Start from the nearest point of the two whole lines; clamping in turn then ends at the least.
    double s = share(uv * dot(v, w) - vv * dot(u, w), uu * vv - uv * uv);
    double t = share(uv * s + dot(v, w), vv);
    s = share(uv * t - dot(u, w), uu);
    double[] gap = {
      w[0] + s * u[0] - t * v[0], w[1] + s * u[1] - t * v[1], w[2] + s * u[2] - t * v[2]
    };
    return Math.sqrt(dot(gap, gap));
  }

  /** Returns a ratio held between 0 and 1; 0 if the whole is nothing. */
  public static double share(double part, double whole) {
    return whole > 0 ? Math.max(0, Math.min(1, part / whole)) : 0;
  }

  /** Projects a point on a segment that runs from the origin to (dx, dy). */
  private static double nearestShare(double dx, double dy, double x, double y) {
    return share(x * dx + y * dy, dx * dx + dy * dy);
  }

  private static double[] minus(double[] a, double[] b) {
    return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
