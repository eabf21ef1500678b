package transit.formats.scenario;

import java.util.List;
import transit.api.Point;
import transit.api.Region;
import transit.api.Unit;
import transit.formats.json.Json;
import transit.formats.text.GeographicAxis;

/** Reads the positions of a scenario or a plan, on a plane or on the Earth. */
record Positions(boolean geographic) {
  private static final List<String> LATITUDE_KEYS = List.of("lat", "latitude");
  private static final List<String> LONGITUDE_KEYS = List.of("lon", "longitude", "lng", "long");

  /** Returns a position; on the Earth, its longitude is from -180 to 180. */
  Point point(Json node) {
    return geographic ? GeographicAxis.wrap(onEarth(node)) : onPlane(node);
  }

  /** Returns positions as they were typed, since an edge from 170 to 190 is not one to -170. */
  List<Point> path(Json node) {
    return node.elements().stream().map(this::asTyped).toList();
  }

  Point asTyped(Json node) {
    return geographic ? onEarth(node) : onPlane(node);
  }

  Region region(Json node) {
    node.allowOnly(List.of("min", "max"));
    Point min = asTyped(node.get("min"));
    Point max = asTyped(node.get("max"));
    if (geographic && max.x() - min.x() >= 360) {
      return new Region(new Point(-180, min.y()), new Point(180, max.y()));
    }
    return geographic
        ? new Region(GeographicAxis.wrap(min), GeographicAxis.wrap(max))
        : new Region(min, max);
  }

  private static Point onPlane(Json node) {
    if (node.isText() || LATITUDE_KEYS.stream().anyMatch(node::has)) {
      throw node.error(
          "expected [x, y] in km; for latitude and longitude, give the scenario \"crs\": \"EPSG:4326\"");
    }
    if (node.isObject()) {
      node.allowOnly(List.of("x", "y"));
    }
    List<Json> pair =
        node.isObject() ? List.of(node.get("x"), node.get("y")) : pair(node, "[x, y]");
    return new Point(pair.get(0).number(Unit.KILOMETRES), pair.get(1).number(Unit.KILOMETRES));
  }

  private static Point onEarth(Json node) {
    if (node.isText()) {
      return node.parsed(() -> GeographicAxis.position(node.text()));
    }
    if (node.isObject()) {
      String latitude = LATITUDE_KEYS.stream().filter(node::has).findFirst().orElse("lat");
      String longitude = LONGITUDE_KEYS.stream().filter(node::has).findFirst().orElse("lon");
      node.allowOnly(List.of(latitude, longitude));
      return new Point(
          angle(node.get(longitude), GeographicAxis.LONGITUDE),
          angle(node.get(latitude), GeographicAxis.LATITUDE));
    }
    List<Json> pair = pair(node, "[longitude, latitude]");
    if (marked(pair.get(0), GeographicAxis.LATITUDE)
        && marked(pair.get(1), GeographicAxis.LONGITUDE)) {
      pair = List.of(pair.get(1), pair.get(0));
    }
    Json second = pair.get(1);
    if (second.isNumber() && !GeographicAxis.LATITUDE.holds(second.number())) {
      throw second.error(
          "latitude "
              + second.label()
              + " is not from -90 to 90; a position is [longitude, latitude]");
    }
    return new Point(
        angle(pair.get(0), GeographicAxis.LONGITUDE), angle(second, GeographicAxis.LATITUDE));
  }

  private static List<Json> pair(Json node, String form) {
    if (!node.isArray() || node.elements().size() != 2) {
      throw node.error("expected a position, " + form);
    }
    return node.elements();
  }

  private static boolean marked(Json node, GeographicAxis axis) {
    return node.isText() && axis.marks(node.text());
  }

  private static double angle(Json node, GeographicAxis axis) {
    return node.parsed(() -> node.isText() ? axis.parse(node.text()) : axis.check(node.number()));
  }
}
