package transit.engine.field;

import java.util.function.DoubleFunction;
import transit.api.detection.Dependence;
import transit.api.detection.Encounter;
import transit.api.detection.RangeModel;
import transit.api.detection.Slope;
import transit.engine.sensors.ChartedSensor;
import transit.engine.sensors.Sensors;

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

  /** The error allowed in a curve. It moves an optimum by its square. */
  private static final double TOLERANCE = 2e-5;

  /** A directional model's mean curve only tells how fine its features are. */
  private static final double OUTLINE_TOLERANCE = 5e-3;

  /** The bearings, and the aspects, over which a directional model is averaged. */
  private static final int DIRECTIONS = 4;

  private final Sensors.Model model;
  private final double speed;
  private final double edgeKm;
  private final double rampKm;
  private final boolean byHeading;

  SmoothedModel(Sensors.Model model, double speed) {
    this.model = model;
    this.speed = speed;
    byHeading = model.dependsOn(Dependence.ASPECT);
    // Just inside, since a model may already give 0 at its reach.
    edgeKm = model.reachKm(speed) * (1 - 1e-12);
    boolean cliff =
        Double.isFinite(edgeKm)
            && (model.dependsOnPlace()
                || model.dependsOn(Dependence.TIME)
                || unsmoothedMean(edgeKm) > NEGLIGIBLE);
    rampKm = cliff ? RAMP_SHARE * edgeKm : 0;
  }

  /** Returns the greatest reach of a model at any speed, given all by speed and then by model. */
  static double reachKm(SmoothedModel[][] models, int model) {
    double reach = 0;
    for (SmoothedModel[] bySpeed : models) {
      reach = Math.max(reach, bySpeed[model].blurredReachKm());
    }
    return reach;
  }

  double speed() {
    return speed;
  }

  boolean dependsOnHeading() {
    return byHeading;
  }

  /** The range beyond which even a spline through its samples is 0. */
  double blurredReachKm() {
    return isDirectional() && !byHeading ? (1 + RAMP_SHARE) * reachKm() : reachKm();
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
  RangeCurve tabulate(double farthestKm, boolean flat, int mostCells) {
    double extent = reachKm() > 0 ? Math.min(farthestKm, reachKm()) : farthestKm;
    return RangeCurve.of(
        span -> mean(ChartedSensor.rangeKm(span, flat)),
        span -> flat ? slope(span) : Double.NaN,
        ChartedSensor.span(extent, flat),
        mostCells,
        isDirectional() ? OUTLINE_TOLERANCE : TOLERANCE);
  }

  /**
   * Returns the probability at a range, given the encounter at the range that the model is asked
   * about.
   */
  double probability(double rangeKm, DoubleFunction<Encounter> at) {
    return rangeKm >= reachKm()
        ? 0
        : fade(rangeKm)
            * checked(model.detection().probability(at.apply(Math.min(rangeKm, edgeKm))));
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
