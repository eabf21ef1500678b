package transit.formats.tracks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.format.Shape;
import transit.formats.geo.TextFeatures;
import transit.formats.xml.Xml;

/** The points of a GPX file's tracks or, if it has none, of its routes, each with its time. */
public final class GpxPoints extends TextFeatures {
  private final List<Row> rows = new ArrayList<>();

  private record Row(String track, String time, Point at, int line) {}

  private GpxPoints(Path file) {
    super(file);
  }

  /** Returns whether a file is named as GPX is. */
  public static boolean isNamed(Path file) {
    return file.toString().matches("(?is).*\\.gpx(\\.gz)?");
  }

  /** Reads a file of version 1.0 or 1.1. */
  public static GpxPoints read(Path file) {
    Xml gpx = Xml.read(file, "GPX", "gpx");
    GpxPoints points = new GpxPoints(file);
    points.add(gpx.all("trk"), "trkseg", "trkpt");
    if (points.rows.isEmpty()) {
      points.add(gpx.all("rte"), "rtept");
    }
    if (points.rows.stream().allMatch(row -> row.time().isEmpty())) {
      throw gpx.error("holds no track or route whose points have times");
    }
    return points;
  }

  private void add(List<Xml> tracks, String... path) {
    for (int i = 0; i < tracks.size(); i++) {
      String name = tracks.get(i).text("name");
      for (Xml point : tracks.get(i).all(path)) {
        rows.add(
            new Row(
                name.isEmpty() ? "track " + (i + 1) : name,
                point.text("time"),
                point.position(),
                point.line()));
      }
    }
  }

  @Override
  public List<String> columns() {
    return List.of("track", "time");
  }

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public String text(int row, int column) {
    return column == 0 ? rows.get(row).track() : rows.get(row).time();
  }

  @Override
  public List<Shape> shapes(int row) {
    return List.of(Shape.point(rows.get(row).at(), place(row)));
  }

  @Override
  public String place(int row) {
    return "line " + rows.get(row).line();
  }

  @Override
  public String coordinateSystem() {
    return "EPSG:4326";
  }
}
