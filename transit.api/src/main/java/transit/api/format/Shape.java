package transit.api.format;

import java.util.List;
import transit.api.Point;
import transit.api.Polygon;

/** A point, a line or a polygon of a {@link FeatureTable}, and its place in the file. Immutable. */
public final class Shape {
  private final Kind kind;
  private final List<Point> points;
  private final List<List<Point>> holes;
  private final String place;

  /** What a shape is. */
  public enum Kind {
    POINT,
    LINE,
    POLYGON
  }

  private Shape(Kind kind, List<Point> points, List<List<Point>> holes, String place) {
    this.kind = kind;
    this.points = List.copyOf(points);
    this.holes = holes;
    this.place = place;
  }

  /** Returns a point. */
  public static Shape point(Point point, String place) {
    return new Shape(Kind.POINT, List.of(point), List.of(), place);
  }

  /** Returns a line through some points. */
  public static Shape line(List<Point> points, String place) {
    return new Shape(Kind.LINE, points, List.of(), place);
  }

  /** Returns a polygon, whose rings need not be valid. */
  public static Shape polygon(Polygon polygon, String place) {
    return new Shape(Kind.POLYGON, polygon.ring(), polygon.holes(), place);
  }

  public Kind kind() {
    return kind;
  }

  /** The point, the points of the line, or the polygon's outer ring. */
  public List<Point> points() {
    return points;
  }

  /** A polygon's holes; none for another kind. */
  public List<List<Point>> holes() {
    return holes;
  }

  /** Where it stands in the file, as the place of an {@link transit.api.InputException}. */
  public String place() {
    return place;
  }
}
