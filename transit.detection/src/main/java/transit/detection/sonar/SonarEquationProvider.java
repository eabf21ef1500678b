package transit.detection.sonar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import transit.api.Provider;
import transit.api.Unit;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Settings;
import transit.detection.curve.CurveModel;
import transit.support.text.Decimals;

/**
 * The model {@code sonar-equation}. The mean signal excess is SL − TL − (NL − DI) − DT for a
 * passive sonar, and SL − 2·TL + TS − (NL − DI) − DT for an active one that noise limits.
 */
@Component(service = DetectionProvider.class)
@Provider(id = "sonar-equation", description = "A passive or active sonar, from its levels in dB")
public final class SonarEquationProvider implements DetectionProvider {
  /** The spread of signal excess, in dB, where the scenario gives none. */
  private static final double DEFAULT_SIGMA = 8;

  @Override
  public DetectionModel create(Settings settings) {
    boolean active = settings.choice("mode", "passive", "active").equals("active");
    DoubleUnaryOperator figureOfMerit = figureOfMerit(settings, active);
    Radials radials = Radials.of(settings);
    double sigma = settings.number("sigma", Unit.DECIBELS, DEFAULT_SIGMA);
    if (sigma <= 0) {
      throw settings.error("sigma", "must be above 0 dB");
    }
    double[] speeds = settings.speeds();
    SonarCurve[][] curves = new SonarCurve[speeds.length][radials.count()];
    for (int speed = 0; speed < speeds.length; speed++) {
      double merit = figureOfMerit.applyAsDouble(speeds[speed]);
      Arrays.setAll(
          curves[speed],
          radial -> new SonarCurve(merit, active ? 2 : 1, radials.loss(radial), sigma));
    }
    settings.note(describe(speeds, curves, sigma));
    DecibelCurve pattern =
        settings.has("pattern") ? AspectPattern.read(settings.group("pattern")) : null;
    return pattern != null || radials.count() > 1
        ? new DirectionalSonar(speeds, radials, curves, pattern)
        : new CurveModel(speeds, speed -> curves[Arrays.binarySearch(speeds, speed)][0]);
  }

  /** Returns, by speed, the loss at which the signal is detected half of the time. */
  private static DoubleUnaryOperator figureOfMerit(Settings settings, boolean active) {
    if (!active && settings.has("targetStrength")) {
      throw settings.error("targetStrength", "applies only with \"mode\": \"active\"");
    }
    DoubleUnaryOperator source = settings.numberBySpeed("sourceLevel", Unit.DECIBELS);
    DoubleUnaryOperator echo =
        active ? settings.numberBySpeed("targetStrength", Unit.DECIBELS) : speed -> 0;
    double noise = settings.number("noiseLevel", Unit.DECIBELS);
    double directivity = settings.number("directivityIndex", Unit.DECIBELS, 0);
    double threshold = settings.number("detectionThreshold", Unit.DECIBELS);
    return speed ->
        source.applyAsDouble(speed) + echo.applyAsDouble(speed) - (noise - directivity) - threshold;
  }

  private static String describe(double[] speeds, SonarCurve[][] curves, double sigma) {
    List<String> ranges = new ArrayList<>();
    for (int speed = 0; speed < speeds.length; speed++) {
      DoubleSummaryStatistics km =
          Arrays.stream(curves[speed]).mapToDouble(SonarCurve::halfRangeKm).summaryStatistics();
      ranges.add(
          (km.getMin() < km.getMax() ? "between " + describe(km.getMin()) + " and " : "")
              + describe(km.getMax())
              + " at "
              + Decimals.significant(speeds[speed], 4)
              + " km/h");
    }
    return "50% detection out to "
        + String.join(", ", ranges)
        + "; signal excess spreads by "
        + Decimals.plain(sigma)
        + " dB";
  }

  private static String describe(double km) {
    return Double.isFinite(km) ? Decimals.significant(km, 3) + " km" : "any range";
  }
}
