package transit.waypoint.nlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import transit.support.geometry.Corridor.Pivot;
import transit.support.geometry.Corridor.Wall;
import transit.support.geometry.TrackGeometry;
import transit.support.numerics.SparsityBuilder;

/** The corridors as bounds and constraints on the variables. Each constraint must be at least 0. */
final class ClearanceConstraints {
  /** Constraints are this many units for each leg's length, which keeps their multipliers small. */
  private static final double CONSTRAINT_SCALE = 5;

  final double[] lower;
  final double[] upper;

  private final VariableLayout layout;
  private final double clearance;
  private final List<Wall> walls = new ArrayList<>();
  private final List<Pivot> pivots;

  /** Asks for a clearance, as a share of the legs' length. */
  ClearanceConstraints(VariableLayout layout, double clearance) {
    this.layout = layout;
    this.clearance = clearance;
    lower = layout.lower();
    upper = layout.upper();
    pivots = layout.corridors.pivots;
    for (Wall wall : layout.corridors.walls) {
      if (layout.ends[wall.waypoint()] - layout.firsts[wall.waypoint()] == 1) {
        tighten(wall);
      } else {
        walls.add(wall);
      }
    }
  }

  int count() {
    return walls.size() + pivots.size();
  }

  /** Declares the Jacobian's entries, for constraints that begin at a row. */
  void declare(SparsityBuilder jacobian, int firstRow) {
    int row = firstRow;
    for (Wall wall : walls) {
      jacobian.addRow(row++, layout.firsts[wall.waypoint()], layout.ends[wall.waypoint()]);
    }
    for (Pivot pivot : pivots) {
      jacobian.addRow(row, layout.firsts[pivot.leg()], layout.ends[pivot.leg()]);
      jacobian.addRow(row++, layout.firsts[pivot.leg() + 1], layout.ends[pivot.leg() + 1]);
    }
  }

  void evaluate(double[] x, double[] y, double[] values, int firstRow) {
    int row = firstRow;
    for (Wall wall : walls) {
      values[row++] =
          CONSTRAINT_SCALE
              * (wall.room(x[wall.waypoint()], y[wall.waypoint()]) / layout.units[wall.waypoint()]
                  - clearance);
    }
    for (Pivot pivot : pivots) {
      int leg = pivot.leg();
      double cross =
          (x[leg] - pivot.corner().x()) * (y[leg + 1] - pivot.corner().y())
              - (y[leg] - pivot.corner().y()) * (x[leg + 1] - pivot.corner().x());
      values[row++] = scale(pivot) * cross - CONSTRAINT_SCALE * clearance;
    }
  }

  void differentiate(double[] x, double[] y, double[] jacobian, int firstEntry) {
    int entry = firstEntry;
    for (Wall wall : walls) {
      double scale = CONSTRAINT_SCALE / layout.units[wall.waypoint()];
      entry =
          project(wall.waypoint(), scale * wall.normalX(), scale * wall.normalY(), jacobian, entry);
    }
    for (Pivot pivot : pivots) {
      int leg = pivot.leg();
      double scale = scale(pivot);
      entry =
          project(
              leg,
              scale * (y[leg + 1] - pivot.corner().y()),
              scale * (pivot.corner().x() - x[leg + 1]),
              jacobian,
              entry);
      entry =
          project(
              leg + 1,
              scale * (pivot.corner().y() - y[leg]),
              scale * (x[leg] - pivot.corner().x()),
              jacobian,
              entry);
    }
  }

  /**
   * Fills each leg's weight on the cross product (from x)·(to y) - (from y)·(to x), the only
   * curvature that pivots have.
   */
  void crossWeights(double[] multipliers, int firstRow, double[] crossWeights) {
    Arrays.fill(crossWeights, 0);
    int row = firstRow + walls.size();
    for (Pivot pivot : pivots) {
      crossWeights[pivot.leg()] += multipliers[row++] * scale(pivot);
    }
  }

  private double scale(Pivot pivot) {
    int leg = pivot.leg();
    return CONSTRAINT_SCALE
        * pivot.side()
        / (TrackGeometry.length(layout.track, leg)
            * Math.max(layout.units[leg], layout.units[leg + 1]));
  }

  private int project(int waypoint, double byX, double byY, double[] jacobian, int firstEntry) {
    int entry = firstEntry;
    for (int v = layout.firsts[waypoint]; v < layout.ends[waypoint]; v++) {
      jacobian[entry++] = byX * layout.moveX[v] + byY * layout.moveY[v];
    }
    return entry;
  }

  /** A wall on a waypoint with one variable is a bound, which costs a backend less. */
  private void tighten(Wall wall) {
    int waypoint = wall.waypoint();
    int v = layout.firsts[waypoint];
    double room =
        Math.max(
            0,
            wall.room(layout.track.x(waypoint), layout.track.y(waypoint))
                - clearance * layout.units[waypoint]);
    double gain = wall.normalX() * layout.moveX[v] + wall.normalY() * layout.moveY[v];
    if (gain > 0) {
      lower[v] = Math.max(lower[v], -room / gain);
    } else if (gain < 0) {
      upper[v] = Math.min(upper[v], -room / gain);
    }
  }
}
