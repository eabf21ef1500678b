package transit.engine.sight;

/**
 * Finds a diamond angle's place among rising ones in about constant time, by buckets. Immutable.
 */
final class AngleIndex {
  private final double[] angles;

  /** For each bucket, how many of the angles come before it. */
  private final int[] before;

  AngleIndex(double[] angles) {
    this.angles = angles;
    before = new int[4 * Integer.highestOneBit(angles.length + 1) + 1];
    for (int bucket = 0, count = 0; bucket < before.length; bucket++) {
      while (count < angles.length && angles[count] * (before.length - 1) < 4.0 * bucket) {
        count++;
      }
      before[bucket] = count;
    }
  }

  /**
   * Returns the index of the first angle after one, counting on through a further turn either way.
   */
  int firstAfter(double angle) {
    int turns = angle < 0 ? -1 : (int) (angle / 4);
    double within = angle - 4 * turns;
    int index = before[(int) (within * (before.length - 1) / 4)];
    while (index < angles.length && angles[index] <= within) {
      index++;
    }
    return turns * angles.length + index;
  }
}
