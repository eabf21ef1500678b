package transit.detection.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The share of transmissions that were detected at a range, and how much that counts. */
public record RangeTrial(double rangeKm, double share, double weight) {
  /** Ranges within this fraction of each other are one station of the test. */
  private static final double SAME_RANGE = 0.03;

  /** Returns the weighted mean of the two. */
  public RangeTrial pooledWith(RangeTrial other) {
    double total = weight + other.weight;
    double part = other.weight / total;
    return new RangeTrial(
        rangeKm + part * (other.rangeKm - rangeKm), share + part * (other.share - share), total);
  }

  /** Returns one trial for each station, nearest first. */
  public static List<RangeTrial> byStation(List<RangeTrial> trials) {
    List<RangeTrial> stations = new ArrayList<>();
    double endKm = -1;
    for (RangeTrial trial :
        trials.stream().sorted(Comparator.comparing(RangeTrial::rangeKm)).toList()) {
      if (trial.rangeKm > endKm) {
        stations.add(trial);
        endKm = trial.rangeKm * (1 + SAME_RANGE);
      } else {
        stations.add(stations.remove(stations.size() - 1).pooledWith(trial));
      }
    }
    return stations;
  }
}
