package transit.formats.shapefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.InputException;
import transit.api.format.Shape;
import transit.formats.geo.TextFeatures;
import transit.support.text.Figures;

/** The features of a shapefile: each record's shapes and attributes, unless it is deleted. */
final class Shapefile extends TextFeatures {
  private final ShapeRecords geometry;
  private final @Nullable DbaseTable attributes;
  private final @Nullable ShapefilePart projection;
  private final List<Path> sidecars;

  /** The record of each row. */
  private final int[] records;

  /** Takes the parts by their extensions, and whether they are files of their own. */
  Shapefile(Map<String, ShapefilePart> parts, boolean loose, Context context) {
    super(Objects.requireNonNull(parts.get("shp")).path());
    geometry = new ShapeRecords(Objects.requireNonNull(parts.get("shp")), parts.get("shx"));
    projection = parts.get("prj");
    ShapefilePart dbf = parts.get("dbf");
    DbaseTable table = dbf == null ? null : new DbaseTable(dbf, parts.get("cpg"));
    if (table == null) {
      context.warn(
          "has no .dbf file, so its shapes have no names, and none is known to be deleted");
    } else if (table.records() != geometry.count()) {
      throw new InputException(
          Objects.requireNonNull(dbf).path().toString(),
          "",
          "has "
              + Figures.count(table.records(), "record")
              + " but its .shp file has "
              + geometry.count());
    }
    attributes = table;
    records =
        IntStream.range(0, geometry.count())
            .filter(record -> table == null || !table.isDeleted(record))
            .toArray();
    sidecars =
        parts.entrySet().stream()
            .filter(part -> loose && !part.getKey().equals("shp"))
            .filter(part -> !part.getKey().equals("shx") || geometry.needsIndex())
            .map(part -> part.getValue().path())
            .sorted()
            .toList();
  }

  @Override
  public List<Shape> shapes(int row) {
    return geometry.shapes(records[row], place(row));
  }

  @Override
  public String place(int row) {
    return "record " + (records[row] + 1);
  }

  @Override
  public String coordinateSystem() {
    return projection == null ? "" : projection.text();
  }

  @Override
  public List<Path> sidecars() {
    return sidecars;
  }

  @Override
  public List<String> columns() {
    return attributes == null ? List.of() : attributes.columns();
  }

  @Override
  public int rows() {
    return records.length;
  }

  @Override
  public String text(int row, int column) {
    return Objects.requireNonNull(attributes).text(records[row], column);
  }
}
