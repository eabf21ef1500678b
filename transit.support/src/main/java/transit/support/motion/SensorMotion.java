package transit.support.motion;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.support.geodesy.GeodesicArc;
import transit.support.geometry.Segment;

/** Where a sensor is and whether it is awake, by the hours since the route began. Thread-safe. */
public final class SensorMotion {
  /** More changes than this within one voyage are a mistake, such as a period in the wrong unit. */
  private static final int MOST_CHANGES = 1_000_000;

  private final Sensor sensor;
  private final boolean geographic;
  private final double delay;
  private final double period;
  private final double[] times;

  /** A race on an element only repeats work. */
  private final @Nullable GeodesicArc[] arcs;

  public SensorMotion(Sensor sensor, Scenario scenario) {
    this.sensor = sensor;
    geographic = scenario.geographic();
    delay = scenario.delay();
    period = sensor.period().orElse(Double.POSITIVE_INFINITY);
    times = new double[sensor.track().size()];
    for (int i = 0; i < times.length; i++) {
      times[i] = sensor.track().get(i).time();
    }
    arcs = new GeodesicArc[geographic ? times.length : 0];
  }

  /** Returns whether a sensor is ever anywhere but at its first position. */
  public static boolean moves(Sensor sensor) {
    for (Sensor.Fix fix : sensor.track()) {
      if (!fix.at().equals(sensor.at())) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a sensor moves or sleeps. */
  public static boolean varies(Sensor sensor) {
    return !sensor.active().isEmpty() || moves(sensor);
  }

  public Point at(double hours) {
    double clock = clock(hours);
    int found = Arrays.binarySearch(times, clock);
    int next = found >= 0 ? found + 1 : -found - 1;
    if (next == 0) {
      return sensor.at();
    }
    Point from = sensor.track().get(next - 1).at();
    if (next == times.length || found >= 0 || from.equals(sensor.track().get(next).at())) {
      return from;
    }
    Point to = sensor.track().get(next).at();
    double share = (clock - times[next - 1]) / (times[next] - times[next - 1]);
    if (!geographic) {
      return Segment.between(from, to, share);
    }
    GeodesicArc arc = arcs[next];
    if (arc == null) {
      arc = new GeodesicArc(from, to);
      arcs[next] = arc;
    }
    return arc.atKm(share * arc.lengthKm());
  }

  public boolean isActive(double hours) {
    double clock = clock(hours);
    for (Sensor.Interval interval : sensor.active()) {
      if (clock >= interval.from() && clock <= interval.to()) {
        return true;
      }
    }
    return sensor.active().isEmpty();
  }

  /**
   * Returns the times, rising and strictly between two others, at which it passes a fix, wakes,
   * sleeps or begins its period again. Between two of them it moves evenly, and is awake throughout
   * or not at all.
   */
  public double[] changes(double fromHours, double toHours) {
    double[] marks = Arrays.copyOf(times, times.length + 2 * sensor.active().size());
    for (int i = 0; i < sensor.active().size(); i++) {
      marks[times.length + 2 * i] = sensor.active().get(i).from();
      marks[times.length + 2 * i + 1] = sensor.active().get(i).to();
    }
    DoubleStream.Builder changes = DoubleStream.builder();
    if (Double.isInfinite(period)) {
      Arrays.stream(marks).forEach(mark -> changes.add(mark - delay));
    } else {
      double first = Math.floor((fromHours + delay) / period);
      double turns = (toHours + delay) / period - first;
      if (turns * (marks.length + 1) > MOST_CHANGES) {
        throw new InputException(
            "the period of the sensor ("
                + sensor
                + ") is too short for the voyage; a bare time is in hours");
      }
      for (int turn = 0; turn <= turns; turn++) {
        double begins = (first + turn) * period - delay;
        changes.add(begins);
        Arrays.stream(marks)
            .filter(mark -> mark < period)
            .forEach(mark -> changes.add(begins + mark));
      }
    }
    return changes
        .build()
        .filter(hours -> hours > fromHours && hours < toHours)
        .sorted()
        .distinct()
        .toArray();
  }

  private double clock(double hours) {
    double clock = hours + delay;
    return Double.isInfinite(period) ? clock : clock - period * Math.floor(clock / period);
  }
}
