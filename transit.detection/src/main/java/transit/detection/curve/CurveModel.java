package transit.detection.curve;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.api.detection.Slope;

/** A model made of one {@link DetectionCurve} for each of the scenario's speeds. Immutable. */
public final class CurveModel implements RangeModel, Slope, IntervalBound {
  private final double[] speeds;
  private final DetectionCurve[] curves;

  public CurveModel(double[] speeds, DoubleFunction<DetectionCurve> curveAtSpeed) {
    this.speeds = speeds.clone();
    curves = new DetectionCurve[speeds.length];
    for (int i = 0; i < speeds.length; i++) {
      curves[i] = curveAtSpeed.apply(speeds[i]);
    }
  }

  @Override
  public double probability(double rangeKm, double speed) {
    return curve(speed).value(rangeKm);
  }

  @Override
  public double slope(double rangeKm, double speed) {
    return curve(speed).slope(rangeKm);
  }

  @Override
  public double leastProbability(double nearKm, double farKm, double speed) {
    return curve(speed).least(nearKm, farKm);
  }

  @Override
  public double lineBelow(double nearKm, double farKm, double slope, double speed) {
    return curve(speed).lineBelow(nearKm, farKm, slope);
  }

  @Override
  public double reachKm(double speed) {
    return curve(speed).reachKm();
  }

  @Override
  public double[] breakpointsKm(double speed) {
    return curve(speed).breakpointsKm();
  }

  private DetectionCurve curve(double speed) {
    for (int i = 0; i < speeds.length; i++) {
      if (speeds[i] == speed) {
        return curves[i];
      }
    }
    throw new IllegalArgumentException(
        speed + " km/h is not one of the scenario's speeds, " + Arrays.toString(speeds));
  }
}
