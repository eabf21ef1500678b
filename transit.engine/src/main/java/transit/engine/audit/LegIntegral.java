package transit.engine.audit;

import java.util.List;

/**
 * The probability of detection integrated over a leg, as its parts in reach of a sensor, in order.
 */
record LegIntegral(List<PartIntegral> parts) {
  double exposure() {
    double sum = 0;
    for (PartIntegral part : parts) {
      sum += part.exposure();
    }
    return sum;
  }

  double probabilityAt(double hours) {
    for (PartIntegral part : parts) {
      if (hours >= part.from() && hours <= part.to()) {
        return part.probabilityAt(hours);
      }
    }
    return 0;
  }
}
