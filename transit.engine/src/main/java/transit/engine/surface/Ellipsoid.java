package transit.engine.surface;

import transit.api.Point;
import transit.support.geodesy.GeodesicArc;

/** The WGS 84 ellipsoid. */
public final class Ellipsoid implements Surface {
  public static final double EQUATORIAL_RADIUS_KM = 6378.137;
  static final double FLATTENING = 1 / 298.257223563;
  public static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

  /**
   * Less than every radius of curvature, and than the distance to the surface from any point where
   * a normal meets the polar axis. A length divided by it overestimates an angle.
   */
  public static final double LEAST_RADIUS_KM = 6310;

  @Override
  public Line line(Point from, Point to) {
    return new Arc(new GeodesicArc(from, to), distance(from, to));
  }

  @Override
  public double distance(Point from, Point to) {
    return GeodesicArc.distanceKm(from, to);
  }

  @Override
  public Point towards(Point from, double bearing, double km) {
    return GeodesicArc.towards(from, bearing, km);
  }

  @Override
  public Point seenFrom(Point centre, Point position) {
    return GeodesicArc.seenFrom(centre, position);
  }

  @Override
  public void embed(Point position, double[] xyz) {
    double latitude = Math.toRadians(position.y());
    double longitude = Math.toRadians(position.x());
    double sine = Math.sin(latitude);
    double normal = normalRadiusKm(sine);
    double fromAxis = normal * Math.cos(latitude);
    xyz[0] = fromAxis * Math.cos(longitude);
    xyz[1] = fromAxis * Math.sin(longitude);
    xyz[2] = normal * (1 - ECCENTRICITY_SQUARED) * sine;
  }

  /** Returns the length of the normal from the surface to the polar axis. */
  public static double normalRadiusKm(double sineOfLatitude) {
    return EQUATORIAL_RADIUS_KM
        / Math.sqrt(1 - ECCENTRICITY_SQUARED * sineOfLatitude * sineOfLatitude);
  }

  public static double kmPerDegreeEast(double latitude) {
    double radians = Math.toRadians(latitude);
    return Math.toRadians(normalRadiusKm(Math.sin(radians)) * Math.cos(radians));
  }

  public static double kmPerDegreeNorth(double latitude) {
    double normal = normalRadiusKm(Math.sin(Math.toRadians(latitude)));
    double ratio = normal / EQUATORIAL_RADIUS_KM;
    return Math.toRadians(normal * ratio * ratio * (1 - ECCENTRICITY_SQUARED));
  }

  /** Returns a box of longitudes and latitudes that holds all within a distance of another. */
  public static Box grow(Box box, double km) {
    double degrees = Math.toDegrees(km / LEAST_RADIUS_KM);
    double poleward = Math.min(90, Math.max(-box.minY(), box.maxY()) + degrees);
    return box.grown(Math.min(180, degrees / Math.cos(Math.toRadians(poleward))), degrees);
  }

  private record Arc(GeodesicArc arc, double lengthKm) implements Line {
    @Override
    public Point at(double km) {
      return arc.atKm(km);
    }

    @Override
    public double courseAt(double km) {
      return arc.courseAt(km);
    }
  }
}
