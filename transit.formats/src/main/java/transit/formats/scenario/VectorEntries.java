package transit.formats.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Scenario;
import transit.api.format.FeatureTable;
import transit.formats.areas.FeatureAreas;
import transit.formats.geo.GeoJson;
import transit.formats.geo.UnreadFormats;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.table.FirstRows;
import transit.formats.text.ReaderNotes;
import transit.formats.text.Utf8Text;

/** Reads the entries of {@code noGo} that give outlines, inline or in a file. */
final class VectorEntries {
  static final List<String> POLYGON_KEYS = List.of("polygon", "holes", "name", "margin", "opaque");
  static final List<String> WATER_KEYS = List.of("safeWater", "name", "margin", "opaque");
  static final List<String> WATER_FILE_KEYS = List.of("file", "crs", "where", "layer", "sha256");
  static final List<String> FILE_KEYS =
      List.of("file", "name", "margin", "opaque", "crs", "where", "layer", "sha256");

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
    List<Polygon> water = new ArrayList<>();
    List<Object> sources = new ArrayList<>();
    boolean lost = false;
    for (Json part : entry.elements("safeWater")) {
      if (part.has("file")) {
        part.allowOnly(WATER_FILE_KEYS);
        Optional<EntryFile<FeatureTable>> found = file(part);
        found.ifPresent(file -> water.addAll(areas(file, part).water()));
        sources.add(found.map(EntryFile::source).orElseGet(part::values));
        lost |= found.isEmpty();
      } else {
        part.allowOnly(
            part.has("polygon")
                ? List.of("polygon", "holes")
                : List.of("polygon", "holes", "file"));
        water.add(polygon(part));
        sources.add(part.values());
      }
    }
    // With a part of the water lost, where the rest ends is not known to be land.
    NoGoArea.Builder area = NoGoArea.builder(lost ? List.of() : water).name(name).inverted(!lost);
    if (entry.elements("safeWater").stream().anyMatch(part -> part.has("file"))) {
      Map<String, Object> source = EntryFile.asTyped(entry);
      source.put("safeWater", List.copyOf(sources));
      area.source(source);
    }
    return List.of(area.build());
  }

  /** Reads an entry with the key {@code file}. */
  List<NoGoArea> fileEntry(Json entry, String name) {
    entry.allowOnly(FILE_KEYS);
    Optional<EntryFile<FeatureTable>> found = file(entry);
    if (found.isEmpty()) {
      return List.of(NoGoArea.builder(List.of()).source(EntryFile.asTyped(entry)).build());
    }
    return areas(found.get(), entry).noGo(name).stream()
        .map(area -> area.toBuilder().source(found.get().source()).build())
        .toList();
  }

  private FeatureAreas areas(EntryFile<FeatureTable> file, Json entry) {
    return new FeatureAreas(file.path(), file.content(), entry, outline.geographic(), notes);
  }

  private Optional<EntryFile<FeatureTable>> file(Json entry) {
    return EntryFile.read(
        entry,
        "file",
        file ->
            readers.read(
                file, FeatureTable.class, entry, "layer", context -> byContent(file, entry)),
        FeatureTable::sidecars,
        notes,
        saved);
  }

  /** Reads a file whose extension no format claims. */
  private static FeatureTable byContent(Path file, Json entry) {
    UnreadFormats.refuse(file, entry);
    if (file.toString().matches("(?i).*\\.(asc|tiff?|nc4?)(\\.gz)?")) {
      throw entry
          .get("file")
          .error(
              "for a depth grid, write \"bathymetry\" in place of \"file\", and give \"shallowerThan\"");
    }
    return GeoJson.parse(file, Utf8Text.read(file), FirstRows.ALL);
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
    if (outline.geographic() && FeatureAreas.spansHalfTheWorld(ring)) {
      notes.warn(node.place() + " " + FeatureAreas.LONG_EDGE);
    }
    return ring;
  }
}
