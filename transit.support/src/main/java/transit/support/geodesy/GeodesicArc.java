package transit.support.geodesy;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;
import transit.api.Point;
import transit.support.geometry.Angles;

/** The WGS 84 geodesic between two positions, from GeographicLib. Immutable. */
public final class GeodesicArc {
  private static final double METRES_PER_KM = 1000;

  private final Point from;
  private final Point to;
  private final GeodesicLine line;

  public GeodesicArc(Point from, Point to) {
    this.from = from;
    this.to = to;
    line = Geodesic.WGS84.InverseLine(from.y(), from.x(), to.y(), to.x());
  }

  /** Returns the length of the geodesic between two positions, without making it. */
  public static double distanceKm(Point from, Point to) {
    return Geodesic.WGS84.Inverse(from.y(), from.x(), to.y(), to.x(), GeodesicMask.DISTANCE).s12
        / METRES_PER_KM;
  }

  /** Returns the position at a distance from another, on an initial compass course. */
  public static Point towards(Point from, double course, double km) {
    GeodesicData data = Geodesic.WGS84.Direct(from.y(), from.x(), course, km * METRES_PER_KM);
    return new Point(data.lon2, data.lat2);
  }

  /** Returns a position in the azimuthal equidistant projection about a centre, in km. */
  public static Point seenFrom(Point centre, Point position) {
    GeodesicData data =
        Geodesic.WGS84.Inverse(
            centre.y(),
            centre.x(),
            position.y(),
            position.x(),
            GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
    double radians = Math.toRadians(data.azi1);
    return new Point(
        data.s12 / METRES_PER_KM * Math.sin(radians), data.s12 / METRES_PER_KM * Math.cos(radians));
  }

  public Point from() {
    return from;
  }

  public Point to() {
    return to;
  }

  public double lengthKm() {
    return line.Distance() / METRES_PER_KM;
  }

  /** Returns the position at a distance from the beginning. */
  public Point atKm(double km) {
    GeodesicData data =
        line.Position(km * METRES_PER_KM, GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE);
    return new Point(data.lon2, data.lat2);
  }

  /** Returns the position a share of the way along. */
  public Point at(double share) {
    return atKm(share * lengthKm());
  }

  /** Returns the compass course at a distance from the beginning. */
  public double courseAt(double km) {
    return Angles.compass(line.Position(km * METRES_PER_KM, GeodesicMask.AZIMUTH).azi2);
  }

  /** Returns how far a position is to the side; its distance from the start if it is not abeam. */
  public double offsetKm(Point position) {
    GeodesicData towards =
        Geodesic.WGS84.Inverse(from.y(), from.x(), position.y(), position.x(), GeodesicMask.ALL);
    double angle = Math.toRadians(Angles.signed(towards.azi1 - line.Azimuth()));
    boolean abeam = Math.abs(angle) <= Math.PI / 2 && towards.s12 <= line.Distance();
    return (abeam ? Math.abs(towards.m12 * Math.sin(angle)) : towards.s12) / METRES_PER_KM;
  }
}
