package transit.support.numerics;

import java.util.Arrays;
import transit.api.nlp.Sparsity;

/** Collects the places of a sparse matrix's entries. */
public final class SparsityBuilder {
  private int[] rows = new int[256];
  private int[] columns = new int[256];
  private int size;

  private void add(int row, int column) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
    }
    rows[size] = row;
    columns[size++] = column;
  }

  /** Adds a row's columns from one up to, and not including, another. */
  public void addRow(int row, int from, int to) {
    for (int column = from; column < to; column++) {
      add(row, column);
    }
  }

  public Sparsity sparsity() {
    return Sparsity.of(Arrays.copyOf(rows, size), Arrays.copyOf(columns, size));
  }
}
