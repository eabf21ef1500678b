package transit.formats.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import transit.api.Context;
import transit.api.Point;
import transit.api.Route;
import transit.api.Unit;
import transit.formats.geo.Crs;
import transit.formats.geo.GeoJson;
import transit.formats.json.Json;
import transit.support.text.Units;

/** Reads a route from GeoJSON: lines that join end to end, or else points in their order. */
public final class GeoJsonRoute {
  private final GeoJson features;
  private final Crs crs;
  private final RouteDraft draft = new RouteDraft();

  private GeoJsonRoute(Json top) {
    features = new GeoJson(top);
    crs = features.crs();
  }

  /** Returns the route in a GeoJSON document. */
  public static Route read(Json top, Context context) {
    GeoJsonRoute reader = new GeoJsonRoute(top);
    reader.crs.roughness().ifPresent(warning -> context.warn(top.file() + ": " + warning));
    reader.readLines();
    if (reader.draft.size() == 0) {
      reader.readPoints();
    }
    if (reader.draft.size() == 0) {
      throw top.error("holds no route, which is a LineString, or points in their order");
    }
    String name = top.find("name").filter(Json::isText).map(Json::text).orElse("");
    return reader.draft.build(top.file(), name, context);
  }

  private void readLines() {
    for (int row = 0; row < features.rows(); row++) {
      List<Json> lines = new ArrayList<>();
      for (Json geometry : features.geometries(row)) {
        String type = GeoJson.type(geometry);
        if (type.equals("LineString")) {
          lines.add(geometry.get("coordinates"));
        } else if (type.equals("MultiLineString")) {
          lines.addAll(geometry.elements("coordinates"));
        } else if (type.equals("Point") && isHold(row)) {
          readHold(geometry.get("coordinates"), row);
        }
      }
      for (int index = 0; index < lines.size(); index++) {
        readLine(lines.get(index), row, index == lines.size() - 1);
      }
    }
  }

  private void readLine(Json line, int row, boolean endsFeature) {
    List<Json> positions = line.elements();
    if (positions.size() < 2) {
      throw line.error("a line needs at least two positions");
    }
    join(position(positions.get(0)), line);
    // Within a feature that is one leg, the points are only there to draw the geodesic.
    boolean oneLeg = !property(row, "leg").isEmpty();
    OptionalDouble speed = quantity(row, "speed", Unit.KILOMETRES_PER_HOUR);
    for (int index = 1; index < positions.size(); index++) {
      boolean inner = !endsFeature || index < positions.size() - 1;
      draft.add(position(positions.get(index)), speed, oneLeg && inner);
    }
  }

  private void join(Point first, Json place) {
    if (draft.size() == 0) {
      draft.add(first, OptionalDouble.empty(), false);
    } else if (!draft.endsAt(first)) {
      throw place.error(
          "does not begin where the line before it ends; a route is one unbroken line");
    }
  }

  /** A hold is a leg that is a point, with speed 0 and a duration. */
  private boolean isHold(int row) {
    return !property(row, "leg").isEmpty()
        && !property(row, "duration").isEmpty()
        && quantity(row, "speed", Unit.KILOMETRES_PER_HOUR).equals(OptionalDouble.of(0));
  }

  private void readHold(Json position, int row) {
    join(position(position), position);
    double hours = quantity(row, "duration", Unit.HOURS).orElseThrow();
    if (hours < 0) {
      throw features.error(row, column("duration"), "must not be negative");
    }
    draft.hold(hours);
  }

  private void readPoints() {
    for (int row = 0; row < features.rows(); row++) {
      for (Json geometry : features.geometries(row)) {
        String type = GeoJson.type(geometry);
        if (type.equals("Point")) {
          draft.add(position(geometry.get("coordinates")), OptionalDouble.empty(), false);
        } else if (type.equals("MultiPoint")) {
          geometry
              .elements("coordinates")
              .forEach(at -> draft.add(position(at), OptionalDouble.empty(), false));
        }
      }
    }
  }

  // Bare coordinates are not held to the globe, since the scenario may be planar.
  private Point position(Json position) {
    return crs == Crs.WGS84
        ? position.point()
        : position.parsed(() -> crs.toEarth(position.point()));
  }

  private OptionalDouble quantity(int row, String key, Unit unit) {
    String text = property(row, key);
    try {
      return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Units.parse(text, unit));
    } catch (IllegalArgumentException e) {
      throw features.error(row, column(key), String.valueOf(e.getMessage()));
    }
  }

  private String property(int row, String key) {
    int column = column(key);
    return column < 0 ? "" : features.text(row, column);
  }

  private int column(String key) {
    return features.columns().stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .toList()
        .indexOf(key);
  }
}
