package transit.formats.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Scenario;
import transit.api.Unit;
import transit.formats.areas.GeoJsonAreas;
import transit.formats.areas.SafeWater;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.support.text.Suggestions;

/** Reads the entries of a scenario's {@code noGo}: polygons, GeoJSON files and depth grids. */
final class NoGoReader {
  static final List<String> POLYGON_KEYS = List.of("polygon", "holes", "name", "margin");
  static final List<String> WATER_KEYS = List.of("safeWater", "name", "margin");
  static final List<String> FILE_KEYS = List.of("file", "name", "margin", "crs", "where", "sha256");
  static final List<String> GRID_KEYS =
      List.of("bathymetry", "shallowerThan", "positive", "unit", "name", "margin", "crs", "sha256");
  private static final List<String> KINDS = List.of("polygon", "file", "bathymetry", "safeWater");

  private final Scenario outline;
  private final Positions positions;
  private final ReaderNotes notes;
  private final boolean saved;

  NoGoReader(Scenario outline, ReaderNotes notes, boolean saved) {
    this.outline = outline;
    this.notes = notes;
    this.saved = saved;
    positions = new Positions(outline.geographic());
  }

  List<NoGoArea> read(Json entry) {
    if (entry.has("polygon")) {
      entry.allowOnly(POLYGON_KEYS);
      return List.of(inline(entry, List.of(polygon(entry))).build());
    }
    if (entry.has("safeWater")) {
      entry.allowOnly(WATER_KEYS);
      entry.elements("safeWater").forEach(water -> water.allowOnly(List.of("polygon", "holes")));
      List<Polygon> water = entry.elements("safeWater").stream().map(this::polygon).toList();
      return List.of(inline(entry, water).inverted(true).build());
    }
    if (entry.has("file") || entry.has("bathymetry")) {
      entry.allowOnly(entry.has("file") ? FILE_KEYS : GRID_KEYS);
      return fromFile(entry, entry.has("file") ? "file" : "bathymetry");
    }
    entry.allowOnly(
        Stream.of(KINDS, POLYGON_KEYS, FILE_KEYS, GRID_KEYS)
            .flatMap(List::stream)
            .distinct()
            .toList());
    throw entry.error("an area needs one of the keys " + Suggestions.list(KINDS));
  }

  private static NoGoArea.Builder inline(Json entry, List<Polygon> polygons) {
    return NoGoArea.builder(polygons).name(name(entry)).margin(margin(entry));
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

  private List<NoGoArea> fromFile(Json entry, String key) {
    if (!outline.geographic()) {
      throw entry
          .get(key)
          .error("a chart needs a scenario on the Earth; give the scenario \"crs\": \"EPSG:4326\"");
    }
    Map<String, Object> source = entry.values();
    for (String length : List.of("margin", "shallowerThan")) {
      entry.find(length).ifPresent(node -> source.put(length, node.number(Unit.KILOMETRES)));
    }
    double margin = margin(entry);
    String savedHash = entry.text("sha256", "");
    if (saved && !Files.exists(DataFiles.locate(entry, entry.get(key).text(), savedHash))) {
      notes.warn(
          entry.get(key).text()
              + " is missing, so its no-go areas are neither drawn nor checked; put it beside the plan");
      return List.of(NoGoArea.builder(List.of()).source(source).build());
    }
    Path file = DataFiles.existing(entry.get(key), savedHash);
    List<NoGoArea> areas =
        key.equals("file")
            ? GeoJsonAreas.read(file, entry, name(entry), notes)
            : List.of(SafeWater.read(file, entry, name(entry), outline, notes));
    String hash = DataFiles.hash(file);
    if (!savedHash.isEmpty() && !savedHash.equalsIgnoreCase(hash)) {
      notes.warn(DataFiles.changed(file));
    }
    source.put(key, DataFiles.savedPath(file));
    // A plan keeps the hash of the data that it was made with.
    source.put("sha256", saved && !savedHash.isEmpty() ? savedHash : hash);
    return areas.stream()
        .map(area -> area.toBuilder().margin(margin).source(source).build())
        .toList();
  }

  private static String name(Json entry) {
    return entry.has("name") ? entry.get("name").label() : "";
  }

  private static double margin(Json entry) {
    double margin = entry.has("margin") ? entry.get("margin").number(Unit.KILOMETRES) : 0;
    if (margin < 0) {
      throw entry.get("margin").error("must not be negative");
    }
    return margin;
  }
}
