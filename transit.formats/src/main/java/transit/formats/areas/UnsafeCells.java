package transit.formats.areas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import transit.api.NoGoArea.Cells;

/** Sorts the cells of a window that are not deep enough by why they are not, for a picture. */
final class UnsafeCells {
  private UnsafeCells() {}

  /** Returns the cells of each kind, row by row. */
  static Map<Cells, BitSet> of(
      GridFrame frame,
      GridWindow window,
      double leastMetres,
      double metresPerUnit,
      boolean elevations) {
    float least = (float) (leastMetres / metresPerUnit);
    BitSet known = new BitSet();
    BitSet shallow = new BitSet();
    BitSet dry = new BitSet();
    window.forEachCell(
        frame,
        (cell, value) -> {
          if (Soundings.isKnown(value, metresPerUnit)) {
            float depth = elevations ? -value : value;
            known.set(cell);
            if (depth <= 0) {
              dry.set(cell);
            } else if (depth < least) {
              shallow.set(cell);
            }
          }
        });
    Map<Cells, BitSet> cells = new EnumMap<>(Cells.class);
    cells.put(Cells.SHALLOW, shallow);
    cells.put(Cells.DRY, dry);
    cells.put(Cells.GAP, dry.isEmpty() ? gaps(known, window.columns()) : new BitSet());
    return cells;
  }

  /** Returns the other cells that have known ones on both sides, in their row or their column. */
  private static BitSet gaps(BitSet known, int columns) {
    BitSet gaps = new BitSet();
    int[] lastInColumn = new int[columns];
    Arrays.fill(lastInColumn, -1);
    int last = -1;
    for (int cell = known.nextSetBit(0); cell >= 0; cell = known.nextSetBit(cell + 1)) {
      int column = cell % columns;
      if (last >= cell - column) {
        gaps.set(last + 1, cell);
      }
      if (lastInColumn[column] >= 0) {
        for (int between = lastInColumn[column] + columns; between < cell; between += columns) {
          gaps.set(between);
        }
      }
      lastInColumn[column] = cell;
      last = cell;
    }
    return gaps;
  }
}
