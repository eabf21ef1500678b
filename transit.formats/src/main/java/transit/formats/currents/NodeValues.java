package transit.formats.currents;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A value at each node of a grid, such as one part of the velocity in km/h. */
interface NodeValues {
  /** Returns a new array in the order of {@link NodeBox#index}; NaN where there are no data. */
  double[] read(NodeBox box);

  /** Returns the values of an array that holds a whole grid. */
  static NodeValues of(double[] all, NodeBox whole) {
    return box -> {
      double[] part = new double[box.size()];
      copy(all, whole, box, part, box);
      return part;
    };
  }

  /** Returns a function of these values and others, node by node. */
  default NodeValues combined(NodeValues others, DoubleBinaryOperator function) {
    return box -> {
      double[] values = read(box);
      double[] second = others.read(box);
      Arrays.setAll(values, node -> function.applyAsDouble(values[node], second[node]));
      return values;
    };
  }

  /** Returns these values with the first column repeated after so many. */
  default NodeValues closedAfter(int columns) {
    return box -> {
      if (box.column() + box.columns() <= columns) {
        return read(box);
      }
      double[] values = new double[box.size()];
      NodeBox inner = box.withColumns(box.column(), box.columns() - 1);
      NodeBox seam = box.withColumns(columns, 1);
      copy(read(inner), inner, inner, values, box);
      copy(read(box.withColumns(0, 1)), seam, seam, values, box);
      return values;
    };
  }

  private static void copy(
      double[] from, NodeBox source, NodeBox part, double[] to, NodeBox target) {
    for (int time = part.time(); time < part.time() + part.times(); time++) {
      for (int row = part.row(); row < part.row() + part.rows(); row++) {
        System.arraycopy(
            from,
            source.index(part.column(), row, time),
            to,
            target.index(part.column(), row, time),
            part.columns());
      }
    }
  }
}
