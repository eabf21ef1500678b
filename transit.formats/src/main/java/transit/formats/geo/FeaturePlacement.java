package transit.formats.geo;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.format.FeatureTable;
import transit.api.format.Shape;
import transit.formats.json.Json;
import transit.formats.text.GeographicAxis;
import transit.formats.text.ReaderNotes;

/** Puts the shapes of a file where the scenario is: on the Earth, or on a plane in km. */
public final class FeaturePlacement {
  /** What to say of a file with a coordinate system, in a scenario on a plane. */
  public static final String NEEDS_EARTH =
      "the file's positions are on the Earth; give the scenario \"crs\": \"EPSG:4326\"";

  private final Path file;
  private final @Nullable Crs crs;

  /** On the Earth, the system is the one that the entry gives, else the file's own, else WGS 84. */
  public FeaturePlacement(
      Path file, FeatureTable features, Json entry, boolean geographic, ReaderNotes notes) {
    this.file = file;
    if (geographic) {
      crs = Crs.givenIn(entry).orElseGet(() -> own(features, notes));
      crs.warnIfRough(file, notes);
    } else if (entry.has("crs") || !features.coordinateSystem().isEmpty()) {
      throw entry
          .get("file")
          .error(NEEDS_EARTH + ". A file for a plane is in km, and names no coordinate system");
    } else {
      crs = null;
    }
  }

  /** What a note adds about the coordinates, from its comma; empty for WGS 84. */
  public String describe() {
    return crs == null ? ", in km" : crs == Crs.WGS84 ? "" : ", in " + crs.name();
  }

  /** Returns the position of a shape that is a point. */
  public Point point(Shape shape) {
    Point own = shape.points().get(0);
    Crs system = crs;
    return system == null ? own : converted(shape, () -> GeographicAxis.wrap(system.toEarth(own)));
  }

  /** Returns a polygon that was made from a shape. */
  public Polygon polygon(Shape shape, Polygon own) {
    Crs system = crs;
    return system == null ? own : converted(shape, () -> system.toEarth(own));
  }

  private <T> T converted(Shape shape, Supplier<T> conversion) {
    try {
      return conversion.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(file.toString(), shape.place(), String.valueOf(e.getMessage()));
    }
  }

  private Crs own(FeatureTable features, ReaderNotes notes) {
    String name = features.coordinateSystem();
    // Only GeoJSON's standard says what a file that names no system is in.
    if (name.isEmpty() && !(features instanceof GeoJson)) {
      notes.warn(
          file,
          "names no coordinate system, so it is read as degrees on WGS 84; give its \"crs\" to be sure");
    }
    try {
      return name.isEmpty() ? Crs.WGS84 : Crs.named(name);
    } catch (IllegalArgumentException e) {
      throw features.error(-1, -1, String.valueOf(e.getMessage()));
    }
  }
}
