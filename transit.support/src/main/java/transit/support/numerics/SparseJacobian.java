package transit.support.numerics;

import transit.api.nlp.Sparsity;

/** A Jacobian in compressed sparse rows. Entries at one place add up. */
public final class SparseJacobian {
  private final int[] rowStart;
  private final int[] columns;
  private final int[] sourceEntry;
  private final double[] values;

  private SparseJacobian(int[] rowStart, int[] columns, int[] sourceEntry, double[] values) {
    this.rowStart = rowStart;
    this.columns = columns;
    this.sourceEntry = sourceEntry;
    this.values = values;
  }

  /** Returns a matrix of zeros, to be filled by {@link #with}. */
  public static SparseJacobian shaped(Sparsity sparsity, int rows) {
    int[] rowStart = new int[rows + 1];
    for (int entry = 0; entry < sparsity.size(); entry++) {
      rowStart[sparsity.row(entry) + 1]++;
    }
    for (int row = 0; row < rows; row++) {
      rowStart[row + 1] += rowStart[row];
    }
    int[] next = rowStart.clone();
    int[] columns = new int[sparsity.size()];
    int[] sourceEntry = new int[sparsity.size()];
    for (int entry = 0; entry < sparsity.size(); entry++) {
      int place = next[sparsity.row(entry)]++;
      columns[place] = sparsity.column(entry);
      sourceEntry[place] = entry;
    }
    return new SparseJacobian(rowStart, columns, sourceEntry, new double[columns.length]);
  }

  /** Returns a matrix of this shape, given its entries in the order of the sparsity. */
  public SparseJacobian with(double[] entries) {
    SparseJacobian filled =
        new SparseJacobian(rowStart, columns, sourceEntry, new double[entries.length]);
    filled.load(entries);
    return filled;
  }

  /** Overwrites the values with entries in the order of the sparsity. */
  public void load(double[] entries) {
    for (int place = 0; place < values.length; place++) {
      values[place] = entries[sourceEntry[place]];
    }
  }

  /** Returns this matrix with a new column, counted from the first given, for each weight but 0. */
  public SparseJacobian withSlacks(int firstColumn, double[] rowWeights) {
    int[] wideStart = new int[rowStart.length];
    int[] wideColumns = new int[columns.length + rows()];
    double[] wideValues = new double[wideColumns.length];
    int column = firstColumn;
    for (int row = 0; row < rows(); row++) {
      int length = rowStart[row + 1] - rowStart[row];
      System.arraycopy(columns, rowStart[row], wideColumns, wideStart[row], length);
      System.arraycopy(values, rowStart[row], wideValues, wideStart[row], length);
      int end = wideStart[row] + length;
      if (rowWeights[row] != 0) {
        wideColumns[end] = column++;
        wideValues[end++] = rowWeights[row];
      }
      wideStart[row + 1] = end;
    }
    return new SparseJacobian(wideStart, wideColumns, new int[0], wideValues);
  }

  public int rows() {
    return rowStart.length - 1;
  }

  /** Returns a row's first place. Its places run up to the next row's first. */
  public int rowStart(int row) {
    return rowStart[row];
  }

  public int column(int place) {
    return columns[place];
  }

  public double value(int place) {
    return values[place];
  }

  public void set(int place, double value) {
    values[place] = value;
  }

  public double rowTimes(int row, double[] vector) {
    double sum = 0;
    for (int place = rowStart[row]; place < rowStart[row + 1]; place++) {
      sum += values[place] * vector[columns[place]];
    }
    return sum;
  }

  /** Returns the sum of the magnitudes of a row's entries. */
  public double rowSize(int row) {
    double sum = 0;
    for (int place = rowStart[row]; place < rowStart[row + 1]; place++) {
      sum += Math.abs(values[place]);
    }
    return sum;
  }

  /** Adds a multiple of a row to {@code sum}. */
  public void addRow(double[] sum, double factor, int row) {
    for (int place = rowStart[row]; place < rowStart[row + 1]; place++) {
      sum[columns[place]] += factor * values[place];
    }
  }
}
