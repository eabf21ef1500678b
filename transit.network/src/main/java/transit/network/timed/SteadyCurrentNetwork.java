package transit.network.timed;

import transit.api.network.Network;
import transit.api.problem.Problem;

/** A lattice in a steady current, where each arc is one-way and some cannot be sailed. */
public final class SteadyCurrentNetwork {
  /** Durations are rounded up by this share, so that a path on time here is likely to be so. */
  private static final double ROUNDED_UP = 1e-3;

  private SteadyCurrentNetwork() {}

  /** Returns the network with an arc for each speed that costs less than every faster one. */
  public static Network of(Problem problem, ArcTable table) {
    ArcDurations durations = new ArcDurations(problem, table, TimeSlices.STEADY);
    int speeds = problem.speeds().length;
    Network.Builder network = Network.builder(table.nodes(), 1, speeds * table.arcs);
    for (int node = 0; node < table.nodes(); node++) {
      network.position(node, table.x[node], table.y[node]);
    }
    for (int arc = 0; arc < table.arcs; arc++) {
      double least = Double.POSITIVE_INFINITY;
      for (int speed = speeds - 1; speed >= 0; speed--) {
        double hours = durations.hours(arc, speed, 0) * (1 + ROUNDED_UP);
        double cost = table.means[speeds * arc + speed] * hours;
        if (cost < least) {
          least = cost;
          network.arc(table.tails[arc], table.heads[arc], speed, cost, hours);
        }
      }
    }
    return network.ends(table.start, table.goal).build();
  }
}
