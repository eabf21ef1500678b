package transit.formats.currents;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Rising coordinates, evenly spaced or not, and the cells between them. Immutable. */
final class NodeAxis {
  /** The one moment of a steady current. */
  static final NodeAxis STEADY = new NodeAxis(new double[] {0});

  /** Coordinates that differ by less than this differ only by rounding. */
  static final double NARROWEST = 1e-9;

  /** With this many, a search seldom has to step on from where its bucket points. */
  private static final int BUCKETS_PER_CELL = 8;

  private final double[] nodes;
  private final double first;
  private final double last;
  private final double[] perWidth;
  private final double bucketsPerUnit;

  /** The first cell that reaches into each of some even buckets. */
  private final int[] cellOfBucket;

  NodeAxis(double[] nodes) {
    this.nodes = nodes.clone();
    first = nodes[0];
    last = nodes[cells()];
    perWidth = new double[Math.max(1, cells())];
    bucketsPerUnit = cells() == 0 ? 0 : BUCKETS_PER_CELL * cells() / (last - first);
    cellOfBucket = new int[bucket(last) + 1];
    for (int cell = 0; cell < cells(); cell++) {
      perWidth[cell] = 1 / (nodes[cell + 1] - nodes[cell]);
      Arrays.fill(cellOfBucket, bucket(nodes[cell]) + 1, bucket(nodes[cell + 1]) + 1, cell);
    }
  }

  int size() {
    return nodes.length;
  }

  int cells() {
    return nodes.length - 1;
  }

  double node(int index) {
    return nodes[index];
  }

  double[] nodes() {
    return nodes.clone();
  }

  double first() {
    return first;
  }

  double last() {
    return last;
  }

  /** The widths of the cells. */
  DoubleSummaryStatistics widths() {
    return IntStream.range(0, cells())
        .mapToDouble(i -> nodes[i + 1] - nodes[i])
        .summaryStatistics();
  }

  /** Returns the nearest value on the axis. */
  double clamp(double value) {
    return value > first ? (value < last ? value : last) : first;
  }

  /** Returns the first cell that holds a value on the axis. */
  int cell(double value) {
    int cell = cellOfBucket[bucket(value)];
    while (value < last ? value > nodes[cell + 1] : cell < cells() - 1) {
      cell++;
    }
    return cell;
  }

  /** Returns the last cell that holds a value on the axis. */
  int lastCell(double value) {
    int cell = cell(value);
    return cell < cells() - 1 && value == nodes[cell + 1] ? cell + 1 : cell;
  }

  /** Returns how far a value lies across a cell, from 0 to 1 within it. */
  double share(int cell, double value) {
    return (value - nodes[cell]) * perWidth[cell];
  }

  private int bucket(double value) {
    return (int) ((value - first) * bucketsPerUnit);
  }
}
