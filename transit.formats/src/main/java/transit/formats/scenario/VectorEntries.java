package transit.formats.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Scenario;
import transit.api.format.FeatureTable;
import transit.formats.areas.GeoJsonAreas;
import transit.formats.geo.GeoJson;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.json.JsonFile;
import transit.formats.text.ReaderNotes;

/** Reads the entries of {@code noGo} that give outlines, inline or in a file. */
final class VectorEntries {
  static final List<String> POLYGON_KEYS = List.of("polygon", "holes", "name", "margin");
  static final List<String> WATER_KEYS = List.of("safeWater", "name", "margin");
  static final List<String> FILE_KEYS =
      List.of("file", "name", "margin", "crs", "where", "layer", "sha256");

  private final Scenario outline;
  private final Positions positions;
  private final DataReaders readers;
  private final ReaderNotes notes;
  private final boolean saved;

  VectorEntries(Scenario outline, DataReaders readers, ReaderNotes notes, boolean saved) {
    this.outline = outline;
    this.readers = readers;
    this.notes = notes;
    this.saved = saved;
    positions = new Positions(outline.geographic());
  }

  /** Reads an entry with the key {@code polygon}. */
  List<NoGoArea> polygonEntry(Json entry, String name) {
    entry.allowOnly(POLYGON_KEYS);
    return List.of(NoGoArea.builder(List.of(polygon(entry))).name(name).build());
  }

  /** Reads an entry with the key {@code safeWater}. */
  List<NoGoArea> waterEntry(Json entry, String name) {
    entry.allowOnly(WATER_KEYS);
    entry.elements("safeWater").forEach(water -> water.allowOnly(List.of("polygon", "holes")));
    List<Polygon> water = entry.elements("safeWater").stream().map(this::polygon).toList();
    return List.of(NoGoArea.builder(water).name(name).inverted(true).build());
  }

  /** Reads an entry with the key {@code file}. */
  List<NoGoArea> fileEntry(Json entry, String name) {
    entry.allowOnly(FILE_KEYS);
    if (!outline.geographic()) {
      throw entry
          .get("file")
          .error("a chart needs a scenario on the Earth; give the scenario \"crs\": \"EPSG:4326\"");
    }
    Optional<EntryFile<FeatureTable>> found =
        EntryFile.read(
            entry, "file", file -> features(file, entry), FeatureTable::sidecars, notes, saved);
    if (found.isEmpty()) {
      return List.of(NoGoArea.builder(List.of()).source(EntryFile.asTyped(entry)).build());
    }
    EntryFile<FeatureTable> file = found.get();
    return GeoJsonAreas.read(file.path(), file.content(), entry, name, notes).stream()
        .map(area -> area.toBuilder().source(file.source()).build())
        .toList();
  }

  private FeatureTable features(Path file, Json entry) {
    return readers.read(
        file, FeatureTable.class, entry, "layer", context -> byContent(file, entry));
  }

  /** Reads a file whose extension no format claims. */
  private static FeatureTable byContent(Path file, Json entry) {
    if (file.toString().matches("(?i).*\\.(shp|gpkg|km[lz]|zip)")) {
      throw entry
          .get("file")
          .error("no-go areas are read from GeoJSON; convert the file with ogr2ogr or QGIS");
    }
    if (file.toString().matches("(?i).*\\.(asc|tiff?|nc4?)(\\.gz)?")) {
      throw entry
          .get("file")
          .error(
              "for a depth grid, write \"bathymetry\" in place of \"file\", and give \"shallowerThan\"");
    }
    return new GeoJson(JsonFile.read(file));
  }

  private Polygon polygon(Json entry) {
    return new Polygon(
        ring(entry.get("polygon")), entry.elements("holes").stream().map(this::ring).toList());
  }

  private List<Point> ring(Json node) {
    List<Point> ring = positions.path(node);
    if (Set.copyOf(ring).size() < 3) {
      throw node.error("a ring needs at least three different points");
    }
    if (outline.geographic() && GeoJsonAreas.spansHalfTheWorld(ring)) {
      notes.warn(node.place() + " " + GeoJsonAreas.LONG_EDGE);
    }
    return ring;
  }
}
