package transit.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.api.detection.Slope;

/** Checks what a model promises about its curve against the curve itself. */
public final class CurveChecks {
  private CurveChecks() {}

  public static void assertConsistent(RangeModel model, double farthestKm, Random random) {
    double speed = NotedSettings.SLOW;
    double reachKm = model.reachKm(speed);
    assertEquals(0, model.probability(reachKm, speed), 1e-15);
    assertEquals(0, model.probability(reachKm * (1 + random.nextDouble()), speed));
    for (int i = 0; i < 50; i++) {
      double near = farthestKm * random.nextDouble();
      double far = near + (farthestKm - near) * random.nextDouble();
      double sampled =
          IntStream.rangeClosed(0, 400)
              .mapToDouble(k -> model.probability(near + (far - near) * k / 400, speed))
              .min()
              .orElseThrow();
      double least = ((IntervalBound) model).leastProbability(near, far, speed);
      assertTrue(least <= sampled + 1e-14 && least >= sampled - 0.02, least + " for " + sampled);
      double step = 1e-7 * farthestKm;
      double difference =
          (model.probability(near + step, speed) - model.probability(near - step, speed))
              / (2 * step);
      assertEquals(difference, ((Slope) model).slope(near, speed), 1e-4 / farthestKm);
    }
  }
}
