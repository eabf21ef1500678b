package transit.engine.field;

import java.util.Arrays;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Space;
import transit.engine.flow.ChartCurrent;
import transit.engine.flow.Expansions;
import transit.engine.flow.LegClock;

/** The cost of a leg as providers see it, in a current or past sensors that vary in time. */
public record TimedCosts(TravelTimes times, Space space, SearchField field, boolean isSymmetric)
    implements LegCosts {
  private static final int SAMPLES_PER_FEATURE = 3;
  private static final int MOST_SAMPLES = 100_000;

  /** The variables of a leg's expansion that a steady one has, and those that a hold has. */
  private static final int[] ENDS = {1, 2, 3, 4};

  private static final int[] OF_HOLD = {1, 2, Expansions.BY_START, LegClock.BY_DURATION};

  @Override
  public boolean variesInTime() {
    return field.variesInTime();
  }

  @Override
  public double hours(
      double fromX, double fromY, double toX, double toY, int speed, double startTime) {
    ChartCurrent current = field.current;
    return current == null
        ? times.hours(space.length(fromX, fromY, toX, toY), speed)
        : current.hours(
            new double[] {fromX, fromY, toX, toY}, field.varying.speeds[speed], startTime);
  }

  @Override
  public double hoursGivenLength(
      double km, double fromX, double fromY, double toX, double toY, int speed, double startTime) {
    return field.current == null
        ? times.hours(km, speed)
        : hours(fromX, fromY, toX, toY, speed, startTime);
  }

  @Override
  public void measure(
      int count,
      double[] ends,
      int[] speeds,
      double[] startTimes,
      int[] samples,
      int order,
      double[] exposure,
      double[] duration) {
    TimedMeter meter = field.legMeter(order > 0);
    boolean timed = variesInTime();
    for (int leg = 0; leg < count; leg++) {
      meter.sail(leg, ends, speeds[leg], timed ? startTimes[leg] : 0, samples[leg]);
      select(meter.exposure, ENDS, order, leg, exposure);
      select(meter.duration, ENDS, order, leg, duration);
    }
  }

  @Override
  public void expandInTime(
      int count,
      double[] ends,
      int[] speeds,
      double[] startTimes,
      int[] samples,
      double[] exposure,
      double[] duration) {
    TimedMeter meter = field.legMeter(true);
    boolean timed = variesInTime();
    for (int leg = 0; leg < count; leg++) {
      meter.sail(leg, ends, speeds[leg], timed ? startTimes[leg] : 0, samples[leg]);
      System.arraycopy(meter.exposure, 0, exposure, TIMED_STRIDE * leg, TIMED_STRIDE);
      System.arraycopy(meter.duration, 0, duration, TIMED_STRIDE * leg, TIMED_STRIDE);
    }
  }

  @Override
  public void measureHolds(
      int count, double[] holds, double[] headings, int[] samples, int order, double[] exposure) {
    TimedMeter meter = field.holdMeter(order > 0);
    for (int i = 0; i < count; i++) {
      meter.hold(i, holds, Math.toRadians(headings[i]), samples[i]);
      select(meter.exposure, OF_HOLD, order, i, exposure);
    }
  }

  @Override
  public int samples(
      double fromX, double fromY, double toX, double toY, double startTime, double hours) {
    double km = Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
    ChartCurrent current = field.current;
    double samples = current == null ? 0 : SAMPLES_PER_FEATURE * current.features(km, hours);
    if (!field.varying.isEmpty()) {
      double[] ends = {fromX, fromY, toX, toY};
      samples =
          Math.max(
              samples, field.varying.samples(VaryingSensors.round(ends), km, startTime, hours));
    }
    return (int) Math.max(1, Math.min(MOST_SAMPLES, Math.ceil(samples)));
  }

  @Override
  public void current(double x, double y, double[] hours, double[] out) {
    ChartCurrent current = field.current;
    if (current == null) {
      Arrays.fill(out, 0, 2 * hours.length, 0);
    } else {
      current.velocities(x, y, hours, out);
    }
  }

  @Override
  public double leastHours(double km, int speed) {
    return times.leastHours(km, speed);
  }

  @Override
  public double reachKm(double hours, int speed) {
    return times.reachKm(hours, speed);
  }

  /** Writes an expansion by four of a leg's variables, as {@link Field#measure} lays it out. */
  private static void select(double[] all, int[] variables, int order, int index, double[] out) {
    int stride = order == 0 ? 1 : order == 1 ? Field.FIRST_ORDER_STRIDE : Field.SECOND_ORDER_STRIDE;
    int at = stride * index;
    out[at] = all[0];
    for (int i = 0, k = at + Field.FIRST_ORDER_STRIDE; order > 0 && i < variables.length; i++) {
      out[at + 1 + i] = all[variables[i]];
      for (int j = 0; order == 2 && j <= i; j++) {
        int row = Math.max(variables[i], variables[j]);
        int column = Math.min(variables[i], variables[j]);
        out[k++] = all[Expansions.LEG_VARIABLES + row * (row - 1) / 2 + column];
      }
    }
  }
}
