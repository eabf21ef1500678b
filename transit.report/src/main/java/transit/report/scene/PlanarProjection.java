package transit.report.scene;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.api.Point;

/** The map of a planar scenario: the plane itself, shifted so that its numbers stay short. */
record PlanarProjection(Point centre) implements MapProjection {
  @Override
  public Coordinate toMap(Point position) {
    return new Coordinate(position.x() - centre.x(), position.y() - centre.y());
  }

  @Override
  public Point toPosition(double x, double y) {
    return new Point(x + centre.x(), y + centre.y());
  }

  @Override
  public double scale(double x, double y) {
    return 1;
  }

  @Override
  public double north(Point position) {
    return 0;
  }

  @Override
  public Coordinate[] leg(Point from, Point to) {
    return edge(from, to);
  }

  @Override
  public Coordinate[] edge(Point from, Point to) {
    return new Coordinate[] {toMap(from), toMap(to)};
  }

  @Override
  public Envelope window(Envelope box) {
    Envelope window = new Envelope(box);
    window.translate(centre.x(), centre.y());
    return window;
  }
}
