package transit.network.timed;

import java.util.Arrays;
import transit.api.Context;
import transit.api.Feature;
import transit.api.problem.Field;
import transit.api.problem.Problem;

/**
 * What the arcs of a table, and holds at its nodes, cost at each time: their exposure, and a small
 * weight on each hour that makes the faster of two equals win. Immutable.
 */
final class ArcExposures {
  /** An hour weighs this share of the mean probability. */
  private static final double TIE_SHARE = 1e-6;

  /** Moving sensors that depend on aspect are averaged over so many headings. */
  private static final int HEADINGS = 4;

  final int speeds;
  final boolean holding;

  private final ArcTable table;
  private final TimeSlices slices;

  /**
   * The probability from the sensors that vary, by speed with holding last, for each slice of each
   * probe, and one to spare.
   */
  private final float[][] varying;

  /** The probability from the standing sensors, for a hold at each node. */
  private final double[] standingHolds;

  private final double timeWeight;
  private final boolean anyVarying;

  ArcExposures(Problem problem, ArcTable table, TimeSlices slices, Context context) {
    this.table = table;
    this.slices = slices;
    speeds = problem.speeds().length;
    holding = problem.features().contains(Feature.HOLDING);
    varying = new float[holding ? speeds + 1 : speeds][table.probes() * slices.count() + 1];
    boolean directional = problem.features().contains(Feature.DIRECTIONAL_MODELS);
    double mean = sampleVarying(problem.field(), directional ? HEADINGS : 1, context);
    anyVarying = mean > 0;
    for (float standing : table.means) {
      mean += standing / table.means.length;
    }
    timeWeight = mean > 0 ? TIE_SHARE * mean : 1;
    double[] atNodes = new double[varying.length * table.nodes()];
    problem.field().probabilities(table.nodes(), table.x, table.y, 0, atNodes);
    standingHolds = Arrays.copyOfRange(atNodes, speeds * table.nodes(), atNodes.length);
  }

  /** Returns the cost of an arc without the sensors that vary, which is quick and no more. */
  double least(int arc, int speed, double hours) {
    return hours * (table.means[speeds * arc + speed] + timeWeight);
  }

  double of(int arc, int speed, double startTime, double hours) {
    int first = table.firstPieces[arc];
    int pieces = table.firstPieces[arc + 1] - first;
    if (!anyVarying) {
      return least(arc, speed, hours);
    }
    double step = hours / pieces;
    double sum = 0;
    for (int i = 0; i < pieces; i++) {
      sum += varying(speed, table.pieceProbes[first + i], startTime + (i + 0.5) * step);
    }
    return least(arc, speed, hours) + (1 - table.means[speeds * arc + speed]) * sum * step;
  }

  double ofHold(int node, double startTime, double hours) {
    double moving = varying(speeds, table.nodeProbes[node], startTime + hours / 2);
    return hours * (standingHolds[node] + (1 - standingHolds[node]) * moving + timeWeight);
  }

  private double varying(int speed, int probe, double time) {
    double position = slices.position(time);
    int at = slices.count() * probe + (int) position;
    float[] values = varying[speed];
    return values[at] + (position - (int) position) * (values[at + 1] - values[at]);
  }

  /** Fills the table, and returns its mean. */
  private double sampleVarying(Field field, int headings, Context context) {
    int probes = table.probes();
    double[] x = new double[probes];
    double[] y = new double[probes];
    Arrays.setAll(x, table::probeX);
    Arrays.setAll(y, table::probeY);
    double[] times = slices.times();
    double[] values = new double[varying.length * probes];
    double sum = 0;
    for (int slice = 0; slice < times.length && !context.shouldStop(); slice++) {
      for (int heading = 0; heading < headings; heading++) {
        field.varyingProbabilities(times[slice], probes, x, y, 360.0 * heading / headings, values);
        for (int speed = 0; speed < varying.length; speed++) {
          float[] row = varying[speed];
          for (int probe = 0; probe < probes; probe++) {
            row[times.length * probe + slice] += (float) values[speed * probes + probe] / headings;
            sum += values[speed * probes + probe];
          }
        }
      }
    }
    return sum / headings / times.length / Math.max(1, values.length);
  }
}
