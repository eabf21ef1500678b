package transit.api.format;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.InputException;

/**
 * The features of a GIS file: each row holds one feature's properties, and has its shapes. It keeps
 * no file open. Immutable.
 *
 * <p>In {@link #error}, a column of -1 is the feature as a whole. A format whose files may hold
 * several layers reads the one that {@code context.setting("layer")} names.
 */
@ConsumerType
public interface FeatureTable extends Table {
  /**
   * Returns a feature's shapes in the file's own coordinates, one for each part of a geometry; none
   * if it has no geometry. Bad content is an {@link InputException}.
   */
  List<Shape> shapes(int row);

  /** Returns where a feature stands in the file, such as {@code record 12}. */
  String place(int row);

  /** Returns the coordinate system, as {@link Grid#coordinateSystem()} does. */
  default String coordinateSystem() {
    return "";
  }

  /** The other files that were read with it, which count in a saved plan's hash. */
  default List<Path> sidecars() {
    return List.of();
  }
}
