package transit.network.grid;

import transit.api.Context;
import transit.api.Feature;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.support.numerics.Parallel;

/**
 * The exposure and duration of each way along a grid's edges, at each speed; infinite if the
 * current forbids it. Where costs vary in time, they are those in still water past the standing
 * sensors.
 */
final class EdgeCosts {
  /** Ways measured in one call: enough to fill the kernel, few enough to stop promptly. */
  private static final int BATCH = 128;

  /** Caps the samples over the whole grid where sensors reach far less than a cell. */
  private static final int SAMPLE_BUDGET = 4_000_000;

  private static final int LEAST_SAMPLES = 2;

  private final GridNodes nodes;
  private final GridEdges edges;
  private final LegCosts legCosts;
  private final Field field;
  private final boolean steadyCurrent;
  private final double resolutionKm;
  private final int speeds;
  private final int waysPerMeasure;
  private final double[] exposures;
  private final double[] durations;

  /** Measures the ways; some are missing if the context says to stop. */
  EdgeCosts(Problem problem, GridNodes nodes, GridEdges edges, Context context) {
    this.nodes = nodes;
    this.edges = edges;
    legCosts = problem.legCosts();
    field = problem.field();
    steadyCurrent = problem.features().contains(Feature.CURRENTS) && !legCosts.variesInTime();
    resolutionKm = field.resolutionKm();
    speeds = problem.speeds().length;
    waysPerMeasure = legCosts.isSymmetric() ? 2 : 1;
    int measures = 2 * edges.count() / waysPerMeasure;
    exposures = new double[measures * speeds];
    durations = new double[measures * speeds];
    Parallel.forEach(
        (measures + BATCH - 1) / BATCH,
        context.threads(),
        batch -> {
          if (!context.shouldStop()) {
            measure(batch * BATCH, Math.min(BATCH, measures - batch * BATCH));
          }
        });
  }

  /** Whether both ways along an edge cost the same. */
  boolean symmetric() {
    return waysPerMeasure == 2;
  }

  double exposure(int way, int speed) {
    return exposures[way / waysPerMeasure * speeds + speed];
  }

  double duration(int way, int speed) {
    return durations[way / waysPerMeasure * speeds + speed];
  }

  private void measure(int first, int count) {
    int legs = count * speeds;
    double[] ends = new double[4 * legs];
    int[] legSpeeds = new int[legs];
    int[] samples = new int[legs];
    double[] hours = new double[legs];
    double mostSamples = (double) SAMPLE_BUDGET / edges.count();
    for (int leg = 0; leg < legs; leg++) {
      int way = (first + leg / speeds) * waysPerMeasure;
      ends[4 * leg] = nodes.x(edges.tail(way));
      ends[4 * leg + 1] = nodes.y(edges.tail(way));
      ends[4 * leg + 2] = nodes.x(edges.head(way));
      ends[4 * leg + 3] = nodes.y(edges.head(way));
      legSpeeds[leg] = leg % speeds;
      double dx = ends[4 * leg + 2] - ends[4 * leg];
      double dy = ends[4 * leg + 3] - ends[4 * leg + 1];
      double wanted = Math.ceil(Math.sqrt(dx * dx + dy * dy) / resolutionKm);
      if (steadyCurrent) {
        hours[leg] =
            legCosts.hours(
                ends[4 * leg],
                ends[4 * leg + 1],
                ends[4 * leg + 2],
                ends[4 * leg + 3],
                legSpeeds[leg],
                0);
        wanted =
            Math.max(
                wanted,
                legCosts.samples(
                    ends[4 * leg], ends[4 * leg + 1], ends[4 * leg + 2], ends[4 * leg + 3], 0, 0));
      }
      samples[leg] = (int) Math.max(LEAST_SAMPLES, Math.min(wanted, mostSamples));
    }
    double[] exposure = new double[legs];
    double[] duration = new double[legs];
    if (legCosts.variesInTime()) {
      field.measure(legs, ends, legSpeeds, samples, 0, exposure, duration);
    } else {
      legCosts.measure(
          legs, ends, legSpeeds, LegCosts.NO_START_TIMES, samples, 0, exposure, duration);
    }
    for (int leg = 0; leg < legs; leg++) {
      // A fitted field may dip a rounding error below zero, and an arc's cost may not.
      exposures[first * speeds + leg] = Math.max(0, exposure[leg]);
      // A path that is on time here must be so in the audit, so a current's durations are exact.
      boolean exact = steadyCurrent && Double.isFinite(duration[leg]);
      durations[first * speeds + leg] = exact ? hours[leg] : duration[leg];
    }
  }
}
