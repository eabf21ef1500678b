package transit.waypoint;

import java.util.Arrays;
import transit.api.problem.Track;

/**
 * The best speeds along a fixed line. All legs begin at the top speed; spare time then goes, step
 * by step, to the slowing that saves most exposure an hour, and the last step is taken in part.
 */
final class TrackSpeeds {
  /**
   * Earlier legs are favoured by this share, so that in a level field equal speeds stay together.
   */
  private static final double TILT = 1e-5;

  /** This share of the limit is left unspent, so that rounding cannot make the track late. */
  private static final double ROUNDING = 1e-7;

  /** A leg is not split closer to its end than this share. */
  private static final double LEAST_PART = 1e-6;

  private final TrackEvaluator voyage;
  private final Track line;
  private final LegBatch measured;

  /** The steps of leg i are {@code firstSteps[i]} up to {@code firstSteps[i + 1]}, best first. */
  private final int[] firstSteps;

  private final int[] stepLegs;
  private final int[] stepSpeeds;
  private final double[] savings;
  private final int[] chosen;
  private int partStep = -1;
  private double part;
  private double price;
  private double exposure;
  private double time;

  TrackSpeeds(TrackEvaluator voyage, Track line, double density) {
    this.voyage = voyage;
    this.line = line;
    measured = new LegBatch(voyage, line.legs() * voyage.speeds, 0, density);
    for (int i = 0; i < line.legs() * voyage.speeds; i++) {
      measured.add(line, i / voyage.speeds, i / voyage.speeds + 1, i % voyage.speeds);
    }
    measured.measure(0);
    firstSteps = new int[line.legs() + 1];
    stepLegs = new int[measured.count];
    stepSpeeds = new int[measured.count];
    savings = new double[measured.count];
    chosen = new int[line.legs()];
    for (int leg = 0; leg < line.legs(); leg++) {
      findSteps(leg);
      chosen[leg] = voyage.speeds - 1;
      exposure += exposure(leg, chosen[leg]);
      time += duration(leg, chosen[leg]);
    }
    spendSpareTime();
  }

  /** The saving an hour at the margin, over and above the score of an hour. */
  double price() {
    return price;
  }

  double exposure() {
    return exposure;
  }

  double time() {
    return time;
  }

  /**
   * Returns the least score of the line if hours beyond the limit could be bought, and spare ones
   * sold.
   */
  double dualScore(double hourPrice) {
    double score = -hourPrice * voyage.limit;
    for (int leg = 0; leg < line.legs(); leg++) {
      double least = Double.POSITIVE_INFINITY;
      for (int speed = 0; speed < voyage.speeds; speed++) {
        least =
            Math.min(
                least,
                exposure(leg, speed) + (hourPrice + voyage.hourScore) * duration(leg, speed));
      }
      score += least;
    }
    return score;
  }

  /** Rates the line with these speeds. Lateness up to a share is forgiven, at a price. */
  ScoredTrack rate(double price, double forgiven) {
    double late = Math.max(0, time - voyage.limit);
    return new ScoredTrack(
        line,
        exposure + voyage.hourScore * time + price * late,
        price,
        late <= forgiven * voyage.limit ? 0 : late / voyage.limit);
  }

  /** The line with these speeds, and so with one leg split. */
  Track track() {
    TrackBuilder track = new TrackBuilder(line);
    for (int leg = 0; leg < line.legs(); leg++) {
      int speed = chosen[leg];
      if (partStep >= 0 && stepLegs[partStep] == leg && part > LEAST_PART) {
        int slower = stepSpeeds[partStep];
        boolean slowFirst =
            leg > 0 ? chosen[leg - 1] <= slower : line.legs() == 1 || chosen[1] > slower;
        double slowPart = Math.min(part, 1 - LEAST_PART);
        track.along(line, leg, slowFirst ? slowPart : 1 - slowPart, slowFirst ? slower : speed);
        speed = slowFirst ? speed : slower;
      }
      track.to(line.x(leg + 1), line.y(leg + 1), speed);
    }
    return track.track();
  }

  /**
   * Offers each leg the two speeds between which it is nearest to changing, if it is within a band.
   */
  SpeedBlend[] blends(double band) {
    SpeedBlend[] blends = new SpeedBlend[line.legs()];
    double reach = band * (price + exposure / time);
    for (int leg = 0; leg < blends.length; leg++) {
      int nearest = firstSteps[leg];
      for (int step = nearest + 1; step < firstSteps[leg + 1]; step++) {
        nearest =
            Math.abs(savings[step] - price) < Math.abs(savings[nearest] - price) ? step : nearest;
      }
      boolean nearSwitch =
          chosen[Math.max(0, leg - 1)] != chosen[leg]
              || chosen[Math.min(blends.length - 1, leg + 1)] != chosen[leg];
      boolean open =
          voyage.speeds > 1 && (nearSwitch || Math.abs(savings[nearest] - price) <= reach);
      blends[leg] = open ? blend(leg, nearest) : SpeedBlend.only(chosen[leg]);
    }
    return blends;
  }

  private SpeedBlend blend(int leg, int step) {
    int faster = step == firstSteps[leg] ? voyage.speeds - 1 : stepSpeeds[step - 1];
    int slower = stepSpeeds[step];
    int before = Math.max(0, leg - 1);
    int after = Math.min(line.legs() - 1, leg + 1);
    // The slow part can take the end of the leg where it saves more, which is worth this much.
    double change =
        Math.abs(saving(after, faster, slower) - saving(before, faster, slower))
            / Math.max(1, after - before);
    // Where time is free the slower speed wins all along, so the gain is held to the price.
    double orderGain =
        Math.min(change, 2 * price) * (duration(leg, slower) - duration(leg, faster)) / 2;
    return new SpeedBlend(
        faster, slower, step == partStep ? part : chosen[leg] <= slower ? 1 : 0, orderGain);
  }

  /** Walks the lower convex hull of a leg's times and exposures. */
  private void findSteps(int leg) {
    int step = firstSteps[leg];
    for (int speed = voyage.speeds - 1; speed > 0; step++) {
      int next = speed - 1;
      for (int slower = speed - 2; slower >= 0; slower--) {
        next = saving(leg, speed, slower) > saving(leg, speed, next) ? slower : next;
      }
      stepLegs[step] = leg;
      stepSpeeds[step] = next;
      savings[step] = saving(leg, speed, next);
      speed = next;
    }
    firstSteps[leg + 1] = step;
  }

  private void spendSpareTime() {
    long[] order = new long[firstSteps[line.legs()]];
    for (int step = 0; step < order.length; step++) {
      float saving =
          (float) (Math.max(0, savings[step]) * (1 - TILT * stepLegs[step] / line.legs()));
      order[step] =
          (long) (Integer.MAX_VALUE - Float.floatToIntBits(saving)) << Integer.SIZE | step;
    }
    Arrays.sort(order);
    for (int rank = 0; rank < order.length && savings[(int) order[rank]] > 0; rank++) {
      int step = (int) order[rank];
      int leg = stepLegs[step];
      double hours = duration(leg, stepSpeeds[step]) - duration(leg, chosen[leg]);
      double share = Math.max(0, Math.min(1, (voyage.limit * (1 - ROUNDING) - time) / hours));
      time += share * hours;
      exposure += share * (exposure(leg, stepSpeeds[step]) - exposure(leg, chosen[leg]));
      if (share < 1) {
        partStep = step;
        part = share;
        price = savings[step];
        return;
      }
      chosen[leg] = stepSpeeds[step];
    }
  }

  private double saving(int leg, int faster, int slower) {
    return (exposure(leg, faster) - exposure(leg, slower))
            / (duration(leg, slower) - duration(leg, faster) + Double.MIN_NORMAL)
        - voyage.hourScore;
  }

  private double exposure(int leg, int speed) {
    return measured.exposure[leg * voyage.speeds + speed];
  }

  private double duration(int leg, int speed) {
    return measured.duration[leg * voyage.speeds + speed];
  }
}
