package transit.formats.currents;

import java.util.BitSet;

/** The velocities at a box of nodes, and between them. Cells have the grid's indices. Immutable. */
final class VelocityBlock {
  private final NodeBox box;

  /** East and north by turns; 0 where there are no data. */
  private final double[] values;

  private final BitSet missing = new BitSet();

  // Steps in the values, and where node (0, 0, 0) of the grid would lie among them.
  private final int perRow;
  private final int perTime;
  private final int origin;

  VelocityBlock(NodeBox box, double[] east, double[] north) {
    this.box = box;
    values = new double[2 * box.size()];
    for (int node = 0; node < box.size(); node++) {
      if (Double.isFinite(east[node] + north[node])) {
        values[2 * node] = east[node];
        values[2 * node + 1] = north[node];
      } else {
        missing.set(node);
      }
    }
    perRow = 2 * box.columns();
    perTime = box.times() > 1 ? perRow * box.rows() : 0;
    origin = 2 * box.index(0, 0, 0);
  }

  /** Returns where a cell's east part is kept. Its north part is next. */
  int place(int column, int row, int time) {
    return origin + 2 * column + perRow * row + perTime * time;
  }

  /** Returns a part of the velocity at shares of the way across a cell, up it, and through it. */
  double interpolate(int place, double across, double up, double later) {
    double before = bilinear(place, across, up);
    return perTime == 0
        ? before
        : before + later * (bilinear(place + perTime, across, up) - before);
  }

  private double bilinear(int place, double across, double up) {
    double lower = values[place] + across * (values[place + 2] - values[place]);
    int above = place + perRow;
    double upper = values[above] + across * (values[above + 2] - values[above]);
    return lower + up * (upper - lower);
  }

  /** Returns whether a cell's four corners have data at a time. */
  boolean hasData(int column, int row, int time) {
    int node = box.index(column, row, time);
    int above = node + box.columns();
    return !(missing.get(node)
        || missing.get(node + 1)
        || missing.get(above)
        || missing.get(above + 1));
  }
}
