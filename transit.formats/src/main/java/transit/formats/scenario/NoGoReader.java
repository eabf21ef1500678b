package transit.formats.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import transit.api.NoGoArea;
import transit.api.Scenario;
import transit.api.Unit;
import transit.api.format.Grid;
import transit.formats.areas.SafeWater;
import transit.formats.grids.GridFormat;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.support.text.Suggestions;

/** Reads the entries of a scenario's {@code noGo}: outlines and depth grids. */
final class NoGoReader {
  static final List<String> GRID_KEYS =
      List.of(
          "bathymetry",
          "shallowerThan",
          "variable",
          "positive",
          "unit",
          "name",
          "margin",
          "opaque",
          "crs",
          "sha256");
  private static final List<String> KINDS = List.of("polygon", "file", "bathymetry", "safeWater");

  private final Scenario outline;
  private final DataReaders readers;
  private final ReaderNotes notes;
  private final boolean saved;
  private final VectorEntries vectors;

  NoGoReader(Scenario outline, DataReaders readers, ReaderNotes notes, boolean saved) {
    this.outline = outline;
    this.readers = readers;
    this.notes = notes;
    this.saved = saved;
    vectors = new VectorEntries(outline, readers, notes, saved);
  }

  List<NoGoArea> read(Json entry) {
    String name = entry.has("name") ? entry.get("name").label() : "";
    double margin = margin(entry);
    boolean opaque = entry.has("opaque") && entry.get("opaque").truth();
    return areas(entry, name).stream()
        .map(area -> area.toBuilder().margin(margin).opaque(opaque).build())
        .toList();
  }

  private List<NoGoArea> areas(Json entry, String name) {
    if (entry.has("polygon")) {
      return vectors.polygonEntry(entry, name);
    }
    if (entry.has("safeWater")) {
      return vectors.waterEntry(entry, name);
    }
    if (entry.has("file")) {
      return vectors.fileEntry(entry, name);
    }
    if (entry.has("bathymetry")) {
      return List.of(gridEntry(entry, name));
    }
    entry.allowOnly(
        Stream.of(KINDS, VectorEntries.POLYGON_KEYS, VectorEntries.FILE_KEYS, GRID_KEYS)
            .flatMap(List::stream)
            .distinct()
            .toList());
    throw entry.error("an area needs one of the keys " + Suggestions.list(KINDS));
  }

  private NoGoArea gridEntry(Json entry, String name) {
    entry.allowOnly(GRID_KEYS);
    double least = SafeWater.leastMetres(entry.get("shallowerThan"));
    Optional<EntryFile<Grid>> found =
        EntryFile.read(
            entry, "bathymetry", file -> grid(file, entry), Grid::sidecars, notes, saved);
    if (found.isEmpty()) {
      return NoGoArea.builder(List.of()).source(EntryFile.asTyped(entry)).build();
    }
    EntryFile<Grid> file = found.get();
    return new SafeWater(file.path(), file.content(), entry, outline, notes)
        .area(least, margin(entry), name).toBuilder().source(file.source()).build();
  }

  private Grid grid(Path file, Json entry) {
    return readers.read(
        file,
        Grid.class,
        entry,
        "variable",
        context -> new GridFormat().read(file, Grid.class, context));
  }

  private static double margin(Json entry) {
    double margin = entry.has("margin") ? entry.get("margin").number(Unit.KILOMETRES) : 0;
    if (margin < 0) {
      throw entry.get("margin").error("must not be negative");
    }
    return margin;
  }
}
