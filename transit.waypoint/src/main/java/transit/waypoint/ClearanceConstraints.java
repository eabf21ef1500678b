package transit.waypoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fences as bounds and constraints on the variables. Each constraint must be at least 0. */
final class ClearanceConstraints {
  /** Constraints are this many units for each leg's length, which keeps their multipliers small. */
  private static final double STEEPNESS = 5;

  final double[] lower;
  final double[] upper;

  private final VariableLayout freedom;
  private final double clearance;
  private final List<TrackCorridors.Wall> walls = new ArrayList<>();
  private final List<TrackCorridors.Post> posts;

  /** Asks for a clearance, as a share of the legs' length. */
  ClearanceConstraints(VariableLayout freedom, double clearance) {
    this.freedom = freedom;
    this.clearance = clearance;
    lower = freedom.lower();
    upper = freedom.upper();
    posts = freedom.fences.posts;
    for (TrackCorridors.Wall wall : freedom.fences.walls) {
      if (freedom.ends[wall.waypoint()] - freedom.firsts[wall.waypoint()] == 1) {
        tighten(wall);
      } else {
        walls.add(wall);
      }
    }
  }

  int count() {
    return walls.size() + posts.size();
  }

  /** Declares the Jacobian's entries, for constraints that begin at a row. */
  void declare(SparsityBuilder jacobian, int firstRow) {
    int row = firstRow;
    for (TrackCorridors.Wall wall : walls) {
      jacobian.addRow(row++, freedom.firsts[wall.waypoint()], freedom.ends[wall.waypoint()]);
    }
    for (TrackCorridors.Post post : posts) {
      jacobian.addRow(row, freedom.firsts[post.leg()], freedom.ends[post.leg()]);
      jacobian.addRow(row++, freedom.firsts[post.leg() + 1], freedom.ends[post.leg() + 1]);
    }
  }

  void evaluate(double[] x, double[] y, double[] values, int firstRow) {
    int row = firstRow;
    for (TrackCorridors.Wall wall : walls) {
      values[row++] =
          STEEPNESS
              * (wall.room(x[wall.waypoint()], y[wall.waypoint()]) / freedom.units[wall.waypoint()]
                  - clearance);
    }
    for (TrackCorridors.Post post : posts) {
      int leg = post.leg();
      double cross =
          (x[leg] - post.x()) * (y[leg + 1] - post.y())
              - (y[leg] - post.y()) * (x[leg + 1] - post.x());
      values[row++] = scale(post) * cross - STEEPNESS * clearance;
    }
  }

  void differentiate(double[] x, double[] y, double[] jacobian, int firstEntry) {
    int entry = firstEntry;
    for (TrackCorridors.Wall wall : walls) {
      double scale = STEEPNESS / freedom.units[wall.waypoint()];
      entry = project(wall.waypoint(), scale * wall.nx(), scale * wall.ny(), jacobian, entry);
    }
    for (TrackCorridors.Post post : posts) {
      int leg = post.leg();
      double scale = scale(post);
      entry =
          project(
              leg,
              scale * (y[leg + 1] - post.y()),
              scale * (post.x() - x[leg + 1]),
              jacobian,
              entry);
      entry =
          project(
              leg + 1, scale * (post.y() - y[leg]), scale * (x[leg] - post.x()), jacobian, entry);
    }
  }

  /**
   * Fills each leg's multiple of (from x)·(to y) - (from y)·(to x), the only curvature that posts
   * have.
   */
  void twists(double[] multipliers, int firstRow, double[] twists) {
    Arrays.fill(twists, 0);
    int row = firstRow + walls.size();
    for (TrackCorridors.Post post : posts) {
      twists[post.leg()] += multipliers[row++] * scale(post);
    }
  }

  private double scale(TrackCorridors.Post post) {
    int leg = post.leg();
    return STEEPNESS
        * post.side()
        / (TrackBuilder.length(freedom.track, leg)
            * Math.max(freedom.units[leg], freedom.units[leg + 1]));
  }

  private int project(int waypoint, double byX, double byY, double[] jacobian, int firstEntry) {
    int entry = firstEntry;
    for (int v = freedom.firsts[waypoint]; v < freedom.ends[waypoint]; v++) {
      jacobian[entry++] = byX * freedom.moveX[v] + byY * freedom.moveY[v];
    }
    return entry;
  }

  /** A wall on a waypoint with one variable is a bound, which costs a backend less. */
  private void tighten(TrackCorridors.Wall wall) {
    int waypoint = wall.waypoint();
    int v = freedom.firsts[waypoint];
    double room =
        Math.max(
            0,
            wall.room(freedom.track.x(waypoint), freedom.track.y(waypoint))
                - clearance * freedom.units[waypoint]);
    double gain = wall.nx() * freedom.moveX[v] + wall.ny() * freedom.moveY[v];
    if (gain > 0) {
      lower[v] = Math.max(lower[v], -room / gain);
    } else if (gain < 0) {
      upper[v] = Math.min(upper[v], -room / gain);
    }
  }
}
