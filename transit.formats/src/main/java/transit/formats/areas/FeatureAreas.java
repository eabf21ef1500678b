package transit.formats.areas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import transit.api.InputException;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.format.FeatureTable;
import transit.api.format.Shape;
import transit.formats.geo.FeaturePlacement;
import transit.formats.json.Json;
import transit.formats.table.RowFilter;
import transit.formats.text.ReaderNotes;
import transit.support.table.Columns;
import transit.support.text.Figures;

/** Reads the polygons among features. Rings that cross themselves are the engine's to repair. */
public final class FeatureAreas {
  /** What to say of a ring for which {@link #spansHalfTheWorld} holds. */
  public static final String LONG_EDGE =
      "has an edge that spans over 180° of longitude; to cross the antimeridian instead, write -170 as 190";

  private final Path file;
  private final FeatureTable features;
  private final Json entry;
  private final FeaturePlacement placement;
  private final boolean geographic;
  private final ReaderNotes notes;
  private int notAreas;

  /** Takes the features of a file, and the scenario's entry that says how to read them. */
  public FeatureAreas(
      Path file, FeatureTable features, Json entry, boolean geographic, ReaderNotes notes) {
    this.file = file;
    this.features = features;
    this.entry = entry;
    this.geographic = geographic;
    this.notes = notes;
    placement = new FeaturePlacement(file, features, entry, geographic, notes);
  }

  /** Returns an area for each name among the features, and one for those with no name. */
  public List<NoGoArea> noGo(String entryName) {
    int[] names =
        Stream.of("name", "nameen|title|label|objnam|.*name")
            .flatMapToInt(key -> Arrays.stream(Columns.matching(features, key)))
            .toArray();
    Map<String, List<Polygon>> byName = new LinkedHashMap<>();
    for (int row : RowFilter.rows(features, entry)) {
      String own = names.length == 0 ? "" : features.text(row, names[0]);
      for (Shape shape : features.shapes(row)) {
        byName
            .computeIfAbsent(name(own, entryName, file), name -> new ArrayList<>())
            .addAll(polygons(shape));
      }
    }
    byName.values().removeIf(List::isEmpty);
    report(byName.values().stream().mapToInt(List::size).sum(), "no-go polygon");
    return byName.entrySet().stream()
        .map(named -> NoGoArea.builder(named.getValue()).name(named.getKey()).build())
        .toList();
  }

  /** Returns the polygons, as safe water. */
  public List<Polygon> water() {
    List<Polygon> water = new ArrayList<>();
    for (int row : RowFilter.rows(features, entry)) {
      features.shapes(row).forEach(shape -> water.addAll(polygons(shape)));
    }
    if (water.isEmpty()) {
      throw new InputException(
          file.toString(),
          "",
          "holds no polygon; the outline of the water must be closed into an area");
    }
    report(water.size(), "safe-water polygon");
    return water;
  }

  /** Returns whether a ring seems meant to cross the antimeridian but goes the long way round. */
  public static boolean spansHalfTheWorld(List<Point> ring) {
    Point previous = ring.get(ring.size() - 1);
    for (Point point : ring) {
      boolean atTheCut = Math.abs(point.x()) >= 180 || Math.abs(previous.x()) >= 180;
      if (Math.abs(point.x() - previous.x()) > 180 && !atTheCut) {
        return true;
      }
      previous = point;
    }
    return false;
  }

  private static String name(String own, String entryName, Path file) {
    if (own.isEmpty()) {
      return entryName.isEmpty() ? String.valueOf(file.getFileName()) : entryName;
    }
    return entryName.isEmpty() ? own : own + " (" + entryName + ")";
  }

  private List<Polygon> polygons(Shape shape) {
    if (shape.kind() != Shape.Kind.POLYGON || !encloses(shape.points())) {
      notAreas++;
      return List.of();
    }
    Polygon own =
        new Polygon(shape.points(), shape.holes().stream().filter(FeatureAreas::encloses).toList());
    Polygon polygon = placement.polygon(shape, own);
    if (geographic && spansHalfTheWorld(polygon.ring())) {
      notes.warn(file, shape.place() + " " + LONG_EDGE);
    }
    return List.of(polygon);
  }

  private static boolean encloses(List<Point> ring) {
    return ring.stream().distinct().limit(3).count() == 3;
  }

  private void report(int polygons, String what) {
    if (polygons == 0 && notAreas > 0) {
      throw new InputException(
          file.toString(),
          "",
          "holds lines or points but no polygon; a coastline must be closed into areas of land");
    }
    if (polygons == 0) {
      notes.warn(file, "holds no polygon");
      return;
    }
    notes.add(file, Figures.count(polygons, what) + placement.describe());
    if (notAreas > 0) {
      notes.warn(
          file,
          "left out "
              + Figures.count(notAreas, "shape")
              + " with no area, such as lines and points");
    }
  }
}
