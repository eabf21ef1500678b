package transit.formats.kml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.format.Shape;
import transit.formats.geo.Crs;
import transit.formats.geo.TextFeatures;
import transit.formats.table.FirstRows;
import transit.formats.table.PropertyRows;
import transit.formats.xml.Xml;
import transit.support.text.Suggestions;

/** The placemarks of a KML file, as a table of their names, folders and extended data. */
final class Placemarks extends TextFeatures implements FirstRows {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  /** A shape, packed: for each ring its longitudes and latitudes by turns. */
  private static final class Outline {
    final Shape.Kind kind;
    final List<double[]> rings;

    Outline(Shape.Kind kind, List<double[]> rings) {
      this.kind = kind;
      this.rings = List.copyOf(rings);
    }
  }

  private record Row(String member, int line, List<Outline> outlines) {}

  private final PropertyRows properties = new PropertyRows();
  private final List<Row> rows = new ArrayList<>();

  private final int mostRows;

  Placemarks(Path file, int mostRows) {
    super(file);
    this.mostRows = mostRows;
  }

  @Override
  public boolean isCut() {
    return rows.size() >= mostRows;
  }

  /** Adds a placemark from a folder, in a member of an archive unless that name is empty. */
  void add(Xml placemark, String member, String folder) {
    Map<String, String> row = new LinkedHashMap<>();
    row.put("name", placemark.text("name"));
    for (Xml data : placemark.all("ExtendedData", "Data")) {
      row.merge(data.attribute("name"), data.text("value"), Placemarks::later);
    }
    for (Xml data : placemark.all("ExtendedData", "SchemaData", "SimpleData")) {
      row.merge(data.attribute("name"), data.text(), Placemarks::later);
    }
    // These give way to data of the same name.
    Map<String, String> own = new LinkedHashMap<>();
    own.put("folder", folder);
    own.put("description", placemark.text("description"));
    own.put("begin", placemark.text("TimeSpan", "begin") + placemark.text("TimeStamp", "when"));
    own.put("end", placemark.text("TimeSpan", "end"));
    own.forEach(
        (key, value) -> {
          if (!value.isEmpty() && row.keySet().stream().noneMatch(key::equalsIgnoreCase)) {
            row.put(key, value);
          }
        });
    properties.add(row);
    List<Outline> outlines = new ArrayList<>();
    addOutlines(placemark, outlines);
    rows.add(new Row(member, placemark.line(), List.copyOf(outlines)));
  }

  private static String later(String earlier, String later) {
    return later.isEmpty() ? earlier : later;
  }

  private static void addOutlines(Xml holder, List<Outline> outlines) {
    for (Xml child : holder.children()) {
      switch (child.name()) {
        case "MultiGeometry", "MultiTrack" -> addOutlines(child, outlines);
        case "Point" -> {
          double[] position = coordinates(child);
          if (position.length > 2) {
            throw child.error("has more than one position");
          }
          if (position.length == 2) {
            outlines.add(new Outline(Shape.Kind.POINT, List.of(position)));
          }
        }
        case "LineString", "LinearRing" ->
            outlines.add(new Outline(Shape.Kind.LINE, List.of(coordinates(child))));
        case "Track" -> outlines.add(new Outline(Shape.Kind.LINE, List.of(track(child))));
        case "Polygon" -> outlines.add(polygon(child));
        case "Model" -> throw child.error("a 3D model cannot be read; leave it out with \"layer\"");
        default -> {
          if (child.first("coordinates").isPresent()
              || child.first("outerBoundaryIs").isPresent()
              || holder.name().equals("MultiGeometry")) {
            throw child.error("is no geometry of KML");
          }
        }
      }
    }
  }

  private static Outline polygon(Xml polygon) {
    for (Xml child : polygon.children()) {
      if (child.name().equals("LinearRing")
          || (child.first("LinearRing").isPresent() && !child.name().endsWith("erBoundaryIs"))) {
        throw child.error("is no boundary of KML");
      }
    }
    List<Xml> outer = polygon.all("outerBoundaryIs", "LinearRing");
    if (outer.size() != 1) {
      throw polygon.error("needs one <outerBoundaryIs> with one <LinearRing>");
    }
    return new Outline(
        Shape.Kind.POLYGON,
        Stream.concat(outer.stream(), polygon.all("innerBoundaryIs", "LinearRing").stream())
            .map(Placemarks::coordinates)
            .toList());
  }

  private static double[] track(Xml track) {
    return positions(
        track,
        track.all("coord").stream()
            .map(fix -> fix.text().replaceAll("\\s+", ","))
            .collect(Collectors.joining(" ")));
  }

  private static double[] coordinates(Xml geometry) {
    List<Xml> lists = geometry.all("coordinates");
    if (lists.size() != 1) {
      throw geometry.error("needs one <coordinates>");
    }
    return positions(lists.get(0), lists.get(0).text());
  }

  /** Tuples are parted by white space, though people also type it after a comma. */
  private static double[] positions(Xml element, String text) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    StringTokenizer tokens = new StringTokenizer(text, ", \t\r\n", true);
    int inTuple = 0;
    boolean afterComma = false;
    while (tokens.hasMoreTokens()) {
      String token = tokens.nextToken();
      if (token.isBlank()) {
        continue;
      }
      boolean comma = token.equals(",");
      boolean sound =
          comma
              ? !afterComma && inTuple > 0 && inTuple < 3
              : (afterComma || inTuple != 1)
                  && NUMBER.matcher(token).matches()
                  && Double.isFinite(Double.parseDouble(token));
      if (!sound) {
        throw element.error(
            "expected longitude,latitude or longitude,latitude,height at "
                + Suggestions.quote(token));
      }
      if (!comma) {
        inTuple = afterComma ? inTuple + 1 : 1;
        if (inTuple < 3) {
          numbers.add(Double.parseDouble(token));
        }
      }
      afterComma = comma;
    }
    if (inTuple == 1) {
      throw element.error("its last position has no latitude");
    }
    return numbers.build().toArray();
  }

  @Override
  public List<Shape> shapes(int row) {
    List<Shape> shapes = new ArrayList<>();
    for (Outline outline : rows.get(row).outlines()) {
      List<List<Point>> rings = outline.rings.stream().map(Placemarks::points).toList();
      shapes.add(
          switch (outline.kind) {
            case POINT -> Shape.point(rings.get(0).get(0), place(row));
            case LINE -> Shape.line(rings.get(0), place(row));
            case POLYGON ->
                Shape.polygon(
                    new Polygon(rings.get(0), rings.subList(1, rings.size())), place(row));
          });
    }
    return shapes;
  }

  private static List<Point> points(double[] numbers) {
    return IntStream.range(0, numbers.length / 2)
        .mapToObj(i -> new Point(numbers[2 * i], numbers[2 * i + 1]))
        .toList();
  }

  @Override
  public String place(int row) {
    String member = rows.get(row).member();
    return "line "
        + rows.get(row).line()
        + (member.isEmpty() ? "" : " of " + Suggestions.quote(member));
  }

  @Override
  public String coordinateSystem() {
    return Crs.WGS84.name();
  }

  @Override
  public List<String> columns() {
    return properties.columns();
  }

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public String text(int row, int column) {
    return properties.text(row, column);
  }
}
