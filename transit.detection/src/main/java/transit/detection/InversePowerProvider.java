package transit.detection;

import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import transit.api.Provider;
import transit.api.Unit;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Settings;
import transit.detection.curve.CurveModel;
import transit.detection.curve.DetectionCurve;
import transit.support.text.Decimals;

/** The model {@code inverse-power}: (R / max(r, R))^k at range r. */
@Component(service = DetectionProvider.class)
@Provider(
    id = "inverse-power",
    description = "Certain within a range R, then (R / r) to the power k")
public final class InversePowerProvider implements DetectionProvider {
  @Override
  public DetectionModel create(Settings settings) {
    DoubleUnaryOperator range = settings.numberBySpeed("range", Unit.KILOMETRES);
    DoubleUnaryOperator exponent = settings.numberBySpeed("exponent", Unit.NONE);
    return new CurveModel(
        settings.speeds(),
        speed ->
            new InversePower(
                positive(settings, "range", range.applyAsDouble(speed)),
                positive(settings, "exponent", exponent.applyAsDouble(speed))));
  }

  private static double positive(Settings settings, String key, double value) {
    if (value <= 0) {
      throw settings.error(key, "must be above 0, not " + Decimals.plain(value));
    }
    return value;
  }

  private record InversePower(double certainKm, double exponent) implements DetectionCurve {
    @Override
    public double value(double rangeKm) {
      return rangeKm <= certainKm ? 1 : Math.pow(certainKm / rangeKm, exponent);
    }

    @Override
    public double slope(double rangeKm) {
      return rangeKm <= certainKm ? 0 : -exponent * value(rangeKm) / rangeKm;
    }

    @Override
    public double least(double nearKm, double farKm) {
      return value(farKm);
    }

    /** The curve less the line is least at an end, or where the convex tail has that slope. */
    @Override
    public double lineBelow(double nearKm, double farKm, double slope) {
      double height = Math.min(value(nearKm), value(farKm) - slope * (farKm - nearKm));
      if (slope < 0) {
        double tangentKm =
            certainKm * Math.pow(-exponent / (slope * certainKm), 1 / (exponent + 1));
        double rangeKm = Math.max(nearKm, Math.min(farKm, tangentKm));
        height = Math.min(height, value(rangeKm) - slope * (rangeKm - nearKm));
      }
      return height;
    }

    @Override
    public double reachKm() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double[] breakpointsKm() {
      return new double[] {certainKm};
    }
  }
}
