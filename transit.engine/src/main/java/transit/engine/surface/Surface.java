package transit.engine.surface;

import transit.api.Point;
import transit.api.Scenario;

/** True geometry in the scenario's own coordinates: the plane, or the WGS 84 ellipsoid. */
public interface Surface {
  /** Returns the surface that a scenario takes place on. */
  static Surface of(Scenario scenario) {
    return scenario.geographic() ? new Ellipsoid() : new Plane();
  }

  /** Returns the straight line or geodesic between two positions. */
  Line line(Point from, Point to);

  /** Returns the position at a distance from another, on a compass bearing. */
  Point towards(Point from, double bearing, double km);

  /** Returns a position as km east and north of a centre, true in range and bearing. */
  Point seenFrom(Point centre, Point position);

  /** Returns the distance between two positions, in km. */
  double distance(Point from, Point to);

  /**
   * Fills x, y and z in km, such that no two positions are farther apart there than they truly are.
   */
  void embed(Point position, double[] xyz);

  /** A straight line or geodesic. Courses are compass degrees from 0 to 360. */
  interface Line {
    double lengthKm();

    /** Returns the position at a distance from the beginning. */
    Point at(double km);

    /** Returns the course at a distance from the beginning. */
    double courseAt(double km);
  }
}
