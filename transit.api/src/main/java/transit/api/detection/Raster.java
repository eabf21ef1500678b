package transit.api.detection;

import org.osgi.annotation.versioning.ProviderType;
import transit.api.Point;
import transit.api.Region;

/**
 * A grid's values at the scenario's positions, whatever the grid's own coordinates. Thread-safe.
 */
@ProviderType
public interface Raster {
  /**
   * Returns the value, bilinear between the centres of cells and level from the outermost ones to
   * the grid's edge. It is NaN outside the grid and in a cell that has no value. Beside such a
   * cell, the others share its weight.
   */
  double at(Point position);

  /** Returns a value that {@link #at} never goes below in a box; NaN if it may have none there. */
  double least(Region box);

  /** Returns a value that {@link #at} never exceeds in a box; NaN if it may have none there. */
  double most(Region box);

  /** Returns the same grid with a value wherever it has none, inside it and outside. */
  Raster orElse(double value);

  /** The least value in any cell. */
  double lowest();

  /** The greatest value in any cell. */
  double highest();

  /** About the shorter side of a cell. */
  double cellKm();
}
