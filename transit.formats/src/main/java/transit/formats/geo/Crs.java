package transit.formats.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Polygon;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.support.geometry.Angles;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/** The coordinate system of a data file. Not thread-safe. */
public final class Crs {
  /** Longitude and latitude on WGS 84. */
  public static final Crs WGS84 = new Crs("EPSG:4326", null, "");

  private static final Pattern WGS84_NAMES =
      Pattern.compile("(?i)(.*EPSG\\b.*\\D)?(4326|4979)|.*\\bCRS:?84h?|WGS[ -]?84");
  private static final Pattern EPSG_NAME =
      Pattern.compile("(?i)(?:.*EPSG\\b(?:.*\\D)?)?(\\d{4,6})");
  private static final Pattern PROJ_STRING =
      Pattern.compile("(?is)(?!\\+init=epsg:\\d+$)(\\+|proj=).*");
  private static final Pattern WELL_KNOWN_TEXT =
      Pattern.compile("\\w+\\s*[\\[(]\\s*(\"|SOURCECRS)");

  /** What follows the horizontal system in the name of a compound one: a sum, a URN or a URL. */
  private static final Pattern VERTICAL_PART =
      Pattern.compile("(?i)(?<=\\d) ?(\\+ ?(EPSG:)?\\d+|,crs:.*|&2=.*)$");

  private static final int UTM_NORTH = 32600;
  private static final int UTM_SOUTH = 32700;
  private static final int UTM_ZONES = 60;

  private static final String CONVERT =
      "convert the file with ogr2ogr or gdalwarp -t_srs EPSG:4326";

  /** How far a converted edge may stray from the true one: about 10 cm. */
  private static final double BEND_DEGREES = 1e-6;

  /** An edge this short, about 500 m, bends by less than that short of the polar regions. */
  private static final double SHORT_DEGREES = 0.005;

  /** Bounds the points added to one edge, near a pole where halving does not straighten it. */
  private static final int MOST_HALVINGS = 12;

  /** Files give a pole as 90.00000000000001 and the like. */
  private static final double POLE_SLACK = 1e-6;

  private final String name;
  private final @Nullable CrsTransform projection;

  /** The name of the datum in {@link EpsgTable}, if its shift is the one listed there. */
  private final String datum;

  private Crs(String name, @Nullable CrsTransform projection, String datum) {
    this.name = name;
    this.projection = projection;
    this.datum = datum;
  }

  /** Returns whether a name means longitude and latitude on WGS 84. */
  public static boolean namesWgs84(String name) {
    return WGS84_NAMES.matcher(horizontal(name)).matches();
  }

  /**
   * Returns the system with an EPSG code, an OGC name, a PROJ string or well-known text, or throws
   * {@link IllegalArgumentException} with the cause. Of a compound system it is the horizontal
   * part.
   */
  public static Crs named(String typed) {
    String name = typed.strip();
    if (WELL_KNOWN_TEXT.matcher(name).lookingAt()) {
      return ofWellKnownText(name);
    }
    if (PROJ_STRING.matcher(name).matches()) {
      return ofParameters(name);
    }
    if (namesWgs84(name)) {
      return WGS84;
    }
    Matcher epsg = EPSG_NAME.matcher(horizontal(name));
    if (epsg.matches()) {
      return ofCode(Integer.parseInt(epsg.group(1)));
    }
    throw new IllegalArgumentException(
        "unknown crs "
            + Suggestions.quote(name)
            + "; valid: a code such as EPSG:32631, a PROJ string, or WKT");
  }

  private static String horizontal(String name) {
    return VERTICAL_PART.matcher(name.strip()).replaceFirst("");
  }

  private static Crs ofCode(int code) {
    String name = "EPSG:" + code;
    // The commonest systems are spelt out, which saves a search through a megabyte of others.
    int zone = code % 100;
    if ((code - zone == UTM_NORTH || code - zone == UTM_SOUTH) && zone >= 1 && zone <= UTM_ZONES) {
      return new Crs(
          name,
          new CrsTransform(
              "+proj=utm +zone=" + zone + (code > UTM_SOUTH ? " +south" : "") + " +datum=WGS84"),
          "");
    }
    EpsgTable.Definition definition =
        EpsgTable.ofCode(code)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the crs "
                            + name
                            + " is unknown or not supported; check the code, or give a PROJ string"));
    try {
      if (EpsgTable.misstates(code)) {
        throw new IllegalArgumentException("its projection, unit or axes are not supported");
      }
      return new Crs(name, new CrsTransform(definition.parameters()), definition.datum());
    } catch (IllegalArgumentException e) {
      throw refusal("the crs " + name + " (" + definition.name() + ")", e, "");
    }
  }

  private static Crs ofParameters(String text) {
    try {
      CrsTransform transform = new CrsTransform(text);
      return new Crs(text.replaceAll("\\s+", " "), transform, transform.datum().name());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "cannot use the PROJ string " + Suggestions.quote(text) + ": " + e.getMessage(), e);
    }
  }

  private static Crs ofWellKnownText(String text) {
    String name = Suggestions.quote(text);
    try {
      WktSystem system = new WktSystem(text);
      name = system.name();
      if (system.codeAlone().isPresent()) {
        return named("EPSG:" + system.codeAlone().get());
      }
      String parameters = system.parameters();
      // Such a file may hold longitudes beyond 180°, which a conversion would wrap.
      return parameters.matches(
                  "\\+proj=longlat \\+a=6378137.0 \\+rf=298.2572\\d*( \\+towgs84=[0.,]*)?")
              && system.datum().matches("|WGS 84")
          ? WGS84
          : new Crs(name, new CrsTransform(parameters), system.datum());
    } catch (IllegalArgumentException e) {
      throw refusal("the crs " + name, e, "give the file's \"crs\" as a code, or ");
    }
  }

  private static IllegalArgumentException refusal(
      String what, IllegalArgumentException cause, String advice) {
    return new IllegalArgumentException(
        "cannot use " + what + ": " + cause.getMessage() + "; " + advice + CONVERT, cause);
  }

  /** Returns the system that an entry of a scenario gives for its file. */
  public static Optional<Crs> givenIn(Json entry) {
    return entry.find("crs").map(crs -> crs.parsed(() -> named(crs.label())));
  }

  /** The name, for messages. */
  public String name() {
    return name;
  }

  /** Warns if a file in this system cannot be placed to within a few metres. */
  public void warnIfRough(Path file, ReaderNotes notes) {
    roughness().ifPresent(warning -> notes.warn(file, warning));
  }

  /** The warning, if a file in this system cannot be placed to within a few metres. */
  public Optional<String> roughness() {
    if (projection == null) {
      return Optional.empty();
    }

    OptionalInt metres = datum.isEmpty() ? OptionalInt.empty() : EpsgTable.roughness(datum);
    String shift = "the shift from the datum of " + name + " to WGS 84 ";
    if (projection.datum().lacksShift()) {
      return Optional.of(
          shift
              + "is not known here without a shift grid, so positions may be off by 100 m or more; "
              + CONVERT);
    }
    return metres.stream()
        .mapToObj(
            most ->
                shift
                    + "varies by place and needs a shift grid, so positions may be off by up to about "
                    + most
                    + " m; "
                    + CONVERT)
        .findFirst();
  }

  /** Whether coordinates are degrees, not lengths on a map. */
  public boolean inDegrees() {
    return projection == null || projection.inDegrees();
  }

  /**
   * Returns the WGS 84 longitude and latitude of a point, or throws {@link
   * IllegalArgumentException} with the cause.
   */
  public Point toEarth(Point point) {
    if (inDegrees() && !(Math.abs(point.x()) <= 540 && Math.abs(point.y()) <= 90 + POLE_SLACK)) {
      throw new IllegalArgumentException(
          describe(point)
              + " is not a longitude and a latitude; if the file is projected, give its \"crs\"");
    }
    if (projection != null) {
      return projection
          .toEarth(point)
          .orElseThrow(() -> new IllegalArgumentException(describe(point) + " is outside " + name));
    }
    return Math.abs(point.y()) > 90 ? new Point(point.x(), Math.copySign(90, point.y())) : point;
  }

  /** Returns a longitude and latitude in this system, if it reaches there. */
  public Optional<Point> fromEarth(Point position) {
    return projection == null ? Optional.of(position) : projection.fromEarth(position);
  }

  /** Returns a polygon in longitude and latitude, with points added where its edges would bend. */
  public Polygon toEarth(Polygon polygon) {
    List<Point> ring = toEarth(polygon.ring(), Double.NaN);
    double middle = ring.stream().mapToDouble(Point::x).average().orElse(0);
    return new Polygon(ring, polygon.holes().stream().map(hole -> toEarth(hole, middle)).toList());
  }

  private List<Point> toEarth(List<Point> ring, double nearLongitude) {
    if (projection == null) {
      return ring.stream().map(this::toEarth).toList();
    }
    List<Point> out = new ArrayList<>();
    out.add(near(toEarth(ring.get(0)), nearLongitude));
    for (int i = 0; i < ring.size(); i++) {
      addEdge(ring.get(i), ring.get((i + 1) % ring.size()), out, 0);
    }
    if (Math.abs(out.remove(out.size() - 1).x() - out.get(0).x()) > 180) {
      throw new IllegalArgumentException(
          "an area in " + name + " goes round the pole; convert the file to EPSG:4326 first");
    }
    return out;
  }

  /** Adds the far end of an edge, halving it until its middle lies on its chord. */
  private void addEdge(Point from, Point to, List<Point> out, int halvings) {
    Point start = out.get(out.size() - 1);
    Point end = near(toEarth(to), start.x());
    if (halvings < MOST_HALVINGS && !isShort(start, end)) {
      Point half = new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
      Point middle = near(toEarth(half), start.x());
      double bend =
          Math.hypot(
              middle.x() - (start.x() + end.x()) / 2, middle.y() - (start.y() + end.y()) / 2);
      if (bend > BEND_DEGREES) {
        addEdge(from, half, out, halvings + 1);
        addEdge(half, to, out, halvings + 1);
        return;
      }
    }
    out.add(end);
  }

  private static boolean isShort(Point a, Point b) {
    return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()) < SHORT_DEGREES;
  }

  /** Returns the position with the whole turns of longitude that bring it nearest to another. */
  private static Point near(Point position, double longitude) {
    return Math.abs(position.x() - longitude) > 180
        ? new Point(Angles.near(position.x(), longitude), position.y())
        : position;
  }

  private static String describe(Point point) {
    return "["
        + Decimals.significant(point.x(), 12)
        + ", "
        + Decimals.significant(point.y(), 12)
        + "]";
  }
}
