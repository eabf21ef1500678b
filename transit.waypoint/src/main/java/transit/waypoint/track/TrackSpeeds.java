package transit.waypoint.track;

import java.util.BitSet;
import transit.api.problem.Track;
import transit.support.geometry.TrackBuilder;
import transit.support.speeds.SpeedAllocation;

/**
 * The best speeds along a fixed line: its {@link SpeedAllocation}, as a track, a score or blends.
 */
public final class TrackSpeeds {
  /** This share of the limit is left unspent, so that rounding cannot make the track late. */
  private static final double ROUNDING = 1e-7;

  /** A leg is not split closer to its end than this share. */
  private static final double LEAST_PART = 1e-6;

  private final TrackEvaluator evaluator;
  private final Track line;
  private final SpeedAllocation allocation;

  /** The legs and speeds that the current does not allow, at {@code leg * speeds + speed}. */
  private final BitSet closed;

  /** Ignores the line's own speeds. The density is the samples for each resolution of the field. */
  public TrackSpeeds(TrackEvaluator evaluator, Track line, double density) {
    this.evaluator = evaluator;
    this.line = line;
    int speeds = evaluator.speeds;
    LegBatch legs = new LegBatch(evaluator, line.legs() * speeds, 0, density);
    for (int i = 0; i < line.legs() * speeds; i++) {
      legs.add(line, i / speeds, i / speeds + 1, i % speeds);
    }
    legs.measure(0);
    closed = new BitSet();
    for (int i = legs.count() - 1; evaluator.inCurrent && i >= 0; i--) {
      if (Double.isInfinite(legs.duration[i])) {
        // A finite cost that is worse in both ways is never chosen.
        closed.set(i);
        boolean top = i % speeds == speeds - 1;
        legs.duration[i] = evaluator.limit + (top ? 0 : legs.duration[i + 1]);
        legs.exposure[i] = evaluator.limit + (top ? 0 : legs.exposure[i + 1]);
      }
    }
    allocation =
        new SpeedAllocation(
            line.legs(),
            speeds,
            legs.exposure,
            legs.duration,
            evaluator.limit * (1 - ROUNDING),
            evaluator.timeWeight);
  }

  /** The Lagrange multiplier of the time limit, for this line. */
  public double price() {
    return allocation.price();
  }

  public double exposure() {
    return allocation.exposure();
  }

  public double time() {
    return allocation.time();
  }

  /**
   * Returns the Lagrangian dual at a price of time, which no score of this line on time goes below.
   */
  public double dualScore(double price) {
    double score = -price * evaluator.limit;
    for (int leg = 0; leg < line.legs(); leg++) {
      double least = Double.POSITIVE_INFINITY;
      for (int speed = 0; speed < evaluator.speeds; speed++) {
        least =
            Math.min(
                least,
                allocation.exposure(leg, speed)
                    + (price + evaluator.timeWeight) * allocation.duration(leg, speed));
      }
      score += least;
    }
    return score;
  }

  /**
   * Scores the line with these speeds. Lateness up to a share is no violation, but pays the price.
   */
  public ScoredTrack score(double price, double tolerance) {
    double late = Math.max(0, time() - evaluator.limit);
    return new ScoredTrack(
        line,
        exposure() + evaluator.timeWeight * time() + price * late,
        price,
        late <= tolerance * evaluator.limit ? 0 : late / evaluator.limit);
  }

  /** The line with these speeds, and so with one leg split. */
  public Track track() {
    TrackBuilder track = new TrackBuilder(line);
    for (int leg = 0; leg < line.legs(); leg++) {
      int speed = allocation.speed(leg);
      if (allocation.splitShare(leg) > LEAST_PART) {
        int slower = allocation.splitSpeed();
        boolean slowFirst =
            leg > 0
                ? allocation.speed(leg - 1) <= slower
                : line.legs() == 1 || allocation.speed(1) > slower;
        double slowPart = Math.min(allocation.splitShare(leg), 1 - LEAST_PART);
        track.along(line, leg, slowFirst ? slowPart : 1 - slowPart, slowFirst ? slower : speed);
        speed = slowFirst ? speed : slower;
      }
      track.to(line.x(leg + 1), line.y(leg + 1), speed);
    }
    return track.track();
  }

  /**
   * Blends two speeds on each leg that is beside a change of speed, or within a band of changing.
   */
  public SpeedBlend[] blends(double band) {
    SpeedBlend[] blends = new SpeedBlend[line.legs()];
    double reach = band * (price() + exposure() / time());
    for (int leg = 0; leg < blends.length; leg++) {
      int speed = allocation.speed(leg);
      int step = allocation.marginalStep(leg);
      boolean nearSwitch =
          allocation.speed(Math.max(0, leg - 1)) != speed
              || allocation.speed(Math.min(blends.length - 1, leg + 1)) != speed;
      boolean open =
          evaluator.speeds > 1
              && !closed.get(leg * evaluator.speeds + allocation.slowerSpeed(step))
              && (nearSwitch || Math.abs(allocation.reducedSaving(step)) <= reach);
      blends[leg] = open ? blend(leg, step) : SpeedBlend.only(speed);
    }
    return blends;
  }

  private SpeedBlend blend(int leg, int step) {
    int faster = allocation.fasterSpeed(step);
    int slower = allocation.slowerSpeed(step);
    int before = Math.max(0, leg - 1);
    int after = Math.min(line.legs() - 1, leg + 1);
    // The slow part can take the end of the leg where it saves more, which is worth this much.
    double change =
        Math.abs(
                allocation.saving(after, faster, slower)
                    - allocation.saving(before, faster, slower))
            / Math.max(1, after - before);
    // At a price of 0 the slower speed wins all along, so the gain is capped by the price.
    double orderGain =
        Math.min(change, 2 * price())
            * (allocation.duration(leg, slower) - allocation.duration(leg, faster))
            / 2;
    return new SpeedBlend(faster, slower, allocation.shareTaken(step), orderGain);
  }
}
