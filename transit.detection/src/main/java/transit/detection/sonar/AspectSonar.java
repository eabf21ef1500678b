package transit.detection.sonar;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import transit.api.Unit;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.EncounterBox;
import transit.api.detection.IntervalBound;
import transit.api.detection.Settings;
import transit.detection.curve.CurveModel;
import transit.detection.curve.Interpolation;
import transit.support.geometry.Angles;

/** A sonar against a vessel that is louder, or reflects more, from some sides than from others. */
final class AspectSonar implements DetectionModel, IntervalBound, BoxBound {
  private final DecibelCurve pattern;
  private final double[] speeds;
  private final SonarCurve[] curves;
  private final CurveModel quietest;
  private final CurveModel loudest;

  /** Takes the settings of the pattern, and the curve at each speed where its gain is 0. */
  AspectSonar(Settings settings, double[] speeds, DoubleFunction<SonarCurve> curveAtSpeed) {
    pattern = pattern(settings);
    this.speeds = speeds.clone();
    curves = Arrays.stream(speeds).mapToObj(curveAtSpeed).toArray(SonarCurve[]::new);
    quietest = new CurveModel(speeds, speed -> curve(speed).louder(pattern.lowest()));
    loudest = new CurveModel(speeds, speed -> curve(speed).louder(pattern.highest()));
  }

  @Override
  public double probability(Encounter encounter) {
    return curve(encounter.speed()).value(encounter.rangeKm(), pattern.at(encounter.aspect()));
  }

  @Override
  public Set<Dependence> dependsOn() {
    return Set.of(Dependence.RANGE, Dependence.ASPECT);
  }

  @Override
  public double leastProbability(double nearKm, double farKm, double speed) {
    return quietest.leastProbability(nearKm, farKm, speed);
  }

  @Override
  public double leastProbability(EncounterBox box) {
    Encounter middle = box.middle();
    double gain =
        pattern.least(middle.aspect() - box.aspectSpread(), middle.aspect() + box.aspectSpread());
    return curve(middle.speed()).least(box.nearKm(), box.farKm(), gain);
  }

  @Override
  public double reachKm(double speed) {
    return loudest.reachKm(speed);
  }

  @Override
  public double[] breakpointsKm(double speed) {
    return loudest.breakpointsKm(speed);
  }

  private SonarCurve curve(double speed) {
    return curves[Arrays.binarySearch(speeds, speed)];
  }

  /** Returns the gain by aspect. Aspects from 0 to 180 serve for both sides. */
  private static DecibelCurve pattern(Settings settings) {
    double[] aspects = settings.numbers("aspect", Unit.DEGREES);
    double[] gains = settings.numbers("gain", Unit.DECIBELS);
    if (aspects.length < 2) {
      throw settings.error("aspect", "needs two or more aspects");
    }
    if (gains.length != aspects.length) {
      throw settings.error(
          "gain", "has " + gains.length + " values, but there are " + aspects.length + " aspects");
    }
    boolean mirrored = Arrays.stream(aspects).allMatch(aspect -> aspect >= 0 && aspect <= 180);
    Map<Double, Double> circle = new TreeMap<>();
    for (int i = 0; i < aspects.length; i++) {
      if (aspects[i] < -180 || aspects[i] > 360) {
        throw settings.error("aspect[" + i + "]", "must be from -180 to 360 degrees");
      }
      for (int side : mirrored ? new int[] {1, -1} : new int[] {1}) {
        Double earlier = circle.put(Angles.compass(side * aspects[i]), gains[i]);
        if (earlier != null && earlier != gains[i]) {
          throw settings.error("gain[" + i + "]", "this aspect already has another gain");
        }
      }
    }
    return periodic(circle);
  }

  /** Repeats a turn on either side, so that the pattern is smooth across bow and stern. */
  private static DecibelCurve periodic(Map<Double, Double> circle) {
    int turns = 4;
    double[] aspects = new double[turns * circle.size()];
    double[] gains = new double[aspects.length];
    int i = 0;
    for (int turn = -turns / 2; turn < turns / 2; turn++) {
      for (Map.Entry<Double, Double> point : circle.entrySet()) {
        aspects[i] = point.getKey() + 360 * turn;
        gains[i++] = point.getValue();
      }
    }
    return new DecibelCurve(Interpolation.PCHIP, aspects, gains);
  }
}
