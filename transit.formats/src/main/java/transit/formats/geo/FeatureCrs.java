package transit.formats.geo;

import java.nio.file.Path;
import java.util.function.Supplier;
import transit.api.InputException;
import transit.api.format.FeatureTable;
import transit.api.format.Shape;
import transit.formats.json.Json;

/** Places the shapes of a file on the Earth. */
public final class FeatureCrs {
  private FeatureCrs() {}

  /** Returns the system that an entry gives for a file, else the file's own, else WGS 84. */
  public static Crs of(FeatureTable features, Json entry) {
    return Crs.givenIn(entry).orElseGet(() -> own(features));
  }

  /** Returns what a conversion gives, and reports its failure at a shape's place. */
  public static <T> T converted(Path file, Shape shape, Supplier<T> conversion) {
    try {
      return conversion.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(file.toString(), shape.place(), String.valueOf(e.getMessage()));
    }
  }

  private static Crs own(FeatureTable features) {
    String name = features.coordinateSystem();
    try {
      return name.isEmpty() ? Crs.WGS84 : Crs.named(name);
    } catch (IllegalArgumentException e) {
      throw features.error(-1, -1, String.valueOf(e.getMessage()));
    }
  }
}
