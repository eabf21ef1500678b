package transit.formats.geo;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.format.FeatureTable;
import transit.api.format.Shape;
import transit.formats.json.Json;

/** The features of a GeoJSON file (RFC 7946), as a table of their properties. */
public final class GeoJson implements FeatureTable {
  private static final List<String> TYPES =
      List.of(
          "FeatureCollection",
          "Feature",
          "GeometryCollection",
          "Point",
          "MultiPoint",
          "LineString",
          "MultiLineString",
          "Polygon",
          "MultiPolygon");

  private final Json top;
  private final List<Json> features;
  private final List<String> columns;

  /** Reads a feature collection, a feature or a bare geometry. */
  public GeoJson(Json top) {
    if (!top.has("type")) {
      throw top.error("is not GeoJSON, which is an object with a \"type\"");
    }
    this.top = top;
    features =
        type(top).equals("FeatureCollection") ? top.get("features").elements() : List.of(top);
    Set<String> keys = new LinkedHashSet<>();
    for (Json feature : features) {
      feature
          .find("properties")
          .filter(Json::isObject)
          .ifPresent(all -> keys.addAll(all.members().keySet()));
      feature.find("id").ifPresent(id -> keys.add("id"));
    }
    columns = List.copyOf(keys);
  }

  /** Returns the type of a GeoJSON object. */
  public static String type(Json object) {
    return object.get("type").choice(TYPES);
  }

  /** Returns the file's own system, else WGS 84. */
  public Crs crs() {
    return crsName().map(name -> name.parsed(() -> Crs.named(name.label()))).orElse(Crs.WGS84);
  }

  @Override
  public String coordinateSystem() {
    return crsName().map(Json::label).orElse("");
  }

  /** The member of the 2008 specification, which GDAL and QGIS still write. */
  private Optional<Json> crsName() {
    return top.find("crs")
        .map(
            own ->
                own.isObject()
                    ? own.get("properties").get(own.get("properties").has("code") ? "code" : "name")
                    : own);
  }

  @Override
  public List<Shape> shapes(int row) {
    List<Shape> shapes = new ArrayList<>();
    for (Json geometry : geometries(row)) {
      String type = type(geometry);
      if (!type.endsWith("Polygon") && geometry.elements("coordinates").isEmpty()) {
        continue;
      }
      Json coordinates = geometry.get("coordinates");
      for (Json part : type.startsWith("Multi") ? coordinates.elements() : List.of(coordinates)) {
        shapes.add(shape(type, part));
      }
    }
    return shapes;
  }

  private static Shape shape(String type, Json part) {
    if (type.endsWith("Point")) {
      return Shape.point(part.point(), part.lineAndPlace());
    }
    if (type.endsWith("LineString")) {
      return Shape.line(points(part), part.lineAndPlace());
    }
    List<List<Point>> rings = part.elements().stream().map(GeoJson::points).toList();
    return Shape.polygon(
        new Polygon(rings.isEmpty() ? List.of() : rings.get(0), rings.stream().skip(1).toList()),
        part.lineAndPlace());
  }

  private static List<Point> points(Json positions) {
    return positions.elements().stream().map(Json::point).toList();
  }

  /** Returns a feature's geometries, with collections opened. */
  public List<Json> geometries(int row) {
    List<Json> geometries = new ArrayList<>();
    addGeometries(features.get(row), geometries);
    return geometries;
  }

  private static void addGeometries(Json object, List<Json> geometries) {
    switch (type(object)) {
      case "Feature" ->
          object.find("geometry").ifPresent(inner -> addGeometries(inner, geometries));
      case "FeatureCollection" ->
          object.elements("features").forEach(inner -> addGeometries(inner, geometries));
      case "GeometryCollection" ->
          object.elements("geometries").forEach(inner -> addGeometries(inner, geometries));
      default -> geometries.add(object);
    }
  }

  @Override
  public String place(int row) {
    return features.get(row).place();
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public int rows() {
    return features.size();
  }

  @Override
  public String text(int row, int column) {
    return property(row, column)
        .filter(value -> !value.isObject() && !value.isArray())
        .map(value -> value.label().strip())
        .orElse("");
  }

  @Override
  public double number(int row, int column) {
    return property(row, column)
        .orElseThrow(() -> error(row, column, "expected a number"))
        .number();
  }

  @Override
  public InputException error(int row, int column, String cause) {
    if (row < 0) {
      return top.error(cause);
    }
    return (column < 0 ? features.get(row) : property(row, column).orElse(features.get(row)))
        .error(cause);
  }

  private Optional<Json> property(int row, int column) {
    Json feature = features.get(row);
    String key = columns.get(column);
    return feature
        .find("properties")
        .filter(all -> all.has(key))
        .map(all -> all.get(key))
        .or(() -> key.equals("id") ? feature.find("id") : Optional.empty());
  }
}
