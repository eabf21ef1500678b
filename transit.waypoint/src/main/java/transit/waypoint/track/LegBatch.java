package transit.waypoint.track;

import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Track;

/** A batch of legs to measure in the field. */
public final class LegBatch {
  /** Beyond this, more samples on one leg cost more than what they might find. */
  private static final int MOST_SAMPLES = 100_000;

  private final double[] ends;
  public final int[] speeds;
  public final double[] exposure;
  public final double[] duration;
  private int count;

  private final LegCosts costs;
  private final int[] samples;
  private final double samplesPerKm;

  /**
   * Makes room for derivatives up to an order, with a number of samples for each resolution of the
   * field.
   */
  public LegBatch(TrackEvaluator evaluator, int capacity, int order, double density) {
    costs = evaluator.legCosts;
    samplesPerKm = density / evaluator.resolutionKm;
    ends = new double[4 * capacity];
    speeds = new int[capacity];
    samples = new int[capacity];
    exposure = new double[capacity * (order == 0 ? 1 : Field.SECOND_ORDER_STRIDE)];
    duration = new double[exposure.length];
  }

  /** Adds the leg between two waypoints of a track, and returns its index. */
  public int add(Track track, int from, int to, int speed) {
    double dx = track.x(to) - track.x(from);
    double dy = track.y(to) - track.y(from);
    samples[count] =
        (int)
            Math.min(
                MOST_SAMPLES, Math.max(2, Math.ceil(Math.sqrt(dx * dx + dy * dy) * samplesPerKm)));
    speeds[count] = speed;
    move(count, track.x(from), track.y(from), track.x(to), track.y(to));
    return count++;
  }

  public int count() {
    return count;
  }

  public void move(int leg, double fromX, double fromY, double toX, double toY) {
    ends[4 * leg] = fromX;
    ends[4 * leg + 1] = fromY;
    ends[4 * leg + 2] = toX;
    ends[4 * leg + 3] = toY;
  }

  public void measure(int order) {
    costs.measure(count, ends, speeds, LegCosts.NO_START_TIMES, samples, order, exposure, duration);
  }
}
