package transit.engine.audit;

import java.util.List;

/**
 * The probability of detection integrated over a leg, as its parts in reach of a sensor, in order.
 */
record LegIntegral(List<PartIntegral> parts) {
  /** Returns ∫P ds, in km. */
  double seenKm() {
    double sum = 0;
    for (PartIntegral part : parts) {
      sum += part.seenKm();
    }
    return sum;
  }

  double probabilityAt(double km) {
    for (PartIntegral part : parts) {
      if (km >= part.fromKm() && km <= part.toKm()) {
        return part.probabilityAt(km);
      }
    }
    return 0;
  }
}
