package transit.formats.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A growing list of texts that takes a few bytes for each, where a string takes about fifty. */
final class TextCells extends AbstractList<String> {
  private final StringBuilder characters = new StringBuilder();
  private int[] ends = new int[64];
  private int size;

  @Override
  public boolean add(String cell) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, size + size / 2);
    }
    characters.append(cell);
    ends[size++] = characters.length();
    return true;
  }

  /** Adds the cells of a row, and returns a view of them. */
  List<String> addRow(List<String> cells) {
    int first = size;
    int count = cells.size();
    addAll(cells);
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return TextCells.this.get(first + Objects.checkIndex(index, count));
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  @Override
  public String get(int index) {
    return characters.substring(
        index == 0 ? 0 : ends[index - 1], ends[Objects.checkIndex(index, size)]);
  }

  @Override
  public int size() {
    return size;
  }
}
