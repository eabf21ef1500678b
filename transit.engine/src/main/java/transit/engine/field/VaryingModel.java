package transit.engine.field;

import transit.api.detection.Dependence;
import transit.engine.sensors.ChartedSensor;
import transit.engine.sensors.Sensors;

/** A model of sensors that vary in time, at every speed. Immutable. */
final class VaryingModel {
  /** A model that does not say how fine its features are gets this many samples over its reach. */
  private static final int SAMPLES_IN_REACH = 50;

  /** One that depends on the time gets this many over the time limit. */
  private static final int SAMPLES_IN_TIME = 200;

  /** No feature counts as narrower than the region divided by this, which bounds the work. */
  private static final int MOST_SAMPLES_ACROSS = 20_000;

  private static final int MOST_CELLS = 20_000;

  final Sensors.Model model;
  final SmoothedModel[] bySpeed;

  /** By speed; empty unless it depends on range alone. */
  final RangeCurve[] curves;

  /** The span beyond which it detects nothing at any speed. */
  final double reach;

  /** The finest spacing of samples that it needs, in km and in hours. */
  final double spacingKm;

  final double spacingHours;

  private final RangeCurve.Tails[] tails;
  private final double mostSpacingKm;

  /** Takes the greatest range that matters, the size of the region and the time limit. */
  VaryingModel(
      Sensors.Model model,
      double[] speeds,
      double farthestKm,
      double spanKm,
      double limitHours,
      boolean flat) {
    this.model = model;
    bySpeed = new SmoothedModel[speeds.length];
    double reachKm = 0;
    double ramp = Double.POSITIVE_INFINITY;
    for (int speed = 0; speed < speeds.length; speed++) {
      bySpeed[speed] = new SmoothedModel(model, speeds[speed]);
      reachKm = Math.max(reachKm, bySpeed[speed].reachKm());
      ramp = Math.min(ramp, bySpeed[speed].rampResolutionKm());
    }
    reach = Double.isInfinite(reachKm) ? reachKm : ChartedSensor.span(reachKm, flat);
    curves = new RangeCurve[bySpeed[0].isDirectional() ? 0 : speeds.length];
    tails = new RangeCurve.Tails[curves.length];
    double unknown = Math.min(reachKm, spanKm) / SAMPLES_IN_REACH;
    mostSpacingKm =
        curves.length > 0
            ? ramp
            : Math.min(ramp, Math.min(unknown, model.detection().resolutionKm()));
    double finest = mostSpacingKm;
    for (int speed = 0; speed < curves.length; speed++) {
      curves[speed] = bySpeed[speed].tabulate(farthestKm, flat, MOST_CELLS);
      tails[speed] = curves[speed].tails();
      finest = Math.min(finest, tails[speed].resolutionKm(0));
    }
    spacingKm = Math.min(spanKm, Math.max(finest, spanKm / MOST_SAMPLES_ACROSS));
    spacingHours =
        model.dependsOn(Dependence.TIME) ? limitHours / SAMPLES_IN_TIME : Double.POSITIVE_INFINITY;
  }

  /** Returns the spacing of samples that it needs from some span outwards. */
  double spacingKm(double beyond) {
    double spacing = mostSpacingKm;
    for (int speed = 0; speed < curves.length; speed++) {
      int cell = curves[speed].cell(curves[speed].locate(beyond * beyond)) / 4;
      spacing = Math.min(spacing, tails[speed].resolutionKm(cell));
    }
    return Math.max(spacingKm, spacing);
  }
}
