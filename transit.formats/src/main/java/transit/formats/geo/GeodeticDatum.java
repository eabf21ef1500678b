package transit.formats.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.GeocentricConverter;
import transit.support.text.Suggestions;

/** An ellipsoid, a prime meridian, and the Helmert transformation from them to WGS 84. */
final class GeodeticDatum {
  /** A value of {@code +datum}: its name in {@link EpsgTable}, and its parameters. */
  private record Named(String name, String parameters) {}

  private static final Map<String, Named> NAMED =
      Map.of(
          "WGS84", new Named("WGS 84", "+ellps=WGS84"),
          "NAD83", new Named("NAD83", "+ellps=GRS80"),
          "NAD27", new Named("NAD27", "+ellps=clrk66"),
          "GGRS87", new Named("GGRS87", "+ellps=GRS80 +towgs84=-199.87,74.79,246.62"),
          "carthage", new Named("Carthage", "+ellps=clrk80ign +towgs84=-263,6,431"),
          "potsdam",
              new Named("DHDN", "+ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7"),
          "hermannskogel",
              new Named(
                  "MGI", "+ellps=bessel +towgs84=577.326,90.129,463.919,5.137,1.474,5.297,2.4232"),
          "ire65",
              new Named(
                  "TM65",
                  "+ellps=mod_airy +towgs84=482.53,-130.596,564.557,-1.042,-0.214,-0.631,8.15"),
          "nzgd49",
              new Named(
                  "NZGD49", "+ellps=intl +towgs84=59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993"),
          "OSGB36",
              new Named(
                  "OSGB 1936",
                  "+ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489"));

  /** In degrees east of Greenwich. */
  private static final Map<String, Double> MERIDIANS =
      Map.ofEntries(
          Map.entry("greenwich", 0.0),
          Map.entry("athens", 23.7163375),
          Map.entry("bern", 7.439583333),
          Map.entry("bogota", -74.080916667),
          Map.entry("brussels", 4.367975),
          Map.entry("copenhagen", 12.577875),
          Map.entry("ferro", -17.666666667),
          Map.entry("jakarta", 106.807719444),
          Map.entry("lisbon", -9.131906111),
          Map.entry("madrid", -3.687938889),
          Map.entry("oslo", 10.722916667),
          Map.entry("paris", 2.337229167),
          Map.entry("rome", 12.452333333),
          Map.entry("stockholm", 18.058277778));

  /** Ellipsoids that Proj4J lacks, or has wrong. */
  private static final Map<String, String> ELLIPSOIDS =
      Map.of(
          "clrk80ign",
          "+a=6378249.2 +b=6356515",
          "sphere",
          "+R=6370997",
          "NWL9D",
          "+a=6378145 +rf=298.25",
          "andrae",
          "+a=6377104.43 +rf=300",
          "GSK2011",
          "+a=6378136.5 +rf=298.2564151",
          "PZ90",
          "+a=6378136 +rf=298.25784");

  /** Axes that differ by less than this, in metres, are those of one ellipsoid. */
  private static final double SAME_METRES = 0.5;

  private static final GeocentricConverter EARTH = new GeocentricConverter(Ellipsoid.WGS84);

  private final String name;
  private final Ellipsoid ellipsoid;
  private final double meridian;
  private final double[] helmert;
  private final String grids;
  private final Datum shift;
  private final GeocentricConverter geocentric;

  GeodeticDatum(ProjString parameters) {
    Optional<Named> named =
        parameters
            .text("datum")
            .map(
                key ->
                    Optional.ofNullable(NAMED.get(key))
                        .orElseThrow(() -> parameters.invalid("datum")));
    ProjString implied = new ProjString(named.map(Named::parameters).orElse("+ellps=GRS80"));
    Ellipsoid usual = ellipsoid(implied).orElseThrow();
    ellipsoid = ellipsoid(parameters).orElse(usual);
    grids = parameters.text("nadgrids").orElse("");
    if (named.isPresent() && !isSame(ellipsoid, usual) && !grids.equals("@null")) {
      throw new IllegalArgumentException("its ellipsoid is not that of its +datum");
    }
    if (!grids.matches("(@[^,]+,?)*")) {
      throw new IllegalArgumentException(
          "it needs the shift grid " + Suggestions.quote(grids) + ", which cannot be read");
    }
    double[] given = parameters.numbers("towgs84");
    if (given.length != 0 && given.length != 3 && given.length != 7) {
      throw parameters.invalid("towgs84");
    }
    name = named.map(Named::name).orElse("");
    // As in PROJ, a named datum keeps its own shift.
    helmert =
        grids.equals("@null")
            ? new double[0]
            : named.isPresent() ? implied.numbers("towgs84") : given;
    shift = new Datum("", Arrays.copyOf(helmert, 7), List.of(), ellipsoid, "");
    geocentric = new GeocentricConverter(ellipsoid);
    Double known = MERIDIANS.get(parameters.text("pm").orElse("greenwich"));
    meridian = known == null ? parameters.angle("pm", 0) : Math.toRadians(known);
  }

  /** Its name in {@link EpsgTable}, if {@code +datum} gave one; or else empty. */
  String name() {
    return name;
  }

  Ellipsoid ellipsoid() {
    return ellipsoid;
  }

  /** Whether it differs from WGS 84 by a shift that is not given. */
  boolean lacksShift() {
    return grids.isEmpty()
        ? helmert.length == 0 && ellipsoid.getA() != Ellipsoid.WGS84.getA()
        : !grids.equals("@null");
  }

  /** Whether it has the shape of WGS 84. */
  boolean hasModernEllipsoid() {
    return isSame(ellipsoid, Ellipsoid.WGS84);
  }

  boolean hasEllipsoidOf(GeodeticDatum other) {
    return isSame(ellipsoid, other.ellipsoid);
  }

  /** The seven parameters of its shift as a PROJ string has them, or else an empty string. */
  String shiftParameter() {
    return helmert.length == 0
        ? ""
        : Arrays.stream(helmert)
            .mapToObj(Double::toString)
            .collect(Collectors.joining(",", " +towgs84=", ""));
  }

  /** Moves a longitude and latitude, in radians, from this datum to WGS 84. */
  void toWgs84(ProjCoordinate position) {
    position.x += meridian;
    if (helmert.length > 0) {
      position.z = 0;
      geocentric.convertGeodeticToGeocentric(position);
      shift.transformFromGeocentricToWgs84(position);
      EARTH.convertGeocentricToGeodetic(position);
    }
  }

  /** Moves a longitude and latitude, in radians, from WGS 84 to this datum. */
  void fromWgs84(ProjCoordinate position) {
    if (helmert.length > 0) {
      position.z = 0;
      EARTH.convertGeodeticToGeocentric(position);
      shift.transformToGeocentricFromWgs84(position);
      geocentric.convertGeocentricToGeodetic(position);
    }
    position.x -= meridian;
  }

  private static boolean isSame(Ellipsoid one, Ellipsoid other) {
    return Math.abs(one.getA() - other.getA()) < SAME_METRES
        && Math.abs(one.getB() - other.getB()) < SAME_METRES;
  }

  private static Optional<Ellipsoid> ellipsoid(ProjString parameters) {
    Optional<Ellipsoid> named =
        parameters.text("ellps").map(key -> namedEllipsoid(key, parameters));
    if (parameters.has("R")) {
      return Optional.of(shape(parameters.positive("R", 1), 0));
    }
    if (named.isEmpty() && !parameters.has("a")) {
      return Optional.empty();
    }
    double a = parameters.positive("a", named.map(Ellipsoid::getA).orElse(1.0));
    double flattening =
        named.map(one -> 1 - Math.sqrt(1 - one.getEccentricitySquared())).orElse(0.0);
    if (parameters.has("rf")) {
      flattening = 1 / parameters.positive("rf", 1);
    } else if (parameters.has("f")) {
      flattening = parameters.number("f", 0);
    } else if (parameters.has("es")) {
      flattening = 1 - Math.sqrt(1 - parameters.number("es", 0));
    } else if (parameters.has("b")) {
      flattening = 1 - parameters.positive("b", a) / a;
    }
    return Optional.of(shape(a, flattening));
  }

  private static Ellipsoid shape(double a, double flattening) {
    if (!(a > 6.3e6 && a < 6.4e6 && flattening >= 0 && flattening < 0.01)) {
      throw new IllegalArgumentException("its ellipsoid is not the Earth's");
    }
    return new Ellipsoid("", a, flattening * (2 - flattening), "");
  }

  private static Ellipsoid namedEllipsoid(String key, ProjString parameters) {
    return ELLIPSOIDS.containsKey(key)
        ? ellipsoid(new ProjString(ELLIPSOIDS.get(key))).orElseThrow()
        : Optional.ofNullable(new Registry().getEllipsoid(key))
            .orElseThrow(() -> parameters.invalid("ellps"));
  }
}
