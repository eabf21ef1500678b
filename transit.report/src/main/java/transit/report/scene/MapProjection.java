package transit.report.scene;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.api.Point;

/** Puts positions on a map whose units are km, with north up and true scale at its origin. */
public interface MapProjection {
  /** Returns the projection for a scenario's coordinates with its origin at a position. */
  static MapProjection about(Point centre, boolean geographic) {
    return geographic ? new Stereographic(centre) : new PlanarProjection(centre);
  }

  /** The position at the map's origin. */
  Point centre();

  Coordinate toMap(Point position);

  /** Returns the position at a point; its longitude is within 180° of the centre's. */
  Point toPosition(double x, double y);

  /**
   * Returns the map's scale at a point. Two points are truly their distance on the map apart,
   * divided by the geometric mean of their scales.
   */
  double scale(double x, double y);

  /** Returns the direction of north at a position, in degrees clockwise from the map's y axis. */
  double north(Point position);

  /** Returns evenly spaced points along a leg, close enough to be joined by straight lines. */
  Coordinate[] leg(Point from, Point to);

  /** Returns the same along a line that is straight in the scenario's coordinates. */
  Coordinate[] edge(Point from, Point to);

  /** Returns a box in the scenario's coordinates that covers a box on the map. */
  Envelope window(Envelope box);
}
