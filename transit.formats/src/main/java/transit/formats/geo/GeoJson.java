package transit.formats.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.format.FeatureTable;
import transit.api.format.Shape;
import transit.formats.json.Json;
import transit.formats.json.JsonFile;
import transit.formats.json.LongJsonList;
import transit.formats.table.FirstRows;
import transit.formats.table.PropertyRows;
import transit.formats.text.Utf8Text;
import transit.support.text.Decimals;

/** The features of a GeoJSON file (RFC 7946), as a table of their properties. */
public final class GeoJson implements FeatureTable, FirstRows {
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
  private final PropertyRows properties = new PropertyRows();

  /** Reads a feature collection, a feature or a bare geometry. */
  public GeoJson(Json top) {
    this(top, Optional.empty());
  }

  private GeoJson(Json top, Optional<LongJsonList> apart) {
    if (!top.has("type")) {
      throw top.error("is not GeoJSON, which is an object with a \"type\"");
    }
    this.top = top;
    features =
        type(top).equals("FeatureCollection")
            ? apart.<List<Json>>map(list -> list).orElseGet(() -> top.get("features").elements())
            : List.of(top);
    for (int index = 0; index < features.size(); index++) {
      Json feature =
          features instanceof LongJsonList list ? list.alone(index) : features.get(index);
      Map<String, String> row = new LinkedHashMap<>();
      feature
          .find("properties")
          .filter(Json::isObject)
          .ifPresent(all -> all.members().forEach((key, value) -> row.put(key, cell(value))));
      feature.find("id").ifPresent(id -> row.put("id", cell(property(feature, "id").orElse(id))));
      properties.add(row);
    }
  }

  /** Reads the text of a file. The features of a long one are parsed only as they are needed. */
  public static GeoJson parse(Path file, Utf8Text text, int mostRows) {
    return LongJsonList.find(file, text, "features", mostRows)
        .map(list -> new GeoJson(list.top(), Optional.of(list)))
        .orElseGet(() -> new GeoJson(JsonFile.parse(file, text.toString())));
  }

  @Override
  public boolean isCut() {
    return features instanceof LongJsonList list && list.isCut();
  }

  private static String cell(Json value) {
    try {
      return value.isNull() || value.isObject() || value.isArray()
          ? ""
          : value.isNumber() ? Decimals.plain(value.number()) : value.label().strip();
    } catch (InputException notFinite) {
      // Python writes a missing number as NaN.
      return "";
    }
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
    return properties.columns();
  }

  @Override
  public int rows() {
    return features.size();
  }

  @Override
  public String text(int row, int column) {
    return properties.text(row, column);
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
    return property(features.get(row), columns().get(column));
  }

  private static Optional<Json> property(Json feature, String key) {
    return feature
        .find("properties")
        .filter(all -> all.has(key))
        .map(all -> all.get(key))
        .or(() -> key.equals("id") ? feature.find("id") : Optional.empty());
  }
}
