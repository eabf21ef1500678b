package transit.formats.geo;

import java.util.Optional;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;
import transit.api.Point;
import transit.support.text.Suggestions;

/** All use of Proj4J, so that it is loaded only for a file that needs it. Not thread-safe. */
final class Proj4jTransform {
  private static final int UTM_NORTH = 32600;
  private static final int UTM_SOUTH = 32700;
  private static final int UTM_ZONES = 60;

  private final CoordinateTransform toEarth;
  private final CoordinateTransform fromEarth;
  private final boolean inDegrees;
  private final boolean unshifted;

  private Proj4jTransform(CoordinateReferenceSystem system) {
    CoordinateReferenceSystem earth =
        new CRSFactory().createFromParameters(null, "+proj=longlat +datum=WGS84");
    toEarth = new BasicCoordinateTransform(system, earth);
    fromEarth = new BasicCoordinateTransform(earth, system);
    inDegrees = system.isGeographic();
    Datum datum = system.getDatum();
    unshifted =
        !datum.hasTransformToWGS84() && datum.getEllipsoid().getA() != Ellipsoid.WGS84.getA();
  }

  static Proj4jTransform ofCode(int code) {
    // The commonest systems are spelt out, which saves a search through a megabyte of others.
    int zone = code % 100;
    if ((code - zone == UTM_NORTH || code - zone == UTM_SOUTH) && zone >= 1 && zone <= UTM_ZONES) {
      return ofParameters(
          "+proj=utm +datum=WGS84 +zone=" + zone + (code > UTM_SOUTH ? " +south" : ""));
    }
    try {
      return new Proj4jTransform(new CRSFactory().createFromName("EPSG:" + code));
    } catch (Proj4jException | IllegalStateException e) {
      throw new IllegalArgumentException(
          "the crs EPSG:"
              + code
              + " is unknown or not supported; check the code, or give a PROJ string",
          e);
    }
  }

  static Proj4jTransform ofParameters(String parameters) {
    try {
      // PROJ itself prints +type=crs, which Proj4J does not know.
      return new Proj4jTransform(
          new CRSFactory().createFromParameters(null, parameters.replace("+type=crs", "")));
    } catch (RuntimeException e) {
      // Proj4J reports a bad string with exceptions of many kinds.
      throw new IllegalArgumentException(
          "cannot use the PROJ string "
              + Suggestions.quote(parameters)
              + (e instanceof Proj4jException ? ": " + e.getMessage() : ""),
          e);
    }
  }

  boolean inDegrees() {
    return inDegrees;
  }

  /** Whether the datum is an old one whose shift to WGS 84 needs tables that we do not carry. */
  boolean unshifted() {
    return unshifted;
  }

  Optional<Point> toEarth(Point point) {
    return apply(toEarth, point).filter(position -> Math.abs(position.y()) <= 90);
  }

  Optional<Point> fromEarth(Point position) {
    return apply(fromEarth, position);
  }

  private static Optional<Point> apply(CoordinateTransform transform, Point point) {
    try {
      ProjCoordinate out =
          transform.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
      return Double.isFinite(out.x + out.y)
          ? Optional.of(new Point(out.x, out.y))
          : Optional.empty();
    } catch (Proj4jException | IllegalStateException e) {
      return Optional.empty();
    }
  }
}
