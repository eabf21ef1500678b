package transit.formats.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  public static final Crs WGS84 = new Crs("EPSG:4326", null);

  private static final Pattern WGS84_NAMES =
      Pattern.compile("(?i)(.*EPSG\\b.*\\D)?(4326|4979)|.*\\bCRS:?84h?|WGS[ -]?84");
  private static final Pattern EPSG_NAME =
      Pattern.compile("(?i)(?:.*EPSG\\b(?:.*\\D)?)?(\\d{4,6})");

  /** How far a converted edge may stray from the true one: about 10 cm. */
  private static final double BEND_DEGREES = 1e-6;

  /** An edge this short, about 500 m, bends by less than that short of the polar regions. */
  private static final double SHORT_DEGREES = 0.005;

  /** Bounds the points added to one edge, near a pole where halving does not straighten it. */
  private static final int MOST_HALVINGS = 12;

  /** Files give a pole as 90.00000000000001 and the like. */
  private static final double POLE_SLACK = 1e-6;

  private final String name;
  private final @Nullable Proj4jTransform projection;

  private Crs(String name, @Nullable Proj4jTransform projection) {
    this.name = name;
    this.projection = projection;
  }

  /** Returns whether a name means longitude and latitude on WGS 84. */
  public static boolean namesWgs84(String name) {
    return WGS84_NAMES.matcher(name.strip()).matches();
  }

  /**
   * Returns the system with an EPSG code, an OGC name or a PROJ string, or throws {@link
   * IllegalArgumentException} with the cause.
   */
  public static Crs named(String typed) {
    String name = typed.strip();
    if (namesWgs84(name)) {
      return WGS84;
    }
    Matcher epsg = EPSG_NAME.matcher(name);
    if (epsg.matches()) {
      return new Crs(
          "EPSG:" + epsg.group(1), Proj4jTransform.ofCode(Integer.parseInt(epsg.group(1))));
    }
    if (name.startsWith("+")) {
      return new Crs(name, Proj4jTransform.ofParameters(name));
    }
    throw new IllegalArgumentException(
        "unknown crs "
            + Suggestions.quote(name)
            + "; valid: a code such as EPSG:32631, or a PROJ string");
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
    if (projection != null && projection.unshifted()) {
      notes.warn(
          file,
          "the shift from the datum of "
              + name
              + " to WGS 84 is not known here, so positions may be off by 100 m or more; convert the file first");
    }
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
