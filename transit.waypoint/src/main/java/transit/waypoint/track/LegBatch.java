package transit.waypoint.track;

import java.util.Arrays;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Track;

/** A batch of legs to measure in the field. */
public final class LegBatch {
  /** Beyond this, more samples on one leg cost more than what they might find. */
  static final int MOST_SAMPLES = 100_000;

  private static final int LEAST_SAMPLES = 2;

  /**
   * A leg whose derivatives are wanted will move, so its samples serve this share of its length
   * round it.
   */
  private static final double ROOM_TO_MOVE = 0.3;

  private final double[] ends;
  public final int[] speeds;
  public final double[] exposure;
  public final double[] duration;
  private int count;

  private final LegCosts costs;
  private final int[] samples;
  private final Field field;
  private final double finestKm;
  private final double density;
  private final double room;
  private final boolean inCurrent;

  /**
   * Makes room for derivatives up to an order, with a number of samples for each resolution of the
   * field.
   */
  public LegBatch(TrackEvaluator evaluator, int capacity, int order, double density) {
    costs = evaluator.legCosts;
    field = evaluator.problem.field();
    finestKm = evaluator.resolutionKm;
    this.density = density;
    inCurrent = evaluator.inCurrent;
    room = order == 0 ? 0 : ROOM_TO_MOVE;
    ends = new double[4 * capacity];
    speeds = new int[capacity];
    samples = new int[capacity];
    exposure = new double[capacity * (order == 0 ? 1 : Field.SECOND_ORDER_STRIDE)];
    duration = new double[exposure.length];
  }

  /** Adds the leg between two waypoints of a track, and returns its index. */
  public int add(Track track, int from, int to, int speed) {
    move(count, track.x(from), track.y(from), track.x(to), track.y(to));
    int at = 4 * count;
    boolean sameLine = count > 0 && Arrays.equals(ends, at - 4, at, ends, at, at + 4);
    samples[count] =
        sameLine ? samples[count - 1] : samples(ends[at], ends[at + 1], ends[at + 2], ends[at + 3]);
    speeds[count] = speed;
    return count++;
  }

  private int samples(double fromX, double fromY, double toX, double toY) {
    double length = Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
    double pad = room * length;
    double resolutionKm =
        length * density <= LEAST_SAMPLES * finestKm
            ? finestKm
            : field.resolutionKm(
                Math.min(fromX, toX) - pad,
                Math.min(fromY, toY) - pad,
                Math.max(fromX, toX) + pad,
                Math.max(fromY, toY) + pad);
    int forCurrent = inCurrent ? costs.samples(fromX, fromY, toX, toY, 0, 0) : 0;
    double wanted = Math.max(length * density / resolutionKm, density * forCurrent);
    return (int) Math.min(MOST_SAMPLES, Math.max(LEAST_SAMPLES, Math.ceil(wanted)));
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
