package transit.detection;

import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import transit.api.Provider;
import transit.api.Unit;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Settings;
import transit.detection.curve.CurveModel;
import transit.detection.curve.Interpolation;
import transit.detection.input.TableFile;
import transit.support.text.Decimals;

/** The model {@code table}: probabilities at some ranges, given inline or in a file. */
@Component(service = DetectionProvider.class)
@Provider(id = "table", description = "Interpolates a table of probability against range")
public final class TableProvider implements DetectionProvider {
  @Override
  public DetectionModel create(Settings settings) {
    Interpolation interpolation = Interpolation.of(settings);
    if (settings.has("file")) {
      TableFile file = new TableFile(settings);
      return new CurveModel(settings.speeds(), speed -> file.curve(speed, interpolation));
    }
    DoubleFunction<double[]> ranges = settings.numbersBySpeed("range", Unit.KILOMETRES);
    DoubleFunction<double[]> values = settings.numbersBySpeed("probability", Unit.PROBABILITY);
    return new CurveModel(
        settings.speeds(),
        speed -> {
          check(settings, ranges.apply(speed), values.apply(speed), speed);
          return interpolation.through(ranges.apply(speed), values.apply(speed));
        });
  }

  private static void check(Settings settings, double[] ranges, double[] values, double speed) {
    if (ranges.length == 0) {
      throw settings.error("range", "needs at least one range");
    }
    if (ranges[0] < 0) {
      throw settings.error("range[0]", "a range cannot be negative");
    }
    for (int i = 1; i < ranges.length; i++) {
      if (ranges[i] <= ranges[i - 1]) {
        throw settings.error(
            "range[" + i + "]",
            "ranges must rise, but "
                + Decimals.plain(ranges[i])
                + " km follows "
                + Decimals.plain(ranges[i - 1])
                + " km");
      }
    }
    if (values.length != ranges.length) {
      throw settings.error(
          "probability",
          "has "
              + values.length
              + " values at "
              + Decimals.plain(speed)
              + " km/h, but there are "
              + ranges.length
              + " ranges");
    }
  }
}
