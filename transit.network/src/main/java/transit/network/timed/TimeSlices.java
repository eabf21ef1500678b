package transit.network.timed;

import java.util.Arrays;

/** Even times from 0 to a horizon, between which a table is linear. One alone stands for all. */
record TimeSlices(int count, double perHour) {
  static final TimeSlices STEADY = new TimeSlices(1, 0);

  static TimeSlices over(double hours, int intervals) {
    return new TimeSlices(intervals + 1, intervals / hours);
  }

  double[] times() {
    double[] times = new double[count];
    Arrays.setAll(times, slice -> slice == 0 ? 0 : slice / perHour);
    return times;
  }

  /** Returns the slices before a time, with their fraction, and no further out than the ends. */
  double position(double hours) {
    double position = hours * perHour;
    return position > count - 1 ? count - 1 : position > 0 ? position : 0;
  }
}
