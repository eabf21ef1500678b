package transit.engine.floor;

/** What one sensor's probability never goes below on a patch, on any heading. Thread-safe. */
interface SensorFloor {
  /** Returns a level. */
  double level(Patch patch, int speed);

  /** Adds a level and a plane to the product for each speed. */
  default void addTo(Patch patch, PlaneProduct[] products) {
    for (int speed = 0; speed < products.length; speed++) {
      double level = level(patch, speed);
      products[speed].add(level, level, 0, 0);
    }
  }

  /** Returns about the most that smaller patches within one could give. No proof rests on it. */
  default double peak(Patch patch, int speed) {
    return level(patch, speed);
  }
}
