package transit.support.speeds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpeedAllocationTest {
  @Test
  void skipsASpeedAboveTheHullAndSplitsOneLeg() {
    SpeedAllocation allocation =
        new SpeedAllocation(1, 3, new double[] {1, 4.5, 5}, new double[] {3, 2, 1}, 1.5, 0);
    assertEquals(2, allocation.speed(0));
    assertEquals(0, allocation.splitSpeed());
    assertEquals(0.25, allocation.splitShare(0));
    assertEquals(4, allocation.exposure());
    assertEquals(2, allocation.price());
  }

  @Test
  void keepsTheTopSpeedIfLateOrIfSlowingSavesLessThanTimeWeighs() {
    double[] exposures = {1, 2};
    double[] durations = {2, 1};
    assertEquals(1, new SpeedAllocation(1, 2, exposures, durations, 0.5, 0).time());
    assertEquals(1, new SpeedAllocation(1, 2, exposures, durations, 9, 1.1).time());
    assertEquals(2, new SpeedAllocation(1, 2, exposures, durations, 9, 0.9).time());
  }

  /** A feasible point whose value equals the dual's is optimal. */
  @Test
  void closesTheDualityGap() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int legs = 1 + random.nextInt(12);
      int speeds = 1 + random.nextInt(5);
      double[] exposures = random.doubles((long) legs * speeds).toArray();
      double[] durations = new double[exposures.length];
      Arrays.setAll(durations, i -> 1.0 / (1 + i % speeds));
      double limit = legs * random.nextDouble(1.001, speeds + 1.0) / speeds;
      SpeedAllocation allocation =
          new SpeedAllocation(legs, speeds, exposures, durations, limit, 0);
      double dual = -allocation.price() * limit;
      double exposure = 0;
      double time = 0;
      for (int leg = 0; leg < legs; leg++) {
        double least = Double.POSITIVE_INFINITY;
        for (int at = leg * speeds; at < (leg + 1) * speeds; at++) {
          least = Math.min(least, exposures[at] + allocation.price() * durations[at]);
        }
        dual += least;
        double share = allocation.splitShare(leg);
        int fast = leg * speeds + allocation.speed(leg);
        int slow = share > 0 ? leg * speeds + allocation.splitSpeed() : fast;
        exposure += (1 - share) * exposures[fast] + share * exposures[slow];
        time += (1 - share) * durations[fast] + share * durations[slow];
      }
      assertTrue(time <= limit * (1 + 1e-12));
      assertEquals(dual, exposure, 1e-9);
      assertEquals(exposure, allocation.exposure(), 1e-12);
    }
  }
}
