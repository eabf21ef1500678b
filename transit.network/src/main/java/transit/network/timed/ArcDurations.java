package transit.network.timed;

import java.util.Arrays;
import java.util.Optional;
import transit.api.problem.Problem;
import transit.support.current.Water;

/** How long the arcs of a table take in the current, by the midpoint rule. Immutable. */
final class ArcDurations {
  /** This share of the speed must do to keep on an arc, since only a few points of it are tried. */
  private static final double USABLE_SPEED = 0.98;

  private final ArcTable table;
  private final double[] speeds;
  private final TimeSlices slices;

  /** The current's two parts by turns, for each slice of each probe, and one slice to spare. */
  private final float[] flows;

  private final double strongest;
  private final double[] leastPaces;

  /** Takes the times at which to sample a current that varies. */
  ArcDurations(Problem problem, ArcTable table, TimeSlices ifVarying) {
    this.table = table;
    speeds = problem.speeds();
    Optional<Water> water = Water.of(problem.scenario());
    slices = water.isEmpty() || water.get().isSteady() ? TimeSlices.STEADY : ifVarying;
    double[] times = slices.times();
    double[] flow = new double[2 * times.length];
    flows = new float[2 * (table.probes() * times.length + 1)];
    double mostSquare = 0;
    for (int probe = 0, at = 0; water.isPresent() && probe < table.probes(); probe++) {
      problem.legCosts().current(table.probeX(probe), table.probeY(probe), times, flow);
      for (int i = 0; i < flow.length; i += 2) {
        flows[at++] = (float) flow[i];
        flows[at++] = (float) flow[i + 1];
        mostSquare = Math.max(mostSquare, flow[i] * flow[i] + flow[i + 1] * flow[i + 1]);
      }
    }
    strongest = Math.sqrt(mostSquare);
    leastPaces = Arrays.stream(speeds).map(speed -> 1 / (speed + strongest)).toArray();
  }

  boolean isStill() {
    return strongest == 0;
  }

  boolean isSteady() {
    return slices.count() == 1;
  }

  /** Returns a time that an arc cannot beat. */
  double leastHours(int arc, int speed) {
    return table.lengths[arc] * leastPaces[speed];
  }

  /** Returns the duration; infinite if the arc cannot be sailed then. */
  double hours(int arc, int speed, double startTime) {
    double through = speeds[speed];
    if (strongest == 0) {
      return leastHours(arc, speed);
    }
    boolean mayClose = strongest > USABLE_SPEED * through;
    if (mayClose && isClosed(arc, through, table.nodeProbes[table.tails[arc]], startTime)) {
      return Double.POSITIVE_INFINITY;
    }
    int last = table.firstPieces[arc + 1];
    double km = table.lengths[arc] / (last - table.firstPieces[arc]);
    double step = km / through;
    double time = startTime;
    for (int piece = table.firstPieces[arc]; piece < last; piece++) {
      double ground = groundSpeed(arc, through, table.pieceProbes[piece], time + step / 2);
      if (ground == 0) {
        return Double.POSITIVE_INFINITY;
      }
      step = km / ground;
      time += step;
    }
    return mayClose && isClosed(arc, through, table.nodeProbes[table.heads[arc]], time)
        ? Double.POSITIVE_INFINITY
        : time - startTime;
  }

  private boolean isClosed(int arc, double through, int probe, double time) {
    return groundSpeed(arc, USABLE_SPEED * through, probe, time) == 0;
  }

  private double groundSpeed(int arc, double through, int probe, double time) {
    double position = slices.position(time);
    int slice = (int) position;
    int at = 2 * (slices.count() * probe + slice);
    double east = flows[at] + (position - slice) * (flows[at + 2] - flows[at]);
    double north = flows[at + 1] + (position - slice) * (flows[at + 3] - flows[at + 1]);
    return Water.groundSpeed(
        through,
        east * table.courseX[arc] + north * table.courseY[arc],
        east * table.courseY[arc] - north * table.courseX[arc]);
  }
}
