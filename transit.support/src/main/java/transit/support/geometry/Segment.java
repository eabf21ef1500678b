package transit.support.geometry;

import transit.api.Point;

/** A straight piece of a leg or of a coast, on the chart. */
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
    return ((to.x() - from.x()) * (point.y() - from.y())
            - (to.y() - from.y()) * (point.x() - from.x()))
        / length();
  }

  /** Returns the point at a share of the way. */
  public Point at(double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  public Point nearestTo(Point point) {
    double share = along(point) / length();
    return share >= 1 ? to : share > 0 ? at(share) : from;
  }

  public double distanceTo(Point point) {
    return distance(point, nearestTo(point));
  }

  public static double distance(Point a, Point b) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    return Math.sqrt(dx * dx + dy * dy);
  }
}
