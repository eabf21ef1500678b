package transit.solvers.interior;

import java.util.Arrays;

/**
 * A symmetric matrix that stores each row from its first entry to the diagonal. Its LDLᵀ factors
 * fit the same space, so a band with a few full rows at the end factors in linear time.
 */
final class Skyline {
  /** A pivot that cancels to this share of its terms has no sign to trust. */
  private static final double CANCELLED = 1e-15;

  private final int[] firstColumns;

  /** For each row, where column 0 would be stored. */
  private final int[] origins;

  private final double[] inversePivots;
  private final double[] entries;
  private final double[] factors;

  Skyline(int[] firstColumns) {
    this.firstColumns = firstColumns;
    origins = new int[firstColumns.length];
    int size = 0;
    for (int row = 0; row < firstColumns.length; row++) {
      origins[row] = size - firstColumns[row];
      size += row - firstColumns[row] + 1;
    }
    entries = new double[size];
    factors = new double[size];
    inversePivots = new double[firstColumns.length];
  }

  /** Returns where an entry is stored, for {@link #add}. */
  int place(int row, int column) {
    return origins[Math.max(row, column)] + Math.min(row, column);
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  void add(int place, double value) {
    entries[place] += value;
  }

  /**
   * Factors the matrix with a shift on the diagonal of its leading rows, and returns whether it has
   * just as many positive eigenvalues as there are such rows. The entries are kept.
   */
  boolean factor(int leadingRows, double shift) {
    System.arraycopy(entries, 0, factors, 0, entries.length);
    int negativesLeft = firstColumns.length - leadingRows;
    for (int row = 0; row < firstColumns.length; row++) {
      double diagonal = factors[origins[row] + row] + (row < leadingRows ? shift : 0);
      double pivot = eliminate(row, diagonal);
      if (!(Math.abs(pivot) > CANCELLED * Math.abs(diagonal))
          || (pivot < 0 && --negativesLeft < 0)) {
        return false;
      }
      inversePivots[row] = 1 / pivot;
    }
    return negativesLeft == 0;
  }

  /** Overwrites a right-hand side with the solution. */
  void solve(double[] vector) {
    for (int row = 0; row < vector.length; row++) {
      double sum = vector[row];
      for (int column = firstColumns[row]; column < row; column++) {
        sum -= factors[origins[row] + column] * vector[column];
      }
      vector[row] = sum;
    }
    for (int row = 0; row < vector.length; row++) {
      vector[row] *= inversePivots[row];
    }
    for (int row = vector.length - 1; row > 0; row--) {
      double known = vector[row];
      for (int column = firstColumns[row]; column < row; column++) {
        vector[column] -= factors[origins[row] + column] * known;
      }
    }
  }

  /** Turns a row into a row of L, and returns its pivot. */
  private double eliminate(int row, double diagonal) {
    int origin = origins[row];
    int first = firstColumns[row];
    for (int column = first + 1; column < row; column++) {
      int other = origins[column];
      double sum = factors[origin + column];
      for (int k = Math.max(first, firstColumns[column]); k < column; k++) {
        sum -= factors[origin + k] * factors[other + k];
      }
      factors[origin + column] = sum;
    }
    double pivot = diagonal;
    for (int column = first; column < row; column++) {
      double scaled = factors[origin + column] * inversePivots[column];
      pivot -= scaled * factors[origin + column];
      factors[origin + column] = scaled;
    }
    return pivot;
  }
}
