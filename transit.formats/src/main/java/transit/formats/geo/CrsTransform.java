package transit.formats.geo;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import transit.api.Point;
import transit.support.geometry.Angles;

/**
 * Converts between WGS 84 and the system of a PROJ string: its axes and unit, then its projection,
 * then its datum. Proj4J is loaded only from here, for a file that needs it.
 */
final class CrsTransform {
  private static final Set<String> GEOGRAPHIC = Set.of("longlat", "latlong", "lonlat", "latlon");
  private static final double US_FOOT = 1200.0 / 3937;
  private static final Map<String, Double> METRES =
      Map.ofEntries(
          Map.entry("km", 1000.0),
          Map.entry("m", 1.0),
          Map.entry("dm", 0.1),
          Map.entry("cm", 0.01),
          Map.entry("mm", 0.001),
          Map.entry("kmi", 1852.0),
          Map.entry("mi", 1609.344),
          Map.entry("ch", 20.1168),
          Map.entry("fath", 1.8288),
          Map.entry("yd", 0.9144),
          Map.entry("ft", 0.3048),
          Map.entry("link", 0.201168),
          Map.entry("in", 0.0254),
          Map.entry("us-mi", 5280 * US_FOOT),
          Map.entry("us-ch", 66 * US_FOOT),
          Map.entry("us-yd", 3 * US_FOOT),
          Map.entry("us-ft", US_FOOT),
          Map.entry("us-in", US_FOOT / 12));

  private final GeodeticDatum datum;
  private final @Nullable ProjectionFormula projection;
  private final Origin origin;
  private final double metresPerUnit;
  private final String axes;

  /** The central meridian in radians, and the false easting and northing in metres. */
  private record Origin(double longitude, double x, double y) {}

  /**
   * Throws {@link IllegalArgumentException} with the cause, unless all the string is understood.
   */
  CrsTransform(String text) {
    ProjString parameters = new ProjString(text);
    String name =
        parameters.text("proj").orElseThrow(() -> new IllegalArgumentException("it has no +proj"));
    datum = new GeodeticDatum(parameters);
    axes = parameters.text("axis").orElse("enu");
    if (!axes.matches("([ew][ns]|[ns][ew])[ud]")) {
      throw parameters.invalid("axis");
    }
    if (GEOGRAPHIC.contains(name)) {
      if (!parameters.text("units").orElse("m").matches("m|degrees?")) {
        throw parameters.invalid("units");
      }
      projection = null;
      origin = new Origin(0, 0, 0);
      metresPerUnit = 1;
    } else {
      try {
        projection = new Projections(parameters, datum.ellipsoid()).named(name);
      } catch (Proj4jException e) {
        throw new IllegalArgumentException("its parameters do not fit the projection " + name, e);
      }
      origin = origin(name, parameters);
      Double unit = METRES.get(parameters.text("units").orElse("m"));
      if (unit == null) {
        throw parameters.invalid("units");
      }
      metresPerUnit = parameters.positive("to_meter", unit);
    }
    parameters.refuseUnread();
  }

  private static Origin origin(String name, ProjString parameters) {
    if (name.equals("ups")) {
      return new Origin(0, 2e6, 2e6);
    }
    if (name.equals("utm")) {
      double zone = parameters.number("zone", 0);
      if (zone < 1 || zone > 60 || zone != Math.rint(zone)) {
        throw new IllegalArgumentException("the projection utm needs a +zone from 1 to 60");
      }
      boolean south = !parameters.flag("north") && parameters.flag("south");
      return new Origin(Math.toRadians(6 * zone - 183), 5e5, south ? 1e7 : 0);
    }
    return new Origin(
        parameters.angle(name.equals("omerc") ? "lonc" : "lon_0", 0),
        parameters.number("x_0", 0),
        parameters.number("y_0", 0));
  }

  GeodeticDatum datum() {
    return datum;
  }

  boolean inDegrees() {
    return projection == null;
  }

  Optional<Point> toEarth(Point point) {

    double east = sign('w') * (northFirst() ? point.y() : point.x());
    double north = sign('s') * (northFirst() ? point.x() : point.y());
    try {
      Optional<ProjCoordinate> own =
          projection == null
              ? Optional.of(new ProjCoordinate(Math.toRadians(east), Math.toRadians(north)))
              : projection.inverse(
                  east * metresPerUnit - origin.x(), north * metresPerUnit - origin.y());
      return own.flatMap(
              position -> {
                position.x += origin.longitude();
                datum.toWgs84(position);
                return finite(
                    Angles.signed(Math.toDegrees(position.x)), Math.toDegrees(position.y));
              })
          .filter(position -> Math.abs(position.y()) <= 90);
    } catch (Proj4jException | IllegalStateException e) {
      return Optional.empty();
    }
  }

  Optional<Point> fromEarth(Point position) {
    try {
      ProjCoordinate own =
          new ProjCoordinate(Math.toRadians(position.x()), Math.toRadians(position.y()));
      datum.fromWgs84(own);
      double east = Angles.signed(Math.toDegrees(own.x - origin.longitude()));
      double north = Math.toDegrees(own.y);
      if (projection != null) {
        ProjCoordinate point =
            projection.forward().apply(new ProjCoordinate(Math.toRadians(east), own.y));
        east = (point.x + origin.x()) / metresPerUnit;
        north = (point.y + origin.y()) / metresPerUnit;
      }
      return northFirst()
          ? finite(sign('s') * north, sign('w') * east)
          : finite(sign('w') * east, sign('s') * north);
    } catch (Proj4jException | IllegalStateException e) {
      return Optional.empty();
    }
  }

  private boolean northFirst() {
    return axes.charAt(0) == 'n' || axes.charAt(0) == 's';
  }

  private int sign(char backwards) {
    return axes.indexOf(backwards) < 0 ? 1 : -1;
  }

  private static Optional<Point> finite(double x, double y) {
    return Double.isFinite(x + y) ? Optional.of(new Point(x, y)) : Optional.empty();
  }
}
