package transit.detection.sonar;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import transit.api.Unit;
import transit.api.detection.Settings;
import transit.detection.curve.Interpolation;
import transit.support.geometry.Angles;

/** Reads how much louder a vessel is, or how much more it reflects, from each side. */
final class AspectPattern {
  private AspectPattern() {}

  /** Returns the gain by aspect. Aspects from 0 to 180 serve for both sides. */
  static DecibelCurve read(Settings settings) {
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
