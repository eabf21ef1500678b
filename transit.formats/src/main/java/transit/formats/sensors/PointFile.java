package transit.formats.sensors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Point;
import transit.api.format.FeatureTable;
import transit.api.format.Shape;
import transit.formats.geo.FeaturePlacement;
import transit.formats.geo.GeoJson;
import transit.formats.geo.UnreadFormats;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.table.CsvTable;
import transit.formats.table.FirstRows;
import transit.formats.text.ReaderNotes;
import transit.formats.text.Utf8Text;
import transit.formats.tracks.GpxPoints;

/**
 * A CSV file, a file of features or a GPX file, as rows that have positions.
 *
 * @param positions gives a row's positions; none if it leaves them blank
 */
record PointFile(Listing listing, IntFunction<List<Point>> positions) {
  static PointFile read(
      Path file, Json entry, boolean geographic, DataReaders readers, ReaderNotes notes) {
    return read(file, entry, geographic, readers, notes, FirstRows.ALL);
  }

  /** Reads no more than some rows, if the file's reader can stop. */
  static PointFile read(
      Path file,
      Json entry,
      boolean geographic,
      DataReaders given,
      ReaderNotes notes,
      int mostRows) {
    DataReaders readers = given.with(FirstRows.SETTING, Integer.toString(mostRows), notes);
    Function<Context, FeatureTable> fallback = context -> GpxPoints.read(file);
    if (!readers.claims(file, FeatureTable.class) && !GpxPoints.isNamed(file)) {
      UnreadFormats.refuse(file, entry);
      Utf8Text text = Utf8Text.read(file);
      if (!text.beginsWith('{')) {
        return ofCsv(file, text, entry, geographic, notes, mostRows);
      }
      fallback = context -> GeoJson.parse(file, text, mostRows);
    }
    FeatureTable features = readers.read(file, FeatureTable.class, entry, "layer", fallback);
    FeaturePlacement placement = new FeaturePlacement(file, features, entry, geographic, notes);
    if (!placement.describe().isEmpty()) {
      notes.add(file, "positions from its points" + placement.describe());
    }
    return new PointFile(
        new Listing(file, features, features::place, entry, notes),
        row -> points(file, features.shapes(row), placement));
  }

  boolean isCut() {
    return listing.table() instanceof FirstRows first && first.isCut();
  }

  private static PointFile ofCsv(
      Path file, Utf8Text text, Json entry, boolean geographic, ReaderNotes notes, int mostRows) {
    if (!geographic && entry.has("crs")) {
      throw entry.get("file").error(FeaturePlacement.NEEDS_EARTH);
    }
    if (entry.has("layer")) {
      throw entry.get("layer").error(file.getFileName() + " has no layers to choose from");
    }
    CsvTable table = CsvTable.parse(file, text.toString(), mostRows);
    Listing listing = new Listing(file, table, table::place, entry, notes);
    if (table.rows() == 0) {
      throw listing.headerError("there are no rows under the header");
    }
    return new PointFile(listing, PositionColumns.reader(listing, geographic));
  }

  private static List<Point> points(Path file, List<Shape> shapes, FeaturePlacement placement) {
    List<Point> points = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape.kind() != Shape.Kind.POINT) {
        throw new InputException(
            file.toString(),
            shape.place(),
            "a sensor must be a Point, not a "
                + (shape.kind() == Shape.Kind.LINE ? "LineString" : "Polygon")
                + "; \"where\" can leave such features out");
      }
      points.add(placement.point(shape));
    }
    return List.copyOf(points);
  }
}
