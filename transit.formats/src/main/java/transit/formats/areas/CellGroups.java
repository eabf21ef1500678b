package transit.formats.areas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The groups of a set of cells that are joined by their edges. It labels runs of cells along the
 * rows by union-find, so its memory grows with the length of the coast and not with the area.
 */
final class CellGroups {
  /** The first cell of each run, in order. */
  private final int[] starts;

  /** For each run, an earlier run of its group, or itself. */
  private final int[] parents;

  CellGroups(BitSet cells, int width) {
    IntStream.Builder firsts = IntStream.builder();
    IntStream.Builder afters = IntStream.builder();
    int clear = 0;
    for (int cell = cells.nextSetBit(0); cell >= 0; ) {
      clear = clear > cell ? clear : cells.nextClearBit(cell);
      int end = Math.min(clear, cell - cell % width + width);
      firsts.add(cell);
      afters.add(end);
      cell = cells.nextSetBit(end);
    }
    starts = firsts.build().toArray();
    int[] ends = afters.build().toArray();
    parents = IntStream.range(0, starts.length).toArray();
    int above = 0;
    for (int run = 0; run < starts.length; run++) {
      while (ends[above] <= starts[run] - width) {
        above++;
      }
      for (int other = above; starts[other] < ends[run] - width; other++) {
        int a = root(run);
        int b = root(other);
        parents[Math.max(a, b)] = Math.min(a, b);
      }
    }
  }

  /** Returns the label of the group that a cell of the set is in. */
  int of(int cell) {
    int found = Arrays.binarySearch(starts, cell);
    return root(found >= 0 ? found : -found - 2);
  }

  private int root(int run) {
    int at = run;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
