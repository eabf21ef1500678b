package transit.formats.areas;

import java.util.BitSet;

/**
 * Which cells of a window are deep enough, as elevations and as depths, and the figures that tell
 * which of the two they are. It keeps two bits for each cell.
 */
final class Soundings {
  /** No sea is deeper and no land higher, so a larger value marks a cell with no data. */
  static final float DEEPEST_METRES = 11_100;

  /** ESRI's mark for no data, which files often use without saying so. */
  private static final float USUAL_NO_DATA = 9999;

  private final double metresPerUnit;
  private final float least;
  private final BitSet deepAsElevations = new BitSet();
  private final BitSet deepAsDepths = new BitSet();
  private int negatives;
  private int positives;
  private float lowest;
  private float highest;

  Soundings(GridFrame frame, GridWindow window, double leastMetres, double metresPerUnit) {
    this.metresPerUnit = metresPerUnit;
    least = (float) (leastMetres / metresPerUnit);
    window.forEachCell(frame, this::add);
  }

  private void add(int cell, float value) {
    if (!isKnown(value)) {
      return;
    }
    if (value < 0) {
      negatives++;
      lowest = Math.min(lowest, value);
    } else if (value > 0) {
      positives++;
      highest = Math.max(highest, value);
    }
    if (value != 0 && Math.abs(value) >= least) {
      (value < 0 ? deepAsElevations : deepAsDepths).set(cell);
    }
  }

  /** Returns whether a value is a real height or depth. */
  boolean isKnown(float value) {
    return isKnown(value, metresPerUnit);
  }

  static boolean isKnown(float value, double metresPerUnit) {
    return Math.abs(value) * metresPerUnit <= DEEPEST_METRES && Math.abs(value) != USUAL_NO_DATA;
  }

  /** Returns the cells that are deep enough, row by row. */
  BitSet deep(boolean elevations) {
    return elevations ? deepAsElevations : deepAsDepths;
  }

  int negatives() {
    return negatives;
  }

  int positives() {
    return positives;
  }

  /** The lowest value, or 0 if none is negative. */
  float lowest() {
    return lowest;
  }

  /** The highest value, or 0 if none is positive. */
  float highest() {
    return highest;
  }
}
