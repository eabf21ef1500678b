package transit.engine.field;

import transit.api.detection.Encounter;
import transit.api.detection.RangeModel;
import transit.api.detection.Slope;

/**
 * A model at one speed, with the cliff at the end of its reach turned into a ramp.
 *
 * <p>An optimiser cannot feel a cliff. The ramp lies outside the reach, so a route that keeps off
 * it is truly unseen.
 */
final class SmoothedModel {
  /** The ramp's width as a share of the reach. A narrower one needs more samples. */
  private static final double RAMP_SHARE = 0.03;

  /** A fall of less than this at the end of the reach is no cliff. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The bearings, and the aspects, over which a directional model is averaged. */
  private static final int DIRECTIONS = 4;

  private final Sensors.Model model;
  private final double speed;
  private final double edgeKm;
  private final double rampKm;

  SmoothedModel(Sensors.Model model, double speed) {
    this.model = model;
    this.speed = speed;
    // Just inside, since a model may already give 0 at its reach.
    edgeKm = model.reachKm(speed) * (1 - 1e-12);
    rampKm =
        Double.isFinite(edgeKm) && unsmoothedMean(edgeKm) > NEGLIGIBLE ? RAMP_SHARE * edgeKm : 0;
  }

  boolean isDirectional() {
    return !(model.detection() instanceof RangeModel);
  }

  /** The range beyond which the probability is 0. */
  double reachKm() {
    return edgeKm + rampKm;
  }

  /** The spacing of samples that the ramp needs; infinite if there is none. */
  double rampResolutionKm() {
    return rampKm > 0 ? rampKm / 3 : Double.POSITIVE_INFINITY;
  }

  /** Tabulates the model by span, averaged over directions if it depends on them. */
  RangeCurve tabulate(double farthestKm, boolean flat) {
    double extent = reachKm() > 0 ? Math.min(farthestKm, reachKm()) : farthestKm;
    return RangeCurve.of(
        span -> mean(ChartedSensor.rangeKm(span, flat)),
        span -> flat ? slope(span) : Double.NaN,
        ChartedSensor.span(extent, flat));
  }

  double probability(double rangeKm, double bearing, double aspect) {
    return rangeKm >= reachKm()
        ? 0
        : fade(rangeKm) * ask(Math.min(rangeKm, edgeKm), bearing, aspect);
  }

  private double mean(double rangeKm) {
    return rangeKm >= reachKm() ? 0 : fade(rangeKm) * unsmoothedMean(Math.min(rangeKm, edgeKm));
  }

  private double slope(double rangeKm) {
    return rangeKm < edgeKm && model.knowsSlope() && model.detection() instanceof Slope known
        ? known.slope(rangeKm, speed)
        : Double.NaN;
  }

  private double fade(double rangeKm) {
    if (rangeKm <= edgeKm) {
      return 1;
    }
    double left = 1 - (rangeKm - edgeKm) / rampKm;
    return left * left * (3 - 2 * left);
  }

  private double unsmoothedMean(double rangeKm) {
    if (model.detection() instanceof RangeModel byRange) {
      return checked(byRange.probability(rangeKm, speed));
    }
    double sum = 0;
    for (int i = 0; i < DIRECTIONS * DIRECTIONS; i++) {
      sum +=
          ask(
              rangeKm,
              360.0 * i / (DIRECTIONS * DIRECTIONS),
              360.0 * (i % DIRECTIONS) / DIRECTIONS - 180);
    }
    return sum / (DIRECTIONS * DIRECTIONS);
  }

  private double ask(double rangeKm, double bearing, double aspect) {
    return checked(model.detection().probability(Encounter.of(rangeKm, bearing, aspect, speed)));
  }

  private double checked(double probability) {
    if (Double.isNaN(probability)) {
      throw new IllegalStateException("model \"" + model.name() + "\" gave a probability of NaN");
    }
    return Math.max(0, Math.min(1, probability));
  }
}
