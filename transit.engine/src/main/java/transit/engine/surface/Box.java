package transit.engine.surface;

import java.util.List;
import transit.api.Point;
import transit.api.Region;

/** A box with its sides along the axes. Unlike a {@link Region}, it never wraps. */
public record Box(double minX, double minY, double maxX, double maxY) {
  public static Box of(Region region) {
    return new Box(region.min().x(), region.min().y(), region.max().x(), region.max().y());
  }

  public static Box around(List<Point> points) {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      minX = Math.min(minX, point.x());
      minY = Math.min(minY, point.y());
      maxX = Math.max(maxX, point.x());
      maxY = Math.max(maxY, point.y());
    }
    return new Box(minX, minY, maxX, maxY);
  }

  public Region toRegion() {
    return new Region(new Point(minX, minY), new Point(maxX, maxY));
  }

  /** The corners, anticlockwise. */
  public List<Point> corners() {
    return List.of(
        new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY));
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public double centreX() {
    return (minX + maxX) / 2;
  }

  /** The largest size of any coordinate. */
  public double magnitude() {
    return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
  }

  public Box grown(double byX, double byY) {
    return new Box(minX - byX, minY - byY, maxX + byX, maxY + byY);
  }

  /** Returns the part of it within a box that it meets. */
  public Box within(Box other) {
    return new Box(
        Math.max(minX, other.minX),
        Math.max(minY, other.minY),
        Math.min(maxX, other.maxX),
        Math.min(maxY, other.maxY));
  }

  public Box shifted(double byX) {
    return new Box(minX + byX, minY, maxX + byX, maxY);
  }

  public boolean contains(double x, double y) {
    return x >= minX && x <= maxX && y >= minY && y <= maxY;
  }

  /** Returns whether another box lies within this one and touches none of its sides. */
  public boolean surrounds(Box other) {
    return other.minX > minX && other.maxX < maxX && other.minY > minY && other.maxY < maxY;
  }

  public boolean meets(Box other) {
    return other.maxX >= minX && other.minX <= maxX && other.maxY >= minY && other.minY <= maxY;
  }
}
