package transit.engine.audit;

import java.util.Arrays;
import java.util.List;

/**
 * The probability of detection integrated over part of a leg, in the leg's own hours. Not
 * thread-safe.
 */
final class PartIntegral {
  /** The nodes of the two-point Gauss rule lie this share of a panel from its middle. */
  private static final double GAUSS_NODE = 0.5 / Math.sqrt(3);

  /** Keeps the hazard of a certain detection finite. */
  private static final double MOST_PROBABILITY = 1 - 1e-9;

  /**
   * Below this a probability is its own hazard. {@code log1p} would say so at ten times the cost.
   */
  private static final double TINY = 1e-8;

  private final SailedLeg leg;
  private final SensorPass[] passes;
  private final List<Quadrature.Panel> panels;

  /** Integrates the passes of the sensors in reach, from the first cut to the last. */
  PartIntegral(SailedLeg leg, List<SensorPass> passes, Cuts marked) {
    this.leg = leg;
    double[] cutsKm = marked.toArray();
    double[] cuts = new double[cutsKm.length];
    for (int i = 0; i < cuts.length; i++) {
      cuts[i] = leg.hoursAt(cutsKm[i]);
    }
    this.passes = passes.toArray(new SensorPass[0]);
    boolean smooth = marked.cutsAtEveryCorner();
    for (SensorPass pass : passes) {
      smooth &= pass.namesItsCorners();
    }
    panels =
        Quadrature.integrate(
            this::probabilityAt, cuts, smooth ? Quadrature.SMOOTH : Quadrature.ROUGH);
  }

  List<Quadrature.Panel> panels() {
    return panels;
  }

  double from() {
    return panels.get(0).from();
  }

  double to() {
    return panels.get(panels.size() - 1).to();
  }

  double exposure() {
    double sum = 0;
    for (Quadrature.Panel panel : panels) {
      sum += panel.value();
    }
    return sum;
  }

  /** Returns 1 − ∏(1 − p), summed so that a tiny probability keeps its digits. */
  double probabilityAt(double hours) {
    double km = leg.kmAt(hours);
    double seen = 0;
    for (int i = 0; i < passes.length && seen < 1; i++) {
      seen += (1 - seen) * passes[i].probabilityAt(km, hours);
    }
    return seen;
  }

  /**
   * Adds each sensor's share of the integral, times a factor, to an array. The panels already
   * resolve the field, so two samples of each give the proportions.
   */
  void share(double factor, double[] bySensor) {
    if (passes.length == 1) {
      bySensor[passes[0].detector.index()] += factor * exposure();
      return;
    }
    double[] hazards = new double[passes.length];
    double[] weights = new double[passes.length];
    for (Quadrature.Panel panel : panels) {
      Arrays.fill(weights, 0);
      double middle = (panel.from() + panel.to()) / 2;
      double offset = GAUSS_NODE * (panel.to() - panel.from());
      double total =
          weigh(middle - offset, hazards, weights) + weigh(middle + offset, hazards, weights);
      for (int i = 0; i < passes.length && total > 0; i++) {
        bySensor[passes[i].detector.index()] += factor * panel.value() * (weights[i] / total);
      }
    }
  }

  /** Shares the probability at a time among the weights, and returns it. */
  private double weigh(double hours, double[] hazards, double[] weights) {
    double km = leg.kmAt(hours);
    double seen = 0;
    double total = 0;
    for (int i = 0; i < passes.length; i++) {
      double probability = passes[i].probabilityAt(km, hours);
      seen += (1 - seen) * probability;
      hazards[i] =
          probability < TINY ? probability : -Math.log(1 - Math.min(probability, MOST_PROBABILITY));
      total += hazards[i];
    }
    for (int i = 0; i < passes.length && total > 0; i++) {
      weights[i] += seen * (hazards[i] / total);
    }
    return seen;
  }
}
