package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import transit.api.Leg;

/**
 * A route's true figures, and the rules that it breaks.
 *
 * @param detail its exposure by sensor and in time, which asks the models again
 * @param trespasses where it leaves the region, enters a no-go area or cannot stem the current
 * @param lateness by how much it misses the time limit, if it does
 * @param legLimits how it breaks {@code maxLegs} or {@code minLegTime}
 */
public record AuditReport(
    List<Leg> legs,
    RouteExposure detail,
    List<String> trespasses,
    List<String> lateness,
    List<String> legLimits) {
  /** Figures this close are equal: ten times closer than the integral can tell them apart. */
  private static final double SAME = 1e-8;

  public List<String> violations() {
    List<String> all = new ArrayList<>(trespasses);
    all.addAll(lateness);
    all.addAll(legLimits);
    return all;
  }

  public boolean isLegal() {
    return trespasses.isEmpty() && lateness.isEmpty() && legLimits.isEmpty();
  }

  public double exposure() {
    double sum = 0;
    for (Leg leg : legs) {
      sum += leg.exposure();
    }
    return sum;
  }

  public double time() {
    double sum = 0;
    for (Leg leg : legs) {
      sum += leg.duration();
    }
    return sum;
  }

  /** Returns whether it is less exposed than another, or else faster, or else of fewer legs. */
  public boolean isBetterThan(AuditReport other) {
    if (differ(exposure(), other.exposure())) {
      return exposure() < other.exposure();
    }
    return differ(time(), other.time()) ? time() < other.time() : legs.size() < other.legs.size();
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > SAME * Math.max(a, b);
  }
}
