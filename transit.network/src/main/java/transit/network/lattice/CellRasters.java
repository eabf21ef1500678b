package transit.network.lattice;

import java.util.BitSet;
import transit.api.problem.Field;
import transit.api.problem.Problem;

/**
 * The field inside the cells of a lattice that their corners do not resolve, each as a raster of
 * its own at the resolution that it needs. Thread-safe.
 */
final class CellRasters {

  /** The points that all the rasters may have, which bounds the time and the memory. */
  private static final double MOST_POINTS = 1e6;

  static final int MOST_DIVISIONS = 64;

  private final LatticePoints lattice;
  private final Field field;
  private final int speeds;

  /** Into how many parts each side of a cell is divided, by the cell's south-west point. */
  private final int[] divisions;

  /** The cells in which the field depends on the heading. */
  private final BitSet directional = new BitSet();

  CellRasters(Problem problem, LatticePoints lattice, BitSet crossed) {
    this.lattice = lattice;
    field = problem.field();
    speeds = problem.speeds().length;
    divisions = new int[lattice.points()];
    boolean resolved = lattice.resolves(field);
    boolean symmetric = problem.legCosts().isSymmetric();
    double points = 0;
    for (int cell = crossed.nextSetBit(0); cell >= 0; cell = crossed.nextSetBit(cell + 1)) {
      double x = lattice.x(cell);
      double y = lattice.y(cell);
      double east = x + lattice.cellWidth;
      double north = y + lattice.cellHeight;
      double wanted =
          resolved
              ? 1
              : lattice.cell() / (LatticePoints.SPACING * field.resolutionKm(x, y, east, north));
      directional.set(cell, !symmetric && field.dependsOnHeading(x, y, east, north));
      if (wanted > 1 || directional.get(cell)) {
        divisions[cell] = (int) Math.max(1, Math.min(MOST_DIVISIONS, Math.ceil(wanted)));
        points +=
            (directional.get(cell) ? LatticePoints.STEPS.length : 1)
                * Math.pow(divisions[cell] + 1, 2);
      }
    }
    double thinning = Math.min(1, Math.sqrt(MOST_POINTS / points));
    for (int cell = 0; thinning < 1 && cell < divisions.length; cell++) {
      divisions[cell] = (int) Math.ceil(divisions[cell] * thinning);
    }
  }

  /** Returns the parts of a side of a cell; 0 if the cell needs no raster of its own. */
  int divisions(int cell) {
    return divisions[cell];
  }

  boolean anyDirectional() {
    return !directional.isEmpty();
  }

  /**
   * Returns a copy of some rasters, with those of the cells that depend on heading, or of those
   * that do not, made for a heading. A raster holds each point's speeds together, row by row.
   */
  double[][] with(double[][] rasters, boolean ofDirectional, double heading) {
    int count = 0;
    for (int cell = 0; cell < divisions.length; cell++) {
      count += points(cell, ofDirectional);
    }
    double[] x = new double[count];
    double[] y = new double[count];
    for (int cell = 0, at = 0; at < count; cell++) {
      int parts = divisions[cell];
      for (int i = 0; i < points(cell, ofDirectional); i++, at++) {
        x[at] = lattice.x(cell) + i % (parts + 1) * lattice.cellWidth / parts;
        y[at] = lattice.y(cell) + Math.floorDiv(i, parts + 1) * lattice.cellHeight / parts;
      }
    }
    double[] values = new double[speeds * count];
    field.probabilities(count, x, y, heading, values);
    double[][] made = rasters.clone();
    for (int cell = 0, at = 0; at < count; at += points(cell++, ofDirectional)) {
      int points = points(cell, ofDirectional);
      if (points > 0) {
        made[cell] = new double[speeds * points];
        for (int i = 0; i < points; i++) {
          for (int speed = 0; speed < speeds; speed++) {
            made[cell][speeds * i + speed] = values[speed * count + at + i];
          }
        }
      }
    }
    return made;
  }

  private int points(int cell, boolean ofDirectional) {
    return divisions[cell] > 0 && directional.get(cell) == ofDirectional
        ? (divisions[cell] + 1) * (divisions[cell] + 1)
        : 0;
  }
}
