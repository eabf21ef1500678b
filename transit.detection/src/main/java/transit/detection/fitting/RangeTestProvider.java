package transit.detection.fitting;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import transit.api.Provider;
import transit.api.Unit;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Settings;
import transit.detection.curve.Crossing;
import transit.detection.curve.CurveModel;
import transit.detection.curve.DetectionCurve;
import transit.detection.input.RangeTrial;
import transit.detection.input.TrialFile;
import transit.support.text.Decimals;

/** The model {@code range-test}: a curve that falls to 0, fitted to the results of a trial. */
@Component(service = DetectionProvider.class)
@Provider(id = "range-test", description = "Fits a falling curve to the results of a range test")
public final class RangeTestProvider implements DetectionProvider {
  @Override
  public DetectionModel create(Settings settings) {
    TrialFile file = new TrialFile(settings);
    List<RangeTrial> stations = RangeTrial.byStation(file.trials());
    if (stations.size() < 2) {
      throw settings.error("file", "a range test needs results at two or more ranges");
    }
    String fit = settings.choice("fit", "monotone", "logistic");
    DetectionCurve curve =
        fit.equals("logistic") ? logistic(settings, file.trials()) : monotone(settings, stations);
    settings.note(fit + " fit to " + file.summary() + ": " + describe(curve, file.trials()));
    return new CurveModel(settings.speeds(), speed -> curve);
  }

  private static DetectionCurve logistic(Settings settings, List<RangeTrial> trials) {
    if (settings.has("zeroAt")) {
      throw settings.error("zeroAt", "applies to the monotone fit only; use \"maxRange\"");
    }
    return LogisticCurve.fit(trials)
        .orElseThrow(
            () ->
                settings.error(
                    "fit",
                    "no logistic curve fits: detection must fall with range, and not in one step;"
                        + " try \"monotone\""));
  }

  private static DetectionCurve monotone(Settings settings, List<RangeTrial> stations) {
    List<RangeTrial> points = new ArrayList<>(MonotoneFit.falling(stations));
    RangeTrial last = points.get(points.size() - 1);
    if (settings.has("zeroAt")) {
      double zeroKm = settings.number("zeroAt", Unit.KILOMETRES);
      if (zeroKm <= last.rangeKm()) {
        throw settings.error(
            "zeroAt", "must lie beyond the test's last range, " + length(last.rangeKm()));
      }
      points.add(new RangeTrial(zeroKm, 0, 0));
    } else if (last.share() >= points.get(0).share()) {
      throw settings.error(
          "file",
          "detection does not fall with range in this test; check its columns, or give the range"
              + " at which it ends as \"zeroAt\"");
    } else if (last.share() > 0) {
      points.add(new RangeTrial(MonotoneFit.extrapolatedZeroKm(points), 0, 0));
    }
    return MonotoneFit.through(points);
  }

  private static String describe(DetectionCurve curve, List<RangeTrial> trials) {
    List<String> marks = new ArrayList<>();
    marks.add(Decimals.rounded(100 * curve.value(0), 1) + "% at the sensor");
    for (int percent : new int[] {50, 5}) {
      if (100 * curve.value(0) > percent) {
        double km = Crossing.of(r -> 100 * curve.value(r) > percent, 0, curve.reachKm());
        marks.add(percent + "% at " + length(km));
      }
    }
    double testedKm = trials.stream().mapToDouble(RangeTrial::rangeKm).max().orElseThrow();
    String beyond =
        curve.value(testedKm) > 0 ? " (extrapolated beyond " + length(testedKm) + ")" : "";
    marks.add("none from " + length(curve.reachKm()) + beyond);
    double squares = 0;
    double weight = 0;
    for (RangeTrial trial : trials) {
      squares += trial.weight() * Math.pow(curve.value(trial.rangeKm()) - trial.share(), 2);
      weight += trial.weight();
    }
    return String.join(", ", marks)
        + "; the rows lie "
        + Decimals.fixed(Math.sqrt(squares / weight), 3)
        + " from it (RMS)";
  }

  private static String length(double km) {
    return km < 1 ? Decimals.significant(1000 * km, 3) + " m" : Decimals.significant(km, 3) + " km";
  }
}
