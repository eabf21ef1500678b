package transit.support.raster;

/** Gathers the least and the greatest of some values, and whether any was missing. */
final class Extremes {
  double least = Double.POSITIVE_INFINITY;
  double most = Double.NEGATIVE_INFINITY;
  boolean gap;

  /** Adds a value, unless it is NaN. */
  void add(double value) {
    add(value, value);
  }

  void add(double low, double high) {
    if (low < least) {
      least = low;
    }
    if (high > most) {
      most = high;
    }
  }
}
