package transit.formats.tracks;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.Sensor;

/** Works on fixes that are in order of time. */
public final class Fixes {
  private Fixes() {}

  /**
   * Returns the fewest fixes that give the same motion from hour 0 on: without those before the
   * last that is past, and those within a rest.
   */
  public static List<Sensor.Fix> needed(List<Sensor.Fix> track) {
    List<Sensor.Fix> needed = new ArrayList<>();
    for (int i = 0; i < track.size(); i++) {
      boolean last = i == track.size() - 1;
      Point at = track.get(i).at();
      boolean past = !last && track.get(i + 1).time() <= 0;
      boolean resting =
          !last
              && !needed.isEmpty()
              && track.get(i - 1).at().equals(at)
              && track.get(i + 1).at().equals(at);
      if (!past && !resting) {
        needed.add(track.get(i));
      }
    }
    return needed;
  }

  /** Returns the fixes up to the first that is not before a time. */
  public static List<Sensor.Fix> until(List<Sensor.Fix> track, double hours) {
    long before = track.stream().filter(fix -> fix.time() < hours).count();
    return track.subList(0, (int) Math.min(track.size(), before + 1));
  }

  /** Returns the times that are within some hours of a fix. */
  public static List<Sensor.Interval> near(List<Sensor.Fix> track, double hours) {
    List<Sensor.Interval> near = new ArrayList<>();
    double from = track.get(0).time() - hours;
    for (int i = 0; i < track.size(); i++) {
      double to = track.get(i).time() + hours;
      double next =
          i + 1 < track.size() ? track.get(i + 1).time() - hours : Double.POSITIVE_INFINITY;
      if (next > to) {
        near.add(new Sensor.Interval(from, to));
        from = next;
      }
    }
    return near;
  }

  /** Returns the times that are in both of two lists. */
  public static List<Sensor.Interval> overlap(
      List<Sensor.Interval> some, List<Sensor.Interval> others) {
    return some.stream()
        .flatMap(
            one ->
                others.stream()
                    .map(
                        other ->
                            new Sensor.Interval(
                                Math.max(one.from(), other.from()),
                                Math.min(one.to(), other.to()))))
        .filter(both -> both.from() < both.to())
        .toList();
  }

  /** Returns the longest time between two fixes, of those that reach into a span; 0 if none. */
  public static double longestGap(List<Sensor.Fix> track, Sensor.Interval span) {
    double longest = 0;
    for (int i = 1; i < track.size(); i++) {
      if (track.get(i).time() > span.from() && track.get(i - 1).time() < span.to()) {
        longest = Math.max(longest, track.get(i).time() - track.get(i - 1).time());
      }
    }
    return longest;
  }
}
