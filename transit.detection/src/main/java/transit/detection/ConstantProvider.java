package transit.detection;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import transit.api.Provider;
import transit.api.Unit;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.api.detection.Settings;
import transit.api.detection.Slope;

/** The model {@code constant}: one probability at every range. */
@Component(service = DetectionProvider.class)
@Provider(id = "constant", description = "The same probability everywhere")
public final class ConstantProvider implements DetectionProvider {
  @Override
  public DetectionModel create(Settings settings) {
    return new Level(settings.numberBySpeed("probability", Unit.PROBABILITY));
  }

  private record Level(DoubleUnaryOperator bySpeed) implements RangeModel, Slope, IntervalBound {
    @Override
    public double probability(double rangeKm, double speed) {
      return bySpeed.applyAsDouble(speed);
    }

    /** With no need of a sensor, it can be a background. */
    @Override
    public Set<Dependence> dependsOn() {
      return Set.of();
    }

    @Override
    public double slope(double rangeKm, double speed) {
      return 0;
    }

    @Override
    public double leastProbability(double nearKm, double farKm, double speed) {
      return bySpeed.applyAsDouble(speed);
    }

    @Override
    public double lineBelow(double nearKm, double farKm, double slope, double speed) {
      return bySpeed.applyAsDouble(speed) - Math.max(0, slope) * (farKm - nearKm);
    }

    @Override
    public double reachKm(double speed) {
      return bySpeed.applyAsDouble(speed) == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
  }
}
