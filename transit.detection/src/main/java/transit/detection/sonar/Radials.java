package transit.detection.sonar;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import transit.api.detection.Settings;

/**
 * The transmission loss along some compass bearings from the sensor, and linear in dB between them.
 * One alone holds in every direction. Immutable.
 */
final class Radials {
  /** Rising from 0 to below 360, and last the first again, a turn later. */
  private final double[] bearings;

  private final List<TransmissionLoss> losses;

  Radials(SortedMap<Double, ? extends TransmissionLoss> byBearing) {
    losses = List.copyOf(byBearing.values());
    bearings =
        DoubleStream.concat(
                byBearing.keySet().stream().mapToDouble(bearing -> bearing),
                DoubleStream.of(byBearing.firstKey() + 360))
            .toArray();
  }

  /** Returns the loss that a model's settings describe. */
  static Radials of(Settings settings) {
    if (!settings.has("transmissionLoss")) {
      return new Radials(new TreeMap<>(Map.of(0.0, SpreadingLoss.of(settings))));
    }
    for (String key : List.of("spreading", "transitionRange", "absorption", "frequency")) {
      if (settings.has(key)) {
        throw settings.error(key, "cannot be combined with a table of \"transmissionLoss\"");
      }
    }
    return new Radials(LossTable.read(settings.group("transmissionLoss")));
  }

  int count() {
    return losses.size();
  }

  TransmissionLoss loss(int radial) {
    return losses.get(radial);
  }

  /**
   * Returns a bearing's place among the radials: 2.5 is halfway from the third to the fourth. It
   * rises with the bearing, by {@link #count} in each turn.
   */
  double place(double bearing) {
    double turns = Math.floor((bearing - bearings[0]) / 360);
    double within = bearing - 360 * turns;
    int found = Arrays.binarySearch(bearings, within);
    int before = Math.max(0, Math.min(count() - 1, found < 0 ? -found - 2 : found));
    return turns * count()
        + before
        + (within - bearings[before]) / (bearings[before + 1] - bearings[before]);
  }
}
