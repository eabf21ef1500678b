package transit.support.speeds;

import java.util.Arrays;

/**
 * The speeds with least exposure along fixed legs within a time limit, where one leg may be split
 * between two speeds. This is the linear relaxation of a multiple-choice knapsack, which a greedy
 * method solves (Sinha and Zoltners, 1979). Every leg begins at the top speed. A <em>step</em>
 * slows it to the next point on the lower convex hull of its durations and exposures. Steps are
 * taken in order of exposure saved per hour, and the last in part. Immutable while its arrays are
 * left alone.
 */
public final class SpeedAllocation {
  /**
   * Earlier legs are favoured by this share, so that in a level field equal speeds stay together.
   */
  private static final double TILT = 1e-5;

  private final int speeds;
  private final double[] exposures;
  private final double[] durations;
  private final double timeWeight;

  private final int[] firstSteps;
  private final int[] stepLegs;
  private final int[] stepSpeeds;
  private final double[] savings;

  private final int[] chosen;
  private int splitStep = -1;
  private double splitShare;
  private double exposure;
  private double time;

  /**
   * Takes each leg's exposure and duration at {@code [leg * speeds + speed]}, with speeds rising.
   * If the top speed is late, it is kept throughout.
   *
   * @param timeWeight an hour counts as this much exposure, so a step must save more
   */
  public SpeedAllocation(
      int legs,
      int speeds,
      double[] exposures,
      double[] durations,
      double limitHours,
      double timeWeight) {
    this.speeds = speeds;
    this.exposures = exposures;
    this.durations = durations;
    this.timeWeight = timeWeight;
    firstSteps = new int[legs + 1];
    stepLegs = new int[legs * speeds];
    stepSpeeds = new int[legs * speeds];
    savings = new double[legs * speeds];
    chosen = new int[legs];
    for (int leg = 0; leg < legs; leg++) {
      findSteps(leg);
      chosen[leg] = speeds - 1;
      exposure += exposure(leg, chosen[leg]);
      time += duration(leg, chosen[leg]);
    }
    takeSteps(limitHours);
  }

  /** Returns a leg's speed; for the leg that is split, the faster of its two. */
  public int speed(int leg) {
    return chosen[leg];
  }

  /**
   * Returns the share of a leg's length that is sailed at {@link #splitSpeed}; 0 for all but one.
   */
  public double splitShare(int leg) {
    return splitStep >= 0 && stepLegs[splitStep] == leg ? splitShare : 0;
  }

  /** The slower speed of the leg that is split, if there is one. */
  public int splitSpeed() {
    return stepSpeeds[splitStep];
  }

  /** The Lagrange multiplier of the limit: what one more hour would save, less its weight. */
  public double price() {
    return splitStep < 0 ? 0 : savings[splitStep];
  }

  public double time() {
    return time;
  }

  public double exposure() {
    return exposure;
  }

  public double exposure(int leg, int speed) {
    return exposures[leg * speeds + speed];
  }

  public double duration(int leg, int speed) {
    return durations[leg * speeds + speed];
  }

  /** Returns the exposure that slowing a leg saves for each hour, less the hour's weight. */
  public double saving(int leg, int faster, int slower) {
    return (exposure(leg, faster) - exposure(leg, slower))
            / (duration(leg, slower) - duration(leg, faster) + Double.MIN_NORMAL)
        - timeWeight;
  }

  /**
   * Returns the step of a leg whose saving is nearest the price. With one speed there is none, and
   * it means nothing.
   */
  public int marginalStep(int leg) {
    int nearest = firstSteps[leg];
    for (int step = nearest + 1; step < firstSteps[leg + 1]; step++) {
      nearest = Math.abs(reducedSaving(step)) < Math.abs(reducedSaving(nearest)) ? step : nearest;
    }
    return nearest;
  }

  /** Returns a step's saving less the price. */
  public double reducedSaving(int step) {
    return savings[step] - price();
  }

  /** Returns the speed before a step. */
  public int fasterSpeed(int step) {
    return step == firstSteps[stepLegs[step]] ? speeds - 1 : stepSpeeds[step - 1];
  }

  /** Returns the speed after a step. */
  public int slowerSpeed(int step) {
    return stepSpeeds[step];
  }

  /** Returns how much of a step is taken, from 0 to 1. */
  public double shareTaken(int step) {
    return step == splitStep ? splitShare : chosen[stepLegs[step]] <= stepSpeeds[step] ? 1 : 0;
  }

  /** Walks a leg's lower hull by gift wrapping. */
  private void findSteps(int leg) {
    int step = firstSteps[leg];
    double last = Double.POSITIVE_INFINITY;
    for (int speed = speeds - 1; speed > 0; step++) {
      int next = speed - 1;
      for (int slower = speed - 2; slower >= 0; slower--) {
        next = saving(leg, speed, slower) > saving(leg, speed, next) ? slower : next;
      }
      // Where three points are in line, rounding must not put the second step before the first.
      last = Math.min(last, saving(leg, speed, next));
      stepLegs[step] = leg;
      stepSpeeds[step] = next;
      savings[step] = last;
      speed = next;
    }
    firstSteps[leg + 1] = step;
  }

  private void takeSteps(double limitHours) {
    // Each key holds a saving, falling, and then its step, so that a sort of primitives will do.
    long[] order = new long[firstSteps[chosen.length]];
    for (int step = 0; step < order.length; step++) {
      float saving =
          (float) (Math.max(0, savings[step]) * (1 - TILT * stepLegs[step] / chosen.length));
      order[step] =
          (long) (Integer.MAX_VALUE - Float.floatToIntBits(saving)) << Integer.SIZE | step;
    }
    Arrays.sort(order);
    for (int rank = 0; rank < order.length && savings[(int) order[rank]] > 0; rank++) {
      int step = (int) order[rank];
      int leg = stepLegs[step];
      double hours = duration(leg, stepSpeeds[step]) - duration(leg, chosen[leg]);
      double share = Math.max(0, Math.min(1, (limitHours - time) / hours));
      time += share * hours;
      exposure += share * (exposure(leg, stepSpeeds[step]) - exposure(leg, chosen[leg]));
      if (share < 1) {
        splitStep = step;
        splitShare = share;
        return;
      }
      chosen[leg] = stepSpeeds[step];
    }
  }
}
