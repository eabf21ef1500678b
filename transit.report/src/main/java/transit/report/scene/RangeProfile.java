package transit.report.scene;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.support.geometry.Angles;

/**
 * One model's probability at one speed, tabulated for drawing. Where it depends on the vessel's
 * aspect, this is the worst. Sample i of n lies at the range reach·(i / (n − 1))², so that a sharp
 * peak and a long tail are both resolved.
 */
public final class RangeProfile {
  static final int ASPECTS = 12;

  /** A page carries all the profiles, so they share this many samples while each has enough. */
  private static final int ALL_SAMPLES = 150_000;

  /** With fewer samples each, tables by bearing would be too coarse or too heavy. */
  private static final int LEAST_FOR_BEARINGS = 50;

  private static final int BEARINGS = 72;
  private static final int LEAST_BEARINGS = 18;
  private static final int MOST_RANGES = 512;
  private static final int LEAST_RANGES = 12;

  /** The ranges at which a model is tried, to tell whether bearing matters to it. */
  private static final int PROBED_RANGES = 48;

  /** The search for the reach comes inwards in these steps, over eight decades. */
  private static final double INWARDS = 0.97;

  private static final int INWARD_STEPS = 600;

  /** The part of its peak down to which a sensor's field is plain to see. */
  private static final double VISIBLE = 0.05;

  private final double reachKm;
  private final boolean turns;
  private final float[][] byBearing;

  /**
   * Tabulates a model out to where it becomes negligible, or to a farthest range, in about so many
   * samples at most.
   */
  RangeProfile(
      DetectionModel model, double speed, double farthestKm, double negligible, int samples) {
    reachKm = reachKm(model, speed, Math.min(farthestKm, model.reachKm(speed)), negligible);
    turns = model.dependsOn().contains(Dependence.RELATIVE_BEARING);
    int bearings =
        !hasBearings(model) || looksRound(model, speed)
            ? 1
            : Math.max(LEAST_BEARINGS, Math.min(BEARINGS, samples / LEAST_RANGES));
    byBearing =
        tabulate(
            model,
            speed,
            bearings,
            Math.max(LEAST_RANGES, Math.min(MOST_RANGES, samples / bearings)));
  }

  /** Returns the samples that each of so many profiles may have. */
  static int share(long profiles) {
    return (int) (ALL_SAMPLES / Math.max(1, profiles));
  }

  /** Returns whether range and one bearing say all of a model, in about so many samples. */
  static boolean suits(DetectionModel model, int samples) {
    Set<Dependence> parts = new HashSet<>(model.dependsOn());
    parts.removeAll(Set.of(Dependence.RANGE, Dependence.ASPECT));
    return parts.isEmpty()
        || (parts.size() == 1 && hasBearings(model) && samples >= LEAST_FOR_BEARINGS);
  }

  private static boolean hasBearings(DetectionModel model) {
    return model.dependsOn().contains(Dependence.BEARING)
        || model.dependsOn().contains(Dependence.RELATIVE_BEARING);
  }

  private boolean looksRound(DetectionModel model, double speed) {
    float[][] rows = tabulate(model, speed, BEARINGS, PROBED_RANGES);
    return Arrays.stream(rows).allMatch(row -> Arrays.equals(row, rows[0]));
  }

  private float[][] tabulate(DetectionModel model, double speed, int bearings, int ranges) {
    float[][] rows = new float[bearings][ranges];
    for (int row = 0; row < bearings; row++) {
      for (int i = 0; i < ranges; i++) {
        rows[row][i] = (float) worst(model, rangeKm(i, ranges), 360.0 * row / bearings, speed);
      }
    }
    return rows;
  }

  /** The range beyond which the probability is negligible. */
  public double reachKm() {
    return reachKm;
  }

  /** Whether its bearings count from the sensor's facing, and not from north. */
  public boolean turns() {
    return turns;
  }

  /** The rows of samples, on evenly spaced bearings; one if bearing does not matter. */
  public List<float[]> rows() {
    return List.of(byBearing);
  }

  /** The highest probability. */
  double peak() {
    double peak = 0;
    for (float[] row : byBearing) {
      for (float value : row) {
        peak = Math.max(peak, value);
      }
    }
    return peak;
  }

  /** The range out to which the field is plain to see. */
  public double visibleKm() {
    double least = VISIBLE * peak();
    int last = 0;
    for (float[] row : byBearing) {
      for (int i = last; i < row.length; i++) {
        last = row[i] > least ? i : last;
      }
    }
    return rangeKm(last, byBearing[0].length);
  }

  boolean isRound() {
    return byBearing.length == 1;
  }

  boolean sameAs(RangeProfile other) {
    return reachKm == other.reachKm && Arrays.deepEquals(byBearing, other.byBearing);
  }

  /** Returns the probability at a range within reach, on a bearing in degrees. */
  double at(double rangeKm, double bearing) {
    double along = Math.sqrt(rangeKm / reachKm) * (byBearing[0].length - 1);
    if (isRound()) {
      return between(byBearing[0], along);
    }
    double round = Angles.compass(bearing) / 360 * byBearing.length;
    int row = (int) round;
    double before = between(byBearing[row % byBearing.length], along);
    return before
        + (round - row) * (between(byBearing[(row + 1) % byBearing.length], along) - before);
  }

  private static double between(float[] row, double along) {
    int i = Math.min((int) along, row.length - 2);
    return row[i] + (along - i) * (row[i + 1] - row[i]);
  }

  private double rangeKm(int sample, int samples) {
    double part = (double) sample / (samples - 1);
    return reachKm * part * part;
  }

  private static double reachKm(
      DetectionModel model, double speed, double fromKm, double negligible) {
    int bearings = hasBearings(model) ? BEARINGS : 1;
    DoublePredicate matters =
        km ->
            IntStream.range(0, bearings)
                .anyMatch(row -> worst(model, km, 360.0 * row / BEARINGS, speed) > negligible);
    double stepped =
        DoubleStream.iterate(fromKm, km -> km * INWARDS)
            .limit(INWARD_STEPS)
            .filter(matters)
            .findFirst()
            .orElse(0);
    // A narrow ring may lie between two steps.
    double ring = Arrays.stream(model.breakpointsKm(speed)).filter(matters).max().orElse(0);
    return Math.min(fromKm, Math.max(stepped, ring) / INWARDS);
  }

  private static double worst(DetectionModel model, double rangeKm, double bearing, double speed) {
    return rangeKm > model.reachKm(speed)
        ? 0
        : worst(model, Encounter.of(rangeKm, bearing, 180, speed));
  }

  /** Returns the probability in an encounter at the aspect that is worst for the vessel. */
  static double worst(DetectionModel model, Encounter encounter) {
    if (!model.dependsOn().contains(Dependence.ASPECT)) {
      return model.probability(encounter);
    }
    double worst = 0;
    for (int i = 0; i < ASPECTS; i++) {
      worst = Math.max(worst, model.probability(encounter.withAspect(180 - 360.0 * i / ASPECTS)));
    }
    return worst;
  }
}
