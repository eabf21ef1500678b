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

/** The model {@code constant}: one probability at every range. */
@Component(service = DetectionProvider.class)
@Provider(id = "constant", description = "The same probability everywhere")
public final class ConstantProvider implements DetectionProvider {
  @Override
  public DetectionModel create(Settings settings) {
    DoubleUnaryOperator probability = settings.numberBySpeed("probability", Unit.PROBABILITY);
    return new CurveModel(settings.speeds(), speed -> new Level(probability.applyAsDouble(speed)));
  }

  private record Level(double probability) implements DetectionCurve {
    @Override
    public double value(double rangeKm) {
      return probability;
    }

    @Override
    public double slope(double rangeKm) {
      return 0;
    }

    @Override
    public double least(double nearKm, double farKm) {
      return probability;
    }

    @Override
    public double reachKm() {
      return probability == 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double[] breakpointsKm() {
      return new double[0];
    }
  }
}
