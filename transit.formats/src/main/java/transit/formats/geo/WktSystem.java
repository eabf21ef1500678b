package transit.formats.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import transit.support.text.Suggestions;

/**
 * A coordinate system in well-known text, as ESRI, OGC WKT 1 or WKT 2 write it, put as a PROJ
 * string. Its parameters count, since an edited file may keep the code that it had. Each method
 * throws {@link IllegalArgumentException} with the cause.
 */
final class WktSystem {
  private static final String GEOGRAPHIC = "GEOGCS|(BASE)?GEO[GD]CRS|GEO(GRAPH|DET)ICCRS";
  private static final String PROJECTED = "PROJCS|PROJCRS|PROJECTEDCRS";
  private static final String VERTICAL = "VERT_?CS|VERT(ICAL)?CRS";
  private static final String UNIT = "UNIT|LENGTHUNIT|ANGLEUNIT|SCALEUNIT";
  private static final double DEGREE = Math.PI / 180;

  /** In degrees. GDAL and ESRI give it so even where the system's unit is the grad. */
  private static final double PARIS = 2.33722917;

  private static final Pattern UTM_NAME = Pattern.compile("wgs84utmzone(\\d\\d?)([ns])");

  private final WktNode system;
  private final Optional<String> ownShift;
  private String datum = "";

  WktSystem(String text) {
    List<WktNode> parts = WktNode.parse(text);
    Optional<String> shift = Optional.empty();
    WktNode node = horizontal(parts);
    while (node.is("COMPD_CS|COMPOUNDCRS|BOUNDCRS")) {
      if (node.is("BOUNDCRS")) {
        shift = Optional.of(boundShift(node));
        node = node.get("SOURCECRS");
      }
      node = horizontal(node.children());
    }
    system = node;
    ownShift = shift;
  }

  private static WktNode horizontal(List<WktNode> parts) {
    return parts.stream()
        .filter(part -> !part.is(VERTICAL))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("it has no horizontal system"));
  }

  /** The name, for messages. */
  String name() {
    return system.code().map(code -> "EPSG:" + code).orElse(Suggestions.quote(system.name()));
  }

  /**
   * The name of the datum in {@link EpsgTable}, if {@link #parameters} took its shift from there.
   */
  String datum() {
    return datum;
  }

  /** The EPSG code of a text that defines nothing, and only names a system. */
  Optional<Integer> codeAlone() {
    if (system
        .find(system.is(PROJECTED) ? "PROJECTION|CONVERSION" : "DATUM|GEODETICDATUM|TRF|ENSEMBLE")
        .isPresent()) {
      return Optional.empty();
    }
    String key = EpsgTable.key(system.name());
    Matcher utm = UTM_NAME.matcher(key);
    if (system.is(PROJECTED) && utm.matches()) {
      return Optional.of(
          (utm.group(2).equals("n") ? 32600 : 32700) + Integer.parseInt(utm.group(1)));
    }
    return system.is(GEOGRAPHIC) && key.equals("wgs84") ? Optional.of(4326) : system.code();
  }

  /** Returns the PROJ string. */
  String parameters() {
    if (system.is(GEOGRAPHIC)) {
      if (!system
          .find("CS")
          .map(WktNode::name)
          .orElse("ellipsoidal")
          .equalsIgnoreCase("ellipsoidal")) {
        throw new IllegalArgumentException("it is geocentric");
      }
      if (Math.abs(unit(system, DEGREE) / DEGREE - 1) > 1e-8) {
        throw new IllegalArgumentException("its angles are not in degrees");
      }
      return "+proj=longlat" + datumOf(system) + axes();
    }
    if (!system.is(PROJECTED)) {
      throw new IllegalArgumentException(
          "a " + system.keyword() + " is not a geographic or a projected system");
    }
    Optional<WktNode> extension =
        system.find("EXTENSION").filter(node -> node.name().equalsIgnoreCase("PROJ4"));
    if (extension.isPresent()) {
      return extension.get().value(1);
    }
    WktNode base = system.get(GEOGRAPHIC);
    double metres = unit(system, Double.NaN);
    if (!(metres > 0)) {
      throw new IllegalArgumentException("it gives no unit of length");
    }
    WktNode conversion = system.find("CONVERSION").orElse(system);
    WktProjection projection = new WktProjection(conversion.get("PROJECTION|METHOD").name());
    for (WktNode parameter : conversion.all("PARAMETER")) {
      Optional<Double> own = parameter.find(UNIT).map(unit -> unit.number(1));
      projection.add(
          parameter.name(),
          parameter.number(1),
          own.orElse(unit(base, DEGREE)) / DEGREE,
          own.orElse(metres),
          own.orElse(1.0));
    }
    String text = projection.parameters(EpsgTable.key(system.name()));
    return text + datumOf(base) + " +to_meter=" + metres + (text.contains("+axis") ? "" : axes());
  }

  private static double unit(WktNode system, double fallback) {
    return system
        .find(UNIT)
        .or(() -> system.find("AXIS").flatMap(axis -> axis.find(UNIT)))
        .map(unit -> unit.number(1))
        .orElse(fallback);
  }

  /** Files hold the easting first, whichever of it and the northing the system names first. */
  private String axes() {
    String directions =
        system.all("AXIS").stream()
            .limit(2)
            .map(axis -> axis.value(1).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" "));
    return switch (directions) {
      case "", "east north", "north east", "north north", "south south" -> "";
      case "west south" -> " +axis=wsu";
      case "south west" -> " +axis=swu";
      default ->
          throw new IllegalArgumentException(
              "axes that point " + Suggestions.quote(directions) + " are not supported");
    };
  }

  private String datumOf(WktNode geographic) {
    WktNode frame = geographic.get("DATUM|GEODETICDATUM|TRF|ENSEMBLE");
    WktNode ellipsoid = frame.get("SPHEROID|ELLIPSOID");
    String shape =
        " +a="
            + ellipsoid.number(1) * unit(ellipsoid, 1)
            + (ellipsoid.number(2) == 0 ? "" : " +rf=" + ellipsoid.number(2));
    String figure =
        shape
            + geographic
                .find("PRIMEM|PRIMEMERIDIAN")
                .map(node -> meridian(node, geographic))
                .orElse("");
    if (frame.find("EXTENSION").isPresent()) {
      return figure
          + " +nadgrids="
          + frame.get("EXTENSION").value(1).replaceAll("(^|,)(?!@)", "$1@");
    }
    Optional<String> own =
        ownShift.or(
            () ->
                frame.find("TOWGS84").map(node -> " +towgs84=" + String.join(",", node.values())));
    return figure
        + own.orElseGet(
            () -> listedShift(geographic, frame, new GeodeticDatum(new ProjString(shape))));
  }

  private static String meridian(WktNode meridian, WktNode geographic) {
    double value = meridian.number(1);
    boolean inDegrees =
        geographic.is("GEOGCS")
            && (unit(geographic, DEGREE) > DEGREE * 0.99 || Math.abs(value - PARIS) < 1e-6);
    double degrees = inDegrees ? value : value * unit(meridian, unit(geographic, DEGREE)) / DEGREE;
    return degrees == 0 ? "" : " +pm=" + degrees;
  }

  /** Returns the shift of a datum that is known by its code or its name, and has this shape. */
  private String listedShift(WktNode geographic, WktNode frame, GeodeticDatum shape) {
    if (EpsgTable.key(frame.name()).equals("wgs84") && shape.hasModernEllipsoid()) {
      return "";
    }
    Stream<EpsgTable.Definition> coded =
        Stream.of(geographic, system)
            .flatMap(node -> node.code().flatMap(EpsgTable::ofCode).stream());
    Stream<EpsgTable.Definition> named =
        Stream.of(frame, geographic).flatMap(node -> EpsgTable.geographic(node.name()).stream());
    for (EpsgTable.Definition definition : Stream.concat(coded, named).toList()) {
      GeodeticDatum listed = new GeodeticDatum(new ProjString(definition.parameters()));
      if (listed.hasEllipsoidOf(shape)) {
        datum = definition.datum();
        return listed.shiftParameter();
      }
    }
    if (EpsgTable.key(frame.name()).matches("(unknown|notspecified|unnamed|sphere)(?!.*towgs).*")) {
      // This says no more than a PROJ string that gives only an ellipsoid.
      return "";
    }
    throw new IllegalArgumentException(
        "its datum " + Suggestions.quote(frame.name()) + " is not known");
  }

  private static String boundShift(WktNode bound) {
    if (!EpsgTable.key(horizontal(bound.get("TARGETCRS").children()).name()).equals("wgs84")) {
      throw new IllegalArgumentException("it is bound to a system other than WGS 84");
    }
    WktNode transformation = bound.get("ABRIDGEDTRANSFORMATION");
    String method = transformation.get("METHOD").name();
    if (transformation.find("PARAMETERFILE").isPresent()) {
      return " +nadgrids=@grid";
    }
    if (!method.matches("(?i)(geocentric translations|position vector|coordinate frame).*")) {
      throw new IllegalArgumentException(
          "the transformation " + Suggestions.quote(method) + " is not supported");
    }
    List<String> order =
        List.of(
            "xaxistranslation",
            "yaxistranslation",
            "zaxistranslation",
            "xaxisrotation",
            "yaxisrotation",
            "zaxisrotation",
            "scaledifference");
    double[] helmert = new double[order.size()];
    for (WktNode parameter : transformation.all("PARAMETER")) {
      String key = EpsgTable.key(parameter.name());
      if (!order.contains(key) || parameter.find(UNIT).isPresent()) {
        throw new IllegalArgumentException(
            "its parameter " + Suggestions.quote(parameter.name()) + " is not supported");
      }
      // Here a scale is a ratio, and a frame turns the other way than a position does.
      double value = parameter.number(1);
      boolean opposite = key.endsWith("rotation") && method.matches("(?i)coordinate.*");
      helmert[order.indexOf(key)] =
          key.startsWith("scale") ? (value - 1) * 1e6 : opposite ? -value : value;
    }
    return Arrays.stream(helmert)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(",", " +towgs84=", ""));
  }
}
